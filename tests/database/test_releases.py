"""Databases that this release did not write, and the migrations that lead from one to the next."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import CheckConstraint, inspect

from borecode import open_catalogue
from borecode.database.engines import connect
from borecode.database.schema import REVISION, metadata
from borecode.database.store import Store
from borecode.database.upgrading import VERSION_TABLE
from borecode.resources import MIGRATIONS

RELEASES = Path(__file__).parent.parent / "catalogue" / "releases"
sqlite_only = pytest.mark.parametrize("engine_name", ["sqlite"])


def assert_schema_is_the_codes(database):
    with closing(Store(database)) as store, connect(store.engine) as connection:
        context = MigrationContext.configure(connection, opts={"version_table": VERSION_TABLE})
        assert compare_metadata(context, metadata) == []
        # Alembic compares neither primary keys nor checks.
        inspector = inspect(connection)
        for name, table in metadata.tables.items():
            keys = inspector.get_pk_constraint(name)["constrained_columns"]
            assert keys == table.primary_key.columns.keys()
            found = {
                each["name"]: each["sqltext"] for each in inspector.get_check_constraints(name)
            }
            checks = [each for each in table.constraints if isinstance(each, CheckConstraint)]
            assert len(found) == len(checks), name
            if store.engine.name == "sqlite":  # PostgreSQL rewords them.
                assert found == {each.name: str(each.sqltext) for each in checks}


def test_the_migrations_build_the_schema_in_the_code(seeded_database):
    assert_schema_is_the_codes(seeded_database)


def test_the_revision_is_the_newest_migration_and_has_a_dump():
    assert ScriptDirectory(str(MIGRATIONS)).get_heads() == [REVISION]
    assert (RELEASES / f"{REVISION}.sql.gz").exists(), "run tools/dump_database.py"


@pytest.mark.parametrize("dump", sorted(path.name for path in RELEASES.glob("*.sql.gz")))
def test_a_released_database_opens_with_its_users_rows(tmp_path, dump):
    with closing(sqlite3.connect(path := tmp_path / "old.sqlite")) as connection:
        connection.executescript(gzip.decompress((RELEASES / dump).read_bytes()).decode())
    ratings_kn = {"7210 CD/P4A": 44.9, "Acme 6205": 14.1, "7014 CD/P4A": 52}
    with open_catalogue(path) as catalogue:
        found = {code: catalogue.lookup(code).figures.dynamic_load_kn for code in ratings_kn}
    assert found == ratings_kn
    assert_schema_is_the_codes(path)


def test_foreign_keys_hold_again_after_an_upgrade():
    with closing(Store(":memory:")) as store, connect(store.engine) as connection:
        assert connection.exec_driver_sql("PRAGMA foreign_keys").scalar() == 1


@pytest.fixture
def refusal(run):
    """What the program says of a file, which it must leave as it is."""

    def message(database):
        path = Path(database)
        before = path.read_bytes()
        result = run("--db", path, "db", "init")
        assert (result.exit_code, [*path.parent.iterdir()]) == (1, [path])
        assert path.read_bytes() == before
        return result.stderr

    return message


@pytest.mark.parametrize(
    "content", [b"\n", b"6205\n", b"code,quantity\n" * 999, bytes(8192)], ids=len
)
def test_a_file_of_another_kind_is_refused(refusal, tmp_path, content):
    (path := tmp_path / "file").write_bytes(content)
    assert "is not a borecode database" in refusal(path)


def test_a_folder_is_refused(run, tmp_path):
    assert "is not a borecode database" in run("--db", tmp_path, "db", "init").stderr
    assert "name too long" in run("--db", tmp_path / ("x" * 300), "db", "init").stderr


@sqlite_only
@pytest.mark.parametrize("theirs", ["CREATE TABLE stock (code)", "PRAGMA application_id = 7"])
def test_another_programs_database_is_refused(refusal, database, plain_sql, theirs):
    plain_sql(database, theirs)
    assert "is not a borecode database" in refusal(database)


@sqlite_only
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("UPDATE borecode_version SET version_num = '9999'", "newer borecode"),
        ("UPDATE catalogue_state SET release = '99.0rc1', seed_digest = 'new'", "newer borecode"),
        ("UPDATE borecode_version SET version_num = '0'", "is damaged"),
        ("DELETE FROM borecode_version", "is damaged"),
        ("DROP TABLE catalogue_state", "no such table"),
    ],
)
def test_a_newer_or_altered_database_is_refused(
    refusal, seeded_database, plain_sql, change, message
):
    plain_sql(seeded_database, change)
    assert message in refusal(seeded_database)


@sqlite_only
def test_a_truncated_database_is_refused(refusal, seeded_database):
    path = Path(seeded_database)
    path.write_bytes(path.read_bytes()[:300_000])
    assert "is damaged" in refusal(path)


@sqlite_only
def test_damage_that_an_upgrade_would_not_meet_stops_it(refusal, seeded_database, plain_sql):
    plain_sql(seeded_database, "UPDATE catalogue_state SET seed_digest = 'older'")
    plain_sql(seeded_database, "CREATE TABLE notes AS SELECT 1")
    [(offset,)] = plain_sql(
        seeded_database,
        "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size "
        "WHERE name = 'notes'",
    )
    with Path(seeded_database).open("r+b") as file:
        file.seek(offset)
        file.write(b"\xff" * 100)
    assert "is damaged" in refusal(seeded_database)
