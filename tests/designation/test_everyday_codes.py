import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from borecode import DesignationError
from borecode.designation import read
from borecode.designation.systems import SYSTEMS


@pytest.mark.parametrize(
    ("code", "kind", "bore_mm"),
    [
        ("2205", "self_aligning", 25),
        ("22205", "spherical", 25),
        ("3205", "angular_contact", 25),
        ("32005", "tapered", 25),
        ("623", "deep_groove", 3),
        ("6230", "deep_groove", 150),
        ("62305", "deep_groove", 25),
        ("6301", "deep_groove", 12),
        ("618/8", "deep_groove", 8),
        ("62/22", "deep_groove", 22),
        ("230/500", "spherical", 500),
        ("129", "self_aligning", 9),
        ("51104", "thrust_ball", 20),
        ("NU 222", "cylindrical", 110),
        ("NU 2220", "cylindrical", 100),
        ("QJ 303", "four_point", 17),
        ("C 2215", "carb", 75),
    ],
)
def test_length_decides_the_type(code, kind, bore_mm):
    spec = read(code)
    assert (spec.designation, spec.kind, spec.bore_mm, spec.maker) == (code, kind, bore_mm, None)


@pytest.mark.parametrize(
    "code",
    [
        "23064 CCK/HA3C084S2W33",
        "2205 E-2RS1KTN9/C3",
        "31310 J2/QCL7CDF",
        "6202/16-2RSH",
        "E2.6204-2Z",
        "W 6205-2RS1",
        "RNU 207 ECP",
        "7206 BECBP",
        "6000-ZTN9/C3LT",
        "6005-2Z/C3LHT23",
        "6213-2Z/C3HT22VT530",
        "3309 A-2Z/C3VT113",
        "22220 E/C3",
        "3205 A/C3",
        "6205EEJ30",
        "NU310EG15J40",
        "6204HVZZ",
        "S6000",
        "E 200/100 /S/NS 7CE1 UL",
        "E 207 7CE1 UL",
        "VEX 6 5CI2 T",
        "719/8 CEGA/P4A",
        "71800 CDGA/P4",
        "BS 45/100 7P62 UM",
        "BSQU 230/1 TDTM",
        "BSDU 220 DD 230",
        "BEAS 8/32 /C SQP60",
        "BEAS 008032-2Z/PE",
        "BSD 55100 CGA",
        "FBSA 206 A/QBCA",
        "BTW 35 CTN9/HCSP",
        "234407 TN9/SP",
    ],
)
def test_a_code_is_read_whole_with_or_without_its_separators(code):
    bare = code.lower().replace(" ", "").replace("-", "")
    for typed in (code, bare):
        spec = read(typed)
        assert (spec.designation, spec.unrecognised) == (code, [])


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("6205 C3 2RSH", "6205-2RSH/C3"),
        ("607 ZZ", "607-2Z"),
        ("6082Z", "608-2Z"),
        ("623 2Z", "623-2Z"),
        ("6232 Z", "6232-Z"),
        ("6205/2Z", "6205-2Z"),
        ("6905 2RS", "61905-2RS"),
        ("22220EC3", "22220 E/C3"),
        ("6305.N.R", "6305 NR"),
        ("NU.310.E.M.J30", "NU310EMJ30"),
        ("SNR 6204 2Z", "6204ZZ"),
        ("S60002RS", "S6000 2RS"),
        ("VX20-9CE1DDM", "VEX 20 9CE1 DDM"),
        ("E2 65", "E 265"),
        ("7198CEGA/P4A", "719/8 CEGA/P4A"),
        ("S71909CB/HCGA/P4A", "S71909 CBGA/HCP4A"),
        ("BSDU230/1TFTF", "BSQU 230/1 TFTF"),
    ],
)
def test_trade_spellings(typed, written):
    assert read(typed).designation == written


@pytest.mark.parametrize(
    ("code", "suffix", "words"),
    [
        ("7205 A", "A", "30°"),
        ("3205 A", "A", "filling slots"),
        ("7205 B", "B", "40°"),
        ("32313 B", "B", "steep"),
        ("7205 BECA", "CA", "universally matchable"),
        ("23064 CA", "CA", "brass cage"),
        ("6205/C3", "C3", "radial"),
        ("3205 A/C3", "C3", "axial"),
        ("6206 ETN9", "E", "stronger"),
        ("6206E", "E", "contact seal"),
    ],
)
def test_a_suffix_means_what_it_does_on_that_type(code, suffix, words):
    assert words in {each.text: each.meaning for each in read(code).segments}[suffix]


