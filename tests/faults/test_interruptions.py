"""Processes that start together, or are killed in the midst of a change."""

import gzip
import json
import shutil
import signal
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import borecode
from borecode.database.schema import REVISION
from borecode.resources import GRAMMAR, MIGRATIONS, SEEDS

NEXT_REVISION = f"{int(REVISION) + 1:04}"
# On SQLite it rebuilds a table that has child rows and stands under views.
NEXT_MIGRATION = f"""
import sqlalchemy as sa
from alembic import op

revision, down_revision = "{NEXT_REVISION}", "{REVISION}"

def upgrade():
    with op.batch_alter_table("source") as table:
        table.add_column(sa.Column("remark", sa.Text(), server_default="none"))
        table.create_check_constraint("titled", "title <> ''")
"""
RATING = "SELECT dynamic_load_kn FROM bearings WHERE designation = '{}'"


def killed_after(statement):
    """With a small cache, SQLite has written part of the change to the file by then."""
    return f"""
import os, sqlalchemy as sa

@sa.event.listens_for(sa.Engine, "engine_connect")
def spill(connection):
    if connection.engine.name == "sqlite":
        connection.connection.driver_connection.execute("PRAGMA cache_size = 1")

@sa.event.listens_for(sa.Engine, "after_cursor_execute")
def kill(connection, cursor, text, *_):
    if text.startswith({statement!r}):
        os.kill(os.getpid(), 9)
"""


@pytest.fixture
def next_release(tmp_path):
    """The environment that runs a copy of the program with one more migration."""

    def release(more=""):
        package = shutil.copytree(Path(borecode.__file__).parent, tmp_path / "next" / "borecode")
        for folder in (GRAMMAR, MIGRATIONS, SEEDS):
            shutil.copytree(folder, package / folder.name, dirs_exist_ok=True)
        (package / "migrations" / "versions" / "next.py").write_text(f"{NEXT_MIGRATION}    {more}")
        with (package / "database" / "schema" / "__init__.py").open("a") as schema:
            schema.write(f'REVISION = "{NEXT_REVISION}"\n')
        return {"PYTHONPATH": package.parent}

    return release


def test_eight_first_runs(
    start, database, engine_name, plain_sql, tmp_path, run, patience, few_seeds, ceiling_s
):
    arguments = "lookup", "EX 50 7CE1", "--format", "json"
    # They wait for each other behind the slow imports.
    prelude = f"{patience}{few_seeds}import borecode.api; print(flush=True); input()"
    # Building the grammars eight times is slow, and the same on any engine.
    env = {"XDG_CACHE_HOME": tmp_path} if engine_name == "sqlite" else {}
    runs = [start("--db", database, *arguments, prelude=prelude, env=env) for _ in range(8)]
    assert [each.stdout.readline() for each in runs] == ["\n"] * 8
    for each in runs:
        print(file=each.stdin, flush=True)
    endings = [(*each.communicate(timeout=ceiling_s), each.returncode) for each in runs]
    assert endings == [(run("--db", database, *arguments).stdout, "", 0)] * 8
    assert plain_sql(database, "SELECT changes FROM catalogue_state") == [(1,)]


def test_killed_while_creating(program, database, contents, run_json, few_seeds):
    empty = contents(database)
    prelude = few_seeds + killed_after("INSERT INTO catalogue_state")
    assert program("--db", database, "db", "init", prelude=prelude)[0] == -signal.SIGKILL
    assert contents(database) == empty
    assert run_json("--db", database, "sql", RATING.format("7014 CD/P4A")) == [
        {"dynamic_load_kn": 52}
    ]


def test_killed_while_reseeding(program, seeded_database, plain_sql, contents, few_seeds):
    plain_sql(seeded_database, "UPDATE bearing SET dynamic_load_kn = 1")
    plain_sql(seeded_database, "UPDATE catalogue_state SET release = '0.2.9'")
    before = contents(seeded_database)
    prelude = few_seeds + killed_after("INSERT INTO catalogue_state")
    assert program("--db", seeded_database, "db", "init", prelude=prelude)[0] == -signal.SIGKILL
    assert contents(seeded_database) == before


