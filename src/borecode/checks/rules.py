"""The physical rules. Each names the rows at fault, and passes over those that lack its figures."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from math import inf, isclose, pi, prod
from typing import Literal, NamedTuple

from borecode.checks.outliers import Trend
from borecode.database.figures import BOUNDARY, RATINGS, SPEEDS, Figure, Figures
from borecode.database.schema.bearings import StandardSize
from borecode.database.schema.rows import PartRow
from borecode.designation import Spec
from borecode.designation.writing import PRECISION_SYSTEMS
from borecode.terms import Kind

_STEEL_KG_PER_MM3 = 7.85e-6
_WIDER_WITH_SEALS_BELOW_MM = 4
# Bearings weigh 0.5 to 0.8 of the ring that they fill; rounding widens that for the smallest.
_LIGHTEST_SHARE_OF_RING = 0.4
# Needles in a plastic cage have no rings, and an insert is measured over its wide inner ring.
_LIGHTEST_SHARES: dict[Kind, float] = {"needle": 0.3, "needle_thrust": 0.2, "insert": 0.35}
_ROUNDING_MM = 0.06

_CODED: tuple[Figure, ...] = ("bore_mm", "nominal_diameter_mm", "lead_mm", "pitch_mm")
_POSITIVE: tuple[Figure, ...] = (*BOUNDARY, *RATINGS, "fatigue_load_kn", *SPEEDS, "mass_kg")
_BETWEEN_THE_DIAMETERS: tuple[Figure, ...] = (
    *("inner_shoulder_mm", "outer_shoulder_mm"),
    *("shaft_abutment_min_mm", "housing_abutment_max_mm"),
)
# A rating over the square of the outside diameter. Newtons taken for kN fall far outside.
_LEAST_KN_PER_MM2, _MOST_KN_PER_MM2 = 5e-5, 0.3
# Within a design, a rating grows as these powers of section, pitch diameter and width:
# ISO 281 and ISO 76, for balls in proportion to the section that fill the pitch circle.
_GROWTH = {"dynamic_load_kn": (1.2, 0.6, 0.0), "static_load_kn": (1.0, 1.0, 0.0)}
# The same standards for rollers as long as the bearing is wide, where one bore has several widths.
_ROLLER_GROWTH = {"dynamic_load_kn": (0.32, 0.75, 0.78), "static_load_kn": (0.0, 1.0, 1.0)}
_OF_MANY_WIDTHS: tuple[Kind, ...] = ("needle", "tapered")
_Trait = Figure | Literal["insert_count", "circuits", "bearing", "insert_designation"]


@dataclass(slots=True, eq=False)
class Piece:
    """A row under check, with its parsed code and its standard size."""

    number: int
    row: PartRow
    figures: Figures
    spec: Spec | None
    standard: StandardSize | None
    faulty_fields: set[str] = field(default_factory=set)


class Fault(NamedTuple):
    piece: Piece
    fields: tuple[Figure | Literal["designation"], ...]  # Any of these may be the wrong one.
    text: str


Rule = Callable[[Sequence[Piece]], Iterator[Fault]]


def possible_figures(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        for name in _POSITIVE:
            if (value := piece.figures.get(name)) is not None and not 0 < value < inf:
                yield Fault(piece, (name,), f"{value:g} is not a positive number")
        bore, outside = piece.figures.bore_mm, piece.figures.outside_diameter_mm
        if bore and outside and 0 < outside <= bore:
            text = f"{outside:g} mm outside, around a bore of {bore:g} mm"
            yield Fault(piece, ("outside_diameter_mm", "bore_mm"), text)


def size_against_code(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        if piece.spec is None:
            yield Fault(piece, ("designation",), "the code cannot be read")
        from_code = dict(piece.spec or ())
        for name in _CODED:
            size, coded = piece.figures.get(name), from_code.get(name)
            if size and coded and _differ(size, coded):
                yield Fault(piece, (name,), f"{size:g} mm, but the code says {coded:g} mm")


def size_against_standard(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        if not (piece.spec and piece.standard):
            continue
        sizes: dict[Figure, float] = {"outside_diameter_mm": piece.standard.outside_diameter_mm}
        is_widened = piece.spec.sealed and piece.standard.bore_mm < _WIDER_WITH_SEALS_BELOW_MM
        # A set's row may give its width or one bearing's.
        if piece.spec.bearing_count == 1 and not is_widened:
            sizes["width_mm"] = piece.standard.width_mm
        for name, standard in sizes.items():
            if (size := piece.figures.get(name)) and _differ(size, standard):
                yield Fault(piece, (name,), f"{size:g} mm, but the standard is {standard:g} mm")


def mass_against_ring(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        bore, outside, width = map(piece.figures.get, BOUNDARY)
        if (mass := piece.figures.mass_kg) and bore and outside and width:
            # A nut's thread reaches inside its nominal diameter.
            hole = bore - (piece.figures.get("pitch_mm") or 0)
            ring = _bar_mass_kg(outside, width) - _bar_mass_kg(hole, width)
            lightest_share = _LIGHTEST_SHARES.get(piece.row.kind, _LIGHTEST_SHARE_OF_RING)
            if not lightest_share * ring <= mass <= ring:
                text = f"{mass:g} kg, but a solid steel ring weighs {ring:.3g} kg"
                yield Fault(piece, ("mass_kg",), text)


def shaft_mass_against_bar(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        mass, root = piece.figures.get("shaft_mass_kg_per_m"), piece.figures.get("root_diameter_mm")
        if mass and root and (nominal := piece.figures.get("nominal_diameter_mm")):
            core, blank = _bar_mass_kg(root, 1000), _bar_mass_kg(nominal, 1000)
            if not core <= mass <= blank:
                text = f"{mass:g} kg/m, but a steel bar weighs {core:.3g} to {blank:.3g} kg/m"
                yield Fault(piece, ("shaft_mass_kg_per_m", "root_diameter_mm"), text)


def _bar_mass_kg(diameter_mm: float, length_mm: float) -> float:
    return _STEEL_KG_PER_MM3 * pi / 4 * diameter_mm * diameter_mm * length_mm


def within_housing(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        bore, length = piece.figures.bore_mm or 0, piece.figures.get("length_mm") or inf
        if (height := piece.figures.get("centre_height_mm")) and height <= bore / 2:
            text = f"{height:g} mm, under a shaft of {bore:g} mm"
            yield Fault(piece, ("centre_height_mm",), text)
        if (spacing := piece.figures.get("hole_spacing_mm")) and not bore < spacing < length:
            text = f"{spacing:g} mm is not between the bore and the housing's length"
            yield Fault(piece, ("hole_spacing_mm", "length_mm"), text)


def shoulders_within_rings(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        bore, outside = piece.figures.bore_mm, piece.figures.outside_diameter_mm
        for name in _BETWEEN_THE_DIAMETERS:
            size = piece.figures.get(name)
            if size and bore and outside and not bore <= size <= outside:
                limits = f"the bore, {bore:g} mm, and {outside:g} mm outside"
                yield Fault(piece, (name,), f"{size:g} mm is not between {limits}")


def ratings_against_size(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for piece in pieces:
        outside = piece.figures.outside_diameter_mm
        for name in RATINGS:
            if name in piece.faulty_fields or not (outside and (rating := piece.figures.get(name))):
                continue
            if not _LEAST_KN_PER_MM2 <= rating / outside**2 <= _MOST_KN_PER_MM2:
                text = f"{rating:g} kN is not possible with {outside:g} mm outside: check the unit"
                yield Fault(piece, (name,), text)


def grease_below_oil(pieces: Sequence[Piece]) -> Iterator[Fault]:
    fields: tuple[Figure, ...] = ("speed_grease_rpm", "speed_oil_rpm")
    for piece in pieces:
        grease, oil = map(piece.figures.get, fields)
        if grease and oil and grease >= oil:
            yield Fault(piece, fields, f"{grease:.0f} rpm with grease, {oil:.0f} rpm with oil")


def ratings_along_series(pieces: Sequence[Piece]) -> Iterator[Fault]:
    for series in _grouped(pieces, _design):
        for name in RATINGS:
            points = [(piece, *point) for piece in series if (point := _level(piece, name))]
            levels_by_bore = defaultdict(list)
            for _, bore, level in points:
                levels_by_bore[bore].append(level)
            trend = Trend(levels_by_bore)
            for piece, bore, level in points:
                if not trend.fits(bore, level):
                    rating = piece.figures.get(name)
                    text = f"{rating:g} kN is out of line with the neighbouring sizes"
                    yield Fault(piece, (name,), text)


def _level(piece: Piece, rating_name: Figure) -> tuple[float, float] | None:
    """A bearing's bore, and its rating with the effect of size taken out."""
    rating = piece.figures.get(rating_name)
    bore, outside, width = map(piece.figures.get, BOUNDARY)
    if not (rating and bore and outside and width) or piece.faulty_fields.intersection(BOUNDARY):
        return None
    growth = _ROLLER_GROWTH if piece.row.kind in _OF_MANY_WIDTHS else _GROWTH
    sizes_mm = outside - bore, outside + bore, width
    return bore, rating / prod(map(pow, sizes_mm, growth[rating_name]))


