"""The force behind a preload class, and the class nearest to a force."""

import math
from collections.abc import Mapping

from borecode.database import schema
from borecode.database.store import Row, Store
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS

# Two forces this close count as the same.
SAME_FORCE_TOLERANCE = 0.05
# SKF's publication gives its set factors under the SNFA names as well.
_FACTORS_OF = {"SNFA": "SKF"}


def series_preloads(store: Store, spec: Spec) -> dict[float | None, list[Row]]:
    """The rows for a pair of bearings of this series and angle, by bore."""
    return store.grouped(
        schema.sets.preload,
        "bore_mm",
        maker=spec.maker,
        series=spec.series,
        design=spec.design,
        contact_angle_deg=spec.contact_angle_deg,
    )


def pair_preloads(store: Store, spec: Spec) -> dict[str, Row]:
    """The rows for a pair of these bearings, by preload class."""
    return {row["preload_class"]: row for row in series_preloads(store, spec).get(spec.bore_mm, ())}


def set_factors(store: Store, spec: Spec) -> Row | None:
    maker = _FACTORS_OF.get(spec.maker or "", spec.maker)
    arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
    # Universal bearings and tandems have no preload of their own: their class names a pair's.
    name = "back_to_back" if arrangement.universal or arrangement.tandem else arrangement.name
    return store.row(schema.sets.set_factor, maker=maker, arrangement=name)


def class_forces_n(store: Store, spec: Spec) -> dict[str, float]:
    """The preload that each class gives in the spec's arrangement, where it is known."""
    factors = set_factors(store, spec)
    if factors is None:
        return {}
    rows = pair_preloads(store, spec).items()
    return {name: _force_n(row, factors) for name, row in rows if row["preload_n"]}


def preload_force_n(store: Store, spec: Spec) -> float | None:
    if spec.preload_n:
        return spec.preload_n
    row, factors = (
        pair_preloads(store, spec).get(spec.preload_class or ""),
        set_factors(store, spec),
    )
    return _force_n(row, factors) if row and row["preload_n"] and factors else None


def _force_n(pair: Row, factors: Row) -> float:
    return float(round(pair["preload_n"] * factors["preload_factor"] * 10) / 10)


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
    """
    >>> newtons(1410.0), newtons(33.8)
    ('1,410 N', '33.8 N')
    """
    return f"{force_n:,g} N"
