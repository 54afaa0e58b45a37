"""The ways in which bearings are sold as a set, under names that belong to no maker."""

from functools import cached_property

from borecode.model import Model
from borecode.resources import SEEDS, read_seed
from borecode.terms import ArrangementName


class Arrangement(Model):
    name: ArrangementName
    bearing_count: int
    layout: str  # One < or > for each bearing. Empty where the fitter decides.
    meaning: str

    @cached_property
    def universal(self) -> bool:
        return not self.layout

    @cached_property
    def tandem(self) -> bool:
        """Whether all bearings face one way, so that the set has no preload of its own."""
        return len(set(self.layout)) == 1


ARRANGEMENTS = {
    row["name"]: Arrangement.model_validate(row)
    for row in read_seed(SEEDS / "codes" / "arrangements.csv")
}
UNIVERSAL_BY_COUNT = {each.bearing_count: each for each in ARRANGEMENTS.values() if each.universal}
