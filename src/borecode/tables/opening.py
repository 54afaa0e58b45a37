"""Opening a text file, an export or a workbook as tables. The content tells the format."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import BinaryIO

from borecode.errors import InputError
from borecode.tables import delimited, encodings, workbooks
from borecode.tables.books.sheets import Book, Sheet
from borecode.tables.exports import fixed_width, markup
from borecode.tables.limits import MAX_COLUMNS

STANDARD_INPUT = Path("-")


@dataclass(eq=False)
class Table:
    """The rows of a file or a sheet. They differ in length, and an empty one may have no cells."""

    # Gives each row with its line number, from the start of the file.
    read: Callable[[], Iterator[tuple[int, list[str]]]]
    # None for a text file.
    sheet: str | None = None
    # None unless the file left it open. The user should be told of it.
    guessed_encoding: str | None = None
    sheets_left_out: Sequence[str] = ()
    # None unless the file is text with a character between its cells.
    delimiter: str | None = None
    hidden: bool = False
    # The workbook's sheets that were not opened with this one, or why one cannot be read.
    other_sheets: Callable[[], Iterable["Table | str"]] = tuple

    def __post_init__(self) -> None:
        self.rewind()

    def rewind(self) -> None:
        """Start `rows` afresh."""
        self.rows = self._rows()
        # The line, or the sheet's row, on which the row last given begins.
        self.line_number = 0

    def _rows(self) -> Iterator[list[str]]:
        try:
            for number, row in self.read():
                self.line_number = number
                if len(row) > MAX_COLUMNS:
                    raise InputError(f"line {number} has more than {MAX_COLUMNS:,} cells")
                yield row
        except OSError as error:
            raise InputError(f"cannot read past line {self.line_number}: {error}") from None


@contextmanager
def open_tables(
    path: Path | BinaryIO,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    is_listed: workbooks.IsListed = bool,
    several: bool = True,
) -> Iterator[list[Table]]:
    """Open a path, `-` for standard input, or a file. Raises `InputError` if it has no rows.

    A workbook with lists on several sheets gives a table for each, or is refused unless `several`.
    """
    name = str(path) if isinstance(path, Path) else "the file"
    if path == STANDARD_INPUT:
        name = "standard input"
    with ExitStack() as stack:
        try:
            file = _seekable(path, stack) if isinstance(path, Path) else path
            if is_workbook := workbooks.is_workbook(file):
                chosen = workbooks.load_sheets(file, sheet, is_listed, several, encoding)
                tables = _sheet_tables(*chosen)
            elif kind := markup.markup_of(file):
                scratch = stack.enter_context(tempfile.TemporaryFile())
                book = markup.load_book(file, kind, encoding, scratch)
                tables = _export_tables(book, sheet, is_listed, several)
            elif sheet is not None:
                raise InputError("it is text, and --sheet is for workbooks")
            else:
                tables = [_text_table(file, encoding, delimiter)]
            tables = [each for each in tables if any("".join(row).strip() for row in each.rows)]
            if not tables:
                raise InputError("it is empty")
        except OSError as error:
            raise InputError(f"cannot read {name}: {error.strerror or error}") from None
        except InputError as error:
            raise InputError(f"cannot read {name}: {error}") from None
        for table in tables:
            table.rewind()
            if is_workbook:
                table.other_sheets = partial(_other_sheets, file, tables, encoding)
        yield tables


@contextmanager
def open_table(
    path: Path | BinaryIO, *, is_listed: workbooks.IsListed = bool, **options: str | None
) -> Iterator[Table]:
    """Open a file that holds one table. The options are those of `open_tables`."""
    with open_tables(path, is_listed=is_listed, several=False, **options) as (table,):
        yield table


def _sheet_tables(sheets: list[Sheet], left_out: list[str], encoding: str | None) -> list[Table]:
    return [Table(each.read_rows, each.name, encoding, left_out) for each in sheets]


def _other_sheets(
    file: BinaryIO, taken: list[Table], encoding: str | None
) -> Iterator[Table | str]:
    for other in workbooks.other_sheets(file, [each.sheet for each in taken], encoding):
        if isinstance(other, str):
            yield other
        else:
            sheet, is_hidden = other
            yield Table(sheet.read_rows, sheet=sheet.name, hidden=is_hidden)


def _seekable(path: Path, stack: ExitStack) -> BinaryIO:
    """Open a path so that it can be read more than once. A pipe is copied to disk first."""
    file = sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(path.open("rb"))
    if path != STANDARD_INPUT and file.seekable():
        return file
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(file, copy)
    return copy


def _export_tables(
    book: Book, sheet: str | None, is_listed: workbooks.IsListed, several: bool
) -> list[Table]:
    tables = _sheet_tables(*workbooks.choose_sheets(book, sheet, is_listed, several))
    taken = {table.sheet for table in tables}

    def other_sheets() -> Iterator[Table]:
        for name, is_visible in book.visible.items():
            if name not in taken:
                yield Table(book.load(name).read_rows, sheet=name, hidden=not is_visible)

    for table in tables:
        table.other_sheets = other_sheets
    return tables


def _text_table(file: BinaryIO, encoding: str | None, delimiter: str | None) -> Table:
    chosen = encodings.choose_encoding(file, encoding)
    lines = partial(encodings.read_lines, file, chosen)
    guessed = str(chosen) if chosen.guessed else None
    is_fixed = (delimiter or "").lower() == fixed_width.NAME
    separator = delimited.choose_delimiter(lines(), "none" if is_fixed else delimiter)
    # What looks like a delimiter in lined-up text is its decimal comma.
    may_be_fixed = is_fixed or (delimiter is None and separator in (",", delimited.ONE_COLUMN))
    if may_be_fixed and (gaps := fixed_width.find_gaps(lines(), is_wanted=is_fixed)):
        return Table(lambda: fixed_width.read_rows(lines(), gaps), guessed_encoding=guessed)
    return Table(
        lambda: delimited.read_rows(lines(), separator),
        guessed_encoding=guessed,
        delimiter=None if separator == delimited.ONE_COLUMN else separator,
    )
