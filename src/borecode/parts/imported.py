"""Imported rows, which were stored as the grammar of their day read them."""

from collections.abc import Sequence

from sqlalchemy import Connection, bindparam, delete, exists, insert, select, update

from borecode.database.schema.bearings import Bearing, FormerName, GradingLimit, catalogue_key
from borecode.database.schema.provenance import CatalogueState, Rank, Source
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.comparing import attributes_for
from borecode.designation.keys import variant_of
from borecode.designation.makers import DEFAULT_MAKER, MAKERS
from borecode.designation.normalise import fold, split_maker
from borecode.designation.reading import read_if_code
from borecode.parts.decoding import decoded_columns, read_row
from borecode.terms import Kind

_FIRST_RELEASE = "0.1.0"
_BEARING, _SOURCE = Bearing.table, Source.table
_KEY = ("source", "maker", "designation")
# The first five columns are equal for two rows of one bearing.
_IDENTITIES = select(
    *_BEARING.c["maker", "kind", "series", "bore_mm", "identity"],
    *_BEARING.c["designation", "spelling", "overridden", "catalogue_key"],
).join(_SOURCE)
_FAMILIES = select(_BEARING.c.family, _BEARING.c.kind).distinct()
_HAS_SPELLING = select(exists().where(_BEARING.c.spelling > ""))


def reindex_imports(connection: Connection) -> None:
    """End an upgrade: decode the rows that the seeds do not bring decoded, and link all rows."""
    learnt, changes = _makers_learnt(connection), []
    undecoded = select(_BEARING, _SOURCE.c.imported).join(_SOURCE)
    undecoded = undecoded.where(_SOURCE.c.imported | _BEARING.c.family.is_(None))
    for *cells, is_imported in connection.execute(undecoded).all():
        row = Bearing.model_validate(dict(zip(_BEARING.c.keys(), cells, strict=True)))
        spec = read_row(row, is_imported=is_imported)
        columns = decoded_columns(row, spec) | {"spelling": row.spelling}
        columns["catalogue_key"] = catalogue_key(row.source, row.maker, row.designation)
        if is_imported and _reads_otherwise(row, spec, learnt):
            columns["spelling"] = _spelling(row.designation)
        changes.append(columns | {f"its_{name}": value for name, value in row if name in _KEY})
    if changes:
        its_row = (_BEARING.c[name] == bindparam(f"its_{name}") for name in _KEY)
        connection.execute(update(_BEARING).where(*its_row), changes)
    names = FormerName.table
    its_source = (
        select(_BEARING.c.source)
        .select_from(_BEARING.join(_SOURCE))
        .where(_BEARING.c.maker == names.c.maker, _BEARING.c.designation == names.c.designation)
        .where(~_SOURCE.c.imported)
        .order_by(_SOURCE.c.rank)
    )
    connection.execute(update(names).values(bearing_source=its_source.limit(1).scalar_subquery()))
    reindex_sources(connection)


def reindex_sources(connection: Connection) -> None:
    """End an import or its removal: mark the overridden rows, and store the limits of grades."""
    earlier = connection.execute(_IDENTITIES.where(_SOURCE.c.rank < Rank.LATER)).all()
    # A row whose code has come to read otherwise keeps its designation's place too.
    taken: set[object] = {row[:5] for row in earlier}
    taken |= {(row.maker, row.designation) for row in earlier if row.spelling}
    may_change = _BEARING.c.maker.in_({row[0] for row in earlier}) | _BEARING.c.overridden
    later = connection.execute(_IDENTITIES.where(_SOURCE.c.rank == Rank.LATER, may_change))
    changes = [
        {"its_key": key}
        for *bearing, designation, _, is_overridden, key in later
        if is_overridden != (tuple(bearing) in taken or (bearing[0], designation) in taken)
    ]
    if changes:
        its_row = update(_BEARING).filter_by(catalogue_key=bindparam("its_key"))
        connection.execute(its_row.values(overridden=~_BEARING.c.overridden), changes)
    limits = [_limits(*each).model_dump() for each in connection.execute(_FAMILIES).all()]
    connection.execute(delete(GradingLimit.table))
    connection.execute(insert(GradingLimit.table), limits)


def _limits(family: str, kind: Kind) -> GradingLimit:
    limits = {
        "angle_deg" if each.measure == "angle" else each.name: each.limit or None
        for each in attributes_for(family, kind).values()
        if each.measure == "angle" or each.name in GradingLimit.model_fields
    }
    return GradingLimit(family=family, kind=kind, **limits)


def _reads_otherwise(row: Bearing, spec: Spec, learnt: set[str]) -> bool:
    """Whether the code under which a row was stored may no longer lead to it."""
    names = ("kind", "series", "design", "designation", "bore_mm")
    is_changed = any(dict(spec)[name] != dict(row)[name] for name in names)
    shown = read_if_code(row.designation) if learnt else None
    is_others = shown is not None and shown.maker in learnt - {row.maker}
    return (
        is_changed
        or is_others
        or row.variant not in (variant_of(spec), row.designation.replace(" ", ""))
    )


def _makers_learnt(connection: Connection) -> set[str]:
    """The makers whose spellings the database's release took for anyone's, as FAG's 2RSR."""
    if connection.scalar(select(CatalogueState.table.c.release)) != _FIRST_RELEASE:
        return set()
    first = connection.scalars(select(_SOURCE.c.publisher).filter_by(rank=Rank.FIRST))
    return {maker.name for maker in MAKERS.values()} - set(first)


def reread_spec(store: Store, text: str) -> Spec | None:
    """The spec of the imported row stored under this code, if that reads otherwise today."""
    if not store.cached(_has_spellings):
        return None
    maker, code = split_maker(fold(text))
    rows = _rows_spelled(store, code)
    if maker:
        rows = [row for row in rows if row.maker == maker.name]
    elif not rows:  # A maker that only an import has brought.
        name, _, rest = code.strip().partition(" ")
        rows = [row for row in _rows_spelled(store, rest) if row.maker.upper() == name]
    elif _has_no_maker(store, text, rows[0]):
        return None
    if not rows:
        return None
    spec = read_row(rows[0], is_imported=True)
    return spec.model_copy(update={"designation": rows[0].designation})


def _has_no_maker(store: Store, text: str, row: Bearing) -> bool:
    """Whether the code names no maker, and leads to the row as it is read today."""
    spec = read_if_code(text)
    return bool(
        spec and not spec.maker and spec.kind == row.kind and reread_row(store, spec) == row
    )


def reread_row(store: Store, spec: Spec) -> Bearing | None:
    """The imported row that keeps answering for this code, though the code reads otherwise."""
    if not store.cached(_has_spellings):
        return None
    rows = _rows_spelled(store, spec.designation)
    return next((row for row in rows if spec.maker in (None, row.maker)), None)


def _rows_spelled(store: Store, code: str) -> Sequence[Bearing]:
    rows = store.rows(Bearing, spelling=_spelling(code))
    return sorted(rows, key=lambda row: row.maker != DEFAULT_MAKER.name)


def _has_spellings(store: Store) -> bool:
    return bool(store.fetch(_HAS_SPELLING)[0][0])


def _spelling(code: str) -> str:
    """A code without its spaces. Hyphens and slashes stay, because 220-2Z is not 2202-Z."""
    return "".join(fold(code).split())
