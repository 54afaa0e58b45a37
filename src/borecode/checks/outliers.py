"""Which value in a series of sizes is out of line, when the series may also hold real steps."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from statistics import median

# Sizes further apart than this say little about each other.
_NEAR_SIZE_RATIO = 1.6
_NEIGHBOURS_A_SIDE = 3
# How far a value may stand above, or below, all its neighbours when it has some on both sides.
_SPIKE_RATIO = 1.4
# A change to larger balls can double a rating from one size to the next.
_STEP_RATIO = 2.5


class Trend:
    """Levels that should stay about the same from size to size. A size may have several.

    A step is no outlier, because the sizes after it agree with each other:

    >>> trend = Trend({40: [1.0], 45: [1.0], 50: [1.9], 55: [2.0], 60: [2.0], 65: [2.0]})
    >>> trend.fits(50, 1.9), trend.fits(50, 3.0), trend.fits(50, 0.6)
    (True, False, False)
    """

    def __init__(self, levels_by_size: Mapping[float, Sequence[float]]) -> None:
        self._sizes = sorted(levels_by_size)
        self._levels = {size: median(levels) for size, levels in levels_by_size.items()}

    def fits(self, size: float, level: float) -> bool:
        smaller, larger = self._neighbours(size)
        near = smaller + larger
        if len(near) < 2:  # Of two that disagree, either may be right.
            return True
        if not 1 / _STEP_RATIO <= level / median([level, *near]) <= _STEP_RATIO:
            return False
        if not (smaller and larger):  # At an end, a spike cannot be told from a step.
            return True
        return min(near) / _SPIKE_RATIO <= level <= max(near) * _SPIKE_RATIO

    def _neighbours(self, size: float) -> tuple[list[float], list[float]]:
        place = bisect_left(self._sizes, size)
        smaller = self._sizes[max(0, place - _NEIGHBOURS_A_SIDE) : place]
        larger = self._sizes[place + 1 : place + 1 + _NEIGHBOURS_A_SIDE]
        return (
            [self._levels[other] for other in smaller if size / other <= _NEAR_SIZE_RATIO],
            [self._levels[other] for other in larger if other / size <= _NEAR_SIZE_RATIO],
        )
