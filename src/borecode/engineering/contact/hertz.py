"""Hertzian contact of a roller or a ball with a raceway, in N, mm and MPa.

The examples are from the exercise sheet that reproduces SKF's General catalogue. A curvature is
the sum for both bodies in one plane, in 1/mm; a hollow surface counts as negative.
"""

from dataclasses import dataclass
from math import cbrt, cos, pi, radians, sqrt
from typing import ClassVar

from borecode.engineering.contact.numerics import elliptic_integrals, solve

# Closer to a circle than this, rounding swamps the ellipse's equation, which tends to 0 / 0.
_CIRCULAR_CURVATURE_RATIO = 1 + 1e-6


def contact_modulus_mpa(*bodies: tuple[float, float]) -> float:
    """E* of two bodies, each given as Young's modulus and Poisson's ratio: 1 / Σ (1 - ν²) / E.

    >>> round(contact_modulus_mpa((200_000, 0.3), (200_000, 0.3)))
    109890
    """
    return 1 / sum((1 - poisson_ratio**2) / modulus_mpa for modulus_mpa, poisson_ratio in bodies)


def rolling_curvatures(
    element_mm: float, inner_raceway_mm: float, contact_angle_deg: float = 0
) -> tuple[float, float]:
    """The curvatures along the track at the inner and the outer raceway are
    2 / Dw ± 2 cos α / (dm ∓ Dw cos α).

    >>> [round(each, 4) for each in rolling_curvatures(16, 65)]
    [0.1558, 0.1044]
    """
    cosine = cos(radians(contact_angle_deg))
    return (
        2 / element_mm + 2 * cosine / (inner_raceway_mm + element_mm * (1 - cosine)),
        2 / element_mm - 2 * cosine / (inner_raceway_mm + element_mm * (1 + cosine)),
    )


def axis_ratio(curvature_ratio: float) -> float:
    """κ = a / b of the contact ellipse: the larger curvature over the smaller is
    (κ² E - K) / (K - E).

    >>> round(axis_ratio(32.4), 1)
    9.3
    """
    if curvature_ratio < _CIRCULAR_CURVATURE_RATIO:
        return 1

    def curvature_ratio_of(ratio: float) -> float:
        first_kind, second_kind = elliptic_integrals(ratio)
        return (ratio**2 * second_kind - first_kind) / (first_kind - second_kind)

    return solve(curvature_ratio_of, curvature_ratio, least=sqrt(curvature_ratio))


@dataclass(frozen=True)
class Patch:
    """A contact under 1 N. Its size and pressure grow as the load to the power `growth`."""

    growth: ClassVar[float]
    # The load grows as the approach of the two bodies to this power.
    load_exponent: ClassVar[float]
    # The greatest shear stress below the surface over the peak pressure, for ν = 0.3.
    shear_ratio: ClassVar[float]

    unit_pressure_mpa: float
    unit_half_width_mm: float
    unit_approach_mm: float

    def pressure_mpa(self, load_n: float) -> float:
        """Return the peak pressure, which is in the middle of the contact."""
        return float(self.unit_pressure_mpa * load_n**self.growth)

    def half_width_mm(self, load_n: float) -> float:
        return float(self.unit_half_width_mm * load_n**self.growth)

    def load_n(self, pressure_mpa: float) -> float:
        return float((pressure_mpa / self.unit_pressure_mpa) ** (1 / self.growth))

    def yield_pressure_mpa(self, yield_mpa: float) -> float:
        """Return the pressure at which the shear stress is half the yield strength (Tresca)."""
        return yield_mpa / (2 * self.shear_ratio)


class Line(Patch):
    growth = 1 / 2
    load_exponent = 10 / 9
    shear_ratio = 0.30


@dataclass(frozen=True)
class Ellipse(Patch):
    growth = 1 / 3
    load_exponent = 3 / 2
    shear_ratio = 0.31

    # a* and b*, as charts give them.
    long_axis_factor: float
    short_axis_factor: float

    def half_length_mm(self, load_n: float) -> float:
        return self.half_width_mm(load_n) * self.long_axis_factor / self.short_axis_factor


def line_contact(curvature: float, length_mm: float, modulus_mpa: float) -> Line:
    """Return a roller's contact, with b = √(4 F / π l ρ E*) and p = 2 F / π b l. Hertz gives no
    approach for a line, so that is Palmgren's for steel: 3.84e-5 F^0.9 / l^0.8.

    >>> inner = line_contact(2 / 16 + 2 / 65, 21, 109_890)
    >>> round(inner.load_n(2500), -2), round(inner.half_width_mm(24_100), 2)
    (24100.0, 0.29)
    """
    half_width_mm = sqrt(4 / (pi * length_mm * curvature * modulus_mpa))
    return Line(2 / (pi * half_width_mm * length_mm), half_width_mm, 3.84e-5 / length_mm**0.8)


def point_contact(along: float, across: float, modulus_mpa: float) -> Ellipse:
    """Return a ball's contact, from the curvatures along and across the track.

    With q = ∛(3 F / 2 Σρ E*), the half axes are a = q ∛(2 κ² E / π) and b = a / κ;
    p = 3 F / 2 π a b, and the approach is p b K / E*.

    >>> inner = point_contact(2 / 16 + 2 / 65, 2 / 16 - 1 / 8.32, 109_890)
    >>> round(inner.long_axis_factor, 2), round(inner.short_axis_factor, 2)
    (3.83, 0.41)
    """
    ratio = axis_ratio(max(along / across, across / along))
    first_kind, second_kind = elliptic_integrals(ratio)
    long_factor = cbrt(2 * ratio**2 * second_kind / pi)
    half_length_mm = long_factor * cbrt(3 / (2 * (along + across) * modulus_mpa))
    half_width_mm = half_length_mm / ratio
    pressure_mpa = 3 / (2 * pi * half_length_mm * half_width_mm)
    approach_mm = pressure_mpa * half_width_mm * first_kind / modulus_mpa
    return Ellipse(pressure_mpa, half_width_mm, approach_mm, long_factor, long_factor / ratio)
