"""An OpenDocument spreadsheet, checked before calamine loads it."""

import re
from datetime import timedelta
from xml.etree.ElementTree import Element

from borecode.tables.books.archives import Archive
from borecode.tables.books.sheets import Book, Extras, Merge, calamine_book
from borecode.tables.books.values import error_cell, typed_cell
from borecode.tables.cells import TypedCell
from borecode.tables.workbook_limits import check_extent, check_size

CONTENT = "content.xml"

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])|Err:[0-9]+")
_DURATION = re.compile(r"(-?)PT([0-9]{1,7})H([0-9]{1,2})M([0-9]{1,2}(?:\.[0-9]+)?)S")


def open_book(archive: Archive) -> Book:
    by_sheet = _scan_sheets(archive)
    workbook = archive.load(["mimetype", "META-INF/manifest.xml", CONTENT])
    return calamine_book(workbook, by_sheet.__getitem__)


def _scan_sheets(archive: Archive) -> dict[str, Extras]:
    """Check all sheets against the limits, as all are loaded, and collect their `Extras`."""
    by_sheet, extras = dict[str, Extras](), Extras()
    cells_elsewhere = rows = last_row = last_column = characters = 0
    for element in archive.elements(CONTENT, "table", "table-row"):
        if element.tag == f"{_TABLE}table":
            by_sheet[element.get(f"{_TABLE}name", "")], extras = extras, Extras()
            cells_elsewhere += last_row * last_column
            rows = last_row = last_column = 0
            continue
        first_row, columns = rows + 1, 0
        rows += _count(element, "rows-repeated")
        in_row: dict[int, str] = {}
        for cell in element:
            first_column, repeats = columns + 1, _count(cell, "columns-repeated")
            columns += repeats
            text = "".join("".join(each.itertext()) for each in cell.findall(f"{_TEXT}p"))
            shown = _shown(cell, text)
            if not (text or shown or f"{_OFFICE}value-type" in cell.attrib):
                continue  # Repeats of an empty cell at the edge take no memory.
            last_row, last_column = rows, max(last_column, columns)
            check_extent(last_row, last_column, cells_elsewhere)
            spaces = sum(int(each.get(f"{_TEXT}c", 1)) for each in cell.iter(f"{_TEXT}s"))
            characters += (len(text) + spaces) * repeats * (rows - first_row + 1)
            check_size(characters)
            if shown:
                in_row |= dict.fromkeys(range(first_column, columns + 1), shown)
            down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
            if down or across:
                merge = Merge(first_row, first_column, first_row + down, first_column + across)
                extras.merges.append(merge)
        if in_row:
            extras.shown |= dict.fromkeys(range(first_row, rows + 1), in_row)
    return by_sheet


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _shown(cell: Element, text: str) -> str | None:
    """The cell to use where calamine would lose its value or its type, or else None."""
    kind, formula = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_TABLE}formula")
    if cell.get(_CALC_TYPE) == "error" or (formula and _ERROR.fullmatch(text)):
        return error_cell(text or "#N/A")
    if formula and kind is None and cell.find(f"{_TEXT}p") is None:
        return TypedCell(f"={formula.partition('=')[2]}", "uncalculated")
    if kind == "float" and re.fullmatch("0[0-9]+", text):
        return typed_cell(float(cell.get(f"{_OFFICE}value", text)), len(text))
    if found := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        span = timedelta(hours=int(found[2]), minutes=int(found[3]), seconds=float(found[4]))
        if found[1] or span.days:
            return typed_cell(-span if found[1] else span)
    return None
