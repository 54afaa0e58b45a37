import pytest

from borecode import decode, equivalents


def found(code):
    return {each.designation: each for each in equivalents(code).equivalents}


def test_an_snr_pair_gets_the_skf_pair_with_the_nearest_preload():
    best = next(each for each in found("7014HVDBJ84").values() if each.maker == "SKF")
    assert (best.maker, best.designation, best.grade) == ("SKF", "7014 ACD/P4ADBC", "review")
    assert "preload 1,200 N (was 1,100 N)" in best.differences
    # 11,000 rpm x 0.65 against 12,500 rpm x 0.70
    assert "grease speed 7,150 rpm (was 8,750 rpm, -18%)" in best.differences


def test_the_makers_own_new_name_comes_first():
    best = equivalents("EX 50 /S/NS 7CE3 TDTM").equivalents[0]
    assert (best.designation, best.grade, best.successor) == ("S7010 ACD/HCP4AQBCC", "same", True)


@pytest.mark.parametrize(
    ("code", "other", "grade", "difference"),
    [
        ("7014CVUJ84", "7014 CDGC/P4A", "close", "preload 800 N (was 720 N)"),
        ("7014CVUJ74", "7014 CDGA/P4A", "review", "preload 200 N (was 280 N)"),
        ("7014CV", "7014 CD/P4A", "review", "precision P4A (was not given)"),
        ("7014CVUJ82", "7014 CDGC/PA9A", "close", "static rating 45.5 kN (was 40 kN, +14%)"),
        ("7014 CD/P4A", "7014CVUJ74", "review", "dynamic rating 43 kN (was 52 kN, -17%)"),
        ("S7014 CDGC/P4A", "MLE7014CVUJ94S", "review", "contact angle 17° (was 15°)"),
        (
            "7014 CD/P4AQFTC",
            "7014CVQUJ84",
            "review",
            "four universal bearings (was face-to-face, 3 + 1)",
        ),
        ("CH7032CVUJ74", "7032 CDGB/P4A", "review", "steel balls (was ceramic balls)"),
    ],
)
def test_grades_and_differences(code, other, grade, difference):
    equivalent = found(code)[other]
    assert equivalent.grade == grade
    assert difference in equivalent.differences


@pytest.mark.parametrize(
    "code", ["7014CV", "7014 CD/P4ATT", "EX 70 7CE1 T", "MLECH7010HVQ21J94S", "7014 CD/P4ADBG240"]
)
def test_every_equivalent_is_a_complete_code(code):
    assert found(code)
    for designation in found(code):
        spec = decode(designation).spec
        assert (spec.designation, spec.missing, spec.unrecognised) == (designation, [], [])


@pytest.mark.parametrize("code", ["EX 50", "7014HVDB", "SNR 7205B", "NSK 6205 XQZ"])
def test_no_equivalent_rests_on_a_guess(code):
    assert not found(code)


def test_the_view_grades_as_the_library_does(run_json):
    rows = run_json(
        "sql",
        "SELECT * FROM cross_references WHERE maker = 'SKF' AND other_maker = 'SNR' "
        "AND designation LIKE '7%CD/P4A'",
    )
    assert {row["grade"] for row in rows} == {"close", "review"}
    for row in rows:
        ordered = found(row["designation"])
        (grade,) = (
            ordered[name].grade for name in ordered if name.startswith(row["other_designation"])
        )
        assert grade == row["grade"], row


@pytest.mark.parametrize(
    ("skf", "snr"),
    [
        ("6205-2RSH/C3", "6205EEJ30"),
        ("6305-2RSH", "6305EE"),
        ("6314-2RS1", "6314EE"),
        ("6012-2ZNR/C4", "6012NRZZJ40"),
        ("NU 310 ECP/C3", "NU310EG15J30"),
        ("NU 310 ECM", "NU310EM"),
    ],
)
def test_everyday_bearings_both_ways_and_no_better_than_the_figures_allow(skf, snr):
    assert found(f"SKF {skf}")[snr].grade == "review"
    assert found(f"SNR {snr}")[skf].grade == "review"


def test_what_the_other_maker_lacks_is_a_difference():
    differences = found("6205-2RSL/MT33")["6205EE"].differences
    assert "seals: two contact (was two low friction)" in differences
    assert "has no counterpart for the MT33 in your code" in differences


@pytest.mark.parametrize(
    ("code", "other"),
    [
        ("7014 CE/P4AQBCB", "7014CVQ21J84"),
        ("7014CVUJ04", "7014 CDGA/P4A"),
        ("7014HVDBJX4", "7014 ACD/P4ADBA"),
    ],
)
def test_a_set_stays_a_set_where_its_preload_is_unknown(code, other):
    equivalent = found(code)[other]
    assert equivalent.grade == "review"
    assert any(text.endswith("(was unknown)") for text in equivalent.differences)


def test_a_class_without_a_force_is_chosen_through_the_forerunners():
    # J8 is 720 N, and E 250's class M is 685 N.
    offers = [each for each in found("7210CG1DBJ84").values() if each.maker in ("SKF", "SNFA")]
    assert {each.designation for each in offers} == {"E 250 7CE1 DDM", "7210 CD/P4ADBC"}
