"""What calamine does not tell of an xlsx file, read from the XML of ECMA-376."""

from collections.abc import Iterator
from functools import partial

from borecode.tables.books.archives import Archive
from borecode.tables.books.excel import Contents, StoredCell
from borecode.tables.books.sheets import Merge
from borecode.tables.books.values import NumberFormat, error_cell, read_format
from borecode.tables.cells import TypedCell, column_number


def read_contents(archive: Archive, main: str) -> Contents:
    settings = {
        key
        for each in archive.elements(main, "workbookPr", "calcPr")
        for key, value in each.items()
        if value in ("1", "true")
    }
    return Contents(
        {
            sheet.get("name", ""): value
            for sheet in archive.elements(main, "sheet")
            for key, value in sheet.items()
            if key.endswith("}id")
        },
        lambda part: [len("".join(si.itertext()).encode()) for si in archive.elements(part, "si")],
        partial(_formats, archive, "date1904" in settings),
        partial(_cells, archive, "fullCalcOnLoad" in settings),
    )


def _formats(archive: Archive, from_1904: bool, part: str) -> dict[int, NumberFormat]:
    codes = {
        each.get("numFmtId"): each.get("formatCode")
        for listed in archive.elements(part, "numFmts")
        for each in listed
    }
    return {
        index: read_format(
            int(style.get("numFmtId", 0)), codes.get(style.get("numFmtId")), from_1904
        )
        for styles in archive.elements(part, "cellXfs")
        for index, style in enumerate(styles)
    }


def _place(name: str, row: int = 0, column: int = 0) -> tuple[int, int]:
    """The row and column of a cell such as B7. The arguments fill in what the name leaves out."""
    letters = name.rstrip("0123456789")
    if len(letters) > 3:
        raise ValueError(f"{name[:20]} names no cell")
    return int(name[len(letters) :] or row), column_number(letters.upper()) or column


def _cells(archive: Archive, awaits_calculation: bool, part: str) -> Iterator[StoredCell | Merge]:
    row_number = 0
    for element in archive.elements(part, "row", "mergeCell"):
        if element.tag.endswith("mergeCell"):
            corners = element.get("ref", "").replace("$", "").split(":")
            yield Merge(*_place(corners[0]), *_place(corners[-1]))
            continue
        row_number, column = int(element.get("r", row_number + 1)), 0
        namespace = element.tag.removesuffix("row")
        for cell in element:
            row, column = _place(cell.get("r", ""), row_number, column + 1)
            if not len(cell):
                continue
            value, kind = cell.findtext(f"{namespace}v"), cell.get("t", "n")
            formula, shown = cell.findtext(f"{namespace}f"), None
            has_result = value or kind == "inlineStr" or (kind == "str" and value is not None)
            # A program that cannot calculate stores 0, and asks Excel to do so on loading.
            is_placeholder = awaits_calculation and kind == "n" and value == "0"
            if formula is not None and (is_placeholder or not has_result):
                shown = TypedCell(f"={formula}", "uncalculated")
            elif kind == "e":
                shown = error_cell(value or "#N/A")
            string_index = int(value) if kind == "s" and value else None
            yield row, column, int(cell.get("s") or 0), string_index, shown
