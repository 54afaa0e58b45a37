"""Look up the designations of makers' tables, and count how many get the printed size and maker.

    python tools/count_readings.py MATERIAL [--sample 500] [--show 20]

Each code is looked up bare and, where the table tells its maker, behind that maker's name.
The exit status is 1 if any code gets a wrong size, or over 3 % of a table get another maker.
"""

import csv
import random
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

import click

from borecode.database.store import Store
from borecode.designation import read
from borecode.designation.makers import maker_named
from borecode.errors import DesignationError
from borecode.parts.joining import find_part

# Each with the maker of the rows that name none.
TABLES = {
    "ratings/skf-everyday.csv": "SKF",
    "ratings/other-everyday.csv": "",
    "ratings/spindle.csv": "",
    "sizes/trade-sizes.csv": "",
}
COUNTS = ("size right", "size withheld", "size wrong", "other maker", "own ratings")
SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")
# Tables round inch sizes differently.
TOLERANCE_MM = 0.051
MOST_OTHER_MAKERS = 0.03


def verdicts(store: Store, text: str, maker: str, row: Mapping[str, str]) -> Iterator[str]:
    """The counts to which a code adds. A wrong bore is a wrong size, even where it is alone."""
    try:
        part = find_part(store, read(text))
    except DesignationError:
        yield "size withheld"
        return
    figures = dict(part.figures)
    given = {name: figures.get(name) for name in SIZES}
    given["bore_mm"] = given["bore_mm"] or part.spec.bore_mm
    if any(
        size and row[name] and abs(size - float(row[name])) > TOLERANCE_MM
        for name, size in given.items()
    ):
        yield "size wrong"
    else:
        yield "size right" if all(given.values()) else "size withheld"
    family = maker_named(maker).family
    if maker and part.spec.maker and maker_named(part.spec.maker).family != family:
        yield "other maker"
    if part.status == "catalogued" and part.row and maker_named(part.row.maker).family == family:
        yield "own ratings"


@click.command(help=__doc__)
@click.argument("material", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--sample", type=click.IntRange(1), help="Rows to draw from each table.")
@click.option("--show", default=10, help="Faulty codes to list for each count.")
def main(material: Path, sample: int | None, show: int) -> None:
    store, failed = Store(), False
    for table, usual_maker in TABLES.items():
        with (material / "reference" / table).open(encoding="utf-8", newline="") as file:
            rows = list(csv.DictReader(file))
        if sample and sample < len(rows):
            rows = random.Random(0).sample(rows, sample)
        for named in (False, True):
            counts: Counter[str] = Counter()
            faulty: dict[str, list[str]] = {"size wrong": [], "other maker": []}
            for row in rows:
                maker = row.get("maker", usual_maker)
                if named and not maker:
                    continue
                # The table of sizes lists a shielded miniature under the open one's number.
                is_bare = row.get("closure") == "capped" and "RS" not in row["designation"]
                shields = "ZZ" if is_bare else ""
                text = f"{maker if named else ''} {row['designation']}{shields}".strip()
                counts["codes"] += 1
                for verdict in verdicts(store, text, maker, row):
                    counts[verdict] += 1
                    faulty.get(verdict, []).append(text)
            if not counts:
                continue
            told = ", ".join(f"{name} {counts[name]}" for name in ("codes", *COUNTS))
            click.echo(f"{table}, {'named' if named else 'bare'}: {told}")
            for verdict, texts in faulty.items():
                if texts and show:
                    click.echo(f"  {verdict}: {'; '.join(texts[:show])}")
            too_many = counts["other maker"] > MOST_OTHER_MAKERS * counts["codes"]
            failed |= too_many or bool(counts["size wrong"])
    store.close()
    raise SystemExit(failed)


if __name__ == "__main__":
    main()
