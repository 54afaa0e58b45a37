"""Expected figures are read off SNR's MachLine catalogue."""

import pytest

from borecode import lookup
from borecode.resources import SEEDS, read_seed


def told(answer, words):
    return any(words in note for note in answer.notes)


def test_every_nut_looks_up_and_has_no_bearing_as_its_equivalent():
    rows = read_seed(SEEDS / "snr-machline" / "lock_nut.csv")
    assert len(rows) == 144
    for row in rows:
        answer = lookup(row["designation"])
        assert (answer.status, answer.spec.designation) == ("catalogued", row["designation"])
        assert answer.spec.pitch_mm == answer.figures.pitch_mm == float(row["pitch_mm"])
        assert answer.figures.breaking_load_kn == float(row["breaking_load_kn"])
        assert (answer.equivalents, answer.tolerances) == ([], None)


def test_a_nut_has_every_printed_figure(run_json):
    (answer,) = run_json("lookup", "TBPR60")
    assert {name: value for name, value in answer["figures"].items() if value is not None} == {
        "bore_mm": 60,
        "pitch_mm": 2,
        "mass_kg": 1.14,
        "outside_diameter_mm": 98,
        "width_mm": 32,
        "face_diameter_mm": 73,
        "insert_screw": "M8",
        "insert_torque_min_nm": 12,
        "insert_torque_max_nm": 14,
        "breaking_load_kn": 1070,
        "static_load_kn": 1070,
        "working_load_kn": 802.5,
        "load_direction": "axial",
        "tightening_torque_nm": 100,
        "loosening_torque_nm": 255,
        "drive": "blind holes",
        "insert_count": 4,
    }
    assert answer["notes"] == [
        "The static load of 1,070 kN breaks the thread: only 75 % of it, 802.5 kN, is usable."
    ]


def test_the_pitch_decides_the_load():
    assert [lookup(code).figures.breaking_load_kn for code in ("B 20/1", "B 20/1,5")] == [140, 126]


def test_without_its_pitch_a_nut_has_a_size_and_candidates():
    answer = lookup("B 20")
    assert (answer.status, answer.candidates) == ("dimensions_only", ["B 20/1", "B 20/1,5"])
    assert (answer.figures.outside_diameter_mm, answer.figures.working_load_kn) == (32, None)
    assert told(answer, "does not give the pitch")


@pytest.mark.parametrize(
    ("code", "candidates"), [("BR 20/1", []), ("TB 12", []), ("B 20/2", ["B 20/1", "B 20/1,5"])]
)
def test_a_nut_that_is_not_made_has_no_figures(code, candidates):
    answer = lookup(code)
    assert (answer.figures, answer.candidates) == (None, candidates)
    assert told(answer, "No source lists")


def test_only_a_code_that_a_belt_could_have_mentions_belts():
    codes = ("B 50", "TB 50", "B 20/1")
    assert [told(lookup(code), "V-belt") for code in codes] == [True, False, False]


def test_a_suspect_load_is_named():
    assert told(lookup("TBR 100"), "Erratum: The breaking load is printed as 688 kN")


def test_the_view_lists_the_nuts(run_json):
    query = "SELECT designation, working_load_kn FROM lock_nuts WHERE bore_mm = 17"
    assert run_json("sql", query) == [{"designation": "B 17/1", "working_load_kn": 75}]
