"""What can be said of other systems and older libraries from here."""

import subprocess
import sys
from pathlib import Path

import pytest

from lowest_versions import lowest_versions

ROOT = Path(__file__).parent.parent
PROJECT = """
[project]
dependencies = ["{}"]
optional-dependencies = {{ postgres = ["b[binary]>=3.2.1"], web = [], lint = ["c"] }}
"""
# Libraries choose their own way by the system's name, so they are loaded first.
WITHOUT_POSIX = """
import os, signal, sys
import asyncio, click, platformdirs, playwright.sync_api, psycopg, pytest, uvicorn

sys.modules.update(dict.fromkeys(["resource", "fcntl", "pwd", "grp", "pty"]))
del os.geteuid, os.getuid, os.mkfifo, os.killpg, signal.SIGHUP, signal.SIGKILL, signal.SIGPIPE
sys.exit(pytest.main(["--collect-only", "-qq", "--assert=plain", "-p", "no:cacheprovider"]))
"""


def test_each_dependency_is_pinned_to_its_floor():
    assert lowest_versions(PROJECT.format("a-z>=1.2,<3")) == ["a-z==1.2", "b==3.2.1"]
    with pytest.raises(SystemExit, match="a-z names no lowest version"):
        lowest_versions(PROJECT.format("a-z"))


@pytest.mark.skipif(sys.platform == "win32", reason="there the run itself shows it")
def test_the_tests_are_collected_without_what_windows_lacks(monkeypatch):
    monkeypatch.delenv("PYTHONPYCACHEPREFIX", raising=False)  # It would compile every library.
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    command = [sys.executable, "-c", WITHOUT_POSIX]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr
