"""SNFA's sets, screw supports and balls. Figures are from its General Catalogue of 1997."""

import csv
import math

import pytest

import borecode
from borecode import calc, convert, lookup, open_catalogue
from borecode.resources import SEEDS


def notes(code):
    return " ".join(lookup(code).notes)


def seed(source, table):
    with (SEEDS / source / f"{table}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("code", "force_n", "successor", "exact"),
    [
        ("EX 70 7CE1 TDL", 270, "7014 CD/P4ATBTA", True),
        ("EX 70 7CE1 TFL", 270, "7014 CD/P4ATFTA", True),
        ("EX 70 7CE3 TDL", 425, "7014 ACD/P4ATBTA", True),
        ("EX 70 7CE3 TFL", 425, "7014 ACD/P4ATFTA", True),
        ("EX 50 7CE1 TDM", 440, "7010 CD/P4ATBTC", False),
        ("EX 70 7CE1 TDM", 800, "7014 CD/P4ATBTC", False),
        ("EX 50 7CE3 TDTM", 1410, "7010 ACD/P4AQBCC", True),
        ("EX 50 7CE3 TFTM", 1410, "7010 ACD/P4AQFCC", True),
    ],
)
def test_a_matched_set_converts_by_its_printed_force(code, force_n, successor, exact):
    answer = convert(code)
    assert lookup(code).set.preload_n == force_n
    assert (answer.designation, answer.exact) == (successor, exact)


def test_every_set_of_three_gets_the_class_nearest_its_force():
    skf_n = {}
    for row in seed("skf-10527", "preload"):
        size = row["series"], row["bore_mm"], row["contact_angle_deg"]
        if row["preload_n"]:
            skf_n.setdefault(size, {})[row["preload_class"]] = 1.35 * float(row["preload_n"])
    compared = 0
    for row in seed("snfa-1997", "printed_set"):
        series = {"SEB": "719", "EX": "70"}.get(row["series"])
        forces_n = skf_n.get((series, row["bore_mm"], row["contact_angle_deg"]))
        if row["bearing_count"] == "3" and forces_n:
            angle = {"15": 1, "25": 3}[row["contact_angle_deg"]]
            code = f"{row['series']} {row['bore_mm']} 7CE{angle} TD{row['preload_class']}"
            off = {c: abs(math.log(n / float(row["preload_n"]))) for c, n in forces_n.items()}
            assert convert(code).designation.endswith(f"TBT{min(off, key=off.get)}"), code
            compared += 1
    assert compared > 390


@pytest.mark.parametrize(
    ("code", "successor"),
    [("EX 70 7CE1 3TDM", "7014 CD/P4AQBTC"), ("SEB 70 7CE1 3TFL", "71914 CD/P4AQFTB")],
)
def test_the_class_of_three_against_one_is_unconfirmed(code, successor):
    answer = convert(code)
    assert (answer.designation, answer.exact) == (successor, False)
    assert f"Class {successor[-1]} is unconfirmed." in answer.notes
    assert lookup(code).set.preload_n is None


@pytest.mark.parametrize(
    ("code", "written"),
    [
        ("EX 50 7CE1 DD10 µm", "EX 50 7CE1 DD10µm"),
        ("vex307ce3ff5um", "VEX 30 7CE3 FF5µm"),
        ("SEB 70 7CE1 TD 2,5 micron", "SEB 70 7CE1 TD2,5µm"),
        ("BS 225 7P62 DD 10 μm", "BS 225 7P62 DD10µm"),
    ],
)
def test_a_value_in_micrometres_is_axial_play(code, written):
    answer = lookup(code)
    assert (answer.spec.designation, answer.spec.missing) == (written, [])
    assert answer.spec.preload_n is answer.set.preload_n is None
    assert "axial play" in answer.spec.segments[-1].meaning
    assert convert(code).designation is None


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        ("SEA 10 7CE1 DDL", (10, 10, 87_000, 56_550)),
        ("SEA 10 7CE1 TDL", (10, 15, 78_300, 50_895)),
        ("SEA 10 9CE1 DDM", (30, 15, 78_100, 50_765)),
        ("SEA 25 5CE3 DDL", (35, 58, 32_400, 21_060)),
        ("SEB 70 7CE1 DDF", (1100, 125, 7000, 4550)),  # Heavier than any class of SKF's.
    ],
)
def test_a_set_has_the_printed_figures_times_the_factors(code, figures):
    found = lookup(code).set
    speeds_rpm = found.speed_oil_rpm, found.speed_grease_rpm
    assert (found.preload_n, found.axial_stiffness_n_per_um, *speeds_rpm) == figures


@pytest.mark.parametrize(
    ("code", "successor", "lower"),
    [
        ("EX 50 7CE1 DDM", "7010 CD/P4ADBC", "15,100"),
        ("EX 70 7CE1 DDL", "7014 CD/P4ADBB", "13,100"),
    ],
)
def test_skfs_figures_stay_and_snfas_lower_speed_is_noted(code, successor, lower):
    assert lookup(code).set.speed_oil_rpm == lookup(successor).set.speed_oil_rpm
    assert f"is lower: {lower} rpm with oil" in notes(code)


