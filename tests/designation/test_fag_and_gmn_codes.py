"""Meanings are from Schaeffler's HR 1 and GMN's High precision ball bearings, 4000 0813 EN."""

import pytest

from borecode import convert
from borecode.designation import read
from borecode.designation.makers import maker_named
from borecode.designation.respelling import respell
from borecode.designation.writing import translate
from borecode.errors import DesignationError


@pytest.mark.parametrize(
    ("typed", "maker", "written"),
    [
        ("B7014C.T.P4S.UL", "FAG", "B7014-C-T-P4S-UL"),
        ("B7018ETP4STBTL", "FAG", "B7018-E-T-P4S-TBTL"),
        ("hcb7014 e 2rsd t p4s us", "FAG", "HCB7014-E-2RSD-T-P4S-UH"),
        ("A7013C.TPA.P4UM", "FAG", "A7013-C-TPA-P4-UM"),
        ("HC7014-EDLR-T-P4S-UL", "FAG", "HC7014-EDLR-T-P4S-UL"),
        ("7014CTP4SUL", "FAG", "7014-C-T-P4S-UL"),
        ("6205.2RSR.C3", "FAG", "6205-2RSR-C3"),
        ("6305.2ZR.C3", "FAG", "6305-2ZR-C3"),
        ("FAG 6205C2Z", "FAG", "6205-C-2Z"),
        ("22326E1AK.M.C3", "FAG", "22326-E1A-K-M-C3"),
        ("3307BDTVH", "FAG", "3307-BD-TVH"),
        ("30/5-B-2Z-TVH", "FAG", "30/5-B-2Z-TVH"),
        ("3805-B-2RSR", None, "3805-B-2RSR"),
        ("HYS6014CTAP4DUL", "GMN", "HY S 6014 C TA P4 DUL"),
        ("HYSMA6008CTAP4RDUL-L252", "GMN", "HY SMA 6008 C TA P4 R DUL - L252"),
        ("S619/5CTA", "GMN", "S 619/5 C TA"),
        ("KH60052RZ18°TXMA7RiUM", "GMN", "KH 6005 2RZ 18° TXM A7 Ri UM"),
    ],
)
def test_old_and_closed_up_spellings_are_written_as_the_maker_does(typed, maker, written):
    spec = read(typed)
    assert (spec.maker, spec.designation, spec.unrecognised) == (maker, written, [])


@pytest.mark.parametrize(
    ("code", "fields"),
    [
        ("HSS7012-C-T-P4S-DBL", {"bore_mm": 60, "sealed": True, "arrangement": "back_to_back"}),
        ("XCB71914-E-T-P4S", {"hybrid": True, "ring_steel": "nitrogen", "contact_angle_deg": 25}),
        ("B7014-C-T-P4S-QBCM", {"bearing_count": 4, "preload_class": "M", "missing": []}),
        ("7014CTP4SUL", {"design": None, "hybrid": None}),
        ("S 6005 E TXM P2 TUS", {"cage": "peek", "bearing_count": 3, "preload_class": "S"}),
        ("7205-B-TVP", {"contact_angle_deg": 40, "cage": "polyamide"}),
        ("3205-B-TVH", {"contact_angle_deg": 25}),
        ("S6005.2RSR", {"kind": "deep_groove", "ring_steel": "stainless"}),
        ("FAG 31310-A-N11CA-A40-70", {"bore_mm": 50, "unrecognised": ["A40-70"]}),
        ("GMN 6205-2Z", {"kind": "deep_groove", "maker": "GMN"}),
    ],
)
def test_a_letter_means_what_its_maker_means(code, fields):
    assert read(code).model_dump(include=set(fields)) == fields


@pytest.mark.parametrize(
    ("number", "angle_deg"),
    [
        *[("S 61924", 15), ("KH 6000", 17), ("KH 61914", 17), ("SM 6014", 15), ("SM 6015", 17)],
        *[("SM 61906", 15), ("SM 61907", 17), ("SM 61911", 17), ("HY SM 61912", 19)],
    ],
)
def test_gmn_c_depends_on_design_and_size(number, angle_deg):
    assert read(f"{number} C TA").contact_angle_deg == angle_deg


def test_a_written_gmn_code_tells_its_own_angle():
    spec = translate(read("71914 CD/P4A"), maker_named("GMN"), design="SM")
    assert (spec.designation, spec.contact_angle_deg) == ("SM 61914 C TA P4", 19)


def test_series_718_is_written_with_its_own_cage_and_class():
    spec = translate(read("71814 CD/P4"), maker_named("FAG"), design="B")
    assert spec.designation == "B71814-C-TPA-P4"


@pytest.mark.parametrize(
    ("code", "written"),
    [
        ("6205-2RSH/C3", "6205-2RSR-C3"),
        ("NU 310 ECP", "NU310-E-TVP2"),
        ("2205 E-2RS1KTN9/C3", "2205-K-2RS-TVH-C3"),
        ("6002-2RZ", "6002-C-2BRS"),
    ],
)
def test_everyday_codes_are_respelled_as_fag_does(code, written):
    assert respell(read(code), maker_named("FAG")).designation == written


@pytest.mark.parametrize(
    "code", ["6205-2Z", "S6005", "S6005-C", "32912XA", "B7014CTA P4UL", "3000"]
)
def test_what_others_write_too_is_not_given_to_fag_or_gmn(code):
    try:
        maker = read(code).maker
    except DesignationError:
        maker = None
    assert maker not in ("FAG", "GMN")


def test_a_set_that_gmns_key_does_not_show_is_offered_with_a_warning():
    answer = convert("7014 CD/P4ADBA", to="GMN")
    assert answer.designation is None
    assert answer.alternatives[0].designation == "S 6014 C TA P4 DBL"
    assert "Confirm" in answer.alternatives[0].note
