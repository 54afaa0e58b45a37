"""Follows docs/extending.md on a copy of the project."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_a_new_suffix_and_a_new_maker(tmp_path):
    for folder in ("grammar", "migrations", "seeds", "src"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    page = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"^# append: (\S+)\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        (tmp_path / path).parent.mkdir(exist_ok=True)
        with (tmp_path / path).open("a", encoding="utf-8") as file:
            file.write(text)
    printed = subprocess.run(
        [sys.executable, "-m", "borecode", "--db", ":memory:", "lookup", "-", "--format", "json"],
        input="6205 xg7\nax7014fq4oo2\n7014 CD/P4ADBC\n",
        env=os.environ | {"PYTHONPATH": str(tmp_path / "src"), "XDG_CACHE_HOME": str(tmp_path)},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    greased, acme, skf = map(json.loads, printed.splitlines())
    assert greased["spec"]["segments"][-1] == {"text": "XG7", "meaning": "an example grease"}
    assert (acme["spec"]["maker"], acme["figures"]["dynamic_load_kn"]) == ("Acme", 50)
    assert acme["set"]["preload_n"] == 780
    # SKF prints 200, 400, 800 and 1,600 N for classes A to D.
    assert "7014 CD/P4ADBC" in [each["designation"] for each in acme["equivalents"]]
    assert "AX7014 F Q4 OO2" in [each["designation"] for each in skf["equivalents"]]
