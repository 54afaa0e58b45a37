"""A speed against the lowest limit that is known for the part as it runs."""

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
    is_greased = lubricant == "grease" or bool(part.spec.sealed)
    of_set = _lowest(_speeds(part.set), part.speed_ceilings_rpm)
    of_one = _speeds(part.figures)
    speeds = _lowest(of_set, of_one, part.speed_bounds_rpm)
    # The reference speed is a thermal one, and no limit.
    speeds.pop("speed_reference_rpm", None)
    if not speeds:
        work.notes.append("No source gives a speed limit for this part.")
        return
    if (share := part.least_speed_share) < 1:
        speeds = {name: round(limit * share) for name, limit in speeds.items()}
        work.notes.append(f"The code shows no cage, so the speed limit is taken at {share:.0%}.")
    grease_rpm = speeds.get("speed_grease_rpm")
    if not is_greased and "speed_oil_rpm" in (of_set or speeds):
        speeds.pop("speed_grease_rpm", None)
    deciding = min(speeds, key=lambda name: speeds[name])
    limit_rpm = speeds[deciding]

    warning = f"The speed is above the limit of {limit_rpm:,.0f} rpm."
    if deciding not in of_set | of_one:
        plainer = part.row.designation if part.row else "the plain bearing"
        why = f"no source gives this variant's limit, only that of {plainer}"
        warning = f"The speed is above {limit_rpm:,.0f} rpm: {why}."
    elif is_greased and deciding == "speed_oil_rpm":
        why = "the limit is that with oil, and with grease it is lower"
    else:
        why = _why_slower(part, deciding in of_set, preload_n)
    name = f"speed, limit of {'the set' if deciding in of_set else 'one bearing'}"
    work.at_most(name, rpm, limit_rpm, "rpm", warning, open_because=why)

    if rpm > limit_rpm or lubricant == "oil":
        return
    if grease_rpm and rpm > grease_rpm:
        work.warnings.append(f"The speed is above the grease limit of {grease_rpm:,.0f} rpm.")
    elif not grease_rpm and not is_greased and deciding == "speed_oil_rpm":
        work.notes.append("The speed limit is that with oil. No source gives it with grease.")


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
