"""A table's header: the row of headings, with the titles above it and the units below."""

import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from borecode.tables.cells import kind_of
from borecode.tables.units import split_heading, unit_in

# What a heading stands for, or None.
Recognise = Callable[[str], Hashable]
T = TypeVar("T")

SEARCHED_ROWS = 50
_MAX_ROWS = 5
_DASHES = "-–— "
_DATA = re.compile(r"^[-+.,]?[0-9]|[0-9]{2}")


@dataclass(frozen=True)
class Heading:
    """One column's part of a header."""

    # As written, from the top down.
    text: str
    names: tuple[str, ...]
    units: tuple[str, ...]
    # A catalogue gives a unit once for a run of columns: this is the last one to the left.
    run_unit: str = ""

    def forms(self, *, borrowing: bool = False) -> Iterator[str]:
        """Yield the heading as one line: its lowest name first, then with each title above."""
        unit = " or ".join(self.units) or (self.run_unit if borrowing else "")
        for first in reversed(range(len(self.names))):
            name = " ".join(self.names[first:])
            yield f"{name} [{unit}]" if unit else name

    def meaning(self, recognise: Callable[[str], T | None], *, borrowing: bool = False) -> T | None:
        """What `recognise` makes of the first form of the heading that it knows."""
        return next(filter(None, map(recognise, self.forms(borrowing=borrowing))), None)


@dataclass(frozen=True)
class Header:
    # Indexes into the rows that were searched.
    rows: range
    headings: list[Heading]


def meanings(headings: list[Heading], recognise: Recognise) -> set[Hashable]:
    """The different things that the headings are recognised as."""
    return {found for each in headings if (found := each.meaning(recognise))}


def find_header(rows: Sequence[list[str]], recognise: Recognise) -> Header | None:
    """The first header that names two different things, or else the first that names one."""
    weak = None
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        cells = _filled(row)
        if len(cells) < 2 or 2 * sum(map(_is_data, cells)) >= len(cells):
            continue
        if sum(map(_is_data, cells)) > sum(bool(recognise(cell)) for cell in cells):
            continue
        header = header_around(rows, index, recognise)
        if len(named := meanings(header.headings, recognise)) > 1:
            return header
        weak = weak or (header if named else None)
    return weak


def header_around(rows: Sequence[list[str]], index: int, recognise: Recognise) -> Header:
    """The header that the row at `index` belongs to, with its rows of titles and units."""
    first, end = index, index + 1
    while end < min(len(rows), index + _MAX_ROWS) and _extends(rows[first : end + 1], recognise):
        end += 1
    while first and end - first < _MAX_ROWS and _holds_titles(rows[first - 1]):
        first -= 1
    return Header(range(first, end), _headings(rows[first:end]))


def _filled(row: Sequence[str]) -> set[str]:
    """The distinct cells of a row that are not blank or dashes. A merged cell counts once."""
    return {cell for cell in row if cell.strip(_DASHES)}


def _is_data(cell: str) -> bool:
    return kind_of(cell) != "text" or bool(_DATA.search(cell.strip()) and not unit_in(cell))


def _holds_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell.strip(_DASHES)]
    return 2 * sum(bool(unit_in(cell)) for cell in filled) > len(filled)


def _holds_titles(row: list[str]) -> bool:
    """Whether a row has titles over columns, and is no title of the table or labelled value."""
    cells = _filled(row)
    if any(_is_data(cell) or cell.rstrip().endswith(":") for cell in cells):
        return False
    return len(cells) > 1 or bool(cells and row[0] not in cells)


def _extends(rows: Sequence[list[str]], recognise: Recognise) -> bool:
    """Whether the last of the rows belongs to the header that the others begin."""
    own = _own_cells(rows)[-1]
    cells = _filled(own)
    if any(map(_is_data, cells)):
        return False
    if _holds_units(own):
        return True
    with_row, without = (meanings(_headings(each), recognise) for each in (rows, rows[:-1]))
    return len(with_row) > len(without) or (len(cells) > 1 and all(map(recognise, cells)))


def _own_cells(rows: Sequence[list[str]]) -> list[list[str]]:
    """The rows at one width, without the cells that are merged with the one above."""
    width = max(map(len, rows))
    full = [[*row, *[""] * (width - len(row))] for row in rows]
    return [
        [cell if cell != above else "" for cell, above in zip(row, upper, strict=True)]
        for row, upper in zip(full, [[""] * width, *full], strict=False)
    ]


def _headings(rows: Sequence[list[str]]) -> list[Heading]:
    own = _own_cells(rows)
    of_units = [index > 0 and _holds_units(row) for index, row in enumerate(own)]
    headings, run_unit = [], ""
    for column in zip(*own, strict=True):
        names: list[str] = []
        units: list[str] = []
        for cell, in_units_row in zip(map(str.strip, column), of_units, strict=True):
            name, unit = split_heading(cell)
            # Among headings, n and m are symbols, and min is the least.
            is_unit = unit_in(cell) and len(cell) > 1 and cell != "min" and any(names)
            if is_unit or (in_units_row and (unit_in(cell) or any(names))):
                units.append(unit_in(cell) or cell.strip(_DASHES + "[]()"))
            elif unit_in(unit):
                names.append(name)
                units.append(unit)
            else:
                names.append(cell.strip(_DASHES))
        units = list(dict.fromkeys(filter(None, units)))
        if len(own) > 1 and (units or any(cell and not cell.strip(_DASHES) for cell in column)):
            run_unit = units[-1] if units else ""
        text = " ".join(cell.strip() for cell in column if cell.strip(_DASHES))
        headings.append(Heading(text, tuple(filter(None, names)), tuple(units), run_unit))
    return headings
