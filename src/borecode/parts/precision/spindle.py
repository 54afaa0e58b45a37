"""Spindle bearings: finding the row for a code, and keeping the figures that hold for it."""

from borecode.database.figures import BOUNDARY, SPEEDS
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Rank
from borecode.database.schema.sets import BallComplement, PrecisionFactor
from borecode.database.store import Store
from borecode.designation import Spec, translate
from borecode.designation.comparing import Effect
from borecode.designation.keys import variant_of
from borecode.designation.makers import maker_named
from borecode.designation.writing import PRECISION_SYSTEMS, precision_system, system_of
from borecode.parts.part import Part
from borecode.parts.precision.hybrids import derive_hybrid, hybrid_gain, take_speeds_of_steel
from borecode.parts.precision.sets import add_set
from borecode.parts.rows import (
    fill_from,
    keep_what_holds,
    nearest_row,
    own_row,
    plainest_first,
    rank_of,
    rows_of_size,
    spec_of,
    take_row,
)
from borecode.parts.sizes import take_standard_size

_WITHOUT_SET = dict.fromkeys(("arrangement", "preload_class", "preload_n", "axial_play_um"))
_WITHOUT_SET |= {"bearing_count": 1, "designation": "", "segments": [], "missing": []}


def spindle_part(store: Store, spec: Spec) -> Part:
    # All sets of a bearing start from the same figures.
    part = store.cached(_one_bearing, spec.model_copy(update=_WITHOUT_SET)).copy_as(spec)
    part.doubts = [text.rstrip(".") for text in system_of(spec).cautions(spec)]
    add_set(store, part, published_as(spec))
    return part


