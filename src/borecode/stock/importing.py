"""Reading a user's table of bearings into rows that are fit for the catalogue."""

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from math import isclose
from typing import NamedTuple

from borecode.checks.checking import check_rows
from borecode.database.figures import BOUNDARY, RATINGS, SPEEDS
from borecode.database.schema.bearings import CODED_COLUMNS, Bearing
from borecode.database.schema.provenance import Rank
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import Maker
from borecode.errors import DesignationError
from borecode.parts.decoding import NOT_BEARINGS, decoded_columns
from borecode.parts.rows import own_row, rank_of, rows_of_size
from borecode.parts.sizes import standard_size
from borecode.stock.figure_headings import Meaning, factor_of
from borecode.stock.import_columns import DESIGNATION, Line, map_columns, split_header
from borecode.stock.list_shape import made_up_heading
from borecode.tables.cells import cell_name, kind_of
from borecode.tables.numbers import decimal_mark, read_number
from borecode.tables.opening import Table
from borecode.tables.units import split_amount

_WHOLE = (*SPEEDS, "ball_count")
_LARGEST_FIGURE = 1e9
_ROUNDING_SHARE = 0.005


class _Entry(NamedTuple):
    spec: Spec
    row: Bearing
    # By the names that the headings stand for, in the table's order.
    figures: dict[str, float | None]


@dataclass
class Import:
    """What a table would add to the catalogue, and what stands in the way."""

    mapped: dict[str, Meaning] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    rows: list[Bearing] = field(default_factory=list)
    # By line: why a row cannot be taken, and where it departs from a publication.
    bad_rows: dict[int, str] = field(default_factory=dict)
    disagreements: dict[int, str] = field(default_factory=dict)
    published_count: int = 0
    lines_without_figures: list[int] = field(default_factory=list)


def prepare_import(store: Store, table: Table, maker: Maker) -> Import:
    """Changes nothing. Raises `InputError` if the table as a whole cannot be understood."""
    prepared = Import()
    lines = [(table.line_number, row) for row in table.rows if any(cell.strip() for cell in row)]
    headings, lines = split_header(lines)
    columns = map_columns(headings, lines, partial(_bore_mm, maker))
    for index, heading in enumerate(each.text for each in headings):
        if index in columns:
            name = f"{heading} ({index + 1})" if heading in prepared.mapped else heading
            prepared.mapped[name or made_up_heading(index)] = columns[index]
        elif heading or any("".join(row[index : index + 1]).strip() for _, row in lines):
            prepared.left_out.append(heading or made_up_heading(index))
    numeric = [index for index, meaning in columns.items() if meaning.field != "designation"]
    mark = decimal_mark(
        split_amount(row[at])[0] for _, row in lines for at in numeric if at < len(row)
    )
    rows: dict[int, _Entry] = {}
    for line, cells in lines:
        try:
            if any(cell.strip() for cell in cells[len(headings) :]):
                raise ValueError(f"it has {len(cells)} cells under {len(headings)} headings")
            if any(_is_filled(cells[index]) for index in numeric if index < len(cells)):
                rows[line] = _row(store, maker, (line, cells), columns, mark)
            else:
                prepared.lines_without_figures.append(line)
        except ValueError as error:
            prepared.bad_rows[line] = str(error)
    _drop_faulty(store, rows, prepared)
    prepared.rows = list(_new_rows(store, rows, prepared))
    return prepared


def _is_filled(cell: str) -> bool:
    return kind_of(cell) == "uncalculated" or bool(cell.strip("-–0., "))


