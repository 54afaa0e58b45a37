"""Any table as people save it: delimited text or a workbook, told apart by its content."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import BinaryIO

from borecode.errors import InputError
from borecode.tables import delimited, encodings, workbooks
from borecode.tables.limits import MAX_COLUMNS

STANDARD_INPUT = Path("-")


class Table:
    """Every row of a file, in order. Rows differ in length, and an empty one may have no cells."""

    rows: Iterator[list[str]]
    # The line, or the sheet's row, on which the row last given begins.
    line_number: int

    def __init__(
        self,
        read: Callable[[], Iterator[tuple[int, list[str]]]],
        *,
        sheet: str | None = None,
        guessed_encoding: str | None = None,
        sheets_left_out: Sequence[str] = (),
        delimiter: str | None = None,
        hidden: bool = False,
    ) -> None:
        self._read = read
        # None for a text file.
        self.sheet = sheet
        # None unless the file left it open. The user should be told of it.
        self.guessed_encoding = guessed_encoding
        self.sheets_left_out = sheets_left_out
        # None unless the file is text with a character between its cells.
        self.delimiter = delimiter
        self.hidden = hidden
        # The workbook's sheets that were not opened with this one, or why one cannot be read.
        self.other_sheets: Callable[[], Iterable[Table | str]] = tuple
        self.rewind()

    def rewind(self) -> None:
        """Start `rows` afresh."""
        self.line_number = 0
        self.rows = self._rows()

    def _rows(self) -> Iterator[list[str]]:
        try:
            for number, row in self._read():
                self.line_number = number
                if len(row) > MAX_COLUMNS:
                    raise InputError(f"line {number} has more than {MAX_COLUMNS:,} cells")
                yield row
        except OSError as error:
            raise InputError(f"cannot read past line {self.line_number}: {error}") from None


@contextmanager
def open_table(
    path: Path | BinaryIO,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    is_listed: workbooks.IsListed = bool,
) -> Iterator[Table]:
    """A path, `-` for standard input, or an open file. Raises `InputError` if it has no rows."""
    with open_tables(
        path,
        sheet=sheet,
        encoding=encoding,
        delimiter=delimiter,
        is_listed=is_listed,
        several=False,
    ) as (table,):
        yield table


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
    """As `open_table`, but a workbook with lists on several sheets gives a table for each sheet."""
    name = str(path) if isinstance(path, Path) else "the file"
    if path == STANDARD_INPUT:
        name = "standard input"
    with ExitStack() as stack:
        try:
            file = _seekable(path, stack) if isinstance(path, Path) else path
            if workbooks.is_workbook(file):
                loaded, left_out, guessed = workbooks.load_sheets(
                    file, sheet, is_listed, several=several, encoding=encoding
                )
                tables = [
                    Table(
                        each.read_rows,
                        sheet=each.name,
                        guessed_encoding=guessed,
                        sheets_left_out=left_out,
                    )
                    for each in loaded
                ]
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
            if workbooks.is_workbook(file):
                table.other_sheets = partial(_other_sheets, file, tables, encoding)
        yield tables


def _other_sheets(
    file: BinaryIO, taken: list[Table], encoding: str | None
) -> Iterator[Table | str]:
    for other in workbooks.other_sheets(file, [each.sheet for each in taken], encoding):
        if isinstance(other, str):
            yield other
        else:
            yield Table(other[0].read_rows, sheet=other[0].name, hidden=other[1])


def _seekable(path: Path, stack: ExitStack) -> BinaryIO:
    """A file is read more than once, so what comes through a pipe is put on disk."""
    file = sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(path.open("rb"))
    if path != STANDARD_INPUT and file.seekable():
        return file
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(file, copy)
    return copy


def _text_table(file: BinaryIO, encoding: str | None, delimiter: str | None) -> Table:
    chosen = encodings.choose_encoding(file, encoding)
    separator = delimited.choose_delimiter(encodings.read_lines(file, chosen), delimiter)
    return Table(
        lambda: delimited.read_rows(encodings.read_lines(file, chosen), separator),
        guessed_encoding=str(chosen) if chosen.guessed else None,
        delimiter=None if separator == delimited.ONE_COLUMN else separator,
    )
