import sqlite3
from contextlib import closing

import pytest

from borecode import BorecodeError, open_catalogue


def test_sql_and_a_plain_client_see_the_same_rows(run_json, default_database):
    query = "SELECT * FROM bearings ORDER BY maker, designation"
    rows = run_json("sql", query)
    with closing(sqlite3.connect(default_database)) as plain:
        assert [tuple(row.values()) for row in rows] == plain.execute(query).fetchall()
    assert len(rows) >= 544


def test_a_join_converts_snfa_to_skf(run_json):
    rows = run_json(
        "sql",
        "SELECT b.designation, b.dynamic_load_kn FROM cross_references x JOIN bearings b "
        "ON (b.maker, b.designation) = (x.other_maker, x.other_designation) "
        "WHERE x.designation = 'EX 70 7CE1' AND x.grade = 'same'",
    )
    assert rows == [{"designation": "7014 CD/P4A", "dynamic_load_kn": 52}]


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM bearing",
        "WITH x AS (SELECT 1) UPDATE bearing SET mass_kg = 1 RETURNING 1",
        "DROP VIEW bearings",
        "CREATE TEMP TABLE t (a)",
        "SELECT 1; DELETE FROM bearing",
        "ATTACH '{other}' AS other",
        "VACUUM INTO '{other}'",
        "VACUUM",
        "PRAGMA user_version = 7",
        "PRAGMA journal_mode = WAL",
        "ANALYZE",
        "",
    ],
)
def test_no_statement_can_write(run, default_database, tmp_path, statement):
    run("db", "init")
    before = default_database.read_bytes()
    result = run("sql", statement.format(other=tmp_path / "other"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert default_database.read_bytes() == before
    assert not list(tmp_path.iterdir())


def test_a_release_with_other_seeds_refreshes_the_rows(tmp_path):
    path = tmp_path / "100% odd name.sqlite"
    open_catalogue(path).close()
    with closing(sqlite3.connect(path)) as plain, plain:
        plain.execute("UPDATE bearing SET dynamic_load_kn = 1")
        plain.execute("UPDATE catalogue_state SET seed_digest = 'older'")
    with open_catalogue(f"sqlite:///{path}".replace("%", "%25")) as catalogue:
        assert catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn == 52


def test_the_default_database_creates_itself_in_the_data_folder(run, tmp_path, monkeypatch):
    monkeypatch.delenv("BORECODE_DB")
    monkeypatch.setattr("borecode.catalogue.engines.user_data_path", lambda name: tmp_path / name)
    assert run("lookup", "7014").exit_code == 0
    (created,) = (tmp_path / "borecode").iterdir()
    assert run("db", "path").stdout == f"{created}\n"


@pytest.mark.parametrize(
    ("database", "cause"),
    [
        ("no/such/folder.db", "there is no folder"),
        ("mysql://x/y", "not supported"),
        ("://", "malformed"),
    ],
)
def test_a_database_that_cannot_be_opened_says_why(database, cause):
    with pytest.raises(BorecodeError, match=cause):
        open_catalogue(database)
