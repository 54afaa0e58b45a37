"""How to mount a spindle bearing: preload, spacers, clamping and lubrication."""

from typing import Literal

from borecode.database.figures import LockNutFigures
from borecode.designation import Spec
from borecode.engineering.calculation import Calculation, Working
from borecode.engineering.mounting import preload
from borecode.engineering.mounting.bearing import SpindleBearing
from borecode.engineering.mounting.clamping import clamping
from borecode.engineering.mounting.lubrication import lubrication
from borecode.engineering.mounting.options import Options
from borecode.engineering.mounting.skf_methods import SkfBearing
from borecode.engineering.mounting.snr_methods import SnrBearing
from borecode.engineering.mounting.spacers import spacer_change
from borecode.engineering.speed import Lubricant, check_speed
from borecode.errors import InputError
from borecode.parts.precision.preloads import newtons
from borecode.parts.precision.spindle import published_as

__all__ = ["Mounting", "Options", "calculate", "lubricant_of"]

_OWN_METHODS = {each.maker: each for each in (SkfBearing, SnrBearing)}


class Mounting(Calculation):
    """The mounting figures. Forces are the set's, and quantities of lubricant one bearing's."""

    # Before mounting, and like all the rest after any change of a spacer.
    preload_n: float | None = None
    mounted_preload_n: float | None = None
    lift_off_force_n: float | None = None
    spacer_change_um: float | None = None
    spacer_to_shorten: Literal["inner", "outer"] | None = None
    clamping_force_n: float | None = None
    lock_nut_torque_nm: float | None = None
    cover_bolt_torque_nm: float | None = None
    grease_cm3: float | None = None
    # The table's quantity, before the factor for speed.
    reference_grease_cm3: float | None = None
    oil_flow_mm3_h: float | None = None
    # Of the circle that the nozzles aim at.
    nozzle_diameter_mm: float | None = None
    relubrication_factor: float | None = None
    relubrication_h: float | None = None


def calculate(work: Working, options: Options) -> Mounting:
    part = work.part
    if part is None:
        raise InputError("calc mounting takes a spindle bearing, such as 7014 CD/P4ADBB")
    if part.spec.kind == "lock_nut":
        work.notes.append("For a lock nut, the sources give only its maker's tightening torque.")
        nut = part.figures if isinstance(part.figures, LockNutFigures) else LockNutFigures()
        return work.answer(Mounting, lock_nut_torque_nm=nut.tightening_torque_nm)
    if part.spec.family != "spindle":
        if options.rpm:
            check_speed(work, options.rpm, options.lubricant)
        work.notes.append(
            "No source gives mounting figures for this part. They cover spindle bearings, "
            "by their full code, such as 7014 CD/P4ADBB or 7014CVDBJ74."
        )
        return work.answer(Mounting)

    bearing = _OWN_METHODS.get(published_as(part.spec).maker or "", SpindleBearing)(work, part)
    preload_n = preload.unmounted_preload_n(bearing, options.preload_n)
    results = spacer_change(bearing, options, preload_n)
    preload_n = results["preload_n"] = work.intermediate.get("new_preload_n", preload_n)
    if preload_n and bearing.arrangement.tandem:
        bearing.note("A tandem's mounted preload and lift-off depend on what it is set against.")
    elif preload_n:
        preload.warn_beyond_classes(bearing, preload_n)
        results["mounted_preload_n"] = preload.mounted_preload_n(bearing, preload_n)
        results["lift_off_force_n"] = preload.lift_off_force_n(bearing, preload_n)
    if options.rpm:
        _check_speed(bearing, options, options.rpm)
    results |= clamping(bearing, options, preload_n)
    results |= lubrication(bearing, options)
    return work.answer(Mounting, **results)


def lubricant_of(spec: Spec, given: Lubricant | None) -> Lubricant | None:
    """Return the given lubricant, or else grease for a bearing that is supplied greased."""
    methods = _OWN_METHODS.get(spec.maker or "", SpindleBearing)
    is_greased = spec.family == "spindle" and methods.greased_suffix in spec.options
    return given or ("grease" if is_greased else None)


def _check_speed(bearing: SpindleBearing, options: Options, rpm: float) -> None:
    """Check the speed of the set at its new preload, and greased if grease is asked about."""
    asks_of_grease = options.given("grease_factor", "environment")
    lubricant = options.lubricant or ("grease" if asks_of_grease else None)
    preload_n = bearing.work.intermediate.get("new_preload_n", options.preload_n)
    rigid_n = None if bearing.arrangement.tandem else preload_n
    bearing.work.case += [f"{newtons(preload_n)} preload"] if preload_n else []
    check_speed(bearing.work, rpm, lubricant_of(bearing.part.spec, lubricant), rigid_n)
