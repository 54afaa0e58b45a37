"""What only a server brings: roles, passwords, lost connections and other people's tables."""

import socket
import sys
import traceback
from uuid import uuid4

import pytest

from borecode import BorecodeError, open_catalogue
from borecode.database import engines

VIEWS = {
    *("bearings", "cross_references", "standard_sizes", "ball_screws", "flanges"),
    *("support_units", "lock_nuts", "tolerances", "errata", "sources"),
}


@pytest.fixture
def engine_name():
    return "postgresql"


@pytest.fixture
def reader(seeded_database, plain_sql):
    """A role that may only read. Its password is s3cr@t."""
    name = f"reader_{uuid4().hex}"
    plain_sql(seeded_database, f"CREATE ROLE {name} LOGIN PASSWORD 's3cr@t'")
    plain_sql(seeded_database, f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {name}")
    return name


def login(url, user):
    return url.replace("postgres@", f"{user}@")


def failure(url):
    with pytest.raises(BorecodeError) as caught:
        open_catalogue(url)
    return "".join(traceback.format_exception(caught.value))


@pytest.mark.parametrize(
    "code",
    [
        "lookup EX 50 /S/NS 7CE3 TDTM",
        "lookup - 7014 | EX 50 | 7014 CD/P4ADBA | 71914 ACD/HCP4A | 7014CV | MLE7014HVDUJ74S",
        "lookup - 6012-2RS1 | 6205 | 22220 E | NU 210 ECP | 51105 | BSA 305 CGA | VEX 50 7CE1",
        "lookup - SH 6x2 R | SN 25x5 R | FLBU 25 | PLBU 25 | FHRF 25 | B 12/1 | 7014 XX? | EX 53",
        "convert - EX 70 7CE1 DDM | SEB 110 7CE1 DUL | E 250 7CE3 TDM | VEB 50 7CE1 | EX 50",
        "convert --to snfa 7014 CD/P4ADBC",
        "equivalents 7014HVDUJ74",
        "search",
        "search --unrated",
        "search --nominal-diameter-mm 25",
        "search --bore-mm 70 --hybrid --sealed",
        "search --maker SNFA --bore-mm 50",
        "db check",
        "db schema",
        "sql SELECT designation FROM bearings ORDER BY designation, source",
    ],
)
def test_both_engines_print_the_same(run, seeded_database, sqlite_template, code):
    command, _, codes = code.partition(" - ")
    words = [*command.split(), *["-"] * bool(codes), "--format", "json"]
    on_sqlite, on_postgres = (
        run("--db", database, *words, stdin=codes.replace(" | ", "\n")).stdout.splitlines()
        for database in (sqlite_template, seeded_database)
    )
    assert len(on_sqlite) > codes.count("|")
    assert on_postgres == on_sqlite


@pytest.mark.parametrize("view", sorted(VIEWS))
def test_a_view_prints_the_same(run, seeded_database, sqlite_template, reader, view):
    on_sqlite, as_superuser, as_reader = (
        sorted(
            run("--db", database, "sql", f"SELECT * FROM {view}", "--format=json").stdout.split(
                "\n"
            )
        )
        for database in (
            sqlite_template,
            seeded_database,
            login(seeded_database, f"{reader}:s3cr%40t"),
        )
    )
    assert len(on_sqlite) > 2
    assert on_sqlite == as_superuser == as_reader


def test_text_ignores_the_servers_collation(seeded_database, plain_sql):
    assert plain_sql(
        seeded_database,
        "SELECT DISTINCT collation_name FROM information_schema.columns "
        "WHERE table_schema = 'public' AND table_name = ANY (SELECT tablename FROM pg_tables) "
        "AND data_type = 'text'",
    ) == [("C",)]


ALL_RIGHTS_BACK = "set_config('role', 'none', true)"


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("SELECT 1; COMMIT; CREATE TABLE made ()", "multiple commands"),
        ("SET TRANSACTION READ WRITE", "read-only"),
        ("SELECT set_config('transaction_read_only', 'off', true)", "before any query"),
        ("WITH gone AS (DELETE FROM preload RETURNING 1) SELECT * FROM gone", "data-modifying"),
        ("SELECT 1 INTO made", "INTO"),
        ("SELECT * FROM preload FOR UPDATE", "read-only"),
        ("SELECT setval('counter', 9)", "permission denied"),
        ("SELECT make()", "read-only"),
        ("DO $$ BEGIN CREATE TABLE made (); END $$", "read-only"),
        ("COPY bearing TO '{file}'", "read-only"),
        ("COPY bearing TO PROGRAM 'touch {file}'", "read-only"),
        ("ALTER SYSTEM SET work_mem = '1MB'", "read-only"),
        ("SELECT lo_export(4242, '{file}')", "permission denied"),
        ("SELECT lo_import('PG_VERSION')", "permission denied"),
        ("SELECT pg_create_physical_replication_slot('made')", "replication slots"),
        ("SELECT pg_stat_reset()", "permission denied"),
        (
            f"SELECT {ALL_RIGHTS_BACK}, "
            "query_to_xml($$SELECT lo_export(4242, '{file}')$$, true, true, '')",
            "cannot set parameter",
        ),
        ("SELECT set_config('session_authorization', 'postgres', true)", "cannot set parameter"),
    ],
)
def test_a_superusers_query_cannot_write(
    run, seeded_database, plain_sql, postgres_server, statement, cause
):
    plain_sql(
        seeded_database,
        "CREATE SEQUENCE counter; SELECT lo_from_bytea(4242, 'x'); CREATE FUNCTION make() "
        "RETURNS void LANGUAGE sql SECURITY DEFINER AS 'CREATE TABLE made ()'",
    )
    file = postgres_server.folder / uuid4().hex
    result = run("--db", seeded_database, "sql", statement.format(file=file))
    assert (result.exit_code, result.stdout) == (1, "")
    assert cause in result.stderr
    assert not file.exists()
    assert plain_sql(seeded_database, "SELECT to_regclass('made')") == [(None,)]