def _one_bearing(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    rated_as = published_as(spec)
    same_size = [
        row
        for row in rows_of_size(store, rated_as)
        if row.family == spec.family and row.variant in ("", variant_of(rated_as))
        # A row imported under the new name says nothing of the old bearing.
        if rated_as is spec or rank_of(store, row) != Rank.IMPORTED
    ]
    rows = [row for row in same_size if _could_be(store, row, rated_as)]
    if spec.design is None and spec.contact_angle_deg:
        rows = _of_usual_design(store, rows)
    is_whole = spec.contact_angle_deg is not None and spec.hybrid is not None
    if row := own_row(same_size, rated_as) or (is_whole and _nearest(rows, rated_as)):
        take_row(store, part, row)
        first = (each for each in rows if rank_of(store, each) == Rank.FIRST)
        # An imported variant of a published bearing has that bearing's rings and balls.
        if (
            rank_of(store, row) == Rank.IMPORTED
            and not row.variant
            and (other := next(first, None))
        ):
            fill_from(part, other, geometry_alone=True)
        take_speeds_of_steel(store, part, row, same_size)
        _keep_what_holds(store, part, rated_as, row)
    elif is_whole and (row := _sealed_twin(rows, rated_as)):
        part.take(store, row)
        part.drop(*SPEEDS)
        keep_what_holds(part, row, Effect.SPEEDS)
    elif rows and not is_whole:
        part.take_shared(rows, *(BOUNDARY if spec.contact_angle_deg is None else ()))
        part.drop(*SPEEDS, "mass_kg")
        offered = (row for row in rows if (_comes_sealed(row) if spec.sealed else not row.sealed))
        usual = sorted((row for row in offered if not spec_of(row).lubrication), key=plainest_first)
        part.candidates = list(dict.fromkeys(_name_as(spec, row) for row in usual))
    else:
        _take_size_alone(store, part, rated_as, same_size)
    if rated_as is not spec and part.figures:
        _add_balls(store, part)
    return part.frozen()


def _nearest(rows: list[Bearing], spec: Spec) -> Bearing | None:
    """The nearest row. A code without a design letter is taken to be of the first row's design."""
    design = spec.design or next((row.design for row in rows), None)
    return nearest_row(rows, spec.model_copy(update={"design": design}))


def _of_usual_design(store: Store, rows: list[Bearing]) -> list[Bearing]:
    """The rows that an angle without a design letter stands for: none published later."""
    return [row for row in rows if rank_of(store, row) < Rank.LATER] or rows


def _add_balls(store: Store, part: Part) -> None:
    """Add the number and size of the balls, which only the former maker's publication gives."""
    spec = part.spec
    series = {"maker": spec.maker, "series": spec.series, "design": spec.design}
    for row in store.grouped(BallComplement, "bore_mm", **series).get(spec.bore_mm, ()):
        if row.contact_angle_deg == spec.contact_angle_deg:
            part.figures = part.figures.filled_from(row)
            part.cite(row)


def _comes_sealed(row: Bearing) -> bool:
    later = PRECISION_SYSTEMS.get((row.maker, row.kind))
    return (
        row.sealed
        or row.sealed_offered
        or bool(later and {row.series, row.design} & {*later.sealed_later})
    )


def published_as(spec: Spec) -> Spec:
    """The bearing under the name that its figures are published for."""
    system = PRECISION_SYSTEMS.get((spec.maker, spec.kind))
    if system and spec.series in system.rated_by_successor:
        named = translate(spec, maker_named(maker_named(spec.maker).successor))
        # The successor's code shows its design only together with an angle.
        return named.model_copy(update={"design": spec.design}) if named else spec
    return spec


def _sealed_twin(rows: list[Bearing], spec: Spec) -> Bearing | None:
    if not rows or spec.design not in precision_system(spec.maker, spec.kind).rated_sealed:
        return None
    return _nearest(rows, spec.model_copy(update={"sealed": True}))


def _could_be(store: Store, row: Bearing, spec: Spec) -> bool:
    if spec.design is None and spec.unrecognised:
        return False  # Design letters that are not recognised may mean anything.
    hybrid = spec.hybrid if precision_system(spec.maker, spec.kind).rates_hybrids else None
    if hybrid and (gain := hybrid_gain(store, row)) and gain.design:
        hybrid = None  # Of this one design, the maker derives its hybrids.
    return (
        spec.design in (None, row.design)
        and spec.contact_angle_deg in (None, row.contact_angle_deg)
        and hybrid in (None, row.hybrid)
    )


def _take_size_alone(store: Store, part: Part, spec: Spec, same_size: list[Bearing]) -> None:
    if not take_standard_size(store, part, spec.bore_mm):
        return
    steel = spec.model_copy(update={"hybrid": False})
    if spec.hybrid and any(_could_be(store, row, steel) for row in same_size):
        part.note("The source does not offer this size with ceramic balls.", "not_offered")
    else:
        part.note("No source rates this bearing, so only its standard dimensions are given.")


def _name_as(spec: Spec, row: Bearing) -> str:
    """A row's name in the words of the spec's maker, with the variants that the spec has."""
    named = spec_of(row)
    if spec.maker is None or (
        spec.maker == row.maker and not (spec.sealed or spec.hybrid or spec.precision_class)
    ):
        return named.designation
    variant = translate(
        named,
        maker_named(spec.maker),
        sealed=spec.sealed or named.sealed,
        hybrid=spec.hybrid or named.hybrid,
        precision_class=spec.precision_class or named.precision_class,
    )
    return (variant or named).designation


def _keep_what_holds(store: Store, part: Part, spec: Spec, row: Bearing) -> None:
    if rank_of(store, row) != Rank.IMPORTED:
        _apply_precision(store, part, spec)
    if spec.hybrid and not row.hybrid:
        derive_hybrid(store, part, row)
    if spec.sealed and not row.sealed:
        _derive_sealed(part, spec, row)
    if spec.ring_steel and not spec_of(row).ring_steel:
        part.note("The figures are those of the hybrid with rings of standard steel.")
    for variant in filter(None, _variants_not_offered(spec, row)):
        part.withhold_speeds()
        part.drop("mass_kg")
        part.note(f"The source does not offer this size {variant}.", "not_offered")


def _apply_precision(store: Store, part: Part, spec: Spec) -> None:
    by_precision = store.grouped(PrecisionFactor, "precision", maker=spec.maker)
    if spec.precision in by_precision:
        part.scale_speeds(by_precision[spec.precision][0].speed_factor)
        if not spec.hybrid:
            part.note(
                f"The speeds are {spec.maker}'s base speed times its factors for grease, "
                "angle and class."
            )
    elif by_precision:
        part.drop(*SPEEDS)
        part.note("The speeds depend on the precision, and no source gives them for this one.")


def _derive_sealed(part: Part, spec: Spec, row: Bearing) -> None:
    part.drop("speed_oil_rpm", "mass_kg", "oil_jet_diameter_mm", "oil_gap_mm")
    part.note("A sealed bearing has no oil speed, and the source gives no mass for it.")
    if _comes_sealed(row) and not row.sealed_offered:
        part.note("The source has no sealed variant, so the figures are the open bearing's.")
    limits = precision_system(spec.maker, spec.kind).seal_limits_mm_per_min
    mean_diameter_mm = (row.bore_mm + row.outside_diameter_mm) / 2
    limit_rpm = int(limits.get(spec.design or "", 0) / mean_diameter_mm // 100 * 100)
    if 0 < limit_rpm < (open_rpm := part.figures.speed_grease_rpm or 0):
        part.put({"speed_grease_rpm": limit_rpm})
        part.note(
            f"The seals set the speed; the open bearing reaches {open_rpm:,} rpm with grease."
        )


def _variants_not_offered(spec: Spec, row: Bearing) -> list[str | None]:
    rated, system = spec_of(row), precision_system(spec.maker, spec.kind)
    cage = str(spec.cage).replace("peek", "PEEK").replace("_", " ")
    cages = None, rated.cage, "peek" if row.peek_offered else None, *system.rated_cages
    has_holes = spec.lubrication and not rated.lubrication
    return [
        "sealed" if spec.sealed and not _comes_sealed(row) else None,
        f"with a {cage} cage" if spec.cage not in cages else None,
        "with both seals and oil holes" if spec.sealed and has_holes else None,
        system.lubrication_not_offered(spec) if has_holes else None,
    ]
