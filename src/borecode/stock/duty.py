"""Reading a duty file: a header, and a row for each step. Each assumption gets a note."""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import islice
from math import isclose
from pathlib import Path
from statistics import fmean
from typing import TypeVar

from pydantic import ValidationError

from borecode.errors import InputError, explain, printable
from borecode.model import Model
from borecode.stock.duty_columns import WORDS, Column, column_of, map_columns, own_unit, words_of
from borecode.tables.cells import cell_name, kind_of
from borecode.tables.headers import SEARCHED_ROWS, Header, Heading, find_header, meanings
from borecode.tables.numbers import decimal_mark, is_ambiguous, read_number
from borecode.tables.opening import Table, open_tables
from borecode.tables.units import FACTORS, split_amount

Step = TypeVar("Step", bound=Model)
Line = tuple[int, list[str]]
# The figures of one row, by field.
Values = dict[str, float]

MAX_STEPS = 100_000
_NUMBER = re.compile(r"[-+., 0-9]*[0-9] *")
_THREE_DECIMALS = re.compile(r"[.,][0-9]{3}$")
_IMPLIED_UNITS = ("rpm", "share")
_ROUNDING_SHARE = 0.005
_CELLS_NAMED = 10


def read_duty(
    path: Path, step_model: type[Step], **options: str | None
) -> tuple[list[Step], list[str]]:
    """Read a file's steps, with notes on how it was read. `options` go to `open_tables`."""
    fields = step_model.model_fields
    with open_tables(path, is_listed=bool, several=True, **options) as tables:
        try:
            table, header = _duty_table(tables, fields)
            lines = list(islice(_lines(table), header.rows.stop, header.rows.stop + MAX_STEPS + 1))
            if len(lines) > MAX_STEPS:
                raise InputError(f"a duty has at most {MAX_STEPS:,} steps")
            duty = _Duty(header.headings, lines, fields)
            steps = duty.steps(step_model)
        except InputError as error:
            raise InputError(printable(f"--duty: {error}")) from None
    if len(tables) > 1:
        duty.notes.insert(0, f"sheet {table.sheet} is read, and no other")
    return steps, [printable(f"Duty file: {note}.") for note in duty.notes]


def _lines(table: Table) -> Iterator[Line]:
    table.rewind()
    return ((table.line_number, row) for row in table.rows if "".join(row).strip())


def _duty_table(tables: list[Table], fields: Collection[str]) -> tuple[Table, Header]:
    """The sheet whose header names the most fields."""

    def recognise(heading: str) -> str | None:
        column = column_of(heading, fields)
        return column.field if column else None

    found = [
        (table, header)
        for table in tables
        if (header := find_header([r for _, r in islice(_lines(table), SEARCHED_ROWS)], recognise))
    ]
    if not found:
        raise InputError(f"the file has no header with {', '.join(fields)}")
    # A duty needs a load and two more columns.
    duties = [each for each in found if len(meanings(each[1].headings, recognise)) > 2] or found
    if len(duties) > 1:
        names = ", ".join(str(table.sheet) for table, _ in duties)
        raise InputError(f"several sheets hold a duty ({names}): choose one with --sheet")
    return duties[0]


