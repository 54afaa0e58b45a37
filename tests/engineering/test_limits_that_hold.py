"""No check passes on a figure that is too generous for the part."""

import csv
import re

import pytest
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc, lookup

UNRATED = "6215/HC5"
RATED = {"dynamic_load_kn": 1000, "static_load_kn": 300}


def check(answer, words):
    (found,) = (each for each in answer.checks if words in each.name)
    return found


def speed(code, rpm, **options):
    return check(calc.life(code, radial_kn=1, rpm=rpm, **options), "speed")


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("7014 CD/P4ADGB", {}, "universal"),
        ("EX 70 7CE1 DUF", {}, "universal"),
        ("7014 CDGA/P4A", {}, "universal"),
        ("7014 CD/P4ADB", {"preload_n": 300}, "one bearing's"),
        ("7014 CD/P4ADBA", {"preload_n": 1500}, "lighter preload"),
        ("7014CVDBJ74", {"preload_n": 3000}, "lighter preload"),
        ("VEX 70 7CE1 FFM", {}, "speed"),
        ("EX 50 7CE1 FFM", {}, "speed"),
        ("6309-2RSL", {}, "only that of 6309"),
        ("6012-2RSL", {}, "only that of 6012"),
        ("NU 310 ECM", {}, "only that of NU 310 ECP"),
    ],
)
def test_an_upper_bound_of_the_speed_fails_or_is_open(code, options, words):
    slow = calc.life(code, radial_kn=1, rpm=1000, **options)
    assert (check(slow, "speed").passed, check(slow, "speed").margin) == (None, None)
    assert any("is open" in each and words in each for each in slow.notes)
    assert speed(code, 30_000, **options).passed is False


def test_a_sealed_bearing_is_bounded_by_the_open_one_and_shows_no_speed():
    assert speed("6309-2RSL", 30_000).limit == 9500
    assert lookup("6309-2RSL").figures.speed_limiting_rpm is None


@pytest.mark.parametrize("code", ["6309", "7014 CD/P4A", "7014 CD/P4ADBA", "7014CVDBJ74"])
def test_a_limit_of_the_part_itself_passes(code):
    assert speed(code, 1000).passed is True


@pytest.mark.parametrize("code", ["7014 CD/P4A", "7014 CD/P4ADBA", "7014CV"])
def test_grease_is_held_to_the_grease_limit(code):
    found = lookup(code)
    grease_rpm = (found.set or found.figures).speed_grease_rpm
    assert speed(code, grease_rpm + 1, lubricant="oil").passed is True
    assert speed(code, grease_rpm + 1, lubricant="grease").passed is False
    assert "grease limit" in calc.life(code, radial_kn=1, rpm=grease_rpm + 1).warnings[0]
    greased = calc.mounting(code, rpm=grease_rpm + 1, grease_factor=0.5)
    assert check(greased, "speed").passed is False


@pytest.mark.parametrize("code", ["S7014 CD/P4A", "7014CVDDBJ74"])
def test_a_bearing_that_comes_greased_is_held_to_the_grease_limit(code):
    found = lookup(code)
    assert speed(code, (found.set or found.figures).speed_grease_rpm + 1).passed is False


@pytest.mark.parametrize(
    ("change", "passed"),
    [({}, True), ({"new_preload_class": "A"}, True), ({"new_preload_class": "C"}, None)],
)
def test_a_spacer_for_more_preload_leaves_the_speed_open(change, passed):
    assert check(calc.mounting("7014 CD/P4ADBB", rpm=1000, **change), "speed").passed is passed


