"""A duty file: a header of field names, and a row for each step."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from borecode.errors import InputError, explain
from borecode.finding.choosing import find_code
from borecode.model import Model
from borecode.tables.numbers import decimal_mark, read_number
from borecode.tables.opening import open_table

Step = TypeVar("Step", bound=Model)

MAX_STEPS = 100_000
# Columns of numbers that only count the steps.
_COUNTERS = {"step", "phase", "no", "id"}


def read_duty(path: Path, step_model: type[Step]) -> list[Step]:
    fields = step_model.model_fields
    lines = []
    with open_table(path, is_listed=find_code) as table:
        headings = next((row for row in map(_names, table.rows) if fields.keys() & row), None)
        if headings is None:
            raise InputError(f"--duty: {path} has no header with {', '.join(fields)}")
        if twice := next((name for name in fields if headings.count(name) > 1), None):
            raise InputError(f"--duty: there are two columns {twice}")
        for row in table.rows:
            if any(cell.strip() for cell in row[len(headings) :]):
                raise InputError(f"--duty: line {table.line_number} has more cells than the header")
            cells = _cells(dict(zip(headings, row, strict=False)), fields)
            if any(cell.strip() for cell in cells.values()):
                lines.append((table.line_number, cells))
            if len(lines) > MAX_STEPS:
                raise InputError(f"--duty: a duty has at most {MAX_STEPS:,} steps")
    if not lines:
        raise InputError(f"--duty: {path} has no row below its header")
    mark = decimal_mark(cell for _, cells in lines for cell in cells.values())
    return [_step(step_model, line, cells, mark) for line, cells in lines]


def _cells(row: dict[str, str], fields: Collection[str]) -> dict[str, str]:
    """Columns of words are remarks. Unknown numbers may be a misspelt load, which is not zero."""
    for name, cell in row.items():
        if name not in (*fields, *_COUNTERS) and re.fullmatch(r"[-+., 0-9]*[0-9] *", cell):
            raise InputError(
                f"--duty: column {name or '(no heading)'} must be one of {', '.join(fields)}"
            )
    return {name: cell for name, cell in row.items() if name in fields}


def _names(row: list[str]) -> list[str]:
    """`Radial [kN]` is `radial_kn`."""
    return ["_".join(re.findall(r"[^\W_]+", cell.lower())) for cell in row]


def _step(step_model: type[Step], line: int, cells: dict[str, str], mark: str | None) -> Step:
    values = {}
    for name, cell in cells.items():
        # A share is relative, so per cent are as good as any other unit.
        text = cell.removesuffix("%") if name == "share" else cell
        try:
            value = read_number(text, mark, whole=name == "rpm")
        except ValueError as error:
            raise InputError(f"--duty: line {line}: {name}: {error}") from None
        if value is not None:
            values[name] = value
        elif cell.strip(" -–—"):
            raise InputError(f"--duty: line {line}: {name}: leave it empty if it is zero")
    try:
        return step_model(**values)
    except ValidationError as error:
        raise InputError(f"--duty: line {line}: {explain(error)}") from None
