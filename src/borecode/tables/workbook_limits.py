"""Checks that refuse a workbook which would fill the memory."""

from borecode.errors import InputError
from borecode.tables.limits import MAX_COLUMNS, MAX_SHEET_CELLS, MAX_UNPACKED_BYTES


def check_size(size_bytes: int) -> None:
    if size_bytes > MAX_UNPACKED_BYTES:
        raise InputError(
            f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB: save it as CSV"
        )


def check_extent(rows: int, columns: int, cells_elsewhere: int = 0) -> None:
    if columns > MAX_COLUMNS or rows * columns + cells_elsewhere > MAX_SHEET_CELLS:
        raise InputError(
            f"a sheet reaches row {rows:,} and column {columns:,}, past the limit of "
            f"{MAX_SHEET_CELLS:,} cells or {MAX_COLUMNS:,} columns: "
            "delete stray cells far from the list, or save it as CSV"
        )
