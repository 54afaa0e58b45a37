"""The figures of a set as ordered, from those of one bearing and the makers' factors."""

from borecode.database.figures import SetFigures
from borecode.database.schema.provenance import Rank
from borecode.database.schema.sets import HybridFactor, RatingFactor, SpeedFactor
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS, Arrangement
from borecode.designation.makers import DEFAULT_MAKER
from borecode.designation.writing import PRECISION_SYSTEMS
from borecode.parts.part import Part
from borecode.parts.precision.preloads import (
    beyond_classes,
    class_forces_n,
    nearest_class,
    newtons,
    pair_preloads,
    preload_force_n,
    printed_sets,
    same_force,
    set_factors,
)
from borecode.parts.precision.printed_sets import with_printed
from borecode.parts.rows import rank_of

_Figures = dict[str, float | None]


def add_set(store: Store, part: Part, rated_as: Spec) -> None:
    """Add the set's figures. `rated_as` is the name under which the bearing's are published."""
    if not part.spec.arrangement or not part.figures:
        return
    arrangement = ARRANGEMENTS[part.spec.arrangement]
    figures = _size_and_ratings(store, part, arrangement.bearing_count)
    if "contact angle" in part.spec.missing:
        part.set = SetFigures.model_validate(figures)
        return
    figures["preload_n"] = preload_n = _preload_n(store, part, arrangement)
    printed = printed_sets(store, part.spec).get(part.spec.preload_class or "")
    if not printed or rated_as.maker != part.spec.maker:
        preload_class, is_exact = _rated_class(store, part, rated_as, preload_n, bool(printed))
        if share := _speed_share(store, part, rated_as, preload_class):
            figures |= {name: round(rpm * share) for name, rpm in part.figures.speeds_rpm.items()}
        if preload_class and is_exact and not arrangement.tandem:
            figures |= _stiffness(store, part, rated_as, preload_class)
    derived = SetFigures.model_validate(figures)
    part.set = with_printed(store, part, printed, derived) if printed else derived


def _size_and_ratings(store: Store, part: Part, bearing_count: int) -> _Figures:
    one = part.figures
    width_mm = one.width_mm and one.width_mm * bearing_count
    if one.load_direction == "axial":
        return {"width_mm": width_mm}  # The factors for sets are for radial ratings.
    factors = store.row(RatingFactor, maker=part.spec.maker, bearing_count=bearing_count)
    factors = factors or store.row(
        RatingFactor, maker=DEFAULT_MAKER.name, bearing_count=bearing_count
    )
    if factors and one.dynamic_load_kn:
        if factors.source not in part.sources:
            part.note(
                f"The set's load ratings are derived with {factors.maker}'s factors for sets."
            )
        part.cite(factors)
    return {
        "width_mm": width_mm,
        "dynamic_load_kn": _times(one.dynamic_load_kn, factors.dynamic_factor if factors else 1),
        "static_load_kn": _times(one.static_load_kn, factors.static_factor if factors else 1),
        "fatigue_load_kn": _times(one.fatigue_load_kn, factors.fatigue_factor if factors else 1),
    }


def _preload_n(store: Store, part: Part, arrangement: Arrangement) -> float | None:
    if arrangement.tandem:
        return None
    spec = part.spec
    preload_n = preload_force_n(store, spec)
    if preload_n and spec.preload_class:
        part.cite(pair_preloads(store, spec)[spec.preload_class])
    if preload_n is None and spec.preload_class:
        where = "in this arrangement" if pair_preloads(store, spec) else "on this size"
        note = f"No source gives the force of preload class {spec.preload_class} {where}."
        part.note(note, "no_force")
    elif preload_n and arrangement.universal:
        part.note("Preload and stiffness are those of a pair, back-to-back or face-to-face.")
    return preload_n


def _rated_class(
    store: Store, part: Part, rated_as: Spec, preload_n: float | None, is_printed: bool
) -> tuple[str | None, bool]:
    """The class whose published figures apply to the set, and whether it has the set's force."""
    if rated_as.maker == part.spec.maker and part.spec.preload_class:
        return part.spec.preload_class, True
    forces_n = class_forces_n(store, rated_as)
    if not (preload_n and forces_n):
        return None, False
    nearest = nearest_class(forces_n, preload_n)
    if same_force(forces_n[nearest], preload_n):
        return nearest, True
    heavier = next((name for name, force_n in forces_n.items() if force_n > preload_n), None)
    if heavier is None:
        part.note(beyond_classes(rated_as, forces_n))
    note = f"No source gives the stiffness or the speeds at {newtons(preload_n)} of preload."
    if is_printed:
        note = f"{rated_as.maker} has no class of {newtons(preload_n)}."
    is_universal = ARRANGEMENTS[part.spec.arrangement or "universal"].universal
    if not heavier or part.spec.preload_n or is_universal:
        part.note(note)
        return None, False
    part.note(
        f"{note} The set's speeds are those of the next heavier {rated_as.maker} class, "
        f"{heavier} ({newtons(forces_n[heavier])})."
    )
    return heavier, False


def _speed_share(store: Store, part: Part, spec: Spec, preload_class: str | None) -> float | None:
    if not (part.figures.speed_grease_rpm or part.figures.speed_oil_rpm):
        return None
    if ARRANGEMENTS[spec.arrangement or "universal"].universal:
        part.note("The speed of universal bearings depends on how they are arranged.")
        return None
    rows = store.rows(SpeedFactor, maker=spec.maker, arrangement=spec.arrangement)
    if not _speed_factors_hold(store, part, spec):
        rows = []
    factors = {row.preload_class: row.factor for row in rows}
    if "spring" in factors:
        part.note("The set's speeds hold for a spring-loaded tandem.")
    is_own_table = part.row and any(row.source == part.row.source for row in rows)
    if factors and part.row and not (is_own_table or rank_of(store, part.row) == Rank.FIRST):
        part.note(
            f"The set's speeds are derived with {spec.maker}'s factors for its published sets."
        )
    factor = factors.get("spring") or factors.get(preload_class or "")
    if factor is None and (preload_class or part.spec.preload_n):
        part.note("No source gives a speed factor for this arrangement and preload.", "no_speed")
    return factor


def _speed_factors_hold(store: Store, part: Part, spec: Spec) -> bool:
    """Whether the maker's speed factors hold: for its radial designs, and any imported row."""
    if part.row and rank_of(store, part.row) == Rank.IMPORTED:
        return True
    system = PRECISION_SYSTEMS.get((spec.maker, spec.kind))
    is_other = system and {spec.design, spec.series} & {*system.without_speed_factors}
    return not is_other and part.figures.load_direction != "axial"


def _stiffness(store: Store, part: Part, spec: Spec, preload_class: str) -> _Figures:
    pair, factors = pair_preloads(store, spec).get(preload_class), set_factors(store, spec)
    if not (pair and factors):
        return {}
    if not (factor := factors.stiffness_factor):
        part.note("No source gives the stiffness of this arrangement.")
        return {}
    if spec.hybrid and (gain := store.row(HybridFactor, maker=spec.maker)):
        factor *= gain.stiffness_factor or 1
    return {
        "axial_stiffness_n_per_um": _times(pair.axial_stiffness_n_per_um, factor),
        "radial_stiffness_n_per_um": _times(pair.radial_stiffness_n_per_um, factor),
    }


def _times(value: float | None, factor: float) -> float | None:
    """A figure times a factor, in no more digits than the factors' accuracy allows."""
    if not value:
        return None
    value *= factor
    return round(value, 1) if value >= 10 else float(f"{value:.3g}")
