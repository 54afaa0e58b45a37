"""A workbook of Excel 5 to 2003, read by xlrd, which keeps formats, errors and code pages."""

import io
from collections.abc import Iterator
from itertools import islice

import xlrd
from python_calamine import PasswordError
from xlrd.compdoc import CompDoc

from borecode.tables.books.sheets import Book, Merge, Sheet
from borecode.tables.books.values import NumberFormat, error_cell, read_format, typed_cell
from borecode.tables.code_pages import guess_code_page
from borecode.tables.workbook_limits import check_extent

_FIRST_WITH_UNICODE = 80
_SAMPLED_TEXTS = 2_000
_UNFILLED = bytes([xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK])


def open_book(content: bytes, encoding: str | None) -> Book:
    _check_container(content)
    book, guessed = _open(content, encoding), None
    if not encoding and book.biff_version < _FIRST_WITH_UNICODE and book.codepage is None:
        texts = _foreign_texts(_open(content, "latin-1"))
        if phrases := set(islice(texts, _SAMPLED_TEXTS)):
            book = _open(content, guessed := guess_code_page(phrases))
    codes = {key: each.format_str for key, each in book.format_map.items()}
    formats = {
        index: read_format(style.format_key, codes.get(style.format_key), bool(book.datemode))
        for index, style in enumerate(book.xf_list)
    }
    cells = 0

    def load(name: str) -> Sheet:
        nonlocal cells
        sheet = _sheet(book.sheet_by_name(name), formats)
        book.unload_sheet(name)
        check_extent(sheet.height, sheet.width, cells)
        cells += sheet.height * sheet.width
        return sheet

    # The public way to a sheet's visibility loads the sheet.
    hidden = zip(book.sheet_names(), book._sheet_visibility, strict=False)
    return Book({name: not is_hidden for name, is_hidden in hidden}, load, guessed)


def _check_container(content: bytes) -> None:
    """Refuse an encrypted file, and a ring of sectors that xlrd would follow for ever."""
    container = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
    if any(entry.name == "EncryptedPackage" for entry in container.dirlist):
        raise PasswordError
    for entry in container.dirlist:
        if entry.name.lower() in ("workbook", "book"):
            is_small = entry.tot_size < container.min_size_std_stream
            sector, seen = entry.first_SID, set()
            while is_small and sector >= 0:
                if sector in seen:
                    raise ValueError("its sectors form a ring")
                seen.add(sector)
                sector = container.SSAT[sector]


def _open(content: bytes, encoding: str | None) -> xlrd.Book:
    return xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        encoding_override=encoding,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        # Some ERP systems list a sector twice, and Excel does not mind.
        ignore_workbook_corruption=True,
    )


def _foreign_texts(book: xlrd.Book) -> Iterator[bytes]:
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        book.unload_sheet(index)
        for row in range(sheet.nrows):
            for value in sheet.row_values(row):
                if isinstance(value, str) and not value.isascii():
                    yield value.encode("latin-1", errors="replace")


def _sheet(loaded: xlrd.sheet.Sheet, formats: dict[int, NumberFormat]) -> Sheet:
    widths = [len(bytes(loaded.row_types(row)).rstrip(_UNFILLED)) for row in range(loaded.nrows)]
    while widths and not widths[-1]:
        widths.pop()

    def stored_rows() -> Iterator[list[str]]:
        for row, width in enumerate(widths):
            yield [_cell(loaded.cell(row, column), formats) for column in range(width)]

    merges = [Merge(top + 1, left + 1, low, right) for top, low, left, right in loaded.merged_cells]
    return Sheet(loaded.name, len(widths), max(widths, default=0), stored_rows, merges)


def _cell(cell: xlrd.sheet.Cell, formats: dict[int, NumberFormat]) -> str:
    if isinstance(cell.value, str):
        return cell.value
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(int(cell.value), "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return typed_cell(bool(cell.value))
    return typed_cell(cell.value, formats.get(cell.xf_index or 0, 0))
