"""Whether a ball screw suits a duty, by SKF's method for its rolled screws."""

from math import pi

from borecode.database.schema.screws import ScrewEnd
from borecode.engineering.calculation import Working
from borecode.engineering.life.formulas import BALL_EXPONENT, life_mrev, mean_load
from borecode.engineering.screw import formulas
from borecode.engineering.screw.formulas import Support
from borecode.engineering.screw.models import Options, Screw, Step
from borecode.engineering.screw.skf_series import SOURCE, STANDARD_ENDS_NOTE, Series, series_named
from borecode.errors import InputError, OptionError

_USABLE_SHARE_OF_CRITICAL_SPEED = 0.8
# The nut's limit is for very short periods. No source gives a lasting one, so this share is ours.
_LASTING_SHARE_OF_NUT_SPEED = 0.8
# The life formula holds up to this share of the rating, and for strokes above this many leads.
_VALID_SHARE_OF_RATING = 0.6
_LEAST_STROKE_IN_LEADS = 4
_MAX_ACCELERATION_RAD_S2 = 4000
_END_SHARE_OF_RATING = 0.75


def calculate(work: Working, options: Options) -> Screw:
    if work.part is None or work.part.spec.kind != "ball_screw":
        raise InputError("calc screw takes a ball screw, such as PND 25x5")
    work.sources.append(SOURCE)
    series = series_named(work.part.spec.series)
    rating_n, lead_mm = work.needed("dynamic_load_kn") * 1000, work.needed("lead_mm")
    direct = formulas.efficiency(work.needed("nominal_diameter_mm"), lead_mm, series.friction)
    practical = formulas.practical_efficiency(direct)
    back_driving = formulas.back_driving_efficiency(direct)

    steps = [_step(step, lead_mm, practical) for step in options.duty]
    peak_n, top_rpm, power_w = (
        max(step[name] for step in steps) for name in ("peak_n", "rpm", "power_w")
    )
    travels_mm = [step.travel_mm for step in options.duty]
    mean_n = mean_load([step["load_n"] for step in steps], travels_mm, BALL_EXPONENT)
    if mean_n < 1e-6:
        raise InputError("--duty has no load: fill force_n")
    l10_mrev = life_mrev(rating_n, mean_n, BALL_EXPONENT)
    cycle_s = sum(step.travel_mm / step.speed_mm_s for step in options.duty) + options.pause_s
    cycles = l10_mrev * 1e6 * lead_mm / sum(travels_mm)
    work.steps += map(dict, steps)
    work.intermediate |= {
        "peak_load_n": peak_n,
        "top_speed_rpm": top_rpm,
        "revolutions_per_cycle": sum(travels_mm) / lead_mm,
        "cycle_s": cycle_s,
        "theoretical_efficiency": direct,
        "back_driving_efficiency": back_driving,
    }
    checked_n = peak_n + _mass_force_n(work, options)
    work.case += [f"up to {checked_n:,.0f} N and {top_rpm:,.0f} rpm", f"{options.support} ends"]
    _check_nut(work, series, checked_n, top_rpm)
    if max(travels_mm) <= _LEAST_STROKE_IN_LEADS * lead_mm:
        work.warnings.append("The life formula holds only for a stroke of more than four leads.")
    if _preload_torque_nm(work):
        work.notes.append("The life and the steady torque leave out the nut's preload.")
    threaded_mm = options.stroke_mm and formulas.threaded_length_mm(
        options.stroke_mm, work.needed("nut_length_mm"), lead_mm
    )
    free_mm = options.free_length_mm or _free_length_on_standard_ends_mm(
        work, series, options.support, threaded_mm, checked_n
    )
    return work.answer(
        Screw,
        mean_load_n=mean_n,
        l10_mrev=l10_mrev,
        l10_cycles=cycles,
        l10_h=cycles * cycle_s / 3600,
        efficiency=practical,
        torque_nm=formulas.drive_torque_nm(peak_n, lead_mm, practical),
        holding_torque_nm=formulas.holding_torque_nm(peak_n, lead_mm, back_driving),
        power_w=power_w,
        threaded_length_mm=threaded_mm,
        **_shaft(work, options, series, free_mm, checked_n, top_rpm),
        accelerating_torque_nm=_accelerating_torque_nm(
            work, options, series, free_mm, peak_n, practical
        ),
    )


