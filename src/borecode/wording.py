"""How an answer is put into words, the same on a terminal and on a page."""

from typing import TYPE_CHECKING, NamedTuple

from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS

if TYPE_CHECKING:
    from borecode.answers import Lookup
    from borecode.catalogue.searching import Match

_KINDS = {"angular_contact": "angular contact ball bearing"}
_UNITS = {
    "_n_per_um": "N/µm",
    "_kn": "kN",
    "_rpm": "rpm",
    "_mm": "mm",
    "_kg": "kg",
    "_deg": "°",
    "_n": "N",
}
_LABELS = {
    "dynamic_load_kn": "dynamic rating",
    "static_load_kn": "static rating",
    "fatigue_load_kn": "fatigue limit",
    "speed_grease_rpm": "speed, grease",
    "speed_oil_rpm": "speed, oil",
    "speed_reference_rpm": "reference speed",
    "speed_limiting_rpm": "limiting speed",
    "preload_n": "preload",
    "axial_stiffness_n_per_um": "axial stiffness",
    "radial_stiffness_n_per_um": "radial stiffness",
    "mass_kg": "mass",
    "load_centre_mm": "load centre",
    "shaft_abutment_min_mm": "shaft abutment, min",
    "housing_abutment_max_mm": "housing abutment, max",
    "fillet_max_mm": "fillet, max",
}
MATCH_HEADINGS = ("maker", "designation", "d x D x B mm", "C kN", "C0 kN", "grease rpm", "oil rpm")


class FigureRow(NamedTuple):
    label: str
    one: str
    set: str
    unit: str


def number(value: float | None) -> str:
    """
    >>> number(1440.0), number(0.032), number(None)
    ('1,440', '0.032', '')
    """
    return "" if value is None else f"{value:,.10g}"


def unit_of(name: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")


def headline(spec: Spec) -> str:
    """What a part is, in a line."""
    kind = " ".join(filter(None, (spec.maker, _KINDS.get(spec.kind, spec.kind.replace("_", " ")))))
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    if arrangement is None:
        return kind
    if arrangement.bearing_count == 1:
        return f"{kind}, universal"
    matching = "universal" if arrangement.universal else "matched"
    return f"{kind}s, {matching} set of {arrangement.bearing_count}"


def figure_rows(answer: "Lookup") -> list[FigureRow]:
    """The main figures that are known, for one piece and for the set."""
    one = vars(answer.figures) if answer.figures else {}
    whole = vars(answer.set) if answer.set else {}
    rows = [FigureRow("d x D x B", _size(one), _size(one | whole) if whole else "", "mm")]
    rows += [
        FigureRow(label, number(one.get(name)), number(whole.get(name)), unit_of(name))
        for name, label in _LABELS.items()
    ]
    return [row for row in rows if row.one or row.set]


def _size(figures: dict[str, float | None]) -> str:
    sizes = [figures.get(name) for name in ("bore_mm", "outside_diameter_mm", "width_mm")]
    return " x ".join(number(size) or "?" for size in sizes) if any(sizes) else ""


def match_cells(match: "Match") -> list[str]:
    """A search result under `MATCH_HEADINGS`."""
    figures = (
        match.dynamic_load_kn,
        match.static_load_kn,
        match.speed_grease_rpm,
        match.speed_oil_rpm,
    )
    return [match.maker, match.designation, _size(vars(match)), *map(number, figures)]
