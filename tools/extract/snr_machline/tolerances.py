"""The ring tolerances of ISO classes 4 and 2: one column for each range of diameters."""

from extract.common import ExtractionError, Publication, Row, Tables, number
from extract.tolerance_rows import DIAMETER, RANGE, WIDTH, corrected_tables, ring_row

ERRATA = "snr-machline-tolerance-errata.csv"
CLASSES = ("ISO 4", "ISO 2")
RANGE_LINES = {"inner": (2008, 2009), "outer": (2032, 2033)}
# One line for each class, with both deviations in a cell.
DIAMETER_LINES = {"inner": (2011, 2012), "outer": (2035, 2036)}
# Holds for both classes, and for the outer ring of the same bearing.
INNER_WIDTH_LINE = 2019
# One line for both classes, with one value for each in a cell.
LIMIT_LINES = {
    "diameter_variation_719_um": {"inner": 2013, "outer": 2037},
    "diameter_variation_um": {"inner": 2014, "outer": 2038},
    "mean_diameter_variation_um": {"inner": 2015, "outer": 2039},
    "radial_runout_um": {"inner": 2016, "outer": 2040},
    "squareness_um": {"inner": 2017, "outer": 2041},
    "axial_runout_um": {"inner": 2018, "outer": 2042},
    "width_variation_um": {"inner": 2020, "outer": 2044},
}

_LABEL_CELLS = 3


def read(publication: Publication) -> Tables:
    rows = [
        ring_row("SNR", tolerance_class, ring, figures)
        for tolerance_class in CLASSES
        for ring in RANGE_LINES
        for figures in _ranges(publication, tolerance_class, ring)
    ]
    return corrected_tables(rows, ERRATA)


def _ranges(publication: Publication, tolerance_class: str, ring: str) -> list[Row]:
    # What the values in each cell of a line are. The other class's have no name.
    names_by_line: dict[int, tuple[str | None, ...]] = {
        line: (name,) for line, name in zip(RANGE_LINES[ring], RANGE, strict=True)
    }
    names_by_line[DIAMETER_LINES[ring][CLASSES.index(tolerance_class)]] = DIAMETER
    if ring == "inner":
        names_by_line[INNER_WIDTH_LINE] = WIDTH
    for name, line_of in LIMIT_LINES.items():
        names_by_line[line_of[ring]] = tuple(
            name if each == tolerance_class else None for each in CLASSES
        )

    ranges: list[Row] = [{} for _ in publication.cells(RANGE_LINES[ring][0])[_LABEL_CELLS:]]
    for line, names in names_by_line.items():
        cells = [cell.split() for cell in publication.cells(line)[_LABEL_CELLS:]]
        if [len(values) for values in cells] != [len(names)] * len(ranges):
            raise ExtractionError(f"line {line}: not {len(ranges)} cells of {len(names)} value(s)")
        for figures, values in zip(ranges, cells, strict=True):
            named = zip(names, map(number, values), strict=True)
            figures |= {name: value for name, value in named if name}
    return ranges
