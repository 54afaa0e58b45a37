"""The commands for a user's own figures."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from borecode.cli.columns import columns
from borecode.cli.context import open_store, table_options
from borecode.errors import InputError, printable

if TYPE_CHECKING:
    from borecode.stock.importing import Import

_LONGEST_NAME = 80
# A later release must be able to add a publication without clashing with a user's source.
_RESERVED = "borecode-"


def _name(context: click.Context, parameter: click.Parameter, text: str) -> str:
    if not (text.strip() and text.isprintable() and len(text) <= _LONGEST_NAME):
        raise click.BadParameter(f"give 1 to {_LONGEST_NAME} printable characters")
    if text.strip().startswith(_RESERVED):
        raise click.BadParameter(f"names that begin with {_RESERVED} are kept for publications")
    return text.strip()


_name_option = partial(click.option, required=True, callback=_name)


@click.command("import")
@click.argument("file", type=click.Path(path_type=Path))
@_name_option("--maker", help="Whose bearings they are, such as SKF.")
@_name_option("--source", metavar="NAME", help="What answers will call this table.")
@click.option("--skip-bad-rows", is_flag=True, help="Take the good rows even if some are bad.")
@table_options
def import_(
    file: Path, maker: str, source: str, skip_bad_rows: bool, **reading: str | None
) -> None:
    """Add bearings from a table of your own.

    An earlier import with the same --source is replaced.

    \b
    Example:
      borecode db import dealer.xlsx --maker SKF --source dealer-2026
    """
    from borecode.database.user_sources import replace_source
    from borecode.designation.makers import maker_named
    from borecode.finding.choosing import find_code
    from borecode.parts.imported import reindex_sources
    from borecode.stock.importing import prepare_import
    from borecode.tables.opening import open_table

    store, whose = open_store(), maker_named(maker)
    with open_table(file, is_listed=find_code, **reading) as table:
        prepared = prepare_import(store, table, whose)
    if table.guessed_encoding:
        click.echo(f"Text read as {table.guessed_encoding}; if it looks wrong, use --encoding")
    _report(prepared)
    bad_count = len(prepared.bad_rows)
    if not (prepared.rows or prepared.published_count):
        raise InputError(f"{file} has no good row; nothing was changed")
    if bad_count and not skip_bad_rows:
        raise InputError(
            f"bad rows: {bad_count:,}; nothing was changed. Mend them, or add --skip-bad-rows"
        )
    before = replace_source(
        store, source, whose.name, click.format_filename(file.name), prepared.rows, reindex_sources
    )
    replaced = f", in place of {before:,}" if before else ""
    click.echo(f"Bearings imported as {source}: {len(prepared.rows):,}{replaced}.")
    if prepared.published_count:
        click.echo(f"Left as a publication has them: {prepared.published_count:,}.")
    if bad_count:
        click.echo(f"Bad rows skipped: {bad_count:,}.")


def _report(prepared: "Import") -> None:
    mapping = [
        (printable(heading), meaning.field, "" if meaning.factor == 1 else f"x {meaning.factor:g}")
        for heading, meaning in prepared.mapped.items()
    ]
    click.echo("\n".join(["Columns", *columns(mapping)]))
    if prepared.left_out:
        click.echo(printable(f"Left out: {', '.join(prepared.left_out)}"))
    if lines := prepared.lines_without_figures:
        click.echo(f"Lines skipped, as they have no figures: {', '.join(map(str, lines))}")
    for line, text in prepared.disagreements.items():
        click.echo(f"Line {line} disagrees with a publication, which stands: {text}")
    for line, text in sorted(prepared.bad_rows.items()):
        click.echo(printable(f"Line {line}: {text}"), err=True)


@click.command()
@click.argument("name", callback=_name)
def remove(name: str) -> None:
    """Take an imported source out again."""
    from borecode.database.user_sources import remove_source
    from borecode.parts.imported import reindex_sources

    removed = remove_source(open_store(), name, reindex_sources)
    click.echo(f"Bearings removed with {name}: {removed:,}.")