class _Duty:
    def __init__(self, headings: list[Heading], lines: list[Line], fields: Collection[str]) -> None:
        self.headings, self.lines = headings, lines
        self.columns = map_columns(headings, fields)
        self.notes: list[str] = []
        # The figures of each step so far.
        self._values: list[Values] = []
        numbers = [split_amount(cell)[0] for at in self.columns for _, cell in self._cells(at)]
        self._mark = decimal_mark(numbers)
        self._has_three_decimals = any(
            kind_of(each) == "text" and _THREE_DECIMALS.search(each) and not is_ambiguous(each)
            for each in numbers
        )
        self._thousands: list[str] = []

    def _cells(self, index: int) -> list[tuple[int, str]]:
        cells = ((line, row[index]) for line, row in self.lines if index < len(row))
        return [(line, cell) for line, cell in cells if cell.strip()]

    def steps(self, model: type[Step]) -> list[Step]:
        fields = model.model_fields
        self._check_other_columns(fields)
        needed = {name for name, each in fields.items() if each.is_required()}
        loads = [at for at, column in self.columns.items() if fields[column.field].default == 0]
        empty: list[str] = []
        steps, taken = [], []
        for line, row in self.lines:
            if any(cell.strip() for cell in row[len(self.headings) :]):
                raise InputError(f"line {line} has more cells than the header")
            # A label is the row's first cell, or stands before its figures.
            first = next(at for at, cell in enumerate(row) if cell.strip())
            before = row[: max(first + 1, min(self.columns))]
            label = next((at for at, cell in enumerate(before) if _summary_kind(cell)), None)
            values = {
                column.field: value
                for at, column in self.columns.items()
                if at < len(row) and at != label
                if (value := self._value(line, at, row[at])) is not None
            }
            if not any(row[at].strip() for at in self.columns if at < len(row)):
                self.notes.append(f"line {line} is left out, as it has no figures")
                continue
            if label is not None and self._sums_up(line, label, row[label], values, needed):
                self.notes.append(f"line {line} ({row[label]}) is left out, as it is no step")
                continue
            try:
                steps.append(model(**values))
            except ValidationError as error:
                raise InputError(
                    f"line {line}: {explain(error)}: mend the row, or delete it if it is no step"
                ) from None
            self._values.append(values)
            taken.append((line, row))
            empty += (cell_name(line, at) for at in loads if self.columns[at].field not in values)
        if not steps:
            raise InputError("the file has no row below its header")
        if _summarises(self._values[-1], self._values[:-1], sum):
            self.notes.append(f"line {taken[-1][0]} counts as a step: delete it if it is a total")
        self.lines = taken
        self._check_shares()
        for cells, how in (
            (empty, "an empty cell counts as no load"),
            (self._thousands, "the mark in a speed is read as one of thousands"),
        ):
            if cells:
                more = " and more" * (len(cells) > _CELLS_NAMED)
                self.notes.append(f"{how} ({', '.join(cells[:_CELLS_NAMED])}{more})")
        return steps

    def _check_other_columns(self, fields: Collection[str]) -> None:
        """Refuse an unknown column of numbers, which may be a misspelt load. Note any other."""
        for index, heading in enumerate(self.headings):
            if index in self.columns or WORDS["counter"] & set(map(words_of, heading.forms())):
                continue
            name = heading.text or f"{index + 1} (no heading)"
            cells = self._cells(index)
            for line, cell in cells:
                is_number = kind_of(cell) in ("number", "error", "uncalculated")
                if heading.text != "#" and (is_number or _NUMBER.fullmatch(split_amount(cell)[0])):
                    raise InputError(
                        f"column {name} must be one of {', '.join(fields)}, as cell "
                        f"{cell_name(line, index)} holds a figure: rename or delete it"
                    )
            if cells:
                self.notes.append(f"column {name} is left out")

    def _value(self, line: int, index: int, cell: str) -> float | None:
        if not cell.strip(" -–—") and kind_of(cell) in ("text", "empty"):
            return None
        column = self.columns[index]
        text, unit = split_amount(cell)
        try:
            is_whole = column.field == "rpm" and self._has_thousands(text, cell_name(line, index))
            value = read_number(text, self._mark, whole=is_whole)
            if value is None:
                raise ValueError("leave it empty if it is zero")
            return value * _factor(column, unit)
        except ValueError as error:
            where = f"cell {cell_name(line, index)}, line {line}: {column.field}"
            raise InputError(f"{where}: {error}") from None

    def _has_thousands(self, speed: str, place: str) -> bool:
        """Whether the mark in a speed such as 8.000 is taken for thousands, for lack of a clue."""
        if not is_ambiguous(speed):
            return False
        if self._mark is None:
            self._thousands.append(place)
        elif self._mark in speed and not self._has_three_decimals:
            # 8.000 is 8 only in a table that gives its numbers three decimals.
            read_number(speed, None)  # Raises, with both ways to write it.
        return self._mark is None

    def _sums_up(self, line: int, index: int, label: str, values: Values, needed: set[str]) -> bool:
        """Whether a row that is labelled as a total, a mean or an extreme is one."""
        is_total = _summary_kind(label) == "total"
        if is_total and not needed <= values.keys():
            return True
        if _summarises(values, self._values, sum, max, min, fmean):
            return True
        if is_total or index in self.columns or _NUMBER.fullmatch(self._cells(index)[0][1]):
            raise InputError(
                f"cell {cell_name(line, index)} ({label}) may head a step or a summary: "
                "give the step another name, or delete the row"
            )
        self.notes.append(f"line {line} ({label}) counts as a step")
        return False

    def _check_shares(self) -> None:
        """Refuse shares in mixed units, since they are relative. A sheet keeps 50 % as 0.5."""
        for index in (at for at, column in self.columns.items() if column.field == "share"):
            cells = [(line, cell, split_amount(cell)[1]) for line, cell in self._cells(index)]
            units = {unit for *_, unit in cells} - {""}
            for line, cell, unit in cells:
                given_unit = unit or self.columns[index].unit
                is_fraction = not unit and (read_number(cell, self._mark or ".") or 1) < 1
                clashes_with_percent = "%" in units and (is_fraction or given_unit not in ("", "%"))
                clashes_with_times = units - {"%"} and given_unit in ("", "%")
                if clashes_with_percent or clashes_with_times:
                    raise InputError(
                        f"cell {cell_name(line, index)} ({cell}) may not be in the unit of the "
                        "other shares: write them all alike"
                    )


def _factor(column: Column, cell_unit: str) -> float:
    own = own_unit(column.field)
    factors, unit = FACTORS[own], cell_unit or column.unit
    if not unit and own in _IMPLIED_UNITS:
        return 1
    if not unit:
        raise ValueError(f"it has no unit: name one in the heading, as in {column.field}")
    if unit not in factors or factors[unit] != factors[column.unit or unit]:
        raise ValueError(f"its unit, {unit}, is not the column's: give it in {column.unit or own}")
    return factors[unit]


def _summary_kind(cell: str) -> str | None:
    first = words_of(cell).partition(" ")[0]
    return next((kind for kind in ("total", "extreme") if first in WORDS[kind]), None)


def _summarises(row: Values, above: list[Values], *ways: Callable[[list[float]], float]) -> bool:
    """Whether each figure of a row sums up two or more figures above it, in one of these ways."""
    columns = {name: [each.get(name, 0) for each in above] for name in row}
    return len(above) > 1 and all(
        any(isclose(row[name], way(column), rel_tol=_ROUNDING_SHARE) for way in ways)
        for name, column in columns.items()
    )
