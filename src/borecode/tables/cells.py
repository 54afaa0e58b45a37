"""Values as the cells of a spreadsheet, in which text stays text."""

import re
from collections.abc import Iterable
from typing import Any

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


def list_cell(items: Iterable[str | dict[str, Any]]) -> str:
    """Notes, or dumped equivalents or alternatives, in one cell."""
    return " | ".join(map(_item, items))


def _item(item: str | dict[str, Any]) -> str:
    if isinstance(item, str):
        return item
    if "quantity" in item:
        return f"{item['quantity']} x {item['designation']} ({item['note']})"
    remarks = "; ".join([item["grade"], *item["differences"]])
    return f"{item['maker']} {item['designation']} ({remarks})"
