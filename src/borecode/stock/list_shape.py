"""The shape of a stock list: its size, its header, and the columns that hold the codes."""

from collections.abc import Sequence
from dataclasses import dataclass

from borecode.errors import InputError
from borecode.stock import code_column
from borecode.stock.header import find_header_index, whole_header
from borecode.tables.opening import Table

_TOP_ROWS = 50
_SAMPLED_ROWS = 1000


@dataclass(frozen=True)
class Layout:
    row_count: int
    # Both count from 0.
    header_index: int | None
    code_indexes: tuple[int, ...]
    # One for each cell of the longest row. Those that the file lacks are column_1 and so on.
    headings: list[str]
    # None for a text file, which does not tell numbers from text as a workbook does.
    sheet: str | None
    # Columns of bearings that are not read, and columns that are read but hold article numbers.
    unread_indexes: tuple[int, ...] = ()
    article_indexes: tuple[int, ...] = ()
    # Why no column is read, in a sheet among others.
    problem: str | None = None
    # Rows of units or of further headings, right below the header's index.
    subheader_count: int = 0

    def heading(self, index: int) -> str:
        return self.headings[index].strip() or made_up_heading(index)

    def column_name(self, index: int) -> str:
        unnamed = self.heading(index) == made_up_heading(index)
        return f"column {index + 1}" + ("" if unnamed else f" ({self.heading(index)})")


def made_up_heading(index: int) -> str:
    return f"column_{index + 1}"


def find_layouts(tables: Sequence[Table], columns: Sequence[str] = ()) -> list[Layout]:
    """Find each table's layout, and rewind it. A column is a heading, a number or a letter.

    Raises `InputError` unless at least one of them has a column to read.
    """
    layouts = [_layout(table, columns) for table in tables]
    if all(each.problem for each in layouts):
        raise InputError(str(layouts[0].problem))
    return layouts


def _layout(table: Table, columns: Sequence[str]) -> Layout:
    top: dict[int, list[str]] = {}
    spread: list[tuple[int, list[str]]] = []
    width, step, index = 0, 1, -1
    for index, row in enumerate(table.rows):
        width = max(width, len(row))
        if len(top) < _TOP_ROWS and any(row):
            top[index] = row
        if not index % step:
            spread.append((index, row))
            if len(spread) == _SAMPLED_ROWS:
                # An odd factor, so that a list with every other row empty is not missed.
                spread, step = spread[::3], step * 3
    table.rewind()

    position = find_header_index(list(top.values()))
    header_index = None if position is None else list(top)[position]
    indexes: tuple[int, ...] = ()
    problem = None
    try:
        for column in columns:
            header_index, code_index = code_column.named_column(column, top, header_index, width)
            indexes += (code_index,) * (code_index not in indexes)
    except InputError as error:
        indexes, problem = (), str(error)
    header = [] if header_index is None else top[header_index]
    headings, subheader_count, first = header, 0, 0
    if header_index is not None:
        places = list(top)
        position = places.index(header_index)
        headings, below = whole_header(list(top.values()), position)
        first = places[position + below] + 1
        subheader_count = first - header_index - 1
    sample = [row for at, row in sorted((top | dict(spread)).items()) if at >= first]
    try:
        indexes = indexes if columns else (code_column.likeliest_column(headings, sample, width),)
    except InputError as error:
        problem = str(error)
    return Layout(
        row_count=index + 1,
        header_index=header_index,
        code_indexes=indexes,
        headings=[*header, *map(made_up_heading, range(len(header), width))],
        sheet=table.sheet,
        unread_indexes=code_column.unread_columns(headings, sample, width, indexes),
        article_indexes=tuple(at for at in indexes if code_column.holds_articles(sample, at)),
        problem=problem,
        subheader_count=subheader_count,
    )
