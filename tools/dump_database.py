"""Save this release's database, with a user's rows in it, for later releases to open in tests.

    python tools/dump_database.py

Run it once a release's schema is final. A released dump is never written again.
"""

import gzip
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from borecode.database.schema import REVISION

RELEASES = Path(__file__).parent.parent / "tests" / "catalogue" / "releases"
# Made-up figures, by maker. tests/database/test_releases.py expects them back.
HEADER = "Designation,d[mm],D[mm],B[mm],C[kN],Co[kN]\n"
USER_ROWS = {"SKF": "7210 CD/P4A,50,90,20,44.9,34\n", "Acme": "6205,25,52,15,14.1,7.9\n"}


def dump() -> str:
    with tempfile.TemporaryDirectory() as folder:
        database, table = Path(folder, "catalogue.sqlite"), Path(folder, "dealer.csv")
        for maker, rows in USER_ROWS.items():
            table.write_text(HEADER + rows, encoding="utf-8")
            command = [sys.executable, "-m", "borecode", "--db", database, "db", "import", table]
            options = ["--maker", maker, "--source", f"{maker} dealer"]
            subprocess.run([*command, *options], check=True, stdout=subprocess.DEVNULL)
        with closing(sqlite3.connect(database)) as connection:
            return "".join(f"{statement}\n" for statement in connection.iterdump())


if __name__ == "__main__":
    RELEASES.mkdir(exist_ok=True)
    path = RELEASES / f"{REVISION}.sql.gz"
    path.write_bytes(gzip.compress(dump().encode(), mtime=0))
    print(path)
