"""Splitting the lines of a CSV or another delimited text into rows of cells."""

import csv
import re
import tempfile
from collections import Counter, deque
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import cast

from borecode.errors import InputError
from borecode.tables.limits import MAX_CELL_CHARACTERS, MAX_COLUMNS, MAX_LINE_CHARACTERS

# Half a surrogate pair, which no decoded text holds.
ONE_COLUMN = "\ud800"
DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "none": ONE_COLUMN}

_SAMPLED_CHARACTERS = 100_000
_LINES_BEFORE_DATA = 20
_DECLARATION = re.compile(r'"?sep=([^\r\n])"?[\t;,]*[\r\n]*', re.IGNORECASE)
_QUOTED_CELL = re.compile(r'(?<![^\r\n\t;,|])[ =]?"(?:[^"]|"")*+"(?![^\r\n\t;,|])')
_UP_TO_CLOSING_QUOTE = re.compile(r'(?:[^"]++|"")*+"')
_TEXT_FORMULA = re.compile(r'="((?:[^"\r\n]++|"")*+)"')
_DIGIT = re.compile("[0-9]")
# A preload (DD2,5daN), a thread (B 20/1,5) or a size (17x40x13,25 mm).
_DECIMAL_COMMA = re.compile(
    r"\d,\d+ ?(?:dan|mm|x\d)|\b[a-z]{1,3} ?\d+ ?[/x] ?[0-3],(?:5|[27]5)\b|x\d+,(?:5|[27]5)\b",
    re.IGNORECASE,
)


def choose_delimiter(lines: Iterator[str], wanted: str | None) -> str:
    """The delimiter that the user named, or else the one that fits the first lines best.

    >>> choose_delimiter(iter(["6205;1,5\\n", "6206;2,5\\n"]), None)
    ';'
    >>> choose_delimiter(iter(["B 20/1,5\\n", "EX 12 7CE1 DD2,5daN\\n"]), None) == ONE_COLUMN
    True
    """
    if wanted is not None:
        delimiter = (DELIMITERS | {"\\t": "\t"}).get(wanted.lower(), wanted)
        if len(delimiter) != 1 or delimiter in '"\r\n':
            names = ", ".join(DELIMITERS)
            raise InputError(f"--delimiter takes one character, or one of {names}, fixed")
        return delimiter
    sample = next(lines, "")
    if declared := _DECLARATION.fullmatch(sample):
        return declared[1]
    while len(sample) < _SAMPLED_CHARACTERS and (line := next(lines, "")):
        sample += line
    sample = sample.replace("\0", "")
    sample = _QUOTED_CELL.sub(lambda cell: "0" if _DIGIT.search(cell[0]) else "a", sample)
    filled = [line for line in re.split("[\r\n]", _DECIMAL_COMMA.sub("0", sample)) if line.strip()]
    fitting = [each for each in DELIMITERS.values() if _separates(each, filled)]
    return max(fitting, key=lambda each: _regularity(each, filled), default=ONE_COLUMN)


def _separates(delimiter: str, lines: list[str]) -> bool:
    """Whether a delimiter splits a line of headings, or most of the lines of data."""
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


class _Lines:
    """A source of lines to which those that were read ahead can be put back."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._ahead: deque[str] = deque()
        self._lines = lines

    def take(self) -> str:
        return self._ahead.popleft() if self._ahead else next(self._lines, "")

    def put_back(self, lines: list[str]) -> None:
        self._ahead.extendleft(reversed(lines))

    def after_closing_quote(self) -> str | None:
        """The rest of the line with the next lone quote. Lines read ahead wait on disk."""
        waiting = self._spill_to_disk()
        rest = next(waiting)
        self._lines = chain(cast(Iterator[str], waiting), self._lines)
        return rest

    def _spill_to_disk(self) -> Iterator[str | None]:
        with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as file:
            closed = None
            while not closed and (line := self.take()):
                file.write(line)
                closed = _UP_TO_CLOSING_QUOTE.match(line)
            file.writelines(self._ahead)
            self._ahead.clear()
            yield line[closed.end() :] if closed else None
            file.seek(0)
            yield from iter(partial(file.readline, MAX_LINE_CHARACTERS + 1), "")


def read_rows(text: Iterator[str], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each row with the number of its first line. A `sep=;` line is skipped."""
    lines = _Lines(_without_padding(line, delimiter) if "\0" in line else line for line in text)
    number, width, spaced_quote = 0, 0, f'{delimiter} "'
    while line := lines.take():
        number += 1
        if number == 1 and _DECLARATION.fullmatch(line):
            continue
        is_long = len(line) > MAX_CELL_CHARACTERS
        if is_long and len(line) > MAX_LINE_CHARACTERS:
            raise InputError(f"line {number} is longer than {MAX_LINE_CHARACTERS:,} characters")
        further_lines = 0
        if '"' not in line or _has_ditto_marks(line, delimiter, width, lines):
            line = line.rstrip("\r\n")
            cells = line.split(delimiter) if line else []
        elif spaced_quote in line or '="' in line:
            cells, further_lines = _split_quoted(line, delimiter, width, lines)
        else:
            try:
                cells = next(csv.reader((line,), delimiter=delimiter, strict=True))
            except csv.Error:
                cells, further_lines = _split_quoted(line, delimiter, width, lines)
        if (is_long or further_lines) and max(map(len, cells)) > MAX_CELL_CHARACTERS:
            raise InputError(
                f"line {number} has a cell of more than {MAX_CELL_CHARACTERS:,} characters"
            )
        yield number, cells
        number += further_lines
        width = max(width, len(cells))


