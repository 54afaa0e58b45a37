"""Figures of a bearing with ceramic balls, where its maker gives them by a factor."""

from operator import attrgetter

from borecode.database.figures import SPEEDS
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.sets import HybridFactor
from borecode.database.store import Store
from borecode.designation.writing import precision_system
from borecode.parts.part import Part


def hybrid_gain(store: Store, row: Bearing) -> HybridFactor | None:
    """The maker's factors, if they are for this row's design."""
    gain = store.row(HybridFactor, maker=row.maker)
    return gain if gain and gain.speed_factor and gain.design in (None, row.design) else None


def has_derived_hybrid(store: Store, row: Bearing) -> bool:
    """Whether this spindle bearing's row stands for the hybrid too."""
    gain = hybrid_gain(store, row)
    return bool(gain and (gain.design or not precision_system(row.maker, row.kind).rates_hybrids))


def derive_hybrid(store: Store, part: Part, steel: Bearing) -> None:
    part.drop("mass_kg", "deflection_constant_um_per_dan_2_3")
    gain = hybrid_gain(store, steel)
    if gain is None or gain.speed_factor is None:
        least = precision_system(steel.maker, steel.kind).least_hybrid_speed_factor
        if least > 1:
            part.scale_speeds(least)
            part.note(
                f"The load ratings are the steel bearing's. Its speeds x {least:g} are the least."
            )
        else:
            part.drop(*SPEEDS)
            part.note(
                "The load ratings are the steel bearing's. No source gives the hybrid's speeds."
            )
        return
    part.scale_speeds(gain.speed_factor)
    stiffness = f"stiffness x {gain.stiffness_factor:g}, " if gain.stiffness_factor else ""
    part.note(
        f"Derived from the steel bearing: speeds x {gain.speed_factor:g}, "
        f"{stiffness}load ratings unchanged."
    )


def take_speeds_of_steel(store: Store, part: Part, row: Bearing, same_size: list[Bearing]) -> None:
    """Give a hybrid whose row has ratings but no speeds the steel bearing's, with its gain."""
    if not row.hybrid or any(map(row.get, SPEEDS)):
        return
    gain = hybrid_gain(store, row)
    build = attrgetter("source", "design", "contact_angle_deg", "sealed")
    for each in same_size:
        if not each.hybrid and build(each) == build(row) and gain and gain.speed_factor:
            part.put({name: each.get(name) for name in SPEEDS})
            part.scale_speeds(gain.speed_factor)
            part.note(f"The speeds are the steel bearing's x {gain.speed_factor:g}.")
            return
