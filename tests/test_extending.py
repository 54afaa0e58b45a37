"""Follows docs/extending.md on a copy of the project."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
STEP = re.compile(
    r'^# (?:append|insert behind "(.*?)"): (\S+)\n(.*?)^```', re.MULTILINE | re.DOTALL
)


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """Runs a command of the copy, and gives its JSON lines."""
    root = tmp_path_factory.mktemp("project")
    for folder in ("grammar", "migrations", "seeds", "src"):
        shutil.copytree(ROOT / folder, root / folder)
    page = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
    for anchor, name, text in STEP.findall(page):
        (path := root / name).parent.mkdir(exist_ok=True)
        before = path.read_text(encoding="utf-8") if path.exists() else ""
        after = before.replace(f"{anchor}\n", f"{anchor}\n{text}", 1) if anchor else before + text
        path.write_text(after, encoding="utf-8")

    def run(*words, codes=""):
        printed = subprocess.run(
            [sys.executable, "-m", "borecode", "--db", root / "db", *words, "--format", "json"],
            input=codes,
            env=os.environ | {"PYTHONPATH": str(root / "src"), "XDG_CACHE_HOME": str(root)},
            stdout=subprocess.PIPE,
            encoding="utf-8",
            check=True,
        ).stdout
        return [json.loads(line) for line in printed.splitlines()]

    return run


def test_a_new_family_converts_between_its_makers(extended):
    there = extended("convert", "-", "--to", "zenith", codes="ab20s\nAB 20\n")
    back = extended("convert", "-", "--to", "acme", codes="ZL20-RR\nZL20\n")
    assert [(each["designation"], each["grade"]) for each in there + back] == [
        (code, "close") for code in ("ZL20-RR", "ZL20", "AB 20 S", "AB 20")
    ]
    query = "SELECT other_designation, grade FROM cross_references WHERE designation = 'AB 20 S'"
    assert extended("sql", query) == [{"other_designation": "ZL20-RR", "grade": "close"}]


def test_a_new_suffix_and_a_new_maker(extended):
    codes = "6205 xg7\nax7014fq4oo2\n7014 CD/P4ADBC\n"
    greased, acme, skf = extended("lookup", "-", codes=codes)
    assert greased["spec"]["segments"][-1] == {"text": "XG7", "meaning": "an example grease"}
    assert (acme["spec"]["maker"], acme["figures"]["dynamic_load_kn"]) == ("Acme", 50)
    assert acme["set"]["preload_n"] == 780
    # SKF prints 200, 400, 800 and 1,600 N for classes A to D.
    assert "7014 CD/P4ADBC" in [each["designation"] for each in acme["equivalents"]]
    assert "AX7014 F Q4 OO2" in [each["designation"] for each in skf["equivalents"]]
