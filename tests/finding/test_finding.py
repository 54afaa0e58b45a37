import random

import pytest

from borecode.finding import spans
from borecode.finding.choosing import Found, find_code
from borecode.finding.sizes import size_note


def designation(text):
    found = find_code(text)
    return found and found.spec.designation.replace(" ", "")


def cases(table):
    rows = (line.rsplit("=>", 1) for line in table.strip().splitlines())
    return [(text.strip(), meant.replace(" ", "")) for text, meant in rows]


IN_DESCRIPTIONS = """
    Cuscinetto SNFA EX 45 7CE1 DUL (coppia)          => EX 45 7CE1 DUL
    ROLAMENTO 6309 ZZ C3 45X100X25 MM                => 6309-2Z/C3
    ROLAMENTO DE PRECISÃO-7012 CD/P4ADBA SKF         => 7012 CD/P4ADBA
    Rillenkugellager Nr.6207                         => 6207
    Wälzlager 6207 NR für Pumpe                      => 6207 NR
    Lager 6207 Nr. 15                                => 6207
    BRG-SKF-7010-CD-P4A                              => 7010 CD/P4A
    BEARING,BALL,6207,ZZ,C3                          => 6207-2Z/C3
    bearing 6207 (2rs1)                              => 6207-2RS1
    Kugellager 6207 2 RS1 C 3                        => 6207-2RS1/C3
    BSQU 230 TDT 1200 unit                           => BSQU 230 TDT 1200
    6207 SKF 2RS1                                    => 6207-2RS1
    Rolamento 6309 45x100x25 ZZ                      => 6309-2Z
    Rolamento6207ZZ                                  => 6207-2Z
    6207ZZSKF                                        => 6207-2Z
    Fan side 6207-2Z                                 => 6207-2Z
    The pump's 6207 bearing                          => 6207
    LOZYSKO 6207                                     => 6207
    Bilyalı rulman 6207                              => 6207
    Підшипник 6207 2RS1/С3                           => 6207-2RS1/C3
    深沟球轴承6207两个                                 => 6207
    ベアリング６２０７ＺＺ                               => 6207-2Z
    베어링6207                                        => 6207
    SKF 22218 E spherical roller bearing             => 22218 E
    ROLLER BEARING 22218 E CONVEYOR                  => 22218 E
    Bearing 7208 BEGAP spare                         => 7208 BEGAP
    Needle bearing HK 1010 for gearbox               => HK 1010
    Cuscinetto ED 25 7CE1                            => ED 25 7CE1
    Cuscinetto VEX 60/NS 9 CE1 TD 30 mandrino        => VEX 60 /NS 9CE1 TD30daN
    4310 Bearing 6207                                => 6207
    100234 Bearing 6207                              => 6207
    Ball screw SN 25x5 R 300/400 G7 L - HA + K WPR, X axis => SN 25x5 R 300/400 G7 L - HA + K WPR
    Vite PN 25 x 5 R asse Z                          => PN 25x5 R
    Support unit FLBU 20 for the lathe               => FLBU 20
    Ghiera B 50                                      => B 50
    SNR B 50                                         => B 50
    Lock nut TB 20/1,5                               => TB 20/1,5
"""
WORDS_THAT_ARE_NO_SUFFIXES = """
    ROLAMENTO 6207 E RETENTOR                        => 6207
    ROLAMENTO 3207 A GRANEL                          => 3207
    ROLAMENTO 6207 DE ESFERAS                        => 6207
    ROLAMENTO 6207 ZZ P/ MOTOR                       => 6207-2Z
    ROLAMENTO 6207 ZZ P/MOTOR                        => 6207-2Z
    Cuscinetto 7010 CD/P4ADB a sfere                 => 7010 CD/P4ADB
    Cuscinetto EX 45 7CE1 DU l'albero                => EX 45 7CE1 DU
    Roulement 6207 N° 3                              => 6207
    Bearing 7010 CD/P4A L=16                         => 7010 CD/P4A
    Bearing 6207 2 M                                 => 6207
    Bearing 6207 12                                  => 6207
    BEARING 6207 MOTOR                               => 6207
    Подшипник 7207 в сборе                           => 7207
    EX 45 7CE1 DD 2 PCS                              => EX 45 7CE1 DD
    EX 45 7CE1 DD 2 EA                               => EX 45 7CE1 DD
    EX 45 7CE1 DD 2EA                                => EX 45 7CE1 DD
    EX 45 7CE1 DD 4шт.                               => EX 45 7CE1 DD
    EX 45 7CE1 DD - 4                                => EX 45 7CE1 DD
    EX 45 7CE1 DD (4)                                => EX 45 7CE1 DD
    EX 45 7CE1 DD x2                                 => EX 45 7CE1 DD
    EX 45 7CE1 DD 2x                                 => EX 45 7CE1 DD
    SKF 32007 x 2                                    => 32007
    SKF 32007 X 2 PCS                                => 32007 X
    7010 CDGA/P4A×2                                  => 7010 CDGA/P4A
    2x6207-2Z                                        => 6207-2Z
"""
GOST_NUMBERS = """
    46110 4-Е (7010 ACD/P4A) *SKF                    => 7010 ACD/P4A
    7306 (30306) A                                   => 30306
    30306 (7306)                                     => 30306
    Подшипник 2207 (N207)                            => N 207
    207 (6207)                                       => 6207
    180207 (6207 2RS) *СХ                            => 6207-2RS
    6207 2RS (180207)                                => 6207-2RS
"""


