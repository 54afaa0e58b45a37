"""SNR's own method: the adjusted life of its MachLine catalogue."""

from math import prod

from borecode.engineering.calculation import Working, option_name
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import Method, RatedBearing, life_curve
from borecode.engineering.life.snr_sharing import SOURCE
from borecode.errors import OptionError

# SNR's a2 for rings of XD15N.
_NITROGEN_STEEL_FACTOR = 2.8
# SNR expects no fatigue above this a3lub and this static safety, in clean oil.
_ENDLESS_LUBRICATION_FACTOR, _ENDLESS_STATIC_SAFETY = 1.5, 9


def adjusted_factor(bearing: RatedBearing, static_safety: float | None) -> float | None:
    """Return a1 a2 a3, the adjusted life over the basic one. None if SNR's method is not used."""
    work, options = bearing.work, bearing.options
    if bearing.spec.maker != "SNR" or bearing.method is not Method.MOST_LOADED:
        if given := options.given("lubrication_factor", "filtration_um", "temperature_c"):
            raise OptionError(f"{given[0]} is only for SNR's MachLine bearings")
        return None
    work.sources.append(SOURCE)
    if options.lubrication_factor is None:
        work.notes.append(
            "For SNR's adjusted life, give a3lub from its diagram as --lubrication-factor."
        )
        return None
    reliabilities = dict(life_curve(work, SOURCE, "reliability_percent"))
    factors = {
        "snr_reliability_factor": reliabilities[options.reliability_percent or 90],
        "steel_factor": _NITROGEN_STEEL_FACTOR if bearing.spec.ring_steel == "nitrogen" else 1,
        "filtration_factor": _factor(work, "filtration_um", options.filtration_um or 0),
        "temperature_factor": _factor(work, "temperature_c", options.temperature_c or 0),
    }
    work.intermediate |= factors
    work.notes.append(
        "In the adjusted life, a3 is taken as the product of its three parts. Clean oil and "
        "under 100 °C are SNR's usual case, unless --filtration-um or --temperature-c is given."
    )
    if (
        options.lubrication_factor > _ENDLESS_LUBRICATION_FACTOR
        and factors["filtration_factor"] == 1
        and (static_safety or 0) > _ENDLESS_STATIC_SAFETY
    ):
        work.notes.append("In clean oil, this duty meets SNR's conditions for an unlimited life.")
    return options.lubrication_factor * prod(factors.values())


def _factor(work: Working, condition: str, value: float) -> float:
    curve = life_curve(work, SOURCE, condition)
    if value > curve[-1][0]:
        raise OptionError(f"{option_name(condition)}: SNR's factors end at {curve[-1][0]:g}")
    return formulas.interpolated(curve, value)
