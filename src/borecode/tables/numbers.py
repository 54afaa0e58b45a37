"""Reading numbers as people write them in tables: 44.9, 44,9, 16 000, 1.234,5."""

import re
from collections.abc import Iterable

from borecode.tables.cells import TypedCell, kind_of

_BLANKS = str.maketrans("", "", " \N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}'’")
_PLACEHOLDERS = {"", "-", "–", "—", "n/a", "na"}
_NO_NUMBER = {
    "uncalculated": "it is a formula without a result: open the workbook, and save it again",
    "date": "the spreadsheet holds it as a date or a time ({}): enter it as a number",
    "error": "it holds the error {}: mend its formula",
}
_OTHER_MARK = {".": ",", ",": "."}
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_NUMBERS = {
    mark: re.compile(
        rf"[-+]?([0-9]+|[1-9][0-9]{{0,2}}(\{other}[0-9]{{3}})+|(?=\{mark}[0-9]))"
        rf"(\{mark}[0-9]+)?([eE][-+]?[0-9]{{1,2}})?"
    )
    for mark, other in _OTHER_MARK.items()
}


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that a table's numbers use, or None if they show neither or both."""
    texts = (cell.translate(_BLANKS) for cell in cells if kind_of(cell) == "text")
    fitting = ([mark for mark in _NUMBERS if _NUMBERS[mark].fullmatch(text)] for text in texts)
    marks = {each[0] for each in fitting if len(each) == 1}
    return marks.pop() if len(marks) == 1 else None


def is_ambiguous(cell: str) -> bool:
    """Whether a cell is text like 1.234, whose mark may be a decimal one or one of thousands."""
    text = cell.strip().translate(_BLANKS)
    return kind_of(cell) == "text" and bool(_THOUSANDS_OR_DECIMALS.fullmatch(text))


def read_number(cell: str, mark: str | None, *, whole: bool = False) -> float | None:
    """A cell's number, or None if it is empty. Raises `ValueError`, worded for the user.

    `mark` is the table's decimal mark. Without one, 1.234 is ambiguous unless it must be `whole`.

    >>> [read_number(cell, ",") for cell in ("44,9", "16.000", "1 234,5", "-")]
    [44.9, 16000.0, 1234.5, None]
    """
    if isinstance(cell, TypedCell) and cell.kind not in ("text", "empty"):
        if cell.kind == "number" and isinstance(cell.value, int | float):
            return float(cell.value)
        raise ValueError(_NO_NUMBER.get(cell.kind, "{} is not a number").format(cell))
    text = cell.strip().translate(_BLANKS).replace("−", "-")
    if text.lower() in _PLACEHOLDERS:
        return None
    if ambiguous := _THOUSANDS_OR_DECIMALS.fullmatch(text):
        mark = _OTHER_MARK[ambiguous[1]] if whole else mark
        if mark is None:
            ways = f"write {text}0 or {text.replace(ambiguous[1], '')}"
            raise ValueError(f"{cell} may have a decimal or a thousands mark: {ways}")
    for each in (mark,) if ambiguous and mark else _NUMBERS:
        if _NUMBERS[each].fullmatch(text):
            return float(text.replace(_OTHER_MARK[each], "").replace(each, "."))
    raise ValueError(f"{cell} is not a number")
