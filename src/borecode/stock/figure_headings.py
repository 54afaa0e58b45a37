"""What the headings of a table of bearings mean: `d[mm]`, `D [mm]`, `Co (N)`, `bore_mm`."""

import re
from dataclasses import dataclass

from borecode.database.figures import BearingFigures
from borecode.resources import SEEDS, read_seed
from borecode.tables.headers import Heading
from borecode.tables.units import FACTORS, split_heading

_UNITS = {unit: FACTORS[unit] for unit in ("mm", "kn", "rpm", "kg")}
# A length is checked against the code, and speeds have one unit. A load or a mass must name its.
_IMPLIED_UNITS = ("mm", "rpm")
_ROWS = read_seed(SEEDS / "codes" / "headings.csv")
_LONGEST_SYMBOL = 4
_FIELDS = {name: row["field"] for row in _ROWS for name in row["headings"].split(";")} | {
    name.rpartition("_")[0].replace("_", " "): name
    for name in BearingFigures.model_fields
    if name.rpartition("_")[2] in _UNITS
}


@dataclass(frozen=True)
class Meaning:
    field: str
    # From the table's unit to the field's; None where the heading does not tell.
    factor: float | None = 1
    names_unit: bool = False


def meaning_under(heading: Heading) -> Meaning | None:
    """What a column means. Without a unit, it borrows that of its run of columns if it fits."""
    borrowed = heading.meaning(meaning_of, borrowing=True)
    return borrowed if borrowed and borrowed.factor else heading.meaning(meaning_of)


def meaning_of(heading: str) -> Meaning | None:
    """The field that a heading names, with the factor of its unit. None if it is not known.

    >>> meaning_of("Co [N]")
    Meaning(field='static_load_kn', factor=0.001, names_unit=True)
    """
    name, unit = split_heading(heading)
    # A heading may give the words and the symbol: Dynamic load rating C.
    words, _, symbol = " ".join(name.split()).rpartition(" ")
    figure = _field(name) or _field(words) or _field(heading) or _rating_by(symbol, unit)
    if figure is None:
        return None
    own_unit = figure.rpartition("_")[2]
    if own_unit not in _UNITS or (not unit and own_unit in _IMPLIED_UNITS):
        return Meaning(figure)
    return Meaning(figure, factor_of(unit, figure), names_unit=bool(unit))


def factor_of(unit: str, field: str) -> float | None:
    return _UNITS.get(field.rpartition("_")[2], {}).get(unit)


def _rating_by(symbol: str, unit: str) -> str | None:
    """The load rating that a symbol such as C0 names, if the heading has a unit of force."""
    field = _field(symbol) if len(symbol) <= _LONGEST_SYMBOL else None
    return field if field and field.endswith("_kn") and unit in _UNITS["kn"] else None


def _field(name: str) -> str | None:
    words = " ".join(re.sub(r"[-_.,:]", " ", name).split())
    # Case tells d from D, and d1 from D1.
    return _FIELDS.get(words) or (
        _FIELDS.get(words.lower()) if words[:2] not in ("D", "D1", "Da") else None
    )
