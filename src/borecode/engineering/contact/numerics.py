"""The two numerical methods that the contact formulas need."""

from collections.abc import Callable
from math import pi, sqrt

_HALVINGS = 64
# Each mean doubles the correct digits, so these reach a float's precision for any ellipse.
_MEANS = 12


def elliptic_integrals(axis_ratio: float) -> tuple[float, float]:
    """The complete integrals K(m) and E(m) of an ellipse with a / b = κ, so m = 1 - 1 / κ².

    By the arithmetic-geometric mean M of 1 and 1 / κ: K = π / 2M and E = K (1 - Σ 2ⁿ⁻¹ cₙ²),
    where c₀² = m and each later c is half the gap between the two means.

    >>> [round(each, 6) for each in elliptic_integrals(sqrt(2))]
    [1.854075, 1.350644]
    """
    arithmetic, geometric = 1.0, 1 / axis_ratio
    deficit = (1 - geometric**2) / 2
    for step in range(_MEANS):
        deficit += 2**step * ((arithmetic - geometric) / 2) ** 2
        arithmetic, geometric = (arithmetic + geometric) / 2, sqrt(arithmetic * geometric)
    first_kind = pi / (2 * arithmetic)
    return first_kind, first_kind * (1 - deficit)


def solve(rising: Callable[[float], float], target: float, least: float) -> float:
    """Where a rising function reaches a target, by bisection upwards of `least`, which is above 0.

    >>> round(solve(lambda x: x**3, 1000, least=1), 9)
    10.0
    """
    low, high = least, 2 * least
    while rising(high) < target:
        low, high = high, 2 * high
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return high
