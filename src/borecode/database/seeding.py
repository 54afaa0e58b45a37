"""Loading seeds/ into the tables. A user's own sources are left alone."""

import hashlib
from functools import cache
from pathlib import Path

from pydantic import ValidationError
from sqlalchemy import Connection, Table, delete, insert, select

from borecode.database.schema import metadata
from borecode.database.schema.provenance import Source
from borecode.errors import CatalogueError, explain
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
    tables = [table for table in metadata.sorted_tables if "source" in table.c]
    published = select(Source.table.c.name).where(~Source.table.c.imported)
    for table in reversed(tables):
        connection.execute(delete(table).where(table.c.source.in_(published)))
    connection.execute(delete(Source.table).where(~Source.table.c.imported))

    _load(connection, Source.table, SEEDS / "source.csv")
    for name in connection.scalars(published).all():
        for table in tables:
            path = SEEDS / name / f"{_FILE_NAMES.get(table.name, table.name)}.csv"
            if path.exists():
                _load(connection, table, path, source=name)


def _load(connection: Connection, table: Table, path: Path, **shared: str) -> None:
    rows = []
    for number, cells in enumerate(read_seed(path), 1):
        given = {name: text for name, text in cells.items() if text} | shared
        if "number" in table.c:
            given["number"] = str(number)
        try:
            rows.append(table.info["model"].model_validate(given).model_dump())
        except ValidationError as error:
            raise CatalogueError(f"{path}, row {number}: {explain(error)}") from None
    connection.execute(insert(table), rows)