@pytest.mark.parametrize(
    ("code", "load", "least"),
    [
        ("EX 70 7CE1", "radial_kn", 2),
        ("VEX 50 7CE1", "radial_kn", 2),
        ("7014 CD/P4A", "radial_kn", 2),
        ("7014CV", "radial_kn", 2.5),
        ("29420 E", "axial_kn", 4),
        ("29320 E", "axial_kn", 4),
        ("HK 2020", "radial_kn", 3),
        ("BK 1012", "radial_kn", 3),
        ("6012", "radial_kn", 1),
    ],
)
def test_the_least_static_safety_is_the_makers(code, load, least):
    below, above = (
        check(calc.life(code, **{load: 300 / (least + step)}, **RATED), "static safety")
        for step in (-0.01, 0.01)
    )
    assert (below.limit, below.passed, above.passed) == (least, False, True)


@pytest.mark.parametrize("code", ["EX 70 7CE1 DDL", "SEB 70 7CE1 DDL"])
def test_a_static_safety_of_1_24_fails_for_an_snfa_pair(code):
    pair_kn = 2 * lookup(code).figures.static_load_kn
    found = check(calc.life(code, radial_kn=pair_kn / 1.24), "static safety")
    assert (found.value, found.limit, found.passed) == (approx(1.24, abs=0.01), 2, False)


def test_a_safety_that_no_source_gives_is_open():
    assert check(calc.life("BSA 205", axial_kn=1, **RATED), "static safety").passed is None


def test_without_a_static_rating_the_range_of_the_life_formula_is_open():
    assert check(calc.life(UNRATED, radial_kn=1, dynamic_load_kn=14), "formula").passed is None
    assert check(calc.life(UNRATED, radial_kn=8, dynamic_load_kn=14), "formula").passed is False


def test_a_stainless_bearing_takes_a_quarter_of_its_rating_axially():
    answer = calc.life("W 6205", axial_kn=100, calculation_factor_f0=14, **RATED)
    assert (check(answer, "axial").limit, check(answer, "axial").passed) == (75, False)


def test_a_spindle_bearing_says_that_its_minimum_load_is_not_checked():
    notes = calc.life("7014 CD/P4A", radial_kn=0.2, rpm=3000).notes
    assert any("minimum load is not checked" in note for note in notes)


def test_a_screws_limits_count_the_moving_mass():
    duty = [{"force_n": 1000, "travel_mm": 500, "speed_mm_s": 100}]
    mass = {"moving_mass_kg": 1000, "vertical": True, "acceleration_mm_s2": 2000}
    answer = calc.screw("PND 25x5", duty=duty, free_length_mm=1115, support="fixed-radial", **mass)
    found = check(answer, "buckling")
    assert (found.value, found.passed) == (approx(1000 + 9810 + 2000, rel=1e-3), False)


def test_an_open_check_in_each_format(run, run_json):
    command = "calc", "life", "6309-2RSL", "--radial-kn", 5, "--rpm", 3000
    assert re.search(r"open +speed", run(*command).stdout)
    first = run_json(*command)[0]["checks"][0]
    assert (first["passed"], first["value"], first["limit"]) == (None, 3000, 9500)
    (row,) = csv.DictReader(run(*command, "--format", "csv").stdout.splitlines())
    assert (row["failed"], row["open"]) == ("", first["name"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({}, "the dynamic rating of 6215"),
        ({"axial_kn": 1, "dynamic_load_kn": 14}, "the static rating of 6215"),
        ({"axial_kn": 1, **RATED}, "the calculation factor f0 of 6215"),
    ],
)
def test_an_error_names_a_figure_in_words(options, words):
    with pytest.raises(BorecodeError, match=words) as error:
        calc.life(UNRATED, radial_kn=1, **options)
    assert "_" not in str(error.value)


@pytest.mark.parametrize(
    ("code", "rpm", "printed_rpm"),
    [("SEB 70 7CE1 DDF", 12_000, 7000), ("EX 50 7CE1 DDM", 18_000, 15_100)],
)
def test_a_pair_is_held_to_the_speed_that_snfa_prints(code, rpm, printed_rpm):
    found = speed(code, rpm)
    assert (found.limit, found.passed) == (printed_rpm, False)
    assert speed(code, printed_rpm, lubricant="oil").passed is True
    assert speed(code, printed_rpm, lubricant="grease").passed is False
