"""SKF, Rolling bearings: the product tables and the tables of internal clearance."""

from pathlib import Path

from extract.common import Row, Tables, apply_errata, read_table
from extract.everyday_rows import bearing_row

MAKER = "SKF"


def extract(material: Path) -> Tables:
    folder = material / "reference" / "ratings"
    rows = [bearing_row(MAKER, line) for line in read_table(folder / "skf-everyday.csv")]
    by_part = {str(row["designation"]): row for row in rows}
    return {
        "errata": apply_errata("skf-17000-errata.csv", by_part),
        "bearing": rows,
        "clearance_range": [_clearance(line) for line in read_table(folder / "skf-clearance.csv")],
    }


def _clearance(line: dict[str, str]) -> Row:
    return {
        "maker": MAKER,
        "kind": line["kind"],
        "bore_form": line["bore_form"],
        "clearance": line["class"],
        "over_mm": float(line["bore_over_mm"] or 0),
        "up_to_mm": float(line["bore_to_mm"]),
        "min_um": float(line["min_um"]),
        "max_um": float(line["max_um"]),
    }
