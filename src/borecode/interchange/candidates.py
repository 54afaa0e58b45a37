"""Step 1: the rows of other makers that fit a part's seat."""

from sqlalchemy import bindparam, select

from borecode.database.figures import BOUNDARY
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.parts.part import Part
from borecode.parts.rows import is_imported, is_spindle_row, spec_of
from borecode.terms import Kind

_MOST_FROM_ONE_SOURCE = 5
_PUBLISHED = select(Source.table.c.name).filter_by(imported=False)
_OF_SEAT = (
    select(Bearing.table)
    .filter_by(**{name: bindparam(name) for name in ("kind", *BOUNDARY)})
    .where((Bearing.table.c.variant == "") | Bearing.table.c.source.in_(_PUBLISHED))
    .order_by(*Bearing.table.primary_key)
)


def rows_of_seat(store: Store, part: Part, maker: str) -> list[Bearing]:
    """The maker's bearings of the part's kind and size: published ones, and plain imported ones."""
    return store.remembered(_by_maker, part.spec.kind, *_seat(part).items()).get(maker, [])


def _by_maker(
    store: Store, kind: Kind, *seat: tuple[str, float | None]
) -> dict[str, list[Bearing]]:
    found: dict[str, list[Bearing]] = {}
    for row in store.load(Bearing, _OF_SEAT, kind=kind, **dict(seat)):
        found.setdefault(row.maker, []).append(row)
    return found


def spindle_rows(store: Store, part: Part, maker: str) -> list[Bearing]:
    """Of each of the maker's designs, the row that is most like the part."""
    spec = part.spec

    def unlikeness(row: Bearing) -> tuple[float | bool, ...]:
        return (
            abs((row.contact_angle_deg or 0) - (spec.contact_angle_deg or 0)),
            row.hybrid != bool(spec.hybrid),
            row.sealed != bool(spec.sealed) and not (spec.sealed and row.sealed_offered),
            is_imported(store, row),
            len(row.designation),
        )

    rows = store.remembered(_spindle_rows, maker, spec.kind, *_seat(part).items())
    best: dict[str | None, Bearing] = {}
    for row in sorted(rows, key=unlikeness):
        named = spec_of(row)
        is_unasked = named.ring_steel and not spec.ring_steel
        if not (is_unasked or (named.lubrication and not spec.lubrication)):
            best.setdefault(row.design, row)
    return list(best.values())


def _spindle_rows(
    store: Store, maker: str, kind: Kind, *seat: tuple[str, float | None]
) -> list[Bearing]:
    rows = store.remembered(_by_maker, kind, *seat).get(maker, [])
    return [row for row in rows if not row.variant and is_spindle_row(row)]


def imported_rows(store: Store, part: Part) -> list[Bearing]:
    """Imported bearings of makers whose codes are not written, under their own names."""
    return [
        row
        for source in store.rows(Source, imported=True)
        if source.publisher not in (*WRITTEN_MAKERS, part.spec.maker)
        for row in store.rows(Bearing, source=source.name, kind=part.spec.kind, **_seat(part))[
            :_MOST_FROM_ONE_SOURCE
        ]
    ]


def _seat(part: Part) -> dict[str, float | None]:
    return {name: part.figures.get(name) for name in BOUNDARY}
