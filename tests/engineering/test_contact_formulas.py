"""The elliptic solution, against integrals that are summed here point by point."""

from math import cos, pi, sin, sqrt

import pytest
from pytest import approx  # noqa: PT013

from borecode.engineering.contact.hertz import point_contact
from borecode.engineering.contact.numerics import elliptic_integrals

MODULUS_MPA = 109_890


def quarter_turn_integral(function, steps=4000):
    """The midpoint rule, which converges very fast on a smooth periodic function."""
    return sum(function((step + 0.5) * pi / 2 / steps) for step in range(steps)) * pi / 2 / steps


@pytest.mark.parametrize("ratio", [1, 1.001, 2, 9.3, 100])
def test_the_elliptic_integrals(ratio):
    def root(angle):
        return sqrt(1 - (1 - 1 / ratio**2) * sin(angle) ** 2)

    summed = quarter_turn_integral(lambda angle: 1 / root(angle)), quarter_turn_integral(root)
    assert elliptic_integrals(ratio) == approx(summed, rel=1e-10)


@pytest.mark.parametrize("across", [0.15, 0.1499999, 0.149, 0.05, 0.0048, 0.0001, 0.6])
def test_the_pressure_flattens_the_gap_between_the_bodies(across):
    """Boussinesq's point load, summed along each ray through a place in the contact, says how far
    the surfaces give there. That and the gap before loading must add up to the approach."""
    patch = point_contact(0.15, across, MODULUS_MPA)
    a, b, peak = patch.half_length_mm(1), patch.half_width_mm(1), patch.pressure_mpa(1)
    flatter, sharper = sorted((0.15, across))

    def give_mm(x, y):
        def chord(angle):
            # Along a chord the pressure is a half ellipse, whose area is known.
            square = (cos(angle) / a) ** 2 + (sin(angle) / b) ** 2
            linear = x * cos(angle) / a**2 + y * sin(angle) / b**2
            top = 1 - (x / a) ** 2 - (y / b) ** 2 + linear**2 / square
            return peak * pi / 2 * top / sqrt(square)

        half_turn = quarter_turn_integral(lambda angle: chord(angle) + chord(-angle))
        return half_turn / (pi * MODULUS_MPA)

    for x, y in [(0, 0), (0.9 * a, 0), (0, 0.9 * b), (0.5 * a, 0.6 * b)]:
        gap_mm = (flatter * x**2 + sharper * y**2) / 2
        assert give_mm(x, y) + gap_mm == approx(patch.unit_approach_mm, rel=1e-6)
    assert 2 / 3 * pi * a * b * peak == approx(1)
