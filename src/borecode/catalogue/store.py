"""An open database, and the queries that answers are built from."""

import os
from functools import cache, lru_cache
from typing import Any

from sqlalchemy import Executable, Select, Table, bindparam, inspect, select

from borecode.catalogue import schema
from borecode.catalogue.engines import database_url, make_engine, reading
from borecode.catalogue.upgrading import bring_up_to_date, view_names

Row = dict[str, Any]

_CACHED_QUERIES = 8192
_CHANGES = select(schema.provenance.catalogue_state.c.changes)


class Store:
    def __init__(self, database: str | os.PathLike[str] | None = None) -> None:
        self.engine = make_engine(database_url(database))
        self._cached_rows = lru_cache(_CACHED_QUERIES)(self._rows)
        self._changes: int | None = None
        try:
            bring_up_to_date(self.engine)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self.engine.dispose()

    def refresh(self) -> None:
        """Forget what was cached if anyone has changed the catalogue since."""
        with reading(self.engine) as connection:
            changes = connection.scalar(_CHANGES)
        if changes != self._changes:
            self._cached_rows.cache_clear()
            self._changes = changes

    def rows(self, table: Table, **equal_to: object) -> list[Row]:
        """The rows with these values, in key order. They are cached, so do not change them."""
        return self._cached_rows(table, **equal_to)

    def row(self, table: Table, **equal_to: object) -> Row | None:
        return next(iter(self._cached_rows(table, **equal_to)), None)

    def citation(self, source_name: str) -> str:
        (source,) = self.rows(schema.provenance.source, name=source_name)
        return f"{source['publisher']}, {source['title']}, {source['edition']}"

    def views(self) -> dict[str, list[str]]:
        """The names of our views, each with those of its columns."""
        with reading(self.engine) as connection:
            inspector = inspect(connection)
            return {
                view: [column["name"] for column in inspector.get_columns(view)]
                for view in view_names()
            }

    def fetch(self, statement: Executable, parameters: Row | None = None) -> list[Row]:
        with reading(self.engine) as connection:
            result = connection.execute(statement, parameters)
            names = tuple(result.keys())
            return [dict(zip(names, row, strict=True)) for row in result]

    def _rows(self, table: Table, **equal_to: object) -> list[Row]:
        return self.fetch(_selection(table, tuple(equal_to)), equal_to)


@cache
def _selection(table: Table, names: tuple[str, ...]) -> Select[Any]:
    conditions = (table.c[name] == bindparam(name) for name in names)
    return select(table).where(*conditions).order_by(*table.primary_key)