BASIC_OF = {
    "deep_groove": "6205",
    "70": "7205",
    "32": "3205",
    "angular_contact": "7305",
    "four_point": "QJ 205",
    "self_aligning": "2205",
    "cylindrical": "NU 205",
    "spherical": "22205",
    "tapered": "30205",
    "carb": "C 2205",
    "thrust_ball": "51105",
    "spherical_thrust": "29317",
    "cylindrical_thrust": "81105",
}


@pytest.mark.parametrize("system", ["skf_general", "snr_general"])
def test_every_listed_code_is_read_on_each_type_that_it_suits(system):
    maker, checked = SYSTEMS[system].maker, 0
    for position, codes in SYSTEMS[system].vocabulary.by_position.items():
        for code in codes if position not in ("series", "type") else ():
            for basic in (
                BASIC_OF[tag] for tag in code.applies_to & BASIC_OF.keys() or ["cylindrical"]
            ):
                parts = (code.text, basic) if position == "prefix" else (basic, code.text)
                spec = read(f"{maker} {' '.join(parts)}")
                assert not spec.unrecognised, spec
                assert code.text.strip("-") in spec.designation, spec
                checked += 1
    assert checked > 25


@pytest.mark.parametrize(
    ("code", "unrecognised"),
    [
        ("SKF 6205 DDU", ["DDU"]),
        ("SKF 6205-2RSR", ["2RSR"]),
        ("6202 2ZNRJEM", ["JEM"]),
        ("SKF 22220E1", ["E1"]),
        ("6205 25X52X15", ["25X52X15"]),
        ("6230 5", ["5"]),
        ("6201EEC3EMTR", ["EMTR"]),
        ("32009 X/QVK210", ["VK210"]),
        ("7006 CDTP/P4B", ["TP", "P4B"]),
        ("10R71915CVUJ84", ["10R"]),
    ],
)
def test_unknown_suffixes_are_not_split_into_known_letters(code, unrecognised):
    assert read(code).unrecognised == unrecognised


@pytest.mark.parametrize(
    ("code", "maker"),
    [
        ("6205ZZC3", None),
        ("6205-2Z", None),
        ("6205-2RSH", "SKF"),
        ("6205EE", "SNR"),
        ("6205 *NSK", "NSK"),
        ("B7012-C", "FAG"),
    ],
)
def test_the_maker_is_named_only_where_the_code_shows_it(code, maker):
    assert read(code).maker == maker


@pytest.mark.parametrize(
    ("code", "kind"),
    [
        ("HK 0810", "needle"),
        ("K 14X18X13", "needle"),
        ("YAR 213-2F", "insert"),
        ("RLS 10-2RS1", "inch_ball"),
        ("LM 48548/510/Q", "inch_tapered"),
        ("6420/Q", "inch_tapered"),
        ("T2ED 050", "tapered"),
        ("BB1-0603 AA", "special"),
        ("BS2-2205-2CS", "spherical"),
        ("305704 C-2Z", "special"),
    ],
)
def test_a_type_without_a_standard_size_is_named(code, kind):
    spec = read(code)
    assert (spec.designation, spec.kind) == (code, kind)


@pytest.mark.parametrize(
    "text",
    [
        "127SP254H",
        "108SP170H",
        "1200-8M",
        "6PK1035",
        "M12",
        "T5-455",
        "VKBA 3268",
        "220/380 V",
        "205",
    ],
)
def test_look_alikes_are_refused(text):
    with pytest.raises(DesignationError):
        read(text)


SUFFIX_CHOICES = {
    "skf_general": ["2RSH Z 2RS1", "NR N", "TN9 M", "C3 P63", "LT MT33", "VA201"],
    "snr_general": ["FT150 HV", "K", "NR N", "EE ZZ Z", "G15", "J30 C4"],
}


@pytest.mark.parametrize("system", SUFFIX_CHOICES)
@settings(max_examples=200)
@given(data=st.data())
def test_a_written_spec_reads_back_the_same(system, data):
    features = {
        "kind": "deep_groove",
        "series": data.draw(st.sampled_from(["60", "62", "63", "618", "160"])),
        "bore_mm": data.draw(st.sampled_from([10.0, 17.0, 22.0, 25.0, 110.0, 500.0])),
        "options": [
            data.draw(st.sampled_from(each.split()))
            for each in SUFFIX_CHOICES[system]
            if data.draw(st.booleans())
        ],
    }
    spec = SYSTEMS[system].write(features)
    assert spec.options == features["options"]
    spaced = " ".join(segment.text for segment in spec.segments[2:])
    basic = "".join(segment.text for segment in spec.segments[:2])
    assert read(f"{spec.maker} {basic} {spaced}".lower()) == spec
