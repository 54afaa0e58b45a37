"""Expected figures are read off SKF's general catalogue, SNFA's of 1997, and ISO 15."""

import pytest

from borecode import lookup, search
from borecode.database.figures import BearingFigures
from borecode.resources import SEEDS, read_seed


def size(code):
    figures = lookup(code).figures
    return figures and (figures.bore_mm, figures.outside_diameter_mm, figures.width_mm)


@pytest.mark.parametrize(
    ("source", "count"), [("skf-general", 65), ("skf-12896", 1), ("snfa-1997", 200)]
)
def test_every_row_looks_up_with_its_figures(source, count):
    rows = read_seed(SEEDS / source / "bearing.csv")
    assert len(rows) == count
    for row in rows:
        expected = {name: float(row[name]) for name in BearingFigures.model_fields if row.get(name)}
        assert expected.items() <= lookup(row["designation"]).figures.model_dump().items()


def test_every_standard_size_is_found_by_its_number():
    for row in read_seed(SEEDS / "standard-sizes" / "standard_size.csv"):
        code = "NU " * (row["kind"] == "cylindrical") + row["series"] + row["bore_code"]
        expected = (row["bore_mm"], row["outside_diameter_mm"], row["width_mm"])
        assert size(code) == tuple(map(float, expected)), code


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("6202/16-2RSH", (16, 35, 11)),
        ("QJ 211 MA", (55, 100, 21)),
        ("BSA 305 CGA", (25, 62, 17)),
        ("719/8 CE/P4A", (8, 19, 6)),
        ("BS 20/47 7P62 UM", (20, 47, 15)),
        ("BS 45/100 7P62 UM", (45, 100, None)),
        ("B7012-C-T-P4S-UL", (60, 95, 18)),
        *(
            (code, None)
            for code in [
                "618/5-2Z",
                "6008/85",
                "LNU 207",
                "6205 X",
                "6205/VB005",
                "ED 30 9CE1",
            ]
        ),
    ],
)
def test_a_size_is_given_only_where_it_is_certain(code, expected):
    assert size(code) == expected


@pytest.mark.parametrize(
    ("code", "dynamic_load_kn", "has_speed"),
    [
        ("6012/C3", 30.7, True),
        ("6012-2RS1", 30.7, True),
        ("6012 M", 30.7, False),
        ("6012-2Z/XY12", 30.7, False),
        ("NU 310 ECP/C3", 127, True),
        ("NU 310 ECML", 127, False),
        ("6012 DDU", 29.5, False),  # NSK's own, with grease and oil speeds.
        ("FAG 6012", 29, True),
        *(
            (code, None, False)
            for code in [
                "Koyo 6012",
                "6012EE",
                "E2.6012",
                "W 6012",
                "6012/VA201",
                "NU 310",
                "22220E1",
                "22220 CC",
            ]
        ),
    ],
)
def test_a_variant_takes_only_the_figures_that_hold(code, dynamic_load_kn, has_speed):
    figures = lookup(code).figures
    assert (figures.dynamic_load_kn, bool(figures.speed_limiting_rpm)) == (
        dynamic_load_kn,
        has_speed,
    )
    assert figures.outside_diameter_mm


def test_snfa_speeds_have_their_factors_applied():
    answer = lookup("VEX 40 9CE3 TDM")  # The base speed is 45,000 rpm.
    assert answer.figures.speed_grease_rpm == pytest.approx(45_000 * 0.65 * 0.9 * 1.1, abs=1)
    assert answer.set.speed_oil_rpm == pytest.approx(26_300 * 0.9 * 1.1, abs=1)  # As printed.
    assert "1997" in answer.sources[0]
    # Ceramic balls gain 15 % at least.
    assert lookup("VEX 40 /NS 7CE1").figures.speed_oil_rpm == pytest.approx(45_000 * 1.15)


def test_a_1997_rating_is_never_shown_as_skfs():
    assert lookup("VEX 40 7CE1").figures.dynamic_load_kn == 12.5
    successor = lookup("7008 CE/P4A")
    assert (successor.figures.dynamic_load_kn, successor.figures.static_load_kn) == (12.4, 7.65)


def test_search_covers_every_kind_of_part():
    def names(**filters):
        return {match.designation for match in search(**filters)}

    assert {"PN 25x5 R", "SND 25x5 R"} <= names(nominal_diameter_mm=25, lead_mm=5)
    assert "B 50" in names(kind="lock_nut", bore_mm=50)
    assert "FLBU 25" in names(kind="support_unit")
    assert "VEX 40 7CE1" in names(maker="SNFA", bore_mm=40)
    assert names(kind="tapered", bore_mm=25, outside_diameter_mm=47) >= {"32005 X"}
    assert "234408" not in names(bore_mm=40, outside_diameter_mm=68)
    assert "234408" in names(bore_mm=40, outside_diameter_mm=68, unrated=True)
    assert "6205" in names(bore_mm=25, outside_diameter_mm=52)
