"""One database under several clones, builds and processes."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from uuid import uuid4

import pytest

from borecode import BorecodeError, open_catalogue
from borecode.database import engines
from borecode.database.store import Store

ROOT = Path(__file__).parents[2]
CHANGES = "SELECT changes FROM catalogue_state"
RATING = "SELECT dynamic_load_kn FROM bearings WHERE designation = '7014 CD/P4A'"
on_postgres = pytest.mark.parametrize("engine_name", ["postgresql"])


@pytest.fixture(autouse=True)
def _check_at_every_call(monkeypatch):
    monkeypatch.setattr("borecode.database.store._CHECK_INTERVAL_S", 0)


def rating_kn(catalogue):
    return catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn


def git(folder, *arguments):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    settings = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    settings |= {"GIT_CONFIG_GLOBAL": os.devnull}
    subprocess.run(["git", *identity, *arguments], cwd=folder, env=settings, check=True)


@on_postgres
@pytest.mark.parametrize("has_attributes", [True, False])
def test_clones_with_and_without_autocrlf_leave_the_seeds_alone(
    seeded_database, plain_sql, tmp_path, has_attributes
):
    origin = tmp_path / "origin"
    for name in ("src", "seeds", "grammar", "migrations"):
        shutil.copytree(ROOT / name, origin / name, ignore=shutil.ignore_patterns("__pycache__"))
    if has_attributes:
        shutil.copy(ROOT / ".gitattributes", origin)
    for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "all"]):
        git(origin, *step)
    for autocrlf in ("true", "false"):
        git(tmp_path, "clone", "-q", "-c", f"core.autocrlf={autocrlf}", "origin", autocrlf)
        has_crlf = b"\r\n" in (tmp_path / autocrlf / "seeds" / "source.csv").read_bytes()
        assert has_crlf == (autocrlf == "true" and not has_attributes)
        done = subprocess.run(
            [sys.executable, "-m", "borecode", "--db", seeded_database, "db", "init"],
            cwd=tmp_path / autocrlf / "src",
            capture_output=True,
        )
        assert (done.returncode, done.stderr) == (0, b"")
        assert plain_sql(seeded_database, CHANGES) == [(1,)]


@on_postgres
@pytest.mark.usefixtures("few_seeds")
def test_another_build_of_the_release_reseeds_only_when_asked(
    seeded_database, plain_sql, run, caplog
):
    plain_sql(seeded_database, "UPDATE bearing SET dynamic_load_kn = 51 WHERE dynamic_load_kn = 52")
    plain_sql(seeded_database, "UPDATE catalogue_state SET seed_digest = 'other'")
    with open_catalogue(seeded_database) as catalogue:
        assert (rating_kn(catalogue), plain_sql(seeded_database, CHANGES)) == (51, [(1,)])
        assert "another build" in caplog.text
        assert run("--db", seeded_database, "db", "init").exit_code == 0
        assert rating_kn(catalogue) == 52


@on_postgres
@pytest.mark.usefixtures("few_seeds")
def test_the_manuals_recipes_for_a_schema_and_a_reader_work_together(database, plain_sql):
    name = f"reader_{uuid4().hex}"
    plain_sql(database, f"CREATE ROLE {name} LOGIN PASSWORD 'word'")
    plain_sql(database, "CREATE TABLE bearing (own TEXT); CREATE SCHEMA borecode")
    manual = (ROOT / "docs" / "database.md").read_text(encoding="utf-8")
    owner = f"{database}&{re.search(r'`.(options=.*?)`', manual)[1]}"
    reader = owner.replace("postgres@", f"{name}:word@")
    open_catalogue(owner).close()
    with pytest.raises(BorecodeError, match="GRANT USAGE ON SCHEMA borecode"):
        open_catalogue(reader)
    grants = re.search("```sql\n(GRANT.*?)```", manual, re.DOTALL)[1]
    plain_sql(owner, grants.replace("TO ann", f"TO {name}"))
    plain_sql(owner, "CREATE VIEW of_a_later_release AS SELECT 1")
    with open_catalogue(reader) as catalogue:
        assert rating_kn(catalogue) == 52
    assert plain_sql(reader, "SELECT * FROM of_a_later_release") == [(1,)]


@pytest.mark.skipif(os.name != "posix", reason="Windows does not remove an open file")
@pytest.mark.parametrize("is_made_again", [True, False])
@pytest.mark.usefixtures("few_seeds")
def test_an_open_catalogue_follows_a_file_that_is_replaced(
    sqlite_copy, sqlite_template, plain_sql, is_made_again
):
    plain_sql(sqlite_copy, "UPDATE bearing SET dynamic_load_kn = 51 WHERE dynamic_load_kn = 52")
    with open_catalogue(sqlite_copy) as catalogue:
        assert rating_kn(catalogue) == 51
        Path(sqlite_copy).unlink()
        if is_made_again:
            shutil.copy(sqlite_template, sqlite_copy)
        assert rating_kn(catalogue) == 52


def test_a_lookup_under_way_puts_no_old_rows_back(sqlite_copy, plain_sql):
    def overtaken(store):
        [(found,)] = plain_sql(sqlite_copy, CHANGES)
        if found == 1:
            plain_sql(sqlite_copy, "UPDATE catalogue_state SET changes = 2")
            store.refresh()
        return found

    with closing(Store(sqlite_copy)) as store:
        store.refresh()
        assert [store.cached(overtaken) for _ in range(2)] == [1, 2]


def test_an_open_catalogue_notices_a_newer_release(seeded_database, plain_sql):
    with open_catalogue(seeded_database) as catalogue:
        assert rating_kn(catalogue) == 52
        plain_sql(seeded_database, "UPDATE catalogue_state SET release = '99.0'")
        for _ in range(2):
            with pytest.raises(BorecodeError, match="newer borecode"):
                rating_kn(catalogue)


@pytest.mark.usefixtures("few_seeds")
def test_a_file_that_only_seems_writable_is_upgraded_in_memory(sqlite_copy, plain_sql, monkeypatch):
    """As on Windows: os.access allows it, and SQLite is then refused."""
    plain_sql(sqlite_copy, "UPDATE bearing SET dynamic_load_kn = 1")
    plain_sql(sqlite_copy, "UPDATE catalogue_state SET release = '0.2.9'")
    connect = sqlite3.dbapi2.connect

    def read_only(name, **options):
        if name == sqlite_copy:
            return connect(f"{Path(name).as_uri()}?mode=ro", **options | {"uri": True})
        return connect(name, **options)

    monkeypatch.setattr(sqlite3.dbapi2, "connect", read_only)
    with open_catalogue(sqlite_copy) as catalogue:
        assert rating_kn(catalogue) == 52
    assert plain_sql(sqlite_copy, RATING) == [(1,)]


def test_a_pool_without_a_free_connection_gives_our_error(monkeypatch):
    monkeypatch.setattr(engines, "_POOL_WAIT_S", 0.01)
    engine = engines.make_engine(engines.database_url(":memory:"))
    with engine.connect(), pytest.raises(BorecodeError, match="is busy"), engines.connect(engine):
        pass


def test_an_sqlite_that_is_too_old_is_named(monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 29, 0))
    with pytest.raises(BorecodeError, match=r"needs SQLite 3\.30"):
        open_catalogue(":memory:")


@pytest.mark.parametrize(
    ("query", "printed"),
    [
        ("SELECT sum(value) FROM json_each('[20, 22]')", "42"),
        ("SELECT name FROM pragma_table_info('sources')", "publisher"),
        ("PRAGMA TABLE_INFO(sources)", "publisher"),
    ],
)
def test_sqlites_table_functions_count_as_reading(run, sqlite_copy, query, printed):
    assert printed in run("--db", sqlite_copy, "sql", query).stdout


@pytest.mark.parametrize("query", ["UPDATE sqlite_master SET sql = ''", "PRAGMA WRITABLE_SCHEMA=1"])
def test_sqlites_schema_stays_closed(run, sqlite_copy, query):
    before = Path(sqlite_copy).read_bytes()
    assert run("--db", sqlite_copy, "sql", query).exit_code == 1
    assert Path(sqlite_copy).read_bytes() == before