def test_an_owners_query_cannot_write(run, seeded_database, plain_sql, reader):
    plain_sql(seeded_database, f"CREATE SEQUENCE counter; ALTER SEQUENCE counter OWNER TO {reader}")
    url = login(seeded_database, f"{reader}:s3cr%40t")
    assert "read-only" in run("--db", url, "sql", "SELECT nextval('counter')").stderr


@pytest.mark.usefixtures("few_seeds")
def test_a_teams_tables_stay_and_can_be_joined(run_json, database, plain_sql):
    plain_sql(database, "CREATE TABLE stock AS SELECT '7014 CD/P4A' AS code, 3 AS pieces")
    plain_sql(database, "CREATE VIEW low_stock AS SELECT * FROM stock")
    query = "SELECT pieces, bore_mm FROM low_stock JOIN bearings ON designation = code"
    assert run_json("--db", database, "sql", query) == [{"pieces": 3, "bore_mm": 70}]
    assert {row["view"] for row in run_json("--db", database, "db", "schema")} == VIEWS


@pytest.mark.usefixtures("few_seeds")
def test_a_clash_is_refused_and_a_schema_settles_it(run_json, database, plain_sql):
    plain_sql(database, "CREATE TABLE bearings (); CREATE VIEW source AS SELECT 1")
    assert "names that borecode needs (bearings, source)" in failure(database)
    plain_sql(database, "CREATE SCHEMA borecode")
    apart = f"{database}&options=-csearch_path%3Dborecode,public"
    query = "SELECT bore_mm FROM bearings WHERE designation = '7014 CD/P4A'"
    assert run_json("--db", apart, "sql", query) == [{"bore_mm": 70}]


@pytest.mark.usefixtures("few_seeds")
def test_a_superuser_finds_the_schema_of_its_own_name(run_json, database, plain_sql):
    plain_sql(database, "CREATE SCHEMA postgres")
    assert run_json("--db", database, "sql", "SELECT 1 AS a FROM sources LIMIT 1") == [{"a": 1}]


