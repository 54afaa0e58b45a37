"""Lines of text as rows of cells."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterator

from borecode.errors import InputError
from borecode.tables.limits import MAX_CELL_CHARACTERS, MAX_LINE_CHARACTERS

# Half a surrogate pair, which no decoded text holds.
ONE_COLUMN = "\ud800"
DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "none": ONE_COLUMN}

_SAMPLED_CHARACTERS = 100_000
_LINES_BEFORE_DATA = 20
_DECLARATION = re.compile(r'"?sep=([^\r\n])"?[\t;,]*[\r\n]*', re.IGNORECASE)
_QUOTED_CELL = re.compile(r'(?<![^\r\n\t;,|]) ?"(?:[^"]|"")*+"(?![^\r\n\t;,|])')
_UP_TO_CLOSING_QUOTE = re.compile(r'(?:[^"]++|"")*+"')
_DIGIT = re.compile("[0-9]")
# A preload (DD2,5daN), a thread (B 20/1,5) or a size (17x40x13,25 mm).
_DECIMAL_COMMA = re.compile(
    r"\d,\d+ ?(?:dan|mm|x\d)|\b[a-z]{1,3} ?\d+ ?[/x] ?[0-3],(?:5|[27]5)\b|x\d+,(?:5|[27]5)\b",
    re.IGNORECASE,
)


def choose_delimiter(lines: Iterator[str], wanted: str | None) -> str:
    """
    >>> choose_delimiter(iter(["6205;1,5\\n", "6206;2,5\\n"]), None)
    ';'
    >>> choose_delimiter(iter(["B 20/1,5\\n", "EX 12 7CE1 DD2,5daN\\n"]), None) == ONE_COLUMN
    True
    """
    if wanted is not None:
        delimiter = (DELIMITERS | {"\\t": "\t"}).get(wanted.lower(), wanted)
        if len(delimiter) != 1 or delimiter in '"\r\n':
            raise InputError(f"--delimiter takes one character, or one of {', '.join(DELIMITERS)}")
        return delimiter
    sample = next(lines, "")
    if declared := _DECLARATION.fullmatch(sample):
        return declared[1]
    while len(sample) < _SAMPLED_CHARACTERS and (line := next(lines, "")):
        sample += line
    sample = _QUOTED_CELL.sub(lambda cell: "0" if _DIGIT.search(cell[0]) else "a", sample)
    filled = [line for line in re.split("[\r\n]", _DECIMAL_COMMA.sub("0", sample)) if line.strip()]
    fitting = [each for each in DELIMITERS.values() if _separates(each, filled)]
    return max(fitting, key=lambda each: _regularity(each, filled), default=ONE_COLUMN)


def _separates(delimiter: str, lines: list[str]) -> bool:
    """Whether it parts the headings, or most of the data."""
    headings = [line for line in lines[:_LINES_BEFORE_DATA] if not _DIGIT.search(line)]
    data = [line for line in lines if _DIGIT.search(line)] or lines
    parted = [line for line in data if delimiter in line]
    # Punctuation has a space behind it.
    if any(delimiter in line.replace(f"{delimiter} ", "") for line in headings):
        return True
    is_prose = not any(delimiter in line.replace(", ", "") for line in parted)
    if is_prose and headings and not any(delimiter in line for line in headings):
        return False
    return len(parted) * 2 > len(data)


def _regularity(delimiter: str, lines: list[str]) -> int:
    counts = Counter(line.count(delimiter) for line in lines if delimiter in line)
    return counts.total() + max(counts.values())


def read_rows(lines: Iterator[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row behind the number of its first line. A `sep=;` line is no row."""
    ahead: deque[str] = deque()
    number, spaced_quote = 0, f'{delimiter} "'
    while line := ahead.popleft() if ahead else next(lines, ""):
        number += 1
        if number == 1 and _DECLARATION.fullmatch(line):
            continue
        is_long = len(line) > MAX_CELL_CHARACTERS
        if is_long and len(line) > MAX_LINE_CHARACTERS:
            raise InputError(f"line {number} is longer than {MAX_LINE_CHARACTERS:,} characters")
        further_lines = 0
        if '"' not in line:
            line = line.rstrip("\r\n")
            cells = line.split(delimiter) if line else []
        elif spaced_quote in line:
            cells, further_lines = _split_with_care(line, delimiter, ahead, lines)
        else:
            try:
                cells = next(csv.reader((line,), delimiter=delimiter, strict=True))
            except csv.Error:
                cells, further_lines = _split_with_care(line, delimiter, ahead, lines)
        if (is_long or further_lines) and max(map(len, cells)) > MAX_CELL_CHARACTERS:
            raise InputError(
                f"line {number} has a cell of more than {MAX_CELL_CHARACTERS:,} characters"
            )
        yield number, cells
        number += further_lines


def _split_with_care(
    line: str, delimiter: str, ahead: deque[str], lines: Iterator[str]
) -> tuple[list[str], int]:
    """A row with line breaks in its cells or with stray quotes, and the further lines it took.

    A quote opens a cell only if another closes it. The csv module would let a stray one swallow
    the rows below.
    """
    cells: list[str] = []
    further_lines = 0
    while True:
        # Typed by hand, a quote may follow the delimiter after a space.
        opening = line.startswith(('"', ' "') if cells and delimiter != " " else '"')
        if opening and (quoted := _quoted_cell(line.partition('"')[2], delimiter, ahead, lines)):
            cell, line, taken = quoted
            further_lines += taken
        else:
            cell = line.partition(delimiter)[0].rstrip("\r\n")
            line = line[len(cell) :]
        cells.append(cell)
        if not line.startswith(delimiter):
            return cells, further_lines
        line = line[1:]


def _quoted_cell(
    line: str, delimiter: str, ahead: deque[str], lines: Iterator[str]
) -> tuple[str, str, int] | None:
    """The cell, what follows it on its last line, and the further lines it took."""
    pieces, length = [line], len(line)
    while not (closed := _UP_TO_CLOSING_QUOTE.match(line)) and length <= MAX_LINE_CHARACTERS:
        if not (line := ahead.popleft() if ahead else next(lines, "")):
            break
        pieces.append(line)
        length += len(line)
    if closed and length <= MAX_LINE_CHARACTERS:
        rest = line[closed.end() :]
        if rest[:1] in ("", "\r", "\n", delimiter):
            cell = "".join(pieces[:-1]) + closed[0][:-1]
            return cell.replace('""', '"'), rest, len(pieces) - 1
    ahead.extendleft(reversed(pieces[1:]))
    return None
