"""Reading text whose columns are lined up with spaces.

Spaces also stand within a code (6205  2RS), so lining up alone does not make a column.
"""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from borecode.errors import InputError
from borecode.tables.limits import MAX_CELL_CHARACTERS

# What `--delimiter` calls it.
NAME = "fixed"
# Where the blanks between two columns start and end.
Gap = tuple[int, int]

_SAMPLED_CHARACTERS = 100_000
_SAMPLED_LINES = 500
_WIDEST_LINE = 2_000
_LINES_BEFORE_DATA = 20
# One line in so many may be a page's title or a total that runs across the columns.
_LINES_PER_CROSSING = 10
_RULE = re.compile(r"[-=_ +]*+")
_WORD = re.compile(r"\S+")
_SPACES = re.compile(" +")
_PADDING = re.compile(" {2,}")
_FIGURE = re.compile(r"(?<!\S)[0-9]|[0-9]{3}")
_BARE_COMMA = re.compile(r",(?! )")
_PARTING_COMMA = re.compile(r"[^0-9],(?! )|,[^0-9 ]| ,")
# An item number, a description and a quantity.
_STOCK_LINE = re.compile(r" *[0-9]+ {2,}(?=.*[^\W\d]{4})\S+( \S+)*( {2,}[0-9][0-9.,]*)+")


def find_gaps(lines: Iterator[str], *, is_wanted: bool = False) -> list[Gap]:
    """Find the gaps between columns, if any. With `is_wanted`, any lined-up blanks will do.

    >>> find_gaps(iter(["Item  Text       Qty", "1     SKF 6205     4"]))
    [(4, 6), (14, 17)]
    >>> find_gaps(iter(["Part number", "6205  2RS", "6206  2RS"]))
    []
    """
    sample = _sample(lines)
    # A title above the header of a CSV may be padded, but its lines have commas beside letters.
    is_csv = sum(bool(_PARTING_COMMA.search(each)) for each in sample) * 2 > len(sample)
    if is_csv and not is_wanted:
        return []
    headed = [
        _gaps_under(line, sample[place + 1 :])
        for place, line in enumerate(sample[:_LINES_BEFORE_DATA])
        if "  " in line.strip() and not (_FIGURE.search(line) or _BARE_COMMA.search(line))
    ]
    if gaps := max(headed, key=len, default=[]):
        return gaps
    if is_wanted:
        return _blank_runs(sample)
    stock = list(filter(_STOCK_LINE.fullmatch, sample))
    if len(stock) > max(1, len(sample) / 2):
        return [(start, end) for start, end in _blank_runs(stock) if end - start > 1]
    return []


def _sample(lines: Iterator[str]) -> list[str]:
    sample: list[str] = []
    characters = 0
    for line in lines:
        characters += len(line)
        if len(text := _tidy(line)) > _WIDEST_LINE:
            return []
        if not _RULE.fullmatch(text):
            sample.append(text)
        if characters > _SAMPLED_CHARACTERS or len(sample) == _SAMPLED_LINES:
            break
    return sample


def _tidy(line: str) -> str:
    return line.replace("\0", " ").replace("\N{NO-BREAK SPACE}", " ").lstrip("\f").rstrip()


def _blank_runs(lines: list[str], heading: str = "") -> list[Gap]:
    filled = Counter(at for line in lines for at, letter in enumerate(line) if letter != " ")
    crossings = len(lines) // _LINES_PER_CROSSING if heading else 0
    width = max(map(len, (heading, *lines)))
    marks = "".join(
        "x" if filled[at] > crossings or letter != " " else " "
        for at, letter in enumerate(heading.ljust(width))
    )
    return [run.span() for run in _SPACES.finditer(marks.rstrip()) if run.start()]


def _gaps_under(heading: str, below: list[str]) -> list[Gap]:
    """The gaps between the words of a heading line that run on through the lines below."""
    padded = [line for line in below if "  " in line]
    lines = padded if len(padded) * 2 > len(below) else below
    runs = _blank_runs(lines, heading) if lines else []
    gaps: list[Gap] = []
    for left, right in pairwise(_WORD.finditer(heading)):
        between = [run for run in runs if left.end() <= run[0] and run[1] <= right.start()]
        if not between:
            continue
        start, end = max(between, key=lambda run: (run[1] - run[0] > 1, run))
        is_set_apart = right.start() - left.end() > 1
        # A heading of two words over right-aligned figures has nothing under its first.
        begin = gaps[-1][1] if gaps else 0
        may_part = right[0][0] not in "[(" and any(line[begin:start].strip() for line in lines)
        if is_set_apart or (may_part and _begins_column(right.span(), lines)):
            gaps.append((start, end))
    return gaps if any(heading[start - 1 : end + 1].count(" ") > 1 for start, end in gaps) else []


def _begins_column(word: tuple[int, int], lines: list[str]) -> bool:
    """Whether most lines have padding before this word of the heading, and line up with it."""
    start, end = word

    def lines_up(line: str) -> bool:
        cell = line[start:end]
        is_left = line[start - 2 : start] == "  " and cell[:1].strip()
        is_right = cell[:1] == " " and cell[-1:].isdigit() and not line[end : end + 1].strip()
        return bool(is_left or is_right)

    return sum(map(lines_up, lines)) * 2 > len(lines)


def read_rows(lines: Iterator[str], gaps: list[Gap]) -> Iterator[tuple[int, list[str]]]:
    """Yield each row with the number of its line. A line of dashes is an empty row."""
    for number, line in enumerate(lines, start=1):
        if len(line) > MAX_CELL_CHARACTERS:
            raise InputError(f"line {number} is longer than {MAX_CELL_CHARACTERS:,} characters")
        text = _tidy(line)
        yield number, [] if _RULE.fullmatch(text) else _split(text, gaps)


def _split(line: str, gaps: list[Gap]) -> list[str]:
    """Split a line at the gaps. If a word crosses one, split at the padding or not at all."""
    cuts = [0]
    for start, end in gaps:
        if len(line) <= start:
            break
        blanks = _SPACES.finditer(line.ljust(end), start, end)
        if not (widest := max(blanks, key=lambda run: (len(run[0]), run.end()), default=None)):
            cells = _PADDING.split(line.strip())
            return cells if len(cells) == len(gaps) + 1 else [line.strip()]
        cuts.append(widest.end())
    return [line[start:end].strip() for start, end in pairwise([*cuts, len(line)])]
