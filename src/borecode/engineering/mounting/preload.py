"""A set's preload before and after mounting, and the load that undoes it."""

from borecode.database.schema.mounting import MountedPreloadFactor
from borecode.database.schema.sets import SetFactor
from borecode.engineering.mounting.bearing import SpindleBearing
from borecode.parts.precision import preloads
from borecode.parts.precision.preloads import class_forces_n, newtons, same_force


def unmounted_preload_n(bearing: SpindleBearing, given_n: float | None) -> float | None:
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


def pair_share(bearing: SpindleBearing) -> float | None:
    """Return the preload of a pair over that of this set, or None if it is unknown."""
    factors = preloads.set_factors(bearing.work.store, bearing.listed_as)
    return 1 / factors.preload_factor if factors and factors.preload_factor else None


def warn_beyond_classes(bearing: SpindleBearing, preload_n: float) -> None:
    forces_n = class_forces_n(bearing.work.store, bearing.listed_as).values()
    if forces_n and preload_n > max(forces_n) and not same_force(preload_n, max(forces_n)):
        bearing.work.warnings.append(
            f"A preload of {newtons(preload_n)} is above {bearing.listed_as.maker}'s heaviest "
            f"class, {newtons(max(forces_n))}."
        )


def mounted_preload_n(bearing: SpindleBearing, preload_n: float) -> float | None:
    """The preload on a steel shaft in a thick housing is Gm = f f1 f2 fHC G.

    Source: SKF PUB BU/P9 10527/3 IT.
    """
    work, spec = bearing.work, bearing.listed_as
    if not (size_factor := bearing.size and bearing.size.bearing_factor):
        bearing.note("No source gives the rise in preload on mounting for this bearing.")
        return None
    work.inputs["bearing_factor"] = size_factor
    angle_deg = spec.contact_angle_deg
    rows = bearing.rows(MountedPreloadFactor, contact_angle_deg=angle_deg, hybrid=spec.hybrid)
    forces_n = class_forces_n(work.store, spec)
    if not (rows and forces_n):
        bearing.note("The mounted preload needs a listed contact angle and ball material.")
        return None
    nearest = preloads.nearest_class(forces_n, preload_n)
    if not same_force(forces_n[nearest], preload_n):
        bearing.note(
            f"{spec.maker} has no class of {newtons(preload_n)}: the class factor is that of the "
            f"nearest, {nearest} ({newtons(forces_n[nearest])})."
        )
    (row,) = (row for row in rows if row.preload_class == nearest)
    work.inputs |= row.model_dump(include={"angle_factor", "class_factor", "hybrid_factor"})
    bearing.note(
        "The mounted preload holds at rest, with no interference, on a steel shaft in a "
        "thick steel or cast iron housing. Tight fits, speed and heat raise it."
    )
    return preload_n * (size_factor * row.angle_factor * row.class_factor * row.hybrid_factor)


def lift_off_force_n(bearing: SpindleBearing, preload_n: float) -> float | None:
    """Return the axial load that relieves one side of the set of its preload.

    The factors follow from Hertz's law alone, so whoever prints them, they hold for any set.
    """
    work, arrangement, share = bearing.work, bearing.arrangement, pair_share(bearing)
    maker = bearing.listed_as.maker
    own_last = sorted(work.store.rows(SetFactor), key=lambda row: row.maker == maker)
    rows = {row.arrangement: (row, row.lift_off_factor) for row in own_last if row.lift_off_factor}
    name = "back_to_back" if arrangement.universal else arrangement.name
    if name not in rows or share is None:
        bearing.note("No source gives the lift-off force of this set.")
        return None
    (row, factor), pair_n = rows[name], preload_n * share
    work.sources.append(row.source)
    work.intermediate |= {"pair_preload_n": pair_n, "lift_off_factor": factor}
    if row.maker != maker:
        bearing.note(
            f"The lift-off force is derived with {row.maker}'s factor, "
            "from the preload before mounting."
        )
    if bearing.count == 3:
        bearing.note(
            "The lift-off force is for a thrust on the two bearings in tandem. The other way "
            f"it is a pair's, {newtons(round(pair_n * rows['back_to_back'][1]))}."
        )
    return pair_n * factor
