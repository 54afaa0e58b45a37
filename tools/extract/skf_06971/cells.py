"""A table's cells as named values."""

import re

from extract.common import BOLD_TAG, ExtractionError, Publication, Row, Value, at_line, number

_FOOTNOTE_MARK = re.compile(r"<sup>.*?</sup>")
_FIGURE_ENDINGS = ("_mm", "_kn", "_nm", "_kg", "_kgmm2", "_cm3", "_per_m", "_per_um")
# The size 16 units have play ("gioco", "jeu") where the others have a stiffness.
_NO_VALUE = {"", "-", "N/A", "gioco", "jeu"}


def plain(printed: str) -> str:
    """Text without markup. Footnote marks go first, or FLRBU 4 with mark 3 would be FLRBU 43."""
    return BOLD_TAG.sub("", _FOOTNOTE_MARK.sub("", printed)).replace("×", "x").strip()


def read_row(text: Publication, line: int, columns: str) -> Row:
    """A line's cells under these names. `_` stands for a column that only a drawing explains."""
    names, cells = columns.split(), [plain(cell) for cell in text.cells(line)]
    while len(cells) > len(names) and not cells[-1]:
        cells.pop()
    if len(cells) != len(names):
        raise ExtractionError(f"line {line}: {len(cells)} cells for {len(names)} columns")
    with at_line(line):
        return {
            name: _value(name, cell) for name, cell in zip(names, cells, strict=True) if name != "_"
        }


def size_mm(size: Value) -> tuple[float, float]:
    """The nominal diameter and the lead of a size such as 8x2,5."""
    diameter, lead = str(size).split("x")
    return number(diameter), number(lead)


def _value(name: str, cell: str) -> Value:
    if cell in _NO_VALUE:
        return None
    if name == "nut_diameter_mm":
        cell = cell.removesuffix(" g6")
    elif name == "bolt_hole_mm":
        cell = cell.split("x")[-1].removeprefix("Ø")  # 6x6,6 is six holes.
    if name.endswith(_FIGURE_ENDINGS):
        return number(cell)
    return cell if name in ("label", "size") else cell.replace(",", ".")
