"""Read a list of labelled codes, and count how many come out as labelled.

    python tools/score_codes.py LIST.tsv [--maker NSK ...] [--without GOST ...] [--show 20]

The list has the columns code, maker, family, bore_mm, contact_angle_deg, hybrid, seals,
bearing_count, arrangement, preload, precision_class and clearance. An empty label is not compared.
Each code is read behind its maker's name and bare. The exit status is 1 if under 95 % of the named
codes read as labelled, any gets a wrong bore, or over 2 % of the bare ones go to another maker.
"""

import csv
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import click

from borecode.designation import read
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.makers import maker_named
from borecode.designation.spec import Spec
from borecode.errors import DesignationError

KIND_OF_FAMILY = {
    "spindle": "angular_contact",
    "double_row_angular_contact": "angular_contact",
    "spindle_thrust": "precision_thrust",
    "screw_support": "precision_thrust",
}
LEAST_AS_LABELLED, MOST_OTHER_MAKERS = 0.95, 0.02


def labels_of(spec: Spec) -> dict[str, object]:
    """A spec in the words of the list."""
    preloads = (each.meaning or "" for each in spec.segments)
    words = next((each.partition(" preload")[0] for each in preloads if " preload" in each), None)
    return {
        "family": spec.kind,
        "bore_mm": spec.bore_mm,
        "contact_angle_deg": spec.contact_angle_deg,
        "hybrid": "yes" if spec.hybrid else "no",
        # A sealed spindle bearing has gap seals.
        "seals": spec.seals or ("two_non_contact" if spec.sealed else None),
        "bearing_count": spec.bearing_count,
        "arrangement": spec.arrangement and (ARRANGEMENTS[spec.arrangement].layout or "universal"),
        "preload": words and words.rpartition(", ")[2],
        "precision_class": spec.precision_class,
        "clearance": spec.clearance,
    }


def differences(spec: Spec, row: Mapping[str, str]) -> dict[str, str]:
    """By column: what was read in place of the label."""
    wanted = {**row, "family": KIND_OF_FAMILY.get(row["family"], row["family"])}
    found = {}
    for column, value in labels_of(spec).items():
        text = f"{value:g}" if isinstance(value, float) else str(value)
        # A maker's own clearance, such as CM, is an option.
        is_option = column == "clearance" and wanted[column] in spec.options
        if wanted[column] not in ("", text) and not is_option:
            found[column] = f"{column} {text}, not {wanted[column]}"
    return found


def faults(text: str, row: Mapping[str, str]) -> dict[str, str]:
    """The counts that a code spoils, each with the reason."""
    try:
        spec = read(text)
    except DesignationError:
        return {"not as labelled": "not read"}
    found = {}
    if differing := differences(spec, row):
        found["not as labelled"] = "; ".join(differing.values())
    if spec.bore_mm and "bore_mm" in differing:
        found["wrong bore"] = differing["bore_mm"]
    if spec.maker and maker_named(spec.maker).family != maker_named(row["maker"]).family:
        found["other maker"] = spec.maker
    if spec.unrecognised:
        found["partly unread"] = " ".join(spec.unrecognised)
    return found


@click.command(help=__doc__)
@click.argument("path", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--maker", "makers", multiple=True, help="Only this maker's codes.")
@click.option("--without", multiple=True, help="Leave out this maker's codes.")
@click.option("--show", default=20, help="Faulty codes to list for each way of reading.")
def main(path: Path, makers: tuple[str, ...], without: tuple[str, ...], show: int) -> None:
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    rows = [row for row in rows if row["maker"] in (makers or {row["maker"]} - set(without))]
    failed = False
    for way in ("named", "bare"):
        texts = [f"{row['maker']} {row['code']}" if way == "named" else row["code"] for row in rows]
        results = [(text, faults(text, row)) for text, row in zip(texts, rows, strict=True)]
        counts = Counter(name for _, found in results for name in found)
        right = len(rows) - counts["not as labelled"]
        others = (
            f"{name} {counts[name]}" for name in ("wrong bore", "other maker", "partly unread")
        )
        click.echo(f"{way}: codes {len(rows)}, as labelled {right}, {', '.join(others)}")
        for text, found in [each for each in results if each[1]][:show]:
            click.echo(f"  {text}: {' | '.join(f'{name}: {why}' for name, why in found.items())}")
        failed |= way == "named" and right < LEAST_AS_LABELLED * len(rows)
        failed |= bool(counts["wrong bore"]) or counts["other maker"] > MOST_OTHER_MAKERS * len(
            rows
        )
    raise SystemExit(failed)


if __name__ == "__main__":
    main()
