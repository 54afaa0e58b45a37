"""The command line. A command imports what it needs when it runs, so that the others start fast."""

import atexit
import gc
from typing import Any

import click

from borecode.cli import batch, calc, codes, database, queries, serve
from borecode.cli.process import clean_exit
from borecode.errors import BorecodeError, OptionError
from borecode.version import __version__

_OBJECTS_BETWEEN_COLLECTIONS = 200_000


class _Main(click.Group):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        # Looking for garbage among what the imports made took a fifth of a lookup's time.
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
        with clean_exit():
            # Click would expand quoted arguments too: out[1].csv, or $$ in a password.
            return super().__call__(*args, windows_expand_args=False, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except OptionError as error:
            raise click.UsageError(str(error)) from None
        except BorecodeError as error:
            raise click.ClickException(str(error)) from None

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)  # The everyday commands first.


@click.group(
    cls=_Main,
    commands=[
        codes.lookup,
        codes.decode,
        codes.convert,
        codes.equivalents,
        queries.search,
        queries.sql,
        batch.batch,
        calc.calc,
        database.db,
        serve.serve,
    ],
)
@click.option(
    "--db",
    metavar="URL",
    help="The database: a path or an SQLAlchemy URL. Default: BORECODE_DB, or your data folder.",
)
@click.version_option(__version__, prog_name="borecode")
def main(db: str | None) -> None:
    """Read a bearing's part number: what it is, what it can take, what to order instead.

    \b
    Examples:
      borecode lookup 6205-2RS1/C3
      borecode convert EX 50 /S/NS 7CE3 TDTM
      borecode batch stock.xlsx -o enriched.xlsx
      borecode calc life 6205-2RS1 --radial-kn 2 --rpm 3000
    """
