"""Equivalent loads and basic rating life.

Sources: SKF PUB BU/P9 10527/3 IT and SKF's general catalogue. Loads may be in any one unit.
"""

from collections.abc import Sequence
from itertools import pairwise

BALL_EXPONENT, ROLLER_EXPONENT = 3, 10 / 3


def interpolated(points: Sequence[tuple[float, float]], argument: float) -> float:
    """The value on straight lines between rising points, and level beyond the ends.

    >>> round(interpolated([(2.07, 0.34), (3.45, 0.38)], 2.759), 3)
    0.36
    """
    if argument <= points[0][0]:
        return points[0][1]
    for (left, low), (right, high) in pairwise(points):
        if argument < right:
            return low + (high - low) * (argument - left) / (right - left)
    return points[-1][1]


def load_weights(
    radial_kn: float, axial_kn: float, e: float, x: float, y: float, y1: float
) -> tuple[float, float]:
    """Return the weights of Fr and Fa in P = Fr + Y1 Fa up to Fa/Fr = e, and X Fr + Y Fa above.

    >>> load_weights(6, 2, e=0.3, x=0.56, y=1.45, y1=0)
    (0.56, 1.45)
    """
    return (1, y1) if axial_kn <= e * radial_kn else (x, y)


def static_load_kn(radial_kn: float, axial_kn: float, x0: float, y0: float) -> float:
    """The equivalent static load is P0 = X0 Fr + Y0 Fa, and at least Fr.

    >>> static_load_kn(12, 4, x0=0.6, y0=0.5)
    12
    """
    return max(radial_kn, x0 * radial_kn + y0 * axial_kn)


def pair_axial_load_kn(external_kn: float, preload_kn: float) -> float:
    """SKF's axial load on a rigidly preloaded pair: Gm + 0.67 Ka up to Ka = 3 Gm, then Ka.

    >>> pair_axial_load_kn(1, 0.5), pair_axial_load_kn(2, 0.5)
    (1.17, 2)
    """
    return preload_kn + 0.67 * external_kn if external_kn <= 3 * preload_kn else external_kn


def mean_load(loads: Sequence[float], revolutions: Sequence[float], exponent: float) -> float:
    """The steady load that does the same damage: (Σ P^p N / Σ N)^(1/p).

    >>> round(mean_load([12, 9, 6.26, 3.39], [200, 600, 400, 500], BALL_EXPONENT), 2)
    8.09
    """
    damage = sum(load**exponent * turns for load, turns in zip(loads, revolutions, strict=True))
    return float((damage / sum(revolutions)) ** (1 / exponent))


def life_mrev(rating: float, load: float, exponent: float) -> float:
    """The life that nine in ten bearings reach, in millions of revolutions: (C / P)^p.

    >>> round(life_mrev(425, 70, ROLLER_EXPONENT))
    408
    """
    return float((rating / load) ** exponent)


def hours(million_revolutions: float, rpm: float) -> float:
    """Convert a life L in millions of revolutions to hours: L 10⁶ / (60 n).

    >>> round(hours(54.6, 1700))
    535
    """
    return million_revolutions * 1e6 / (60 * rpm)
