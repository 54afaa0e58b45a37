"""Grease or oil for one bearing, and how soon to grease it again."""

from math import prod

from borecode.engineering.mounting import formulas
from borecode.engineering.mounting.bearing import Bearing
from borecode.engineering.mounting.options import Options

_SNR_SUPPLIED_GREASED = "D"


def lubrication(bearing: Bearing, options: Options) -> dict[str, float | None]:
    spec = bearing.part.spec
    if spec.sealed:
        bearing.note("A sealed bearing is already greased, and takes neither grease nor oil.")
        return {}
    results = _relubrication(bearing, options)
    if spec.maker == "SNR" and _SNR_SUPPLIED_GREASED in spec.options:
        bearing.note("This bearing is supplied greased: add neither grease nor oil on mounting.")
        return results
    if not bearing.size:
        bearing.note("No source gives the grease quantity or the oil flow for this bearing.")
        return results
    bearing.note("Grease and oil are alternatives. Each quantity is for one open bearing.")
    reference_cm3 = bearing.size["reference_grease_cm3"]
    factor = _grease_factor(bearing, options)
    return results | {
        "reference_grease_cm3": reference_cm3,
        "grease_cm3": factor and factor * reference_cm3,
        "oil_flow_mm3_h": _oil_flow_mm3_h(bearing, options.rpm),
        "nozzle_diameter_mm": _nozzle_diameter_mm(bearing),
    }


def _grease_factor(bearing: Bearing, options: Options) -> float | None:
    work = bearing.work
    if options.grease_factor:
        if options.grease_factor > 1:
            work.warnings.append("A --grease-factor above 1 fills more than the maker's reference.")
        return options.grease_factor
    if bearing.listed_as.maker == "SKF":
        bearing.note(
            "The reference grease fills 30 % of the free space; at high speed use less. SKF's "
            "diagram of the factor K against n dm is not available: give --grease-factor."
        )
        return None
    if options.rpm is None:
        bearing.note("The grease to fill is 60 to 100 % of the reference, by speed: give --rpm.")
        return None
    limit_rpm = work.figure("speed_grease_rpm")
    if limit_rpm is None:
        bearing.note("No source gives the speed limit that sets the fill: give --grease-factor.")
        return None
    speed_percent = 100 * options.rpm / limit_rpm
    factor = formulas.grease_speed_factor(speed_percent)
    work.intermediate |= {"share_of_grease_limit_percent": speed_percent, "grease_factor": factor}
    bearing.note("SNR allows 10 % more or less grease.")
    return factor


def _oil_flow_mm3_h(bearing: Bearing, rpm: float | None) -> float | None:
    work, flow_mm3_h = bearing.work, bearing.size["oil_flow_mm3_h"]
    outside_mm = bearing.part.figures.get("outside_diameter_mm")
    if bearing.listed_as.maker == "SKF" and outside_mm:
        mean_mm = work.intermediate["mean_diameter_mm"] = (bearing.size["bore_mm"] + outside_mm) / 2
        if rpm:
            work.intermediate["n_dm"] = rpm * mean_mm
        flow_mm3_h = formulas.oil_flow_mm3_h(mean_mm)
    if flow_mm3_h is None:
        bearing.note("No source gives the oil flow for this bearing.")
        return None
    bearing.note("The oil flow is a first setting for oil-air: adjust it by the temperature.")
    return float(flow_mm3_h)


def _nozzle_diameter_mm(bearing: Bearing) -> float | None:
    if bearing.part.spec.lubrication:
        bearing.note("This bearing can also take its oil through the holes in its outer ring.")
    diameter_mm: float | None = bearing.size["nozzle_diameter_mm"] or bearing.part.figures.get(
        "oil_jet_diameter_mm"
    )
    if diameter_mm is None:
        bearing.note("No source gives the position of the oil nozzle for this bearing.")
    return diameter_mm


def _relubrication(bearing: Bearing, options: Options) -> dict[str, float | None]:
    """Fc = Fb Te Ta Tt."""
    work = bearing.work
    if not (bearing.size and bearing.listed_as.maker == "SNR"):
        if options.environment:
            bearing.note("No source gives relubrication factors for this bearing.")
        return {}
    if options.environment is None or options.application is None or options.temperature_c is None:
        bearing.note("For relubrication, give --environment, --application and --temperature-c.")
        return {}
    if options.temperature_c > formulas.HOTTEST_GREASE_C:
        work.warnings.append(
            f"SNR's grease and its relubrication factors end at {formulas.HOTTEST_GREASE_C} °C."
        )
        return {}
    factors = {
        "environment_factor": formulas.SEVERITY_FACTORS[options.environment],
        "application_factor": formulas.SEVERITY_FACTORS[options.application],
        "temperature_factor": formulas.temperature_factor(options.temperature_c),
    }
    work.intermediate |= factors
    factor, base_h = prod(factors.values()), options.base_relubrication_h
    if base_h is None:
        bearing.note(
            "SNR's diagram of the basic interval is not available: give --base-relubrication-h."
        )
    return {"relubrication_factor": factor, "relubrication_h": base_h and base_h * factor}
