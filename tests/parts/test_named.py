"""Bearings outside the ISO series. The sizes are those of NSK's, Timken's and FYH's catalogues."""

import pytest

import borecode
from borecode.finding.choosing import find_code


@pytest.mark.parametrize(
    ("code", "size_mm"),
    [
        ("688", (8, 16, 4)),
        ("688ZZ", (8, 16, 5)),
        ("6882RS", (8, 16, 5)),
        ("695 ZZ C3", (5, 13, 4)),
        ("MR105", (5, 10, 3)),
        ("mr105zz", (5, 10, 4)),
        ("MR 41 X", (1.2, 4, 1.8)),
        ("MR 82 X", (2.5, 8, 2.5)),
        ("NSK 5200", (10, 30, 14.3)),
        ("R8", (12.7, 28.575, 6.35)),
        ("R8-2RS", (12.7, 28.575, 7.938)),
        ("1616", (12.7, 28.575, 9.525)),
        ("LM48548/10", (34.925, 65.088, 18.034)),
        ("4T-LM48548/LM48510", (34.925, 65.088, 18.034)),
        ("623/612", (57.15, 120.65, 41.275)),
        ("UC205-16", (25.4, 52, 34.1)),
        ("HK1612", (16, 22, 12)),
        ("5206", (30, 62, 23.8)),
        ("6700", (10, 15, 3)),
        ("NN3010", (50, 80, 23)),
        ("234408", (40, 68, 36)),
        ("LM8UU", (8, 15, 24)),
    ],
)
def test_a_code_as_the_trade_types_it_gets_its_size(code, size_mm):
    figures = borecode.lookup(code).figures
    assert (figures.bore_mm, figures.outside_diameter_mm, figures.width_mm) == size_mm


@pytest.mark.parametrize(
    "code", ["688Z", "6700ZZ", "LM48548", "HK 1612 XYZ", "UCP205-99", "NA 6905.2RS", "6205/6206"]
)
def test_an_ambiguous_code_gets_no_size(code):
    assert borecode.lookup(code).status == "decoded"


@pytest.mark.parametrize("text", ["Steel SA 210", "Regulator LM 35", "Washer 691", "Room 1616"])
def test_other_goods_with_such_numbers_are_no_bearings(text):
    assert find_code(text) is None


def test_a_flange_is_given():
    assert borecode.lookup("F688").figures.flange_diameter_mm == 18


@pytest.mark.parametrize(
    ("code", "bore_mm", "seals"),
    [
        ("YAR 205-100-2F", 25.4, "two_contact"),
        ("YAR 203/12-2F", 12, "two_contact"),
        ("NA 4905.2RS", 25, "two_contact"),
        ("AXK 75100", 75, None),
        ("R82RS", 12.7, "two_contact"),
        ("RNA 4905", None, None),
    ],
)
def test_the_code_alone_gives_bore_and_seals(code, bore_mm, seals):
    spec = borecode.decode(code).spec
    assert (spec.bore_mm, spec.seals) == (bore_mm, seals)


def test_a_variant_takes_only_the_figures_that_hold():
    plain, loose = (borecode.lookup(code).figures for code in ("YAR 205-2F", "YAR 205-2F/C3"))
    assert (plain.dynamic_load_kn, plain.speed_limiting_rpm) == (14, 7000)
    assert loose == plain
    unknown_seals = borecode.lookup("YAR 205").figures
    assert (unknown_seals.dynamic_load_kn, unknown_seals.speed_limiting_rpm) == (14, None)
    assert borecode.lookup("SNR HK1612").status == "dimensions_only"


def test_a_housed_unit_has_its_insert_and_bolt_spacing():
    unit = borecode.lookup("UCP 205")
    assert (unit.figures.hole_spacing_mm, unit.figures.centre_height_mm) == (105, 36.5)
    assert [each.designation for each in unit.accessories] == ["UC205"]
    assert borecode.lookup("UCFC205").figures.bolt_circle_mm == 90
    assert borecode.lookup("SNR UCP205").figures.dynamic_load_kn is None


@pytest.mark.parametrize(("code", "dynamic_load_kn"), [("UC205", 14), ("NTN UC205", None)])
def test_an_insert_has_the_rating_of_its_makers_unit(code, dynamic_load_kn):
    assert borecode.lookup(code).figures.dynamic_load_kn == dynamic_load_kn


@pytest.mark.parametrize(
    ("code", "plain"), [("HM 807046/010/QCL7C", "HM 807046/010"), ("YET 203/W64", "YET 203")]
)
def test_quality_and_lubricant_leave_the_ratings_as_they_are(code, plain):
    assert (
        borecode.lookup(code).figures.dynamic_load_kn
        == borecode.lookup(plain).figures.dynamic_load_kn
        > 0
    )


@pytest.mark.parametrize("code", ["5200", "5200ZZ"])
def test_an_old_number_that_is_wider_than_its_successor_gets_no_size(code):
    assert borecode.lookup(code).figures is None
