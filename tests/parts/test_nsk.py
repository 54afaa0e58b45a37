"""The figures are those of NSK's Rolling Bearings, E1102e, and Super Precision Bearings, 2009."""

import pytest

from borecode import convert, lookup


@pytest.mark.parametrize(
    ("code", "grease_rpm"),
    [("NSK 7014C", 9000), ("NSK 7014CP6", 9000), ("NSK 7014CP5", 12800), ("7014CTRSULP3", 12800)],
)
def test_the_precision_class_chooses_the_table(code, grease_rpm):
    assert lookup(code).figures.speed_grease_rpm == grease_rpm


def test_a_size_that_is_only_a_spindle_bearing_takes_that_row():
    found = lookup("NSK 7944C")
    assert found.figures.dynamic_load_kn == 190
    assert any("only from class 5" in note for note in found.notes)


@pytest.mark.parametrize(
    ("code", "offered"),
    [
        ("6205-2RSH/C3", "6205DDUC3"),
        ("61805-2RS1", "6805DD"),
        ("608-2RSH", "608DD"),
        ("7014 ACD/HCP4ADT", "7014A5SN24TRDTP3"),
    ],
)
def test_offers_are_spelled_as_nsk_does(code, offered):
    assert convert(code, to="nsk").designation == offered
