"""What the headings of a table of bearings mean: `d[mm]`, `D [mm]`, `Co (N)`, `bore_mm`."""

import re
import unicodedata
from dataclasses import dataclass

from borecode.database.figures import BearingFigures
from borecode.resources import SEEDS, read_seed

# For each ending of a figure's name, the units that it may be given in, and their factors.
_UNITS: dict[str, dict[str, float]] = {
    "mm": {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "inch": 25.4},
    "kn": {"kn": 1, "n": 1e-3, "dan": 1e-2, "kgf": 9.80665e-3, "lbf": 4.448222e-3},
    "rpm": dict.fromkeys(["rpm", "r/min", "1/min", "min-1", "tr/min", "giri/min", "u/min"], 1),
    "kg": {"kg": 1, "g": 1e-3, "lb": 0.45359237},
}
# A length is checked against the code, and speeds have one unit. A load or a mass must name its.
_UNITS_THAT_GO_UNSAID = ("mm", "rpm")
_ANY_UNIT = "|".join(re.escape(unit) for units in _UNITS.values() for unit in units)
_HEADING = re.compile(
    rf"(?P<name>.*?)(?:\s*[\[(](?P<bracketed>[^\[\]()]*)[\])]|[\s_,/]+(?P<bare>{_ANY_UNIT}))?",
    re.IGNORECASE | re.DOTALL,
)
_FIELDS = {
    name: row["field"]
    for row in read_seed(SEEDS / "codes" / "headings.csv")
    for name in row["headings"].split(";")
} | {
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


def is_unit(cell: str) -> bool:
    return bool(re.fullmatch(_ANY_UNIT, _plain(cell).strip("[]() "), re.IGNORECASE))


def meaning_of(heading: str) -> Meaning | None:
    """
    >>> meaning_of("Co [N]")
    Meaning(field='static_load_kn', factor=0.001, names_unit=True)
    """
    parts = _HEADING.fullmatch(_plain(heading)[:200])
    assert parts is not None
    name, unit = parts["name"], (parts["bracketed"] or parts["bare"] or "").strip().lower()
    # A heading may give the words and the symbol: Dynamic load rating C.
    figure = _field(name) or _field(name.rpartition(" ")[0]) or _field(heading)
    if figure is None:
        return None
    own_unit = figure.rpartition("_")[2]
    if own_unit not in _UNITS:
        return Meaning(figure)
    factor = _UNITS[own_unit].get(unit)
    return Meaning(
        figure, 1 if not unit and own_unit in _UNITS_THAT_GO_UNSAID else factor, bool(unit)
    )


def _field(name: str) -> str | None:
    words = " ".join(re.sub(r"[-_.,:]", " ", name).split())
    # Case tells d from D, and d1 from D1.
    return _FIELDS.get(words) or (
        _FIELDS.get(words.lower()) if words[:2] not in ("D", "D1", "Da") else None
    )


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()
