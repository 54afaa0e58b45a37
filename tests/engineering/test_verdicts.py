"""A check passes only if it was made, and holds in every case that the inputs leave open."""

import csv

import pytest
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc, lookup


def check(answer, words):
    (found,) = (each for each in answer.checks if words in each.name)
    return found


def says(lines, words):
    return any(words in line for line in lines)


@pytest.mark.parametrize(("code", "rpm"), [("UC205", 30_000), ("71972 CDMA/HCP4A", 300_000)])
def test_a_speed_with_no_known_limit_is_open(code, rpm):
    answer = calc.life(code, radial_kn=1, rpm=rpm)
    assert (check(answer, "speed").passed, answer.passed) == (None, None)
    assert answer.verdict.startswith("Open: speed")


@pytest.mark.parametrize(
    ("code", "rpm", "name"),
    [
        # The limits with grease and oil are 9,000 and 14,250 rpm, and 13,000 and 15,000 rpm.
        ("7014 CD/P4ADBB", 12_000, "speed"),
        ("NSK 6205", 14_000, "speed"),
        # n dm is 320,000, and the cage takes 250,000 in grease.
        ("NU 310 ECML", 4000, "cage"),
    ],
)
def test_a_speed_that_only_oil_allows_is_open_until_the_lubricant_is_named(code, rpm, name):
    either, grease, oil = (
        calc.life(code, radial_kn=3, rpm=rpm, lubricant=each) for each in (None, "grease", "oil")
    )
    assert (check(either, name).passed, check(grease, name).passed) == (None, False)
    assert says(either.notes, "only with --lubricant oil")
    assert oil.passed is not False
    assert not says(oil.notes, "--lubricant")


def test_with_no_lubricant_named_the_margin_is_that_of_grease():
    found = check(calc.life("7014 CD/P4ADBB", radial_kn=1, rpm=4500), "speed")
    assert (found.passed, found.margin) == (True, 2)


@pytest.mark.parametrize(("code", "rpm"), [("7014 CD/P4ADBB", 12_000), ("EX 50 7CE1 DDM", 20_000)])
def test_a_preload_is_a_load(code, rpm):
    answer = calc.life(code, rpm=rpm, lubricant="grease", preload_n=500)
    assert answer.intermediate["fa_kn"] == 0.5
    assert calc.life(code, rpm=rpm, lubricant="grease").verdict.startswith("Failed: speed")


@pytest.mark.parametrize(("code", "rpm"), [("EX 50 7CE1 DDM", 12_000), ("7014HVDBJ84", 9000)])
def test_the_frequencies_count_the_lubricant(code, rpm):
    found = [calc.frequencies(code, rpm=rpm, lubricant=each) for each in ("grease", None, "oil")]
    assert [each.passed for each in found] == [False, None, True]


@pytest.mark.parametrize(
    ("code", "rpm", "reference_rpm"), [("FAG 6309-C3", 15_000, 8300), ("22216 EK", 5800, 4300)]
)
def test_a_speed_above_the_thermal_reference_is_open(code, rpm, reference_rpm):
    fast, at = (
        calc.life(code, radial_kn=5, rpm=each, lubricant="grease") for each in (rpm, reference_rpm)
    )
    assert (check(fast, "speed").passed, check(at, "speed").passed) == (None, True)
    assert says(fast.notes, f"reference speed of {reference_rpm:,} rpm")


@pytest.mark.parametrize("contamination", [0.5, None])
@pytest.mark.parametrize(("code", "load_kn", "mean_mm"), [("22220 E", 40, 140), ("6310", 4, 80)])
def test_too_thin_an_oil_fails(code, load_kn, mean_mm, contamination):
    given = {"radial_kn": load_kn, "rpm": 20, "contamination": contamination}
    least_mm2_s = 0.1 * 45_000 * 20**-0.83 / mean_mm**0.5
    thin, thicker = (
        calc.life(code, viscosity_mm2_s=least_mm2_s * k, **given) for k in (0.95, 1.01)
    )
    assert thin.verdict.startswith("Failed: oil film")
    assert check(thin, "oil film").value == approx(0.095)
    assert check(thicker, "oil film").passed is True
    assert says(thicker.warnings, "the oil film is thin")


@pytest.mark.parametrize("code", ["6310-2RS1", "NSK 6310DDU", "FAG 6310-2RSR", "NTN 6310LLU"])
def test_a_minimum_load_that_holds_at_any_viscosity_passes(code):
    # SKF gives kr = 0.03 for this size, whose mean diameter is 80 mm.
    low, usual, high = (0.03 * (nu * 1.48) ** (2 / 3) * 0.8**2 for nu in (1, 20, 1000))
    answer = calc.life(code, radial_kn=4, rpm=1480)
    assert (check(answer, "minimum").limit, answer.passed) == (approx(high), True)
    assert says(answer.notes, f"{low:.3g} to {high:.3g} kN")
    assert says(answer.notes, "kr of this size at SKF") == (code != "6310-2RS1")
    known = check(calc.life(code, radial_kn=1, rpm=1480, viscosity_mm2_s=20), "minimum")
    assert (known.limit, known.passed) == (approx(usual), True)
    for load_kn, passed in ((0.99 * high, None), (0.99 * low, False)):
        assert check(calc.life(code, radial_kn=load_kn, rpm=1480), "minimum").passed is passed


