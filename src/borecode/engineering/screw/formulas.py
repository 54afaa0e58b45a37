"""Sizing a ball screw: the calculation formulas of SKF PUB MT/P1 06971/1 IT.

Its mean load, weighted by travel, and its life are those of a ball bearing: see life/formulas.py.
"""

from enum import StrEnum
from math import pi

# As the publication rounds it.
GRAVITY_M_S2 = 9.8


class Support(StrEnum):
    """How the two ends of the shaft are held."""

    FIXED_FREE = "fixed-free"
    FIXED_RADIAL = "fixed-radial"
    FIXED_FIXED = "fixed-fixed"


_SPEED_FACTORS = {Support.FIXED_FREE: 0.9, Support.FIXED_RADIAL: 3.8, Support.FIXED_FIXED: 5.6}
_BUCKLING_FACTORS = {Support.FIXED_FREE: 0.25, Support.FIXED_RADIAL: 2, Support.FIXED_FIXED: 4}


def ramp_load_n(one_end_n: float, other_end_n: float) -> float:
    """The steady load that stands for one changing evenly: (Fmin + 2 Fmax) / 3.

    >>> round(ramp_load_n(3000, 7000))
    5667
    """
    return (min(one_end_n, other_end_n) + 2 * max(one_end_n, other_end_n)) / 3


def speed_rpm(speed_mm_s: float, lead_mm: float) -> float:
    """The screw's speed for a linear speed v and a lead Ph is n = 60 v / Ph.

    >>> speed_rpm(100, 5)
    1200.0
    """
    return 60 * speed_mm_s / lead_mm


def threaded_length_mm(stroke_mm: float, nut_length_mm: float, lead_mm: float) -> float:
    """The thread must span the stroke and the nut, with two leads to spare at each end.

    >>> threaded_length_mm(1000, 62, 5)
    1082
    """
    return stroke_mm + nut_length_mm + 4 * lead_mm


def critical_speed_rpm(root_diameter_mm: float, free_length_mm: float, support: Support) -> float:
    """The first bending speed of the shaft, with no safety factor: 49e6 f1 d2 / l².

    >>> round(critical_speed_rpm(21.7, 1115, Support.FIXED_RADIAL))
    3250
    """
    return 49e6 * _SPEED_FACTORS[support] * root_diameter_mm / free_length_mm**2


def buckling_load_n(root_diameter_mm: float, free_length_mm: float, support: Support) -> float:
    """The greatest compressive load, with a safety factor of 3 inside: 34e3 f3 d2⁴ / l².

    >>> round(buckling_load_n(21.7, 1115, Support.FIXED_RADIAL), -2)
    12100.0
    """
    return 34e3 * _BUCKLING_FACTORS[support] * root_diameter_mm**4 / free_length_mm**2


def efficiency(nominal_diameter_mm: float, lead_mm: float, friction: float) -> float:
    """The theoretical efficiency from turning to pushing is η = 1 / (1 + π d0 µ / Ph).

    >>> round(efficiency(25, 5, 0.006), 3)
    0.914
    """
    return 1 / (1 + pi * nominal_diameter_mm * friction / lead_mm)


def back_driving_efficiency(direct: float) -> float:
    """The efficiency from pushing to turning is η' = 2 - 1 / η.

    >>> round(back_driving_efficiency(0.914), 3)
    0.906
    """
    return 2 - 1 / direct


def practical_efficiency(direct: float) -> float:
    """The efficiency to count on over the screw's life is ηp = 0.9 η."""
    return 0.9 * direct


def drive_torque_nm(load_n: float, lead_mm: float, practical: float) -> float:
    """The torque at steady speed, without the preload's drag, is F Ph / (2000 π ηp).

    >>> round(drive_torque_nm(7000, 5, 0.823), 1)
    6.8
    """
    return load_n * lead_mm / (2000 * pi * practical)


def holding_torque_nm(load_n: float, lead_mm: float, back_driving: float) -> float:
    """The torque that keeps the load from driving the screw is F Ph η' / (2000 π).

    >>> round(holding_torque_nm(7000, 5, 0.906), 2)
    5.05
    """
    return load_n * lead_mm * back_driving / (2000 * pi)


def power_w(load_n: float, rpm: float, lead_mm: float, practical: float) -> float:
    """The power at steady speed is F n Ph / (60000 ηp).

    >>> round(power_w(3000, 1200, 5, 0.823))
    365
    """
    return load_n * rpm * lead_mm / (60_000 * practical)


def shaft_stiffness_n_per_um(
    root_diameter_mm: float, free_length_mm: float, support: Support
) -> float:
    """The shaft's least stiffness is 165 d2² / l, with the nut at the far end. Between two fixed
    ends it is 165 d2² l2 / (l1 (l2 - l1)) in the middle, which is four times that.

    >>> round(shaft_stiffness_n_per_um(20, 1000, Support.FIXED_FIXED))
    264
    """
    return 165 * root_diameter_mm**2 / free_length_mm * (4 if support is Support.FIXED_FIXED else 1)


def in_series_n_per_um(*stiffnesses_n_per_um: float) -> float:
    """The stiffness R of shaft, nut and supports together follows from 1 / R = Σ 1 / Ri.

    >>> round(in_series_n_per_um(100, 400))
    80
    """
    return 1 / sum(1 / each for each in stiffnesses_n_per_um)


def load_inertia_kgm2(mass_kg: float, lead_mm: float) -> float:
    """The inertia of a moving mass, as the motor feels it, is m (Ph / 2π)² 1e-6.

    >>> round(load_inertia_kgm2(100, 10), 6)
    0.000253
    """
    return mass_kg * (lead_mm / (2 * pi)) ** 2 * 1e-6
