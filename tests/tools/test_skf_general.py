"""The committed seeds of everyday bearings against their publications, and their extractors."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest

from extract import skf_general, standard_sizes
from extract.common import ExtractionError, Publication, read_table

SEEDS = Path(__file__).parents[2] / "seeds"
BEARINGS = {
    row["designation"]: row
    for source in ("skf-general", "skf-12896")
    for row in read_table(SEEDS / source / "bearing.csv")
}
RATINGS = "60\t95\t18\t30,7\t23,2\t0,98\t15 000\t9 500\t0,42\t* 6012"
FACING = "\t71,3\t83,7\t86,5\t1,1\t66\t89\t1\t0,025\t16"


def test_every_printed_row_is_there():
    kinds = Counter(row["kind"] for row in BEARINGS.values())
    assert kinds == {"cylindrical": 29, "deep_groove": 36, "spherical": 1}


@pytest.mark.parametrize(
    ("designation", "printed"),
    [
        ("6012", {"dynamic_load_kn": "30.7", "calculation_factor_f0": "16", "explorer": "1"}),
        ("6412", {"series": "64", "inner_shoulder_mm": "88.1", "explorer": "0"}),
        ("6208 ETN9", {"design": "E", "dynamic_load_kn": "35.8", "outer_recess_mm": ""}),
        ("NU 1011 ECP", {"series": "10", "bore_mm": "55", "other_cages": ""}),
        ("NU 310 ECP", {"other_cages": "J M ML", "angle_ring": "HJ 310 EC", "design": "EC"}),
        ("N 310 ECP", {"inner_raceway_mm": "65", "outer_raceway_mm": "97"}),
        ("N 211 ECP", {"housing_abutment_min_mm": "92", "rib_side_abutment_min_mm": ""}),
        ("NUP 2210 ECP", {"inner_shoulder_mm": "64", "axial_displacement_mm": ""}),
        ("22220 E", {"dynamic_load_kn": "425", "fatigue_load_kn": "49", "width_mm": "46"}),
    ],
)
def test_figures_are_as_printed_or_repaired(designation, printed):
    assert {name: BEARINGS[designation][name] for name in printed} == printed


def test_facing_pages_are_paired_row_for_row():
    inside_out = (
        *("bore_mm", "inner_raceway_mm", "inner_shoulder_mm", "outer_shoulder_mm"),
        *("outer_raceway_mm", "housing_abutment_max_mm", "outside_diameter_mm"),
    )
    for row in BEARINGS.values():
        diameters = [float(row[name]) for name in inside_out if row.get(name)]
        assert diameters == sorted(set(diameters)), row["designation"]


def test_standard_sizes_grow_along_each_series():
    sizes = read_table(SEEDS / "standard-sizes" / "standard_size.csv")
    assert len(sizes) == 1784
    largest = {}
    for size in sorted(sizes, key=lambda size: float(size["bore_mm"])):
        series, outside = (size["kind"], size["series"]), float(size["outside_diameter_mm"])
        assert outside >= largest.get(series, 0), size
        largest[series] = outside


@pytest.mark.parametrize(
    ("ratings", "reason"),
    [
        (RATINGS.replace("60\t95", "55\t95"), "6012 stands beside a bore of 55 mm"),
        (RATINGS.replace("\t18", ""), "expected 10 cells, found 9"),
        (RATINGS.replace("30,7", "30,7 23"), "'30,7 23' is not a number"),
        (RATINGS.replace("6012", "6012 Q"), "is not a designation"),
    ],
)
def test_extraction_stops_at_a_row_that_it_cannot_account_for(tmp_path, ratings, reason):
    path = tmp_path / "pages.txt"
    path.write_text(f"{ratings}\n{FACING}", encoding="utf-8")
    table = replace(skf_general.DEEP_GROOVE, lines=range(1, 2), facing_lines=range(2, 3))
    with pytest.raises(ExtractionError, match=f"lines 1 and 2: .*{reason}"):
        skf_general.read_bearings(Publication(path), table)


def test_a_standard_size_listed_twice_is_refused(tmp_path):
    path = tmp_path / standard_sizes.SIZES
    path.parent.mkdir()
    heading = "type,series,bore_code,bore_mm,outside_diameter_mm,width_mm,agreeing_sources\n"
    path.write_text(heading + "deep_groove,62,05,25,52,15,9\n" * 2, encoding="utf-8")
    with pytest.raises(ExtractionError, match="line 3: this size is listed twice"):
        standard_sizes.extract(tmp_path)