@pytest.mark.parametrize(
    ("code", "options", "way_on"),
    [
        (
            "NSK 6208DDU",
            {"viscosity_mm2_s": 20, "contamination": 0.5, "rpm": 900},
            "--fatigue-load",
        ),
        ("7014CV", {"viscosity_ratio": 2, "contamination": 0.5}, "--fatigue-load-kn"),
        ("6012", {"viscosity_ratio": 2}, "--contamination"),
        ("6012", {"viscosity_mm2_s": 20, "contamination": 0.5}, "--viscosity-mm2-s with --rpm"),
        ("22220 E", {"explorer_factor": 1.5}, "--life-factor"),
    ],
)
def test_a_lacking_input_takes_away_only_the_modified_life(code, options, way_on):
    answer = calc.life(code, radial_kn=2, **options)
    exponent = 10 / 3 if code == "22220 E" else 3
    assert answer.l10_mrev == approx((lookup(code).figures.dynamic_load_kn / 2) ** exponent)
    assert answer.modified_life_mrev is None
    assert says(answer.notes, way_on)


@pytest.mark.parametrize("code", ["SNR 22220EAW33", "SNR 22216EAW33"])
def test_load_factors_that_the_maker_does_not_give_are_asked_for(code):
    with pytest.raises(BorecodeError, match="--factor-e, --factor-x, --factor-y and --factor-y1"):
        calc.life(code, radial_kn=40, axial_kn=5)
    factors = {"factor_e": 0.24, "factor_x": 0.67, "factor_y": 4.2, "factor_y1": 2.8}
    answer = calc.life(code, radial_kn=40, axial_kn=5, rpm=500, **factors)
    assert answer.equivalent_load_kn == approx(40 + 2.8 * 5)
    assert (answer.passed, answer.verdict.split(".")[0]) == (None, "Not checked: static safety")


def test_without_a_speed_nothing_says_that_every_check_passed():
    answer = calc.life("22220 E", radial_kn=70)
    assert answer.passed is None
    assert answer.verdict == "Not checked: speed. The case: 70 kN radial."


@pytest.mark.parametrize("factor", [500, 51])
def test_a_life_factor_beyond_the_standards_is_refused(factor):
    with pytest.raises(BorecodeError, match=r"--life-factor.*50"):
        calc.life("6205", radial_kn=2, life_factor=factor)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"viscosity_ratio": 68, "contamination": 0.5}, "68 is implausible"),
        ({"dynamic_load_kn": 14_800}, "check its unit"),
    ],
)
def test_an_implausible_input_is_warned_of(options, words):
    assert says(calc.life("6205", radial_kn=2, **options).warnings, words)


@pytest.mark.parametrize(
    ("code", "count", "ball_mm", "pitch_mm", "words"),
    [
        ("6205", 9, 7.94, 390, "--pitch-diameter-mm must lie between"),
        ("6205", 9, 3, 20, "--pitch-diameter-mm must lie between"),
        ("6205", 3, 40, None, "do not fit between the bore of 25 mm"),
        ("6205", 9, 7.94, 50, "do not fit between the bore of 25 mm"),
        (None, 3, 40, 39, "do not fit the pitch circle"),
    ],
)
def test_an_impossible_geometry_is_refused(code, count, ball_mm, pitch_mm, words):
    balls = {"ball_count": count, "ball_diameter_mm": ball_mm, "pitch_diameter_mm": pitch_mm}
    with pytest.raises(BorecodeError, match=words):
        calc.frequencies(code, rpm=1000, contact_angle_deg=0, **balls)


@pytest.mark.parametrize(("old", "new"), [("A", "D"), ("C", "B")])
def test_a_set_with_a_new_spacer_is_mounted_as_one_of_that_class(old, new):
    changed = calc.mounting(f"7014 CD/P4ADB{old}", new_preload_class=new)
    bought, force_n = calc.mounting(f"7014 CD/P4ADB{new}"), {"B": 400, "D": 1600}[new]
    assert (changed.preload_n, changed.lift_off_force_n) == (force_n, approx(2.83 * force_n))
    assert changed.mounted_preload_n == bought.mounted_preload_n
    assert changed.lock_nut_torque_nm == bought.lock_nut_torque_nm


@pytest.mark.parametrize(("share", "passed"), [(0.6, True), (0.95, None), (1.05, False)])
@pytest.mark.parametrize(
    ("code", "limit_mm_s"),
    [("PND 25x5", 50_000 / 25 * 5 / 60), ("SL 25x20", 90_000 / 25 * 20 / 60)],
)
def test_a_screw_near_the_nuts_limit_is_open(code, limit_mm_s, share, passed):
    duty = [{"force_n": 1000, "travel_mm": 400, "speed_mm_s": share * limit_mm_s}]
    answer = calc.screw(code, duty=duty, free_length_mm=600, support="fixed-fixed")
    assert answer.passed is passed
    assert says(answer.notes, "very short periods") == (passed is None)


def test_every_format_gives_the_same_verdict(run, run_json):
    command = "calc", "life", "UC205", "--radial-kn", 1, "--rpm", 30_000
    verdict = "Open: speed. The case: 1 kN radial, 30,000 rpm, grease or oil."
    (row,) = csv.DictReader(run(*command, "--format", "csv").stdout.splitlines())
    assert row["verdict"] == run_json(*command)[0]["verdict"] == verdict
    assert verdict in run(*command).stdout
