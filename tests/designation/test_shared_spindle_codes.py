"""Spindle codes that look like SKF's, and preload letters that look like other suffixes."""

import pytest

from borecode import lookup
from borecode.designation import read


@pytest.mark.parametrize(
    ("code", "angle_deg", "preload"),
    [("7014 CC/P4DBA", None, "A"), ("7014 C/P4DBB", 15, "B"), ("7208 AC/P5DBA", 25, "A")],
)
def test_a_letter_behind_the_set_is_a_preload_and_stays_there(code, angle_deg, preload):
    spec = read(code)
    assert spec.designation == code.replace(" ", "")
    assert (spec.contact_angle_deg, spec.preload_class) == (angle_deg, preload)
    assert (spec.maker, spec.arrangement) == (None, "back_to_back")


@pytest.mark.parametrize("code", ["7010 CE/P4ATBTL", "71910 ACE/P4AQBTM", "71810 CD/P4TBTF"])
def test_l_m_and_f_behind_a_set_are_preload_classes(code):
    spec = read(code)
    assert (spec.designation, spec.preload_class, spec.lubrication) == (code, code[-1], None)
    assert "unconfirmed" in spec.segments[-1].meaning


@pytest.mark.parametrize("code", ["7014 CD/P4ADBL", "7010 CB/P4ATBTL"])
def test_on_other_designs_such_a_letter_is_left_unread_where_it_stood(code):
    spec = read(code)
    assert (spec.designation, spec.unrecognised, spec.lubrication) == (code, ["L"], None)


def test_an_l_before_the_set_is_the_oil_groove():
    spec = read("7010 CE/P4ALTBTL")
    assert (spec.lubrication, spec.preload_class) == ("groove", "L")


@pytest.mark.parametrize(
    ("code", "suffix", "meaning"),
    [
        ("7010 CEGB/P4A", "GB", "universal, moderate preload (unconfirmed)"),
        ("7010 CB/P4ADBA", "A", "light preload (unconfirmed)"),
        ("71810 CDGC/P4", "GC", "universal, heavy preload (unconfirmed)"),
        ("7010 CDGB/P4A", "GB", "universal, light preload"),
    ],
)
def test_a_preload_class_is_named_by_the_design(code, suffix, meaning):
    assert {each.text: each.meaning for each in read(code).segments}[suffix] == meaning


@pytest.mark.parametrize(
    ("code", "arrangement", "outside_mm"),
    [
        ("7014C", None, 110),
        ("7014CDB", "back_to_back", 110),
        ("7206 CDB P4", "back_to_back", 62),
        ("7014CDT P4", "tandem", 110),
        ("7010CDF", "face_to_face", 80),
    ],
)
def test_a_spelling_of_several_makers_has_a_size_and_no_maker_or_rating(
    code, arrangement, outside_mm
):
    answer = lookup(code)
    spec, figures = answer.spec, answer.figures
    assert (spec.maker, spec.contact_angle_deg, spec.arrangement) == (None, 15, arrangement)
    assert (figures.outside_diameter_mm, figures.dynamic_load_kn) == (outside_mm, None)


@pytest.mark.parametrize("code", ["7014CDBB", "7014CDBD"])
def test_a_larger_set_is_not_taken_for_a_pair(code):
    spec = read(code)
    assert (spec.designation, spec.arrangement, spec.unrecognised) == (code, None, [code[-3:]])


@pytest.mark.parametrize("code", ["7014 CD", "7014CDDBA/P4A", "7014 CDTNHA/P4A", "7014CDTBTA/P4A"])
def test_skfs_own_design_is_still_skfs(code):
    spec = read(code)
    assert (spec.maker, spec.design, spec.unrecognised) == ("SKF", "D", [])
