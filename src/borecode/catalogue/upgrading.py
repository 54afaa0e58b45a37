"""Bringing a database up to this release: create, migrate and reseed, all or nothing."""

from sqlalchemy import Connection, Engine, column, delete, insert, inspect, select, table

from borecode.catalogue.engines import changing, describe, reading
from borecode.catalogue.schema import REVISION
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
        if _revision(connection) != REVISION:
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


def _revision(connection: Connection) -> str | None:
    """The database's migration, or None if it is empty. Refuses anyone else's database."""
    tables = inspect(connection).get_table_names()
    if VERSION_TABLE in tables:
        return connection.scalar(select(column("version_num")).select_from(table(VERSION_TABLE)))
    if tables:
        raise CatalogueError(f"{describe(connection.engine.url)} is not a borecode database")
    return None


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
