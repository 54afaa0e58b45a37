"""A user's own bearings in the database. Each change is one transaction."""

from collections.abc import Sequence

from sqlalchemy import Connection, delete, insert, select, update

from borecode.database.engines import STAND_IN, write_transaction
from borecode.database.schema.bearings import Bearing, catalogue_key
from borecode.database.schema.provenance import CatalogueState, Rank, Source
from borecode.database.store import Store
from borecode.database.upgrading import Reindex
from borecode.errors import CatalogueError, InputError

bearing, source, state = Bearing.table, Source.table, CatalogueState.table


def replace_source(
    store: Store, name: str, maker: str, origin: str, rows: Sequence[Bearing], reindex: Reindex
) -> int:
    """Make these rows the source's only ones. Gives how many it had before."""
    with write_transaction(store.engine) as connection:
        names = connection.scalars(select(source.c.name)).all()
        alike = next((each for each in names if each.casefold() == name.casefold()), name)
        if name not in names and alike != name:
            raise InputError(
                f"there is a source {alike} already: spell it so to replace it, "
                "or choose another name"
            )
        before = _remove(connection, name) or 0
        edition = f"imported from {origin}"
        own = Source(
            name=name,
            publisher=maker,
            title=name,
            edition=edition,
            imported=True,
            rank=Rank.IMPORTED,
        )
        connection.execute(insert(source), own.model_dump())
        if rows:
            values = [
                row.model_dump()
                | {"source": name, "catalogue_key": catalogue_key(name, maker, row.designation)}
                for row in rows
            ]
            connection.execute(insert(bearing), values)
        reindex(connection)
    store.note_change()
    return before


def remove_source(store: Store, name: str, reindex: Reindex) -> int:
    """Take an imported source out. Gives how many bearings it had."""
    with write_transaction(store.engine) as connection:
        removed = _remove(connection, name)
        if removed is None:
            names = connection.scalars(select(source.c.name).where(source.c.imported)).all()
            known = f"the imported ones are {', '.join(names)}" if names else "none is imported"
            raise InputError(f"there is no source {name}: {known}")
        reindex(connection)
    store.note_change()
    return removed


def _remove(connection: Connection, name: str) -> int | None:
    if connection.get_execution_options().get(STAND_IN):
        raise CatalogueError(
            "the database cannot be written, so the change would be lost: choose another with --db"
        )
    imported = connection.scalar(select(source.c.imported).where(source.c.name == name))
    if imported is False:
        raise InputError(f"{name} is a publication, which cannot be replaced or removed")
    connection.execute(update(state).values(changes=state.c.changes + 1))
    if imported is None:
        return None
    removed = connection.execute(delete(bearing).where(bearing.c.source == name)).rowcount
    connection.execute(delete(source).where(source.c.name == name))
    return removed
