"""A sheet of an xlsx, xls or ods workbook as rows of text."""

import io
import math
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import chain, islice
from typing import BinaryIO
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from borecode.errors import InputError
from borecode.tables import workbook_limits
from borecode.tables.cells import TypedCell
from borecode.tables.limits import MAX_CELL_CHARACTERS, MAX_SHEET_CELLS

Value = float | bool | date | time | timedelta
# Whether a cell holds what the caller looks for. It tells a list from the sheets beside it.
IsListed = Callable[[str], object]

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SEARCHED_CELLS = 10_000
_DAMAGE = (
    *(CalamineError, BadZipFile, zlib.error, ParseError),
    *(EOFError, LookupError, RuntimeError, ValueError),
)


def typed_cell(value: Value) -> TypedCell:
    """
    >>> [typed_cell(value) for value in (6205.0, 0.1 + 0.2, date(2024, 3, 1), float("nan"))]
    ['6205', '0.3', '2024-03-01', '#NUM!']
    """
    if isinstance(value, date | time | timedelta):
        return TypedCell(_as_text(value), "date", value)
    if not math.isfinite(value):
        return TypedCell("#NUM!", "error")
    return TypedCell(_as_text(value), "boolean" if isinstance(value, bool) else "number", value)


def _as_text(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    # A spreadsheet shows 15 digits of a fraction.
    return str(int(value)) if value % 1 == 0 else f"{Decimal(f'{value:.15g}'):f}"


@dataclass(frozen=True)
class Sheet:
    shown: workbook_limits.Shown
    cells: CalamineSheet

    def has(self, is_listed: IsListed) -> bool:
        cells = (cell for _, row in self.read_rows() for cell in row)
        return any(map(is_listed, islice(cells, _SEARCHED_CELLS)))

    def read_rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row behind its number, up to its last filled cell."""
        last_row, last_column = self.cells.end or (0, 0)
        below: list[list[str | Value]] = [[]] * (max(self.shown, default=0) - last_row - 1)
        for number, values in enumerate(chain(self.cells.iter_rows(), below), start=1):
            row = [""] * (last_column + 1 - len(values))
            row += [value if isinstance(value, str) else typed_cell(value) for value in values]
            for column, text in self.shown.get(number, {}).items():
                row += [""] * (column - len(row))
                row[column - 1] = text
            while row and not row[-1]:
                row.pop()
            if max(map(len, row), default=0) > MAX_CELL_CHARACTERS:
                raise InputError(
                    f"row {number} has a cell of more than {MAX_CELL_CHARACTERS:,} characters"
                )
            yield number, row


def is_workbook(file: BinaryIO) -> bool:
    file.seek(0)
    return file.read(4) in (_ZIP, _XLS)


def load_sheets(
    file: BinaryIO, wanted: str | None, is_listed: IsListed, *, several: bool
) -> tuple[list[Sheet], list[str]]:
    """The sheet of that name or number, or else the only visible one that holds a list.

    Where more hold one, `several` gives all filled sheets. Those left out are named as well.
    """
    workbook_limits.check_size(file.seek(0, io.SEEK_END))
    try:
        check = _sheet_checker(file)
        file.seek(0)
        with CalamineWorkbook.from_filelike(file) as workbook:
            names = _candidates(workbook, wanted)
            # Each is checked before it is loaded.
            sheets = (Sheet(check(name), workbook.get_sheet_by_name(name)) for name in names)
            return _lists(sheets, names, is_listed, several)
    except InputError:
        raise
    except PasswordError:
        raise InputError("the workbook has a password: save it without one") from None
    except _DAMAGE as error:
        raise InputError(f"the workbook is damaged, or has a password ({error})") from None


def other_sheets(file: BinaryIO, taken: list[str | None]) -> Iterator[tuple[Sheet, bool] | str]:
    """Each further sheet in turn with whether it is hidden, or else why it cannot be had."""
    check, cells = _sheet_checker(file), 0
    file.seek(0)
    with CalamineWorkbook.from_filelike(file) as workbook:
        for each in (each for each in workbook.sheets_metadata if each.name not in taken):
            try:
                if each.typ != SheetTypeEnum.WorkSheet:
                    raise InputError("it is no worksheet")
                if cells > MAX_SHEET_CELLS:
                    raise InputError(f"those before it have more than {MAX_SHEET_CELLS:,} cells")
                sheet = Sheet(check(each.name), workbook.get_sheet_by_name(each.name))
                cells += sum(len(row) + 1 for _, row in sheet.read_rows())
            except (InputError, *_DAMAGE) as error:
                yield f"sheet {each.name}: {error}"
            else:
                yield sheet, each.visible != SheetVisibleEnum.Visible


def _lists(
    sheets: Iterator[Sheet], names: list[str], is_listed: IsListed, several: bool
) -> tuple[list[Sheet], list[str]]:
    filled: list[str] = []
    held: list[Sheet] = []
    listed: list[Sheet] = []
    cells = 0
    choose = f"it has several sheets ({', '.join(names)}): choose one with --sheet"
    for sheet in sheets:
        if sheet.cells.end is None:
            continue
        filled.append(sheet.cells.name)
        cells += (sheet.cells.end[0] + 1) * (sheet.cells.end[1] + 1)
        if cells <= MAX_SHEET_CELLS:
            held.append(sheet)
        if len(names) == 1 or sheet.has(is_listed):
            listed.append(sheet)
        if len(listed) > 1 and not several:
            raise InputError(choose)
        if len(listed) > 1 and cells > MAX_SHEET_CELLS:
            raise InputError(f"with more than {MAX_SHEET_CELLS:,} cells in all, {choose}")
    if not filled:
        raise InputError(f"sheet {names[0]} is empty" if len(names) == 1 else "it is empty")
    if len(filled) > 1 and not listed:
        raise InputError(f"no code was found, and {choose}")
    taken = listed if len(listed) == 1 else held
    return taken, [name for name in filled if all(name != each.cells.name for each in taken)]


def _sheet_checker(file: BinaryIO) -> Callable[[str], workbook_limits.Shown]:
    """Check what opening the workbook will load, and give the check of one sheet."""
    file.seek(0)
    if file.read(4) == _XLS:
        workbook_limits.check_xls(file.read())
        return lambda _: {}
    archive = ZipFile(file)
    workbook_limits.check_size(sum(part.file_size for part in archive.infolist()))
    if part := archive.testzip():  # This also shows that the sizes are true.
        raise BadZipFile(f"{part} does not unpack")
    if "xl/workbook.xml" in archive.namelist():
        string_sizes = workbook_limits.shared_string_sizes(archive)
        return lambda name: workbook_limits.check_xlsx(archive, name, string_sizes)
    if "content.xml" in archive.namelist():
        return workbook_limits.check_ods(archive).__getitem__
    raise InputError("this archive is no xlsx or ods workbook: unpack it, or save it as xlsx")


def _candidates(workbook: CalamineWorkbook, wanted: str | None) -> list[str]:
    sheets = [each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    names = [each.name for each in sheets]
    if wanted is None:
        return [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]
    choices = {str(number): name for number, name in enumerate(names, start=1)}
    choices |= {name.strip().casefold(): name for name in names}
    if (key := wanted.strip().casefold()) not in choices:
        raise InputError(f"there is no sheet {wanted}: --sheet takes one of {', '.join(names)}")
    return [choices[key]]
