"""The label and the unit of a quantity, from its field name, such as `static_load_kn`."""

from borecode.resources import SEEDS, read_seed

_ROWS = read_seed(SEEDS / "codes" / "labels.csv")
_LABELS = {row["name"]: row["label"] for row in _ROWS}
_UNITS = {row["ending"]: row["unit"] for row in read_seed(SEEDS / "codes" / "unit_endings.csv")}
# The figures that a lookup shows, in this order.
MAIN_FIGURES = tuple(row["name"] for row in _ROWS if row["main"])


def label_of(name: str) -> str:
    """Return the label that labels.csv gives a name, or else the name without its unit.

    >>> label_of("l10_mrev"), label_of("static_load_kn"), label_of("rpm")
    ('L10', 'static rating', 'rpm')
    """
    words = name.removesuffix(_unit_ending(name)).replace("_", " ")
    return _LABELS.get(name) or words.replace("l10", "L10")


def unit_of(name: str) -> str:
    return _UNITS.get(_unit_ending(name), "")


def _unit_ending(name: str) -> str:
    return max(filter(name.endswith, _UNITS), key=len, default="")
