"""The ring tolerances of classes P4A and PA9A: one line for each range of diameters."""

from extract.common import ExtractionError, Row, Tables, at_line, counted, lines, number
from extract.tolerance_rows import DIAMETER, RANGE, WIDTH, corrected_tables, ring_row

from .text import Text

ERRATA = "skf-10527-tolerance-errata.csv"
TABLES = {
    ("P4A", "inner"): lines(759, 769),
    ("P4A", "outer"): lines(773, 783),
    ("PA9A", "inner"): lines(823, 831),
    ("PA9A", "outer"): lines(835, 844),
}

_SINGLE_DIAMETER = ("single_upper_um", "single_lower_um")
_FIRST = (
    *RANGE,
    *DIAMETER,
    *_SINGLE_DIAMETER,
    "diameter_variation_um",
    "mean_diameter_variation_um",
)
_LAST = ("width_variation_um", "radial_runout_um", "squareness_um", "axial_runout_um")
_COLUMNS = {
    "inner": (*_FIRST, *WIDTH, "matched_width_upper_um", "matched_width_lower_um", *_LAST),
    "outer": (*_FIRST, *_LAST),
}
# Opens the sentence that stands in place of an outer ring's width deviations.
_AS_INNER_RING = "I valori sono identici"


def read(text: Text) -> Tables:
    rows = []
    for (tolerance_class, ring), table_lines in TABLES.items():
        for line in table_lines:
            with at_line(line):
                figures = read_figures(text.cells(line), ring)
            rows.append(ring_row("SKF", tolerance_class, ring, figures))
    return corrected_tables(rows, ERRATA)


def read_figures(cells: list[str], ring: str) -> Row:
    columns = _COLUMNS[ring]
    printed = [cell for cell in cells if cell and not cell.startswith(_AS_INNER_RING)]
    figures: Row = dict(zip(columns, map(number, counted(printed, len(columns))), strict=True))
    if [figures.pop(name) for name in _SINGLE_DIAMETER] != [figures[name] for name in DIAMETER]:
        raise ExtractionError("a single diameter has other deviations than the mean diameter")
    return figures
