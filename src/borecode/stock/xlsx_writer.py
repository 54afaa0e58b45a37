"""An enriched list as a workbook that is ready to use."""

import io
import math
import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import cache
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook  # type: ignore[import-untyped]
from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

from borecode.errors import InputError
from borecode.stock.identifying import Appended
from borecode.stock.list_shape import Layout
from borecode.stock.writers import Writer
from borecode.tables.cells import CellValue, TypedCell
from borecode.tables.limits import MAX_XLSX_CELL_CHARACTERS, MAX_XLSX_ROWS

_DATE_FORMATS = {
    date: "yyyy-mm-dd",
    datetime: "yyyy-mm-dd hh:mm:ss",
    time: "hh:mm:ss",
    timedelta: "[h]:mm:ss",
}
# What Excel shows again digit for digit. 1.250 is left out: its dot may stand for thousands.
_PLAIN_NUMBERS = {
    mark: re.compile(
        rf"(?!-0$)-?(?:0|[1-9][0-9]{{0,10}}|(?P<groups>[1-9][0-9]{{0,2}}(?:[{other}][0-9]{{3}}){{1,3}})"
        rf"(?=[{mark}]))(?:[{mark}](?P<decimals>[0-9]{{1,2}}))?"
    )
    for mark, other in (".,", ",.")
}
# 03/04/2024 is left out: either number may be the month.
_PLAIN_DATES = {
    "yyyy-mm-dd": re.compile(r"(?P<y>(?:19|20)\d\d)-(?P<m>\d\d)-(?P<d>\d\d)", re.ASCII),
    r"dd\.mm\.yyyy": re.compile(r"(?P<d>\d\d)\.(?P<m>\d\d)\.(?P<y>(?:19|20)\d\d)", re.ASCII),
}
_FIRST_YEAR = 1900
_LONGEST_GENERAL_NUMBER = 11
_BARRED_FROM_NAMES = re.compile(r"[\[\]:*?/\\]|^'|'$")
_LONGEST_NAME = 31
_MEASURED_ROWS = 1_000
_NARROWEST, _WIDEST, _FILTER_BUTTON = 6, 60, 3


def _workbook_value(cell: TypedCell) -> tuple[CellValue, str]:
    """A workbook cell's value and number format. The value is None if it must stay text."""
    match value := cell.value:
        case float() | int() if math.isfinite(value):
            # Or an article number would lose its zeros, and an EAN show as 4.00638E+12.
            if cell.isdecimal() and cell.startswith("0") and len(cell) > 1:
                return value, "0" * len(cell)
            return value, "0" if cell.isdecimal() and len(cell) > _LONGEST_GENERAL_NUMBER else ""
        case date() if value.year < _FIRST_YEAR:
            return None, ""
        case timedelta() if value < timedelta():
            return None, ""
        case date() | time() | timedelta():
            return value, _DATE_FORMATS[type(value)]
    return None, ""


def _text_value(text: str, mark: str) -> tuple[CellValue, str]:
    """A text file's number or date, with the format that shows it as it was written."""
    if number := _PLAIN_NUMBERS[mark].fullmatch(text) or _PLAIN_NUMBERS["."].fullmatch(text):
        places = len(number["decimals"] or "")
        value = int(text.replace(",", "").replace(".", "")) / 10**places
        return value, f"{'#,##' * bool(number['groups'])}0.{'0' * places}" if places else ""
    for code, pattern in _PLAIN_DATES.items():
        if day := pattern.fullmatch(text):
            with suppress(ValueError):
                return date(int(day["y"]), int(day["m"]), int(day["d"])), code
    return None, ""


def _truncate(text: str, units: int) -> str:
    """Cut a text to a length in UTF-16 units, as Excel counts. An emoji takes two."""
    return text.encode("utf-16-le", "replace")[: 2 * units].decode("utf-16-le", "ignore")


