import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from command_reference import PAGE, commands, reference

EXAMPLES = [
    example
    for _, command in commands()
    for example in re.findall(r"^ +borecode (?!serve)(.*)", command.help, re.MULTILINE)
]


def test_the_command_reference_is_up_to_date():
    assert PAGE.read_text(encoding="utf-8") == reference(), "run tools/command_reference.py"


@pytest.mark.parametrize("group", [(), ("db",), ("calc",)])
def test_no_summary_of_a_command_is_cut_off(run, group):
    assert "..." not in run(*group, "--help").stdout.partition("Commands:")[2]


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_example_in_a_commands_help_works(run, sqlite_copy, tmp_path, monkeypatch, example):
    monkeypatch.chdir(tmp_path)
    Path("cycle.csv").write_text("force_n,travel_mm,speed_mm_s\n3000,900,100\n")
    for name in ("stock.xlsx", "dealer.xlsx"):  # A file's kind is told by its content.
        Path(name).write_text("Designation,C[kN]\n7210 CD/P4A,44.9\n")
    result = run("--db", sqlite_copy, *shlex.split(example))
    assert (result.exit_code, bool(result.output)) == (0, True)


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("borecode equ", "equivalents"),
        ("borecode calc life 6012 --rad", "--radial-kn"),
        ("borecode lookup --format j", "json"),
    ],
)
def test_bash_completes_with_the_documented_line(typed, completed):
    (line,) = re.findall(r"\| bash \| `(.*)` \|", PAGE.read_text(encoding="utf-8"))
    script = f"""{line}
        COMP_WORDS=({typed}); COMP_CWORD={typed.count(" ")}
        _borecode_completion borecode; echo "${{COMPREPLY[@]}}" """
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    printed = subprocess.run(
        ["bash", "-c", script], env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert printed.stdout.split() == [completed]


@pytest.mark.parametrize(
    ("arguments", "unneeded"),
    [
        (["--help"], {"lark", "pydantic", "sqlalchemy"}),
        (["decode", "7014CV"], {"sqlalchemy", "rich"}),
        (["lookup", "7014CV"], {"alembic", "rapidfuzz", "rich", "sqlalchemy.orm"}),
    ],
)
def test_a_command_imports_only_what_it_needs(run, arguments, unneeded):
    run("db", "init")
    command = [sys.executable, "-X", "importtime", "-m", "borecode", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "click" in imported
    assert not imported & unneeded
