"""A set's preload before and after mounting, and the load that undoes it."""

from borecode.database import schema
from borecode.engineering.mounting import formulas
from borecode.engineering.mounting.bearing import Bearing
from borecode.parts.preloads import (
    class_forces_n,
    nearest_class,
    newtons,
    same_force,
    set_factors,
)

_CORRECTIONS = ("angle_factor", "class_factor", "hybrid_factor")


def made_preload_n(bearing: Bearing, given_n: float | None) -> float | None:
    part, arrangement = bearing.part, bearing.arrangement
    preload_n = given_n or (part.set.preload_n if part.set else None)
    if preload_n is None:
        why = "No preload is known for this code"
        if arrangement.tandem:
            why = "A tandem has no preload of its own"
        bearing.note(f"{why}. For the mounted preload, lift-off and clamping, give --preload-n.")
    elif arrangement.universal and arrangement.bearing_count > 2:
        bearing.work.warnings.append(
            "Preload, lift-off and clamping are those of a pair. For all "
            f"{arrangement.bearing_count} bearings, give the code of the matched set."
        )
    elif arrangement.universal:
        bearing.note("Preload, lift-off and clamping are those of a rigidly clamped pair.")
    return preload_n


def pair_share(bearing: Bearing) -> float | None:
    """The preload of a pair over that of this set."""
    factors = set_factors(bearing.work.store, bearing.listed_as)
    return 1 / factors["preload_factor"] if factors else None


def warn_beyond_classes(bearing: Bearing, preload_n: float) -> None:
    forces_n = class_forces_n(bearing.work.store, bearing.listed_as).values()
    if forces_n and preload_n > max(forces_n) and not same_force(preload_n, max(forces_n)):
        bearing.work.warnings.append(
            f"A preload of {newtons(preload_n)} is above {bearing.listed_as.maker}'s heaviest "
            f"class, {newtons(max(forces_n))}."
        )


def mounted_preload_n(bearing: Bearing, preload_n: float) -> float | None:
    work, spec = bearing.work, bearing.listed_as
    size_factor = bearing.tabulated("bearing_factor")
    if size_factor is None:
        bearing.note("No source gives the rise in preload on mounting for this bearing.")
        return None
    rows = bearing.rows(
        schema.mounting.mounted_preload_factor,
        contact_angle_deg=spec.contact_angle_deg,
        hybrid=spec.hybrid,
    )
    forces_n = class_forces_n(work.store, spec)
    if not (rows and forces_n):
        bearing.note("The mounted preload needs a listed contact angle and ball material.")
        return None
    nearest = nearest_class(forces_n, preload_n)
    if not same_force(forces_n[nearest], preload_n):
        bearing.note(
            f"SKF has no class of {newtons(preload_n)}: the class factor is that of the nearest, "
            f"{nearest} ({newtons(forces_n[nearest])})."
        )
    (row,) = (row for row in rows if row["preload_class"] == nearest)
    corrections = {name: row[name] for name in _CORRECTIONS}
    work.inputs |= corrections
    bearing.note(
        "The mounted preload holds at rest, with no interference, on a steel shaft in a "
        "thick steel or cast iron housing. Tight fits, speed and heat raise it."
    )
    return formulas.mounted_preload_n(preload_n, size_factor, *corrections.values())


def lift_off_force_n(bearing: Bearing, preload_n: float) -> float | None:
    """SNR's factors follow from Hertz's law alone, so they hold for any maker's set."""
    work, arrangement, share = bearing.work, bearing.arrangement, pair_share(bearing)
    rows = {row["arrangement"]: row for row in work.store.rows(schema.sets.set_factor, maker="SNR")}
    pair = rows["back_to_back"]
    row = pair if arrangement.universal else rows.get(arrangement.name)
    if row is None or share is None:
        bearing.note("No source gives the lift-off force of this set.")
        return None
    pair_n = preload_n * share
    work.sources.append(row["source"])
    work.intermediate |= {"pair_preload_n": pair_n, "lift_off_factor": row["lift_off_factor"]}
    if bearing.listed_as.maker != "SNR":
        bearing.note(
            "The lift-off force is derived with SNR's factor, from the preload before mounting."
        )
    if bearing.count == 3:
        bearing.note(
            "The lift-off force is for a thrust on the two bearings in tandem. The other way "
            f"it is a pair's, {newtons(round(pair_n * pair['lift_off_factor']))}."
        )
    return float(pair_n * row["lift_off_factor"])
