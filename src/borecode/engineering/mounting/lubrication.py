"""Grease or oil for one bearing, and how soon to grease it again."""

from borecode.engineering.mounting.bearing import Results, SpindleBearing
from borecode.engineering.mounting.options import Options


def lubrication(bearing: SpindleBearing, options: Options) -> Results:
    work, spec, size = bearing.work, bearing.part.spec, bearing.size
    if spec.sealed:
        bearing.note("A sealed bearing is already greased, and takes neither grease nor oil.")
        return {}
    results = bearing.relubrication(options)
    if bearing.greased_suffix in spec.options:
        bearing.note("This bearing is supplied greased: add neither grease nor oil on mounting.")
        return results
    if size is None:
        bearing.note("No source gives the grease quantity or the oil flow for this bearing.")
        return results
    bearing.note("Grease and oil are alternatives. Each quantity is for one open bearing.")
    if (options.grease_factor or 0) > 1:
        work.warnings.append("A --grease-factor above 1 fills more than the maker's reference.")
    factor = options.grease_factor or bearing.grease_factor(options.rpm)
    if flow_mm3_h := bearing.oil_flow_mm3_h(size, options.rpm):
        bearing.note("The oil flow is a first setting for oil-air: adjust it by the temperature.")
    else:
        bearing.note("No source gives the oil flow for this bearing.")
    if spec.lubrication:
        bearing.note("This bearing can also take its oil through the holes in its outer ring.")
    nozzle_mm = size.nozzle_diameter_mm or bearing.part.figures.get("oil_jet_diameter_mm")
    if nozzle_mm is None:
        bearing.note("No source gives the position of the oil nozzle for this bearing.")
    return results | {
        "reference_grease_cm3": size.reference_grease_cm3,
        "grease_cm3": factor and size.reference_grease_cm3 and factor * size.reference_grease_cm3,
        "oil_flow_mm3_h": flow_mm3_h,
        "nozzle_diameter_mm": nozzle_mm,
    }
