"""The limits that a type sets on a load, or a cage on the speed in grease."""

from collections.abc import Sequence

from borecode.engineering.life.bearing import RatedBearing
from borecode.engineering.life.loading import Load
from borecode.engineering.life.rules import LimitRule, cite, fitting_rules


def check_load_limits(bearing: RatedBearing, loads: Sequence[Load]) -> None:
    """Check each load limit that applies against the step that comes off worst."""
    work, first_of_name = bearing.work, dict[str, LimitRule]()
    if limit_kn := bearing.part.max_axial_load_kn:
        peak_kn = max(load.step.axial_kn for load in loads)
        why = f"The axial load is above the maker's static limit of {limit_kn:g} kN."
        work.at_most("static axial load", peak_kn, limit_kn, "kN", why)
    for rule in fitting_rules(bearing, LimitRule, default_lubricant="grease"):
        first_of_name.setdefault(rule.name, rule)
    may_run_in_oil = not (bearing.lubricant or bearing.spec.sealed)
    for name, rule in first_of_name.items():
        cases = [
            (value, _limit_base(bearing, rule, load), load)
            for load in loads
            if (value := load.step.rpm if rule.load == "speed" else load.kn(rule.load))
        ]
        known = [(value, rule.factor * base, at) for value, base, at in cases if base is not None]
        if not known:
            work.unchecked += [name] if cases else []
            continue
        cite(bearing, rule)
        value, limit, load = min(known, key=lambda case: case[1] / case[0])
        unit = "rpm" if rule.load == "speed" else "kN"
        if value > limit and may_run_in_oil and "lubricant" in dict(rule.when):
            why = "it is too fast for this cage in grease, and can pass only with --lubricant oil"
            work.leave_open(name, value, limit, unit, why)
        elif not rule.is_advice:
            is_pure = (rule.load, rule.of) == ("axial", "static_rating") and not load.kn("radial")
            work.at_most(f"purely {name}" if is_pure else name, value, limit, unit, rule.warning)
        elif value > limit:
            work.warnings.append(rule.warning)


def _limit_base(bearing: RatedBearing, rule: LimitRule, load: Load) -> float | None:
    """Return the quantity that a rule's limit is a multiple of, or None if it is unknown."""
    figure = bearing.work.figure
    match rule.of:
        case "radial_load":
            return load.kn("radial")
        case "axial_load":
            return load.kn("axial")
        case "static_rating":
            one_kn = figure("static_load_kn")
            return one_kn and one_kn * bearing.carrying
        case "width_times_bore":
            width_mm, bore_mm = figure("width_mm"), figure("bore_mm")
            return width_mm and bore_mm and width_mm * bore_mm
        case "per_mean_diameter":
            mean_mm = bearing.work.mean_diameter_mm()
            return mean_mm and 1 / mean_mm
