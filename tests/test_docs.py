"""Runs every example in the README and in docs/.

A `console` block holds commands behind `$`, each followed by what it prints. A `pycon` block is
a doctest. In both, `...` stands for any text. A block whose first line is `# file: NAME` is saved
under that name for the examples behind it. The README's commands run in a real shell, and so does
any that needs one.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
# A shell would only split it into words.
PLAIN_COMMAND = re.compile(r'borecode (?:[\w ./,-]|"[^"$`\\]*")*')
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def in_a_shell(command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        command,
        shell=True,
        env=os.environ | {"PATH": path, "PYTHONUNBUFFERED": "1"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ).stdout


def run_console(text, page, run):
    for command, expected in COMMAND.findall(text):
        line = command.replace("\\\n", "")
        if page.name != "README.md" and PLAIN_COMMAND.fullmatch(line):
            printed = run(*shlex.split(line)[1:]).output
        else:
            printed = in_a_shell(command)
        assert doctest.OutputChecker().check_output(expected, printed, FLAGS), (
            f"$ {command}\n{printed}"
        )


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search("```(console|pycon)", page.read_text(encoding="utf-8"))],
    ids=lambda page: page.name,
)
def test_examples(page, run, sqlite_copy, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BORECODE_DB", sqlite_copy)
    names = {}
    for language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if text.startswith("# file: "):
            name, content = text.removeprefix("# file: ").split("\n", 1)
            Path(name).write_text(content, encoding="utf-8")
        elif language == "console":
            run_console(text, page, run)
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
            assert (
                doctest.DocTestRunner(optionflags=FLAGS).run(example, clear_globs=False).failed == 0
            )
            names = example.globs


README_JOBS = re.findall(r"\| `borecode (?!serve)(.*)` \|", PAGES[0].read_text(encoding="utf-8"))


@pytest.mark.parametrize("job", README_JOBS)
def test_the_readmes_jobs(run, tmp_path, monkeypatch, job):
    monkeypatch.chdir(tmp_path)
    Path("stock.csv").write_text("EX 50 7CE1\n")
    result = run(*shlex.split(job))
    assert (result.exit_code, bool(result.output)) == (0, True)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"
