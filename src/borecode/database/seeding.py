"""Loading seeds/ into the tables. A user's own sources are left alone."""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Column, Connection, Table, delete, insert, select

from borecode.database import schema
from borecode.resources import SEEDS, read_seed

_FILE_NAMES = {"erratum": "errata"}


@cache
def seed_digest() -> str:
    """Changes whenever a release brings other figures."""
    digest = hashlib.sha256()
    for path in sorted(SEEDS.rglob("*.csv")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def reseed(connection: Connection) -> None:
    """Replace every row that came from a publication."""
    tables = [table for table in schema.metadata.sorted_tables if "source" in table.c]
    published = select(schema.provenance.source.c.name).where(~schema.provenance.source.c.imported)
    for table in reversed(tables):
        connection.execute(delete(table).where(table.c.source.in_(published)))
    connection.execute(delete(schema.provenance.source).where(~schema.provenance.source.c.imported))

    _load(connection, schema.provenance.source, SEEDS / "source.csv")
    for name in connection.scalars(published).all():
        for table in tables:
            path = SEEDS / name / f"{_FILE_NAMES.get(table.name, table.name)}.csv"
            if path.exists():
                _load(connection, table, path, source=name)


def _load(connection: Connection, table: Table, path: Path, **shared: str) -> None:
    rows = [{"number": str(number)} | row | shared for number, row in enumerate(read_seed(path), 1)]
    connection.execute(
        insert(table),
        [{column.name: _value(column, row.get(column.name)) for column in table.c} for row in rows],
    )


def _value(column: Column[Any], text: str | None) -> object:
    python_type = column.type.python_type
    if python_type is bool:
        return text == "1"
    return python_type(text) if text else None if column.nullable else ""
