"""One text in, one row out. Sizes are those of ISO 15, ISO 104, ISO 355 and the makers' tables."""

import pytest

from borecode.database.store import Store
from borecode.finding.choosing import find_code
from borecode.finding.context import context_of
from borecode.stock.identifying import Identifier
from other_goods import other_goods


@pytest.fixture(scope="module")
def row():
    store = Store()
    identifier = Identifier(store)

    def identify(text, beside=""):
        identity = identifier.identify(text, context=context_of(beside))
        return dict(zip(identifier.headings, identity.cells, strict=True))

    yield identify
    store.close()


def size(cells):
    lengths = (cells[name] for name in ("bore_mm", "outside_diameter_mm", "width_mm"))
    return "x".join(f"{length:g}" for length in lengths if length)


def table(text):
    return [tuple(map(str.strip, line.split("|"))) for line in text.strip().splitlines()]


BORES = """
    UCFL 208 | 40
    Lager UCP 211-32 NTN | 50.8
    FYJ 45 TF SKF | 45
    SYJ 60 TF | 60
    Cuscinetto GRAE 40 NPPB INA | 40
    RAE25-NPP-B | 25
    YAR 206-2F | 30
"""
SIZES = """
    HK 1612 | 16x22x12
    NK 22/16 | 22x30x16
    NN 3016 KTN/SP | 80x125x34
    29420 E | 100x210x67
    4209 ATN9 | 45x85x23
    81112 TN | 60x85x17
    BTM 90 A/P4CDBB | 90x140x45
    BTM110B/HCP4CDBA | 110x170x54
    3307-BD-TVH | 35x80x34.9
    4207BB.TVH | 35x72x23
    4306-BB-TVH | 30x72x27
    Bearing 625 2RSR FAG | 5x16x5
    Bearing 5206 ZZ SNR | 30x62x23.8
    211-ZNR | 55x100x21
    Bearing 309 TN9 C3 | 45x100x25
    694 ZZ NSK | 4x11x4
    Bearing 686 2RS | 6x13x5
    MR85ZZ | 5x8x2.5
"""
CODES = """
    7206 (30206) *KG | 30206
    8112 (51112) *KG | 51112
    1309 *8 | 1309
    6204 *MM | 6204
    6204 *QX | 6204
    6204 *2RS | 6204-2RS
    Bearing 6305-Z/C3-4ea | 6305-Z/C3
    Bearing 6206-2Z-10pcs | 6206-2Z
    Bearing 6307ZZ / 210-PK-004-01/02 | 6307-2Z
    Bearing 6308 C3 P-101A | 6308/C3
    Bearing 6209zzx45x85 | 6209-2Z
    Bearing 6205-2RSX25X52 | 6205-2RS
    Bearing 6205 for motor 230/400 V | 6205
    Valve actuator 6205-2RS | 6205-2RS
    Bearing 884213 | 884213
    305803 C-2Z | 305803 C-2Z
    Bearing NU 2211 ECP for pump | NU 2211 ECP
    Подшипник HK 1512 | HK 1512
    Bearing N 2308 | N 2308
    5S- 7014U | 5S-7014U
    NU 18/1320 | NU 18/1320
    B719/500-C-T-P4S | B719/500-C-T-P4S
"""
TWO_CODES = """
    Pump bearing set 7311BDB/6213C3 | 55x120x29 | 6213/C3
    Bearings 6312C3/7312BDBC3 | 60x130x31 | 7312 B
    NU-228-C3+6228-C3 | 140x250x42 | 6228/C3
    6205/6206 | 25x52x15 | 6206
    6309 ZZ/NU309 | 45x100x25 | NU 309
    6202; 6202-2RS; 6202-ZZ | 15x35x11 | 6202-2RS
    Bearing 6204 or 6304-2Z | 20x47x14 | 6304-2Z
"""
NO_BEARINGS = [
    *("884213", "2507719", "0041276", "L12-345", "M88-048", "Relay 750104", "SKF 412377"),
    *("Sodium sulphate Na2SO4 1 kg", "Soda ash (Na2CO3) 25 kg", "NA2S2O3", "Na3PO4"),
    *("Carbon granules GAC1240W", "GAC 1240", "HN 14", "HN 7", "FYJ 509"),
    *("Fan rewind and bearings 2.2 kW 240/400V", "Bearings for motor 230/400 V"),
    *('Valve bearing ring 6" 200 class', 'Bearing plate 6" 300 LB'),
    *("Rubber buffer D=62/30 x 20 mm", "Bearing cover d=62/22"),
    *("Circuit breaker 3P 16A 6000 C3", "MCB 32A 6000 C3", "LED batten 1200cn 40W"),
    *("7000-40021-6340500", "6205-14-7", "ISO 7380 M8 ZN", "Oil seal 25x47x7", "25x37x7"),
    *("V-ring SKF 32932", "Chain ANSI 60 5 M AZ", "Bearing VKBA 3668", "Mutter ISO 7040 M6 zn"),
]


