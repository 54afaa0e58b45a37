"""NSK's codes. The examples and their meanings are those of its designation booklet
BD/A/RU/07.13 and its catalogues."""

import pytest

from borecode.designation import read


@pytest.mark.parametrize(
    ("code", "written", "bore_mm", "angle_deg", "hybrid", "arrangement", "preload"),
    [
        ("7013 C TYN DB L P4", "7013CTYNDBLP4", 65, 15, False, "back_to_back", "L"),
        ("7214 A5 TYN DBBL P4", "7214A5TYNDBBLP4", 70, 25, False, "back_to_back_2_2", "L"),
        ("7009CSN24TRDBLP4", "7009CSN24TRDBLP4", 45, 15, True, "back_to_back", "L"),
        ("7910 C T SUL P4", "7910CTRSULP4", 50, 15, False, "universal", "L"),
        ("7008 C TYN DTD P4", "7008CTYNDTDP4", 40, 15, False, "tandem_3", None),
        ("7014ATYDBC8P4", "7014ATYNDBMP4", 70, 30, False, "back_to_back", "M"),
        ("706CTYNSUELP4 + KL12", "706CTYNSUELP4+KL12", 6, 15, False, "universal", "EL"),
        ("80BNR 10 ST SULP4", "80BNR10STSULP4", 80, 18, False, "universal", "L"),
        ("70BER19XETDBELP3", "70BER19XETDBELP3", 70, 25, True, "back_to_back", "EL"),
        ("30TAC62BDBC10PN7A", "30TAC62BDBC10PN7A", 30, 60, False, "back_to_back", "C10"),
        ("45 TAC 03 A T85 SU M PN5D", "45TAC03AT85SUMPN5D", 45, 60, False, "universal", "M"),
        ("100TAC20XPN7+LC6", "100TAC20XPN7+LC6", 100, 60, False, None, "C6"),
        ("90BTR10HTYNDBELP4A", "90BTR10HTYNDBELP4A", 90, 40, True, "back_to_back", "EL"),
    ],
)
def test_precision_codes(code, written, bore_mm, angle_deg, hybrid, arrangement, preload):
    spec = read(code)
    assert (spec.maker, spec.designation, spec.bore_mm) == ("NSK", written, bore_mm)
    assert (spec.contact_angle_deg, spec.hybrid) == (angle_deg, hybrid)
    assert (spec.arrangement, spec.preload_class) == (arrangement, preload)
    assert (spec.unrecognised, spec.missing) == ([], [])
    assert read(written) == spec


@pytest.mark.parametrize(
    ("code", "written", "fields"),
    [
        ("6203 DDU C3E AS2S", "6203DDUC3EAS2S", {"seals": "two_contact", "clearance": "C3"}),
        ("6805VV", "6805VV", {"series": "618", "seals": "two_non_contact"}),
        ("6904 DDUCM", "6904DDUCM", {"series": "619", "clearance": "CM"}),
        ("HR 30205 J", "HR30205J", {"kind": "tapered", "cage": None}),
        ("22224EAE4", "22224EAE4", {"design": "EA", "lubrication": "groove_and_holes"}),
        ("NSK 608DDMC3", "608DDMC3", {"clearance": "MC3", "cage": None}),
        ("NSK 6320MC3", "6320MC3", {"clearance": "C3", "cage": "brass"}),
        ("NSK NU 210 EMC3", "NU210EMC3", {"clearance": "C3", "cage": "brass"}),
        ("NSK 7205CDB", "7205CDB", {"contact_angle_deg": 15, "arrangement": "back_to_back"}),
        ("NSK NN3020MBKRCC1P4", "NN3020MBKRCC1P4", {"bore_taper": "1:12", "bore_mm": 100}),
    ],
)
def test_everyday_codes(code, written, fields):
    spec = read(code)
    assert (spec.maker, spec.designation, spec.unrecognised) == ("NSK", written, [])
    assert spec.model_dump(include=set(fields)) == fields


@pytest.mark.parametrize(
    "code", ["7014C", "7014CDB", "7014CDBLP4", "7014CTP4SUL", "6205ZZCM", "6805ZZ", "608DDMC2E"]
)
def test_a_spelling_of_other_makers_too_does_not_name_nsk(code):
    assert read(code).maker != "NSK"


def test_a_robust_code_without_its_material_leaves_the_balls_open():
    assert read("50BNR10").hybrid is None
