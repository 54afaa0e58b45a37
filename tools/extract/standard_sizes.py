"""The standard boundary dimensions of each series, where makers' catalogues agree on them."""

from pathlib import Path

from extract.common import ExtractionError, Row, Tables, at_line, number, read_table

SIZES = "reference/boundary-dimensions.csv"
NUMBERS = ("bore_mm", "outside_diameter_mm", "width_mm", "agreeing_sources")


def extract(material: Path) -> Tables:
    sizes: dict[tuple[object, ...], Row] = {}
    for line, listed in enumerate(read_table(material / SIZES), start=2):
        with at_line(line):
            size = _size(listed)
        if sizes.setdefault((size["kind"], size["series"], size["bore_mm"]), size) is not size:
            raise ExtractionError(f"line {line}: this size is listed twice")
    return {"standard_size": list(sizes.values())}


def _size(listed: dict[str, str]) -> Row:
    return {
        "kind": listed["type"],
        "series": listed["series"],
        "bore_code": listed["bore_code"],
        **{name: number(listed[name]) for name in NUMBERS},
    }
