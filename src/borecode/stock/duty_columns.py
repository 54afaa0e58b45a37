"""Which column of a duty file holds what: `radial_kn`, `Fr [kN]`, `Radial load (N)`."""

import re
from collections.abc import Collection
from typing import NamedTuple

from borecode.errors import InputError
from borecode.resources import SEEDS, read_seed
from borecode.tables.headers import Heading
from borecode.tables.units import FACTORS, normalised, split_heading

WORDS = {
    row["meaning"]: set(row["headings"].split(";"))
    for row in read_seed(SEEDS / "codes" / "duty_headings.csv")
}
_TIMED = re.compile(r"(.+?)(?: in)? (s|min|h)")


class Column(NamedTuple):
    field: str
    # Empty where the heading names none.
    unit: str


def words_of(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", normalised(text).lower()))


def _field_name(heading: str) -> str:
    return words_of(heading).replace(" ", "_")


def own_unit(field: str) -> str:
    return max((unit for unit in FACTORS if f"_{field}".endswith(f"_{unit}")), key=len)


def column_of(heading: str, fields: Collection[str]) -> Column | None:
    """The field and the unit that a heading names, or None if it names none of `fields`.

    >>> column_of("Radial load Fr [N]", ["radial_kn", "rpm"])
    Column(field='radial_kn', unit='n')
    """
    if (field := _field_name(heading)) in fields:
        return Column(field, own_unit(field) if "_" in field else "")
    name, unit = split_heading(heading)
    words = words_of(name)
    if not unit and (timed := _TIMED.fullmatch(words)) and timed[1] in WORDS["share"]:
        words, unit = timed[1], timed[2]
    for field in fields:
        if words in WORDS[field] or WORDS[field].issuperset(words.rsplit(" ", 1)):
            return Column(field, unit)
    return None


def map_columns(headings: list[Heading], fields: Collection[str]) -> dict[int, Column]:
    """The known columns by index. Raises `InputError` if two mean the same or a unit is wrong."""
    columns: dict[int, Column] = {}
    spelt_out = {_field_name(each.text) for each in headings}
    for index, heading in enumerate(headings):
        column = heading.meaning(lambda text: column_of(text, fields))
        if column is None:
            continue
        # Beside rpm, a column Speed is another column.
        if column.field in spelt_out and column.field != _field_name(heading.text):
            continue
        if any(column.field == other.field for other in columns.values()):
            raise InputError(f"there are two columns {column.field}: rename or delete one")
        units = FACTORS[own_unit(column.field)]
        if column.unit and column.unit not in units:
            raise InputError(f"column {heading.text} needs one unit of {', '.join(units)}")
        # Only a load shares its unit with a neighbour: a speed or a share is no load.
        shares_unit = not column.unit and heading.run_unit in units.keys() & FACTORS["n"]
        columns[index] = Column(column.field, heading.run_unit) if shares_unit else column
    return columns
