"""Values as the cells of a spreadsheet, in which text stays text."""

import re
from collections.abc import Iterable, Mapping

FORMULA_OPENINGS = ("=", "+", "-", "@", "\t", "\r")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+([.,][0-9]+)*")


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
    """Notes, or dumped equivalents or alternatives, in one cell."""
    return " | ".join(map(_item, items))


def _item(item: str | Mapping[str, object]) -> str:
    match item:
        case {"quantity": quantity, "designation": code, "note": note}:
            return f"{quantity} x {code} ({note})"
        case {"maker": maker, "designation": code, "grade": grade, "differences": list(remarks)}:
            return f"{maker} {code} ({'; '.join([str(grade), *remarks])})"
    return str(item)
