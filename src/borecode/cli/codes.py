"""The commands that take a code."""

import csv
import json
import sys
from collections.abc import Callable, Iterator
from typing import Any, TextIO

import click

from borecode.cli.context import format_option, open_catalogue
from borecode.cli.process import standard_input
from borecode.errors import DesignationError, InputError
from borecode.tables.limits import MAX_LINE_CHARACTERS


def _code_command(function: Callable[..., None]) -> click.Command:
    # A word of a code may begin with a dash: 6205 -2Z.
    function = click.argument("code", nargs=-1, required=True)(format_option(function))
    return click.command(
        context_settings={"ignore_unknown_options": True},
        epilog="The words of CODE are joined. With - for CODE, one code a line is read from "
        "standard input.",
    )(function)


@_code_command
def lookup(code: tuple[str, ...], output_format: str) -> None:
    """What a part is, its figures and its equivalents.

    \b
    Example:
      borecode lookup EX 50 /S/NS 7CE3 TDTM
    """
    _answer_each("lookup", _codes(code), open_catalogue().lookup, output_format)


@_code_command
def decode(code: tuple[str, ...], output_format: str) -> None:
    """What each part of a code means, without the database.

    \b
    Example:
      borecode decode 7014HVDBJ84
    """
    from borecode import designation

    _answer_each("decode", _codes(code), designation.decode, output_format)


@_code_command
@click.option(
    "--to",
    type=click.Choice(["skf", "snfa"], case_sensitive=False),
    default="skf",
    help="The maker whose code you want. Default: skf.",
)
def convert(code: tuple[str, ...], to: str, output_format: str) -> None:
    """An SNFA code's SKF successor, or the way back.

    \b
    Example:
      borecode convert EX 70 7CE1 DDM
    """
    codes, catalogue = _codes(code), open_catalogue()
    _answer_each("convert", codes, lambda text: catalogue.convert(text, to=to), output_format)


@_code_command
def equivalents(code: tuple[str, ...], output_format: str) -> None:
    """Other makers' parts, with the differences.

    \b
    Example:
      borecode equivalents 7014HVDBJ84
    """
    _answer_each("equivalents", _codes(code), open_catalogue().equivalents, output_format)


def _codes(words: tuple[str, ...]) -> Iterator[str]:
    if option := next((word for word in words if word.startswith("--")), None):
        raise click.NoSuchOption(option)
    if words != ("-",):
        # Bytes that are not text reach Python as lone surrogates, which cannot be printed.
        return iter([" ".join(words).encode(errors="replace").decode()])
    return _lines(standard_input())


def _lines(stream: TextIO) -> Iterator[str]:
    while line := stream.readline(MAX_LINE_CHARACTERS + 1):
        if len(line) > MAX_LINE_CHARACTERS:
            raise InputError(f"a line is longer than {MAX_LINE_CHARACTERS:,} characters")
        if line.strip():
            yield line.rstrip("\r\n")


def _answer_each(
    command: str, codes: Iterator[str], answer: Callable[[str], Any], output_format: str
) -> None:
    from borecode.cli import flat, text

    writer = csv.writer(sys.stdout, lineterminator="\n")
    if output_format == "csv":
        writer.writerow(flat.columns(command))
    failed = False
    for index, code in enumerate(codes):
        try:
            result = answer(code)
        except DesignationError as error:
            failed = True
            if output_format == "text":
                click.ClickException(str(error)).show()
                continue
            fields = error.as_json()
        else:
            if output_format == "text":
                click.echo("\n" * (index > 0) + getattr(text, command)(result))
                continue
            fields = result.model_dump()
        if output_format == "json":
            click.echo(json.dumps(fields, ensure_ascii=False))
        else:
            writer.writerow(flat.cells(command, fields))
    if failed:
        sys.exit(1)
