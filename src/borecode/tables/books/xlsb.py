"""What calamine does not tell of an xlsb file, read from the records of Microsoft's [MS-XLSB]."""

import io
from collections.abc import Iterator
from functools import partial
from struct import unpack_from

from xlrd import error_text_from_code

from borecode.tables.books.archives import Archive
from borecode.tables.books.excel import Contents, StoredCell
from borecode.tables.books.sheets import Merge
from borecode.tables.books.values import NumberFormat, error_cell, read_format

_ROW, _SHARED_TEXT_CELL, _SHARED_TEXT, _FORMAT, _STYLE = 0, 7, 19, 44, 47
_SETTINGS, _SHEET, _MERGE, _CELL_STYLES_BEGIN = 153, 156, 176, 617
_FILLED_CELLS, _ERROR_CELLS = {*range(2, 12), 62}, (3, 11)


def read_contents(archive: Archive, main: str) -> Contents:
    link_ids, from_1904 = {}, False
    for kind, record in _records(archive, main):
        if kind == _SETTINGS:
            from_1904 = bool(record[0] & 1)
        elif kind == _SHEET:
            link_id, end = _text(record, 8)
            link_ids[_text(record, end)[0]] = link_id
    return Contents(
        link_ids,
        partial(_string_sizes, archive),
        partial(_formats, archive, from_1904),
        partial(_cells, archive),
    )


def _string_sizes(archive: Archive, part: str) -> list[int]:
    strings = (record for kind, record in _records(archive, part) if kind == _SHARED_TEXT)
    return [len(_text(record, 1)[0].encode()) for record in strings]


def _formats(archive: Archive, from_1904: bool, part: str) -> dict[int, NumberFormat]:
    codes: dict[int, str] = {}
    format_ids: list[int] = []
    for kind, record in _records(archive, part):
        if kind == _FORMAT:
            codes[unpack_from("<H", record)[0]] = _text(record, 2)[0]
        elif kind == _CELL_STYLES_BEGIN:
            format_ids.clear()
        elif kind == _STYLE:
            format_ids += unpack_from("<H", record, 2)
    return {at: read_format(each, codes.get(each), from_1904) for at, each in enumerate(format_ids)}


def _cells(archive: Archive, part: str) -> Iterator[StoredCell | Merge]:
    row = 0
    for kind, record in _records(archive, part):
        if kind == _ROW:
            (row,) = unpack_from("<I", record)
        elif kind == _MERGE:
            top, bottom, left, right = unpack_from("<4I", record)
            yield Merge(top + 1, left + 1, bottom + 1, right + 1)
        elif kind in _FILLED_CELLS:
            column, style = unpack_from("<IH", record)
            index = unpack_from("<I", record, 8)[0] if kind == _SHARED_TEXT_CELL else None
            error = error_text_from_code.get(record[8], "#N/A") if kind in _ERROR_CELLS else None
            yield row + 1, column + 1, style, index, error and error_cell(error)


def _text(record: bytes, place: int) -> tuple[str, int]:
    """Read the string at an offset in a record, and give it with the offset of its end."""
    end = place + 4 + 2 * max(unpack_from("<i", record, place)[0], 0)
    return record[place + 4 : end].decode("utf-16-le", errors="replace"), end


def _records(archive: Archive, part: str) -> Iterator[tuple[int, bytes]]:
    with archive.open(part) as packed:
        file = io.BytesIO(packed.read())
    while (kind := _number(file)) is not None:
        size = _number(file) or 0
        if len(record := file.read(size)) < size:
            raise EOFError(f"{part} is cut short")
        yield kind, record


def _number(file: io.BytesIO) -> int | None:
    """Read an integer of seven bits a byte, lowest first. The eighth bit says that more follow."""
    number = 0
    for shift in (0, 7, 14, 21):
        if not (byte := file.read(1)):
            return None
        number |= (byte[0] & 0x7F) << shift
        if byte[0] < 0x80:
            break
    return number
