"""The figures of a set as ordered, from those of one bearing and the makers' factors."""

from typing import Any

from borecode.database import schema
from borecode.database.figures import SetFigures
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS, Arrangement
from borecode.parts.part import Part
from borecode.parts.preloads import (
    beyond_classes,
    class_forces_n,
    nearest_class,
    newtons,
    pair_preloads,
    preload_force_n,
    same_force,
    set_factors,
)
from borecode.parts.rows import is_imported

_RATING_FACTORS = {
    "dynamic_load_kn": "dynamic_factor",
    "static_load_kn": "static_factor",
    "fatigue_load_kn": "fatigue_factor",
}


def add_set(store: Store, part: Part, rated_as: Spec) -> None:
    """`rated_as` is the part under the name that its figures are published for."""
    if not part.spec.arrangement or not part.figures:
        return
    arrangement = ARRANGEMENTS[part.spec.arrangement]
    figures = _size_and_ratings(store, part, arrangement.bearing_count)
    if "contact angle" not in part.spec.missing:
        preload_n = None if arrangement.tandem else _preload_n(store, part, arrangement)
        preload_class, is_exact = _rated_class(store, part, rated_as, preload_n)
        figures["preload_n"] = preload_n
        figures |= _speeds(store, part, rated_as, preload_class)
        if preload_class and is_exact and not arrangement.tandem:
            figures |= _stiffness(store, part, rated_as, preload_class)
    part.set = SetFigures(**figures)


def _size_and_ratings(store: Store, part: Part, bearing_count: int) -> dict[str, Any]:
    figures = {"width_mm": part.figures["width_mm"] * bearing_count}
    if part.figures.get("load_direction") == "axial":
        return figures  # The factors for sets are for radial ratings.
    factors = store.row(schema.sets.rating_factor, bearing_count=bearing_count)
    for name, factor in _RATING_FACTORS.items():
        if name in part.figures:
            figures[name] = _rounded(part.figures[name] * (factors[factor] if factors else 1))
    if factors and "dynamic_load_kn" in figures:
        if factors["source"] not in part.sources:
            part.note("The set's load ratings are derived with SKF's factors for sets.")
        part.cite(factors)
    return figures


def _preload_n(store: Store, part: Part, arrangement: Arrangement) -> float | None:
    spec = part.spec
    preload_n = preload_force_n(store, spec)
    if preload_n and spec.preload_class:
        part.cite(pair_preloads(store, spec)[spec.preload_class])
    if preload_n is None and spec.preload_class:
        part.note(f"No source gives the force of preload class {spec.preload_class} on this size.")
    elif preload_n and arrangement.universal:
        part.note("Preload and stiffness are those of a pair, back-to-back or face-to-face.")
    return preload_n


def _rated_class(
    store: Store, part: Part, rated_as: Spec, preload_n: float | None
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
    if not heavier or part.spec.preload_n or ARRANGEMENTS[part.spec.arrangement or ""].universal:
        part.note(note)
        return None, False
    part.note(
        f"{note} The set's speeds are those of the next heavier {rated_as.maker} class, "
        f"{heavier} ({newtons(forces_n[heavier])})."
    )
    return heavier, False


def _speeds(store: Store, part: Part, spec: Spec, preload_class: str | None) -> dict[str, int]:
    speeds = {
        name: part.figures[name]
        for name in ("speed_grease_rpm", "speed_oil_rpm")
        if name in part.figures
    }
    if not speeds:
        return {}
    if ARRANGEMENTS[spec.arrangement or ""].universal:
        part.note("The speed of universal bearings depends on how they are arranged.")
        return {}
    factors = {
        row["preload_class"]: row["factor"]
        for row in store.rows(
            schema.sets.speed_factor, maker=spec.maker, arrangement=spec.arrangement
        )
    }
    if "spring" in factors:
        part.note("The set's speeds hold for a spring-loaded tandem.")
    if factors and part.row and is_imported(store, part.row):
        part.note(
            f"The set's speeds are derived with {spec.maker}'s factors for its published sets."
        )
    factor = factors.get("spring") or factors.get(preload_class)
    if factor is None:
        if preload_class or part.spec.preload_n:
            part.note("No source gives a speed factor for this arrangement and preload.")
        return {}
    return {name: round(speed * factor) for name, speed in speeds.items()}


def _stiffness(store: Store, part: Part, spec: Spec, preload_class: str) -> dict[str, float]:
    pair, factors = pair_preloads(store, spec).get(preload_class), set_factors(store, spec)
    if not (pair and factors):
        return {}
    if not factors["stiffness_factor"]:
        part.note("No source gives the stiffness of this arrangement.")
        return {}
    factor = factors["stiffness_factor"]
    if spec.hybrid and (gain := store.row(schema.sets.hybrid_factor, maker=spec.maker)):
        factor *= gain["stiffness_factor"]
    return {
        name: _rounded(pair[name] * factor)
        for name in ("axial_stiffness_n_per_um", "radial_stiffness_n_per_um")
        if pair[name]
    }


def _rounded(value: float) -> float:
    """More digits would claim an accuracy that the factors lack."""
    return round(value, 1) if value >= 10 else float(f"{value:.3g}")