@pytest.mark.parametrize(
    ("code", "rpm", "limit_rpm"),
    [
        ("SEB 70 7CE1 DDF", 12_000, 7000),
        ("SEB 70 7CE3 TDF", 5000, 4500),  # SKF gives 0.25 of 18,000 rpm, and SNFA 5,670.
        ("EX 50 7CE1 DDM", 18_000, 15_100),
        ("EX 50 /NS 7CE1 DDM", 18_000, 17_365),
    ],
)
def test_a_check_takes_the_lower_speed(code, rpm, limit_rpm):
    checks = calc.life(code, radial_kn=1, rpm=rpm).checks
    (check,) = (each for each in checks if each.unit == "rpm")
    assert (check.limit, check.passed) == (limit_rpm, False)


@pytest.mark.parametrize(("code", "bore_mm"), [("E 230 /S 7CE1", 30), ("VEX 50 /S 7CE3", 50)])
def test_the_edition_has_no_sealed_variant_but_a_typed_one_keeps_its_figures(code, bore_mm):
    makers = {match.maker for match in borecode.search(sealed=True, bore_mm=bore_mm)}
    assert "SKF" in makers
    assert "SNFA" not in makers
    sealed, plain = lookup(code).figures, lookup(code.replace("/S ", "")).figures
    assert sealed.speed_grease_rpm == plain.speed_grease_rpm > 0
    assert sealed.dynamic_load_kn == plain.dynamic_load_kn > 0


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        ("BS 225 7P62 DDM", (25, 52, 15, 19.37, 39.7)),
        ("BS 25/62 7P62 UM", (25, 62, 15, 24.6, 54)),
        ("BSDU 220 DD 230", (20, None, None, 18.2, 33.8)),
        ("BSQU 260/1 TFTM", (60, None, None, 94, 316)),
        ("ED 20 9CE1", (20, 42, 12, 7.65, 3.75)),
        ("BS 325 7P62 UM", (25, 62, 17, None, None)),  # Not in this edition.
    ],
)
def test_screw_supports_and_ed_are_rated(code, figures):
    found = lookup(code).figures
    size_mm = found.bore_mm, found.outside_diameter_mm, found.width_mm
    assert (*size_mm, found.dynamic_load_kn, found.static_load_kn) == figures


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        ("BS 225 7P62 DD 270", (2700, 830, 3380)),
        ("BS 225 7P62 TDT", (5400, 1660, 2860)),
        ("BSQU 230 TDT 720", (7200, 2000, 2400)),
        ("BSDU 220 DD 400", (4000, None, None)),
        ("BS 225 7P62 DDM", (None, None, None)),
    ],
)
def test_a_supports_figures_hold_for_its_printed_preload_only(code, figures):
    found = lookup(code).set
    assert (found.preload_n, found.axial_stiffness_n_per_um, found.speed_grease_rpm) == figures


@pytest.mark.parametrize(
    ("code", "count", "ball_mm", "pitch_mm", "angle_deg"),
    [
        ("SEB 20 7CE1", 14, 4.76, 28.5, 15),
        ("SEB 17 7CE3 DDL", 13, 3.97, 23.5, 25),
        ("BS 225 7P62 DDM", 15, 6.35, 38.5, 62),
        ("ED 20 7CE1", 10, 7.14, 31, 15),
        ("EX 70 7CE1", 18, 12.7, 90, 15),
    ],
)
def test_frequencies_come_from_the_code(code, count, ball_mm, pitch_mm, angle_deg):
    order = count / 2 * (1 - ball_mm * math.cos(math.radians(angle_deg)) / pitch_mm)
    assert calc.frequencies(code, rpm=600).outer_raceway_hz == pytest.approx(10 * order, rel=1e-3)


@pytest.mark.parametrize(("arrangement", "passed"), [("DD", True), ("FF", None)])
def test_a_face_to_face_set_does_not_pass_on_the_printed_speed(arrangement, passed):
    answer = calc.life(f"VEX 50 7CE1 {arrangement}L", radial_kn=1, rpm=10_000)
    assert next((each.passed for each in answer.checks if each.unit == "rpm"), None) is passed


@pytest.mark.parametrize(("code", "limit_kn"), [("BS 225 7P62 UM", 16.7), ("BS 212 7P62", 6.25)])
def test_a_support_fails_above_its_static_axial_limit(code, limit_kn):
    checks = calc.life(code, axial_kn=limit_kn + 1).checks
    (check,) = (each for each in checks if each.name == "static axial load")
    assert (check.limit, check.passed) == (limit_kn, False)


def test_an_import_answers_before_a_later_row(run, seeded_database, plain_sql, tmp_path):
    rows = "ED 20 7CE1,20,42,12,8,4\nBS 225 7P62,25,52,15,22,40\n"
    (table := tmp_path / "own.csv").write_text(
        f"Designation,d[mm],D[mm],B[mm],C[kN],Co[kN]\n{rows}"
    )
    options = "--maker", "SNFA", "--source", "own"
    assert run("--db", seeded_database, "db", "import", table, *options).exit_code == 0
    with open_catalogue(seeded_database) as catalogue:
        for code, own_kn, printed_kn in (("ED 20 7CE1", 8, 7.65), ("BS 225 7P62", 22, 19.37)):
            answer = catalogue.lookup(code)
            assert answer.figures.dynamic_load_kn == own_kn
            assert any(f"{printed_kn} kN in SNFA" in note for note in answer.notes)
            query = f"SELECT dynamic_load_kn FROM bearings WHERE designation = '{code}'"
            assert plain_sql(seeded_database, query) == [(own_kn,)]
        assert [each.dynamic_load_kn for each in catalogue.search(series="ED", bore_mm=20)] == [8]
