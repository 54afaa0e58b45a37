"""A speed against the lowest limit that is known for the part as it runs."""

from math import inf
from typing import Literal

from borecode.database.figures import SPEEDS, Figures, SetFigures
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.engineering.calculation import Working
from borecode.parts.part import Part
from borecode.parts.precision.preloads import newtons, same_force
from borecode.parts.rows import spec_of
from borecode.terms import Speed

Lubricant = Literal["grease", "oil"]
_Speeds = dict[Speed, float]


def check_speed(
    work: Working, rpm: float, lubricant: Lubricant | None = None, preload_n: float | None = None
) -> None:
    """Check a speed against the part's limit. `preload_n` takes the place of the code's."""
    part = work.part
    if part is None:
        return
    lubricant = "grease" if part.spec.sealed else lubricant
    work.case += [f"{rpm:,.0f} rpm", lubricant or "grease or oil"]
    of_set = _lowest(_speeds(part.set), part.speed_ceilings_rpm)
    of_one = _speeds(part.figures)
    speeds = _lowest(of_set, of_one, part.speed_bounds_rpm)
    if speeds and (share := part.least_speed_share) < 1:
        speeds = {name: round(limit * share) for name, limit in speeds.items()}
        work.notes.append(f"The code shows no cage, so the speed limit is taken at {share:.0%}.")
    # The reference speed is a thermal one: with cooling, a bearing may run faster.
    reference_rpm = speeds.pop("speed_reference_rpm", inf)
    if not speeds:
        work.leave_open("speed", rpm, 0, "rpm", "no source gives a limit for this part")
        return
    grease_rpm = speeds.get("speed_grease_rpm", inf)
    needs_oil = lubricant is None and rpm > grease_rpm
    in_oil = lubricant == "oil" or needs_oil
    if in_oil and "speed_oil_rpm" in (of_set or speeds):
        speeds.pop("speed_grease_rpm", None)
    deciding = min(speeds, key=lambda name: speeds[name])
    limit_rpm = speeds[deciding]

    warning = f"The speed is above the limit of {limit_rpm:,.0f} rpm."
    if deciding not in of_set | of_one:
        plainer = part.row.designation if part.row else "the plain bearing"
        reasons = [f"no source gives this variant's limit, only that of {plainer}"]
        warning = f"The speed is above {limit_rpm:,.0f} rpm: {reasons[0]}."
    else:
        reasons = [_why_slower(part, deciding in of_set, preload_n)]
    if not in_oil and deciding == "speed_oil_rpm":
        reasons.append("the limit is that with --lubricant oil, and with grease it is lower")
    if needs_oil and rpm <= limit_rpm:
        reasons.append("it is too fast for grease, and can pass only with --lubricant oil")
        work.warnings.append(f"The speed is above the grease limit of {grease_rpm:,.0f} rpm.")
    if rpm > reference_rpm:
        reasons.append(
            f"it passes up to the thermal reference speed of {reference_rpm:,.0f} rpm, "
            "and above that only with enough cooling"
        )
    name = f"speed, limit of {'the set' if deciding in of_set else 'one bearing'}"
    work.at_most(name, rpm, limit_rpm, "rpm", warning, "; ".join(filter(None, reasons)))


def _why_slower(part: Part, is_of_set: bool, preload_n: float | None) -> str:
    """Why the part may be slower than its limit says. Empty where the limit holds."""
    spec = part.spec
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    if arrangement and arrangement.universal:
        return "universal bearings are slower in a set, by how they are arranged and preloaded"
    if not is_of_set and (arrangement or spec.bearing_count != 1 or preload_n):
        return "the limit is one bearing's, and a set is slower"
    if part.speeds_are_bounds:
        return "the limit is printed for another arrangement, preload or precision"
    own_n = part.set.preload_n if part.set else None
    if preload_n and preload_n > (own_n or 0) and not (own_n and same_force(own_n, preload_n)):
        return f"the limit is for a lighter preload than {newtons(preload_n)}"
    if spec.unrecognised and not (part.row and spec_of(part.row).unrecognised == spec.unrecognised):
        return f"{', '.join(spec.unrecognised)} is not recognised, and may lower the limit"
    return ""


def _speeds(figures: Figures | SetFigures | None) -> _Speeds:
    return figures.speeds_rpm if figures else {}


def _lowest(*known: _Speeds) -> _Speeds:
    return {
        name: min(found)
        for name in SPEEDS
        if (found := [speeds[name] for speeds in known if name in speeds])
    }
