"""Running a user's own SQL so that it can change nothing."""

import sqlite3
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from borecode.database.engines import connect, sqlite_driver
from borecode.database.store import Store
from borecode.errors import CatalogueError

MAX_QUERY_S = 20
MAX_QUERY_CHARACTERS = 1_000_000
MAX_ROWS = 100_000
MAX_VALUE_BYTES = 1_000_000
MAX_RESULT_BYTES = 200_000_000
_READING_ACTIONS = {
    sqlite3.SQLITE_SELECT,
    sqlite3.SQLITE_READ,
    sqlite3.SQLITE_FUNCTION,
    sqlite3.SQLITE_RECURSIVE,
}
_PRAGMAS = {"table_info", "table_list", "index_list", "foreign_key_list"}


class QueryResult(NamedTuple):
    columns: list[str]
    rows: list[tuple[Any, ...]]


def run_query(store: Store, query: str) -> QueryResult:
    if len(query) > MAX_QUERY_CHARACTERS:
        raise CatalogueError(f"a query has at most {MAX_QUERY_CHARACTERS:,} characters")
    if "\0" in query:
        raise CatalogueError("the query holds a NUL character")
    with connect(store.engine) as connection:
        if store.engine.name == "postgresql":
            from borecode.database.read_only_postgres import fetch  # Its driver is an extra.

            answer = fetch(connection, query, MAX_ROWS + 1, MAX_RESULT_BYTES, MAX_QUERY_S)
        else:
            answer = _fetch_from_sqlite(connection, query)
        try:
            with answer as (columns, rows):
                if not columns:
                    raise CatalogueError("give one statement that returns rows")
                return QueryResult(columns, list(_within_limits(rows)))
        except TimeoutError:
            raise CatalogueError(f"the query was stopped after {MAX_QUERY_S} s") from None
        except OverflowError:
            raise CatalogueError(
                f"the query builds a value of more than {MAX_VALUE_BYTES // 10**6} MB "
                f"or a result of more than {MAX_RESULT_BYTES // 10**6} MB"
            ) from None


def _within_limits(rows: Iterable[Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
    size_bytes = 0
    for count, row in enumerate(rows, start=1):
        if count > MAX_ROWS:
            raise CatalogueError(f"the query gives more than {MAX_ROWS:,} rows: add WHERE or LIMIT")
        sizes = list(map(_size_bytes, row))
        size_bytes += sum(sizes)
        if max(sizes) > MAX_VALUE_BYTES or size_bytes > MAX_RESULT_BYTES:
            raise OverflowError
        yield tuple(map(_portable, row))


def _size_bytes(value: object) -> int:
    return sys.getsizeof(str(value) if isinstance(value, list | tuple | dict) else value)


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


@contextmanager
def _fetch_from_sqlite(
    connection: Connection, query: str
) -> Iterator[tuple[list[str], Iterable[Sequence[Any]]]]:
    driver = sqlite_driver(connection)
    # Opening the file read-only would still let ATTACH and VACUUM INTO write other files.
    driver.set_authorizer(_allow_reading)
    longest = driver.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES)
    # A progress handler counts steps, and one step on a large value takes long.
    timer = threading.Timer(MAX_QUERY_S, driver.interrupt)
    timer.start()
    try:
        with connection.exec_driver_sql(query) as result:
            yield list(result.keys()) if result.returns_rows else [], result
    except DBAPIError as error:
        raise _explain(error) from None
    finally:
        timer.cancel()
        timer.join()
        driver.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, longest)
        driver.set_authorizer(None)


def _allow_reading(action: int, name: str | None, *_: str | None) -> int:
    if action == sqlite3.SQLITE_UPDATE and name == "sqlite_master":
        # Some versions ask this to set up a table function, such as json_each. Nothing is written.
        return sqlite3.SQLITE_IGNORE
    describes = action == sqlite3.SQLITE_PRAGMA and str(name).lower() in _PRAGMAS
    return sqlite3.SQLITE_OK if describes or action in _READING_ACTIONS else sqlite3.SQLITE_DENY


def _explain(error: DBAPIError) -> Exception:
    match getattr(error.orig, "sqlite_errorname", ""):
        case "SQLITE_AUTH":
            return CatalogueError("queries are read-only, and this one would change something")
        case "SQLITE_INTERRUPT":
            return TimeoutError()
        case "SQLITE_TOOBIG":
            return OverflowError()
    return CatalogueError(f"the query failed: {error.orig}")
