"""Expected figures are read off SKF PUB BU/P9 10527/3 IT and SNR's MachLine catalogue."""

import pytest

from borecode import DesignationError, lookup
from borecode.database.figures import BearingFigures
from borecode.resources import SEEDS, read_seed


def told(answer, words):
    return any(words in note for note in answer.notes)


@pytest.mark.parametrize(("source", "count"), [("skf-10527", 268), ("snr-machline", 276)])
def test_every_bearing_looks_up_with_its_figures(source, count):
    rows = read_seed(SEEDS / source / "bearing.csv")
    assert len(rows) == count
    for row in rows:
        answer = lookup(row["designation"])
        assert (answer.status, answer.spec.designation) == ("catalogued", row["designation"])
        assert answer.spec.contact_angle_deg == float(row["contact_angle_deg"])
        expected = {name: float(row[name]) for name in BearingFigures.model_fields if row.get(name)}
        assert expected.items() <= answer.figures.model_dump().items()


def test_a_set_has_its_own_figures():
    answer = lookup("EX 50 /S/NS 7CE3 TDTM")
    assert answer.figures.dynamic_load_kn == 28.1
    assert answer.set.width_mm == 4 * 16
    assert answer.set.dynamic_load_kn == pytest.approx(28.1 * 2.64, abs=0.05)
    assert answer.set.static_load_kn == pytest.approx(23.2 * 4)
    assert answer.set.speed_grease_rpm == round(18_000 * 0.53)
    assert answer.set.speed_oil_rpm is None
    assert answer.set.preload_n == 705 * 2
    assert answer.set.axial_stiffness_n_per_um == pytest.approx(244 * 2 * 1.11, abs=0.05)
    assert "10527/3" in answer.sources[0]
    assert "1997" in answer.sources[1]


def test_an_snr_pair_has_the_figures_of_its_worked_example():
    figures = lookup("7014HVDBJ84").set
    assert (figures.preload_n, figures.axial_stiffness_n_per_um) == (1100, 311)
    assert figures.speed_oil_rpm == round(19_000 * 0.70)


def test_universal_bearings_give_the_preload_of_a_pair_and_no_speed():
    for code, width_mm in (("7014 CDGA/P4A", 20), ("7014 CD/P4ATGA", 60)):
        figures = lookup(code).set
        assert (figures.width_mm, figures.preload_n, figures.speed_oil_rpm) == (width_mm, 200, None)
    assert lookup("7014 CD/P4A").set is None


@pytest.mark.parametrize(
    ("code", "why"),
    [("7014 CD/P4AQBTA", "speed factor"), ("7014 CD/P4ADBG30", "at 300 N of preload")],
)
def test_a_speed_that_no_source_gives_is_null_with_a_note(code, why):
    answer = lookup(code)
    assert answer.set.speed_grease_rpm is None
    assert told(answer, why)


def test_a_preload_between_classes_takes_the_speed_of_the_heavier():
    figures = lookup("EX 70 7CE1 DDL").set  # 270 N, between A (200 N) and B (400 N).
    assert figures.speed_grease_rpm == 12_000 * 0.75
    assert figures.axial_stiffness_n_per_um == 71  # SKF has none for that force; SNFA prints it.


def test_a_tandem_has_no_preload_and_the_speed_of_a_spring_loaded_one():
    figures = lookup("7014 CD/P4ADT").set
    assert (figures.preload_n, figures.speed_grease_rpm) == (None, 12_000 * 0.9)


def test_an_snr_hybrid_is_derived_from_the_steel_bearing():
    answer = lookup("CH7014HVDBJ84")
    assert answer.figures.speed_oil_rpm == round(19_000 * 1.3)
    assert answer.set.axial_stiffness_n_per_um == pytest.approx(311 * 1.1)
    assert answer.figures.mass_kg is None
    assert told(answer, "Derived")


def test_seals_limit_the_speed():
    figures = lookup("S7000 CD/HCP4A").figures
    assert figures.speed_oil_rpm is None
    assert 1_390_000 < figures.speed_grease_rpm * (10 + 26) / 2 <= 1_400_000


@pytest.mark.parametrize(
    "code",
    [
        "7032 CD/HCP4A",
        "7005 CDTNHA/P4A",
        "S7032 CD/P4A",
        "71960 CD/P4A",
        "71914 CD/P4AH",
        "S7014 CD/P4AL",
    ],
)
def test_a_variant_that_is_not_offered_is_said_to_be_so(code):
    answer = lookup(code)
    assert told(answer, "does not offer")
    assert answer.figures.speed_grease_rpm is None
    assert not told(lookup("7014 CDTNHA/P4AH"), "does not offer")


def test_a_half_legible_code_gets_its_size_and_candidates():
    answer = lookup("EX 50")
    assert answer.status == "dimensions_only"
    known = answer.figures.model_dump(exclude_none=True)
    assert known == {"bore_mm": 50, "outside_diameter_mm": 80, "width_mm": 16}
    assert answer.candidates == ["EX 50 7CE1", "EX 50 7CE3", "EX 50 /NS 7CE1", "EX 50 /NS 7CE3"]
    assert {"7014 CD/P4A", "7014HV"} <= set(lookup("7014").candidates)


def test_without_the_precision_the_balls_and_so_the_speeds_are_unknown():
    figures = lookup("7014 CD").figures
    assert (figures.dynamic_load_kn, figures.speed_oil_rpm) == (52, None)


@pytest.mark.parametrize("code", ["FAG 7014 CD/P4A", "RHP 7014 CTRSULP3", "7014 XD/P4A"])
def test_another_maker_or_design_gets_dimensions_at_most(code):
    answer = lookup(code)
    assert (answer.status, answer.figures.outside_diameter_mm) == ("dimensions_only", 110)


def test_an_erratum_that_touches_the_part_is_named():
    answer = lookup("7008CV")
    assert answer.figures.mass_kg is None
    assert told(answer, "Erratum: The mass")


def test_a_failure_offers_the_nearest_real_codes():
    with pytest.raises(DesignationError) as raised:
        lookup("EX 53 7CE1")
    assert raised.value.nearest[:2] == ("EX 50 7CE1", "EX 55 7CE1")


def test_a_code_among_other_words_is_offered_but_not_taken():
    with pytest.raises(DesignationError) as raised:
        lookup("Cuscinetto SNFA EX 45 7CE1 DUL (coppia)")
    assert raised.value.nearest == ("EX 45 7CE1 DUL",)


def test_a_successors_caveats_are_among_the_notes():
    assert told(lookup("EX 70 7CE1 DDM"), "SKF says to judge each case")
    assert told(lookup("VEX 70 7CE1 DDM"), "Class B is unconfirmed")
