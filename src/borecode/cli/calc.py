"""The calculations. Each command is made from its `Options`, and only when it is asked for."""

import importlib
from collections.abc import Callable
from typing import Any

import click

from borecode.cli.context import OutputFormat, format_option, number, open_catalogue, table_options

_EXAMPLES = {
    "life": "6012 --radial-kn 6 --axial-kn 2 --rpm 1700",
    "mounting": "7014 CD/P4ADBB --rpm 8000",
    "frequencies": "7014CV --rpm 12000",
    "contact": "N 310 ECP --roller-length-mm 21 --yield-mpa 1500",
    "screw": "PND 25x5 --duty cycle.csv --free-length-mm 1115 --support fixed-radial",
}
_CODE_IS_OPTIONAL = ("contact", "frequencies")


class _Calculations(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_EXAMPLES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _command(cmd_name) if cmd_name in _EXAMPLES else None


@click.group(cls=_Calculations)
def calc() -> None:
    """Will it hold? The publications' calculations, from a code."""


def _command(name: str) -> click.Command:
    options = importlib.import_module(f"borecode.engineering.{name}").Options
    schema = options.model_json_schema()

    def run(code: tuple[str, ...], output_format: OutputFormat, **given: Any) -> None:
        from borecode.cli.calc_output import print_calculation

        calculate: Callable[..., Any] = getattr(importlib.import_module("borecode.calc"), name)
        answer = calculate(" ".join(code) or None, catalogue=open_catalogue(), **given)
        print_calculation(answer, output_format)

    parameters: list[click.Parameter] = [
        click.Argument(["code"], nargs=-1, required=name not in _CODE_IS_OPTIONAL),
        *(_option(field, schema) for field in schema["properties"]),
    ]
    text = f"{options.__doc__}\n\n\b\nExample:\n  borecode calc {name} {_EXAMPLES[name]}"
    summary = text.partition("\n")[0]
    command = click.Command(name, params=parameters, callback=run, help=text, short_help=summary)
    if "duty" in schema["properties"]:
        table_options(command)
    return format_option(command)


def _option(field: str, schema: dict[str, Any]) -> click.Option:
    """Make the option for a field of a JSON schema. The calculation checks its range."""
    from borecode.engineering.calculation import option_name

    described = schema["properties"][field]
    shape = described.get("anyOf", [described])[0]
    if "$ref" in shape:
        shape = schema["$defs"][shape["$ref"].rpartition("/")[2]]
    kinds: dict[str, dict[str, Any]] = {
        "array": {"type": click.Path(readable=False), "metavar": "FILE"},
        "boolean": {"is_flag": True, "default": None},
        "integer": {"type": int},
        "number": {"type": number},
    }
    kind = (
        {"type": click.Choice(shape["enum"])} if "enum" in shape else kinds.get(shape["type"], {})
    )
    default = described.get("default")
    text = described.get("description", "") + (f" Default: {default}." if default else "")
    required = field in schema.get("required", ())
    return click.Option([option_name(field)], required=required, help=text, **kind)
