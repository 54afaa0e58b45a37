"""A stock list in, and the same list out with each bearing identified."""

from collections.abc import Callable
from contextlib import closing
from functools import lru_cache
from itertools import islice
from typing import Any, BinaryIO

from borecode.database.store import Store
from borecode.stock.identifying import (
    UNRECOGNISED,
    Identifier,
    Identity,
)
from borecode.stock.list_shape import find_layout
from borecode.stock.summary import Summary
from borecode.stock.writers import CsvWriter, JsonLinesWriter, Writer
from borecode.stock.xlsx_writer import XlsxWriter
from borecode.tables.opening import Table

WRITERS: dict[str, type[Writer[Any]]] = {
    "csv": CsvWriter,
    "xlsx": XlsxWriter,
    "jsonl": JsonLinesWriter,
}

_BRAND_HEADINGS = {
    *("maker", "make", "brand", "manufacturer", "marca", "marque", "marke", "merk", "hersteller"),
    *("fabricant", "fabricante", "produttore", "producent", "производитель", "виробник", "бренд"),
}
_REMEMBERED_TEXTS = 20_000
_LONGEST_REMEMBERED_TEXT = 500
_ROWS_BETWEEN_REPORTS = 200


def enrich(
    store: Store,
    table: Table,
    output: BinaryIO,
    output_format: str = "csv",
    *,
    column: str | None = None,
    maker: str = "",
    to: str | None = None,
    first_rows: int = 0,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Summary:
    """Write every row of the table to `output`, with the appended columns.

    `maker` stands for rows that name none, and `to` is the maker to order replacements from.
    The summary keeps as many rows as `first_rows` asks for. `progress` hears of the rows done.
    """
    identifier = Identifier(store, to)
    layout = find_layout(table, column)
    width, code_index = len(layout.headings), layout.code_index
    headings = [*layout.headings, *identifier.headings]
    brands = (
        at for at, name in enumerate(layout.headings) if name.strip().lower() in _BRAND_HEADINGS
    )
    brand_index = next(brands, None)
    summary = Summary(layout.code_column, table.sheet, table.guessed_encoding, headings)
    with closing(WRITERS[output_format](output, layout, identifier.headings)) as writer:

        def answer(text: str, brand: str) -> tuple[Identity, Any]:
            identity = identifier.identify(text, brand.strip() or maker)
            return identity, writer.render(identity.cells)

        remembered = lru_cache(_REMEMBERED_TEXTS)(answer)
        blank = identifier.nothing, writer.render(identifier.nothing.cells)
        if layout.header_index is not None:
            for title in islice(table.rows, layout.header_index):
                writer.write(title + [""] * (width - len(title)), blank[1])
            next(table.rows)
        writer.write_header()
        for done, row in enumerate(table.rows):
            if not done % _ROWS_BETWEEN_REPORTS:
                progress(done, layout.row_count)
            if len(row) < width:
                row += [""] * (width - len(row))
            text = row[code_index]
            brand = "" if brand_index is None else row[brand_index]
            ask = remembered if len(text) + len(brand) <= _LONGEST_REMEMBERED_TEXT else answer
            identity, rendered = ask(text, brand) if text.strip() or "".join(row).strip() else blank
            writer.write(row, rendered)
            if identity.status:
                summary.by_status[identity.status] += 1
            if identity.interchange_key:
                summary.rows_by_key[identity.interchange_key] += 1
            if identity.obsolete:
                summary.obsolete += 1
                summary.converted += identity.converted
            elif identity.status == UNRECOGNISED:
                summary.count_unrecognised(text)
            if done < first_rows:
                summary.first_rows.append((*row, *identity.cells))
        writer.finish()
    return summary
