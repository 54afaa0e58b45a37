"""From the basic life to the life in service: ISO 281's factors."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from borecode.engineering.calculation import Working
from borecode.engineering.kinds import KINDS
from borecode.engineering.life import iso_factor, skf_explorer
from borecode.engineering.life.bearing import RatedBearing
from borecode.engineering.life.models import Options
from borecode.errors import OptionError

# A given ratio from here up is more likely an oil's viscosity grade.
_IMPLAUSIBLE_VISCOSITY_RATIO = 10


class Run(NamedTuple):
    """A step that turns under load. `damage` is its share of what the basic life uses up."""

    load_kn: float
    rpm: float | None
    damage: float


def modified_factors(
    bearing: RatedBearing, runs: Sequence[Run]
) -> tuple[float | None, float | None]:
    """Return the modified life over the basic one, and the estimated Explorer factor."""
    work, options = bearing.work, bearing.options
    reliability_factor = _reliability_factor(work, options)
    is_explorer = skf_explorer.applies(bearing)
    iso, estimate = _computed_factors(bearing, runs, is_explorer)
    life_factor = options.life_factor or iso
    if options.life_factor and iso:
        work.notes.append("The life uses --life-factor, not the computed ISO life factor.")
    if life_factor is None:
        if options.contamination is not None:
            return None, None
        give = "give --life-factor, or --contamination with --viscosity-ratio or --viscosity-mm2-s"
        if options.reliability_percent is None or options.explorer_factor:
            work.notes.append(f"For the modified life, {give}.")
            return None, None
        work.notes.append(f"The modified life allows for reliability alone. For more, {give}.")
    if estimate:
        work.notes.append(skf_explorer.NOTE)
    elif is_explorer and not options.explorer_factor and options.contamination is None:
        work.notes.append("To estimate the Explorer factor, give the viscosity and contamination.")
    return reliability_factor * (life_factor or 1) * (options.explorer_factor or 1), estimate


def _reliability_factor(work: Working, options: Options) -> float:
    if options.reliability_percent is None:
        return 1
    factor = iso_factor.RELIABILITY_FACTORS.get(options.reliability_percent)
    if factor is None:
        known = ", ".join(map(str, iso_factor.RELIABILITY_FACTORS))
        raise OptionError(f"--reliability-percent must be one of {known}")
    work.intermediate["reliability_factor"] = factor
    return factor


def _computed_factors(
    bearing: RatedBearing, runs: Sequence[Run], is_explorer: bool
) -> tuple[float | None, float | None]:
    """Return the ISO life factor and the estimated Explorer factor, each for the whole duty."""
    work, options = bearing.work, bearing.options
    contamination = options.contamination
    ratios = _viscosity_ratios(work, options, runs)
    if ratios:
        _check_film(work, min(ratios))
    if contamination is None:
        return None, None
    if KINDS[bearing.spec.kind].is_thrust:
        work.notes.append("The life factor is computed for radial bearings: give --life-factor.")
        return None, None
    fatigue_kn = bearing.rating_kn("fatigue_load_kn") or 0
    needs = {
        "--viscosity-ratio, or --viscosity-mm2-s with --rpm and known diameters": ratios,
        "the fatigue load limit Pu, which no source gives: give --fatigue-load-kn": fatigue_kn,
    }
    lacking = [what for what, known in needs.items() if not known]
    work.notes += [f"The ISO life factor needs {what}." for what in lacking]
    if lacking or min(ratios) < iso_factor.LEAST_VISCOSITY_RATIO:
        return None, None
    if max(ratios) > iso_factor.HIGHEST_VISCOSITY_RATIO:
        work.notes.append("A viscosity ratio above 4 counts as 4.")

    def factor(run: Run, ratio: float, cleanliness: float) -> float:
        fatigue_ratio = cleanliness * fatigue_kn / run.load_kn
        return iso_factor.life_factor(ratio, fatigue_ratio, rollers=bearing.has_rollers)

    plain = [factor(run, ratio, contamination) for run, ratio in zip(runs, ratios, strict=True)]
    iso = work.intermediate["iso_life_factor"] = _over_duty(runs, plain)
    if not is_explorer or options.explorer_factor:
        return iso, None
    upgraded = [
        skf_explorer.life_factor(work, partial(factor, run), ratio, contamination)
        for run, ratio in zip(runs, ratios, strict=True)
    ]
    return iso, _over_duty(runs, upgraded) / iso


def _check_film(work: Working, ratio: float) -> None:
    least = iso_factor.LEAST_VISCOSITY_RATIO
    warning = (
        f"The oil film is inadequate. Below a viscosity ratio of {least:g}, the ISO life factor "
        "does not apply, and L10 does not hold: use a thicker oil."
    )
    work.at_least("oil film, for the life formula", ratio, least, warning)
    if least <= ratio < 1:
        work.warnings.append(
            "Below a viscosity ratio of 1, the oil film is thin: L10 ignores that."
        )


def _viscosity_ratios(work: Working, options: Options, runs: Sequence[Run]) -> list[float]:
    """Return the viscosity ratio of each run, or none if an input is lacking."""
    if options.viscosity_ratio and options.viscosity_mm2_s:
        raise OptionError("give --viscosity-ratio or --viscosity-mm2-s, not both")
    if options.viscosity_ratio:
        if options.viscosity_ratio >= _IMPLAUSIBLE_VISCOSITY_RATIO:
            work.warnings.append(
                f"A viscosity ratio of {options.viscosity_ratio:g} is implausible. "
                "If it is the oil's viscosity when running, give it as --viscosity-mm2-s."
            )
        return [options.viscosity_ratio] * len(runs)
    if options.viscosity_mm2_s is None:
        return []
    speeds_rpm, mean_mm = [run.rpm for run in runs if run.rpm], work.mean_diameter_mm()
    if not (speeds_rpm and mean_mm):
        work.unchecked.append("oil film")
        work.notes.append("The oil film needs --rpm and known diameters, or --viscosity-ratio.")
        return []
    rated = [iso_factor.rated_viscosity_mm2_s(rpm, mean_mm) for rpm in speeds_rpm]
    ratios = [options.viscosity_mm2_s / each for each in rated]
    # Those of the slowest step.
    work.intermediate |= {"rated_viscosity_mm2_s": max(rated), "viscosity_ratio": min(ratios)}
    return ratios


def _over_duty(runs: Sequence[Run], factors: Sequence[float]) -> float:
    """Combine the steps' life factors into the one factor that gives the same life."""
    return 1 / sum(run.damage / factor for run, factor in zip(runs, factors, strict=True))
