"""An enriched list as a workbook that is ready to use."""

import io
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from tempfile import TemporaryDirectory
from typing import BinaryIO

from xlsxwriter import Workbook  # type: ignore[import-untyped]
from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

from borecode.errors import InputError
from borecode.stock.identifying import Appended
from borecode.stock.list_shape import Layout
from borecode.stock.writers import Writer
from borecode.tables.cells import TypedCell
from borecode.tables.limits import MAX_XLSX_CELL_CHARACTERS, MAX_XLSX_ROWS

_DATE_FORMATS = {
    date: "yyyy-mm-dd",
    datetime: "yyyy-mm-dd hh:mm:ss",
    time: "hh:mm:ss",
    timedelta: "[h]:mm:ss",
}
# What Excel shows again digit for digit. 1.250 is left out: its dot may stand for thousands.
_PLAIN_NUMBER = re.compile(r"(?!-0$)-?(?:0|[1-9][0-9]{0,10})(?:\.([0-9]{1,2}))?")
_BARRED_FROM_NAMES = re.compile(r"[\[\]:*?/\\]|^'|'$")
_LONGEST_NAME = 31
_MEASURED_ROWS = 1_000
_NARROWEST, _WIDEST, _FILTER_BUTTON = 6, 60, 3


class XlsxWriter(Writer[Appended]):
    def __init__(
        self, file: BinaryIO, layouts: Sequence[Layout], appended_headings: Sequence[str]
    ) -> None:
        super().__init__(file, layouts, appended_headings)
        if any(each.row_count + (each.header_index is None) > MAX_XLSX_ROWS for each in layouts):
            raise InputError(f"a workbook holds {MAX_XLSX_ROWS:,} rows at most: write .csv")
        self._scratch = TemporaryDirectory(prefix="borecode-", ignore_cleanup_errors=True)
        # Packed in memory, because a half-written archive cannot be closed quietly.
        self._packed = io.BytesIO()
        options = {"constant_memory": True, "tmpdir": self._scratch.name, "use_zip64": True}
        self._book = Workbook(self._packed, options)
        self._bold = self._book.add_format({"bold": True, "bottom": 1})
        self._formats = {
            kind: self._book.add_format({"num_format": code})
            for kind, code in (*_DATE_FORMATS.items(), (1, "0.0"), (2, "0.00"))
        }

    def begin(self, layout: Layout) -> None:
        if self._book.worksheets():
            self._finish_sheet()
        super().begin(layout)
        self._sheet = self._book.add_worksheet(self._sheet_name(layout))
        self._header_row = layout.header_index or 0
        self._row = 0
        self._widths = [_NARROWEST] * (len(layout.headings) + len(self.appended_headings))

    def _sheet_name(self, layout: Layout) -> str:
        """Its own among several, as far as Excel allows: an ods file's may be longer."""
        own = layout.sheet if len(self.layouts) > 1 else None
        wanted = _BARRED_FROM_NAMES.sub("_", (own or "Stock")[:_LONGEST_NAME])
        taken = {sheet.name.lower() for sheet in self._book.worksheets()}
        name, number = wanted, 1
        while name.lower() in taken:
            number += 1
            name = f"{wanted[: _LONGEST_NAME - len(str(number)) - 1]}_{number}"
        return name

    def render(self, appended: Appended) -> Appended:
        return appended

    def write_header(self) -> None:
        for column, heading in enumerate((*self.layout.headings, *self.appended_headings)):
            self._write_text(column, heading, self._bold)
            self._widths[column] = max(_NARROWEST, len(heading) + _FILTER_BUTTON)
        self._row += 1

    def write(self, cells: list[str], appended: Appended) -> None:
        for column, cell in enumerate(cells):
            if cell:
                self._write_own(column, cell)
        for column, value in enumerate(appended, start=len(cells)):
            if isinstance(value, str):
                self._write_text(column, value)
            elif value is not None:
                self._sheet.write_number(self._row, column, value)
        if 0 < self._row - self._header_row <= _MEASURED_ROWS:
            for column, value in enumerate((*cells, *appended)):
                self._widths[column] = max(self._widths[column], len(str(value or "")) + 1)
        self._row += 1

    def _write_own(self, column: int, cell: str) -> None:
        """A workbook's cells keep their type. A text file's plain numbers become numbers."""
        if isinstance(cell, TypedCell):
            self._sheet.write(self._row, column, cell.value, self._formats.get(type(cell.value)))
        elif (
            self.layout.sheet is None
            and column not in self.layout.code_indexes
            and (number := _PLAIN_NUMBER.fullmatch(cell))
        ):
            decimals = self._formats.get(len(number[1] or ""))
            self._sheet.write_number(self._row, column, float(cell), decimals)
        else:
            self._write_text(column, cell)

    def _write_text(self, column: int, text: str, *style: object) -> None:
        if len(text) > MAX_XLSX_CELL_CHARACTERS:
            raise InputError(
                f"row {self._row + 1} has a cell of more than {MAX_XLSX_CELL_CHARACTERS:,} "
                "characters, which a workbook cannot hold: write .csv"
            )
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take it for its own markup. In pieces it is escaped.
            self._sheet.write_rich_string(self._row, column, text[0], text[1], text[2:], *style)
        else:
            self._sheet.write_string(self._row, column, text, *style)

    def _finish_sheet(self) -> None:
        self._sheet.freeze_panes(self._header_row + 1, 0)
        self._sheet.autofilter(self._header_row, 0, self._row - 1, len(self._widths) - 1)
        for column, width in enumerate(self._widths):
            self._sheet.set_column(column, column, min(width, _WIDEST))

    def finish(self) -> None:
        self._finish_sheet()
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        self.file.write(self._packed.getvalue())
        super().finish()

    def close(self) -> None:
        for sheet in self._book.worksheets():
            with suppress(OSError):
                sheet.row_data_fh.close()
        self._scratch.cleanup()
