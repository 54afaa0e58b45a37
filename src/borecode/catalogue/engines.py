"""From what the user gave as the database to an SQLAlchemy engine."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from platformdirs import user_data_path
from sqlalchemy import URL, Connection, Engine, QueuePool, create_engine, event
from sqlalchemy.exc import ArgumentError, DBAPIError

from borecode.catalogue.urls import IN_MEMORY, read_url
from borecode.catalogue.urls import describe as describe
from borecode.errors import CatalogueError

ENVIRONMENT_VARIABLE = "BORECODE_DB"
_LOCK_WAIT_S = 60
_ADVISORY_LOCK = int.from_bytes(b"borecode")
_TAKE_WRITERS_LOCK = {
    "sqlite": ["BEGIN IMMEDIATE"],
    "postgresql": [
        f"SET LOCAL lock_timeout = '{_LOCK_WAIT_S}s'",
        f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})",
    ],
}
# A URL may set these otherwise. The probes notice a link that died without a word.
_POSTGRES_DEFAULTS = {
    "connect_timeout": "10",
    "keepalives_idle": "30",
    "tcp_user_timeout": "30000",
    "fallback_application_name": "borecode",
}


def database_url(database: str | os.PathLike[str] | None) -> URL:
    """The URL of a path or a URL; by default of BORECODE_DB, or the file in the data folder."""
    given = os.fspath(database or os.environ.get(ENVIRONMENT_VARIABLE, ""))
    return read_url(given) if given else _default_url()


def _default_url() -> URL:
    path = user_data_path("borecode") / "catalogue.sqlite"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError:
        return IN_MEMORY
    usable = path.exists() or os.access(path.parent, os.W_OK)
    return URL.create("sqlite", database=str(path)) if usable else IN_MEMORY


def make_engine(url: URL) -> Engine:
    return _sqlite_engine(url) if url.get_backend_name() == "sqlite" else _postgres_engine(url)


def _sqlite_engine(url: URL) -> Engine:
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


def _postgres_engine(url: URL) -> Engine:
    try:
        from psycopg.pq import Conninfo
    except ImportError:
        raise CatalogueError(
            'PostgreSQL needs the postgres extra: run pip install ".[postgres]" '
            "in a clone of borecode"
        ) from None
    # The driver would name an unknown option, which may be the tail of a password.
    if set(url.query) - {option.keyword.decode() for option in Conninfo.get_defaults()}:
        raise CatalogueError(
            "the database URL has an option that PostgreSQL does not know; "
            "in a password write %26 for &"
        )
    defaults = {name: value for name, value in _POSTGRES_DEFAULTS.items() if name not in url.query}
    try:
        return create_engine(
            url,
            # Without prepared statements, a pooler may stand in front of the server.
            connect_args=defaults | {"client_encoding": "utf8", "prepare_threshold": None},
            # Whoever waited for the writers' lock must see what its holder did.
            isolation_level="READ COMMITTED",
            pool_pre_ping=True,
            max_overflow=20,
        )
    except ArgumentError:
        raise CatalogueError("the database URL has a malformed host or port") from None


@contextmanager
def reading(engine: Engine) -> Iterator[Connection]:
    """A connection on which the database's errors become the library's."""
    try:
        with engine.connect() as connection:
            yield connection
    except DBAPIError as error:
        raise CatalogueError(f"cannot use {describe(engine.url)}: {error.orig}") from None
    except UnicodeEncodeError:
        raise CatalogueError("the database cannot take text that is not valid Unicode") from None


@contextmanager
def changing(engine: Engine) -> Iterator[Connection]:
    """One transaction, with other writers locked out until it ends."""
    with reading(engine) as connection:
        for statement in _TAKE_WRITERS_LOCK[engine.name]:
            connection.exec_driver_sql(statement)
        yield connection
        connection.commit()