def _row(
    store: Store, maker: Maker, line: Line, columns: dict[int, Meaning], mark: str | None
) -> _Entry:
    """Read a line of the table, or raise a `ValueError` that is worded for the user."""
    number, cells = line
    told = {meaning: index for index, meaning in columns.items() if index < len(cells)}
    code = cells[told.pop(DESIGNATION)] if DESIGNATION in told else ""
    if kind_of(code) == "date":
        raise ValueError(f"the spreadsheet made a date of the code ({code}): enter it as text")
    spec = _spec(code, maker)
    row: dict[str, float | None] = {"bore_mm": spec.bore_mm}
    for meaning, index in told.items():
        cell, unit = split_amount(cells[index])
        try:
            if unit and factor_of(unit, meaning.field) != meaning.factor:
                raise ValueError(f"{cells[index]} is not in the unit of its column")
            value = read_number(cell, mark, whole=meaning.field in _WHOLE)
            if value == 0 and meaning.field not in (*BOUNDARY, *RATINGS):
                continue  # It stands for "does not apply".
            if value is not None and not 0 < value < _LARGEST_FIGURE:
                raise ValueError(f"{cell} is not a possible figure")
        except ValueError as error:
            where = f"{spec.designation}: {meaning.field}"
            raise ValueError(f"{where}: {error} (cell {cell_name(number, index)})") from None
        if value is not None:
            value = float(f"{value * (meaning.factor or 1):.6g}")
            row[meaning.field] = round(value) if meaning.field in _WHOLE else value
    if not spec.special_size and (standard := standard_size(store, spec, spec.bore_mm)):
        row |= {name: row.get(name) or size for name, size in standard if name in BOUNDARY}
    if lacking := [name for name in BOUNDARY if not row.get(name)]:
        raise ValueError(f"{spec.designation}: it has no {lacking[0]}, and no standard size")
    if not any(name in row for name in RATINGS):
        raise ValueError(f"{spec.designation}: it has no load rating")
    coded = spec.model_dump(
        include={"designation", *CODED_COLUMNS} - {"bore_mm"}, exclude_none=True
    )
    bearing = Bearing.model_validate(row | coded | {"source": ""})
    return _Entry(spec, bearing.model_copy(update=decoded_columns(bearing, spec)), row)


def _read(code: str, maker: Maker) -> Spec:
    """Codes that have served as file names have _ for /."""
    if "_" in code:
        with suppress(DesignationError):
            if not (spec := read(code.replace("_", "/"), maker)).unrecognised:
                return spec
    return read(code, maker)


def _bore_mm(maker: Maker, text: str) -> float | None:
    try:
        return _read(text, maker).bore_mm
    except DesignationError:
        return None


def _spec(code: str, maker: Maker) -> Spec:
    if not code.strip():
        raise ValueError("it has no designation")
    try:
        spec = _read(code, maker)
    except DesignationError as error:
        raise ValueError(f"{code[:60]}: {error.reason}") from None
    # A pair that is never sold singly is rated as a whole.
    is_set = spec.bearing_count != 1 and spec.design != "paired_thrust"
    reasons = {
        f"it is a code of {spec.maker}, not of {maker.name}": spec.maker != maker.name,
        "only bearings can be imported": spec.kind in NOT_BEARINGS,
        "it is a set: import its single bearing, and sets are derived": is_set,
    }
    if reason := next((reason for reason, applies in reasons.items() if applies), None):
        raise ValueError(f"{spec.designation}: {reason}")
    return spec


def _drop_faulty(store: Store, rows: dict[int, _Entry], prepared: Import) -> None:
    lines, entries = list(rows), rows.values()
    for finding in check_rows(store, [e.row for e in entries], [e.spec for e in entries]):
        line = lines[finding.row]
        fault = f"{finding.rule}: {finding.field}: {finding.figures}"
        prepared.bad_rows[line] = f"{prepared.bad_rows.get(line, finding.part)}: {fault}"
        rows.pop(line, None)


def _new_rows(store: Store, rows: dict[int, _Entry], prepared: Import) -> Iterator[Bearing]:
    """The rows that neither a publication nor an earlier line has."""
    first_lines: dict[Hashable, int] = {}
    for line, (spec, row, figures) in rows.items():
        code = spec.designation
        first = first_lines.setdefault((row.kind, row.series, row.bore_mm, row.identity), line)
        plain = [] if row.variant else rows_of_size(store, spec)
        published = own_row([each for each in plain if rank_of(store, each) == Rank.FIRST], spec)
        if first != line and (differences := _differences(figures, rows[first].row)):
            prepared.bad_rows[line] = f"{code}: line {first} has the same bearing: {differences}"
        elif published:
            prepared.published_count += 1
            if differences := _differences(figures, published):
                prepared.disagreements[line] = f"{code}: {differences} in {published.source}"
        elif first == line:
            yield row


def _differences(figures: dict[str, float | None], row: Bearing) -> str:
    other = dict(row)
    return ", ".join(
        f"{name} {value:g} against {other[name]:g}"
        for name, value in figures.items()
        if value and other[name] and not isclose(value, other[name], rel_tol=_ROUNDING_SHARE)
    )
