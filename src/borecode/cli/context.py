"""What every command shares: the database that --db names, the --format option, and numbers."""

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Literal, get_args

import click

if TYPE_CHECKING:
    from sqlalchemy import Connection

    from borecode.api import Catalogue
    from borecode.database.store import Store

OutputFormat = Literal["text", "json", "csv"]

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(get_args(OutputFormat)),
    default="text",
    help="Text for people, JSON with one object a line, or CSV.",
)


def number(text: str) -> float:
    """Read a number with a decimal point or comma. 3,000 could be either, and is refused."""
    with suppress(ValueError):
        return float(text)
    from borecode.tables.numbers import read_number

    try:
        value = read_number(text, None)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None
    if value is None:
        raise click.BadParameter("give a number")
    return value


def table_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the options that say how to read a table, where the file itself does not tell."""
    options = {
        "--delimiter": "One character, tab, fixed for fixed widths, or none for one column.",
        "--encoding": "A text file's encoding, such as cp1250.",
        "--sheet": "A workbook's sheet: a name or a number.",
    }
    for name, text in options.items():
        command = click.option(name, help=text)(command)
    return command


def chosen_database() -> str | None:
    database: str | None = click.get_current_context().find_root().params["db"]
    return database


def _reindex(connection: "Connection") -> None:
    """Update the imported rows after an upgrade. The import is late, as it loads the grammars."""
    from borecode.parts.imported import reindex_imports

    reindex_imports(connection)


def open_store() -> "Store":
    from borecode.database.store import Store

    store = Store(chosen_database(), _reindex)
    click.get_current_context().call_on_close(store.close)
    return store


def open_catalogue() -> "Catalogue":
    from borecode.api import Catalogue

    return Catalogue(open_store())
