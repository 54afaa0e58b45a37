"""A sheet of any workbook as rows of typed cells."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from borecode.errors import InputError
from borecode.tables.books.values import NumberFormat, Value, typed_cell
from borecode.tables.cells import kind_of
from borecode.tables.limits import MAX_CELL_CHARACTERS, MAX_SHEET_CELLS
from borecode.tables.workbook_limits import check_size


class Merge(NamedTuple):
    """A range of merged cells. Rows and columns count from 1, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Sheet:
    name: str
    # From A1 to the farthest filled cell.
    height: int
    width: int
    stored_rows: Callable[[], Iterable[list[str]]]
    merges: Sequence[Merge]

    def read_rows(self) -> Iterator[tuple[int, list[str]]]:
        """Yield each row with its number, up to its last filled cell.

        A merged cell's value holds for all of it. A row with no cell of its own stays empty,
        for it is only the lower half of a tall row.
        """
        beginning = self._merges_by_top()
        running: list[tuple[Merge, str]] = []
        characters = 0
        for number, row in enumerate(self.stored_rows(), start=1):
            running = [each for each in running if each[0].bottom >= number]
            for merge in beginning.get(number, ()):
                if merge.left <= len(row) and row[merge.left - 1]:
                    running.append((merge, row[merge.left - 1]))
            if running and any(row) and not self._is_title(*running[0]):
                row += [""] * (self.width - len(row))
                for merge, cell in running:
                    row[merge.left - 1 : merge.right] = [cell] * (merge.right - merge.left + 1)
            while row and not row[-1]:
                row.pop()
            if max(map(len, row), default=0) > MAX_CELL_CHARACTERS:
                raise InputError(
                    f"row {number} has a cell of more than {MAX_CELL_CHARACTERS:,} characters"
                )
            check_size(characters := characters + sum(map(len, row)))
            yield number, row

    def _is_title(self, merge: Merge, cell: str) -> bool:
        """Whether a merged cell is text across the whole sheet, which is given only once."""
        return merge.left == 1 and merge.right == self.width > 2 and kind_of(cell) == "text"

    def _merges_by_top(self) -> dict[int, list[Merge]]:
        merges, cells = defaultdict(list), 0
        for top, left, bottom, right in self.merges:
            bottom, right = min(bottom, self.height), min(right, self.width)
            if 1 <= top <= bottom and 1 <= left <= right:
                merges[top].append(Merge(top, left, bottom, right))
                cells += (bottom - top + 1) * (right - left + 1)
        if cells > MAX_SHEET_CELLS:
            raise InputError(f"sheet {self.name} has merged cells that overlap: unmerge them")
        return merges


@dataclass(frozen=True)
class Book:
    # Whether each worksheet is visible, by its name.
    visible: dict[str, bool]
    load: Callable[[str], Sheet]
    guessed_encoding: str | None = None
    charts_and_macros: Sequence[str] = ()


@dataclass
class Extras:
    """What calamine drops from a sheet. Cells go by row and then by column, both from 1."""

    # Error values, formulas with no result, and whatever else is to replace the loaded value.
    shown: dict[int, dict[int, str]] = field(default_factory=dict)
    formats: dict[int, dict[int, NumberFormat]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)


def calamine_book(workbook: CalamineWorkbook, scan: Callable[[str], Extras]) -> Book:
    """Wrap a calamine workbook. `scan` runs before a sheet is loaded, and may refuse it."""
    visible = {
        each.name: each.visible == SheetVisibleEnum.Visible
        for each in workbook.sheets_metadata
        if each.typ == SheetTypeEnum.WorkSheet
    }
    return Book(
        visible,
        lambda name: _sheet(scan(name), workbook.get_sheet_by_name(name)),
        charts_and_macros=[name for name in workbook.sheet_names if name not in visible],
    )


def _sheet(extras: Extras, loaded: CalamineSheet) -> Sheet:
    last_row, last_column = loaded.end or (-1, -1)
    height = max([last_row + 1, *extras.shown])
    width = max([last_column + 1, *map(max, extras.shown.values())])

    def stored_rows() -> Iterator[list[str]]:
        below: list[list[str | Value]] = [[]] * (height - last_row - 1)
        above = loaded.iter_rows() if loaded.end else ()
        for number, values in enumerate(chain(above, below), start=1):
            formats = extras.formats.get(number, {})
            row = [""] * (last_column + 1 - len(values))
            row += [
                value if isinstance(value, str) else typed_cell(value, formats.get(column, 0))
                for column, value in enumerate(values, start=len(row) + 1)
            ]
            for column, cell in extras.shown.get(number, {}).items():
                row += [""] * (column - len(row))
                row[column - 1] = cell
            yield row

    return Sheet(loaded.name, height, width, stored_rows, extras.merges)
