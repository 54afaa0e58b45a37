"""What holds on both engines."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from subprocess import PIPE, Popen
from sys import executable

import pytest
from sqlalchemy import select, update

from borecode import BorecodeError, open_catalogue
from borecode.database import read_only
from borecode.database.engines import write_transaction
from borecode.database.schema.provenance import CatalogueState
from borecode.database.store import Store

sqlite_only = pytest.mark.parametrize("engine_name", ["sqlite"])
COUNT_UP = "WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) "


@pytest.fixture
def sql(run, seeded_database):
    return partial(run, "--db", seeded_database, "sql", "--format", "json")


def test_sql_and_a_plain_client_see_the_same_rows(run_json, seeded_database, plain_sql):
    query = "SELECT * FROM bearings ORDER BY maker, designation"
    rows = run_json("--db", seeded_database, "sql", query)
    assert [tuple(row.values()) for row in rows] == plain_sql(seeded_database, query)
    assert len(rows) >= 544


def test_a_join_converts_snfa_to_skf(sql):
    result = sql(
        "SELECT b.designation, b.dynamic_load_kn FROM cross_references x JOIN bearings b "
        "ON (b.maker, b.designation) = (x.other_maker, x.other_designation) "
        "WHERE x.designation = 'EX 70 7CE1' AND x.grade = 'same'",
    )
    assert json.loads(result.stdout) == {"designation": "7014 CD/P4A", "dynamic_load_kn": 52}


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("'100% %s %(a)s :name $1 ?'", '"100% %s %(a)s :name $1 ?"'),
        ("'a \"b\", (c) \\ Δ;'", '"a \\"b\\", (c) \\\\ Δ;"'),
        ("''", '""'),
        ("NULL", "null"),
        ("7 % 4", "3"),
        ("2 > 1", "1"),
        ("avg(3)", "3.0"),
        ("sum(3000000000)", "3000000000"),
    ],
)
def test_a_value_prints_alike(sql, expression, printed):
    assert sql(f"SELECT {expression} AS a; -- a remark").stdout == f'{{"a": {printed}}}\n'


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM preload",
        "WITH x AS (SELECT 1) UPDATE preload SET preload_n = 1 RETURNING 1",
        "DROP VIEW bearings",
        "CREATE TEMP TABLE t (a integer)",
        "SELECT 1; DELETE FROM preload",
        "COMMIT; DELETE FROM preload",
        "SELECT 1; COMMIT; DELETE FROM preload",
        "SELECT 1\0; DELETE FROM preload",
        "SELECT '\udc80'",
        "VACUUM",
        "ANALYZE",
        "",
    ],
)
def test_no_statement_can_write(sql, seeded_database, plain_sql, statement):
    state = "SELECT count(*), max(preload_n), (SELECT count(*) FROM bearings) FROM preload"
    before = plain_sql(seeded_database, state)
    result = sql(statement)
    assert (result.exit_code, result.stdout) == (1, "")
    assert plain_sql(seeded_database, state) == before


@sqlite_only
@pytest.mark.parametrize(
    "statement",
    [
        "ATTACH '{other}' AS other",
        "VACUUM INTO '{other}'",
        "PRAGMA user_version = 7",
        "PRAGMA journal_mode = WAL",
    ],
)
def test_no_statement_can_write_a_file(sql, seeded_database, tmp_path, statement):
    before = Path(seeded_database).read_bytes()
    result = sql(statement.format(other=tmp_path / "other"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert Path(seeded_database).read_bytes() == before
    assert not list(tmp_path.iterdir())


@pytest.mark.usefixtures("short_queries")
def test_an_endless_query_is_stopped(sql):
    assert "stopped after 0.2 s" in sql(COUNT_UP + "SELECT count(*) FROM up").stderr


def test_too_many_rows_are_refused_and_not_cut_short(sql, monkeypatch):
    monkeypatch.setattr(read_only, "MAX_ROWS", 50)
    assert sql(COUNT_UP + "SELECT n FROM up LIMIT 50").stdout.count("\n") == 50
    result = sql(COUNT_UP + "SELECT n FROM up")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "more than 50 rows" in result.stderr


def test_a_store_can_write_again_after_a_query(seeded_database):
    with closing(Store(seeded_database)) as store:
        assert read_only.run_query(store, "SELECT 1 AS a") == (["a"], [(1,)])
        with write_transaction(store.engine) as connection:
            connection.execute(update(CatalogueState.table).values(changes=7))
        assert store.row(CatalogueState).changes == 7


@pytest.mark.parametrize("engine_name", ["postgresql"])  # tests/checks has it on SQLite.
def test_the_check_passes(run, seeded_database):
    result = run("--db", seeded_database, "db", "check")
    assert result.exit_code == 0
    assert "Faults: 0." in result.stdout


def test_simultaneous_first_runs_seed_once(database, plain_sql, patience):
    program = f"{patience}from borecode.cli import main; main()"
    command = [executable, "-c", program, "--db", database, "db", "init"]
    runs = [Popen(command, stdout=PIPE, stderr=PIPE) for _ in range(4)]
    assert [(each.communicate()[1], each.returncode) for each in runs] == [(b"", 0)] * 4
    assert plain_sql(database, "SELECT changes FROM catalogue_state") == [(1,)]


def test_writers_take_turns(seeded_database, plain_sql):
    def count_one(_):
        with write_transaction(store.engine) as connection:
            changes = connection.scalar(select(CatalogueState.table.c.changes))
            connection.execute(update(CatalogueState.table).values(changes=changes + 1))

    with closing(Store(seeded_database)) as store, ThreadPoolExecutor(4) as threads:
        list(threads.map(count_one, range(20)))
    assert plain_sql(seeded_database, "SELECT changes FROM catalogue_state") == [(21,)]


def test_a_failed_first_run_leaves_nothing(database, plain_sql, monkeypatch):
    monkeypatch.setattr("borecode.database.upgrading.reseed", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        open_catalogue(database)
    listing = "pg_tables WHERE schemaname = 'public'" if "://" in database else "sqlite_master"
    assert plain_sql(database, f"SELECT * FROM {listing}") == []


@pytest.mark.usefixtures("few_seeds")
def test_a_release_with_other_seeds_refreshes_the_rows(seeded_database, plain_sql):
    plain_sql(seeded_database, "UPDATE bearing SET dynamic_load_kn = 1")
    plain_sql(seeded_database, "UPDATE catalogue_state SET release = '0.2.9'")
    with open_catalogue(seeded_database) as catalogue:
        assert catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn == 52


@pytest.mark.parametrize(
    "change", ["borecode_version SET version_num = '9999'", "catalogue_state SET release = '99.0'"]
)
def test_a_newer_database_is_refused(seeded_database, plain_sql, change):
    plain_sql(seeded_database, f"UPDATE {change}")
    with pytest.raises(BorecodeError, match="newer borecode"):
        open_catalogue(seeded_database)


def test_odd_characters_give_an_answer_or_our_error(seeded_database):
    with open_catalogue(seeded_database) as catalogue:
        for odd in ("\0", "\udc80"):
            for code in (odd, f"7014{odd}", f"7014 CD/P4A {odd}", f"FLBU {odd}25"):
                with suppress(BorecodeError):
                    assert catalogue.lookup(code).input == code
            for name in ("maker", "kind", "series"):
                with suppress(BorecodeError):
                    assert catalogue.search(bore_mm=70, **{name: f"x{odd}"}) == []
        assert catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn == 52


@sqlite_only
@pytest.mark.parametrize("theirs", ["TABLE stock (code)", "VIEW stock AS SELECT 1"])
def test_someone_elses_file_is_refused(database, plain_sql, theirs):
    plain_sql(database, f"CREATE {theirs}")
    with pytest.raises(BorecodeError, match="not a borecode database"):
        open_catalogue(database)


@pytest.mark.usefixtures("few_seeds")
def test_a_path_and_its_url_are_one_database(tmp_path):
    path = tmp_path / "100% odd@name.sqlite"
    open_catalogue(path).close()
    open_catalogue(f"sqlite:///{path}".replace("%", "%25")).close()
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.usefixtures("few_seeds")
def test_the_default_database_creates_itself_in_the_data_folder(run, tmp_path, monkeypatch):
    monkeypatch.delenv("BORECODE_DB")
    monkeypatch.setattr("borecode.database.engines.user_data_path", lambda name: tmp_path / name)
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