def without_text_formula(cell: str) -> str:
    """Unwrap a text that an export wrote as a formula so that Excel keeps its zeros.

    >>> without_text_formula('="000123"')
    '000123'
    """
    formula = _TEXT_FORMULA.fullmatch(cell)
    return formula[1].replace('""', '"') if formula else cell


def _without_padding(line: str, delimiter: str) -> str:
    """Drop the NULs at the edge of a cell, and turn those within one into a space."""
    if len(line) > MAX_LINE_CHARACTERS:
        return line
    edges = ("", "\r", "\n", '"', delimiter)

    def filling(run: re.Match[str]) -> str:
        beside = line[run.start() - 1 : run.start()], line[run.end() : run.end() + 1]
        return "" if any(each in edges for each in beside) else " "

    return re.sub("\0+", filling, line)


def _has_ditto_marks(line: str, delimiter: str, width: int, lines: _Lines) -> bool:
    """Whether each quote is a cell of its own, in a row that is complete as it stands."""
    if width < 2 or line.count(delimiter) != width - 1:
        return False
    cells = [cell.strip() for cell in line.split(delimiter)]
    if cells.count('"') != line.count('"') or not any(map(str.isalnum, line)):
        return False
    if cells.count('"') % 2 == 0:
        return True
    # Or else the last opens a cell that begins with a line break.
    lines.put_back([below := lines.take()])
    return below.count(delimiter) == width - 1


def _split_quoted(line: str, delimiter: str, width: int, lines: _Lines) -> tuple[list[str], int]:
    """Split a row with line breaks or stray quotes, and count the further lines it takes.

    A quote opens a cell only if another closes it. The csv module would let a stray one swallow
    the rows below.
    """
    cells: list[str] = []
    further_lines = 0
    while True:
        # Typed by hand, a quote may follow the delimiter after a space.
        opening = line.startswith(('"', ' "') if cells and delimiter != " " else '"')
        formula = _TEXT_FORMULA.match(line)
        if opening and (quoted := _quoted_cell(line.partition('"')[2], delimiter, width, lines)):
            cell, line, taken = quoted
            further_lines += taken
        else:
            is_whole = formula and _ends_cell(line[formula.end() :], delimiter)
            cell = (
                formula[0] if formula and is_whole else line.partition(delimiter)[0].rstrip("\r\n")
            )
            line = line[len(cell) :]
        cells.append(without_text_formula(cell))
        if not line.startswith(delimiter) or len(cells) > MAX_COLUMNS:
            return cells, further_lines
        line = line[1:]


def _ends_cell(rest: str, delimiter: str) -> bool:
    return rest[:1] in ("", "\r", "\n", delimiter)


def _quoted_cell(
    line: str, delimiter: str, width: int, lines: _Lines
) -> tuple[str, str, int] | None:
    """Read a quoted cell: its text, the rest of its last line, and the further lines taken."""
    pieces, length = [line], len(line)
    while not (closed := _UP_TO_CLOSING_QUOTE.match(line)) and length <= MAX_LINE_CHARACTERS:
        if not (line := lines.take()):
            break
        pieces.append(line)
        length += len(line)
    if closed and length <= MAX_LINE_CHARACTERS:
        rest = line[closed.end() :]
        if _ends_cell(rest, delimiter):
            cell = "".join(pieces[:-1]) + closed[0][:-1]
            return cell.replace('""', '"'), rest, len(pieces) - 1
    elif length > MAX_LINE_CHARACTERS and not _are_rows(pieces, delimiter, width):
        far = line[closed.end() :] if closed else lines.after_closing_quote()
        if far is not None and _ends_cell(far, delimiter):
            # As much of the cell as was read, which is past the limit.
            return "".join(pieces), "", len(pieces)
    lines.put_back(pieces[1:])
    return None


def _are_rows(lines: list[str], delimiter: str, width: int) -> bool:
    return width > 1 and sum(line.count(delimiter) == width - 1 for line in lines) * 2 > len(lines)