@pytest.mark.parametrize("statement", ["DROP VIEW", "INSERT INTO catalogue_state"])
def test_killed_while_upgrading_a_released_database(program, contents, tmp_path, statement):
    dump = Path(__file__).parent.parent / "catalogue" / "filled" / "0001.sql.gz"
    with closing(sqlite3.connect(path := str(tmp_path / "old.sqlite"))) as connection:
        connection.executescript(gzip.decompress(dump.read_bytes()).decode())
    before, lookup = contents(path), ("--db", path, "lookup", "6206-2RSR")
    assert program(*lookup, prelude=killed_after(statement))[0] == -signal.SIGKILL
    assert contents(path) == before
    assert json.loads(program(*lookup, "--format", "json")[1])["figures"]["dynamic_load_kn"] == 19.2


def test_killed_while_importing(program, run, seeded_database, contents, importing):
    assert run("--db", seeded_database, *importing(44)).exit_code == 0
    before, prelude = contents(seeded_database), killed_after("INSERT INTO bearing ")
    assert program("--db", seeded_database, *importing(45), prelude=prelude)[0] == -signal.SIGKILL
    assert contents(seeded_database) == before


def test_killed_while_migrating_and_then_migrated(
    program, run, seeded_database, plain_sql, contents, importing, next_release, few_seeds
):
    run("--db", seeded_database, *importing(44))
    before, env = contents(seeded_database), next_release()
    init, prelude = ("--db", seeded_database, "db", "init"), killed_after("UPDATE borecode_version")
    assert program(*init, env=env, prelude=prelude)[0] == -signal.SIGKILL
    assert contents(seeded_database) == before

    assert program(*init, env=env, prelude=few_seeds)[::2] == (0, "")
    assert plain_sql(seeded_database, "SELECT remark FROM source WHERE imported") == [("none",)]
    assert plain_sql(seeded_database, RATING.format("7210 CD/P4A")) == [(44,)]
    assert "newer borecode" in run(*init).stderr


@pytest.mark.parametrize("engine_name", ["sqlite"])
@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("DELETE FROM source WHERE imported", "a row of bearing refers to a missing row of source"),
        ("DROP VIEW sources; CREATE VIEW sources AS SELECT lost FROM source", "no such column"),
    ],
)
def test_a_migration_that_breaks_a_reference_is_undone(
    program, run, seeded_database, contents, importing, next_release, few_seeds, statement, message
):
    run("--db", seeded_database, *importing(44))
    before, env = (
        contents(seeded_database),
        next_release(f"[*map(op.execute, {statement.split(';')})]"),
    )
    assert message in program("--db", seeded_database, "db", "init", env=env, prelude=few_seeds)[2]
    assert contents(seeded_database) == before


def test_caches_see_an_import_by_another_process(program, seeded_database, importing):
    with borecode.open_catalogue(seeded_database) as catalogue:

        def ratings_kn():
            found = catalogue.search(bore_mm=50, series="72", maker="SKF")
            return [each.dynamic_load_kn for each in found if each.designation == "7210 CD/P4A"]

        assert catalogue.lookup("7210 CD/P4A").figures.dynamic_load_kn == 44.9
        assert ratings_kn() == [44.9]
        assert program("--db", seeded_database, *importing(44))[0] == 0
        assert catalogue.lookup("7210 CD/P4A").figures.dynamic_load_kn == 44
        assert ratings_kn() == [44]


@pytest.mark.parametrize(
    "damage",
    [lambda saved: saved[: len(saved) // 2], lambda saved: saved.replace(b"EX", b"XE")],
    ids=["torn", "altered"],
)
def test_a_damaged_grammar_cache_is_replaced_silently(program, tmp_path, damage):
    def decode():
        return program("decode", "EX 50 7CE1", env={"XDG_CACHE_HOME": tmp_path})

    sound = decode()
    path = tmp_path / "borecode" / "snfa.lalr"
    path.write_bytes(damaged := damage(path.read_bytes()))
    assert decode() == (0, sound[1], "")
    assert path.read_bytes() != damaged
