"""Rebuild the figures in seeds/ from the publications' text.

    python tools/rebuild_seeds.py MATERIAL [SOURCE ...]

MATERIAL is a folder that holds publications/ and reference/. Neither is part of this project.
"""

import argparse
import csv
import importlib
import sys
from pathlib import Path

from extract.common import ExtractionError, Row, as_text, read_table
from extract.methods import life, mounting

SEEDS = Path(__file__).parent.parent / "seeds"


def write_table(path: Path, rows: list[Row]) -> None:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([as_text(row.get(column)) for column in columns] for row in rows)


def rebuild(source: str, material: Path) -> None:
    tables = importlib.import_module(f"extract.{source.replace('-', '_')}").extract(material)
    for method in (life, mounting):
        for name, rows in method.extract(material).get(source, {}).items():
            tables.setdefault(name, []).extend(rows)
    folder = SEEDS / source
    folder.mkdir(exist_ok=True)
    for stale in folder.glob("*.csv"):
        stale.unlink()
    for name, rows in tables.items():
        write_table(folder / f"{name}.csv", rows)
        print(f"{source}/{name}.csv: {len(rows)} rows")


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild seeds/ from the publications' text.")
    parser.add_argument("material", type=Path)
    parser.add_argument("sources", nargs="*", help="names from seeds/source.csv; all by default")
    arguments = parser.parse_args()
    for source in arguments.sources or [row["name"] for row in read_table(SEEDS / "source.csv")]:
        try:
            rebuild(source, arguments.material)
        except (ExtractionError, FileNotFoundError) as error:
            sys.exit(f"{source}: {error}")


if __name__ == "__main__":
    main()
