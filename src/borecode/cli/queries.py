"""The commands that give rows."""

from contextlib import nullcontext
from functools import partial
from typing import Any

import click

from borecode.cli.columns import bullets
from borecode.cli.context import OutputFormat, format_option, number, open_store
from borecode.cli.process import standard_input, tidying_up
from borecode.cli.rows import print_rows

_figure_option = partial(click.option, type=number)


@click.command()
@click.argument("size", nargs=-1)
@_figure_option("--bore-mm", help="Bore diameter d.")
@_figure_option("--outside-diameter-mm", help="Outside diameter D.")
@_figure_option("--width-mm", help="Width B.")
@click.option("--maker", help="Such as SKF, FAG or NSK.")
@click.option("--kind", help="Such as angular_contact, deep_groove, ball_screw or lock_nut.")
@click.option("--series", help="Such as 719, 70 or EX.")
@_figure_option("--contact-angle-deg", help="Contact angle.")
@click.option("--hybrid/--no-hybrid", default=None, help="With or without ceramic balls.")
@click.option("--sealed/--no-sealed", default=None, help="With or without seals.")
@_figure_option("--min-load-kn", help="Least dynamic load rating.")
@_figure_option("--min-speed-rpm", help="Least speed, with the better of grease and oil.")
@_figure_option("--nominal-diameter-mm", help="Of a ball screw, or the screw that a part suits.")
@_figure_option("--lead-mm", help="Of a ball screw.")
@click.option("--unrated", is_flag=True, help="List standard sizes too, even if a rated part fits.")
@format_option
def search(size: tuple[str, ...], output_format: OutputFormat, **filters: Any) -> None:
    """Find parts by size, load and speed.

    SIZE is bore x outside diameter x width in mm, and may leave out the width. A size alone
    gives one line for each bearing, the plain one first. With a filter, or as JSON or CSV, it
    gives every maker's row.

    \b
    Examples:
      borecode search 25x52x15
      borecode search --bore-mm 70 --hybrid --min-speed-rpm 20000
    """
    from borecode.api import Catalogue
    from borecode.database.figures import BOUNDARY
    from borecode.parts.searching import Filters, Match, typed_lengths
    from borecode.parts.size_groups import size_groups
    from borecode.wording import GROUP_HEADINGS, MATCH_HEADINGS, group_cells, match_cells

    store = open_store()
    is_overview = bool(size) and output_format == "text" and Filters(**filters) == Filters()
    filters["unrated"] |= is_overview
    matches = Catalogue(store).search(" ".join(size) or None, **filters)
    if output_format != "text":
        rows = [list(each.model_dump().values()) for each in matches]
        print_rows(list(Match.model_fields), rows, output_format)
    elif not matches:
        has_width = len(typed_lengths(" ".join(size))) == len(BOUNDARY)
        advice = " Leave out the width to see other widths." * (is_overview and has_width)
        click.echo(f"No part fits these filters.{advice}", err=True)
    elif is_overview:
        print_rows(GROUP_HEADINGS, [*map(group_cells, size_groups(store, matches))], "text")
        click.echo("\nAdd --kind or --maker for each maker's codes, figures and sources.")
    else:
        print_rows(MATCH_HEADINGS, [*map(match_cells, matches)], "text")
        sources = dict.fromkeys(each.source for each in matches)
        click.echo("\n".join(["", *bullets("Sources", sources)]))


@click.command()
@click.argument("query", nargs=-1, required=True)
@format_option
def sql(query: tuple[str, ...], output_format: OutputFormat) -> None:
    """Run a read-only query. `borecode db schema` lists the views.

    A query may run for 20 s and give 100,000 rows.

    \b
    Example:
      borecode sql "SELECT maker, count(*) FROM bearings GROUP BY maker"
    """
    from borecode.database.read_only import MAX_QUERY_CHARACTERS, run_query

    text = standard_input().read(MAX_QUERY_CHARACTERS + 1) if query == ("-",) else " ".join(query)
    store = open_store()
    # A server would run on with the query, unless the driver gets to cancel it.
    with tidying_up() if store.engine.name == "postgresql" else nullcontext():
        result = run_query(store, text)
    print_rows(*result, output_format)
