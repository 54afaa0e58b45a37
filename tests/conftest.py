import json
import os
import shutil
import sqlite3
import subprocess
import tempfile
import threading
import time
from contextlib import closing, contextmanager
from pathlib import Path
from uuid import uuid4

import psycopg
import pytest
from click.testing import CliRunner

from borecode import open_catalogue
from borecode.cli import main
from borecode.database import read_only, seeding


@pytest.fixture
def run():
    """Run the command line in this process."""

    def invoke(*arguments, stdin=None):
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(
            main, words, input=stdin, catch_exceptions=False, prog_name="borecode"
        )

    return invoke


@pytest.fixture
def run_json(run):
    """The objects that a command prints with --format json."""

    def invoke(*arguments, stdin=None):
        output = run(*arguments, "--format", "json", stdin=stdin).stdout
        return [json.loads(line) for line in output.splitlines()]

    return invoke


@pytest.fixture(scope="session")
def lacking():
    """What a test does without a program that it needs: skip, or where all must run, fail."""
    return pytest.fail if os.environ.get("BORECODE_REQUIRE_PROGRAMS") else pytest.skip


@pytest.fixture(scope="session")
def wait_until(ceiling_s):
    """Ask until the answer is true."""

    def waiting(condition):
        deadline = time.monotonic() + ceiling_s
        while not condition():
            assert time.monotonic() < deadline, "waited in vain"
            time.sleep(0.02)

    return waiting


@pytest.fixture(scope="session")
def patience(ceiling_s):
    """Python that lifts the library's time limits in a process of its own."""
    return f"""
from borecode.database import engines, read_only
read_only.MAX_QUERY_S = engines._LOCK_WAIT_S = engines._POOL_WAIT_S = {ceiling_s}
engines._POSTGRES_DEFAULTS["connect_timeout"] = "{ceiling_s}"
engines._TAKE_WRITERS_LOCK["postgresql"].insert(-1, "SET LOCAL lock_timeout = '{ceiling_s}s'")
"""


FEW_SEEDS = """
from borecode.database import seeding
seeding.seed_files = lambda every=seeding.seed_files: (
    each for each in every() if each[2].get("source") in (None, "skf-10527", "snfa-1997")
)
"""


@pytest.fixture
def few_seeds(request, monkeypatch):
    """Seeding loads two publications only, for tests of when it happens rather than of its rows.

    Gives the Python that does the same in a process of its own.
    """
    if "seeded_database" in request.fixturenames:
        request.getfixturevalue("seeded_database")  # Its template must be made whole first.
    monkeypatch.setattr(seeding, "seed_files", seeding.seed_files)  # To be put back.
    exec(FEW_SEEDS, {})
    return FEW_SEEDS


# SQLite forgets an interrupt that comes before the query has begun, so the timer repeats it.
SHORT_QUERIES = """
import threading
from borecode.database import read_only
read_only.MAX_QUERY_S = 0.2

def repeat(timer):
    while not timer.finished.wait(timer.interval):
        timer.function()

threading.Timer.run = repeat
"""


@pytest.fixture
def short_queries(monkeypatch):
    """A query may take 0.2 s. Gives the Python that does the same in a process of its own."""
    monkeypatch.setattr(read_only, "MAX_QUERY_S", read_only.MAX_QUERY_S)  # To be put back.
    monkeypatch.setattr(threading.Timer, "run", threading.Timer.run)
    exec(SHORT_QUERIES, {})
    return SHORT_QUERIES


