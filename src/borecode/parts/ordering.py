"""The rows of another maker that fit a part's seat, and those of them that are most like it."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.comparing import Attribute, Verdict, attributes_of, compare, distance
from borecode.designation.makers import Maker
from borecode.designation.traits import Traits, traits_of
from borecode.memo import group_by
from borecode.parts.rows import rank_of, rows_of_bore, spec_of
from borecode.terms import Kind


class Seat(NamedTuple):
    kind: Kind
    bore_mm: float | None
    outside_diameter_mm: float | None
    width_mm: float | None


def rows_of_seat(store: Store, seat: Seat, maker: Maker, family: str) -> Sequence[Bearing]:
    """The maker's bearings of this family and size: published ones, and plain imported ones."""
    return store.cached(_by_range, seat).get((maker.name, family), ())


def _by_range(store: Store, seat: Seat) -> Mapping[tuple[str, str | None], Sequence[Bearing]]:
    rows = store.cached(rows_of_bore, seat.kind, seat.bore_mm)
    outer = seat.outside_diameter_mm, seat.width_mm
    fitting = (row for row in rows if (row.outside_diameter_mm, row.width_mm) == outer)

    def plainness(row: Bearing) -> tuple[object, ...]:
        is_imported = store.source(row.source).imported
        return row.cage == "brass", is_imported, not row.other_cages, len(spec_of(row).options)

    return group_by(sorted(fitting, key=plainness), lambda row: (row.maker, row.family))


def nearest_by_design(
    wanted: Traits, rows: Sequence[Bearing], traits_as_ordered: Callable[[Bearing], Traits]
) -> list[Bearing]:
    """Of each design and angle, the first of the rows that are most like the wanted bearing."""
    places = (_place(wanted, traits_as_ordered(row), attributes_of(spec_of(row))) for row in rows)
    ranked = [(place, row) for place, row in zip(places, rows, strict=True) if place]
    best: dict[object, Bearing] = {}
    for _, row in sorted(ranked, key=itemgetter(0)):
        best.setdefault((row.series, row.design, spec_of(row).prefix, row.contact_angle_deg), row)
    return list(best.values())


@lru_cache(maxsize=65_536)
def _place(
    wanted: Traits, offered: Traits, attributes: Mapping[str, Attribute]
) -> tuple[float, ...] | None:
    """A bearing's place in the order of nearness, or None if it is to be avoided."""
    found = compare(wanted, offered, attributes)
    return None if any(each.verdict == Verdict.AVOID for each in found) else distance(found)


def listed_codes(store: Store, spec: Spec, seat: Seat, maker: Maker) -> list[Spec]:
    """The maker's rows that are most like the part, under their own names."""
    rows = store.rows(Bearing, maker=maker.name, overridden=False, **seat._asdict())
    plain_first = sorted(rows, key=lambda row: (rank_of(store, row), len(row.designation)))
    nearest = nearest_by_design(traits_of(spec), plain_first, lambda row: traits_of(spec_of(row)))
    return list(map(spec_of, nearest))
