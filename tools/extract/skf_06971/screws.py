"""The screw types. One printed row, such as SN/BN 40x5 R/L, stands for up to four of them."""

import re
from collections.abc import Iterator

from extract.common import REPAIRS, ExtractionError, Publication, Row, number, read_table

from .cells import plain, read_row, size_mm
from .families import FAMILIES, Family

LABEL_REPAIRS = "skf-06971-labels.csv"
# What the extraction needs and the seeds do not.
WORKING_COLUMNS = ("size", "fixed_units", "free_unit", "realigned")

_SIZE = r"[\d,]+x[\d,]+"
_LABEL = re.compile(rf"([A-Z/]+) ({_SIZE}) (R|R/L)")
_HANDS = {"R": "right", "L": "left"}


def read_screws(text: Publication) -> list[Row]:
    labels = {int(repair["line"]): repair for repair in read_table(REPAIRS / LABEL_REPAIRS)}
    return [
        screw
        for family in FAMILIES
        for row in _printed_rows(text, family, labels)
        for screw in types_of(row)
    ]


def types_of(row: Row) -> Iterator[Row]:
    names, size, hands = _parts_of(str(row["label"]))
    for place, series in enumerate(names.split("/")):
        figures = _without_play(row) if place or series.startswith("P") else row
        for hand in hands.split("/"):
            yield {
                "maker": "SKF",
                "designation": f"{series} {size} {hand}",
                "kind": "ball_screw",
                "series": series,
                "hand": _HANDS[hand],
                "load_direction": "axial",
                "root_diameter_mm": None,
                "max_length_mm": None,
                **{
                    name: value
                    for name, value in figures.items()
                    if name != "label" and not name.startswith("tight_")
                },
            }


def _without_play(row: Row) -> Row:
    tight = {name.removeprefix("tight_"): row[name] for name in row if name.startswith("tight_")}
    if torque_range := tight.pop("torque_range", None):
        least, most = map(number, str(torque_range).split("-"))
        tight |= {"preload_torque_min_nm": least, "preload_torque_max_nm": most}
    return row | tight | {"axial_play_mm": 0.0, "reduced_play_mm": None}


def _printed_rows(
    text: Publication, family: Family, labels: dict[int, dict[str, str]]
) -> Iterator[Row]:
    footnote = plain(text.line(family.ring_footnote_line)) if family.ring_footnote_line else ""
    diameter_mm = None
    for place, line in enumerate(family.rating_lines):
        row = read_row(text, line, family.rating_columns)
        if repair := labels.get(line):
            if (row["label"] or "") != repair["printed"]:
                raise ExtractionError(f"line {line}: the label is not {repair['printed']!r}")
            row["label"] = repair["label"]
        size = _parts_of(str(row["label"]))[1]
        # A diameter is printed only on the first of its rows.
        diameter_mm = row["nominal_diameter_mm"] or diameter_mm
        row["realigned"] = bool(repair) or (diameter_mm, row["lead_mm"]) != size_mm(size)
        row["nominal_diameter_mm"], row["lead_mm"] = size_mm(size)
        for first_line, columns in family.dimensions:
            row |= read_row(text, first_line + place, columns)
            if row["size"] != size:
                raise ExtractionError(f"line {first_line + place}: not the dimensions of {size}")
        row["wipers_offered"] = row.get("nut_length_with_wipers_mm", True) is not None
        row["ring_offered"] = size in re.findall(_SIZE, footnote)
        yield row


def _parts_of(label: str) -> tuple[str, ...]:
    if not (found := _LABEL.fullmatch(label)):
        raise ExtractionError(f"{label!r} is not the designation of a screw")
    return found.groups()
