"""Keeps every test, the doctests too, away from the user's own database."""

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def default_database(tmp_path_factory):
    path = tmp_path_factory.mktemp("default") / "catalogue.sqlite"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BORECODE_DB", str(path))
        yield path
