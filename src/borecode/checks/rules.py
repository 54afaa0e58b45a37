"""The physical rules. Each names the rows at fault, and passes over those that lack its figures."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from math import inf, isclose, pi
from typing import NamedTuple

from borecode.checks.outliers import Trend
from borecode.database.figures import BOUNDARY, RATINGS, SPEEDS
from borecode.database.store import Row
from borecode.designation import Spec

_STEEL_KG_PER_MM3 = 7.85e-6
# Bearings weigh 0.5 to 0.8 of the ring that they fill; rounding widens that for the smallest.
_LIGHTEST_SHARE_OF_RING = 0.4
_ROUNDING_MM = 0.06

_CODED = ("bore_mm", "nominal_diameter_mm", "lead_mm", "pitch_mm")
_POSITIVE = (*BOUNDARY, *RATINGS, "fatigue_load_kn", *SPEEDS, "mass_kg")
# Within a design, a rating grows as these powers of the section and of the pitch diameter:
# ISO 281 and ISO 76, for balls in proportion to the section that fill the pitch circle.
_GROWTH = {"dynamic_load_kn": (1.2, 0.6), "static_load_kn": (1.0, 1.0)}

# What sets the ratings, besides the bore; and what else tells one variant from another.
_DESIGN = (
    *("maker", "kind", "series", "design", "contact_angle_deg"),
    *("ring_steel", "bearing_count", "unrecognised"),
)
_VARIANT = ("sealed", "cage", "precision", "lubrication", "arrangement", "options")


@dataclass(slots=True)
class Piece:
    """A row, with what its code and its standard size add."""

    number: int
    row: Row
    spec: Spec | None = None
    standard: Row = field(default_factory=dict)
    faulty_fields: set[str] = field(default_factory=set)

    def size(self, name: str) -> float | None:
        value: float | None = self.row.get(name) or self.standard.get(name)
        return value

    def traits(self, *names: str) -> Hashable:
        return self.row.get("source"), *(str(getattr(self.spec, name)) for name in names)


class Fault(NamedTuple):
    piece: Piece
    fields: tuple[str, ...]  # Any of these may be the wrong one.
    figures: str


Rule = Callable[[Sequence[Piece]], Iterator[Fault]]


def possible_figures(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        for name in _POSITIVE:
            if (value := piece.row.get(name)) is not None and not 0 < value < inf:
                yield Fault(piece, (name,), f"{value:g} is not a positive number")
        bore, outside = piece.size("bore_mm"), piece.size("outside_diameter_mm")
        if bore and outside and 0 < outside <= bore:
            figures = f"{outside:g} mm outside, around a bore of {bore:g} mm"
            yield Fault(piece, ("outside_diameter_mm", "bore_mm"), figures)


def size_against_code(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        if piece.spec is None:
            yield Fault(piece, ("designation",), "the code cannot be read")
        for name in _CODED:
            size, coded = piece.row.get(name), getattr(piece.spec, name, None)
            if size and coded and _differ(size, coded):
                yield Fault(piece, (name,), f"{size:g} mm, but the code says {coded:g} mm")


def size_against_standard(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        for name in ("outside_diameter_mm", "width_mm"):
            size, standard = piece.row.get(name), piece.standard.get(name)
            if size and standard and _differ(size, standard):
                yield Fault(piece, (name,), f"{size:g} mm, but the standard is {standard:g} mm")


def mass_against_ring(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        bore, outside, width = map(piece.size, BOUNDARY)
        if (mass := piece.row.get("mass_kg")) and bore and outside and width:
            # A nut's thread reaches inside its nominal diameter.
            hole = bore - (piece.row.get("pitch_mm") or 0)
            ring = _bar_mass_kg(outside, width) - _bar_mass_kg(hole, width)
            if not _LIGHTEST_SHARE_OF_RING * ring <= mass <= ring:
                figures = f"{mass:g} kg, but a solid steel ring weighs {ring:.3g} kg"
                yield Fault(piece, ("mass_kg",), figures)


def shaft_mass_against_bar(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        mass, root = piece.row.get("shaft_mass_kg_per_m"), piece.row.get("root_diameter_mm")
        if mass and root:
            core = _bar_mass_kg(root, 1000)
            blank = _bar_mass_kg(piece.row["nominal_diameter_mm"], 1000)
            if not core <= mass <= blank:
                figures = f"{mass:g} kg/m, but a steel bar weighs {core:.3g} to {blank:.3g} kg/m"
                yield Fault(piece, ("shaft_mass_kg_per_m", "root_diameter_mm"), figures)


def _bar_mass_kg(diameter_mm: float, length_mm: float) -> float:
    return _STEEL_KG_PER_MM3 * pi / 4 * diameter_mm * diameter_mm * length_mm


def grease_below_oil(pieces: Sequence[Piece]) -> Iterator[Fault]:
    fields = ("speed_grease_rpm", "speed_oil_rpm")
    for piece in pieces:
        grease, oil = map(piece.row.get, fields)
        if grease and oil and grease >= oil:
            yield Fault(piece, fields, f"{grease:.0f} rpm with grease, {oil:.0f} rpm with oil")


def ratings_along_series(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for series in _grouped(pieces, *_DESIGN):
        for name in RATINGS:
            points = [(piece, *point) for piece in series if (point := _level(piece, name))]
            levels_by_bore = defaultdict(list)
            for _, bore, level in points:
                levels_by_bore[bore].append(level)
            trend = Trend(levels_by_bore)
            for piece, bore, level in points:
                if not trend.fits(bore, level):
                    figures = f"{piece.row[name]:g} kN is out of line with the neighbouring sizes"
                    yield Fault(piece, (name,), figures)


def _level(piece: Piece, rating_name: str) -> tuple[float, float] | None:
    """The bore, and the rating with the effect of size taken out."""
    rating = piece.row.get(rating_name)
    bore, outside = piece.size("bore_mm"), piece.size("outside_diameter_mm")
    if not (rating and bore and outside) or piece.faulty_fields.intersection(BOUNDARY):
        return None
    section_power, pitch_power = _GROWTH[rating_name]
    return bore, rating / ((outside - bore) ** section_power * (outside + bore) ** pitch_power)


def twins_agree(pieces: Sequence[Piece]) -> Iterator[Fault]:
    """The variants of a size vote on which twin is wrong; on a tie both are named."""
    for variants in _grouped(pieces, *_DESIGN, "bore_mm"):
        families = [twins for twins in _grouped(variants, *_VARIANT) if len(twins) > 1]
        for name in (*BOUNDARY, *RATINGS) if families else ():
            votes = Counter(piece.row[name] for piece in _sound(variants, name))
            for twins in families:
                yield from _outvoted(_sound(twins, name), name, votes)


def _outvoted(twins: list[Piece], name: str, votes: Counter[float]) -> Iterator[Fault]:
    values = {_is_hybrid(piece): piece.row[name] for piece in twins}
    for piece in twins:
        own, other = piece.row[name], values.get(not _is_hybrid(piece))
        if other is not None and own != other and votes[own] <= votes[other]:
            twin = "steel" if _is_hybrid(piece) else "hybrid"
            yield Fault(piece, (name,), f"{own:g}, but its {twin} twin has {other:g}")


def same_where_alike(name: str, *alike: str) -> Rule:
    """Parts that are alike in these columns share the figure `name`. The majority is right."""

    def rule(pieces: Sequence[Piece]) -> Iterator[Fault]:
        groups = defaultdict(list)
        for piece in _sound(pieces, name):
            if all(map(piece.row.get, alike)):
                groups[tuple(map(piece.row.get, ("source", *alike)))].append(piece)
        for group in groups.values():
            votes = Counter(piece.row[name] for piece in group)
            leaders = votes.most_common(2)
            for piece in group:
                own = piece.row[name]
                other, count = next((each for each in leaders if each[0] != own), (own, 0))
                if count >= votes[own]:
                    yield Fault(piece, (name,), f"{own:g}, but its twins have {other:g}")

    return rule


def _is_hybrid(piece: Piece) -> bool:
    return bool(piece.spec and piece.spec.hybrid)


def _sound(pieces: Iterable[Piece], name: str) -> list[Piece]:
    return [piece for piece in pieces if piece.row.get(name) and name not in piece.faulty_fields]


def _grouped(pieces: Iterable[Piece], *traits: str) -> Iterable[list[Piece]]:
    groups = defaultdict(list)
    for piece in pieces:
        if piece.spec:
            groups[piece.traits(*traits)].append(piece)
    return groups.values()


def _differ(first_mm: float, second_mm: float) -> bool:
    return not isclose(first_mm, second_mm, abs_tol=_ROUNDING_MM)
