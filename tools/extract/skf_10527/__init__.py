"""SKF PUB BU/P9 10527/3 IT: super-precision bearings 719 .. D (SEB) and 70 .. D (EX).

Every figure of a part is first gathered in one record, so that an erratum can name any of them.
The tables are then drawn from the corrected records.
"""

from pathlib import Path

from extract.common import REPAIRS, ExtractionError, Row, Tables, apply_errata, read_table

from . import preloads, products, sets, tolerances
from .text import Text

PUBLICATION = "publications/000-skf-super-precision.txt"
LAYOUT_REPAIRS = "skf-10527-layout.csv"
ERRATA = "skf-10527-errata.csv"


def extract(material: Path) -> Tables:
    text = Text(material / PUBLICATION, read_table(REPAIRS / LAYOUT_REPAIRS))
    parts = products.read_parts(text)
    preloads.add_to_parts(text, parts)
    errata = apply_errata(ERRATA, {str(part["designation"]): part for part in parts})
    check_repairs_are_on_record(parts, errata)
    tables = {
        "bearing": products.bearing_table(parts),
        "former_name": products.former_name_table(parts),
        "preload": preloads.preload_table(parts),
        "set_factor": sets.set_factors(text),
        "speed_factor": sets.speed_factors(text),
        "rating_factor": sets.rating_factors(text),
        "hybrid_factor": sets.hybrid_factors(text),
    }
    by_maker = {name: [{"maker": "SKF", **row} for row in rows] for name, rows in tables.items()}
    rings = tolerances.read(text)
    return {**by_maker, **rings, "errata": errata + rings["errata"]}


def check_repairs_are_on_record(parts: list[Row], errata: list[Row]) -> None:
    on_record = {erratum["part"] for erratum in errata if erratum["action"] == "realigned"}
    for part in parts:
        if part["realigned"] and part["designation"] not in on_record:
            raise ExtractionError(
                f"line {part['line']}: {part['designation']} was realigned, but has no erratum"
            )
