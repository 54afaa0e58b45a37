"""An open database, and the queries that answers are built from."""

import os
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache, lru_cache
from math import inf
from operator import attrgetter
from threading import Lock
from time import monotonic
from typing import Any, Protocol, TypeVar

from sqlalchemy import Executable, Row, Select, Table, bindparam, inspect, select

from borecode.database.engines import connect, database_url, file_stamp, make_engine
from borecode.database.schema.provenance import CatalogueState, Source
from borecode.database.schema.rows import AnyRow
from borecode.database.upgrading import Reindex, bring_up_to_date, stored_digest, view_names
from borecode.memo import group_by

Result = TypeVar("Result")

_CACHED_RESULTS = 65_536
# Asking whether another process has changed the catalogue costs as much as a small lookup.
_CHECK_INTERVAL_S = 0.02
_STATE = select(CatalogueState.table)


class _Cached(Protocol):
    def __call__(self, work: Callable[..., Result], *arguments: Hashable) -> Result:
        """`work(store, *arguments)`, cached like the rows that it rests on."""


class _Rows(Protocol):
    def __call__(self, model: type[AnyRow], **equal_to: Hashable) -> Sequence[AnyRow]:
        """The rows with these values, in key order."""


class _Row(Protocol):
    def __call__(self, model: type[AnyRow], **equal_to: Hashable) -> AnyRow | None:
        """The first row with these values."""


class _Grouped(Protocol):
    def __call__(
        self, model: type[AnyRow], column: str, **equal_to: Hashable
    ) -> Mapping[Hashable, Sequence[AnyRow]]:
        """The rows with these values by another column: one query for all sizes."""


class Store:
    cached: _Cached
    rows: _Rows
    row: _Row
    grouped: _Grouped
    # When this process last changed a catalogue. Its other stores see that at once.
    _changed_at = -inf

    def __init__(
        self, database: str | os.PathLike[str] | None = None, reindex: Reindex | None = None
    ) -> None:
        """Open a database. `reindex` ends an upgrade with the work that takes reading codes."""
        self.engine = make_engine(database_url(database))
        self._reindex = reindex
        self._forget()
        self._seen: object = None
        self._checked_at = -inf
        self._checking = Lock()
        try:
            bring_up_to_date(self.engine, reindex)
        except BaseException:
            self.close()
            raise
        self._file = file_stamp(self.engine)

    def close(self) -> None:
        self.engine.dispose()

    def load_own_seeds(self) -> None:
        """Load this build's seeds, also where another build of the release has loaded its own."""
        bring_up_to_date(self.engine, self._reindex, own_seeds=True)
        self.note_change()

    def refresh(self) -> None:
        """Forget what was cached if anyone has changed or replaced the catalogue since."""
        if self._checked_at > max(monotonic() - _CHECK_INTERVAL_S, Store._changed_at):
            return
        started_at = monotonic()
        self._follow_file()
        with connect(self.engine) as connection:
            seen = self._file, connection.execute(_STATE).first()
            if seen != self._seen:
                stored_digest(connection)  # Refuses the work of a newer release.
                self._forget()
                self._seen = seen
        self._checked_at = started_at

    def _follow_file(self) -> None:
        """Reconnect if the file was replaced, since a connection would go on reading the old."""
        with self._checking:
            file = file_stamp(self.engine)
            if self._file and (file is None or file.inode != self._file.inode):
                self.engine.dispose()
                bring_up_to_date(self.engine, self._reindex)
                file = file_stamp(self.engine)
            self._file = file

    def _forget(self) -> None:
        # Not cleared but replaced: a lookup under way puts its old rows into the old cache.
        bounded: Callable[[Callable[..., Any]], Any] = lru_cache(_CACHED_RESULTS)
        self.cached = bounded(lambda work, *arguments: work(self, *arguments))
        self.rows, self.row = bounded(self._rows), bounded(self._row)
        self.grouped = bounded(self._grouped)

    def note_change(self) -> None:
        Store._changed_at = monotonic()
        self.refresh()

    def _rows(self, model: type[AnyRow], **equal_to: Hashable) -> Sequence[AnyRow]:
        return tuple(self.load(model, _selection(model.table, tuple(equal_to)), **equal_to))

    def _grouped(
        self, model: type[AnyRow], column: str, **equal_to: Hashable
    ) -> Mapping[Hashable, Sequence[AnyRow]]:
        return group_by(self._rows(model, **equal_to), attrgetter(column))

    def _row(self, model: type[AnyRow], **equal_to: Hashable) -> AnyRow | None:
        return next(iter(self._rows(model, **equal_to)), None)

    def source(self, name: str) -> Source:
        return self.rows(Source, name=name)[0]

    def citation(self, source_name: str) -> str:
        source = self.source(source_name)
        return f"{source.publisher}, {source.title}, {source.edition}"

    def views(self) -> dict[str, list[str]]:
        """The names of our views, each with those of its columns."""
        with connect(self.engine) as connection:
            inspector = inspect(connection)
            return {
                view: [column["name"] for column in inspector.get_columns(view)]
                for view in view_names()
                if not view.startswith("borecode_")  # Such a view only serves another.
            }

    def fetch(self, statement: Executable, **parameters: Hashable) -> Sequence[Row[Any]]:
        with connect(self.engine) as connection:
            return connection.execute(statement, parameters).all()

    def load(
        self, model: type[AnyRow], statement: Executable, **parameters: Hashable
    ) -> list[AnyRow]:
        """The rows of a statement that selects all of the model's columns."""
        names = model.table.c.keys()
        found = self.fetch(statement, **parameters)
        return [model.model_validate(dict(zip(names, row, strict=True))) for row in found]


@cache
def _selection(table: Table, names: tuple[str, ...]) -> Select[Any]:
    conditions = (table.c[name] == bindparam(name) for name in names)
    return select(table).where(*conditions).order_by(*table.primary_key)
