"""The shape of a stock list: its size, its header, and the column that holds the codes."""

from dataclasses import dataclass

from borecode.stock.code_column import likeliest_column, named_column
from borecode.stock.header import find_header
from borecode.tables.opening import Table

_TOP_ROWS = 50
_SAMPLED_ROWS = 1000


@dataclass(frozen=True)
class Layout:
    row_count: int
    # Both count from 0.
    header_index: int | None
    code_index: int
    # One for each cell of the longest row. Those that the file lacks are column_1 and so on.
    headings: list[str]
    # Whether the file tells numbers from text, as a workbook does.
    has_types: bool

    @property
    def code_column(self) -> str:
        heading = self.headings[self.code_index].strip()
        unnamed = heading in ("", made_up_heading(self.code_index))
        return f"column {self.code_index + 1}" + ("" if unnamed else f" ({heading})")


def made_up_heading(index: int) -> str:
    return f"column_{index + 1}"


def find_layout(table: Table, column: str | None = None) -> Layout:
    """Read the whole table once, and rewind it. `column` is a heading, a number or a letter."""
    top: dict[int, list[str]] = {}
    spread: list[tuple[int, list[str]]] = []
    width, step, index = 0, 1, -1
    for index, row in enumerate(table.rows):
        if len(row) > width:
            width = len(row)
        if len(top) < _TOP_ROWS and any(row):
            top[index] = row
        if not index % step:
            spread.append((index, row))
            if len(spread) == _SAMPLED_ROWS:
                # An odd factor, so that a list with every other row empty is not missed.
                spread, step = spread[::3], step * 3
    table.rewind()

    position = find_header(list(top.values()))
    header_index = None if position is None else list(top)[position]
    if column is not None:
        header_index, code_index = named_column(column, top, header_index, width)
    header = [] if header_index is None else top[header_index]
    if column is None:
        first = 0 if header_index is None else header_index + 1
        sample = [row for at, row in sorted((top | dict(spread)).items()) if at >= first]
        code_index = likeliest_column(header, sample, width)
    headings = [*header, *map(made_up_heading, range(len(header), width))]
    return Layout(index + 1, header_index, code_index, headings, table.sheet is not None)
