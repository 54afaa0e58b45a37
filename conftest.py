"""What every test shares, the doctests too: one seeded database, far from the user's own."""

import gc
import os
import shutil
import sqlite3
import sys
from contextlib import closing, contextmanager

import pytest
from hypothesis import HealthCheck, settings

from borecode import open_catalogue
from borecode.database import engines, read_only

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# As the program itself does: by default, looking for garbage takes a fifth of the time.
gc.set_threshold(200_000)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session")
def ceiling_s():
    """The longest wait for anything. Only a hang reaches it, however busy the machine is."""
    return 600


@pytest.fixture(scope="session", autouse=True)
def _patient_library(ceiling_s):
    """The library's own time limits are lifted. A test of one sets it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(read_only, "MAX_QUERY_S", ceiling_s)
        patch.setattr(engines, "_LOCK_WAIT_S", ceiling_s)
        patch.setattr(engines, "_POOL_WAIT_S", ceiling_s)
        patch.setitem(engines._POSTGRES_DEFAULTS, "connect_timeout", str(ceiling_s))
        yield


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory):
    """One for all workers of this run."""
    own = tmp_path_factory.getbasetemp()
    return own.parent if "PYTEST_XDIST_WORKER" in os.environ else own


@pytest.fixture(scope="session")
def in_turn(shared_folder, ceiling_s):
    """Lets one worker at a time into a block of this name. SQLite's lock works on any system."""

    @contextmanager
    def locked(name):
        with closing(sqlite3.connect(shared_folder / f"{name}.lock", timeout=ceiling_s)) as lock:
            lock.execute("BEGIN IMMEDIATE")
            yield

    return locked


@pytest.fixture(scope="session", autouse=True)
def _compiled_once(shared_folder):
    """Where Python may keep no bytecode, each process that a test starts would compile it anew."""
    with pytest.MonkeyPatch.context() as patch:
        if sys.dont_write_bytecode:
            patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
            patch.setenv("PYTHONPYCACHEPREFIX", str(shared_folder / "bytecode"))
        yield


@pytest.fixture(scope="session")
def sqlite_template(shared_folder, in_turn):
    """An up-to-date database that no test may change."""
    path = shared_folder / "catalogue.sqlite"
    with in_turn("sqlite"):
        open_catalogue(path).close()
    return path


@pytest.fixture(scope="session", autouse=True)
def default_database(sqlite_template, tmp_path_factory):
    path = shutil.copy(sqlite_template, tmp_path_factory.mktemp("default"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BORECODE_DB", str(path))
        yield path
