"""Step 1: the rows of other makers that fit a part's seat."""

from typing import NamedTuple

from borecode.database.figures import BOUNDARY
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.makers import maker_named
from borecode.designation.writing import WRITTEN_MAKERS, precision_system
from borecode.memo import group_by
from borecode.parts.part import Part
from borecode.parts.rows import is_imported, is_spindle_row, rows_of_bore, spec_of
from borecode.terms import Kind

_MOST_FROM_ONE_SOURCE = 5


class Seat(NamedTuple):
    kind: Kind
    bore_mm: float | None
    outside_diameter_mm: float | None
    width_mm: float | None


class Build(NamedTuple):
    """All that decides which spindle bearings of a seat are offered. Many codes share it."""

    contact_angle_deg: float
    hybrid: bool
    sealed: bool
    has_special_steel: bool
    has_oil_holes: bool
    precision_class: int | None


def seat_of(part: Part) -> Seat:
    return Seat(part.spec.kind, *map(part.figures.get, BOUNDARY))


def build_of(spec: Spec) -> Build:
    variants = spec.hybrid, spec.sealed, spec.ring_steel, spec.lubrication
    hybrid, sealed, has_special_steel, has_oil_holes = map(bool, variants)
    angle_deg = spec.contact_angle_deg or 0
    return Build(angle_deg, hybrid, sealed, has_special_steel, has_oil_holes, spec.precision_class)


def rows_of_seat(store: Store, seat: Seat, maker: str) -> list[Bearing]:
    """The maker's bearings of this kind and size: published ones, and plain imported ones."""
    return store.remembered(_by_maker, seat).get(maker, [])


def _by_maker(store: Store, seat: Seat) -> dict[str, list[Bearing]]:
    rows = store.remembered(rows_of_bore, seat.kind, seat.bore_mm)
    outer = seat.outside_diameter_mm, seat.width_mm
    fitting = (row for row in rows if (row.outside_diameter_mm, row.width_mm) == outer)
    return group_by(fitting, lambda row: row.maker)


def spindle_singles(store: Store, seat: Seat, build: Build, maker: str) -> dict[str | None, Spec]:
    """Of each of the maker's designs, the single bearing that is most like this build."""

    def unlikeness(row: Bearing) -> tuple[float | bool, ...]:
        return (
            abs((row.contact_angle_deg or 0) - build.contact_angle_deg),
            row.hybrid != build.hybrid,
            row.sealed != build.sealed and not (build.sealed and row.sealed_offered),
            is_imported(store, row),
            len(row.designation),
        )

    best: dict[str | None, Bearing] = {}
    plain = (row for row in rows_of_seat(store, seat, maker) if not row.variant)
    for row in sorted(plain, key=unlikeness):
        if row.design not in best and is_spindle_row(row) and not _adds_to(build, spec_of(row)):
            best[row.design] = row
    return {design: code for design, row in best.items() if (code := _built_as(build, row))}


def _adds_to(build: Build, named: Spec) -> bool:
    """Whether the row is a variant that nobody asked for."""
    has_other_steel = named.ring_steel and not build.has_special_steel
    return bool(has_other_steel or (named.lubrication and not build.has_oil_holes))


def _built_as(build: Build, row: Bearing) -> Spec | None:
    named, system = spec_of(row), precision_system(row.maker, row.kind)
    code = translate(
        named,
        maker_named(row.maker),
        sealed=row.sealed or (build.sealed and row.sealed_offered),
        hybrid=row.hybrid or (build.hybrid and not system.rates_hybrids),
        precision_class=build.precision_class or named.precision_class or 4,
        arrangement=None,
    )
    # The one cage that is made in every size.
    return rewrite(code, cage="phenolic") if code and "cage" in code.missing else code


def imported_rows(store: Store, part: Part) -> list[Bearing]:
    """Imported bearings of makers whose codes are not written, under their own names."""
    return [
        row
        for source in store.rows(Source, imported=True)
        if maker_named(source.publisher) not in (*WRITTEN_MAKERS, maker_named(part.spec.maker))
        for row in store.rows(Bearing, source=source.name, **seat_of(part)._asdict())[
            :_MOST_FROM_ONE_SOURCE
        ]
    ]
