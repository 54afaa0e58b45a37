"""Reading the sheets of an Excel 2003 XML file (SpreadsheetML)."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time
from xml.parsers import expat

from borecode.errors import InputError
from borecode.tables.books.values import typed_cell
from borecode.tables.cells import TypedCell
from borecode.tables.exports.spool import (
    Grid,
    Spool,
    check_cell,
    check_rows,
    check_tag,
    number_cell,
    read_count,
)
from borecode.tables.limits import MAX_NESTING

_OTHER_XML = "this XML is no Excel 2003 workbook: open it in a spreadsheet and save it as xlsx"
_SHEET = ["Workbook", "Worksheet"]
_ROW = [*_SHEET, "Table", "Row"]
_CELL = [*_ROW, "Cell"]
_DATA = [*_CELL, "Data"]
_VISIBILITY = [*_SHEET, "WorksheetOptions", "Visible"]
_ZEROS = re.compile("0{2,30}")
# Excel's own limit of styles. Its XML has a few hundred names.
_MAX_NAMES = 65_490
# The day on which Excel puts a time that has none.
_NO_DAY = date(1899, 12, 31)


class _Reader:
    def __init__(self, spool: Spool) -> None:
        self._spool = spool
        self._path: list[str] = []
        self._grid = Grid()
        self._digits_by_style: dict[str | None, int] = {}
        self._style = self._text = self._type = ""
        self._cell: dict[str, str] = {}
        self._repeats = 0

    def start(self, name: str, qualified: dict[str, str]) -> None:
        path = self._path
        path.append(name.rpartition(":")[2])
        attributes = {key.rpartition(":")[2]: value for key, value in qualified.items()}
        if path[0] != "Workbook":
            raise InputError(_OTHER_XML)
        if len(path) > MAX_NESTING:
            raise InputError(f"its tags are nested more than {MAX_NESTING} deep")
        if path == _CELL:
            self._cell, self._text, self._type = attributes, "", ""
        elif path == _DATA:
            self._type = attributes.get("Type", "String")
        elif path == _ROW:
            self._go_to_row(read_count(attributes.get("Index"), 0))
            self._repeats = read_count(attributes.get("Span"), 0)
        elif path == _SHEET:
            self._spool.add_sheet(
                attributes.get("Name", f"Sheet{len(self._spool.sheets) + 1}")[:200]
            )
            self._grid = Grid()
        elif path[-1] == "Style":
            self._style = attributes.get("ID", "")[:200]
        elif path[-1] == "NumberFormat":
            zeros = _ZEROS.fullmatch(attributes.get("Format", ""))
            if zeros and len(self._digits_by_style) < _MAX_NAMES:
                self._digits_by_style[self._style] = len(zeros[0])

    def text(self, data: str) -> None:
        if self._path[: len(_DATA)] == _DATA:
            self._text += data
            check_cell(len(self._text))
        elif self._path == _VISIBILITY and "Hidden" in data:
            self._spool.sheets[-1].is_hidden = True

    def end(self, _name: str) -> None:
        if self._path == _CELL:
            index = read_count(self._cell.get("Index"), 0)
            across, down = (
                read_count(self._cell.get(f"Merge{to}"), 0) for to in ("Across", "Down")
            )
            self._grid.add(self._value(), across + 1, down + 1, index - 1 if index else None)
        elif self._path == _ROW:
            self._spool.add_row(self._grid.end_row())
            self._go_to_row(self._spool.sheets[-1].last_row + 1 + self._repeats)
        self._path.pop()

    def _go_to_row(self, number: int) -> None:
        sheet = self._spool.sheets[-1]
        check_rows(number - 1)
        while sheet.last_row + 1 < number and self._grid.has_merged_cells:
            self._spool.add_row(self._grid.end_row())
        self._spool.skip_rows(max(0, number - 1 - sheet.last_row))

    def _value(self) -> str:
        text = self._text
        if not text and self._type != "String" and (formula := self._cell.get("Formula")):
            check_cell(len(formula))
            return TypedCell(formula, "uncalculated")
        match self._type if text.strip() else "":
            case "Number":
                return number_cell(text, self._digits_by_style.get(self._cell.get("StyleID"), 0))
            case "DateTime":
                return _date_cell(text.strip())
            case "Boolean":
                return typed_cell(text.strip().lower() in ("1", "true"))
            case "Error":
                return TypedCell(text, "error")
        return text


def _date_cell(text: str) -> str:
    try:
        moment = datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return text
    value: date | time = moment.date() if moment.time() == time() else moment
    if moment.date() == _NO_DAY:
        value = moment.time()
    return typed_cell(value)


def _refuse_document_type(*_: object) -> None:
    raise InputError("this XML has a DOCTYPE, which is not read: save it as xlsx")


def read_workbook(chunks: Iterable[str], spool: Spool) -> None:
    reader = _Reader(spool)
    names: dict[str, str] = {}
    parser = expat.ParserCreate(intern=names)
    parser.buffer_text = True
    # Entities and outside files can be declared nowhere else.
    parser.StartDoctypeDeclHandler = _refuse_document_type
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text
    place = unfinished = 0
    try:
        for number, chunk in enumerate(chunks):
            parser.Parse(chunk if number else chunk.lstrip())
            unfinished = unfinished + len(chunk) if parser.CurrentByteIndex == place else 0
            place = parser.CurrentByteIndex
            check_tag(unfinished)
            if len(names) > _MAX_NAMES:
                raise InputError(_OTHER_XML)
        parser.Parse("", True)
    except expat.ExpatError as error:
        raise InputError(f"the XML is damaged ({error})") from None
