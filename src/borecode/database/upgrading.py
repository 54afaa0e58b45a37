"""Bringing a database up to this release: create, migrate and reseed, all or nothing."""

import logging
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, column, delete, insert, inspect, select, table, text

from borecode.database.engines import (
    UnwritableError,
    connect,
    damaged,
    move_to_memory,
    not_ours,
    transaction,
    write_transaction,
)
from borecode.database.schema import REVISION, metadata
from borecode.database.schema.provenance import CatalogueState
from borecode.database.seeding import reseed, seed_digest
from borecode.database.urls import describe
from borecode.errors import CatalogueError
from borecode.resources import MIGRATIONS
from borecode.version import __version__

_STATE = CatalogueState.table
VERSION_TABLE = "borecode_version"
_OWNERS_MARKS = ("application_id", "user_version")
# PostgreSQL passes over a schema of the search path that the role may not use, without a word.
_CLOSED_SCHEMAS = text(
    "SELECT nspname FROM pg_namespace n JOIN pg_class c ON c.relnamespace = n.oid "
    f"WHERE relname = '{VERSION_TABLE}' AND NOT has_schema_privilege(n.oid, 'USAGE') "
    "AND quote_ident(nspname) = "
    "ANY (regexp_split_to_array(current_setting('search_path'), ' *, *'))"
)

Reindex = Callable[[Connection], None]


def bring_up_to_date(engine: Engine, reindex: Reindex | None, *, own_seeds: bool = False) -> None:
    """Create, migrate and reseed the database as needed.

    Two builds of one release have no order, so on a shared server each would undo the other.
    There the seeds of another build stay, unless `own_seeds` asks for those of this one.
    """
    with connect(engine) as connection:
        digest = stored_digest(connection)
    if digest == seed_digest():
        return
    if digest and engine.name == "postgresql" and not own_seeds:
        logging.getLogger("borecode").warning(
            "%s holds the figures of another build of borecode %s, and these are used. "
            "To load this build's, its owner runs: borecode db init",
            describe(engine.url),
            __version__,
        )
        return
    try:
        _upgrade(engine, reindex)
    except UnwritableError:
        move_to_memory(engine)
        _upgrade(engine, reindex)


def _upgrade(engine: Engine, reindex: Reindex | None) -> None:
    with _migrating(engine) as connection:
        # Another process may have done the work while this one waited for the lock.
        if stored_digest(connection) == seed_digest():
            return
        revision = _revision(connection)
        if revision is None:
            _check_room(connection)
        elif revision != REVISION:
            _check_added_names(connection, revision)
        if revision != REVISION:
            _migrate(connection)
        reseed(connection)
        if reindex:
            reindex(connection)
        changes = connection.scalar(select(_STATE.c.changes)) or 0
        connection.execute(delete(_STATE))
        state = CatalogueState(release=__version__, seed_digest=seed_digest(), changes=changes + 1)
        connection.execute(insert(_STATE), state.model_dump())


@contextmanager
def _migrating(engine: Engine) -> Iterator[Connection]:
    """Open a write transaction in which Alembic's batch mode may rebuild SQLite's tables.

    It drops a table and renames a copy. Foreign keys would then delete or refuse the child rows,
    and views would stop the renaming. So both are checked only at the end.
    """
    if engine.name != "sqlite":
        with write_transaction(engine) as connection:
            yield connection
        return
    with connect(engine) as connection:
        # Inside a transaction, this pragma does nothing.
        connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
        connection.exec_driver_sql("PRAGMA legacy_alter_table = ON")
        try:
            with transaction(connection):
                yield connection
                _check_references(connection)
        finally:
            connection.rollback()
            connection.exec_driver_sql("PRAGMA foreign_keys = ON")
            connection.exec_driver_sql("PRAGMA legacy_alter_table = OFF")


def _check_references(connection: Connection) -> None:
    """Check the foreign keys and the views, but not those of the user's own tables."""
    for name in metadata.tables:
        if orphan := connection.exec_driver_sql(f"PRAGMA foreign_key_check({name})").first():
            raise CatalogueError(
                f"cannot upgrade {describe(connection.engine.url)}: "
                f"a row of {orphan.table} refers to a missing row of {orphan.parent}"
            )
    for view in {*view_names()} & {*inspect(connection).get_view_names()}:
        connection.exec_driver_sql(f"SELECT * FROM {view} LIMIT 0").close()


def _migrate(connection: Connection) -> None:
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
    tables = inspect(connection).get_table_names()
    if VERSION_TABLE not in tables:
        if tables and connection.engine.name == "sqlite":
            raise not_ours(connection.engine.url)
        return None
    revision = connection.scalar(select(column("version_num")).select_from(table(VERSION_TABLE)))
    if not (isinstance(revision, str) and re.fullmatch("(?!0000)[0-9]{4}", revision)):
        raise damaged(connection.engine)
    return revision


def _check_room(connection: Connection) -> None:
    """Refuse an SQLite file that holds anything, and a server on which our names are taken."""
    taken = _taken_names(connection)
    if connection.engine.name == "sqlite":
        marks = (connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in _OWNERS_MARKS)
        if taken or any(marks):
            raise not_ours(connection.engine.url)
    elif schema := connection.scalar(_CLOSED_SCHEMAS):
        raise CatalogueError(
            f"cannot use {describe(connection.engine.url)}: the catalogue is in the schema "
            f"{schema}, and this role needs GRANT USAGE ON SCHEMA {schema}"
        )
    if clashes := sorted(taken & {*metadata.tables, *view_names()}):
        raise CatalogueError(
            f"{describe(connection.engine.url)} already uses names that borecode needs "
            f"({', '.join(clashes)}): give borecode a database or a schema of its own"
        )


def _check_added_names(connection: Connection, revision: str) -> None:
    """Refuse to upgrade if a user's table or view has a name that a migration brings."""
    applied = (
        path for path in MIGRATIONS.glob("versions/**/*.*") if _revision_of(path) <= revision
    )
    scripts = "".join(path.read_text("utf-8") for path in applied if path.suffix in (".py", ".sql"))
    ours = re.findall(r'(?:CREATE VIEW |create_table\(\s*")(\w+)', scripts)
    if clashes := sorted(_taken_names(connection) & {*metadata.tables, *view_names()} - {*ours}):
        raise CatalogueError(
            f"cannot upgrade {describe(connection.engine.url)}: borecode needs the names "
            f"{', '.join(clashes)}, so rename your own tables or views of these names"
        )


def _revision_of(path: Path) -> str:
    return path.relative_to(MIGRATIONS / "versions").parts[0][: len(REVISION)]


def _taken_names(connection: Connection) -> set[str]:
    inspector = inspect(connection)
    schema = inspector.default_schema_name
    return {*inspector.get_table_names(schema), *inspector.get_view_names(schema)}


def stored_digest(connection: Connection) -> str | None:
    """The digest of the seeds, or None unless this release loaded them. Refuses a newer one."""
    revision = _revision(connection)
    if revision is None or revision < REVISION:
        return None
    state = connection.execute(select(_STATE)).first() if revision == REVISION else None
    if revision > REVISION or (state and _numbers(state.release) > _numbers(__version__)):
        raise CatalogueError(
            f"{describe(connection.engine.url)} was written by a newer borecode than this one "
            f"({__version__}): upgrade borecode to open it"
        )
    return str(state.seed_digest) if state and state.release == __version__ else None


def _numbers(release: str) -> list[int]:
    return [int(part) for part in re.findall("[0-9]+", str(release))[:3]]
