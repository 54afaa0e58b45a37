"""Keeping text as text in a CSV file that a spreadsheet will open."""

import re

_FORMULA_OPENINGS = ("=", "+", "-", "@", "\t", "\r")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+([.,][0-9]+)*")


def csv_cell(value: object) -> str:
    """A value as a CSV cell. One that a spreadsheet would run gets a leading apostrophe.

    >>> [csv_cell(value) for value in ("=1+1", "-5", 70.0, True, None)]
    ["'=1+1", '-5', '70', 'true', '']
    """
    if isinstance(value, str):
        runs = value.startswith(_FORMULA_OPENINGS) and not _PLAIN_NUMBER.fullmatch(value)
        return f"'{value}" if runs else value
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value).removesuffix(".0")
