"""Loading seeds/ into the tables. A user's own sources are left alone.

A test validates every seed against its model, which spares the first command that work.
"""

import csv
import hashlib
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Table, delete, select
from sqlalchemy.exc import DBAPIError

from borecode.database.schema import metadata
from borecode.database.schema.bearings import catalogue_key
from borecode.database.schema.provenance import Source
from borecode.errors import CatalogueError
from borecode.resources import GRAMMAR, SEEDS, read_seed
from borecode.version import __version__

_FILE_NAMES = {"erratum": "errata"}
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}
_READERS: dict[type, Callable[[str], object]] = {
    str: str,
    int: int,
    float: float,
    bool: lambda text: _TRUTHS[text.lower()],
}


@cache
def seed_digest() -> str:
    """Changes whenever a release brings other figures, or may read a code another way."""
    digest = hashlib.sha256(__version__.encode())
    # Windows sorts paths without regard to case, and its tools may end lines with CR LF.
    for folder, pattern in ((GRAMMAR, "*.lark"), (SEEDS, "*.csv"), (SEEDS, "*.toml")):
        for path in sorted(folder.rglob(pattern), key=lambda each: each.parts):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def reseed(connection: Connection) -> None:
    """Replace every row that came from a publication."""
    tables = [table for table in metadata.sorted_tables if "source" in table.c]
    published = select(Source.table.c.name).where(~Source.table.c.imported)
    for table in reversed(tables):
        connection.execute(delete(table).where(table.c.source.in_(published)))
    connection.execute(delete(Source.table).where(~Source.table.c.imported))

    for table, path, shared in seed_files():
        names, rows = typed_rows(table, path, shared)
        _insert(connection, table, names, rows)
    if connection.dialect.name == "postgresql":
        # Until it has counted the rows, the planner takes minutes over the joins of the views.
        connection.exec_driver_sql(f"ANALYZE {', '.join(table.name for table in tables)}")


def _insert(
    connection: Connection, table: Table, names: list[str], rows: list[tuple[object, ...]]
) -> None:
    """Add rows by the driver's own bulk insert, which is many times as fast as a statement."""
    into = f"{table.name} ({', '.join(map(connection.dialect.identifier_preparer.quote, names))})"
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql(
            f"INSERT INTO {into} VALUES ({', '.join('?' * len(names))})", rows
        )
        return
    driver: Any = connection.connection.driver_connection
    try:
        with driver.cursor() as cursor, cursor.copy(f"COPY {into} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
    except driver.Error as error:
        raise DBAPIError(None, None, error) from None


def seed_files() -> Iterator[tuple[Table, Path, dict[str, str]]]:
    """Each file in the order of loading, with its table and what all of its rows share."""
    yield Source.table, SEEDS / "source.csv", {}
    tables = metadata.sorted_tables
    for source in read_seed(SEEDS / "source.csv"):
        for table in tables:
            path = SEEDS / source["name"] / f"{_FILE_NAMES.get(table.name, table.name)}.csv"
            if path.exists():
                yield table, path, {"source": source["name"]}


def typed_rows(
    table: Table, path: Path, shared: dict[str, str]
) -> tuple[list[str], list[tuple[object, ...]]]:
    """The names of the columns that are not all null, and their values row by row."""
    with path.open(encoding="utf-8", newline="") as file:
        headings, *lines = csv.reader(file)
    defaults = {
        name: field.default
        for name, field in table.info["model"].model_fields.items()
        if not (field.is_required() or field.default is None)
    }
    columns = {name: [value] * len(lines) for name, value in (defaults | shared).items()}
    if "number" in table.c:
        columns["number"] = list(range(1, len(lines) + 1))
    for name, *cells in zip(headings, *lines, strict=True):
        if texts := set(cells) - {""}:
            try:
                reader = _READERS[table.c[name].type.python_type]
                values = {text: reader(text) for text in texts} | {"": defaults.get(name)}
            except (KeyError, ValueError) as error:
                raise CatalogueError(f"{path}, column {name}: cannot load {error}") from None
            columns[name] = [values[cell] for cell in cells]
    if "catalogue_key" in table.c:
        keys = (columns[each.name] for each in table.primary_key)
        columns["catalogue_key"] = list(map(catalogue_key, *keys))
    return list(columns), list(zip(*columns.values(), strict=True))