@pytest.mark.parametrize(("text", "bore"), table(BORES))
def test_a_unit_or_an_insert_has_the_bore_of_its_code(text, bore):
    assert find_code(text).spec.kind in ("housed_unit", "insert")
    assert find_code(text).spec.bore_mm == float(bore)


@pytest.mark.parametrize(("text", "expected"), table(SIZES))
def test_a_code_gets_its_size(row, text, expected):
    assert size(row(text)) == expected


@pytest.mark.parametrize(
    "text", ["6305.2ZR.C3", "6304-C-2HRS-C3", "24140E1K30.C3", "3206-BD-2Z-TVH"]
)
def test_a_fag_code_is_given_to_no_other_maker(row, text):
    assert row(text)["maker"] in ("FAG", None)
    assert row(text)["skf_designation"] is None


@pytest.mark.parametrize(("text", "code"), table(CODES))
def test_tags_counts_and_sizes_stay_out_of_a_code(row, text, code):
    assert row(text)["designation"] == code


@pytest.mark.parametrize(("text", "first", "second"), table(TWO_CODES))
def test_of_two_codes_the_first_is_enriched_and_the_second_noted(row, text, first, second):
    assert size(row(text)) == first
    assert f"also names {second}" in row(text)["notes"]


@pytest.mark.parametrize("text", ["25520/25590", "6461/6420"])
def test_a_cone_and_its_cup_are_one_bearing(text):
    assert find_code(text).spec.kind == "inch_tapered"


@pytest.mark.parametrize("text", NO_BEARINGS)
def test_other_things_are_no_bearings(row, text):
    assert row(text)["status"] == "unrecognised"


@pytest.mark.parametrize(
    ("text", "expected", "candidate"),
    [
        ("Ball bearing 25x37x7", "25x37x7", "61805"),
        ("Ball bearing 6x13x5", "6x13x5", "686"),
        ("Bearing 20x47x14 2RS", "20x47x14", "6204-2RS"),
        ("Kugellager 52 x 25 x 15 mm ZZ", "25x52x15", "6205-2Z"),
        ("Bearing 21x48x13", "21x48x13", "No bearing in the catalogue"),
    ],
)
def test_a_size_alone_gives_candidates_and_no_designation(row, text, expected, candidate):
    cells = row(text)
    assert (size(cells), cells["designation"], cells["interchange_key"]) == (expected, None, None)
    assert candidate in cells["notes"]


def test_candidates_are_of_the_kind_that_is_named(row):
    assert "NU 204" in row("Bearing 20x47x14")["notes"]
    assert "NU 204" not in row("Ball bearing 20x47x14")["notes"]


@pytest.mark.parametrize(
    ("text", "beside", "why"),
    [
        ("Tapered roller bearing 6205", "", "Tapered roller"),
        ("Rillenkugellager NU 205", "", "Rillenkugellager"),
        ("NUP213", "pillow block unit", "pillow"),
        ("Bearing 6205 30x62x16", "", "30 x 62 x 16"),
        ("6309-2Z 45x85x19", "", "45 x 85 x 19"),
    ],
)
def test_a_contradiction_gives_no_figures_and_says_why(row, text, beside, why):
    cells = row(text, beside)
    assert (cells["status"], size(cells), cells["dynamic_load_kn"]) == ("decoded", "", None)
    assert why in cells["notes"]


@pytest.mark.parametrize(
    "text", ["30205 25x52x15", "Ball bearing 1205 K tapered bore", "Pillow block bearing 22210 E"]
)
def test_what_only_seems_a_contradiction_keeps_its_figures(row, text):
    assert size(row(text))


@pytest.mark.parametrize(
    ("text", "beside", "is_found"),
    [
        *(("608", "", True), ("608", "Air hose", False), ("6000 C3", "Circuit breaker", False)),
        *(("530030", "Ball bearing", True), ("530030", "Stock", False)),
        *(("TBR40", "Tornillo cabeza redonda", False), ("TBR40", "Lock nut", True)),
        *(("6205-2RS", "Valve", True), ("Relay 6000 C3", "Bearings", False)),
    ],
)
def test_the_row_confirms_or_denies_a_code(text, beside, is_found):
    assert bool(find_code(text, context_of(beside))) == is_found


def test_other_goods_get_no_figures_and_few_are_named(row):
    rows = [row(line) for line in other_goods(1000, seed=1)]
    assert not [cell for cells in rows for cell in cells.values() if isinstance(cell, int | float)]
    assert sum(cells["status"] != "unrecognised" for cells in rows) <= 5
