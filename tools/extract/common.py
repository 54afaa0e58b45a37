"""What every extractor needs: numbered lines, printed numbers, and repairs held as data."""

import csv
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from borecode.designation.numbers import bore_from_code

REPAIRS = Path(__file__).parent.parent / "repairs"
ACTIONS = ("realigned", "repaired", "nulled", "suspect")
DASHES = ("\N{EN DASH}", "-")
BOLD_TAG = re.compile("</?b>")

Value = str | float | bool | None
Row = dict[str, Value]
Tables = dict[str, list[Row]]

_NUMBER = re.compile(r"[-+]?(\d+|\d{1,3}( \d{3})+)([.,]\d+)?")


class ExtractionError(Exception):
    """The text holds something that no rule or recorded repair accounts for."""


class Publication:
    """A publication's text, addressed by line number as the repairs cite it."""

    def __init__(self, path: Path) -> None:
        self._lines = path.read_text(encoding="utf-8").split("\n")

    def line(self, line_number: int) -> str:
        return self._lines[line_number - 1]

    def cells(self, line_number: int) -> list[str]:
        return [cell.strip() for cell in self.line(line_number).split("\t")]


def lines(first: int, last: int) -> range:
    return range(first, last + 1)


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Name the line in any error raised while it is read."""
    try:
        yield
    except ExtractionError as error:
        raise ExtractionError(f"line {line}: {error}") from None


def counted(cells: list[str], count: int) -> list[str]:
    if len(cells) != count:
        raise ExtractionError(f"expected {count} cells, found {len(cells)}")
    return cells


def number(printed: str) -> float:
    """Read a number printed with a decimal comma or point, and spaces between thousands."""
    if not _NUMBER.fullmatch(printed):
        raise ExtractionError(f"{printed!r} is not a number")
    return float(printed.replace(" ", "").replace(",", "."))


def figure(printed: str) -> float | None:
    """A number, or None for the dash that says there is none."""
    return None if printed in DASHES else number(printed)


def bore_of_code_mm(code: str) -> float:
    if not code.isdecimal():
        raise ExtractionError(f"{code!r} is not a number")
    return bore_from_code(code)


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def as_text(value: Value) -> str:
    """A value as the seeds store it."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(int(value))
    return value if isinstance(value, str) else f"{value:.10g}"


def apply_errata(errata_file: str, rows_by_part: dict[str, Row]) -> list[Row]:
    """Apply a file of errata to the extracted rows, and give the rows for `errata.csv`.

    The file's columns are line, parts (separated by `;`), field, action, printed, stored and
    reason. An erratum with no part concerns the publication's prose and is only recorded.
    """
    recorded: list[Row] = []
    for erratum in read_table(REPAIRS / errata_file):
        line, parts = erratum.pop("line"), erratum.pop("parts")
        if erratum["action"] not in ACTIONS:
            raise ExtractionError(f"line {line}: unknown action {erratum['action']!r}")
        for part in parts.split(";"):
            if part:
                _apply(erratum, rows_by_part[part], f"line {line}, {part}")
            recorded.append({"part": part, **erratum})
    return recorded


def _apply(erratum: dict[str, str], row: Row, place: str) -> None:
    field, action = erratum["field"], erratum["action"]
    if action == "realigned":  # The extractor has already put these cells in their place.
        return
    if as_text(row[field]) != erratum["printed"]:
        raise ExtractionError(f"{place}: {field} is {row[field]}, not {erratum['printed']}")
    if action != "suspect":
        row[field] = float(erratum["stored"]) if action == "repaired" else None