class PostgresServer:
    """A server of the tests' own. It listens only on a socket in its private folder."""

    # Nothing has to outlast a crash, and a thrown-away database needs no upkeep.
    SWITCHED_OFF = ("fsync", "synchronous_commit", "full_page_writes", "autovacuum")

    def __init__(self, folder, programs, ceiling_s):
        self.folder = folder
        self._programs = programs
        self._ceiling_s = ceiling_s
        # PostgreSQL does not run as root.
        self._user = "nobody" if os.name == "posix" and os.geteuid() == 0 else None

    def start(self):
        if self._user:
            shutil.chown(self.folder, self._user)
        self._run("initdb", "--username=postgres", "--auth=trust", "-EUTF8", "--no-locale", "-N")
        (self.folder / "data" / "pg_hba.conf").write_text(
            "local all postgres trust\nlocal all all scram-sha-256\n"
        )
        settings = " ".join(f"-c {name}=off" for name in self.SWITCHED_OFF)
        options = f"-h '' -k '{self.folder}' -p 5432 -c max_connections=300 {settings}"
        self._run("pg_ctl", "start", f"-t{self._ceiling_s}", "--log=log", f"--options={options}")

    def stop(self):
        self._run("pg_ctl", "stop", f"-t{self._ceiling_s}", "--mode=immediate")

    def url(self, name):
        return f"postgresql://postgres@/{name}?host={self.folder}&port=5432"

    def execute(self, statement):
        deadline = time.monotonic() + self._ceiling_s
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            while True:
                try:
                    return connection.execute(statement).rowcount
                except psycopg.errors.ObjectInUse:  # It gives a closed connection only 5 s to go.
                    if time.monotonic() > deadline:
                        raise

    @contextmanager
    def database(self, template="template0"):
        name = f"test_{uuid4().hex}"
        self.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        yield self.url(name)
        self.execute(f"DROP DATABASE {name} WITH (FORCE)")

    def _run(self, program, *arguments):
        command = [self._programs / program, "--pgdata=data", *arguments]
        subprocess.run(command, cwd=self.folder, user=self._user, check=True)


@pytest.fixture(scope="session")
def postgres_server(lacking, shared_folder, in_turn, ceiling_s):
    """One for all workers: the first to come starts it, and the last to leave stops it."""
    if os.name != "posix":
        lacking("the PostgreSQL tests need a Unix socket")
    # Debian keeps the server's programs off the path.
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=""
    )
    if not found:
        lacking("the PostgreSQL tests need initdb on PATH")
    link, own_mark = shared_folder / "postgres", shared_folder / f"{os.getpid()}.postgres-user"
    with in_turn("postgres"):
        is_first = not link.exists()
        # Not under pytest's own folder, which is closed to other users and too long for a socket.
        folder = Path(tempfile.mkdtemp(prefix="borecode-")) if is_first else link.readlink()
        server = PostgresServer(folder, Path(found).resolve().parent, ceiling_s)
        if is_first:
            server.start()
            link.symlink_to(folder)
        own_mark.touch()
    yield server
    with in_turn("postgres"):
        own_mark.unlink()
        if not any(shared_folder.glob("*.postgres-user")):
            link.unlink()
            server.stop()
            shutil.rmtree(folder)


@pytest.fixture(scope="session")
def postgres_template(postgres_server, in_turn):
    with in_turn("postgres-template"):
        if not postgres_server.execute("SELECT FROM pg_database WHERE datname = 'seeded'"):
            postgres_server.execute("CREATE DATABASE seeded")
            open_catalogue(postgres_server.url("seeded")).close()
    return "seeded"


@pytest.fixture
def sqlite_copy(sqlite_template, tmp_path_factory):
    """The path of an up-to-date SQLite database that the test may change."""
    return str(shutil.copy(sqlite_template, tmp_path_factory.mktemp("seeded")))


@pytest.fixture(params=["sqlite", "postgresql"])
def engine_name(request):
    """Parametrise this name to keep a test to one engine."""
    return request.param


@pytest.fixture
def plain_sql():
    """Run one statement as another client would, and give its rows."""

    def execute(database, statement):
        if "://" in database:
            connection = psycopg.connect(database, autocommit=True)
        else:
            connection = sqlite3.connect(database, isolation_level=None)
        with closing(connection):
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else []

    return execute


@pytest.fixture
def database(engine_name, request, tmp_path_factory):
    """The path or URL of an empty database, on each engine in turn."""
    if engine_name == "sqlite":
        yield str(tmp_path_factory.mktemp("empty") / "catalogue.sqlite")
    else:
        with request.getfixturevalue("postgres_server").database() as url:
            yield url


@pytest.fixture
def seeded_database(engine_name, request):
    """The path or URL of an up-to-date database that the test may change, on each engine."""
    if engine_name == "sqlite":
        yield request.getfixturevalue("sqlite_copy")
    else:
        template = request.getfixturevalue("postgres_template")
        with request.getfixturevalue("postgres_server").database(template) as url:
            yield url
