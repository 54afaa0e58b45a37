"""Numbers as people's tables write them: 44.9, 44,9, 16 000, 1.234,5."""

import re
from collections.abc import Iterable

_BLANKS = str.maketrans("", "", " \N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}'’")
_PLACEHOLDERS = {"", "-", "–", "—", "n/a", "na"}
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
    """The mark that a table's numbers show to be its decimal one, if they show just one."""
    texts = (cell.translate(_BLANKS) for cell in cells)
    fitting = ([mark for mark in _NUMBERS if _NUMBERS[mark].fullmatch(text)] for text in texts)
    marks = {each[0] for each in fitting if len(each) == 1}
    return marks.pop() if len(marks) == 1 else None


def read_number(cell: str, mark: str | None, *, whole: bool = False) -> float | None:
    """A cell's number, or None if it is empty. Raises `ValueError`, worded for the user.

    `mark` is the table's decimal mark. Without one, 1.234 is ambiguous unless it must be `whole`.

    >>> [read_number(cell, ",") for cell in ("44,9", "16.000", "1 234,5", "-")]
    [44.9, 16000.0, 1234.5, None]
    """
    text = cell.strip().translate(_BLANKS).replace("−", "-")
    if text.lower() in _PLACEHOLDERS:
        return None
    if ambiguous := _THOUSANDS_OR_DECIMALS.fullmatch(text):
        mark = _OTHER_MARK[ambiguous[1]] if whole else mark
        if mark is None:
            raise ValueError(f"{cell} may have a decimal or a thousands mark")
    for each in (mark,) if ambiguous and mark else _NUMBERS:
        if _NUMBERS[each].fullmatch(text):
            return float(text.replace(_OTHER_MARK[each], "").replace(each, "."))
    raise ValueError(f"{cell} is not a number")
