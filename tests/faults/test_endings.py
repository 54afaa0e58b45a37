"""A full disk, a closed stream, a narrow encoding, a read-only home and Ctrl-C."""

import ctypes
import json
import os
import shutil
import signal
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

# One for each way of writing: Click's own, echo, the csv module, and a buffer of its own.
COMMANDS = ["--help", "calc frequencies 7014CV --rpm 6000", "decode 6205 --format csv", "batch -"]
ENDLESS = "WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) SELECT max(n) FROM up"


@pytest.fixture(autouse=True)
def ready_database(sqlite_template, monkeypatch):
    monkeypatch.setenv("BORECODE_DB", str(sqlite_template))


@pytest.fixture
def codes(tmp_path):
    (path := tmp_path / "codes.txt").write_text("6205\n")
    with path.open() as file:
        yield file


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", COMMANDS)
def test_no_room_for_the_output(program, codes, command):
    with Path("/dev/full").open("w") as full:
        status, _, errors = program(*command.split(), stdin=codes, stdout=full)
    assert (status, errors) == (1, "Error: cannot write the output: No space left on device\n")


@pytest.mark.parametrize("command", COMMANDS)
def test_a_closed_pipe(program, codes, command):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        assert program(*command.split(), stdin=codes, stdout=pipe) == (1, None, "")


def test_closed_standard_streams(program):
    assert program("decode", "-", "--format", "csv", before=lambda: os.closerange(0, 2)) == (
        0,
        "",
        "",
    )


@pytest.mark.parametrize(("encoding", "form"), [("ascii", "csv"), ("latin-1", "json")])
def test_piped_output_is_utf8_whatever_the_locale(program, encoding, form):
    expected = {"csv": "a\nΔ°\n", "json": '{"a": "Δ°"}\n'}[form]
    arguments = "sql", "SELECT 'Δ°' AS a", "--format", form
    assert program(*arguments, env={"PYTHONIOENCODING": encoding}) == (0, expected, "")


def test_a_terminal_gets_a_mark_for_what_it_cannot_show(program):
    screen, terminal = os.openpty()
    with os.fdopen(screen, "rb", 0) as shown, os.fdopen(terminal) as output:
        arguments = "sql", "SELECT 'Δ°' AS a", "--format", "json"
        assert program(*arguments, env={"PYTHONIOENCODING": "latin-1"}, stdout=output)[0] == 0
        assert json.loads(shown.readline().decode("latin-1")) == {"a": "?°"}


def test_no_room_for_a_new_database(program, plain_sql, tmp_path):
    path = tmp_path / "new.sqlite"
    status, _, errors = program("--db", path, "db", "init", file_bytes=200_000)
    assert (status, errors) == (1, f"Error: cannot use {path}: disk I/O error\n")
    # SQLite may leave the rolling back to whoever opens the file next.
    assert plain_sql(str(path), "SELECT name FROM sqlite_master") == []
    assert [each.stat().st_size for each in tmp_path.iterdir()] == [0]


@pytest.mark.parametrize("engine_name", ["sqlite"])
def test_no_room_for_an_import(program, seeded_database, importing, contents):
    before = contents(seeded_database)
    status, _, errors = program("--db", seeded_database, *importing(44), file_bytes=100_000)
    assert (status, errors) == (1, f"Error: cannot use {seeded_database}: disk I/O error\n")
    assert contents(seeded_database) == before


def test_no_room_for_the_grammar_cache(program, tmp_path):
    status, _, errors = program("decode", "6205", env={"XDG_CACHE_HOME": tmp_path}, file_bytes=99)
    assert (status, errors) == (0, "")


def obey_permissions():
    """Root gives up its right to ignore them: prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE)."""
    if os.geteuid() == 0:
        assert ctypes.CDLL(None).prctl(24, 1, 0, 0, 0) == 0


@pytest.fixture
def home(tmp_path):
    (path := tmp_path / "home").mkdir()
    return path


@pytest.fixture
def at_read_only_home(program, home, few_seeds):
    def running(*arguments):
        for path in (home, *home.rglob("*")):
            path.chmod(0o500)
        env = {"HOME": home, "XDG_DATA_HOME": home, "XDG_CACHE_HOME": "", "BORECODE_DB": ""}
        return program(*arguments, env=env, prelude=few_seeds, before=obey_permissions)

    return running