@pytest.mark.parametrize(
    ("text", "meant"),
    [*cases(IN_DESCRIPTIONS), *cases(WORDS_THAT_ARE_NO_SUFFIXES), *cases(GOST_NUMBERS)],
)
def test_finds_the_code_that_is_meant(text, meant):
    assert designation(text) == meant


@pytest.mark.parametrize(
    "text",
    [
        *("", "Bearing", "Cable 7014 grey", "Belt 6300 M", "Motor 1200 N", "Cable 6205 m"),
        *("Battery 2200 mA", "Motor 230/400 V", "SKF belt 6300", "Ремень С(В) 2205", "皮带6300"),
        *("Bearing order no. 6205", "Bearing PO-6205", "Bearings since 2205", "Order 45 (6205)"),
        *("Bearing for 1200 rpm", "Bearing 1200mm", "Bearing 15x28x7", "12/03/2205", "13x1200"),
        *("B 50", "V-belt B 50", "Bearing B 50", "Hardness HB 50", "Seal SD 12x18x3"),
        *("SKF VKM 32012", "Rodamiento VKDS 6234 A", "SKF SNL 22210", "Lagergehäuse 6308"),
    ],
)
def test_finds_nothing_where_no_code_is_meant(text):
    assert find_code(text) is None


@pytest.mark.parametrize(
    ("text", "unknown"),
    [
        ("Bearing 6207 QQU for the pump", "QQU"),
        ("bearing 6207 qqu", "QQU"),
        ("Bearing 6207, QQU", "QQU"),
        ("Lager 22218 E7 Förderband", "E7"),
        ("Bearing 6207-2Z VP304 2 PCS", "VP304"),
        ("Bearing 6207-SPECIAL", "SPECIAL"),
    ],
)
def test_keeps_unknown_suffixes(text, unknown):
    assert find_code(text).spec.unrecognised == [unknown]


@pytest.mark.parametrize("text", ["Bearing 6207 DDU for the pump", "bearing 6207 llu", "6207, DDU"])
def test_keeps_a_makers_own_seals(text):
    spec = find_code(text).spec
    assert (spec.sealed, spec.unrecognised) == (True, [])


@pytest.mark.parametrize(
    ("text", "maker"),
    [
        ("FAG deep groove ball bearing 6207", "FAG"),
        ("Bearing 6207 for the fan, made by NSK", "NSK"),
        ("FAG bearing 6207, SKF equivalent", "FAG"),
        ("Rolamento 6207 2RS1 - SKF/ 6207 DDU - NSK", "SKF"),
        ("Rolamento 6207 DDU - NSK/ 6207 2RS1 - SKF", "NSK"),
        ("NSK 6207 DDU / SKF 6207-2RS1", "NSK"),
        ("6207-2RS1 SKF or FAG", "SKF"),
        ("Roulement NTN-SNR 6207", "SNR"),
        ("Bearing 6207 made in CHINA", None),
    ],
)
def test_a_makers_name_goes_with_its_code(text, maker):
    spec = find_code(text).spec
    assert (spec.maker, spec.bore_mm) == (maker, 35)


