"""Units as they stand in a heading, in a row of their own, or behind a number."""

import re
import unicodedata

from borecode.tables.cells import kind_of

_FORCES_N = {"kn": 1e3, "n": 1, "dan": 10, "kgf": 9.80665, "lbf": 4.448222}
_TURNS = "rpm r/min rev/min 1/min /min min-1 min^-1 tr/min giri/min u/min upm об/мин"
# For each unit that a field may have, the units that it may be given in, and their factors.
FACTORS: dict[str, dict[str, float]] = {
    "mm": {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "inch": 25.4, "мм": 1},
    "kn": {unit: newtons / 1e3 for unit, newtons in _FORCES_N.items()} | {"кн": 1},
    "n": _FORCES_N | {"кн": 1e3},
    "rpm": dict.fromkeys(_TURNS.split(), 1),
    "kg": {"kg": 1, "g": 1e-3, "lb": 0.45359237, "кг": 1},
    "mm_s": {"mm/s": 1, "mm_s": 1, "m/s": 1000, "mm/min": 1 / 60, "m/min": 1000 / 60},
    "share": {"%": 1, "s": 1, "sec": 1, "min": 60, "h": 3600, "hours": 3600},
}
_ANY = "|".join(re.escape(unit) for units in FACTORS.values() for unit in units)
_HEADING = re.compile(
    rf"(?P<name>.*?)(?:\s*[\[(](?P<bracketed>[^\[\]()]*)[\])]"
    # The min of `da min` and the h of `Height h` are no units.
    rf"|(?:\s+in\s+|[\s_,/]+|(?=%))(?!(?:min|h|s)$)(?P<bare>{_ANY}))?",
    re.IGNORECASE | re.DOTALL,
)
_AMOUNT = re.compile(rf"([-+.,'’ 0-9]*[0-9]) ?({_ANY})", re.IGNORECASE)
_LONGEST = 200


def normalised(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:_LONGEST]).replace("−", "-").strip()


def unit_in(cell: str) -> str:
    """The unit that a cell consists of, or an empty string if it is no unit."""
    unit = normalised(cell).strip("[]() ").lower()
    return unit if any(unit in units for units in FACTORS.values()) else ""


def split_heading(heading: str) -> tuple[str, str]:
    """Split a heading into its name and unit. Anything in brackets at its end is a unit.

    >>> [split_heading(each) for each in ("Fr [kN]", "Load in N", "speed_mm_s", "da min")]
    [('Fr', 'kn'), ('Load', 'n'), ('speed', 'mm_s'), ('da min', '')]
    """
    parts = _HEADING.fullmatch(normalised(heading))
    assert parts is not None
    return parts["name"], (parts["bracketed"] or parts["bare"] or "").strip().lower()


def split_amount(cell: str) -> tuple[str, str]:
    """Split a cell into its number and unit. A cell without a unit comes back whole.

    >>> [split_amount(each) for each in ("44,9 kN", "50%", "lots")]
    [('44,9', 'kn'), ('50', '%'), ('lots', '')]
    """
    parts = _AMOUNT.fullmatch(normalised(cell)) if kind_of(cell) == "text" else None
    return (parts[1], parts[2].lower()) if parts else (cell, "")
