"""Rebuild the figures in seeds/ from the publications' text.

    python tools/rebuild_seeds.py MATERIAL [SOURCE ...]

MATERIAL is a folder that holds publications/ and reference/. Neither is part of this project.
"""

import argparse
import fnmatch
import importlib.util
import sys
from pathlib import Path

from decode_seeds import decode_file, write_table
from extract import maker_tables
from extract.common import ExtractionError, read_table
from extract.methods import life, mounting

SEEDS = Path(__file__).parent.parent / "seeds"


def rebuild(source: str, material: Path) -> None:
    module = f"extract.{source.replace('-', '_')}"
    if importlib.util.find_spec(module):
        tables = importlib.import_module(module).extract(material)
    else:
        tables = maker_tables.extract(material, source)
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
    decode_file(folder / "bearing.csv")


def _named(pattern: str, names: list[str]) -> list[str]:
    return fnmatch.filter(names, pattern) or sys.exit(f"No source is named {pattern}.")


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild seeds/ from the publications' text.")
    parser.add_argument("material", type=Path)
    parser.add_argument("sources", nargs="*", help="from seeds/source.csv, or like *nsk*")
    arguments = parser.parse_args()
    names = [row["name"] for row in read_table(SEEDS / "source.csv")]
    for source in [each for word in arguments.sources for each in _named(word, names)] or names:
        try:
            rebuild(source, arguments.material)
        except (ExtractionError, FileNotFoundError) as error:
            sys.exit(f"{source}: {error}")


if __name__ == "__main__":
    main()
