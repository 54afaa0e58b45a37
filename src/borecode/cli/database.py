"""The commands that look after the database."""

from operator import attrgetter

import click

from borecode.cli import importing
from borecode.cli.columns import blocks, bold, wrapped
from borecode.cli.context import OutputFormat, chosen_database, format_option, open_store
from borecode.cli.rows import print_rows


@click.group(commands=[importing.import_, importing.remove])
def db() -> None:
    """Look after the database."""


@db.command()
def path() -> None:
    """Print where the database is."""
    from borecode.database.engines import database_url
    from borecode.database.urls import describe

    click.echo(describe(database_url(chosen_database())))


@db.command()
def init() -> None:
    """Create or upgrade the database now.

    Any other command does so when it has to.
    """
    from borecode.database.urls import describe

    store = open_store()
    store.load_own_seeds()
    click.echo(f"{describe(store.engine.url)} is up to date.")


@db.command()
@format_option
def schema(output_format: OutputFormat) -> None:
    """List the views that SQL can rely on, with their columns."""
    views = open_store().views()
    if output_format == "text":
        parts = ([bold(view), *wrapped(", ".join(names))] for view, names in views.items())
        click.echo(blocks(*parts))
    else:
        rows = [(view, name) for view, names in views.items() for name in names]
        print_rows(["view", "column"], rows, output_format)


@db.command()
@format_option
def check(output_format: OutputFormat) -> None:
    """Test every part's figures against physical rules.

    Exits with 1 if a figure breaks a rule and no recorded erratum accounts for it. JSON and CSV
    also list the figures that an erratum excuses.
    """
    from borecode.checks.checking import check_catalogue

    part_count, findings = check_catalogue(open_store())
    faults = [finding for finding in findings if not finding.excused]
    names = ["part", "source", "rule", "field", "figures"]
    if output_format != "text":
        names.append("excused")
        print_rows(names, [*map(attrgetter(*names), findings)], output_format)
    elif faults:
        print_rows(names, [*map(attrgetter(*names), faults)], output_format)
    click.echo(
        f"Checked {part_count:,} parts. Faults: {len(faults):,}. "
        f"Excused by a recorded erratum: {len(findings) - len(faults):,}.",
        err=output_format != "text",
    )
    if faults:
        raise SystemExit(1)
