"""What xlsx and xlsb share: their parts, and the check of a sheet before calamine loads it."""

import posixpath
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from borecode.tables.books.archives import Archive, links_part
from borecode.tables.books.sheets import Book, Extras, Merge, calamine_book
from borecode.tables.books.values import NumberFormat
from borecode.tables.workbook_limits import check_extent, check_size

# A filled cell: its row, column and style, the index of its shared text, and what it shows
# in place of the value that calamine gives.
StoredCell = tuple[int, int, int, int | None, str | None]


@dataclass(frozen=True)
class Contents:
    """The sheets that a workbook's main part lists, and the readers of its other parts."""

    link_ids_by_sheet: dict[str, str]
    string_sizes: Callable[[str], Sequence[int]]
    formats_by_style: Callable[[str], dict[int, NumberFormat]]
    cells: Callable[[str], Iterator[StoredCell | Merge]]


def main_part(archive: Archive) -> str | None:
    linked = [each.part for each in archive.links("").values() if each.kind == "officeDocument"]
    parts = [*linked, "xl/workbook.xml", "xl/workbook.bin"]
    return next(filter(archive.__contains__, parts), None)


def open_book(archive: Archive, main: str, contents: Contents) -> Book:
    links = archive.links(main)

    def part_of(kind: str) -> str:
        usual = posixpath.join(posixpath.dirname(main), kind + posixpath.splitext(main)[1])
        return next((each.part for each in links.values() if each.kind == kind), usual)

    strings, styles = part_of("sharedStrings"), part_of("styles")
    sizes = contents.string_sizes(strings) if strings in archive else []
    formats = contents.formats_by_style(styles) if styles in archive else {}
    parts = {
        name: links[key].part for name, key in contents.link_ids_by_sheet.items() if key in links
    }
    # Without the styles calamine gives dates as numbers. It fails on those that are out of range.
    workbook = archive.load([links_part(""), main, links_part(main), strings, *parts.values()])
    return calamine_book(
        workbook, lambda name: _scan_sheet(contents.cells(parts[name]), sizes, formats)
    )


def _scan_sheet(
    cells: Iterator[StoredCell | Merge],
    string_sizes: Sequence[int],
    formats: dict[int, NumberFormat],
) -> Extras:
    extras = Extras()
    last_row = last_column = text_bytes = 0
    for cell in cells:
        if isinstance(cell, Merge):
            extras.merges.append(cell)
            continue
        row, column, style, string_index, shown = cell
        if row > last_row or column > last_column:
            # Most rows are formatted like the one above, and can share its record.
            if (above := extras.formats.get(last_row - 1)) and above == extras.formats.get(
                last_row
            ):
                extras.formats[last_row] = above
            last_row, last_column = max(last_row, row), max(last_column, column)
            check_extent(last_row, last_column)
        if shown is not None:
            extras.shown.setdefault(row, {})[column] = shown
        elif string_index is not None:
            # The file holds a text once, but calamine copies it into every cell that shows it.
            check_size(text_bytes := text_bytes + string_sizes[string_index])
        elif number_format := formats.get(style):
            extras.formats[row] = extras.formats.get(row, {}) | {column: number_format}
    return extras
