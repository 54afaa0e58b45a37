"""The adjusted life of SNR's MachLine catalogue."""

from math import prod

from borecode.engineering.calculation import Working, option_name
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import Bearing, Method
from borecode.engineering.life.curves import life_curve
from borecode.engineering.life.models import Options
from borecode.errors import OptionError

# SNR's a2 for rings of XD15N.
_NITROGEN_STEEL_FACTOR = 2.8
_SNR_CONDITIONS = {"filtration_um": "filtration_factor", "temperature_c": "temperature_factor"}
# SNR expects no fatigue above this a3lub and this static safety, in clean oil.
_ENDLESS_LUBRICATION_FACTOR, _ENDLESS_STATIC_SAFETY = 1.5, 9


def adjusted_factor(
    work: Working, options: Options, bearing: Bearing, static_safety: float | None
) -> float | None:
    """SNR's a1 a2 a3."""
    is_snr = bearing.spec.maker == "SNR" and bearing.method is Method.SNR_SPINDLE
    for name in ("lubrication_factor", *_SNR_CONDITIONS):
        if getattr(options, name) is not None and not is_snr:
            raise OptionError(f"{option_name(name)} is only for SNR's MachLine bearings")
    if not is_snr:
        return None
    work.sources.append(Method.SNR_SPINDLE)
    if options.lubrication_factor is None:
        work.notes.append(
            "For SNR's adjusted life, give a3lub from its diagram as --lubrication-factor."
        )
        return None
    reliabilities = dict(life_curve(work, Method.SNR_SPINDLE, "reliability_percent"))
    factors = {
        "snr_reliability_factor": reliabilities[options.reliability_percent or 90],
        "steel_factor": _NITROGEN_STEEL_FACTOR if bearing.spec.ring_steel == "nitrogen" else 1,
    }
    for name, factor_name in _SNR_CONDITIONS.items():
        curve, value = life_curve(work, Method.SNR_SPINDLE, name), getattr(options, name) or 0
        if value > curve[-1][0]:
            raise OptionError(f"{option_name(name)}: SNR's factors end at {curve[-1][0]:g}")
        factors[factor_name] = formulas.interpolated(curve, value)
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
