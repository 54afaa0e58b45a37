"""The force that holds a set in place, and the torque that gives it."""

from borecode.database.schema.mounting import ThreadFactor
from borecode.database.schema.nuts import LockNut
from borecode.engineering.mounting.bearing import SpindleBearing
from borecode.engineering.mounting.options import Options
from borecode.errors import OptionError


def clamping(
    bearing: SpindleBearing, options: Options, preload_n: float | None
) -> dict[str, float]:
    size, inputs = bearing.size, bearing.work.inputs
    if not (size and size.least_clamping_force_n and size.fitting_force_n):
        why = "No source gives the clamping force or the torque for this bearing."
        if nut := bearing.work.store.row(LockNut):
            why += (
                f" {nut.maker} gives a torque for each of its lock nuts: ask with the nut's code."
            )
        bearing.note(why)
        return {}
    least_n = inputs["least_clamping_force_n"] = size.least_clamping_force_n
    fitting_n = inputs["fitting_force_n"] = size.fitting_force_n
    if preload_n is None:
        return {}
    inputs["clamped_bearings"] = bearing.count
    force_n = clamping_force_n(least_n, fitting_n, bearing.count, preload_n)
    results = {"clamping_force_n": force_n}

    bore_mm = size.bore_mm
    if factor_mm := _thread_factors_mm(bearing, "lock_nut").get(bore_mm):
        inputs["lock_nut_factor_mm"] = factor_mm
        results["lock_nut_torque_nm"] = tightening_torque_nm(factor_mm, force_n)
        bearing.note(f"The torque is for a fine M{bore_mm:g} precision nut. Verify it in service.")
    else:
        bearing.note(f"No source gives the torque of an M{bore_mm:g} lock nut.")

    if options.cover_bolt_mm and options.cover_bolt_count:
        factors_mm = _thread_factors_mm(bearing, "cover_bolt")
        if options.cover_bolt_mm not in factors_mm:
            threads = ", ".join(f"{thread_mm:g}" for thread_mm in factors_mm)
            raise OptionError(f"--cover-bolt-mm must be one of {threads}")
        factor_mm = inputs["cover_bolt_factor_mm"] = factors_mm[options.cover_bolt_mm]
        results["cover_bolt_torque_nm"] = tightening_torque_nm(
            factor_mm, force_n, options.cover_bolt_count
        )
    return results


def clamping_force_n(least_n: float, fitting_n: float, bearings: int, preload_n: float) -> float:
    """By SKF, a lock nut or an end cover must press with Pa = Fs + Ncp Fc + G.

    >>> clamping_force_n(15_000, 1400, 4, 620)  # 7020 CD/P4AQBCA
    21220
    """
    return least_n + bearings * fitting_n + preload_n


def tightening_torque_nm(thread_factor_mm: float, force_n: float, fasteners: int = 1) -> float:
    """By SKF, the torque of a lock nut or of each end cover bolt is Mt = K Pa / Nb, in Nmm.

    >>> round(tightening_torque_nm(12, 21_220))
    255
    """
    return thread_factor_mm * force_n / fasteners / 1000


def _thread_factors_mm(bearing: SpindleBearing, fastener: str) -> dict[float, float]:
    rows = bearing.work.store.rows(ThreadFactor, fastener=fastener)
    return {row.thread_mm: row.factor_mm for row in rows}
