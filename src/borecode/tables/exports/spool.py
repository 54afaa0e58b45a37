"""The rows of an export, read once and kept on disk, with merged cells filled in."""

import io
import pickle
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO

from borecode.errors import InputError
from borecode.tables.books.sheets import Book, Sheet
from borecode.tables.books.values import typed_cell
from borecode.tables.cells import TypedCell
from borecode.tables.limits import (
    MAX_CELL_CHARACTERS,
    MAX_COLUMNS,
    MAX_LINE_CHARACTERS,
    MAX_SHEET_CELLS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    MAX_XLSX_ROWS,
)


@dataclass
class _Spooled:
    name: str
    file: IO[bytes]
    start: int
    is_hidden: bool = False
    filled_rows: int = 0
    last_row: int = 0
    height: int = 0
    width: int = 0

    def load(self) -> Sheet:
        return Sheet(self.name, self.height, self.width, self._rows, merges=())

    def _rows(self) -> Iterator[list[str]]:
        place, last = self.start, 0
        for _ in range(self.filled_rows):
            self.file.seek(place)
            number, cells = pickle.load(self.file)  # Written by `Spool.add_row` alone.
            place = self.file.tell()
            yield from ([] for _ in range(last + 1, number))
            yield [cell if isinstance(cell, str) else TypedCell(*cell) for cell in cells]
            last = number


@dataclass
class Spool:
    """Keeps an export's rows on disk. All its sheets together must fit a workbook's limits."""

    file: IO[bytes]
    sheets: list[_Spooled] = field(default_factory=list)
    cells: int = 0
    characters: int = 0

    def add_sheet(self, name: str, *, is_hidden: bool = False) -> None:
        if len(self.sheets) == MAX_SHEETS:
            raise InputError(f"it has more than {MAX_SHEETS:,} sheets")
        while any(name == each.name for each in self.sheets):
            name = f"{name} ({len(self.sheets) + 1})"
        self.sheets.append(_Spooled(name, self.file, self.file.seek(0, io.SEEK_END), is_hidden))

    def book(self, guessed_encoding: str | None) -> Book:
        by_name = {each.name: each for each in self.sheets}
        visible = {each.name: not each.is_hidden for each in self.sheets}
        return Book(visible, lambda name: by_name[name].load(), guessed_encoding)

    def skip_rows(self, rows: int) -> None:
        self.sheets[-1].last_row += rows
        self.cells += rows

    def add_row(self, row: list[str]) -> None:
        sheet = self.sheets[-1]
        sheet.last_row += 1
        characters = sum(map(len, row))
        self.cells += len(row) or 1
        self.characters += characters
        check_rows(sheet.last_row)
        if self.cells > MAX_SHEET_CELLS:
            raise InputError(f"it has more than {MAX_SHEET_CELLS:,} cells")
        if self.characters > MAX_UNPACKED_BYTES:
            raise InputError(f"its text is more than {MAX_UNPACKED_BYTES // 10**6} MB")
        if characters:
            while not row[-1]:
                row.pop()
            cells = [(str(c), c.kind, c.value) if isinstance(c, TypedCell) else c for c in row]
            pickle.dump((sheet.last_row, cells), self.file)
            sheet.filled_rows += 1
            sheet.height, sheet.width = sheet.last_row, max(sheet.width, len(row))


class Grid:
    """Puts the cells of one table in their columns. A merged cell holds for all that it covers."""

    def __init__(self) -> None:
        self._row: list[str] = []
        self._characters = 0
        # By column, the merged cell that reaches down into this row.
        self._merged_cells: list[str | None] = []
        # By row, the columns whose merged cell ends there.
        self._ending: dict[int, list[int]] = {}
        self._number = 1

    @property
    def has_merged_cells(self) -> bool:
        return bool(self._merged_cells)

    def add(self, cell: str, across: int = 1, down: int = 1, column: int | None = None) -> None:
        """Put a cell in `column`, which counts from 0, or else in the next free one."""
        if column is None:
            column = len(self._row)
            while self._above(column) is not None:
                column += 1
        if column < len(self._row):
            raise InputError("it is damaged: two cells have the same place")
        if column + across > MAX_COLUMNS:
            if not cell:
                return
            raise InputError(f"a row has more than {MAX_COLUMNS:,} cells")
        if (above := self._above(column)) is not None:
            cell, down = cell or above, 1
        self._fill_to(column)
        self._put([cell] * across)
        if down > 1:
            self._merged_cells += [None] * (column + across - len(self._merged_cells))
            free = [at for at in range(column, column + across) if self._above(at) is None]
            for place in free:
                self._merged_cells[place] = cell
            self._ending.setdefault(self._number + down - 1, []).extend(free)

    def end_row(self) -> list[str]:
        self._fill_to(len(self._merged_cells))
        row, self._row, self._characters = self._row, [], 0
        for column in self._ending.pop(self._number, ()):
            self._merged_cells[column] = None
        while self._merged_cells and self._merged_cells[-1] is None:
            self._merged_cells.pop()
        self._number += 1
        return row

    def _above(self, column: int) -> str | None:
        return self._merged_cells[column] if column < len(self._merged_cells) else None

    def _fill_to(self, column: int) -> None:
        if column > len(self._row):
            cells = [cell or "" for cell in self._merged_cells[len(self._row) : column]]
            self._put(cells + [""] * (column - len(self._row) - len(cells)))

    def _put(self, cells: list[str]) -> None:
        self._characters += sum(map(len, cells))
        if self._characters > MAX_LINE_CHARACTERS:
            raise InputError(f"a row is longer than {MAX_LINE_CHARACTERS:,} characters")
        self._row += cells


def check_rows(rows: int) -> None:
    if rows > MAX_XLSX_ROWS:
        raise InputError(f"a sheet has more than {MAX_XLSX_ROWS:,} rows")


def check_cell(characters: int) -> None:
    if characters > MAX_CELL_CHARACTERS:
        raise InputError(f"it has a cell of more than {MAX_CELL_CHARACTERS:,} characters")


def check_tag(characters: int) -> None:
    if characters > MAX_LINE_CHARACTERS:
        raise InputError(f"a tag or comment is longer than {MAX_LINE_CHARACTERS:,} characters")


def read_count(attribute: str | None, default: int) -> int:
    """Read an attribute that counts rows or columns. Twelve digits are past every limit."""
    digits = (attribute or "").strip()
    return int(digits[:12]) if digits.isdecimal() else default


def number_cell(text: str, digits: int = 0) -> str:
    """Make a number cell, with leading zeros up to `digits`. What is no number stays text.

    >>> number_cell("6205.0"), number_cell("1.1249999999999999"), number_cell("42", 5)
    ('6205', '1.125', '00042')
    """
    try:
        return typed_cell(float(text), digits)
    except ValueError:
        return text
