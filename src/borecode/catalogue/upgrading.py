"""Bringing a database up to this release: create, migrate and reseed, all or nothing."""

import re

from sqlalchemy import Connection, Engine, column, delete, insert, inspect, select, table

from borecode.catalogue.engines import changing, describe, reading
from borecode.catalogue.schema import REVISION, metadata
from borecode.catalogue.schema.provenance import catalogue_state
from borecode.catalogue.seeding import reseed, seed_digest
from borecode.errors import CatalogueError
from borecode.resources import MIGRATIONS
from borecode.version import __version__

VERSION_TABLE = "borecode_version"


def bring_up_to_date(engine: Engine) -> None:
    with reading(engine) as connection:
        if _is_current(connection):
            return
    with changing(engine) as connection:
        # Another process may have done the work while this one waited for the lock.
        if _is_current(connection):
            return
        revision = _revision(connection)
        if revision is None:
            _check_room(connection)
        if revision != REVISION:
            migrate(connection)
        reseed(connection)
        changes = connection.scalar(select(catalogue_state.c.changes)) or 0
        connection.execute(delete(catalogue_state))
        connection.execute(
            insert(catalogue_state).values(
                release=__version__, seed_digest=seed_digest(), changes=changes + 1
            )
        )


def migrate(connection: Connection) -> None:
    # Importing Alembic takes longer than a whole lookup.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection, "version_table": VERSION_TABLE})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, REVISION)


def view_names() -> list[str]:
    """The views that the migrations create. A shared database may hold others."""
    scripts = (path.read_text(encoding="utf-8") for path in MIGRATIONS.rglob("*.sql"))
    return sorted(set(re.findall(r"CREATE VIEW (\w+)", "".join(scripts))))


def _revision(connection: Connection) -> str | None:
    """The database's migration, or None if it holds no catalogue."""
    if VERSION_TABLE in inspect(connection).get_table_names():
        return connection.scalar(select(column("version_num")).select_from(table(VERSION_TABLE)))
    return None


def _check_room(connection: Connection) -> None:
    """An SQLite file must be ours alone. A PostgreSQL database may be shared."""
    inspector = inspect(connection)
    place = describe(connection.engine.url)
    schema = inspector.default_schema_name
    taken = {*inspector.get_table_names(schema), *inspector.get_view_names(schema)}
    if taken and connection.engine.name == "sqlite":
        raise CatalogueError(f"{place} is not a borecode database")
    if clashes := sorted(taken & {*metadata.tables, *view_names()}):
        raise CatalogueError(
            f"{place} already uses names that borecode needs ({', '.join(clashes)}): "
            "give borecode a database or a schema of its own"
        )


def _is_current(connection: Connection) -> bool:
    revision = _revision(connection)
    if revision is None or revision < REVISION:
        return False
    state = connection.execute(select(catalogue_state)).first() if revision == REVISION else None
    if revision > REVISION or (state and _numbers(state.release) > _numbers(__version__)):
        raise CatalogueError(
            f"{describe(connection.engine.url)} was written by a newer borecode than this one "
            f"({__version__}): upgrade borecode to open it"
        )
    return state is not None and state.seed_digest == seed_digest()


def _numbers(release: str) -> list[int]:
    return [int(part) for part in release.split(".")]