def _step(step: Step, lead_mm: float, practical: float) -> dict[str, float]:
    end_n = step.force_n if step.end_force_n is None else step.end_force_n
    peak_n, rpm = max(step.force_n, end_n), formulas.speed_rpm(step.speed_mm_s, lead_mm)
    return {
        "travel_mm": step.travel_mm,
        "speed_mm_s": step.speed_mm_s,
        "load_n": formulas.ramp_load_n(step.force_n, end_n),
        "peak_n": peak_n,
        "rpm": rpm,
        "power_w": formulas.power_w(peak_n, rpm, lead_mm, practical),
    }


def _preload_torque_nm(work: Working) -> float:
    return work.figure("preload_torque_nm") or work.figure("preload_torque_max_nm") or 0


def _guided_force_n(options: Options) -> float:
    """Return the force that lifts the moving mass, or slides it along its guides."""
    share_of_weight = 1 if options.vertical else options.guide_friction or 0
    return (options.moving_mass_kg or 0) * formulas.GRAVITY_M_S2 * share_of_weight


def _mass_force_n(work: Working, options: Options) -> float:
    """Return the force that the moving mass adds to the duty's while it accelerates."""
    inertial_n = (options.moving_mass_kg or 0) * (options.acceleration_mm_s2 or 0) / 1000
    if force_n := _guided_force_n(options) + inertial_n:
        work.notes.append(
            f"The limits count {force_n:,.0f} N for the moving mass on top of the duty's peak load."
        )
    return force_n


def _check_nut(work: Working, series: Series, peak_n: float, top_rpm: float) -> None:
    valid_n = _VALID_SHARE_OF_RATING * work.needed("dynamic_load_kn") * 1000
    warning = "Above 60 % of the dynamic rating, the life formula does not hold."
    work.at_most("peak load, for the life formula", peak_n, valid_n, "N", warning)
    work.at_most("peak load, static rating", peak_n, work.needed("static_load_kn") * 1000, "N")
    if limit_kn := work.figure("max_axial_load_kn"):
        work.at_most("peak load, rotating nut", peak_n, limit_kn * 1000, "N")
    limit_rpm = series.speed_limit_mm_per_min / work.needed("nominal_diameter_mm")
    warning = "The speed is above the limit of the nut's ball return."
    lasting_rpm = _LASTING_SHARE_OF_NUT_SPEED * limit_rpm
    why = (
        f"the nut's limit is for very short periods only, so it passes up to {lasting_rpm:,.0f} rpm"
    )
    is_near = top_rpm > lasting_rpm
    work.at_most("speed, nut's limit", top_rpm, limit_rpm, "rpm", warning, why if is_near else "")


def _free_length_on_standard_ends_mm(
    work: Working, series: Series, support: Support, threaded_mm: float | None, peak_n: float
) -> float:
    """Return the length between the supports' centres on standard ends, and check their load."""
    ends = work.store.row(ScrewEnd, nominal_diameter_mm=work.needed("nominal_diameter_mm"))
    if not ends or not series.has_standard_ends or support is Support.FIXED_FREE:
        raise OptionError("give --free-length-mm: no standard ends are known for this mounting")
    if threaded_mm is None:
        raise OptionError("give --free-length-mm, or --stroke-mm for a screw with standard ends")
    far_mm = work.intermediate["fixed_centre_mm"] = ends.fixed_centre_mm
    if support is Support.FIXED_RADIAL:
        far_mm = work.intermediate["radial_centre_mm"] = ends.radial_centre_mm
    free_mm = threaded_mm + (ends.fixed_centre_mm + far_mm)
    work.intermediate["free_length_mm"] = free_mm
    work.notes.append(STANDARD_ENDS_NOTE)
    limit_n = _END_SHARE_OF_RATING * work.needed("dynamic_load_kn") * 1000
    work.at_most("peak load, standard ends", peak_n, limit_n, "N")
    return free_mm


