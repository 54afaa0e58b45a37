"""The commands that take a code."""

import csv
import json
import sys
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, TypeVar

import click

from borecode.cli.context import OutputFormat, format_option, open_catalogue
from borecode.cli.process import standard_input
from borecode.errors import DesignationError, InputError
from borecode.tables.limits import MAX_LINE_CHARACTERS

if TYPE_CHECKING:
    from borecode.cli.code_csv import Command
    from borecode.model import Model

Answer = TypeVar("Answer", bound="Model")


class _ConversionTarget(click.Choice[str]):
    """A choice of maker, whose names are loaded late so that `borecode --help` stays fast."""

    def __init__(self) -> None:
        self.case_sensitive = False

    @cached_property
    def choices(self) -> tuple[str, ...]:  # type: ignore[override]
        from borecode.designation.writing import CONVERSION_TARGETS

        return CONVERSION_TARGETS


def _code_command(function: Callable[..., None]) -> click.Command:
    # A word of a code may begin with a dash: 6205 -2Z.
    function = click.argument("code", nargs=-1, required=True)(format_option(function))
    return click.command(
        context_settings={"ignore_unknown_options": True},
        epilog="The words of CODE are joined. With - for CODE, one code a line is read from "
        "standard input.",
    )(function)


@_code_command
def lookup(code: tuple[str, ...], output_format: OutputFormat) -> None:
    """What a part is, its figures and its equivalents.

    \b
    Example:
      borecode lookup EX 50 /S/NS 7CE3 TDTM
    """
    from borecode.cli import text

    _answer_each("lookup", _codes(code), open_catalogue().lookup, text.lookup, output_format)


@_code_command
def decode(code: tuple[str, ...], output_format: OutputFormat) -> None:
    """What each part of a code means, without the database.

    \b
    Example:
      borecode decode 7014HVDBJ84
    """
    from borecode import designation
    from borecode.cli import text

    _answer_each("decode", _codes(code), designation.decode, text.decode, output_format)


@_code_command
@click.option("--to", type=_ConversionTarget(), help="The maker whose code you want. Default: skf.")
def convert(code: tuple[str, ...], to: str | None, output_format: OutputFormat) -> None:
    """A maker's successor or close equivalent for a part.

    \b
    Example:
      borecode convert 6205-2RSH/C3 --to nsk
    """
    from borecode.cli import text
    from borecode.designation.writing import CONVERSION_TARGETS

    codes, answer = _codes(code), partial(open_catalogue().convert, to=to or CONVERSION_TARGETS[0])
    _answer_each("convert", codes, answer, text.convert, output_format)


@_code_command
def equivalents(code: tuple[str, ...], output_format: OutputFormat) -> None:
    """Other makers' parts, with the differences.

    \b
    Example:
      borecode equivalents 7014HVDBJ84
    """
    from borecode.cli import text

    codes, answer = _codes(code), open_catalogue().equivalents
    _answer_each("equivalents", codes, answer, text.equivalents, output_format)


def _codes(words: tuple[str, ...]) -> Iterator[str]:
    if option := next((word for word in words if word.startswith("--")), None):
        raise click.NoSuchOption(option)
    if words != ("-",):
        # Bytes that are not text reach Python as lone surrogates, which cannot be printed.
        return iter([" ".join(words).encode(errors="replace").decode()])
    return _input_lines()


def _input_lines() -> Iterator[str]:
    stream = standard_input()
    while line := stream.readline(MAX_LINE_CHARACTERS + 1):
        if len(line) > MAX_LINE_CHARACTERS:
            raise InputError(f"a line is longer than {MAX_LINE_CHARACTERS:,} characters")
        if line.strip():
            yield line.rstrip("\r\n")


def _answer_each(
    command: "Command",
    codes: Iterator[str],
    answer: Callable[[str], Answer],
    as_text: Callable[[Answer], str],
    output_format: OutputFormat,
) -> None:
    from borecode.cli import code_csv

    writer = csv.writer(sys.stdout, lineterminator="\n")
    if output_format == "csv":
        writer.writerow(code_csv.columns(command))
    failed = False
    for index, code in enumerate(codes):
        try:
            result = answer(code)
        except DesignationError as error:
            failed = True
            if output_format == "text":
                advice = _size_hint(code) if command == "lookup" else ""
                click.ClickException(f"{error}{advice}").show()
                continue
            fields = error.as_json()
        else:
            if output_format == "text":
                click.echo("\n" * (index > 0) + as_text(result))
                continue
            fields = result.model_dump()
        if output_format == "json":
            click.echo(json.dumps(fields, ensure_ascii=False))
        else:
            writer.writerow(code_csv.cells(command, fields))
    if failed:
        sys.exit(1)


def _size_hint(text: str) -> str:
    from borecode.parts.searching import typed_lengths

    lengths = typed_lengths(text)
    return f"\nFor a size, run: borecode search {'x'.join(lengths)}" if lengths else ""
