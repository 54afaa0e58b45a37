"""What defines a part carries over, and a code to order exists. Expected codes follow the keys."""

import pytest

from borecode import convert, decode, equivalents, identify, lookup


def offers(code, maker):
    found = equivalents(code).equivalents
    return {each.designation: each.grade for each in found if each.maker == maker}


@pytest.mark.parametrize(
    ("code", "maker", "designation"),
    [
        ("NSK 6208C3P4", "skf", "6208/P43"),
        ("NTN 6206C3P5", "skf", "6206/P53"),
        ("SKF 6032-Z", "nsk", "6032 Z"),
        ("SKF NUP 2314 ECP", "ntn", "NUP2314EAT2XU"),
        ("SKF NU 210 ECP", "ntn", "NU210EAT2X"),
        ("SKF 23032 CC/C3W33", "snr", "23032EAW33C3"),
        ("SKF 22216 E/C4", "snr", "22216EAW33C4"),
        ("FAG 7310-B-TVP-UA", "skf", "7310 BECBP"),
        ("SKF 7310 BECBP", "fag", "7310-B-TVP-UA"),
        ("SKF 7310 BEGAP", "fag", "7310-B-TVP-UO"),
        ("NSK NU320EMC3", "skf", "NU 320 ECM/C3"),
        ("NTN 6205", "skf", "6205"),
        ("NSK 6206", "skf", "6206"),
        ("NSK 6205ZZCM", "ntn", "6205ZZCM"),
        ("NTN 6206LLUCM", "nsk", "6206DDUCM"),
        ("NSK 6010C4X26", "skf", "6010/C4S0"),
        ("SKF 6010/S1", "nsk", "6010X28"),
        ("HR31310J", "fag", "31310-A"),
        ("HR30306DJ", "skf", "31306"),
        ("HK2016", "skf", "HK 2016"),
        ("NK 19/16", "skf", "NK 19/16"),
    ],
)
def test_the_code_to_order_or_to_review(code, maker, designation):
    answer = convert(code, to=maker)
    assert (answer.designation or answer.alternatives[0].designation) == designation


@pytest.mark.parametrize(
    ("code", "maker", "designation", "reason"),
    [
        ("FAG 7310-B-TVP-UA", "ntn", "7310BG", "of no stated class (was universally matchable"),
        ("FAG 7310-B-TVP-UL", "skf", "7310 BEGBP", "made with this class of matching"),
        ("NSK 6210NRZ", "skf", "6210-ZNBR", "made with this bore or snap ring"),
        ("NSK 6210NRZ", "fag", "6210-Z-NR", "opposite the closure (was beside the closure)"),
        ("NSK 6205ZZCM", "skf", "6205-2Z", "clearance: Normal (was CM)"),
        ("NSK 6010X26", "ntn", "6010", "(was 150 °C)"),
        ("SKF NU 206 ECM", "fag", "NU206-E-M1", "made with this cage"),
        ("Koyo 32207JR", "skf", "32207", "could not be compared"),
        ("NSK 6309ZN", "skf", "6309-ZN", "made with this bore or snap ring"),
        ("NSK 3208B", "skf", "3208 A", "contact angle 30° (was 25°)"),
        ("FAG 3208-B-TVH", "skf", "3208 ATN9", "contact angle 30° (was 25°)"),
        ("NN3016MBKRCC1P4", "fag", "NN3016-AS-K-M-SP", "CC1"),
        ("NU 206", "skf", "NU 206 ECP", "change both rings"),
        ("22220", "skf", "22220 E", "could not be compared"),
    ],
)
def test_what_does_not_carry_over_is_for_review(code, maker, designation, reason):
    answer = convert(code, to=maker)
    assert answer.designation is None
    assert reason in {each.designation: each.note for each in answer.alternatives}[designation]


@pytest.mark.parametrize("code", ["NF 212", "6206 A", "NU 206", "22220", "SKF NF 218", "6307 A"])
def test_a_number_that_is_only_spelled_as_skfs_is_not_skfs(code):
    answer = convert(code)
    assert (answer.designation, answer.exact) == (None, False)
    assert "No table of SKF that is at hand lists this design." in answer.notes
    assert identify(code).skf_designation is None


@pytest.mark.parametrize("code", ["61901-2RSL", "SKF 6218-2RSL", "NSK 16002DDU"])
def test_seals_that_the_maker_does_not_list_in_a_size_are_not_ordered(code):
    assert convert(code).grade not in ("same", "close")


def test_seals_for_which_a_table_has_no_rows_at_all_are_still_ordered():
    assert convert("NSK 6205ZZ", to="nsk").grade == "same"


@pytest.mark.parametrize(
    "code", ["NU 307 ECJ/C3", "NU 319 ECML/C3B20", "6205", "6205-2Z/VA201", "SKF 22220 EK/C3"]
)
def test_a_listed_design_with_the_makers_suffixes_stays(code):
    answer = convert(code)
    assert (answer.designation, answer.grade) == (code.removeprefix("SKF "), "same")


