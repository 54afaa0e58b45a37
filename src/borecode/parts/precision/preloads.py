"""The force behind a preload class, and the class nearest to a force."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from borecode.database.schema.sets import (
    HybridFactor,
    HybridPreload,
    Preload,
    PrintedSet,
    SetFactor,
)
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.makers import maker_named

# Two forces this close count as the same.
SAME_FORCE_TOLERANCE = 0.05


class PreloadMatch(NamedTuple):
    """The class that stands in for a force. Letters do not carry over between makers; forces do."""

    preload_class: str | None
    force_n: float | None
    wanted_n: float | None

    @property
    def exact(self) -> bool:
        return bool(self.force_n and self.wanted_n and same_force(self.force_n, self.wanted_n))

    def __str__(self) -> str:
        if not (self.force_n or self.wanted_n):
            return "preload unknown on both"
        new, old = (newtons(each) if each else "unknown" for each in (self.force_n, self.wanted_n))
        return f"preload {new} (was {old})"


def series_preloads(store: Store, spec: Spec) -> Mapping[Any, Sequence[Preload]]:
    """The rows for a pair of bearings of this series and angle, by bore."""
    ceramic = store.row(HybridFactor, maker=spec.maker) if spec.hybrid else None
    model: type[Preload] = HybridPreload if ceramic and ceramic.preloads_differ else Preload
    return store.grouped(
        model,
        "bore_mm",
        maker=spec.maker,
        series=spec.series,
        design=spec.design,
        contact_angle_deg=spec.contact_angle_deg,
    )


def pair_preloads(store: Store, spec: Spec) -> dict[str, Preload]:
    """The rows for a pair of these bearings, by preload class."""
    return {row.preload_class: row for row in series_preloads(store, spec).get(spec.bore_mm, ())}


def printed_sets(store: Store, spec: Spec) -> dict[str, PrintedSet]:
    """The rows that the maker prints for this very set, by preload class."""
    arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
    if arrangement.universal or arrangement.tandem:
        return {}
    rows = store.grouped(
        PrintedSet,
        "bore_mm",
        maker=spec.maker,
        series=spec.series,
        design=spec.design,
        contact_angle_deg=spec.contact_angle_deg,
        bearing_count=arrangement.bearing_count,
    )
    return {row.preload_class: row for row in rows.get(spec.bore_mm, ())}


def set_factors(store: Store, spec: Spec) -> SetFactor | None:
    """The factors of a set that is built from like bearings, each ground as for a pair."""
    maker = maker_named(spec.maker).borrows_factors_of or spec.maker
    arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
    # Universal bearings and tandems have no preload of their own: their class names a pair's.
    name = "back_to_back" if arrangement.universal or arrangement.tandem else arrangement.name
    return store.row(SetFactor, maker=maker, arrangement=name)


def class_forces_n(store: Store, spec: Spec) -> dict[str, float]:
    """The preload that each class gives in the spec's arrangement, where it is known."""
    if printed := printed_sets(store, spec):
        return {name: row.preload_n for name, row in printed.items()}
    own = store.row(SetFactor, maker=spec.maker, arrangement=spec.arrangement)
    is_opposed = not ARRANGEMENTS[spec.arrangement or "universal"].tandem
    factors = (own if is_opposed else None) or set_factors(store, spec)
    if not (factors and factors.preload_factor):
        return {}
    return {
        name: round(row.preload_n * factors.preload_factor * 10) / 10
        for name, row in pair_preloads(store, spec).items()
        if row.preload_n
    }


def preload_force_n(store: Store, spec: Spec) -> float | None:
    return spec.preload_n or class_forces_n(store, spec).get(spec.preload_class or "")


def ratio(one: float, other: float) -> float:
    return max(one, other) / min(one, other)


def same_force(force_n: float, wanted_n: float) -> bool:
    difference_n = abs(force_n - wanted_n)
    limit_n = SAME_FORCE_TOLERANCE * wanted_n
    return difference_n <= limit_n or math.isclose(difference_n, limit_n)


def nearest_class(forces_n: Mapping[str, float], wanted_n: float) -> str:
    """The class whose force is nearest by ratio; the lighter on a tie.

    >>> nearest_class({"A": 100, "B": 200}, 145)
    'B'
    """
    return min(forces_n, key=lambda name: (ratio(forces_n[name], wanted_n), forces_n[name]))


def beyond_classes(spec: Spec, forces_n: Mapping[str, float]) -> str:
    return f"The preload is above {spec.maker}'s heaviest class, {newtons(max(forces_n.values()))}."


def newtons(force_n: float) -> str:
    """A force as text.

    >>> newtons(1410.0), newtons(33.8)
    ('1,410 N', '33.8 N')
    """
    return f"{force_n:,g} N"
