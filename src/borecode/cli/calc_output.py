"""A calculation's answer in each output format."""

import json
from collections.abc import Mapping

import click

from borecode.cli.columns import blocks, bold, bullets, columns, dim, titled
from borecode.cli.context import OutputFormat
from borecode.cli.rows import print_rows
from borecode.engineering.calculation import Calculation, Check
from borecode.engineering.labels import label_of, unit_of
from borecode.tables.cells import list_cell
from borecode.wording import limit_of, rounded

_SHOWN_STEPS = 20
_VERDICTS = {True: ("pass", "green"), False: ("FAIL", "red"), None: ("open", "yellow")}
_REMARKS = ("warnings", "notes", "sources")


def print_calculation(answer: Calculation, output_format: OutputFormat) -> None:
    fields = answer.model_dump(mode="json")
    results = {name: fields[name] for name in fields if name not in Calculation.model_fields}
    if output_format == "json":
        click.echo(json.dumps(fields, ensure_ascii=False))
    elif output_format == "csv":
        failed = [check.name for check in answer.checks if check.passed is False]
        row = {"input": answer.input, "designation": answer.designation, **results}
        row |= {"failed": failed} | {name: fields[name] for name in _REMARKS}
        row["open"] = [check.name for check in answer.checks if check.passed is None]
        row["verdict"] = answer.verdict
        cells = [
            list_cell(map(str, each)) if isinstance(each, list) else each for each in row.values()
        ]
        print_rows(list(row), [cells], output_format)
    else:
        click.echo(_text(answer, results))


def _text(answer: Calculation, results: Mapping[str, object]) -> str:
    verdict = [answer.verdict] if answer.verdict else []
    return blocks(
        [bold(answer.designation)] if answer.designation else [],
        bullets(click.style("Verdict", fg=_VERDICTS[answer.passed][1]), verdict),
        _values("Results", results),
        bullets(click.style("Warnings", fg="yellow"), answer.warnings),
        titled("Limits", columns([_check(each) for each in answer.checks])),
        _values("Inputs", answer.inputs),
        _steps(answer.steps),
        _values("Working", answer.intermediate),
        bullets("Notes", answer.notes),
        bullets("Sources", answer.sources),
    )


def _values(title: str, values: Mapping[str, object]) -> list[str]:
    rows = [
        (label_of(name), rounded(value), dim(unit_of(name)))
        for name, value in values.items()
        if value is not None and not isinstance(value, list)
    ]
    return titled(title, columns(rows))


def _check(check: Check) -> tuple[str, ...]:
    verdict = click.style(*_VERDICTS[check.passed])
    margin = "" if check.margin is None else f"margin {check.margin:,.2f}"
    against_limit = f"{rounded(check.value)} / {limit_of(check)} {check.unit}"
    return verdict, check.name, against_limit, margin


def _steps(steps: list[dict[str, float | None]]) -> list[str]:
    if not steps:
        return []
    rows = [[rounded(value) for value in step.values()] for step in steps[:_SHOWN_STEPS]]
    more = [f"  and {len(steps) - _SHOWN_STEPS:,} more"] if len(steps) > _SHOWN_STEPS else []
    return [bold("Steps"), *columns([[dim(name) for name in steps[0]], *rows], gap=2), *more]