def test_each_class_of_matching_has_a_key_of_its_own():
    codes = [f"FAG 7310-B-TVP{suffix}" for suffix in ("", "-UA", "-UO", "-UL")]
    assert len({identify(code).interchange_key for code in codes} - {None}) == 4
    assert identify("7310 BECBP").interchange_key == identify(codes[1]).interchange_key


@pytest.mark.parametrize(
    "codes",
    [
        ("32210 J2/Q", "HR32210J", "4T-32210", "32210-A", "FAG 32210-A", "Koyo 32210JR"),
        ("32010 X/Q", "HR32010XJ", "4T-32010X", "FAG 32010-X"),
    ],
)
def test_the_marks_of_a_standard_design_are_no_part_of_the_key(codes):
    assert {identify(code).interchange_key for code in codes} == {codes[0][:5]}


def test_a_steep_design_keeps_its_own_key():
    assert identify("HR30306DJ").interchange_key != identify("HR30306J").interchange_key


@pytest.mark.parametrize("code", ["FAG 3310-BD-XL-TVH-C3", "FAG 3206-BD-TVH"])
def test_a_double_row_bearing_keeps_its_angle(code):
    best, *_ = (each for each in equivalents(code).equivalents if each.maker == "SKF")
    assert lookup(f"SKF {best.designation}").spec.design == "A"  # 30°, as BD is.
    assert not any("contact angle" in text for text in best.differences)


@pytest.mark.parametrize("code", ["NN3016-AS-K-M-SP", "NN3020-AS-K-M-SP"])
def test_a_super_precision_cylindrical_bearing_finds_its_row_and_no_made_up_code(code):
    answer = lookup(code)
    assert answer.figures == lookup(f"FAG {code}").figures
    assert answer.status == "catalogued"
    assert offers(code, "SNR") == {}


@pytest.mark.parametrize(
    ("code", "offered"),
    [
        ("6205-2RSH/C3", {"6205EEJ30": "review"}),
        ("NU 210 ECP", {"NU210EG15": "review"}),
        ("SKF 6224", {}),  # Beyond the sizes in use.
        ("SKF 6222", {"6222": "review"}),
        ("SKF 6205/P5", {}),  # Its key has no class.
        ("SKF 30205", {}),
    ],
)
def test_an_unlisted_code_is_offered_only_in_the_makers_ordinary_range(code, offered):
    assert offers(code, "SNR") == offered


HIGH_SPEED = {"SKF": "E B", "SNR": "ML", "GMN": "SM KH", "NSK": "BNR BER", "FAG": "HS"}


@pytest.mark.parametrize(
    ("code", "makers"),
    [
        ("VEX 45 /NS 9CE1 DDL", "SNR GMN NSK"),
        ("70BNR10HTDBBELP4", "SKF SNR GMN"),
        ("FAG HS7010-C-T-P4S-UL", "SKF SNR GMN NSK"),
    ],
)
def test_a_high_speed_design_is_replaced_first_by_its_like(code, makers):
    for maker in makers.split():
        best = next(iter(offers(code, maker)))
        assert decode(f"{maker} {best}").spec.design in HIGH_SPEED[maker].split(), best


@pytest.mark.parametrize("code", ["EX 45 7CE1 DDL", "7014 CD/P4ADBA"])
def test_a_high_capacity_design_is_replaced_first_by_its_like(code):
    for maker in ("SNR", "GMN", "NSK", "FAG"):
        best = next(iter(offers(code, maker)))
        assert decode(f"{maker} {best}").spec.design not in HIGH_SPEED[maker].split(), best


@pytest.mark.parametrize("size", ["VEX 45", "VEB 60"])
def test_a_hybrids_least_speed_is_a_figure_and_is_compared(size):
    steel, hybrid = (lookup(f"{size} {balls} 9CE1 DDL") for balls in ("", "/NS"))
    # SNFA gives 15 to 30 % for ceramic balls.
    assert hybrid.set.speed_oil_rpm == pytest.approx(1.15 * steel.set.speed_oil_rpm, abs=1)
    rivals = [each for each in hybrid.equivalents if each.maker == "SNR"]
    assert all(any("oil speed" in text and "%" in text for text in e.differences) for e in rivals)
    assert rivals


@pytest.mark.parametrize(
    ("code", "designation"),
    [("NU 1038", "NU 1038 ML"), ("SKF 7205 BE", "7205 BEP"), ("SKF 6303-2RS/C3", "6303-2RSH/C3")],
)
def test_a_code_that_the_maker_would_not_take_as_it_is_gets_the_makers_own(code, designation):
    answer = convert(code)
    assert (answer.designation, answer.grade) == (designation, "close")
