"""Faults are tried on the real program, in a process of its own."""

import os
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from functools import partial

import pytest


def _restrict(file_bytes, before):
    import resource  # Windows lacks it.

    resource.setrlimit(resource.RLIMIT_DATA, (700 * 10**6,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
    if file_bytes is not None:
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_bytes,) * 2)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # A background job inherits it as ignored.
    if before:
        before()


@pytest.fixture
def start():
    """Start the program with 700 MB and 30 s of CPU. `prelude` is Python that runs first."""
    if os.name != "posix":
        pytest.skip("needs the limits and signals of POSIX")
    processes = []

    def starting(*arguments, prelude="", env=(), file_bytes=None, before=None, **streams):
        program = f"{prelude}\nfrom borecode.cli import main\nmain(prog_name='borecode')"
        settings = os.environ | {"PYTHONUNBUFFERED": ""} | dict(env)
        if file_bytes is not None:
            settings["PYTHONDONTWRITEBYTECODE"] = "1"  # Python would keep a truncated file.
            settings["COVERAGE_PROCESS_CONFIG"] = ""  # Coverage would have no room either.
        processes.append(
            subprocess.Popen(
                [sys.executable, "-c", program, *map(str, arguments)],
                env={name: str(value) for name, value in settings.items()},
                preexec_fn=partial(_restrict, file_bytes, before),
                encoding="utf-8",
                **dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | streams,
            )
        )
        return processes[-1]

    yield starting
    for process in processes:
        with process:
            process.kill()


@pytest.fixture
def program(start, ceiling_s):
    """Run the program to its end. Gives its status, its output and its errors."""

    def running(*arguments, **options):
        process = start(*arguments, **options)
        output, errors = process.communicate(timeout=ceiling_s)
        return process.returncode, output, errors

    return running


@pytest.fixture
def contents(plain_sql):
    """Every table of a database with its rows, as another client sees them."""

    def reading(database):
        if "://" not in database:
            with closing(sqlite3.connect(database)) as connection:
                return sorted(connection.iterdump())
        listing = "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1"
        return [
            (name, plain_sql(database, f"SELECT t::text FROM {name} t ORDER BY 1"))
            for (name,) in plain_sql(database, listing)
        ]

    return reading


@pytest.fixture
def importing(tmp_path):
    """The arguments that import a 7210 CD/P4A of this rating."""

    def arguments(rating_kn):
        path = tmp_path / "dealer.csv"
        path.write_text(
            f"Designation,d[mm],D[mm],B[mm],C[kN],Co[kN]\n7210 CD/P4A,50,90,20,{rating_kn},34\n"
        )
        return "db", "import", path, "--maker", "SKF", "--source", "dealer"

    return arguments
