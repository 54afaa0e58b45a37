"""A database that an earlier release filled, with a user's own rows, tables and views in it."""

import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sqlalchemy import MetaData, insert

from borecode import BorecodeError, open_catalogue
from borecode.database import upgrading
from borecode.database.engines import database_url, make_engine, write_transaction

FILLED = Path(__file__).parent.parent / "catalogue" / "filled"
# The made-up ratings that `db import` of that release was given, and that its `lookup` gave back.
RATINGS_KN = {
    "6205": 14.1,
    "6206-2RSR": 19.2,
    "NU 205 ECP": 28.6,
    "HK 0810": 3.6,
    "UC205": 13.9,
    "R8": 5.2,
    "7210 CD/P4A": 44.9,
    "22216 EK": 239,
    "Acme 6207 DDU": 25.6,
    "Acme LM11949/10": 28.4,
}
OWN = [
    "CREATE TABLE shelf (code TEXT, quantity INTEGER)",
    "INSERT INTO shelf VALUES ('6205', 3)",
    "CREATE VIEW rated AS SELECT * FROM bearings",
    "CREATE VIEW in_stock AS SELECT code, quantity, dynamic_load_kn "
    "FROM shelf JOIN rated ON designation = code AND maker = 'SKF'",
    "CREATE VIEW swaps AS SELECT * FROM cross_references",
]


@pytest.fixture
def revision():
    return "0001"


@pytest.fixture
def released(database, revision, engine_name, plain_sql, monkeypatch):
    with closing(sqlite3.connect(database if engine_name == "sqlite" else ":memory:")) as dump:
        dump.executescript(gzip.decompress((FILLED / f"{revision}.sql.gz").read_bytes()).decode())
        if engine_name == "postgresql":
            with monkeypatch.context() as patch:
                patch.setattr(upgrading, "REVISION", revision)
                copy_to_postgres(dump, database)
    for statement in OWN:
        plain_sql(database, statement)
    return database


def copy_to_postgres(dump, url):
    dump.row_factory = sqlite3.Row
    engine, tables = make_engine(database_url(url)), MetaData()
    with write_transaction(engine) as connection:
        upgrading._migrate(connection)
        tables.reflect(connection)
        for table in tables.sorted_tables:
            if table.name != upgrading.VERSION_TABLE:
                rows = dump.execute(f"SELECT * FROM {table.name}")
                if rows := list(map(dict, rows)):
                    connection.execute(insert(table), rows)
    engine.dispose()


def ratings_kn(database, codes=RATINGS_KN):
    with open_catalogue(database) as catalogue:
        return {code: catalogue.lookup(code).figures.dynamic_load_kn for code in codes}


@pytest.mark.parametrize("revision", ["0001", "0002"])
def test_it_opens_whole_and_stays_so_at_the_next_reseeding(released, revision, plain_sql):
    # Release 0.3.0 opened the first release's database, and imported these besides.
    later_kn = {"Koyo 6205ZZC3": 17.5, "Koyo 32208JR": 97} if revision == "0002" else {}
    for _ in range(2):
        assert ratings_kn(released, RATINGS_KN | later_kn) == RATINGS_KN | later_kn
        assert plain_sql(released, "SELECT * FROM in_stock") == [("6205", 3, 14.1)]
        assert plain_sql(released, "SELECT count(*) > 0 FROM swaps") == [(True,)]
        imported = "SELECT count(*) FROM bearings WHERE source LIKE '% dealer'"
        assert plain_sql(released, imported) == [(len(RATINGS_KN),)]
        decoded = "SELECT seals, catalogue_key FROM bearings WHERE designation = 'HK 0810'"
        assert (None, "SKF dealer/SKF/HK 0810") in plain_sql(released, decoded)
        plain_sql(released, "UPDATE catalogue_state SET release = '0.2.9'")


@pytest.mark.usefixtures("few_seeds")
@pytest.mark.parametrize("revision", ["0002"])
@pytest.mark.parametrize("engine_name", ["postgresql"])
def test_a_users_view_on_a_table_that_goes_does_not_stop_the_upgrade(released, plain_sql):
    plain_sql(released, "CREATE VIEW forms AS SELECT form FROM fit")
    assert ratings_kn(released, ["7210 CD/P4A"]) == {"7210 CD/P4A": 44.9}
    assert plain_sql(released, "SELECT * FROM forms") == []


def test_an_import_hides_its_own_bearing_alone_and_until_it_is_removed(released, run, plain_sql):
    query = (
        "SELECT designation, dynamic_load_kn FROM bearings "
        "WHERE maker = 'SKF' AND designation IN ('6205', '6205-2Z', 'NJ 205 ECP') ORDER BY 1"
    )
    others = [("6205-2Z", 14.8), ("NJ 205 ECP", 32.5)]
    open_catalogue(released).close()
    assert plain_sql(released, query) == [("6205", 14.1), *others]
    assert run("--db", released, "db", "remove", "SKF dealer").exit_code == 0
    assert plain_sql(released, query) == [("6205", 14.8), *others]


@pytest.mark.parametrize("engine_name", ["sqlite"])
@pytest.mark.parametrize("code", ["QQ-17/B", "6209", "7014 CD/P4ADBA"])
def test_a_row_answers_whose_code_reads_as_another_part_or_not_at_all(
    released, run, plain_sql, tmp_path, code
):
    plain_sql(
        released,
        f"UPDATE bearing SET designation = '{code}' WHERE dynamic_load_kn = 14.1 "
        "AND source = 'SKF dealer'",
    )
    codes = [code, f"skf {code.lower()}"]
    assert ratings_kn(released, codes) == dict.fromkeys(codes, 14.1)
    assert code in run("--db", released, "search", "25x52x15", "--maker", "SKF").stdout
    (stock := tmp_path / "stock.csv").write_text(f"Code,Quantity\n{code},1\n6206,2\n")
    assert ",14.1," in run("--db", released, "batch", stock, "--column", "Code").stdout


@pytest.mark.usefixtures("few_seeds")
def test_a_failure_at_the_end_leaves_the_old_state(released, plain_sql, monkeypatch):
    query = "SELECT * FROM bearing ORDER BY source, designation"
    before = plain_sql(released, query)
    monkeypatch.setattr("borecode.parts.imported.reindex_sources", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        open_catalogue(released)
    assert plain_sql(released, query) == before
    assert plain_sql(released, "SELECT * FROM borecode_version") == [("0001",)]


def test_a_users_table_with_a_name_that_the_upgrade_needs_is_named_and_kept(released, plain_sql):
    plain_sql(released, "CREATE TABLE printed_set AS SELECT 7 AS number")
    with pytest.raises(BorecodeError, match=r"printed_set.*rename"):
        open_catalogue(released)
    assert plain_sql(released, "SELECT * FROM printed_set") == [(7,)]


@pytest.mark.parametrize("engine_name", ["sqlite"])
@pytest.mark.usefixtures("few_seeds")
def test_a_loose_reference_among_the_users_tables_is_no_obstacle(released, plain_sql):
    plain_sql(released, "CREATE TABLE site (name TEXT PRIMARY KEY)")
    plain_sql(released, "CREATE TABLE machine (site TEXT REFERENCES site)")
    plain_sql(released, "INSERT INTO machine VALUES ('closed')")
    assert ratings_kn(released) == RATINGS_KN
