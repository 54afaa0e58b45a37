import math
from pathlib import Path

import pytest

from extract.common import ExtractionError, Publication, read_table
from extract.skf_06971 import check_realignments_are_on_record
from extract.skf_06971.cells import read_row
from extract.skf_06971.screws import types_of

SEEDS = Path(__file__).parents[2] / "seeds" / "skf-06971"
SCREWS = {row["designation"]: row for row in read_table(SEEDS / "ball_screw.csv")}
STEEL_KG_PER_MM2_M = 7.85e-3


@pytest.fixture
def row_of(tmp_path):
    def read(line, columns):
        path = tmp_path / "text.txt"
        path.write_text(line, encoding="utf-8")
        return read_row(Publication(path), 1, columns)

    return read


def test_cells_lose_their_markup_and_footnote_marks(row_of):
    line = "4 700\t6×6,6\t1\t<b>FLRBU 4<sup>3)</sup></b>\tN/A\t\t"
    assert row_of(line, "length_mm bolt_hole_mm _ unit flats_mm") == {
        "length_mm": 4700,
        "bolt_hole_mm": 6.6,
        "unit": "FLRBU 4",
        "flats_mm": None,
    }


@pytest.mark.parametrize("line", ["1", "1\t2\t3", "1\t2 3"])
def test_a_damaged_row_stops_the_extraction(row_of, line):
    with pytest.raises(ExtractionError, match="line 1"):
        row_of(line, "lead_mm length_mm")


def test_a_row_is_shared_out_among_its_series_and_hands():
    row = {"label": "SL/TL 40x5 R/L", "static_load_kn": 8, "tight_static_load_kn": 4}
    assert {each["designation"]: each["static_load_kn"] for each in types_of(row)} == {
        "SL 40x5 R": 8,
        "SL 40x5 L": 8,
        "TL 40x5 R": 4,
        "TL 40x5 L": 4,
    }


def test_a_realignment_needs_an_erratum():
    with pytest.raises(ExtractionError, match="no erratum"):
        check_realignments_are_on_record([{"designation": "SX 25x5 R", "realigned": True}], [])


def test_a_shaft_weighs_what_its_diameters_allow():
    """A row under the wrong size would fail this."""
    shafts = [row for row in SCREWS.values() if row["root_diameter_mm"]]
    assert len(shafts) == 165 - 16
    for row in shafts:
        least, most = (
            STEEL_KG_PER_MM2_M * math.pi / 4 * float(row[name]) ** 2
            for name in ("root_diameter_mm", "shaft_diameter_mm")
        )
        assert least < float(row["shaft_mass_kg_per_m"]) < most, row["designation"]


def test_preloaded_twins_agree():
    twins = [name for name in SCREWS if name.startswith("PN ")]
    assert len(twins) == 11
    for name in twins:
        plain, din = SCREWS[name], SCREWS[name.replace("PN", "PND")]
        for figure in ("dynamic_load_kn", "static_load_kn", "nut_stiffness_n_per_um"):
            assert plain[figure] == din[figure], name
