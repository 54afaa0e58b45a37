"""From what the user gave as the database to an SQLAlchemy engine."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from platformdirs import user_data_path
from sqlalchemy import URL, Connection, Engine, QueuePool, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError

from borecode.errors import CatalogueError

ENVIRONMENT_VARIABLE = "BORECODE_DB"
IN_MEMORY = URL.create("sqlite", database=":memory:")
_LOCK_WAIT_S = 60


def database_url(database: str | os.PathLike[str] | None) -> URL:
    """The URL of a path or a URL; by default of BORECODE_DB, or the file in the data folder."""
    given = os.fspath(database or os.environ.get(ENVIRONMENT_VARIABLE, ""))
    if not given:
        return _default_url()
    if "://" not in given:
        return URL.create("sqlite", database=os.path.expanduser(given))  # noqa: PTH111
    try:
        url = make_url(given)
    except (ArgumentError, ValueError):
        raise CatalogueError("the database URL is malformed") from None
    if url.get_backend_name() != "sqlite":
        raise CatalogueError(f"{url.get_backend_name()} is not supported: use SQLite")
    return url if url.database else IN_MEMORY


def _default_url() -> URL:
    path = user_data_path("borecode") / "catalogue.sqlite"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError:
        return IN_MEMORY
    usable = path.exists() or os.access(path.parent, os.W_OK)
    return URL.create("sqlite", database=str(path)) if usable else IN_MEMORY


def describe(url: URL) -> str:
    """Where a database is, for a message."""
    return str(url.database)


def make_engine(url: URL) -> Engine:
    in_memory = url.database == IN_MEMORY.database
    if not in_memory and not (folder := Path(str(url.database)).parent).is_dir():
        raise CatalogueError(f"cannot open {describe(url)}: there is no folder {folder}")
    engine = create_engine(
        url,
        connect_args={"timeout": _LOCK_WAIT_S, "check_same_thread": False},
        poolclass=QueuePool,
        # A database in memory lives in its one connection, so threads take turns on it.
        pool_size=1 if in_memory else 5,
        max_overflow=0 if in_memory else 20,
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    # `changing` opens the transactions itself, because the driver's own leave out DDL.
    connection.isolation_level = None
    connection.execute("PRAGMA foreign_keys = ON")


@contextmanager
def reading(engine: Engine) -> Iterator[Connection]:
    """A connection on which the database's errors become the library's."""
    try:
        with engine.connect() as connection:
            yield connection
    except DBAPIError as error:
        raise CatalogueError(f"cannot use {describe(engine.url)}: {error.orig}") from None


@contextmanager
def changing(engine: Engine) -> Iterator[Connection]:
    """One transaction, with other writers locked out until it ends."""
    with reading(engine) as connection:
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        yield connection
        connection.commit()
