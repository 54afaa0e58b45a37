"""An open database, and the queries that answers are built from."""

import os
from collections.abc import Callable, Hashable
from functools import cache, lru_cache
from math import inf
from time import monotonic
from typing import Any, TypeVar

from sqlalchemy import Executable, Select, Table, bindparam, inspect, select

from borecode.database import schema
from borecode.database.engines import database_url, make_engine, reading
from borecode.database.upgrading import bring_up_to_date, view_names

Row = dict[str, Any]

Result = TypeVar("Result")

_CACHED_RESULTS = 8192
# Asking whether another process has changed the catalogue costs as much as a small lookup.
_CHECK_INTERVAL_S = 0.02
_CHANGES = select(schema.provenance.catalogue_state.c.changes)


class Store:
    # When this process last changed a catalogue. Its other stores see that at once.
    _changed_at = -inf

    def __init__(self, database: str | os.PathLike[str] | None = None) -> None:
        self.engine = make_engine(database_url(database))
        self._cached_rows = lru_cache(_CACHED_RESULTS)(self._rows)
        self._cached_work = lru_cache(_CACHED_RESULTS)(
            lambda work, *arguments: work(self, *arguments)
        )
        self._changes: int | None = None
        self._checked_at = -inf
        try:
            bring_up_to_date(self.engine)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self.engine.dispose()

    def refresh(self) -> None:
        """Forget what was cached if anyone has changed the catalogue since."""
        if self._checked_at > max(monotonic() - _CHECK_INTERVAL_S, Store._changed_at):
            return
        self._checked_at = monotonic()
        with reading(self.engine) as connection:
            changes = connection.scalar(_CHANGES)
        if changes != self._changes:
            self._cached_rows.cache_clear()
            self._cached_work.cache_clear()
            self._changes = changes

    def note_change(self) -> None:
        Store._changed_at = monotonic()
        self.refresh()

    def remembered(self, work: Callable[..., Result], *arguments: Hashable) -> Result:
        """`work(store, *arguments)`, cached like the rows that it rests on."""
        result: Result = self._cached_work(work, *arguments)
        return result

    def rows(self, table: Table, **equal_to: object) -> list[Row]:
        """The rows with these values, in key order. They are cached, so do not change them."""
        return self._cached_rows(table, **equal_to)

    def grouped(self, table: Table, column: str, **equal_to: Hashable) -> dict[Any, list[Row]]:
        """Those rows by their value in a column: one query for what is asked size by size."""
        return self.remembered(_grouped, table, column, *equal_to.items())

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


def _grouped(
    store: Store, table: Table, column: str, *equal_to: tuple[str, Hashable]
) -> dict[Any, list[Row]]:
    groups: dict[Any, list[Row]] = {}
    for row in store.rows(table, **dict(equal_to)):
        groups.setdefault(row[column], []).append(row)
    return groups


@cache
def _selection(table: Table, names: tuple[str, ...]) -> Select[Any]:
    conditions = (table.c[name] == bindparam(name) for name in names)
    return select(table).where(*conditions).order_by(*table.primary_key)