class XlsxWriter(Writer[Appended]):
    def start(self) -> None:
        layouts = self.layouts
        if any(each.row_count + (each.header_index is None) > MAX_XLSX_ROWS for each in layouts):
            raise InputError(f"a workbook holds {MAX_XLSX_ROWS:,} rows at most: write .csv")
        self._scratch = TemporaryDirectory(prefix="borecode-", ignore_cleanup_errors=True)
        # Packed in memory, because a half-written archive cannot be closed quietly.
        self._packed = io.BytesIO()
        options = {"constant_memory": True, "tmpdir": self._scratch.name, "use_zip64": True}
        self._book = Workbook(self._packed, options)
        self._bold = self._book.add_format({"bold": True, "bottom": 1})
        self._format = cache(lambda code: self._book.add_format({"num_format": code}))

    def begin(self, layout: Layout) -> None:
        super().begin(layout)
        self._add_sheet(layout.sheet)
        self._header_row = layout.header_index or 0
        self._widths = [_NARROWEST] * (len(layout.headings) + len(self.appended_headings))

    def end(self) -> None:
        self._sheet.freeze_panes(self._header_row + 1, 0)
        self._sheet.autofilter(self._header_row, 0, self._row - 1, len(self._widths) - 1)
        self._set_widths()

    def copy(self, name: str | None, rows: Iterable[list[str]], *, hidden: bool = False) -> None:
        """Add a sheet that has no results, cell for cell."""
        self._add_sheet(name)
        if hidden:
            self._sheet.hide()
        self._header_row, self._widths = -1, []
        for row in rows:
            if self._row == MAX_XLSX_ROWS:
                raise InputError(f"a workbook holds {MAX_XLSX_ROWS:,} rows at most: write .csv")
            self._widths += [_NARROWEST] * (len(row) - len(self._widths))
            self.write(row, ())
        self._set_widths()

    def _add_sheet(self, name: str | None) -> None:
        self._sheet = self._book.add_worksheet(self._sheet_name(name or "Stock"))
        self._row = 0

    def _sheet_name(self, own: str) -> str:
        """A valid and unused Excel name for a sheet. An ods file's own may be too long."""
        wanted = _BARRED_FROM_NAMES.sub("_", _truncate(own, _LONGEST_NAME))
        taken = {sheet.name.lower() for sheet in self._book.worksheets()}
        name, number = wanted, 1
        while name.lower() in taken:
            number += 1
            name = f"{_truncate(wanted, _LONGEST_NAME - len(str(number)) - 1)}_{number}"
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
                self._write_input_cell(column, cell)
        for column, value in enumerate(appended, start=len(cells)):
            if isinstance(value, str):
                self._write_text(column, value)
            elif value is not None:
                self._sheet.write_number(self._row, column, value)
        if 0 < self._row - self._header_row <= _MEASURED_ROWS:
            for column, value in enumerate((*cells, *appended)):
                self._widths[column] = max(self._widths[column], len(str(value or "")) + 1)
        self._row += 1

    def _write_input_cell(self, column: int, cell: str) -> None:
        """Write a cell of the input with its type. Plain numbers and dates in a text get one."""
        value, code = None, ""
        if isinstance(cell, TypedCell):
            value, code = _workbook_value(cell)
        elif self.layout.sheet is None and column not in self.layout.code_indexes:
            value, code = _text_value(cell, self.notation.decimal_mark)
        if value is None:
            self._write_text(column, cell)
        else:
            self._sheet.write(self._row, column, value, self._format(code) if code else None)

    def _write_text(self, column: int, text: str, *style: object) -> None:
        most = MAX_XLSX_CELL_CHARACTERS
        if len(text) > most // 2 and len(_truncate(text, most)) < len(text):
            raise InputError(
                f"row {self._row + 1} has a cell of more than {MAX_XLSX_CELL_CHARACTERS:,} "
                "characters, which a workbook cannot hold: write .csv"
            )
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take it for its own markup. In pieces it is escaped.
            self._sheet.write_rich_string(self._row, column, text[0], text[1], text[2:], *style)
        else:
            self._sheet.write_string(self._row, column, text, *style)

    def _set_widths(self) -> None:
        for column, width in enumerate(self._widths):
            self._sheet.set_column(column, column, min(width, _WIDEST))

    def finish(self) -> None:
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        self.file.write(self._packed.getvalue())
        super().finish()

    def close(self) -> None:
        for sheet in self._book.worksheets():
            # Windows removes no open file, and XlsxWriter documents no way to give a workbook up.
            with suppress(OSError, AttributeError):
                sheet.row_data_fh.close()
        self._scratch.cleanup()
