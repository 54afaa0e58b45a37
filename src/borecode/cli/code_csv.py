"""Answers about codes as CSV: one row for each code, with fixed columns."""

from functools import cache
from typing import Any, Literal

from borecode.database.figures import BearingFigures, SetFigures
from borecode.designation import Spec
from borecode.tables.cells import csv_cell, list_cell

Command = Literal["lookup", "decode", "convert", "equivalents"]

_NON_BEARING_FIGURES = ("nominal_diameter_mm", "lead_mm", "root_diameter_mm", "working_load_kn")


@cache
def columns(command: Command) -> tuple[str, ...]:
    fields = Spec.model_fields.items()
    spec = [name for name, field in fields if name != "segments" and not field.exclude]
    if command == "decode":
        return "input", "status", *spec, "error"
    identity = [name for name in spec if name not in (*BearingFigures.model_fields, "preload_n")]
    figures = [
        *BearingFigures.model_fields,
        *_NON_BEARING_FIGURES,
        *(f"set_{name}" for name in SetFigures.model_fields),
    ]
    own = {
        "lookup": ["status", *identity, *figures, "candidates", "equivalents"],
        "convert": ["designation", "exact", "alternatives"],
        "equivalents": ["designation", "equivalents"],
    }
    appended = ["differences", "grade"] if command == "convert" else []
    return "input", *own[command], "sources", "notes", "error", *appended


def cells(command: Command, answer: dict[str, Any]) -> list[str]:
    figures = {name: value for name, value in (answer.get("figures") or {}).items() if value}
    of_set = {f"set_{name}": value for name, value in (answer.get("set") or {}).items()}
    row = {"status": "decoded"} | answer.get("spec", {}) | figures | of_set | answer
    values = map(row.get, columns(command))
    return [csv_cell(list_cell(each) if isinstance(each, list) else each) for each in values]
