"""A user's own SQL on PostgreSQL.

The query becomes a cursor, which the server accepts only for one SELECT that changes no rows. The
transaction is read-only and never committed. A superuser could still write files and settings
through functions, so a superuser's query runs as a role that can only read.
"""

from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

import psycopg
from psycopg.adapt import Transformer
from psycopg.pq import Format
from sqlalchemy import Connection

from borecode.errors import CatalogueError

_IS_SUPERUSER = "SELECT rolsuper FROM pg_roles WHERE rolname = session_user"
# SET ROLE alone would not do: a query can take it back with set_config, except while it runs
# inside a SECURITY DEFINER function. The function goes away with the transaction.
_GIVE_UP_PRIVILEGES = """
    SELECT set_config('search_path', string_agg(quote_ident(name), ','), true)
    FROM unnest(current_schemas(false)) AS name;
    SET LOCAL ROLE NONE;
    CREATE FUNCTION pg_temp.fetch_rows(answer refcursor, row_count integer, bytes_left bigint)
    RETURNS SETOF text LANGUAGE plpgsql SECURITY DEFINER AS $$
    DECLARE found_row record; row_text text;
    BEGIN
        FOR counted IN 1..row_count LOOP
            FETCH answer INTO found_row;
            EXIT WHEN NOT FOUND;
            row_text := found_row::text;
            bytes_left := bytes_left - octet_length(row_text);
            IF bytes_left < 0 THEN RAISE program_limit_exceeded; END IF;
            RETURN NEXT row_text;
        END LOOP;
    END $$;
    ALTER FUNCTION pg_temp.fetch_rows OWNER TO pg_read_all_data;
    SET LOCAL ROLE pg_read_all_data
"""
_RECORD_OID = psycopg.postgres.types["record"].oid
_ADVICE = " (queries are read-only: give one SELECT statement)"


@contextmanager
def fetch(
    connection: Connection, query: str, row_count: int, size_bytes: int, timeout_s: float
) -> Iterator[tuple[list[str], Iterable[Sequence[Any]]]]:
    """The names of the columns, and up to `row_count` rows as they arrive."""
    driver = connection.connection.driver_connection
    assert isinstance(driver, psycopg.Connection)
    try:
        superuser = connection.exec_driver_sql(_IS_SUPERUSER).scalar()
        if superuser:
            connection.exec_driver_sql(_GIVE_UP_PRIVILEGES)
        driver.execute(
            f"SET TRANSACTION READ ONLY; SET LOCAL statement_timeout = '{timeout_s}s';"
            "SET LOCAL cursor_tuple_fraction = 1"
        )
        with driver.cursor("answer", scrollable=False) as cursor:
            cursor.execute(query)
            # One fetch, because a query could lift the timeout of a second one.
            if superuser:
                rows = _fetch_unprivileged(cursor, row_count, size_bytes)
            else:
                rows = _stream(driver, f"FETCH {row_count} FROM answer")
            with closing(rows):
                yield [column.name for column in cursor.description or ()], rows
    except psycopg.errors.QueryCanceled:
        raise TimeoutError from None
    except psycopg.errors.ProgramLimitExceeded:
        raise OverflowError from None
    except psycopg.Error as error:
        # To a cursor, any statement other than SELECT is a syntax error.
        advice = _ADVICE if isinstance(error, psycopg.errors.SyntaxError) else ""
        reason = error.diag.message_primary or error
        raise CatalogueError(f"the query failed: {reason}{advice}") from None
    finally:
        # Closing rolls back, and also frees what a rollback leaves, such as advisory locks.
        connection.invalidate()


def _stream(driver: psycopg.Connection[Any], statement: str) -> Generator[Sequence[Any]]:
    with driver.cursor() as cursor:
        yield from cursor.stream(statement)


def _fetch_unprivileged(
    cursor: psycopg.ServerCursor[Any], row_count: int, size_bytes: int
) -> Generator[Sequence[Any]]:
    """The function gives each row as the text of a record, so the types are restored here."""
    types = Transformer(cursor)
    types.set_loader_types([column.type_code for column in cursor.description or ()], Format.TEXT)
    split = types.get_loader(_RECORD_OID, Format.TEXT).load
    records = cursor.connection.execute(
        "SELECT pg_temp.fetch_rows(%s::refcursor, %s, %s)", [cursor.name, row_count, size_bytes]
    )
    # A row that is a single null reads as a record with no fields.
    rows = (split(record.encode()) or [None] for (record,) in records)
    for row in rows:
        yield types.load_sequence([None if cell is None else cell.encode() for cell in row])
