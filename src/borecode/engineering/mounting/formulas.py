"""Mounting a spindle bearing, after SKF PUB BU/P9 10527/3 IT and SNR's MachLine catalogue."""

from enum import StrEnum
from math import prod

HOTTEST_GREASE_C = 120


class Severity(StrEnum):
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"


# SNR's Te and Ta.
SEVERITY_FACTORS = {Severity.LOW: 1.0, Severity.MEDIUM: 0.8, Severity.HIGH: 0.5}


def mounted_preload_n(preload_n: float, *factors: float) -> float:
    """A set's preload on a steel shaft in a thick housing: Gm = f f1 f2 fHC G. SKF.

    >>> round(mounted_preload_n(620, 1.16, 1, 1, 1))  # 7020 CD/P4AQBCA
    719
    """
    return preload_n * prod(factors)


def deflection_um(constant_um_per_dan_2_3: float, load_n: float) -> float:
    """One bearing's axial deflection: δa = K Fa^(2/3), with Fa in daN. SNR.

    >>> round(deflection_um(0.49, 1100), 2)  # 7014HV
    11.25
    """
    return float(constant_um_per_dan_2_3 * (load_n / 10) ** (2 / 3))


def spacer_difference_um(constant_um_per_dan_2_3: float, from_n: float, to_n: float) -> float:
    """Between the two spacers of a pair: a = 2 K (Pri^(2/3) - Prs^(2/3)). SNR.

    It is positive where the preload falls.

    >>> round(spacer_difference_um(0.49, 1100, 420), 2)
    10.66
    """
    from_um, to_um = (deflection_um(constant_um_per_dan_2_3, each) for each in (from_n, to_n))
    return 2 * (from_um - to_um)


def clamping_force_n(least_n: float, fitting_n: float, bearings: int, preload_n: float) -> float:
    """What a lock nut or an end cover must press with: Pa = Fs + Ncp Fc + G. SKF.

    >>> clamping_force_n(15_000, 1400, 4, 620)  # 7020 CD/P4AQBCA
    21220
    """
    return least_n + bearings * fitting_n + preload_n


def tightening_torque_nm(thread_factor_mm: float, force_n: float, fasteners: int = 1) -> float:
    """For a lock nut, or for each bolt of an end cover: Mt = K Pa / Nb, there in Nmm. SKF.

    >>> round(tightening_torque_nm(12, 21_220))
    255
    """
    return thread_factor_mm * force_n / fasteners / 1000


def oil_flow_mm3_h(mean_diameter_mm: float) -> float:
    """Oil-air for one bearing at very high speed: Q = 1.3 dm. SKF.

    >>> oil_flow_mm3_h(90)  # 7014 CD
    117.0
    """
    return 1.3 * mean_diameter_mm


def grease_speed_factor(speed_percent: float) -> float:
    """The share of the table's volume to fill at this share of the grease limit. SNR.

    >>> 10 * grease_speed_factor(64)  # 7016 at 7,000 rpm
    7.5
    """
    return 1.0 if speed_percent < 35 else 0.75 if speed_percent <= 75 else 0.6


def temperature_factor(temperature_c: float) -> float:
    """Tt in the relubrication interval Fc = Fb Te Ta Tt, up to 120 °C. SNR.

    Two bands meet at 85 °C, which takes the shorter interval.

    >>> temperature_factor(80)
    0.8
    """
    return 1.0 if temperature_c < 75 else 0.8 if temperature_c < 85 else 0.5