@pytest.mark.parametrize(
    ("text", "alone", "bare"),
    [
        (" 6207 ", True, True),
        ("6207 (35x72x17)", False, True),
        ("6207 *SKF", True, False),
        ("6207-2Z", True, False),
        ("Bearing 6207", False, False),
    ],
)
def test_says_whether_the_code_is_alone_or_bare(text, alone, bare):
    found = find_code(text)
    assert (found.alone, found.bare) == (alone, bare)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Bearing 6207-2Z / 6208-2Z", "also names 6208-2Z"),
        ("Bearing 6207 and 6208", "also names 6208"),
        ("Housing for bearing 6308", '"Housing"'),
        ("Bearing 6308 with housing", '"housing"'),
        ("6308 bearing puller", '"puller"'),
        ("Rolamento 6207 esteira C3", "C3 is not read"),
        ("ROLAMENTO 22218 E BUCHA", "E is not read"),
        ("SS 6207-2Z", "SS is not read"),
        ("6207 SKF/FAG", "several makers"),
    ],
)
def test_notes_what_it_had_to_choose(text, words):
    assert words in find_code(text).notes[-1]


@pytest.mark.parametrize("text", ["6908-2Z (61908)", "7306 (30306)", "207 (6207) SKF"])
def test_a_plain_case_has_no_notes(text):
    assert find_code(text).notes == ()


FIGURES_6309 = {"bore_mm": 45.0, "outside_diameter_mm": 100.0, "width_mm": 25.0}


@pytest.mark.parametrize(
    "text", ["6309", "45X100X25 MM", "100*45*25", "45,0 x 100 x 50", '1.77x3.94x0.98"', "45x100"]
)
def test_a_size_that_agrees_gets_no_note(text):
    assert size_note(text, FIGURES_6309) is None


@pytest.mark.parametrize("text", ["45X85X19 MM", "5*13*4", "45х100х25,5", "45mm × 100mm × 36mm"])
def test_a_size_that_contradicts_gets_a_note(text):
    assert size_note(text, FIGURES_6309).endswith("stands for 45 x 100 x 25 mm.")


def test_a_rounded_or_unknown_figure_is_no_contradiction():
    tapered = {"bore_mm": 25, "outside_diameter_mm": 52, "width_mm": 16.25}
    assert size_note("25x52x16,3", tapered) is None
    assert size_note("25x52x15", {"bore_mm": 25, "width_mm": None}) is None
    assert size_note("30x62x16", {"bore_mm": 25}) is not None


PIECES = [
    *("6205", "7014", "22220", "608", "45", "EX", "SN", "NU", "CD", "P4A", "7CE1", "DD", "ZZ"),
    *("SKF", "FAG", "SNR", "mm", "pcs", "bearing", "nut", "belt", "轴承", "подшипник"),
    *"02BExXßİﬃ²٣½\u0301\ud800\x00",
    *"()/-.,*+×'\n",
    *[" "] * 15,
]


def test_any_text_gives_none_or_a_code():
    chance = random.Random(4)
    texts = ["".join(chance.choices(PIECES, k=chance.randint(1, 14))) for _ in range(2000)]
    assert {type(find_code(text)) for text in texts} == {Found, type(None)}
    assert {type(size_note(text, FIGURES_6309)) for text in [*texts, "1x2x3"]} == {str, type(None)}


def test_a_long_text_takes_few_readings():
    spans._read_cached.cache_clear()
    assert find_code(" ".join(f"Q{number}" for number in range(6000))) is None
    assert spans._read_cached.cache_info().misses < 1500
    assert designation("word " * 6000 + "bearing 6207") == "6207"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("EX 50 7CE1 DDM ceramic balls sealed", "ceramic sealed"),
        ("Hybridlager 7014 CD/P4A", "Hybridlager"),
        ("Roulement inox 6012", "inox"),
        ("SKF 6012-2RS1 sealed", None),
    ],
)
def test_a_variant_that_only_the_words_name_gets_a_note(text, said):
    warnings = [note for note in find_code(text).notes if note.startswith("Check the code")]
    assert [note.split('"')[1] for note in warnings] == ([said] if said else [])