def twins_agree(pieces: Sequence[Piece]) -> Iterator[Fault]:
    """Fault steel and hybrid twins that differ. The size's variants vote, and a tie names both."""
    for series in _grouped(pieces, _design):
        for variants in _grouped(series, lambda piece: (piece.spec and piece.spec.bore_mm,)):
            twin_groups = [twins for twins in _grouped(variants, _variant) if len(twins) > 1]
            for name in (*BOUNDARY, *RATINGS) if twin_groups else ():
                votes = Counter(_trusted_values(variants, name).values())
                for twins in twin_groups:
                    yield from _outvoted(_trusted_values(twins, name), name, votes)


def _outvoted(twins: dict[Piece, float], name: Figure, votes: Counter[float]) -> Iterator[Fault]:
    values = {_is_hybrid(piece): own for piece, own in twins.items()}
    for piece, own in twins.items():
        other = values.get(not _is_hybrid(piece))
        if other is not None and own != other and votes[own] <= votes[other]:
            twin = "steel" if _is_hybrid(piece) else "hybrid"
            yield Fault(piece, (name,), f"{own:g}, but its {twin} twin has {other:g}")


def same_where_alike(name: Figure, *alike: _Trait) -> Rule:
    """Make a rule that parts alike in these columns share a figure. The majority is right."""

    def traits(piece: Piece) -> Hashable:
        values = tuple(map(dict(piece.row).get, alike))
        return all(values) and values

    def rule(pieces: Sequence[Piece]) -> Iterator[Fault]:
        for group in _grouped(pieces, traits):
            votes = Counter((values := _trusted_values(group, name)).values())
            leaders = votes.most_common(2)
            for piece, own in values.items():
                other, count = next((each for each in leaders if each[0] != own), (own, 0))
                if count >= votes[own]:
                    yield Fault(piece, (name,), f"{own:g}, but its twins have {other:g}")

    return rule


