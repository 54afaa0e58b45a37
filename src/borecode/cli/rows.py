"""Rows of a search or a query, in each output format."""

import csv
import json
import math
import sys
from collections.abc import Sequence

import click

from borecode.cli.columns import bold, columns
from borecode.cli.context import OutputFormat
from borecode.tables.cells import csv_cell, distinct_keys

# Text pads every row to the widest cell.
_MAX_CELL_WIDTH = 1_000


def print_rows(names: Sequence[str], rows: Sequence[Sequence[object]], form: OutputFormat) -> None:
    if form == "json":
        keys = distinct_keys(names)
        for row in rows:
            values = dict(zip(keys, map(_finite, row), strict=True))
            click.echo(json.dumps(values, ensure_ascii=False, default=str))
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerows([csv_cell(value) for value in row] for row in (names, *rows))
    else:
        headings = [bold(_text_cell(name)) for name in names]
        cells = [[_text_cell(value) for value in row] for row in rows]
        click.echo("\n".join(columns([headings, *cells], indent=0, gap=2)))


def _text_cell(value: object) -> str:
    text = value if isinstance(value, str) else csv_cell(value)
    return text if len(text) <= _MAX_CELL_WIDTH else f"{text[:_MAX_CELL_WIDTH]}..."


def _finite(value: object) -> object:
    """Turn infinity and NaN into text, since JSON has no numbers for them."""
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
