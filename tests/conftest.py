import json
import os
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path
from uuid import uuid4

import psycopg
import pytest
from click.testing import CliRunner

from borecode import open_catalogue
from borecode.cli import main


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


class PostgresServer:
    """A server of the tests' own. It listens only on a socket in its private folder."""

    def __init__(self, folder, programs):
        self.folder = folder
        self._programs = programs
        # PostgreSQL does not run as root.
        self._user = "nobody" if os.name == "posix" and os.geteuid() == 0 else None
        if self._user:
            shutil.chown(folder, self._user)

    def start(self):
        self._run("initdb", "--username=postgres", "--auth=trust", "-EUTF8", "--no-locale", "-N")
        (self.folder / "data" / "pg_hba.conf").write_text(
            "local all postgres trust\nlocal all all scram-sha-256\n"
        )
        options = f"-h '' -k '{self.folder}' -p 5432 -c fsync=off"
        self._run("pg_ctl", "start", "--log=log", f"--options={options}")

    def stop(self):
        self._run("pg_ctl", "stop", "--mode=immediate")

    def url(self, name):
        return f"postgresql://postgres@/{name}?host={self.folder}&port=5432"

    def execute(self, statement):
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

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
def postgres_server(lacking):
    if os.name != "posix":
        lacking("the PostgreSQL tests need a Unix socket")
    # Debian keeps the server's programs off the path.
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=""
    )
    if not found:
        lacking("the PostgreSQL tests need initdb on PATH")
    # Not under pytest's own folder, which is closed to other users and long for a socket's path.
    with tempfile.TemporaryDirectory(prefix="borecode-") as folder:
        server = PostgresServer(Path(folder), Path(found).resolve().parent)
        server.start()
        yield server
        server.stop()


@pytest.fixture(scope="session")
def postgres_template(postgres_server):
    postgres_server.execute("CREATE DATABASE seeded")
    open_catalogue(postgres_server.url("seeded")).close()
    return "seeded"


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "catalogue.sqlite"
    open_catalogue(path).close()
    return path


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
