"""What is not offered, and the words for what is."""

from contextlib import closing

import pytest

from borecode import DesignationError, lookup
from borecode.database.store import Store
from borecode.parts.suggestions import nearest_codes


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("6305 XQZ", "unread text"),
        ("7014 CD/P4AXY", "unread text"),
        ("6212-2Z/VA228", "special variant"),
        ("6316/C3VL0241", "special variant"),
        ("SNR 6205FT150", "special variant"),
        ("31305/DF", "set"),
        ("6208/DB", "set"),
        ("6202/16-2RSH", "special bore"),
    ],
)
def test_nothing_is_offered_that_drops_what_defines_the_part(code, reason):
    answer = lookup(code)
    assert answer.equivalents == []
    (note,) = (note for note in answer.notes if note.startswith("No equivalent"))
    assert reason in note


def offer_of_skf_or_snr(code):
    return next(each for each in lookup(code).equivalents if each.maker in ("SKF", "SNR"))


def test_a_steep_tapered_bearing_gets_only_steep_ones():
    offered = {each.designation for each in lookup("32310 B").equivalents}
    assert {"32310-B", "4T-32310C"} <= offered
    assert offered.isdisjoint({"32310", "32310-A", "4T-32310", "HR32310J"})


def test_a_sealed_spindle_bearing_gets_only_sealed_ones():
    offered = [each.designation for each in lookup("S7014 CDGC/P4A").equivalents]
    assert offered
    assert all(lookup(code).spec.sealed for code in offered)


def test_a_preload_class_of_unknown_force_goes_by_its_word():
    assert "7010CVQ16J84" in [each.designation for each in lookup("7010 CE/P4ATBTM").equivalents]


@pytest.mark.parametrize("code", ["22220 E", "SKF 22316 EK", "SNR 22220EAW33"])
def test_what_a_design_includes_is_no_difference(code):
    other = offer_of_skf_or_snr(code)
    assert not [text for text in other.differences if "groove" in text or "cage" in text]


@pytest.mark.parametrize("code", ["6205-2RSH/C3", "NU 310 ECP"])
def test_an_unrated_equivalent_says_so_once(code):
    other = offer_of_skf_or_snr(code)
    assert other.differences == ["ask the supplier whether it is made, and for its ratings"]


@pytest.mark.parametrize("code", ["NSK 6205P2", "NSK 6310ZZP2"])
def test_a_lower_precision_is_said_once(code):
    other = offer_of_skf_or_snr(code)
    assert sum("P2" in text for text in other.differences) == 1


def suggestions(text):
    with pytest.raises(DesignationError) as raised:
        lookup(text)
    return raised.value.nearest


@pytest.mark.parametrize("text", ["NF 205", "MR106", "6705", "MR128ZZ", "HTD 800-8M"])
def test_no_suggestion_is_better_than_an_absurd_one(text):
    with closing(Store(None)) as store:
        assert nearest_codes(store, text) == []


@pytest.mark.parametrize(
    ("text", "meant"),
    [("62O5", "6205"), ("XE 50 7CE1", "EX 50 7CE1"), ("SEB 71 7CE1 DDL", "SEB 70 7CE1")],
)
def test_a_slip_of_the_hand_gets_the_code_that_was_meant(text, meant):
    assert meant in suggestions(text)
