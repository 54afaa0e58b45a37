"""Turning a workbook's stored value and its number format into a typed cell."""

import math
import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from borecode.tables.cells import TypedCell

Value = float | bool | date | time | timedelta
# What a format makes of a number. A count is that of its digits, as 5 for 00000.
NumberFormat = Literal["date", "date_1904", "duration"] | int

# The built-in formats of ECMA-376, part 1, 18.8.30.
_BUILT_IN = {46: "[h]"} | dict.fromkeys(
    [*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)], "d"
)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\[\]]*\]|(?<=s)\.0+')
_DAYS_TO_YEAR_10000 = 2_958_466
_DAY_MS = 86_400_000


def read_format(format_id: int, code: str | None, from_1904: bool) -> NumberFormat:
    """What an Excel number format shows: a date, a duration, or a least count of digits.

    >>> [read_format(164, code, False) for code in ("00000", "d.m.yy", "[h]:mm", '0.0 "mm"')]
    [5, 'date', 'duration', 0]
    """
    code = code or _BUILT_IN.get(format_id, "")
    if set(code) == {"0"}:
        return min(len(code), 255)
    bare = _LITERAL.sub("", code.lower()).partition(";")[0]
    if re.search("[0#]", bare) or not re.search("[dmyhs]", bare):
        return 0
    return "duration" if "[" in bare else "date_1904" if from_1904 else "date"


def typed_cell(value: Value, number_format: NumberFormat = 0) -> TypedCell:
    """Make a cell that keeps a workbook's value, and reads as that value in plain text.

    >>> [typed_cell(value) for value in (6205.0, 0.1 + 0.2, date(2024, 3, 1), float("nan"))]
    ['6205', '0.3', '2024-03-01', '#NUM!']
    """
    if isinstance(value, bool):
        return TypedCell(str(value).upper(), "boolean", value)
    if isinstance(value, date | time):
        return TypedCell(value.isoformat(), "date", value)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
        sign = "-" * (value < timedelta())
        return TypedCell(f"{sign}{minutes // 60}:{minutes % 60:02}:{seconds:02}", "date", value)
    if not math.isfinite(value):
        return error_cell("#NUM!")
    if isinstance(number_format, str) and (moment := _moment(value, number_format)) is not None:
        return typed_cell(moment)
    if value % 1:  # A spreadsheet shows 15 digits of a fraction.
        return TypedCell(f"{Decimal(f'{value:.15g}'):f}", "number", value)
    return TypedCell(
        str(int(value)).zfill(number_format if isinstance(number_format, int) else 0),
        "number",
        value,
    )


@lru_cache(maxsize=64)
def error_cell(shown: str) -> TypedCell:
    return TypedCell(shown, "error")


def _moment(days: float, number_format: NumberFormat) -> date | time | timedelta | None:
    """The date, time or duration of a serial number. None if it is out of range, as a bar code."""
    # Excel counts a 29 February 1900.
    shift_days = 1462 if number_format == "date_1904" else int(days < 60)
    if abs(days) + shift_days >= _DAYS_TO_YEAR_10000 - 1 / _DAY_MS:
        return None
    span = timedelta(milliseconds=round(days * _DAY_MS))
    if number_format == "duration":
        return span
    if days < 0:
        return None
    moment = datetime(1899, 12, 30) + timedelta(shift_days) + span
    if not span.days:
        return moment.time()
    return moment.date() if moment.time() == time() else moment
