"""The rows of `ring_tolerance`, whichever publication they come from."""

from itertools import pairwise

from extract.common import ExtractionError, Row, Tables, apply_errata, as_text

RANGE = ("over_mm", "up_to_mm")
DIAMETER = ("diameter_upper_um", "diameter_lower_um")
WIDTH = ("width_upper_um", "width_lower_um")


def ring_row(maker: str, tolerance_class: str, ring: str, figures: Row) -> Row:
    designation = f"{tolerance_class} {ring} ring up to {as_text(figures['up_to_mm'])} mm"
    names: Row = {"maker": maker, "tolerance_class": tolerance_class, "ring": ring}
    return names | {"designation": designation} | figures


def corrected_tables(rows: list[Row], errata_file: str) -> Tables:
    errata = apply_errata(errata_file, {str(row["designation"]): row for row in rows})
    for smaller, larger in pairwise(rows):
        same_table = all(smaller[name] == larger[name] for name in ("tolerance_class", "ring"))
        if same_table and smaller["up_to_mm"] != larger["over_mm"]:
            raise ExtractionError(f"{larger['designation']} does not start where the last one ends")
    return {"ring_tolerance": rows, "errata": errata}
