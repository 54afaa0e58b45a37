"""Step 1: the rows of other makers that fit a part's seat."""

from borecode.database.figures import BOUNDARY
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.parts.part import Part
from borecode.parts.rows import is_imported, is_spindle_row

_MOST_FROM_ONE_SOURCE = 5


def spindle_rows(store: Store, part: Part, maker: str) -> list[Bearing]:
    """Of each of the maker's designs, the row that is most like the part."""
    spec = part.spec

    def unlikeness(row: Bearing) -> tuple[float | bool, ...]:
        return (
            abs((row.contact_angle_deg or 0) - (spec.contact_angle_deg or 0)),
            row.hybrid != spec.hybrid,
            row.sealed != spec.sealed and not (spec.sealed and row.sealed_offered),
            is_imported(store, row),
            len(row.designation),
        )

    rows = store.rows(Bearing, variant="", **_seat(part))
    best: dict[str | None, Bearing] = {}
    for row in sorted((r for r in rows if r.maker == maker and is_spindle_row(r)), key=unlikeness):
        best.setdefault(row.design, row)
    return list(best.values())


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
