"""The force that holds a set in place, and the torque that gives it."""

from borecode.database import schema
from borecode.engineering.mounting import formulas
from borecode.engineering.mounting.bearing import Bearing
from borecode.engineering.mounting.options import Options
from borecode.errors import OptionError


def clamping(bearing: Bearing, options: Options, preload_n: float | None) -> dict[str, float]:
    least_n, fitting_n = map(bearing.tabulated, ("least_clamping_force_n", "fitting_force_n"))
    if least_n is None or fitting_n is None:
        bearing.note(
            "No source gives the clamping force or the torque for this bearing. "
            "SNR gives a torque for each of its lock nuts: ask with the nut's code."
        )
        return {}
    if preload_n is None:
        return {}
    bearing.work.inputs["clamped_bearings"] = bearing.count
    force_n = formulas.clamping_force_n(least_n, fitting_n, bearing.count, preload_n)
    results = {"clamping_force_n": force_n}

    bore_mm = bearing.size["bore_mm"]
    if factor_mm := _thread_factors_mm(bearing, "lock_nut").get(bore_mm):
        bearing.work.inputs["lock_nut_factor_mm"] = factor_mm
        results["lock_nut_torque_nm"] = formulas.tightening_torque_nm(factor_mm, force_n)
        bearing.note(f"The torque is for a fine M{bore_mm:g} precision nut. Verify it in service.")
    else:
        bearing.note(f"No source gives the torque of an M{bore_mm:g} lock nut.")

    if options.cover_bolt_mm and options.cover_bolt_count:
        factors_mm = _thread_factors_mm(bearing, "cover_bolt")
        if options.cover_bolt_mm not in factors_mm:
            threads = ", ".join(f"{thread_mm:g}" for thread_mm in factors_mm)
            raise OptionError(f"--cover-bolt-mm must be one of {threads}")
        factor_mm = bearing.work.inputs["cover_bolt_factor_mm"] = factors_mm[options.cover_bolt_mm]
        results["cover_bolt_torque_nm"] = formulas.tightening_torque_nm(
            factor_mm, force_n, options.cover_bolt_count
        )
    return results


def _thread_factors_mm(bearing: Bearing, fastener: str) -> dict[float, float]:
    rows = bearing.work.store.rows(schema.mounting.thread_factor, fastener=fastener)
    return {row["thread_mm"]: row["factor_mm"] for row in rows}
