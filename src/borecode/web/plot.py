"""A curve on two logarithmic axes, laid out for an SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from math import ceil, floor, log10
from typing import NamedTuple

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 346, 22, 222
# Over more decades than this, the 2 and the 5 of each would crowd the axis.
_MAX_SUBDIVIDED_DECADES = 3
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Point(NamedTuple):
    x: float
    y: float
    holds: bool = True


class Tick(NamedTuple):
    at: float
    text: str


class Polyline(NamedTuple):
    """A stretch of the curve along which every piece holds, or none does."""

    points: str
    holds: bool


class Plot(NamedTuple):
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    polylines: list[Polyline]
    marked: Point


@dataclass(frozen=True)
class _Axis:
    values: list[float]
    start: float
    end: float

    def at(self, value: float) -> float:
        share = log10(value / self.values[0]) / log10(self.values[-1] / self.values[0])
        return round(self.start + share * (self.end - self.start), 1)

    def ticks(self) -> list[Tick]:
        return [Tick(self.at(value), _text(value)) for value in self.values]


def log_plot(curve: Sequence[Point], marked: Point) -> Plot:
    across = _Axis(round_values([each.x for each in curve]), _LEFT, _RIGHT)
    up = _Axis(round_values([each.y for each in curve]), _BOTTOM, _TOP)
    polylines = []
    for holds, group in groupby(pairwise(curve), lambda ends: ends[0].holds and ends[1].holds):
        pieces = list(group)
        points = [pieces[0][0], *(end for _, end in pieces)]
        text = " ".join(f"{across.at(p.x)},{up.at(p.y)}" for p in points)
        polylines.append(Polyline(text, holds))
    return Plot(across.ticks(), up.ticks(), polylines, Point(across.at(marked.x), up.at(marked.y)))


def round_values(values: Sequence[float]) -> list[float]:
    """Return round ticks that enclose these values, with room on both sides of a level curve.

    >>> round_values([0.5, 12]), round_values([100])
    ([0.5, 1.0, 2.0, 5.0, 10.0, 20.0], [50.0, 100.0, 200.0])
    >>> round_values([0.3, 400])
    [0.1, 1.0, 10.0, 100.0, 1000.0]
    """
    low, high = min(values), max(values)
    if high < 2 * low:
        low, high = low / 1.5, high * 1.5
    steps = (1, 2, 5) if log10(high / low) <= _MAX_SUBDIVIDED_DECADES else (1,)
    powers = range(floor(log10(low)) - 1, ceil(log10(high)) + 2)
    every = [float(f"{step}e{power}") for power in powers for step in steps]
    first, last = max(v for v in every if v <= low), min(v for v in every if v >= high)
    return [value for value in every if first <= value <= last]


def _text(value: float) -> str:
    """Format a tick's value, with a power of ten if it is very large or small.

    >>> [_text(value) for value in (0.05, 20_000, 1e6, 2e-4)]
    ['0.05', '20,000', '10⁶', '2·10⁻⁴']
    """
    if 0.001 <= value < 1e6:
        return f"{value:,g}"
    digit, power = f"{value:.0e}".split("e")
    return f"{'' if digit == '1' else digit + '·'}10{str(int(power)).translate(_SUPERSCRIPTS)}"
