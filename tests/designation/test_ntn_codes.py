"""NTN's and SNR's codes. Meanings and ratings are from NTN's Ball and Roller Bearings 2203/E,
its ULTAGE leaflet and SNR's Premier catalogue."""

import pytest

import borecode
from borecode.designation import read
from borecode.designation.makers import maker_named
from borecode.designation.respelling import respell


@pytest.mark.parametrize(
    ("code", "bore_mm", "angle_deg", "hybrid", "arrangement", "preload", "precision"),
    [
        ("7014UCG/GNP42", 70, 15, False, "universal", "GN", "P42"),
        ("7906UADG/GLP42", 30, 25, False, "universal", "GL", "P42"),
        ("5S-7020UADG/GLP4", 100, 25, True, "universal", "GL", "P4"),
        ("7014UDB/GMP4", 70, 30, False, "back_to_back", "GM", "P4"),
        ("7009CT1G/GLP4", 45, 15, False, "universal", "GL", "P4"),
        ("7210CGD2/GNP4", 50, 15, False, "universal_2", "GN", "P4"),
        ("HSB910C", 50, 15, False, None, None, None),
        ("5S-BNT204", 20, 15, True, None, None, None),
        ("2LA-BNS014CLLB", 70, 15, False, None, None, None),
    ],
)
def test_spindle_codes(code, bore_mm, angle_deg, hybrid, arrangement, preload, precision):
    for typed in (code, code.lower().replace("/", " ").replace("-", " "), f"NTN {code}"):
        spec = read(typed)
        assert (spec.maker, spec.designation, spec.unrecognised) == ("NTN", code, [])
        assert (spec.bore_mm, spec.contact_angle_deg, spec.hybrid) == (bore_mm, angle_deg, hybrid)
        assert (spec.arrangement, spec.preload_class) == (arrangement, preload)
        assert spec.precision == precision


@pytest.mark.parametrize(
    ("code", "bore_mm", "seals", "cage", "clearance"),
    [
        ("6002LLUC3/5K", 15, "two_contact", None, "C3"),
        ("6805LLB/2AS", 25, "two_non_contact", None, None),
        ("6207ZZNRC3/2AS", 35, "two_shields", None, "C3"),
        ("4T-33013", 65, None, None, None),
        ("NUP2212EG1C3U", 60, None, "brass", "C3"),
        ("N313ET2XC3", 65, None, "polyamide", "C3"),
        ("24128EMK30D1", 140, None, "brass", None),
    ],
)
def test_everyday_codes(code, bore_mm, seals, cage, clearance):
    spec = read(code)
    assert (spec.maker, spec.designation, spec.unrecognised) == ("NTN", code, [])
    assert (spec.bore_mm, spec.seals, spec.cage, spec.clearance) == (
        bore_mm,
        seals,
        cage,
        clearance,
    )


@pytest.mark.parametrize("code", ["7014C", "7014CDB/GLP4", "6205ZZCM", "22205EAW33", "22205EMW33"])
def test_a_shared_spelling_is_ntns_only_by_name(code):
    assert read(code).maker is None
    assert (read(f"NTN {code}").maker, read(f"NTN {code}").unrecognised) == ("NTN", [])


def test_no_letter_is_30_degrees_unless_text_is_unread():
    assert read("NTN 7910").contact_angle_deg == 30
    assert read("NTN 7210Q9").contact_angle_deg is None


def test_a_special_preload_is_not_taken_for_a_universal_bearing():
    spec = read("7014UCDB/G12P4")
    assert (spec.arrangement, spec.unrecognised) == ("back_to_back", ["G12"])


@pytest.mark.parametrize(
    ("code", "written"),
    [
        ("6205-2RSH/C3", "6205LLUC3"),
        ("61905-2RZ", "6905LLB"),
        ("22220 EK", "22220EAKD1"),
        ("22205 E", "22205EAW33"),
    ],
)
def test_written_in_ntns_words(code, written):
    assert respell(read(code), maker_named("NTN")).designation == written


@pytest.mark.parametrize(
    ("code", "maker", "dynamic_kn"),
    [
        ("22220.EMW33", "SNR", 449),
        ("22308.EF800", "SNR", 161),
        ("21305.V", "SNR", 48.5),
        ("NTN W688AZZ", "NTN", 1.78),
        ("NTN WBC4-8ZZ", "NTN", 0.44),
        ("4T-32205R", "NTN", 42),
        ("4T-32205", "NTN", 46.5),
    ],
)
def test_a_code_finds_its_makers_rating(code, maker, dynamic_kn):
    found = borecode.lookup(code)
    assert (found.spec.maker, found.figures.dynamic_load_kn) == (maker, dynamic_kn)


def test_a_tapered_number_names_the_listed_bearing_with_its_prefix():
    assert borecode.lookup("NTN 33013").candidates == ["4T-33013"]


def test_a_widened_miniature_has_its_own_width():
    assert borecode.lookup("NTN W693ZZ").figures.width_mm == 4  # The open 693 is 3 mm wide.
