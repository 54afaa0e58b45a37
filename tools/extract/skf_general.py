"""SKF general catalogue: cylindrical roller and deep groove ball bearings.

Each product table runs over two facing pages, whose rows are paired by position.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from extract.common import (
    BOLD_TAG,
    ExtractionError,
    Publication,
    Row,
    Tables,
    apply_errata,
    bore_of_code_mm,
    counted,
    number,
)

PUBLICATION = "publications/004-hertz-exercise.txt"

# The first column of either page holds the bore, on some rows only; the others follow it.
RATINGS_PAGE = (
    *("outside_diameter_mm", "width_mm", "dynamic_load_kn", "static_load_kn", "fatigue_load_kn"),
    *("speed_reference_rpm", "speed_limiting_rpm", "mass_kg", "designation"),
)
TEXT_COLUMNS = {"designation", "other_cages", "angle_ring"}
ABSENT = {"", "\N{EN DASH}"}

# Type N has its ribs on the inner ring, so two shared columns describe its outer ring.
TYPE_N_COLUMNS = {
    "inner_raceway_mm": "outer_raceway_mm",
    "rib_side_abutment_min_mm": "housing_abutment_min_mm",
}

_BORE_LABEL = re.compile(r"(\d+)( cont\.)?")
_DESIGNATION = re.compile(
    r"(?P<star>\* )?(?P<designation>(?:(?P<type>N|NU|NJ|NUP) )?"
    r"(?P<series>\d+)(?P<bore_code>\d\d)(?: (?P<design>EC|E)(?:P|TN9))?)"
)


@dataclass(frozen=True)
class ProductTable:
    kind: str
    lines: range
    columns: tuple[str, ...]
    facing_lines: range
    facing_columns: tuple[str, ...]


CYLINDRICAL = ProductTable(
    "cylindrical",
    range(156, 185),
    (*RATINGS_PAGE, "other_cages"),
    range(197, 226),
    (
        *("inner_shoulder_mm", "outer_shoulder_mm", "inner_raceway_mm"),
        *("chamfer_mm", "small_chamfer_mm", "axial_displacement_mm"),
        *("shaft_abutment_min_mm", "shaft_abutment_max_mm", "rib_side_abutment_min_mm"),
        *("housing_abutment_max_mm", "fillet_max_mm", "small_fillet_max_mm"),
        *("calculation_factor_kr", "angle_ring", "angle_ring_mass_kg"),
        *("angle_ring_protrusion_mm", "angle_ring_width_mm"),
    ),
)
DEEP_GROOVE = ProductTable(
    "deep_groove",
    range(290, 326),
    RATINGS_PAGE,
    range(334, 370),
    (
        *("inner_shoulder_mm", "outer_shoulder_mm", "outer_recess_mm", "chamfer_mm"),
        *("shaft_abutment_min_mm", "housing_abutment_max_mm", "fillet_max_mm"),
        *("calculation_factor_kr", "calculation_factor_f0"),
    ),
)


def extract(material: Path) -> Tables:
    text = Publication(material / PUBLICATION)
    bearings = [row for table in (CYLINDRICAL, DEEP_GROOVE) for row in read_bearings(text, table)]
    by_part = {str(row["designation"]): row for row in bearings}
    return {"bearing": bearings, "errata": apply_errata("skf-general-errata.csv", by_part)}


def read_bearings(text: Publication, table: ProductTable) -> list[Row]:
    bearings = []
    for line, facing_line in zip(table.lines, table.facing_lines, strict=True):
        try:
            bearings.append(_bearing(table, text.cells(line), text.cells(facing_line)))
        except ExtractionError as error:
            raise ExtractionError(f"lines {line} and {facing_line}: {error}") from None
    return bearings


def _bearing(table: ProductTable, cells: list[str], facing_cells: list[str]) -> Row:
    figures = _page(table.columns, cells) | _page(table.facing_columns, facing_cells)
    printed = str(figures.pop("designation"))
    name = _DESIGNATION.fullmatch(printed)
    if not name:
        raise ExtractionError(f"{printed!r} is not a designation")
    bore_mm = bore_of_code_mm(name["bore_code"])
    for first_cell in (cells[0], facing_cells[0]):
        label = _BORE_LABEL.fullmatch(BOLD_TAG.sub("", first_cell))
        if label and number(label[1]) != bore_mm:
            raise ExtractionError(f"{printed} stands beside a bore of {label[1]} mm")
    if name["type"] == "N":
        for shared, own in TYPE_N_COLUMNS.items():
            figures[own], figures[shared] = figures[shared], None
    return {
        "maker": "SKF",
        "designation": name["designation"],
        "kind": table.kind,
        "series": name["series"],
        "design": name["design"],
        "explorer": bool(name["star"]),
        "bore_mm": bore_mm,
        **figures,
    }


def _page(columns: tuple[str, ...], cells: list[str]) -> Row:
    _, *values = counted(cells, 1 + len(columns))
    return {name: _value(name, cell) for name, cell in zip(columns, values, strict=True)}


def _value(column: str, cell: str) -> str | float | None:
    if cell in ABSENT:
        return None
    return BOLD_TAG.sub("", cell).replace(",", "") if column in TEXT_COLUMNS else number(cell)