def _shaft(
    work: Working, options: Options, series: Series, free_mm: float, peak_n: float, top_rpm: float
) -> dict[str, float | None]:
    if longest_mm := work.figure("max_length_mm"):
        work.at_most("free length, longest screw", free_mm, longest_mm, "mm")
    root_mm = work.figure("root_diameter_mm")
    if root_mm is None:
        work.unchecked += ["critical speed", "buckling"]
        work.warnings.append("The shaft is not checked: give its --root-diameter-mm.")
        return dict.fromkeys(("critical_speed_rpm", "buckling_load_n", "stiffness_n_per_um"))
    if root_mm >= work.needed("nominal_diameter_mm"):
        raise OptionError("--root-diameter-mm must be less than the nominal diameter")
    shaft = root_mm, free_mm, options.support
    critical_rpm, buckling_n = formulas.critical_speed_rpm(*shaft), formulas.buckling_load_n(*shaft)
    if series.has_rotating_nut:
        work.notes.append(
            "The shaft stands still, but the nut can excite it at the critical speed."
        )
    usable_rpm = _USABLE_SHARE_OF_CRITICAL_SPEED * critical_rpm
    warning = "The speed is above 80 % of the shaft's critical speed."
    work.at_most("speed, 80 % of critical", top_rpm, usable_rpm, "rpm", warning)
    warning = "In compression, the peak load is above the buckling limit."
    work.at_most("peak load, buckling", peak_n, buckling_n, "N", warning)
    shaft_n_per_um = formulas.shaft_stiffness_n_per_um(*shaft)
    work.intermediate["shaft_stiffness_n_per_um"] = shaft_n_per_um
    return {
        "critical_speed_rpm": critical_rpm,
        "buckling_load_n": buckling_n,
        "stiffness_n_per_um": _stiffness_n_per_um(work, options, shaft_n_per_um),
    }


def _stiffness_n_per_um(work: Working, options: Options, shaft_n_per_um: float) -> float | None:
    nut_n_per_um = work.figure("nut_stiffness_n_per_um")
    if nut_n_per_um is None:
        work.notes.append("No source gives this nut's stiffness: give --nut-stiffness-n-per-um.")
        return None
    if support_n_per_um := options.support_stiffness_n_per_um:
        return formulas.in_series_n_per_um(shaft_n_per_um, nut_n_per_um, support_n_per_um)
    work.notes.append("The stiffness is of shaft and nut alone: add --support-stiffness-n-per-um.")
    return formulas.in_series_n_per_um(shaft_n_per_um, nut_n_per_um)


def _accelerating_torque_nm(
    work: Working, options: Options, series: Series, free_mm: float, peak_n: float, practical: float
) -> float | None:
    """The torque to accelerate at peak load is Tf + Tpr + Ph (F + m µ g) / (2000 π ηp) + α ΣI."""
    if options.acceleration_mm_s2 is None:
        work.notes.append(
            "For the accelerating torque, give --acceleration-mm-s2 and --moving-mass-kg."
        )
        return None
    if options.moving_mass_kg is None:
        raise OptionError("--acceleration-mm-s2 needs --moving-mass-kg")
    lead_mm = work.needed("lead_mm")
    acceleration_rad_s2 = options.acceleration_mm_s2 * 2 * pi / lead_mm
    work.at_most("acceleration", acceleration_rad_s2, _MAX_ACCELERATION_RAD_S2, "rad/s²")
    if series.has_rotating_nut:
        turning_kgmm2 = work.needed("nut_inertia_kgmm2")
    else:
        length_mm = work.figure("total_length_mm") or free_mm
        turning_kgmm2 = work.needed("shaft_inertia_kgmm2_per_m") * length_mm / 1000
    inertia_kgm2 = (
        (options.motor_inertia_kgm2 or 0)
        + formulas.load_inertia_kgm2(options.moving_mass_kg, lead_mm)
        + turning_kgmm2 * 1e-6
    )
    work.intermediate["inertia_kgm2"] = inertia_kgm2
    load_n = peak_n + _guided_force_n(options)
    work.notes.append(
        "In the accelerating torque, a friction or inertia that is not given is zero."
    )
    steady_nm = formulas.drive_torque_nm(load_n, lead_mm, practical)
    drag_nm = (options.friction_torque_nm or 0) + _preload_torque_nm(work)
    return drag_nm + steady_nm + acceleration_rad_s2 * inertia_kgm2
