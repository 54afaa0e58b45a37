"""Opening an xlsx, xlsb, xls or ods workbook, and choosing the sheets that hold a list."""

import io
import struct
import zlib
from collections.abc import Callable, Iterator
from itertools import islice
from typing import BinaryIO
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from python_calamine import CalamineError, PasswordError
from xlrd import XLRDError
from xlrd.compdoc import CompDocError

from borecode.errors import InputError
from borecode.tables.books import excel, ods, xls, xlsb, xlsx
from borecode.tables.books.archives import Archive
from borecode.tables.books.sheets import Book, Sheet
from borecode.tables.encodings import codec_name
from borecode.tables.limits import MAX_SHEET_CELLS
from borecode.tables.workbook_limits import check_size

# Whether a cell holds what the caller looks for. It tells a list from the sheets beside it.
IsListed = Callable[[str], object]
# The sheets to read, the names of the filled ones left out, and the encoding if it was guessed.
Choice = tuple[list[Sheet], list[str], str | None]

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_EXCEL_2_TO_4 = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
# Some exports are the records of an xls file without their container.
_BARE_XLS = (b"\x09\x08\x08\x00", b"\x09\x08\x10\x00")
_SEARCHED_CELLS = 10_000
_MAX_COVER_ROWS, _MAX_COVER_NUMBERS = 30, 3
_DAMAGE_ERRORS = (
    *(CalamineError, XLRDError, CompDocError, BadZipFile, zlib.error, ParseError, ExpatError),
    *(EOFError, LookupError, RuntimeError, ValueError, ArithmeticError, struct.error),
    # How xlrd meets records that make no sense.
    *(AssertionError, AttributeError, TypeError),
)


def is_workbook(file: BinaryIO) -> bool:
    file.seek(0)
    return file.read(4) in (_ZIP, _XLS, *_EXCEL_2_TO_4, *_BARE_XLS)


def load_sheets(
    file: BinaryIO, wanted: str | None, is_listed: IsListed, several: bool, encoding: str | None
) -> Choice:
    """Open a workbook and choose its sheets. Raises `InputError` if the file is damaged."""
    check_size(file.seek(0, io.SEEK_END))
    try:
        return choose_sheets(_open_book(file, encoding), wanted, is_listed, several)
    except InputError:
        raise
    except PasswordError:
        raise InputError("the workbook has a password: save it without one") from None
    except UnicodeDecodeError as error:
        raise InputError(
            f"the workbook is damaged, or its text is not {error.encoding}: try --encoding"
        ) from None
    except _DAMAGE_ERRORS as error:
        raise InputError(f"the workbook is damaged, or has a password ({error})") from None


def choose_sheets(book: Book, wanted: str | None, is_listed: IsListed, several: bool) -> Choice:
    """Choose the sheet of that name or number, or else the only visible one that holds a list.

    Where more than one holds a list, `several` chooses all filled sheets.
    """
    names = _names_to_try(book, wanted)
    filled: list[str] = []
    within_limit: list[Sheet] = []
    listed: list[Sheet] = []
    covers: list[Sheet] = []
    cells = 0
    choose = f"it has several sheets ({', '.join(names)}): choose one with --sheet"
    for sheet in map(book.load, names):
        if not sheet.height:
            continue
        filled.append(sheet.name)
        cells += sheet.height * sheet.width
        if cells <= MAX_SHEET_CELLS:
            within_limit.append(sheet)
        if len(names) == 1 or _has_listed_cell(sheet, is_listed):
            (covers if _is_cover(sheet, is_listed) else listed).append(sheet)
        if len(listed) > 1 and not several:
            raise InputError(choose)
        if len(listed) > 1 and cells > MAX_SHEET_CELLS:
            raise InputError(f"with more than {MAX_SHEET_CELLS:,} cells in all, {choose}")
    listed = listed or covers
    if len(listed) > 1 and not several:
        raise InputError(choose)
    if not filled:
        raise InputError(f"sheet {names[0]} is empty" if len(names) == 1 else "it is empty")
    if len(filled) > 1 and not listed:
        raise InputError(f"no code was found, and {choose}")
    taken = listed if len(listed) == 1 else within_limit
    left_out = [name for name in filled if all(name != each.name for each in taken)]
    return taken, left_out, book.guessed_encoding


def other_sheets(
    file: BinaryIO, taken: list[str | None], encoding: str | None
) -> Iterator[tuple[Sheet, bool] | str]:
    """Yield each sheet not in `taken` with whether it is hidden, or why it cannot be read."""
    book, cells = _open_book(file, encoding), 0
    for name in (name for name in book.visible if name not in taken):
        try:
            if cells > MAX_SHEET_CELLS:
                raise InputError(f"those before it have more than {MAX_SHEET_CELLS:,} cells")
            sheet = book.load(name)
            cells += sum(len(row) + 1 for _, row in sheet.read_rows())
        except (InputError, *_DAMAGE_ERRORS) as error:
            yield f"sheet {name}: {error}"
        else:
            yield sheet, not book.visible[name]
    yield from (f"sheet {name}: it is no worksheet" for name in book.charts_and_macros)


def _open_book(file: BinaryIO, encoding: str | None) -> Book:
    file.seek(0)
    if (opening := file.read(4)) in (*_EXCEL_2_TO_4, *_BARE_XLS):
        raise InputError("it is in an old Excel format: open it and save it as xlsx")
    if opening == _XLS:
        file.seek(0)
        return xls.open_book(file.read(), encoding and codec_name(encoding))
    archive = Archive(file)
    if main := excel.main_part(archive):
        read_contents = xlsb.read_contents if main.endswith(".bin") else xlsx.read_contents
        if (contents := read_contents(archive, main)).link_ids_by_sheet:
            return excel.open_book(archive, main, contents)
    elif ods.CONTENT in archive:
        return ods.open_book(archive)
    raise InputError("this archive is no xlsx or ods workbook: unpack it, or save it as xlsx")


def _has_listed_cell(sheet: Sheet, is_listed: IsListed) -> bool:
    cells = (cell for _, row in sheet.read_rows() for cell in row)
    return any(map(is_listed, islice(cells, _SEARCHED_CELLS)))


def _is_cover(sheet: Sheet, is_listed: IsListed) -> bool:
    """Whether a sheet is a cover page, whose only codes are labelled numbers: Plant, 1200."""
    if sheet.height > _MAX_COVER_ROWS:
        return False
    rows = [[cell for cell in row if cell.strip()] for _, row in sheet.read_rows()]
    found = [row for row in rows if any(map(is_listed, row))]
    is_labelled = all(len(row) == 2 and row[1].isdigit() and not is_listed(row[0]) for row in found)
    # Under a heading, and with no other label's value between, such numbers are a list.
    values = [row[1] for row in rows if len(row) == 2]
    is_headed = len(values) > 1 and not values[0].isdigit() and bool(is_listed(values[1]))
    return is_labelled and not is_headed and len(found) <= _MAX_COVER_NUMBERS


def _names_to_try(book: Book, wanted: str | None) -> list[str]:
    names = list(book.visible)
    if wanted is None:
        return [name for name in names if book.visible[name]]
    choices = {str(number): name for number, name in enumerate(names, start=1)}
    choices |= {name.strip().casefold(): name for name in names}
    if (key := wanted.strip().casefold()) not in choices:
        raise InputError(f"there is no sheet {wanted}: --sheet takes one of {', '.join(names)}")
    return [choices[key]]