def _design(piece: Piece) -> Hashable:
    """A key that is equal for bearings whose ratings differ only by their size."""
    return (spec := piece.spec) and (
        *(spec.maker, spec.kind, spec.series, spec.design, spec.contact_angle_deg),
        *(spec.ring_steel, spec.bearing_count, *spec.unrecognised),
        spec.kind in ("needle", "self_aligning") and spec.sealed,  # Seals take room inside.
        spec.hybrid and _rates_hybrids_lower(spec),
    )


def _rates_hybrids_lower(spec: Spec) -> bool:
    system = PRECISION_SYSTEMS.get((spec.maker, spec.kind))
    return bool(system and system.rates_hybrids_lower)


def _variant(piece: Piece) -> Hashable:
    """A key that is equal for bearings of one design and size that differ only in their balls."""
    return (spec := piece.spec) and (
        (spec.sealed, spec.cage, spec.precision, spec.lubrication, spec.arrangement, *spec.options)
    )


def _is_hybrid(piece: Piece) -> bool:
    return bool(piece.spec and piece.spec.hybrid)


def _trusted_values(pieces: Iterable[Piece], name: Figure) -> dict[Piece, float]:
    unfaulted = (piece for piece in pieces if name not in piece.faulty_fields)
    return {piece: value for piece in unfaulted if (value := piece.figures.get(name))}


def _grouped(pieces: Iterable[Piece], traits: Callable[[Piece], Hashable]) -> Iterable[list[Piece]]:
    """Group pieces by source and traits. A piece whose traits are not known is left out."""
    groups = defaultdict(list)
    for piece in pieces:
        if key := traits(piece):
            groups[piece.row.source, key].append(piece)
    return groups.values()


def _differ(first_mm: float, second_mm: float) -> bool:
    return not isclose(first_mm, second_mm, abs_tol=_ROUNDING_MM)