def test_a_read_only_home_runs_from_memory_and_takes_no_import(at_read_only_home, home, importing):
    assert at_read_only_home("db", "path") == (0, ":memory:\n", "")
    status, output, errors = at_read_only_home(*importing(44))
    assert (status, "dynamic_load_kn" in output) == (1, True)
    assert errors.startswith("Error: the database cannot be written")
    assert not any(home.iterdir())


@pytest.mark.parametrize("engine_name", ["sqlite"])
def test_an_outdated_read_only_database_is_upgraded_in_memory(
    at_read_only_home, home, run, seeded_database, plain_sql, importing
):
    run("--db", seeded_database, *importing(44))
    plain_sql(seeded_database, "UPDATE bearing SET dynamic_load_kn = 1 WHERE source <> 'dealer'")
    plain_sql(seeded_database, "UPDATE catalogue_state SET seed_digest = 'older'")
    (home / "borecode").mkdir()
    path = shutil.copyfile(seeded_database, home / "borecode" / "catalogue.sqlite")
    query = (
        "SELECT dynamic_load_kn AS kn FROM bearings "
        "WHERE designation IN ('7014 CD/P4A', '7210 CD/P4A') ORDER BY designation"
    )
    assert at_read_only_home("sql", query) == (0, "kn\n52\n44\n", "")
    assert "cannot be written" in at_read_only_home("db", "remove", "dealer")[2]
    assert path.read_bytes() == Path(seeded_database).read_bytes()


@pytest.fixture
def ctrl_c(ceiling_s):
    """Interrupt a process. Gives its status and its errors."""

    def interrupting(process):
        process.send_signal(signal.SIGINT)
        return process.wait(ceiling_s), process.stderr.read()

    return interrupting


@pytest.fixture
def no_time_limits(patience):
    """Python that leaves the process nothing but Ctrl-C to end by, long past the test's wait."""
    return f"{patience}read_only.MAX_QUERY_S = engines._LOCK_WAIT_S = 86_400"


def test_ctrl_c_while_waiting_for_a_code(start, ctrl_c):
    process = start("lookup", "-", "--format", "json")
    print("6205", file=process.stdin, flush=True)
    assert json.loads(process.stdout.readline())["input"] == "6205"
    assert ctrl_c(process) == (-signal.SIGINT, "")


def announcing(statement):
    """Prints a line from inside SQLite, as it begins this statement."""
    return f"""
import sqlalchemy as sa
trace = lambda text: text.startswith({statement!r}) and print(flush=True)
sa.event.listen(sa.Pool, "connect", lambda driver, _: driver.set_trace_callback(trace))
"""


def test_ctrl_c_in_a_query_is_no_time_out(start, ctrl_c, no_time_limits):
    process = start("sql", ENDLESS, prelude=no_time_limits + announcing("WITH"))
    assert process.stdout.readline() == "\n"
    assert ctrl_c(process) == (-signal.SIGINT, "")


def test_ctrl_c_while_another_process_holds_the_database(start, ctrl_c, no_time_limits, tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "held.sqlite")) as holder:
        holder.execute("BEGIN IMMEDIATE")
        process = start("--db", path, "db", "init", prelude=no_time_limits + announcing("BEGIN"))
        assert process.stdout.readline() == "\n"
        assert ctrl_c(process) == (-signal.SIGINT, "")


@pytest.mark.parametrize("engine_name", ["postgresql"])
def test_ctrl_c_cancels_the_query_on_the_server(
    start, ctrl_c, no_time_limits, wait_until, seeded_database, plain_sql
):
    sleepers = (
        "SELECT 1 FROM pg_stat_activity "
        "WHERE wait_event = 'PgSleep' AND datname = current_database()"
    )
    query = "SELECT pg_sleep(86400)"
    process = start("--db", seeded_database, "sql", query, prelude=no_time_limits)
    wait_until(lambda: process.poll() is not None or plain_sql(seeded_database, sleepers))
    assert ctrl_c(process) == (1, "\nAborted!\n")
    wait_until(lambda: not plain_sql(seeded_database, sleepers))
