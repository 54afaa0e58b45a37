"""Copying a stock list with columns appended that identify each bearing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from functools import lru_cache
from itertools import chain, islice
from typing import Any, BinaryIO

from borecode.database.store import Store
from borecode.designation.makers import MAKERS
from borecode.errors import OptionError
from borecode.stock.identifying import Identifier, Identity, listed_maker
from borecode.stock.list_shape import Layout, find_layouts
from borecode.stock.row_evidence import LONGEST_CACHED_TEXT, ColumnReader, Evidence
from borecode.stock.summary import Summary
from borecode.stock.writers import CsvWriter, ExcelCsvWriter, JsonLinesWriter, Notation, Writer
from borecode.stock.xlsx_writer import XlsxWriter
from borecode.tables.numbers import decimal_mark
from borecode.tables.opening import Table

WRITERS: dict[str, type[Writer[Any]]] = {
    "csv": CsvWriter,
    "xlsx": XlsxWriter,
    "jsonl": JsonLinesWriter,
}

_CACHED_TEXTS = 20_000
_ROWS_BETWEEN_REPORTS = 200
_ROWS_SHOWING_THE_MARK = 2_000


def enrich(
    store: Store,
    tables: Sequence[Table],
    output: BinaryIO,
    output_format: str = "csv",
    *,
    columns: Sequence[str] = (),
    maker: str = "",
    to: str | None = None,
    excel: bool = False,
    each_row: Callable[[Layout, list[str], tuple[Identity, ...]], None] | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Summary:
    """Write every row of the tables to `output`, with the appended columns.

    `maker` stands for rows that name none, and `to` is the maker to order replacements from.
    `excel` writes CSV in the input's notation.
    `each_row` is given every row below a header, and `progress` hears of the rows done.
    """
    if maker and not listed_maker(maker):
        known = ", ".join(dict.fromkeys(each.name for each in MAKERS.values()))
        raise OptionError(f"the maker {maker} is not one of {known}")
    identifier = Identifier(store, to)
    layouts = find_layouts(tables, columns)
    read = [each for each in layouts if each.code_indexes]
    appended = _appended_headings(read, identifier.headings)
    nothing = (identifier.nothing,) * (len(appended) // len(identifier.headings))
    summary = Summary(layouts, tables[0].sheets_left_out, tables[0].guessed_encoding)
    done, total = 0, sum(each.row_count for each in layouts)
    kind = ExcelCsvWriter if excel and output_format == "csv" else WRITERS[output_format]
    with closing(kind(output, layouts, appended, _notation(tables[0], layouts[0]))) as writer:
        for table, layout in zip(tables, layouts, strict=True):
            if layout.problem and isinstance(writer, XlsxWriter):
                continue
            table.rows = summary.watch(table.sheet, table.rows)
            readers = [
                ColumnReader(identifier, layout, index, maker, _CACHED_TEXTS)
                for index in layout.code_indexes
            ]
            for row, identities in _write_sheet(writer, table, layout, readers, nothing):
                if not done % _ROWS_BETWEEN_REPORTS:
                    progress(done, total)
                done += 1
                for index, identity in zip(layout.code_indexes, identities, strict=False):
                    summary.count(identity, row[index])
                if each_row:
                    each_row(layout, row, identities)
            writer.end()
        if isinstance(writer, XlsxWriter) and tables[0].sheet is not None:
            unread = [table for table, each in zip(tables, layouts, strict=True) if each.problem]
            _copy_sheets(writer, chain(unread, tables[0].other_sheets()), summary)
        writer.finish()
    return summary


def _notation(table: Table, layout: Layout) -> Notation:
    """The input's delimiter and decimal mark. If no number shows it, semicolons imply a comma."""
    if table.sheet is not None:
        return Notation()
    rows = islice(table.rows, _ROWS_SHOWING_THE_MARK)
    mark = decimal_mark(
        cell for row in rows for index, cell in enumerate(row) if index not in layout.code_indexes
    )
    table.rewind()
    delimiter = table.delimiter or (";" if mark == "," else ",")
    return Notation(delimiter, mark or ("," if delimiter == ";" else "."))


def _copy_sheets(writer: XlsxWriter, sheets: Iterable[Table | str], summary: Summary) -> None:
    summary.sheets_copied = []
    for each in sheets:
        if isinstance(each, str):
            summary.sheets_not_kept.append(each)
        else:
            writer.copy(each.sheet, summary.watch(each.sheet, each.rows), hidden=each.hidden)
            summary.sheets_copied.append(str(each.sheet))


def _appended_headings(layouts: list[Layout], names: Sequence[str]) -> list[str]:
    """The headings to append. Those for a further code column begin with its own heading."""
    headings = list(names)
    for place in range(1, max(len(each.code_indexes) for each in layouts)):
        own = (each.heading(at) for each in layouts for at in each.code_indexes[place : place + 1])
        prefix = "/".join(dict.fromkeys(own))
        headings += [f"{prefix} {name}" for name in names]
    return headings


def _write_sheet(
    writer: Writer[Any],
    table: Table,
    layout: Layout,
    readers: list[ColumnReader],
    nothing: tuple[Identity, ...],
) -> Iterator[tuple[list[str], tuple[Identity, ...]]]:
    """Write one table, and give each row below its header with what became of its codes."""

    def render(identities: tuple[Identity, ...]) -> Any:
        return writer.render(tuple(cell for each in identities for cell in each.cells))

    def answer(*evidence: Evidence) -> tuple[tuple[Identity, ...], Any]:
        identities = [
            # A motor may well have no second bearing.
            reader.identify(*each) if each[0].strip() or reader is readers[0] else nothing[0]
            for reader, each in zip(readers, evidence, strict=True)
        ]
        filled = (*identities, *nothing[len(identities) :])
        return filled, render(filled)

    writer.begin(layout)
    width = len(layout.headings)
    cached_answer = lru_cache(_CACHED_TEXTS)(answer)
    blank = nothing, render(nothing)
    rows = (row + [""] * (width - len(row)) for row in table.rows)
    if layout.header_index is not None:
        for title in islice(rows, layout.header_index):
            writer.write(title, blank[1])
        next(rows)
    writer.write_header()
    for units in islice(rows, layout.subheader_count):
        writer.write(units, blank[1])
    for row in rows:
        if "".join(row).strip():
            evidence = [reader.evidence(row) for reader in readers]
            is_short = all(len("".join(each)) <= LONGEST_CACHED_TEXT for each in evidence)
            identities, rendered = (cached_answer if is_short else answer)(*evidence)
        else:
            identities, rendered = blank
        writer.write(row, rendered)
        yield row, identities
