"""Running a user's own SQL so that it can change nothing."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from borecode.catalogue.engines import reading
from borecode.catalogue.store import Store
from borecode.errors import CatalogueError

MAX_QUERY_S = 20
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
    with reading(store.engine) as connection, _sqlite_guard(connection):
        try:
            result = connection.exec_driver_sql(query)
            if not result.returns_rows:
                raise CatalogueError("give one statement that returns rows")
            return QueryResult(list(result.keys()), [tuple(row) for row in result])
        except DBAPIError as error:
            raise CatalogueError(_explain(error)) from None


@contextmanager
def _sqlite_guard(connection: Connection) -> Iterator[None]:
    # Opening the file read-only would still let ATTACH and VACUUM INTO write other files.
    driver = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    deadline = time.monotonic() + MAX_QUERY_S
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


def _explain(error: DBAPIError) -> str:
    explanations = {
        "SQLITE_AUTH": "queries are read-only, and this one would change something",
        "SQLITE_INTERRUPT": f"the query was stopped after {MAX_QUERY_S} s",
    }
    cause = getattr(error.orig, "sqlite_errorname", "")
    return explanations.get(cause, f"the query failed: {error.orig}")
