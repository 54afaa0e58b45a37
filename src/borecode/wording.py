"""How an answer is put into words, the same on a terminal and on a page."""

from typing import TYPE_CHECKING, NamedTuple

from borecode.database.figures import BOUNDARY, RATINGS
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.engineering.kinds import KINDS
from borecode.engineering.labels import MAIN_FIGURES, label_of, unit_of

if TYPE_CHECKING:
    from borecode.answers import Lookup
    from borecode.engineering.calculation import Check
    from borecode.parts.precision.tolerances import Tolerances
    from borecode.parts.searching import Match
    from borecode.parts.size_groups import SizeGroup

MATCH_HEADINGS = ("maker", "designation", "d x D x B mm", "C kN", "C0 kN", "rpm", "oil rpm")
GROUP_HEADINGS = ("bearing", "kind", "d x D x B mm", "C kN", "makers")


class FigureRow(NamedTuple):
    label: str
    one: str
    set: str
    unit: str


def number(value: float | None) -> str:
    """Format a catalogue's figure in full, with thousands separators.

    >>> number(1440.0), number(0.032), number(None)
    ('1,440', '0.032', '')
    """
    return "" if value is None else f"{value:,.10g}"


def rounded(value: object) -> str:
    """Format a computed number to four digits, or as a whole number from 1,000 up.

    >>> rounded(54.6163), rounded(202825.3), rounded(True), rounded(None)
    ('54.62', '202,825', 'yes', '')
    """
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:,.0f}" if 1000 <= abs(value) < 1e10 else f"{value:.4g}"
    return str(value or "")


def limit_of(check: "Check") -> str:
    """Format a check's limit, or return ? for an open check that knows nothing of it."""
    return "?" if check.passed is None and not check.limit else rounded(check.limit)


def headline(spec: Spec) -> str:
    """Say in one line what a part is: its maker, its kind and its arrangement."""
    kind = " ".join(filter(None, (spec.maker, KINDS[spec.kind].description)))
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    if arrangement is None:
        return kind
    if arrangement.bearing_count == 1:
        return f"{kind}, universal"
    matching = "universal" if arrangement.universal else "matched"
    return f"{kind}s, {matching} set of {arrangement.bearing_count}"


def set_heading(spec: Spec) -> str:
    return "as ordered" if spec.bearing_count == 1 else "the set"


def figure_rows(answer: "Lookup") -> list[FigureRow]:
    """Return a row for each main figure that is known, for one piece and for the set."""
    one = answer.figures.model_dump() if answer.figures else {}
    whole = answer.set.model_dump() if answer.set else {}
    if "breaking_load_kn" in one:
        one["static_load_kn"] = None
    is_axial = answer.figures and answer.figures.load_direction == "axial"
    rows = [FigureRow("d x D x B", _size(one), _size(one | whole) if whole else "", "mm")]
    for name in MAIN_FIGURES:
        label = label_of(name) + (", axial" if is_axial and name in RATINGS else "")
        rows.append(FigureRow(label, number(one.get(name)), number(whole.get(name)), unit_of(name)))
    return [row for row in rows if row.one or row.set]


def _size(figures: dict[str, float | None]) -> str:
    sizes = [figures.get(name) for name in BOUNDARY]
    return " x ".join(number(size) or "?" for size in sizes) if any(sizes) else ""


def match_cells(match: "Match") -> list[str]:
    """Return a search result's cells, in the order of `MATCH_HEADINGS`."""
    speed_rpm = match.speed_grease_rpm or match.speed_limiting_rpm
    figures = match.dynamic_load_kn, match.static_load_kn, speed_rpm, match.speed_oil_rpm
    return [match.maker or "any", match.designation, _size(dict(match)), *map(number, figures)]


def group_cells(group: "SizeGroup") -> list[str]:
    """Return a group's cells under `GROUP_HEADINGS`, with the range of its variants' ratings."""
    first = group.matches[0]
    ratings_kn = sorted({each.dynamic_load_kn for each in group.matches if each.dynamic_load_kn})
    return [
        group.designation or "super-precision",
        first.kind,
        _size(dict(first)),
        " to ".join(map(number, ratings_kn[:1] + ratings_kn[1:][-1:])),
        " ".join(group.codes_by_maker),
    ]


def tolerance_rows(of: "Tolerances") -> list[tuple[str, str]]:
    """Return each tolerance's label and its values in micrometres."""
    deviations = {
        "bore": (of.bore_upper_um, of.bore_lower_um),
        "outside diameter": (of.outside_diameter_upper_um, of.outside_diameter_lower_um),
        "width": (of.width_upper_um, of.width_lower_um),
    }
    runout = "{:g} radial, {:g} axial".format
    return [
        *((name, f"{up:g} / {low:g}") for name, (up, low) in deviations.items() if low is not None),
        ("run-out, inner ring", runout(of.inner_radial_runout_um, of.inner_axial_runout_um)),
        ("run-out, outer ring", runout(of.outer_radial_runout_um, of.outer_axial_runout_um)),
    ]
