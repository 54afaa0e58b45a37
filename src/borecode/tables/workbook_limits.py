"""A look into a workbook before it is loaded.

It refuses a sheet that would fill the memory, and picks up what the loader drops: error values,
formulas that were never calculated, and the leading zeros of a format such as 00000.
"""

import re
import struct
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from borecode.errors import InputError
from borecode.tables.cells import TypedCell
from borecode.tables.limits import MAX_COLUMNS, MAX_SHEET_CELLS, MAX_UNPACKED_BYTES
from borecode.tables.xls_strings import repeated_characters

# The text of such cells, by row and then by column, both counted from 1.
Shown = dict[int, dict[int, str]]

_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_ODS_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ODS_DROPPED = re.compile(r"0[0-9]+|#[A-Z/0]+[!?]?|Err:[0-9]+")
_XLS_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00..\0\0(..[\0\1]\0).\0(.[\0\1])\0\0", re.DOTALL)


def column_number(letters: str) -> int:
    """
    >>> column_number("AB")
    28
    """
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1]))


def check_size(size_bytes: int) -> None:
    if size_bytes > MAX_UNPACKED_BYTES:
        raise InputError(
            f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB: save it as CSV"
        )


def _check_extent(rows: int, columns: int, cells_elsewhere: int = 0) -> None:
    if columns > MAX_COLUMNS or rows * columns + cells_elsewhere > MAX_SHEET_CELLS:
        raise InputError(
            f"a sheet reaches row {rows:,} and column {columns:,}, past the limit of "
            f"{MAX_SHEET_CELLS:,} cells or {MAX_COLUMNS:,} columns: "
            "delete stray cells far from the list, or save it as CSV"
        )


def check_xls(content: bytes) -> None:
    cells = 0
    for record in _XLS_DIMENSIONS.finditer(content):
        rows, columns = struct.unpack("<IH", record[1] + record[2])
        _check_extent(rows, columns, cells)
        cells += rows * columns
    check_size(repeated_characters(content))


def shared_string_sizes(archive: ZipFile) -> list[int]:
    """An xlsx file holds a text once, but the loader copies it into every cell that shows it."""
    return [
        len("".join(string.itertext()).encode())
        for part in archive.namelist()
        if part.lower().endswith("sharedstrings.xml")
        for string in _elements(archive, part, "si")
    ]


def check_xlsx(archive: ZipFile, sheet_name: str, string_sizes: Sequence[int]) -> Shown:
    shown: Shown = {}
    digits_by_style = _zero_padded_styles(archive)
    row_number = last_column = text_bytes = 0
    for row in _elements(archive, _xlsx_part(archive, sheet_name), "row"):
        row_number, column = int(row.get("r", row_number + 1)), 0
        namespace = row.tag.removesuffix("row")
        for cell in row:
            place = cell.get("r", "")
            letters = place.rstrip("0123456789")
            column = column_number(letters.upper()) if letters else column + 1
            if not len(cell):
                continue
            last_column = max(last_column, column)
            _check_extent(max(row_number, int(place[len(letters) :] or 0)), last_column)
            value, kind = cell.findtext(f"{namespace}v", ""), cell.get("t", "n")
            if kind == "s" and value:
                text_bytes += string_sizes[int(value)]
                check_size(text_bytes)
            elif kind == "n" and value.isdigit():
                text = value.zfill(digits_by_style.get(cell.get("s", "0"), 0))
                if text != value:
                    shown.setdefault(row_number, {})[column] = text
            elif kind == "e":
                shown.setdefault(row_number, {})[column] = TypedCell(value, "error")
            elif kind == "n" and not value and (formula := cell.findtext(f"{namespace}f")):
                shown.setdefault(row_number, {})[column] = TypedCell(f"={formula}", "uncalculated")
    return shown


def _xlsx_part(archive: ZipFile, sheet_name: str) -> str:
    links = {
        sheet.get("name"): value
        for sheet in _elements(archive, "xl/workbook.xml", "sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }
    targets = {
        link.get("Id"): link.get("Target", "")
        for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    }
    return str(PurePosixPath("/xl", targets[links[sheet_name]]).relative_to("/"))


def _zero_padded_styles(archive: ZipFile) -> dict[str, int]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    digits = {
        each.get("numFmtId"): len(code)
        for each in _elements(archive, "xl/styles.xml", "numFmt")
        if set(code := each.get("formatCode", "")) == {"0"}
    }
    return {
        str(index): digits.get(style.get("numFmtId"), 0)
        for styles in _elements(archive, "xl/styles.xml", "cellXfs")
        for index, style in enumerate(styles)
    }


def check_ods(archive: ZipFile) -> dict[str, Shown]:
    """All sheets count, because all are loaded. Repeats of an empty cell at the edge do not."""
    sheets: dict[str, Shown] = {}
    shown: Shown = {}
    cells_elsewhere = rows = last_row = last_column = characters = 0
    for element in _elements(archive, "content.xml", "table", "table-row"):
        if element.tag == f"{_ODS_TABLE}table":
            sheets[element.get(f"{_ODS_TABLE}name", "")], shown = shown, {}
            cells_elsewhere += last_row * last_column
            rows = last_row = last_column = 0
            continue
        first_row, columns = rows + 1, 0
        rows += int(element.get(f"{_ODS_TABLE}number-rows-repeated", 1))
        in_row: dict[int, str] = {}
        for cell in element:
            repeats = int(cell.get(f"{_ODS_TABLE}number-columns-repeated", 1))
            columns += repeats
            text = "".join("".join(each.itertext()) for each in cell.findall(f"{_ODS_TEXT}p"))
            spaces = sum(int(each.get(f"{_ODS_TEXT}c", 1)) for each in cell.iter(f"{_ODS_TEXT}s"))
            if text or _ODS_VALUE_TYPE in cell.attrib:
                last_row, last_column = rows, max(last_column, columns)
                _check_extent(last_row, last_column, cells_elsewhere)
                characters += (len(text) + spaces) * repeats * (rows - first_row + 1)
                check_size(characters)
            if _ODS_DROPPED.fullmatch(text):
                in_row |= dict.fromkeys(range(columns - repeats + 1, columns + 1), text)
        if in_row:
            shown |= dict.fromkeys(range(first_row, rows + 1), in_row)
    return sheets


def _elements(archive: ZipFile, part: str, *names: str) -> Iterator[Element]:
    """The elements of these names, each emptied once it has been seen."""
    endings = tuple(f"}}{name}" for name in names)
    with archive.open(part) as xml:
        for _, element in iterparse(xml):
            if element.tag.endswith(endings):
                yield element
                element.clear()
