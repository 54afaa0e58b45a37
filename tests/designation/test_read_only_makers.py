"""Makers whose codes are read but not written. The codes follow the makers' own keys."""

import subprocess
import sys

import pytest

from borecode import DesignationError, convert, lookup
from borecode.designation import read
from borecode.designation.writing import WRITTEN_MAKERS


@pytest.mark.parametrize(
    ("code", "maker", "bore_mm", "angle_deg", "hybrid", "arrangement", "preload", "precision"),
    [
        ("2MM9124WI-DUM", "Timken", 120, 15, False, "universal_2", "M", 4),
        ("2MMX9122WI-DUM", "Timken", 110, 15, False, "universal_2", "M", 2),
        ("Fafnir 3MMC203WI CR SUX", "Timken", 17, 25, True, "universal", "X", 4),
        ("3MMV99101HX", "Timken", 12, 25, False, None, None, 4),
        ("107HDL", "Barden", 35, 15, False, "universal_2", "L", 4),
        ("2107HDM", "Barden", 35, 25, False, "universal_2", "M", 4),
        ("Barden 210H", "Barden", 50, 15, False, None, None, 4),
        ("XC1932HE", "Barden", 160, 25, True, None, None, 4),
        ("CZSB100C", "Barden", 10, 15, True, None, None, 4),
        ("HAR006CDB", "Koyo", 30, 15, False, "back_to_back", None, None),
        ("Koyo 72 10 C DT P 5", "Koyo", 50, 15, False, "tandem", None, 5),
        ("Koyo 7014E", "Koyo", 70, 35, False, None, None, None),
        ("7014CDBSFTP4", "Koyo", 70, 15, False, "back_to_back", "S", 4),
        ("7210CYDB/GLP4", "Nachi", 50, 15, False, "back_to_back", "GL", 4),
        ("30 TAB 06 U / GM P4", "Nachi", 30, 60, False, "universal", "GM", 4),
        ("7900CDF", None, 10, 15, False, "face_to_face", None, None),
        ("7014CDBHP4", None, 70, 15, False, "back_to_back", "H", 4),
        ("7014CDB/GLP4", None, 70, 15, False, "back_to_back", "GL", 4),
    ],
)
def test_a_spindle_code(code, maker, bore_mm, angle_deg, hybrid, arrangement, preload, precision):
    spec = read(code)
    assert (spec.maker, spec.bore_mm, spec.contact_angle_deg) == (maker, bore_mm, angle_deg)
    assert (spec.hybrid, spec.arrangement, spec.preload_class) == (hybrid, arrangement, preload)
    assert (spec.precision_class, spec.unrecognised) == (precision, [])
    assert read(f"{maker or ''} {spec.designation}").designation == spec.designation


@pytest.mark.parametrize(
    ("code", "maker", "field", "value"),
    [
        ("6205 2RU", "Koyo", "seals", "two_non_contact"),
        ("32005JRP6X", "Koyo", "precision_class", 6),
        ("Koyo 22216RZ", "Koyo", "seals", None),
        ("Koyo 7205", "Koyo", "contact_angle_deg", 30),
        ("Koyo 5205", "Koyo", "designation", "5205"),
        ("6205-2NSE", "Nachi", "seals", "two_contact"),
        ("6204ZZEC3P6", "Nachi", "clearance", "C3"),
        ("Nachi 7205BDU", "Nachi", "arrangement", "universal_2"),
        ("Timken 3206 A J 2RS C3", "Timken", "cage", "steel"),
        ("22217KEJW33C3", "Timken", "bore_taper", "1:12"),
        ("Timken 24060KYMB", "Timken", "bore_taper", "1:30"),
        ("Timken 30205M", "Timken", "cage", None),
        ("6805 ZZ CM", None, "designation", "6805ZZCM"),
    ],
)
def test_an_everyday_suffix_means_what_its_maker_means(code, maker, field, value):
    spec = read(code)
    assert (spec.maker, spec.model_dump()[field], spec.unrecognised) == (maker, value, [])


@pytest.mark.parametrize(
    ("code", "size_mm"),
    [
        ("2MM9107WI-DUM", (62, 14)),
        ("1908HC", (62, 12)),
        ("HAR014C", (110, 20)),
        ("7914C", (100, 16)),
    ],
)
def test_the_standard_size_is_given(code, size_mm):
    figures = lookup(code).figures
    assert (figures.outside_diameter_mm, figures.width_mm) == size_mm


@pytest.mark.parametrize("text", ["120H", "120HE", "2MM", "10 TAB 05"])
def test_a_chain_or_a_measure_is_no_code(text):
    with pytest.raises(DesignationError):
        read(text)


@pytest.mark.parametrize(
    ("code", "fag_code"),
    [("7014CDBHP4", "B7014-C-T-P4S-DBH"), ("3MM9114WI-DUM", "B7014-E-T-P4S-DUM")],
)
def test_a_replacement_keeps_the_word_of_the_preload(code, fag_code):
    assert fag_code in [each.designation for each in convert(code, to="FAG").alternatives]


def test_they_are_not_written():
    assert not {"Timken", "Barden", "Koyo", "Nachi"} & set(WRITTEN_MAKERS)


def test_a_note_tells_what_was_rewritten():
    assert "The code is rewritten: 68 as 618 and ZZ as 2Z." in lookup("6805ZZ").notes
    assert not any("rewritten" in note for note in lookup("6205 2RS C3").notes)


@pytest.mark.parametrize(
    ("code", "system"),
    [("6205-2RSH", "skf_general"), ("6205DDUC3", "nsk_general"), ("6205-C-2HRS", "fag_general")],
)
def test_a_code_loads_only_the_grammar_that_knows_it(code, system):
    script = (
        "from borecode.designation import read; from borecode.designation.systems import SYSTEMS;"
        f"read('{code}'); print(*(n for n, s in SYSTEMS.items() if 'parser' in vars(s)))"
    )
    for _ in ("fills the cache", "uses it"):
        run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.split() == [system]
