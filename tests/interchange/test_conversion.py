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
        ("EX 70 7CE1 TDL", "7014 CD/P4ATBTA", True),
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


@pytest.mark.parametrize("code", ["EX 70 7CE1 XY12", "EX 70 5CE1", "EX 160 /NS 7CE1"])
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
    with pytest.raises(BorecodeError, match="not to koyo"):
        convert("7014 CD/P4A", to="koyo")


@pytest.mark.parametrize(
    ("snfa", "skf"),
    [
        ("SEA 10 7CE1 UL", "71800 CDGA/P4"),
        ("SEB 300 7LE1 UL", "71960 CDGAMA/P4A"),
        ("VEB 8 7CE1 UL", "719/8 CEGA/P4A"),
        ("HB 30 /S 7CE1 UL", "S71906 CBGA/P4A"),
        ("VEX 40 /NS 7CE3 UL", "7008 ACEGA/HCP4A"),
        ("VEX 40 7CE1 DDM", "7008 CE/P4ADBB"),
        ("HX 30 /S 7CE1 UL", "S7006 CBGA/P4A"),
        ("E 207 7CE1", "727 CD/P4A"),
        ("E 200/100 7CE1 DDM", "7220 CD/P4ADBC"),
        ("E 250 7CE3 UF", "7210 ACDGD/P4A"),
        ("BS 212 7P62 UM", "BSA 201 CGA"),
        ("BS 325 7P62 UF", "BSA 305 CGB"),
        ("BS 20/47 7P62 UM", "BSD 2047 CGA"),
        ("BSDU 220 DDM", "FBSA 204/DBA"),
        ("BSQU 230/1 TDTM", "FBSA 206 A/QBCA"),
        ("BEAS 8/32 /C 7P60", "BEAS 008032-2RS"),
        ("BEAM 17/62 /Z SQP60", "BEAM 017062-2Z/PE"),
    ],
)
def test_every_series_converts_both_ways(snfa, skf):
    assert convert(snfa).designation == skf
    assert convert(skf, to="snfa").designation == snfa


@pytest.mark.parametrize(
    ("former", "today"),
    [
        ("C71914 CB/P4A", "71914 CB/HCP4A"),
        ("SC7010 ACB/P4ADBA", "S7010 ACB/HCP4ADBA"),
        ("234407 TN9/SP", "BTW 35 CTN9/SP"),
        ("234428 BM1/SP", "BTW 140 CM/SP"),
        ("N 1008 KTNHA/HC5SP", "N 1008 KPHA/HC5SP"),
        ("EB 12 7CE1", "71901 CE/P4A"),
    ],
)
def test_a_makers_own_former_names(former, today):
    answer = convert(former)
    assert answer.designation == today
    assert "replaced it" in answer.notes[0]


@pytest.mark.parametrize(
    ("code", "why"),
    [
        ("VEX 40 7CE1 UL", "Preload unknown (was 65 N)."),
        ("VEX 40 7CE2", "It is unconfirmed that angle 2 is F (18°)."),
        ("VEX 40 /G1 7CE1", "It is unconfirmed that /G1 is L1."),
        ("SEA 40 9CE1", "It is unconfirmed that ABEC 9 is PA9A, or P2 on 718."),
        ("VEX 40 5CE1", "The precision ABEC 5 does not carry over."),
        ("VEX 40 7CI1", "The cage does not carry over."),
    ],
)
def test_a_conversion_that_is_not_exact_says_why(code, why):
    answer = convert(code)
    assert not answer.exact
    assert why in answer.notes


def test_without_a_successor_what_fits_the_seat_is_listed():
    assert convert("ED 20 9CE1 T").notes == ["This series has no successor at SKF."]
    assert convert("VEX 45 7CE0 UL").designation is None
    assert {"7009 CDGA/P4A", "7009CVUJ74"} <= alternatives("VEX 45 7CE0 UL").keys()
    assert convert("7030 CE/P4A", to="snfa").designation is None  # VEX ends at 120 mm.


def test_a_force_that_may_be_in_newtons_is_not_passed_over():
    assert any("heaviest class, 880 N" in note for note in convert("EX 50 7CE1 DD 500").notes)
    assert not alternatives("EX 50 7CE1 DD 500")
    assert convert("EX 50 7CE1 DD 500N").designation is None
