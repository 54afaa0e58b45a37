"""Running a user's own SQL so that it can change nothing."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from borecode.catalogue.engines import reading
from borecode.catalogue.store import Store
from borecode.errors import CatalogueError

MAX_QUERY_S = 20
MAX_ROWS = 100_000
_READING_ACTIONS = {
    sqlite3.SQLITE_SELECT,
    sqlite3.SQLITE_READ,
    sqlite3.SQLITE_FUNCTION,
    sqlite3.SQLITE_RECURSIVE,
}
_READING_PRAGMAS = {"table_info", "table_list", "index_list", "foreign_key_list"}
_STEPS_BETWEEN_CLOCK_CHECKS = 10_000


class QueryResult(NamedTuple):
    columns: list[str]
    rows: list[tuple[Any, ...]]


def run_query(store: Store, query: str) -> QueryResult:
    if "\0" in query:
        raise CatalogueError("the query holds a NUL character")
    fetch = _fetch_from_sqlite
    if store.engine.name == "postgresql":
        from borecode.catalogue import read_only_postgres  # Its driver is an extra.

        fetch = read_only_postgres.fetch
    with reading(store.engine) as connection:
        try:
            columns, rows = fetch(connection, query, MAX_ROWS + 1, MAX_QUERY_S)
        except TimeoutError:
            raise CatalogueError(f"the query was stopped after {MAX_QUERY_S} s") from None
    if not columns:
        raise CatalogueError("give one statement that returns rows")
    if len(rows) > MAX_ROWS:
        raise CatalogueError(f"the query gives more than {MAX_ROWS:,} rows: add WHERE or LIMIT")
    return QueryResult(columns, [tuple(map(_portable, row)) for row in rows])


def _portable(value: object) -> object:
    """A value in a form that both engines can give. SQLite has no booleans and no decimals.

    >>> [_portable(value) for value in (True, Decimal("3"), Decimal("3.0"), b"\\xff")]
    [1, 3, 3.0, 'ff']
    """
    match value:
        case bool():
            return int(value)
        case Decimal():
            return int(value) if value.as_tuple().exponent == 0 else float(value)
        case bytes():
            return value.hex()
    return value


def _fetch_from_sqlite(
    connection: Connection, query: str, row_count: int, timeout_s: float
) -> tuple[list[str], list[tuple[Any, ...]]]:
    with _sqlite_guard(connection, timeout_s):
        try:
            with connection.exec_driver_sql(query) as result:
                if not result.returns_rows:
                    return [], []
                return list(result.keys()), [tuple(row) for row in islice(result, row_count)]
        except DBAPIError as error:
            raise _explain(error) from None


@contextmanager
def _sqlite_guard(connection: Connection, timeout_s: float) -> Iterator[None]:
    # Opening the file read-only would still let ATTACH and VACUUM INTO write other files.
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    deadline = time.monotonic() + timeout_s
    driver.set_authorizer(_allow_reading)
    driver.set_progress_handler(lambda: time.monotonic() > deadline, _STEPS_BETWEEN_CLOCK_CHECKS)
    try:
        yield
    finally:
        driver.set_authorizer(None)
        driver.set_progress_handler(None, 0)


def _allow_reading(action: int, name: str | None, *_: str | None) -> int:
    reading_pragma = action == sqlite3.SQLITE_PRAGMA and name in _READING_PRAGMAS
    return (
        sqlite3.SQLITE_OK if action in _READING_ACTIONS or reading_pragma else sqlite3.SQLITE_DENY
    )


def _explain(error: DBAPIError) -> Exception:
    match getattr(error.orig, "sqlite_errorname", ""):
        case "SQLITE_AUTH":
            return CatalogueError("queries are read-only, and this one would change something")
        case "SQLITE_INTERRUPT":
            return TimeoutError()
    return CatalogueError(f"the query failed: {error.orig}")
