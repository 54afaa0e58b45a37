import pytest

from borecode import BorecodeError, convert
from borecode.resources import SEEDS, read_seed


def alternatives(code):
    return {each.designation: each.quantity for each in convert(code).alternatives}


def test_every_name_in_the_product_tables_converts_and_comes_back():
    rows = read_seed(SEEDS / "skf-10527" / "former_name.csv")
    assert len(rows) == 268
    for row in rows:
        forward, back = convert(row["former_designation"]), convert(row["designation"], to="snfa")
        assert (forward.designation, forward.exact) == (row["designation"], True)
        assert back.designation == row["former_designation"]


# The pairs that SKF PUB BU/P9 10527/3 IT prints, with its two misprints corrected.
@pytest.mark.parametrize(
    ("snfa", "skf", "exact"),
    [
        ("EX 70 7CE1 UL", "7014 CDGA/P4A", False),  # 200 N for 270 N
        ("EX 70 7CE1 TUL", "7014 CD/P4ATGA", False),
        ("EX 70 7CE1 TDL", "7014 CD/P4ATBTA", False),
        ("SEB 30 /S 7CE1 DD2,5daN", "S71906 CD/P4ADBA", True),
        ("SEB 130 7CE3 TDTL", "71926 ACD/P4AQBCA", False),  # 1,080 N for 1,288 N
        ("EX 100 7CE1 TDT62daN", "7020 CD/P4AQBCA", True),
        ("SEB 110 /GH 9KE1 UL", "71922 CDGBTNHA/PA9AL", False),  # 460 N for 330 N
        ("EX 50 /S/NS 7CE3 TDTM", "S7010 ACD/HCP4AQBCC", True),  # 1,440 N for 1,410 N
    ],
)
def test_the_publications_pairs(snfa, skf, exact):
    answer = convert(snfa)
    assert (answer.designation, answer.exact) == (skf, exact)


def test_both_forces_and_every_other_way_to_order_are_shown():
    assert "Preload 1,440 N (was 1,410 N)." in convert("EX 50 7CE3 TDTM").notes
    assert alternatives("EX 50 7CE3 TDTM") == {
        "7010 ACD/P4AQBCB": 1,
        "7010 ACD/P4AQBCG141": 1,
        "7010 ACDGC/P4A": 4,
        "7010 ACD/P4AQGC": 1,
    }


def test_a_force_off_any_class_becomes_a_special_preload_where_one_is_made():
    assert convert("EX 100 7CE1 TDT80daN").designation == "7020 CD/P4AQBCG80"
    assert convert("EX 100 7CE1 4U80daN").designation == "7020 CD/P4AQGB"  # B is 620 N


def test_a_size_without_forces_takes_the_class_of_the_next_larger():
    answer = convert("SEB 105 7CE1 UL")  # On SEB 110, L is B.
    assert (answer.designation, answer.exact) == ("71921 CDGB/P4A", False)
    assert answer.notes == ["Preload 460 N (was unknown).", "Class B is unconfirmed."]


@pytest.mark.parametrize(
    ("skf", "snfa"),
    [
        ("7014 CD/P4ATBTA", "EX 70 7CE1 TD27daN"),
        ("S71906 CD/P4ADBA", "SEB 30 /S 7CE1 DD2,5daN"),
        ("7014 CD/P4ADBG240", "EX 70 7CE1 DD240daN"),
        ("7014 CDGC/P4A", "EX 70 7CE1 UM"),
        ("7014 CD/P4ADTA", "EX 70 7CE1 T"),
        ("SV7014 CD/PA9A", "EX 70 /S/XN 9CE1"),
    ],
)
def test_back_to_snfa(skf, snfa):
    assert convert(skf, to="snfa").designation == snfa


def test_an_incomplete_code_is_not_converted_but_its_readings_are():
    assert convert("EX 70 7CE1 DD").designation is None
    assert list(alternatives("EX 70 7CE1 DD")) == [f"7014 CD/P4ADB{letter}" for letter in "ACD"]
    assert {"7010 ACD/HCP4A", "7010 CD/PA9A"} <= alternatives("EX 50").keys()


@pytest.mark.parametrize("code", ["EX 70 7CE1 XY12", "EX 160 /NS 7CE1"])
def test_what_does_not_carry_over_is_never_exact(code):
    answer = convert(code)
    assert answer.designation
    assert answer.notes
    assert not answer.exact


@pytest.mark.parametrize("code", ["EX 500 7CE1", "7014HVDBJ84"])
def test_no_successor(code):
    answer = convert(code)
    assert (answer.designation, answer.exact, bool(answer.notes)) == (None, False, True)


def test_only_skf_and_snfa_are_targets():
    assert convert("7014cd/p4a").designation == "7014 CD/P4A"
    with pytest.raises(BorecodeError, match="not to fag"):
        convert("7014 CD/P4A", to="fag")
