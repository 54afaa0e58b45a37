"""Imported rows, which were stored as the grammar of their day read them."""

from math import isclose
from typing import NamedTuple

from sqlalchemy import Connection, and_, bindparam, delete, exists, insert, select, update

from borecode.database.schema.bearings import Bearing, Fit, ReplacedBearing, RereadBearing
from borecode.database.schema.provenance import CatalogueState, Source
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import DEFAULT_MAKER, MAKERS
from borecode.designation.normalise import fold, split_maker
from borecode.errors import DesignationError
from borecode.parts.fits import add_imported_fits
from borecode.parts.rows import LATER_SOURCES, identity_of, spec_of, unread_spec, variant_of
from borecode.terms import Kind

NOT_BEARINGS: tuple[Kind, ...] = ("ball_screw", "flange", "support_unit", "lock_nut")
_ROUNDING_MM = 0.06
_FIRST_RELEASE = "0.1.0"
_BEARING, _REREAD = Bearing.table, RereadBearing.table
_KEY = ("source", "maker", "designation")


class _Coded(NamedTuple):
    """The columns that come from a row's code."""

    kind: Kind
    series: str | None
    design: str | None
    variant: str


def settle(connection: Connection) -> None:
    """Bring what rests on the grammar up to date, in the transaction of an upgrade."""
    _read_again(connection)
    imported = select(Source.table.c.name).where(Source.table.c.imported)
    connection.execute(delete(Fit.table).where(Fit.table.c.source.in_(imported)))
    settle_sources(connection)


def settle_sources(connection: Connection) -> None:
    """The same after an import, or its removal."""
    mark_replaced(connection)
    add_imported_fits(connection)


def _read_again(connection: Connection) -> None:
    changes, reread = [], []
    learnt = _makers_learnt(connection)
    imported = select(_BEARING).join(Source.table).where(Source.table.c.imported)
    for stored in connection.execute(imported).mappings().all():
        row = Bearing.model_validate(stored)
        spec = _spec_that_fits(row)
        coded = _Coded(spec.kind, spec.series, spec.design, variant_of(spec))
        key = {name: stored[name] for name in _KEY}
        is_changed = coded != (row.kind, row.series, row.design, row.variant)
        if is_changed:
            changes.append(coded._asdict() | {f"its_{name}": key[name] for name in _KEY})
        is_renamed = spec.designation != row.designation or spec.bore_mm != row.bore_mm
        if is_changed or is_renamed or (learnt and _maker_shown(row) in learnt - {row.maker}):
            reread.append(key | {"spelling": _spelling(row.designation)})
    if changes:
        its_row = (_BEARING.c[name] == bindparam(f"its_{name}") for name in _KEY)
        connection.execute(update(_BEARING).where(*its_row), changes)
    earlier = set(map(tuple, connection.execute(select(*_REREAD.c[_KEY]))))
    if added := [each for each in reread if tuple(map(each.get, _KEY)) not in earlier]:
        connection.execute(insert(_REREAD), added)


def _makers_learnt(connection: Connection) -> set[str]:
    """Those whose spellings the database's release took for anyone's: 2RSR was not yet FAG's."""
    if connection.scalar(select(CatalogueState.table.c.release)) != _FIRST_RELEASE:
        return set()
    first = select(Source.table.c.publisher).where(
        ~Source.table.c.imported, ~Source.table.c.name.startswith(LATER_SOURCES)
    )
    return {maker.name for maker in MAKERS.values()} - set(connection.scalars(first))


def _maker_shown(row: Bearing) -> str | None:
    try:
        return read(row.designation).maker
    except DesignationError:
        return None


def _spec_that_fits(row: Bearing) -> Spec:
    """Today's reading, unless that is of some other part than the row's."""
    spec = spec_of(row)
    fits = (
        (spec.maker, spec.bearing_count) == (row.maker, 1)
        and spec.kind not in NOT_BEARINGS
        and isclose(spec.bore_mm or row.bore_mm, row.bore_mm, abs_tol=_ROUNDING_MM)
    )
    return spec if fits else unread_spec(row)


def mark_replaced(connection: Connection) -> None:
    """List the later publications' rows for which a first or an imported row answers."""
    later, earlier = _BEARING.alias(), _BEARING.alias()
    alike = (later.c[name] == earlier.c[name] for name in ("variant", "maker", "kind"))
    # Only the few rows that share a size are read.
    pairs = (
        select(*later.c[_KEY], earlier.c.designation)
        .join(earlier, and_(later.c.bore_mm == earlier.c.bore_mm, *alike))
        .where(
            later.c.series.is_not_distinct_from(earlier.c.series),
            later.c.source.startswith(LATER_SOURCES),
            earlier.c.source.in_(
                select(Source.table.c.name).where(
                    Source.table.c.imported | ~Source.table.c.name.startswith(LATER_SOURCES)
                )
            ),
            later.c.source != earlier.c.source,
        )
    )
    lost = {
        (source, maker, code)
        for source, maker, code, other in map(tuple, connection.execute(pairs).all())
        if code == other or identity_of(maker, code) == identity_of(maker, other)
    }
    same_name = (later.c[name] == _REREAD.c[name] for name in ("maker", "designation"))
    renamed = select(*later.c[_KEY]).join(_REREAD, and_(*same_name))
    lost.update(
        map(tuple, connection.execute(renamed.where(later.c.source.startswith(LATER_SOURCES))))
    )
    connection.execute(delete(ReplacedBearing.table))
    if lost:
        rows = [dict(zip(_KEY, key, strict=True)) for key in lost]
        connection.execute(insert(ReplacedBearing.table), rows)


def reread_spec(store: Store, text: str) -> Spec | None:
    """The spec of the imported row stored under this code, if that reads otherwise today."""
    if not store.remembered(_has_reread_rows):
        return None
    maker, code = split_maker(fold(text))
    rows = _reread_rows(store, code)
    if maker:
        rows = [row for row in rows if row.maker == maker.name]
    elif not rows:  # A maker that only an import has brought.
        name, _, rest = code.strip().partition(" ")
        rows = [row for row in _reread_rows(store, rest) if row.maker.upper() == name]
    elif _is_anyones(store, text, rows[0]):
        return None
    if not rows:
        return None
    return _spec_that_fits(rows[0]).model_copy(update={"designation": rows[0].designation})


def _is_anyones(store: Store, text: str, row: Bearing) -> bool:
    """Whether the code names no maker, and leads to the row as it is read today."""
    try:
        spec = read(text)
    except DesignationError:
        return False
    return spec.maker is None and spec.kind == row.kind and reread_row(store, spec) == row


def reread_row(store: Store, spec: Spec) -> Bearing | None:
    """The imported row that keeps answering for this code."""
    if not store.remembered(_has_reread_rows):
        return None
    rows = _reread_rows(store, spec.designation)
    return next((row for row in rows if spec.maker in (None, row.maker)), None)


def _reread_rows(store: Store, code: str) -> list[Bearing]:
    rows = [
        row
        for name in store.rows(RereadBearing, spelling=_spelling(code))
        for row in store.rows(
            Bearing, source=name.source, maker=name.maker, designation=name.designation
        )
    ]
    return sorted(rows, key=lambda row: row.maker != DEFAULT_MAKER.name)


def _has_reread_rows(store: Store) -> bool:
    return bool(store.fetch(select(exists(select(_REREAD))))[0][0])


def _spelling(code: str) -> str:
    """Hyphens and slashes stay, because 220-2Z is not 2202-Z."""
    return "".join(fold(code).split())
