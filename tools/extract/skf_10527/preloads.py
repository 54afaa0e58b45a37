"""Tables 4 and 9: the preload and the axial stiffness of a pair, by size and preload class."""

import re
from typing import NamedTuple

from extract.common import (
    ExtractionError,
    Row,
    Value,
    at_line,
    bore_of_code_mm,
    counted,
    figure,
    lines,
    number,
)

from .products import CONTACT_ANGLES_DEG
from .text import Text

PRELOAD_CLASSES = ("A", "B", "C", "D")
SIZE_COLUMNS = ("series", "design", "bore_mm", "contact_angle_deg")

Size = tuple[Value, ...]


class ClassTable(NamedTuple):
    series_line: int
    class_line: int
    row_lines: range


TABLES = {
    "preload_n": ClassTable(923, 924, lines(926, 968)),
    "axial_stiffness_n_per_um": ClassTable(1170, 1171, lines(1173, 1215)),
}


def add_to_parts(text: Text, parts: list[Row]) -> None:
    """Give each part the fields `preload_n_a`, `axial_stiffness_n_per_um_a` and so on."""
    for quantity, table in TABLES.items():
        figures = read_class_table(text, table)
        if unmatched := figures.keys() ^ {_size(part) for part in parts}:
            raise ExtractionError(
                f"line {table.series_line}: this table and the product tables "
                f"differ in the sizes {sorted(unmatched)}"
            )
        for part in parts:
            for preload_class, value in figures[_size(part)].items():
                part[_field(quantity, preload_class)] = value


def preload_table(parts: list[Row]) -> list[Row]:
    """One row for each size and class. Steel and hybrid twins share it, so they must agree."""
    rows: dict[tuple[Size, str], Row] = {}
    for part in parts:
        for preload_class in PRELOAD_CLASSES:
            row = {
                **{column: part[column] for column in SIZE_COLUMNS},
                "preload_class": preload_class,
                **{quantity: part[_field(quantity, preload_class)] for quantity in TABLES},
            }
            if rows.setdefault((_size(part), preload_class), row) != row:
                raise ExtractionError(
                    f"line {part['line']}: an erratum sets {part['designation']} "
                    "apart from its twin"
                )
    return list(rows.values())


def read_class_table(text: Text, table: ClassTable) -> dict[Size, Row]:
    columns = _columns(text, table)
    figures: dict[Size, Row] = {}
    for line in table.row_lines:
        with at_line(line):
            bore, code, *cells = counted(text.cells(line), 2 + len(columns))
            if bore_of_code_mm(code) != number(bore):
                raise ExtractionError(f"size {code} does not have a bore of {bore} mm")
            for (series, angle_deg, preload_class), cell in zip(columns, cells, strict=True):
                size = (series, "D", number(bore), angle_deg)
                figures.setdefault(size, {})[preload_class] = figure(cell)
    return {size: by_class for size, by_class in figures.items() if any(by_class.values())}


def _columns(text: Text, table: ClassTable) -> list[tuple[str, int, str]]:
    groups = re.findall(r"\t(719|70) (A?CD) ", text.line(table.series_line))
    if not groups or tuple(text.cells(table.class_line)[2:]) != PRELOAD_CLASSES * len(groups):
        raise ExtractionError(f"line {table.class_line}: expected classes A to D under each series")
    return [
        (series, CONTACT_ANGLES_DEG[angle], preload_class)
        for series, angle in groups
        for preload_class in PRELOAD_CLASSES
    ]


def _size(part: Row) -> Size:
    return tuple(part[column] for column in SIZE_COLUMNS)


def _field(quantity: str, preload_class: str) -> str:
    return f"{quantity}_{preload_class.lower()}"
