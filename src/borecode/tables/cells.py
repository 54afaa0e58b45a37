"""The cells of a table: each keeps its type, and text stays text."""

import re
from collections.abc import Iterable, Mapping
from datetime import date, time, timedelta
from typing import Literal, Self

CellKind = Literal["text", "empty", "number", "boolean", "date", "error", "uncalculated"]
CellValue = float | date | time | timedelta | None

FORMULA_OPENINGS = ("=", "+", "-", "@", "\t", "\r")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+([.,][0-9]+)*")


class TypedCell(str):
    """A workbook's cell that is not text. It reads as it is shown, and keeps its value.

    A row is a list of strings, of which the plain ones are text.
    """

    kind: CellKind
    value: CellValue

    def __new__(cls, shown: str, kind: CellKind, value: CellValue = None) -> Self:
        cell = super().__new__(cls, shown)
        cell.kind, cell.value = kind, value
        return cell


def kind_of(cell: str) -> CellKind:
    """The type of a cell. A plain string is text, or empty if it is blank.

    >>> [kind_of(cell) for cell in ("1.125", TypedCell("1.125", "number", 1.125), " ")]
    ['text', 'number', 'empty']
    """
    if isinstance(cell, TypedCell):
        return cell.kind
    return "text" if cell.strip() else "empty"


def csv_cell(value: object) -> str:
    """A value as a CSV cell. One that a spreadsheet would run gets a leading apostrophe.

    >>> [csv_cell(value) for value in ("=1+1", "-5", 70.0, True, None)]
    ["'=1+1", '-5', '70', 'true', '']
    """
    if isinstance(value, str):
        runs = value.startswith(FORMULA_OPENINGS) and not _PLAIN_NUMBER.fullmatch(value)
        return f"'{value}" if runs else value
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value).removesuffix(".0")


def list_cell(items: Iterable[str | Mapping[str, object]]) -> str:
    """Join notes, or equivalents or alternatives given as dicts, into the text of one cell."""
    return " | ".join(map(_item, items))


def _item(item: str | Mapping[str, object]) -> str:
    match item:
        case {"quantity": quantity, "designation": code, "note": note}:
            return f"{quantity} x {code} ({note})"
        case {"maker": maker, "designation": code, "grade": grade, "differences": list(remarks)}:
            return equivalent_text(str(maker), str(code), str(grade), remarks)
    return str(item)


def equivalent_text(maker: str, code: str, grade: str, differences: list[str]) -> str:
    return f"{maker} {code} ({'; '.join([grade, *differences])})"


def distinct_keys(names: Iterable[str]) -> list[str]:
    """Number the names that repeat, since a JSON object would keep only the last of them.

    >>> distinct_keys(["qty", "qty", "qty_2"])
    ['qty', 'qty_2', 'qty_2_2']
    """
    keys: dict[str, None] = {}
    for name in names:
        key, number = name, 1
        while key in keys:
            number += 1
            key = f"{name}_{number}"
        keys[key] = None
    return list(keys)


def cell_name(line: int, index: int) -> str:
    """A cell's name in a spreadsheet, from its line (from 1) and its column (from 0).

    >>> cell_name(3, 0), cell_name(12, 27)
    ('A3', 'AB12')
    """
    left, letter = divmod(index, 26)
    return f"{cell_name(0, left - 1)[:-1] if left else ''}{chr(ord('A') + letter)}{line}"


def column_number(letters: str) -> int:
    """The number of the column with these letters, where A is 1.

    >>> column_number("AB")
    28
    """
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1]))
