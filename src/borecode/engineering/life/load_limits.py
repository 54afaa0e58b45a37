"""The limits that a type sets on a load, or a cage on the speed in grease."""

from collections.abc import Sequence

from borecode.engineering.life.loading import Load
from borecode.engineering.life.models import Step
from borecode.engineering.life.rules import LimitRule, Rules


def check_load_limits(rules: Rules, steps: Sequence[Step], loads: Sequence[Load]) -> None:
    """Each limit, for the step that comes off worst."""
    work, first_of_name = rules.work, dict[str, LimitRule]()
    if work.part and (limit_kn := work.part.max_axial_load_kn):
        peak_kn = max(step.axial_kn for step in steps)
        why = f"The axial load is above the maker's static limit of {limit_kn:g} kN."
        work.at_most("static axial load", peak_kn, limit_kn, "kN", why)
    for rule in rules.fitting(LimitRule):
        first_of_name.setdefault(rule.name, rule)
    for name, rule in first_of_name.items():
        cases = [
            (value, rule.factor * base, load)
            for step, load in zip(steps, loads, strict=True)
            if (value := step.rpm if rule.load == "speed" else load.kn(rule.load))
            and (base := _base(rules, rule, load)) is not None
        ]
        if not cases:
            continue
        rules.cite(rule)
        value, limit, load = min(cases, key=lambda case: case[1] / case[0])
        if not rule.is_advice:
            is_pure = (rule.load, rule.of) == ("axial", "static_rating") and not load.kn("radial")
            unit = "rpm" if rule.load == "speed" else "kN"
            work.at_most(f"purely {name}" if is_pure else name, value, limit, unit, rule.warning)
        elif value > limit:
            work.warnings.append(rule.warning)


def _base(rules: Rules, rule: LimitRule, load: Load) -> float | None:
    """What the limit is a multiple of. None where a figure for it is not known."""
    figure = rules.work.figure
    match rule.of:
        case "radial_load":
            return load.kn("radial")
        case "axial_load":
            return load.kn("axial")
        case "static_rating":
            one_kn = figure("static_load_kn")
            return one_kn and one_kn * rules.bearing.carrying
        case "width_times_bore":
            width_mm, bore_mm = figure("width_mm"), figure("bore_mm")
            return width_mm and bore_mm and width_mm * bore_mm
        case "per_mean_diameter":
            mean_mm = rules.work.mean_diameter_mm()
            return mean_mm and 1 / mean_mm