@pytest.mark.parametrize("scheme", ["postgresql", "postgres", "postgresql+psycopg"])
def test_a_reader_logs_in_and_looks_up(seeded_database, reader, scheme):
    url = seeded_database.replace("postgresql", scheme)
    for each in (login(url, f"{reader}:s3cr%40t"), f"{login(url, reader)}&password=s3cr%40t"):
        with open_catalogue(each) as catalogue:
            assert catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn == 52


def test_a_reader_cannot_upgrade(seeded_database, plain_sql, reader):
    plain_sql(seeded_database, "UPDATE catalogue_state SET release = '0.2.9'")
    assert "permission denied" in failure(login(seeded_database, f"{reader}:s3cr%40t"))


def test_a_dropped_connection_is_replaced(seeded_database, plain_sql, ceiling_s):
    with open_catalogue(seeded_database) as catalogue:
        catalogue.lookup("6205")
        assert plain_sql(
            seeded_database,
            f"SELECT pg_terminate_backend(pid, {ceiling_s * 1000}) FROM pg_stat_activity "
            "WHERE datname = current_database() AND application_name = 'borecode'",
        ) == [(True,)]
        assert catalogue.lookup("7014 CD/P4A").figures.dynamic_load_kn == 52


def test_a_silent_server_times_out(monkeypatch):
    monkeypatch.setitem(engines._POSTGRES_DEFAULTS, "connect_timeout", "2")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        assert "timeout" in failure(f"postgresql://ann@127.0.0.1:{silent.getsockname()[1]}/parts")


def test_a_wrong_password_is_not_shown(seeded_database, reader):
    shown = failure(login(seeded_database, f"{reader}:s3cr"))
    assert "password authentication failed" in shown
    assert "s3cr" not in shown


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("postgresql://ann:s3cr@/parts?host={nowhere}", "cannot use"),
        ("postgres://ann@/parts?host={nowhere}&password=s3cr&sslpassword=s3cr", "cannot use"),
        ("postgresql://ann@/parts?host={nowhere}&password=a&s3cr=t", "does not know"),
        ("postgresql://ann@/parts?host={nowhere}&Password=s3cr", "does not know"),
        ("postgresql://ann:s3cr@/parts?host={nowhere}&port=x", "malformed"),
        ("postgresql://ann:a@s3cr@/parts?host={nowhere}", "malformed"),
        ("postgresql://ann:a/s3cr@/parts?host={nowhere}", "malformed"),
        ("postgresql://ann:s3cr/parts?host={nowhere}", "malformed"),
        ("postgresql://:5432/parts?password=a@s3cr&host={nowhere}", "malformed"),
        ("postgresql:///parts&password=s3cr?host={nowhere}", "malformed"),
        ("postgresql:///parts?host={nowhere}?password=s3cr", "malformed"),
        ("postgresql://ann:s3cr@/pa%00rts?host={nowhere}", "malformed"),
        (" postgresql://ann:s3cr@/parts?host={nowhere}", "malformed"),
        ("postgresql:/ann:s3cr@/parts", "malformed"),
        ("postgresql//ann:s3cr@/parts", "malformed"),
        ("ann:s3cr@/parts", "malformed"),
        ("dbname=parts password=s3cr", "malformed"),
        ("sqlite://ann:s3cr@/parts", "malformed"),
        ("mysql://ann:s3cr@/parts", "not supported"),
    ],
)
def test_no_message_shows_a_password(run, tmp_path, url, cause):
    url = url.format(nowhere=tmp_path)
    shown = failure(url)
    assert cause in shown
    assert "s3cr" not in shown + run("--db", url, "db", "path").output


def test_without_the_driver_the_message_names_the_extra(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "psycopg.pq", None)
    assert 'pip install ".[postgres]"' in failure(f"postgresql:///parts?host={tmp_path}")
