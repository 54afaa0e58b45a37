"""The committed lock nuts and ring tolerances against physics, and their extractors."""

from math import pi

import pytest

from borecode.resources import SEEDS
from extract.common import ExtractionError, read_table
from extract.skf_10527.tolerances import read_figures
from extract.snr_machline.lock_nuts import nuts_on
from extract.tolerance_rows import corrected_tables, ring_row

STEEL_KG_PER_MM3 = 7.85e-6
NUTS = read_table(SEEDS / "snr-machline" / "lock_nut.csv")


def test_a_nut_weighs_about_as_much_as_a_steel_ring():
    for nut in NUTS:
        names = ("bore_mm", "face_diameter_mm", "outside_diameter_mm", "width_mm", "mass_kg")
        bore, face, outside, width, mass = (float(nut[name]) for name in names)
        ring_kg = pi / 4 * (outside**2 - bore**2) * width * STEEL_KG_PER_MM3
        assert bore < face < outside
        assert 0.8 < mass / ring_kg < 1.15, nut["designation"]


@pytest.mark.parametrize(
    ("source", "coarse", "fine", "count"),
    [("skf-10527", "P4A", "PA9A", 11 + 11 + 9 + 10), ("snr-machline", "ISO 4", "ISO 2", 2 * 19)],
)
def test_the_finer_class_is_never_looser(source, coarse, fine, count):
    rows = {row["designation"]: row for row in read_table(SEEDS / source / "ring_tolerance.csv")}
    assert len(rows) == count
    for designation, row in rows.items():
        looser = rows[designation.replace(fine, coarse)]
        for name in (name for name in row if name.endswith("_um") and row[name]):
            assert abs(float(row[name])) <= abs(float(looser[name])), (designation, name)


@pytest.mark.parametrize(
    ("names", "figures", "message"),
    [("B 35\t-", "1\t2\t3", "not a nut with the thread"), ("B 30\t-", "1\t2", "cannot read")],
)
def test_a_damaged_nut_line_stops_the_extraction(names, figures, message):
    line = f"M30 x 1,5\t{names}\t0,1\t50\t10\t40\tM5\t4\t{figures}"
    with pytest.raises(ExtractionError, match=message):
        nuts_on(line, {"B": {}}, 0.75)


def test_a_tolerance_line_that_lost_a_cell_stops_the_extraction():
    with pytest.raises(ExtractionError, match="expected 12 cells, found 11"):
        read_figures(["1"] * 11 + [""], "outer")


def test_a_gap_between_ranges_stops_the_extraction(tmp_path):
    errata = tmp_path / "errata.csv"
    errata.write_text("line,parts,field,action,printed,stored,reason\n")
    ranges = ({"over_mm": 10, "up_to_mm": 18}, {"over_mm": 1, "up_to_mm": 30})
    with pytest.raises(ExtractionError, match="up to 30 mm does not start where"):
        corrected_tables([ring_row("SKF", "P4A", "inner", each) for each in ranges], str(errata))
