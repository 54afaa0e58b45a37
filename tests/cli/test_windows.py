"""What Windows does otherwise, imitated so that it is tried on every system."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

# Streams as Python opens them for a pipe on Windows.
STREAMS = """
import errno, io, os, sys, types
import click.core
from borecode.cli import main, process
for name in ("stdout", "stderr"):
    setattr(sys, name, io.TextIOWrapper(getattr(sys, name).buffer, "cp1252", newline="\\r\\n"))
"""
CLOSED_PIPE = """
class Closed(io.RawIOBase):
    def writable(self): return True
    def write(self, data):
        if os.path.samestat(os.fstat(1), os.stat(os.devnull)): return len(data)
        raise OSError(errno.EINVAL, "Invalid argument")
sys.stdout = io.TextIOWrapper(io.BufferedWriter(Closed()))
process._ON_WINDOWS = True
"""
CLICK_ON_WINDOWS = "click.core.os = types.SimpleNamespace(**vars(os) | {'name': 'nt'})"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def on_windows(*arguments, before="", stdin=b""):
    command = [sys.executable, "-c", f"{STREAMS}{before}\nmain()", *arguments]
    return subprocess.run(command, input=stdin, capture_output=True)


def test_arguments_are_not_expanded(run):
    run("db", "init")
    Path("out1.csv").write_text("mine")
    on_windows("batch", "-", "-o", "out[1].csv", before=CLICK_ON_WINDOWS, stdin=b"6205\n")
    assert Path("out1.csv").read_text() == "mine"
    assert "6205" in Path("out[1].csv").read_text(encoding="utf-8")


def test_a_closed_pipe_ends_quietly():
    result = on_windows("decode", "6205", before=CLOSED_PIPE)
    assert (result.returncode, result.stderr) == (1, b"")


def test_piped_messages_are_utf_8():
    assert "Größe-Склад.csv".encode() in on_windows("batch", "Größe-Склад.csv").stderr


def test_a_line_break_in_a_cell_stays_as_it_is():
    result = on_windows("decode", "--format", "csv", "6205\r\nx")
    assert b'"6205\r\nx"' in result.stdout


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-8"])
def test_codes_as_powershell_saves_them(run, encoding):
    codes = "EX 50 7CE1\r\nEX 45 7CE1\r\n"
    result = run("convert", "-", stdin=f"\N{BYTE ORDER MARK}{codes}".encode(encoding))
    assert result.exit_code == 0
    assert all(code in result.stdout for code in ("7010 CD/P4A", "7009 CD/P4A"))


def test_a_drive_that_numbers_no_file(run, monkeypatch):
    def unnumbered(path, **options):
        mode, _, *rest = os.stat(path, **options)  # noqa: PTH116
        return os.stat_result((mode, 0, *rest))

    run("db", "init")
    for name in ("list.csv", "out.csv"):
        Path(name).write_text("6205\n")
    monkeypatch.setattr(Path, "stat", unnumbered)
    assert run("batch", "list.csv", "-o", "out.csv").exit_code == 0
    assert (
        "would replace the input" in run("batch", "list.csv", "-o", Path.cwd() / "list.csv").stderr
    )
