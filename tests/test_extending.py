"""Follows docs/extending.md on a copy of the project."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_a_new_suffix_and_a_new_system(tmp_path):
    for folder in ("grammar", "migrations", "seeds", "src"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    page = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"^# append: (\S+)\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        with (tmp_path / path).open("a", encoding="utf-8") as file:
            file.write(text)
    printed = subprocess.run(
        [sys.executable, "-m", "borecode", "--db", ":memory:", "lookup", "-", "--format", "json"],
        input="6205 xg7\n7907\n",
        env=os.environ | {"PYTHONPATH": str(tmp_path / "src"), "XDG_CACHE_HOME": str(tmp_path)},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    greased, nsk = map(json.loads, printed.splitlines())
    assert greased["spec"]["segments"][-1] == {"text": "XG7", "meaning": "an example grease"}
    assert (nsk["spec"]["maker"], nsk["figures"]["outside_diameter_mm"]) == ("NSK", 55)
