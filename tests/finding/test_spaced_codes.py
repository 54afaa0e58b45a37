"""Codes whose dashes were typed as spaces, so that a piece looks like a word or a formula."""

import pytest

from borecode.finding import spans
from borecode.finding.choosing import find_code


@pytest.mark.parametrize(
    ("text", "designation"),
    [
        ("Cuscinetto B71907 E T P4S UL FAG", "B71907-E-T-P4S-UL"),
        ("Bearing NSK 6205 DDUCM NS7S", "6205DDUCMNS7S"),
        ("Bearing NSK NU 2311 ET C3", "NU2311ETC3"),
        ("Bearing SKF BS2 2212-2RS/VT143", "BS2-2212-2RS/VT143"),
        ("Bearing SKF BS2 2212 2RS VT143", "BS2-2212-2RS/VT143"),
        ("Bearing E 200 105 7CE3 SNFA", "E 200/105 7CE3"),
        ("Bearing NSK 62302ZZNRCM", "62302ZZNRCM"),
        ("LAGER 6302-2Z ART.-NR. 12345", "6302-2Z"),
        ("LAGER 6302-2Z MAT.NR. 12345", "6302-2Z"),
        ("LAGER 6302 DDU-NR", "6302DDUNR"),
        ("Roulement NSK NU 2311 et joint", "NU2311"),
        ("ROULEMENT NSK NU 2311 ET JOINT", "NU2311"),
        ("ROULEMENT 6205 ET 6206-2Z", "6205"),
        ("Bearing 6205 for Na2S pump", "6205"),
    ],
)
def test_no_piece_of_a_code_is_lost_and_no_word_gained(text, designation):
    assert find_code(text).spec.designation == designation


@pytest.mark.parametrize(
    ("text", "has_note"), [("Bearing YAT 204 012", True), ("Bearing UC 205 16 pcs", False)]
)
def test_a_number_that_may_be_an_inch_bore_gets_a_note(text, has_note):
    assert bool(find_code(text).notes) == has_note


@pytest.mark.parametrize("text", ["Bearing 6210J30 SNR", "bearing 6424zzcm", "NSK 61888C4"])
def test_a_plain_description_takes_one_reading(text):
    spans._read_cached.cache_clear()
    assert find_code(text)
    assert spans._read_cached.cache_info().misses == 1
