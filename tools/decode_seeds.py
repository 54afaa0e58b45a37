"""Write into each seeds/*/bearing.csv the columns that follow from its codes.

    python tools/decode_seeds.py

Run it after a change to a grammar, a list of codes or the attributes. It needs only the repository.
"""

import csv
from pathlib import Path

from borecode.database.schema.bearings import Bearing
from borecode.parts.decoding import decoded_columns, read_row
from borecode.resources import SEEDS, read_seed
from extract.common import Row, as_text


def write_table(path: Path, rows: list[Row]) -> None:
    columns = list(dict.fromkeys(column for row in rows for column in row))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows([as_text(row.get(column)) for column in columns] for row in rows)


def decoded(line: dict[str, str]) -> Row:
    given = {name: text for name, text in line.items() if text}
    row = Bearing.model_validate(given | {"source": ""})
    return line | decoded_columns(row, read_row(row, is_imported=False))


def printed_columns(lines: list[dict[str, str]]) -> list[dict[str, str]]:
    """The lines of a seed without the columns that this tool adds."""
    names = list(Bearing.model_fields)
    added = names[names.index("printed_designation") :]
    return [{name: line[name] for name in line if name not in added} for line in lines]


def decode_file(path: Path) -> None:
    if path.exists():
        write_table(path, [decoded(line) for line in read_seed(path)])


if __name__ == "__main__":
    for seed in sorted(SEEDS.glob("*/bearing.csv")):
        decode_file(seed)
