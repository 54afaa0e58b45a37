"""Give each figure of a table whose rows have run together to the bearing that it belongs to.

A line holds the bearings that its label names, and each cell one value for each of them, in order.
Every exception is recorded in tools/repairs/, by line and by `half` (C or H, where the two
contact angles stand side by side):

snr-machline-lines.csv  the `parts` that a line really holds, where its `label` misleads
snr-machline-cells.csv  the `owners` of the values in some `fields`, one for each printed value

The owner `-` drops a value. A ghost (a copy from a neighbouring row) goes to the bearing that it
was copied from, so it has to agree with the original.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from extract.common import BOLD_TAG, ExtractionError, Publication, at_line, bore_of_code_mm, number

LABEL, GUTTER, OTHER_HALF = "label", "gutter", "other half"
NOBODY = "-"
SIZE = re.compile(r"(?P<design>ML)?(?P<series>719|70|72)(?P<bore_code>\d\d)")

_NAME = re.compile(r"\b(?:719|70|72)\d\d(?: ?[CH](?:V|G1)?)?\b")
_LOOK_ALIKES = str.maketrans("СНн", "CHH")
_GUTTER_MARKS = {"", "-", "_", "7"}
# Only loads and speeds are printed with a space between thousands, and none is below 100.
_SPACED_FIELDS = ("_load_n", "_rpm")
_SPACED_VALUE = r"([1-9]\d{0,2} \d{3}|[1-9]\d\d)"


@dataclass(frozen=True)
class Grid:
    """Where a table stands in the text, and the field in each of its columns."""

    line_spans: tuple[tuple[int, int], ...]
    columns: tuple[str, ...]
    prefix: str = ""
    half: str = ""

    def line_numbers(self) -> Iterator[int]:
        for first, last in self.line_spans:
            yield from range(first, last + 1)


@dataclass
class Reading:
    """One table's figures by part, the line of each part, and the parts that had to be sorted."""

    figures: dict[str, dict[str, float]] = field(default_factory=lambda: defaultdict(dict))
    lines: dict[str, int] = field(default_factory=dict)
    realigned: set[str] = field(default_factory=set)

    def store(self, part: str, name: str, value: float) -> None:
        earlier = self.figures[part].setdefault(name, value)
        if earlier != value:
            raise ExtractionError(f"{name} of {part} is both {earlier:g} and {value:g}")


class Layout:
    """Reads grids with the help of the recorded repairs, each of which is used once."""

    def __init__(
        self, lines: Iterable[dict[str, str]] = (), cells: Iterable[dict[str, str]] = ()
    ) -> None:
        self._lines = {(int(row["line"]), row["half"]): row for row in lines}
        self._owners = {
            (int(row["line"]), row["half"], name): row["owners"].split(";")
            for row in cells
            for name in row["fields"].split(";")
        }

    def read(self, publication: Publication, grids: Iterable[Grid]) -> Reading:
        reading = Reading()
        for grid in grids:
            for line in grid.line_numbers():
                with at_line(line):
                    self._read_line(publication.cells(line), line, grid, reading)
        return reading

    def check_all_used(self) -> None:
        if unused := [*self._lines, *self._owners]:
            raise ExtractionError(f"line {unused[0][0]}: a layout repair matches no cell")

    def _read_line(self, cells: list[str], line: int, grid: Grid, reading: Reading) -> None:
        if len(cells) < len(grid.columns) or any(cells[len(grid.columns) :]):
            raise ExtractionError(f"{len(cells)} cells, not {len(grid.columns)}")
        columns = list(zip(grid.columns, cells, strict=False))
        label = _plain(" ".join(cell for name, cell in columns if name == LABEL))
        repair = self._lines.pop((line, grid.half), None)
        if repair and repair["label"] != label:
            raise ExtractionError(f"the label is {label!r}, not {repair['label']!r}")
        parts = repair["parts"].split(";") if repair else _parts_named(label, grid)
        reading.lines.update(dict.fromkeys(parts, line))
        if repair or len(parts) > 1:
            reading.realigned.update(parts)

        for name, cell in columns:
            if name in (LABEL, OTHER_HALF) or (name == GUTTER and cell in _GUTTER_MARKS):
                continue
            if name == GUTTER:
                raise ExtractionError(f"{cell!r} stands between the two halves")
            if not re.search(r"\d", cell):  # Blank, or specks where a figure was lost.
                continue
            owners = self._owners.pop((line, grid.half, name), None)
            if owners:
                reading.realigned.update({*parts, *owners} - {NOBODY})
            elif name == "bore_mm":
                _check_bore(cell, parts)
                continue
            owners = owners or parts
            for owner, value in zip(owners, _values(cell, name, len(owners)), strict=True):
                if owner != NOBODY:
                    reading.lines.setdefault(owner, line)
                    reading.store(owner, name, value)


def bore_mm(part: str) -> float:
    """The bore that a designation encodes. The tables print it only once for a group of rows."""
    size = SIZE.match(part)
    if not size:
        raise ExtractionError(f"{part!r} is not a MachLine size")
    return bore_of_code_mm(size["bore_code"])


def _check_bore(cell: str, parts: list[str]) -> None:
    if number(cell) not in map(bore_mm, parts):
        raise ExtractionError(f"{cell} is not the bore of {' or '.join(parts)}")


def _plain(label: str) -> str:
    return " ".join(BOLD_TAG.sub("", label).translate(_LOOK_ALIKES).split())


def _parts_named(label: str, grid: Grid) -> list[str]:
    names = [name.replace(" ", "") for name in _NAME.findall(label)]
    # A label may print the prefix and the angle's letter once for all its bearings.
    names = [name + grid.half if name.isdigit() else name for name in names]
    other_words = set(_NAME.sub("", label).split())
    if not names or other_words != set(grid.prefix.split()):
        raise ExtractionError(f"cannot tell which bearings {label!r} names")
    if not all(grid.half in name for name in names):
        raise ExtractionError(f"{label!r} stands among the {grid.half} bearings")
    return [grid.prefix + name for name in names]


def _values(cell: str, name: str, count: int) -> list[float]:
    one_value = _SPACED_VALUE if name.endswith(_SPACED_FIELDS) else r"(\S+)"
    values = re.fullmatch(" ".join([one_value] * count), cell)
    if not values:
        raise ExtractionError(f"{name} {cell!r} is not one value for each of {count} bearing(s)")
    return [number(value) for value in values.groups()]
