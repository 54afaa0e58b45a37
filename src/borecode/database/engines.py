"""From what the user gave as the database to an SQLAlchemy engine."""

import os
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_data_path
from sqlalchemy import URL, Connection, Engine, QueuePool, create_engine, event
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from borecode.database.urls import IN_MEMORY, describe, read_url
from borecode.errors import CatalogueError

ENVIRONMENT_VARIABLE = "BORECODE_DB"
# An engine's option: its database is in memory only because the disk cannot be written.
STAND_IN = "borecode_stand_in"
_NO_HOME = URL.create("sqlite", database=IN_MEMORY.database)
_LOCK_WAIT_S = 60
_POOL_WAIT_S = 30
_LOWEST_SQLITE = (3, 30)  # For NULLS FIRST.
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


class UnwritableError(CatalogueError):
    """SQLite cannot write its file, or the journal beside it."""


def database_url(database: str | os.PathLike[str] | None) -> URL:
    """The URL of a path or a URL; by default of BORECODE_DB, or the file in the data folder."""
    given = os.fspath(database or os.environ.get(ENVIRONMENT_VARIABLE, ""))
    return read_url(given) if given else _default_url()


def _default_url() -> URL:
    try:
        path = user_data_path("borecode") / "catalogue.sqlite"
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            # Only trying tells: os.access ignores the permissions of a Windows folder.
            trial = path.with_name(secrets.token_hex(8))
            trial.touch()
            trial.unlink()
    except (OSError, RuntimeError):  # The second if the user has no home.
        return _NO_HOME
    return URL.create("sqlite", database=str(path))


def make_engine(url: URL) -> Engine:
    return _sqlite_engine(url) if url.get_backend_name() == "sqlite" else _postgres_engine(url)


def _sqlite_engine(url: URL) -> Engine:
    if sqlite3.sqlite_version_info < _LOWEST_SQLITE:
        raise CatalogueError(
            f"borecode needs SQLite {'.'.join(map(str, _LOWEST_SQLITE))} or later, "
            f"and this Python has {sqlite3.sqlite_version}"
        )
    in_memory = url.database == IN_MEMORY.database
    if not in_memory:
        _check_path(Path(str(url.database)))
    engine = create_engine(
        url,
        connect_args={"timeout": _LOCK_WAIT_S, "check_same_thread": False},
        poolclass=QueuePool,
        # A database in memory lives in its one connection, so threads take turns on it.
        pool_size=1 if in_memory else 5,
        max_overflow=0 if in_memory else 20,
        pool_timeout=_POOL_WAIT_S,
        execution_options={STAND_IN: url is _NO_HOME},
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _check_path(path: Path) -> None:
    try:
        if not path.parent.is_dir():
            raise CatalogueError(f"cannot open {path}: there is no folder {path.parent}")
        # SQLite would take a file of one byte for an empty one, and write over it.
        if path.exists() and (not path.is_file() or path.stat().st_size == 1):
            raise CatalogueError(f"{path} is not a borecode database")
    except OSError as error:
        raise CatalogueError(f"cannot open {path}: {error.strerror}") from None


class FileStamp(NamedTuple):
    inode: int
    modified_ns: int


def file_stamp(engine: Engine) -> FileStamp | None:
    """What tells one SQLite file from the next of its name. None if there is no file."""
    if engine.name != "sqlite" or engine.url.database == IN_MEMORY.database:
        return None
    try:
        status = Path(str(engine.url.database)).stat()
    except OSError:
        return None
    return FileStamp(status.st_ino, status.st_mtime_ns)


def move_to_memory(engine: Engine) -> None:
    """From here on, the engine works on a copy of its SQLite file."""
    memory = _sqlite_engine(IN_MEMORY)
    with connect(engine) as original, memory.connect() as copy:
        _check_sound(original)
        sqlite_driver(original).backup(sqlite_driver(copy))
    engine.dispose()
    engine.pool, engine.url = memory.pool, memory.url
    engine.update_execution_options(**{STAND_IN: True})


def sqlite_driver(connection: Connection) -> sqlite3.Connection:
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    # `write_transaction` opens the transactions itself, because the driver's own leave out DDL.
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
            pool_timeout=_POOL_WAIT_S,
        )
    except ArgumentError:
        raise CatalogueError("the database URL has a malformed host or port") from None


@contextmanager
def connect(engine: Engine) -> Iterator[Connection]:
    """A connection on which the database's errors become the library's."""
    try:
        with engine.connect() as connection:
            yield connection
    except DBAPIError as error:
        message = f"cannot use {describe(engine.url)}: {error.orig}"
        match getattr(error.orig, "sqlite_errorname", ""):
            case "SQLITE_NOTADB":
                raise not_ours(engine.url) from None
            case "SQLITE_CORRUPT":
                raise damaged(engine) from None
            case name if name.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN")):
                raise UnwritableError(message) from None
        raise CatalogueError(message) from None
    except PoolTimeoutError:
        raise CatalogueError(
            f"{describe(engine.url)} is busy: no connection came free in {_POOL_WAIT_S} s"
        ) from None
    except UnicodeEncodeError:
        raise CatalogueError("the database cannot take text that is not valid Unicode") from None
    except UnicodeDecodeError:
        raise damaged(engine) from None


def not_ours(url: URL) -> CatalogueError:
    return CatalogueError(f"{describe(url)} is not a borecode database")


def damaged(engine: Engine) -> CatalogueError:
    return CatalogueError(
        f"{describe(engine.url)} is damaged: restore a backup, or remove it and import "
        "your own tables again"
    )


@contextmanager
def write_transaction(engine: Engine) -> Iterator[Connection]:
    """One transaction, with other writers locked out until it ends."""
    with connect(engine) as connection, transaction(connection):
        yield connection


@contextmanager
def transaction(connection: Connection) -> Iterator[None]:
    for statement in _TAKE_WRITERS_LOCK[connection.engine.name]:
        connection.exec_driver_sql(statement)
    if connection.engine.name == "sqlite":
        _check_sound(connection)
    yield
    connection.commit()


def _check_sound(connection: Connection) -> None:
    """Refuse a damaged file: writing to it would spoil what can still be saved."""
    if connection.exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
        raise damaged(connection.engine)
