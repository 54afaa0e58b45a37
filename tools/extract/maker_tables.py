"""The reference tables that hold several publications' rows. A source that has no module of its
own is built from the rows that bear its name."""

from pathlib import Path

from extract import spindle_sets, spindle_table
from extract.common import REPAIRS, ExtractionError, Tables, apply_errata, read_table
from extract.everyday_rows import bearing_row

EVERYDAY = "reference/ratings/other-everyday.csv"


def extract(material: Path, source: str) -> Tables:
    name = source.removeprefix("borecode-")
    lines = (line for line in read_table(material / EVERYDAY) if line["source"] == name)
    spindle = spindle_table.bearings(material, name)
    bearings = [*(bearing_row(line["maker"], line) for line in lines), *spindle]
    if not bearings:
        raise ExtractionError("neither a module nor a reference table has this source")
    tables = {"bearing": bearings} | spindle_sets.tables(material, name, spindle)
    if (REPAIRS / (errata := f"{name}-errata.csv")).exists():
        tables["errata"] = apply_errata(errata, {str(row["designation"]): row for row in bearings})
    return {table: rows for table, rows in tables.items() if rows}
