"""The batch command."""

import io
import os
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO, TextIO

import click

from borecode.cli.context import open_store, table_options
from borecode.cli.process import tidying_up
from borecode.errors import InputError

_OUTPUT_BUFFER_BYTES = 1 << 16


@click.command()
@click.argument("file", type=click.Path(path_type=Path, allow_dash=True, readable=False))
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="A .csv, .xlsx or .jsonl file to write. Default: CSV on standard output.",
)
@click.option(
    "--column",
    "columns",
    multiple=True,
    help="The column with the codes: a heading, a number or a letter. May be repeated.",
)
@click.option("--maker", default="", help="Whose codes they are, where a row names no maker.")
@click.option("--to", metavar="MAKER", help="Add each row's replacement from this maker.")
@click.option(
    "--excel",
    is_flag=True,
    help="Write CSV for Excel: with a byte-order mark, in the input's delimiter and decimal mark.",
)
@table_options
def batch(
    file: Path,
    output: Path | None,
    columns: tuple[str, ...],
    maker: str,
    to: str | None,
    excel: bool,
    **file_options: str | None,
) -> None:
    """Identify each bearing of a stock list.

    The list comes back with sizes, ratings, equivalents and duplicates beside its rows.
    FILE is text, a workbook or a web page; - reads standard input.

    \b
    Example:
      borecode batch stock.xlsx -o enriched.xlsx
    """
    from borecode.finding.choosing import sampled_code
    from borecode.stock.enriching import WRITERS, enrich
    from borecode.tables.opening import STANDARD_INPUT, open_tables
    from borecode.tables.saving import whole_file

    if output == Path("-"):
        output = None
    output_format = output.suffix.lower().removeprefix(".") if output else "csv"
    if output_format not in WRITERS:
        raise click.BadParameter("its name must end in .csv, .xlsx or .jsonl", param_hint="-o")
    if excel and output_format == "jsonl":
        raise click.UsageError("--excel is for CSV, not for .jsonl")
    source = _file_id(sys.stdin if file == STANDARD_INPUT else file)
    if source and source == _file_id(output or sys.stdout):
        raise InputError("the output would replace the input: give it another name")
    with ExitStack() as stack:
        tables = stack.enter_context(
            open_tables(file, is_listed=sampled_code, several=True, **file_options)
        )
        store = open_store()
        if output:
            stack.enter_context(tidying_up())
        target = stack.enter_context(whole_file(output) if output else _standard_output())
        # Rows that scroll by on the terminal would tear the bar apart.
        show_bar = sys.stderr.isatty() and (output is not None or not sys.stdout.isatty())
        progress = stack.enter_context(_progress_bar()) if show_bar else lambda done, total: None
        summary = enrich(
            store,
            tables,
            target,
            output_format,
            columns=columns,
            maker=maker,
            to=to,
            excel=excel,
            progress=progress,
        )
    click.echo("\n".join(summary.lines()), err=True)


def _file_id(file: Path | TextIO) -> tuple[int, int] | str | None:
    """Return a key that all the names and links of an ordinary file share, or else None."""
    try:
        status = file.stat() if isinstance(file, Path) else os.fstat(file.fileno())
    except OSError:
        return None
    if not stat.S_ISREG(status.st_mode):
        return None
    if status.st_ino:
        return status.st_dev, status.st_ino
    # Some drives, such as WebDAV ones, give every file the number 0.
    return os.path.normcase(os.path.realpath(file)) if isinstance(file, Path) else None


def _standard_output() -> AbstractContextManager[BinaryIO]:
    """Open standard output with a large buffer, even where Python is told to use none."""
    try:
        return open(sys.stdout.fileno(), "wb", _OUTPUT_BUFFER_BYTES, closefd=False)
    except io.UnsupportedOperation:
        return nullcontext(sys.stdout.buffer)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Identifying", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
