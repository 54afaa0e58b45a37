"""Which rows of the table of bearings may speak for a code."""

from collections.abc import Callable, Hashable
from functools import cache, lru_cache
from math import isclose
from operator import attrgetter

from sqlalchemy import bindparam, func, select, union_all

from borecode.database.figures import RATINGS
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import DEFAULT_MAKER, maker_named
from borecode.designation.spec import Segment
from borecode.designation.writing import PRECISION_SYSTEMS
from borecode.errors import DesignationError
from borecode.memo import group_by
from borecode.parts.part import Part
from borecode.terms import Kind

# What sets no single bearing's figures: the way it is written, its precision and its set.
_NOT_IDENTIFYING = {
    *("maker", "designation", "options", "segments", "unrecognised", "missing", "system"),
    *("spelled_as", "respelled", "family", "set_width_mm"),
    *("precision", "precision_class", "arrangement", "bearing_count", "preload_class", "preload_n"),
    "axial_play_um",
}
LATER_SOURCES = "borecode-"
# Which row answers: the lowest.
_FIRST, _IMPORTED, _LATER = range(3)
_ROUNDING_SHARE = 0.005
_IS_PUBLISHED = Bearing.table.c.source.in_(select(Source.table.c.name).filter_by(imported=False))
_ALL_OF_BORE = select(Bearing.table).filter_by(kind=bindparam("kind"), bore_mm=bindparam("bore_mm"))
# Both halves pass over the imported variants within an index. With `variant = ''`, or with an
# ORDER BY, SQLite would choose a worse one.
_OF_BORE = union_all(
    _ALL_OF_BORE.where(_IS_PUBLISHED),
    _ALL_OF_BORE.where(~_IS_PUBLISHED, func.length(Bearing.table.c.variant) == 0),
)
_AN_IMPORTED = (
    select(Bearing.table.c.source)
    .filter_by(variant=bindparam("variant"))
    .where(~_IS_PUBLISHED)
    .limit(1)
)


@lru_cache(maxsize=16_384)
def _read(maker: str, designation: str) -> Spec:
    return read(designation, maker_named(maker))


def spec_of(row: Bearing) -> Spec:
    try:
        return _read(row.maker, row.designation)
    except DesignationError:
        return unread_spec(row)


def unread_spec(row: Bearing) -> Spec:
    """For an imported row whose code only an earlier grammar could read."""
    return Spec(
        maker=row.maker,
        kind=row.kind,
        designation=row.designation,
        series=row.series,
        design=row.design,
        options=[],
        segments=[Segment(text=row.designation, meaning=None)],
        unrecognised=[row.designation],
        missing=[],
        system="named",
        family="unread",
    )


def variant_of(spec: Spec) -> str:
    """What is special about a code; empty for most. It keeps a size's many variants apart, so that
    a lookup reads few rows however many were imported."""
    if spec.family in ("named", "gost") or not (spec.bore_mm or spec.family == "everyday"):
        return spec.designation.replace(" ", "")
    if spec.family == "everyday":
        of_plain_rows = spec.design, spec.cage, spec.seals
        if len(spec.options) > sum(map(bool, of_plain_rows)):
            return "".join((*spec.options, *spec.unrecognised))
    return "".join(spec.unrecognised)


def identity(spec: Spec) -> Hashable:
    """Equal for two codes of one maker whose single bearings have the same figures."""
    options = spec.options if spec.family == "everyday" else ()
    return variant_of(spec), *options, *_identifying(type(spec))(spec)


@cache
def _identifying(model: type[Spec]) -> Callable[[Spec], tuple[Hashable, ...]]:
    return attrgetter(*(name for name in model.model_fields if name not in _NOT_IDENTIFYING))


def rows_of_size(store: Store, spec: Spec) -> list[Bearing]:
    """The maker's rows of this series and bore, plain or of the spec's own variant.

    The first release's rows come first, then imported ones, then those added since.
    """
    bore_mm = None if spec.family in ("named", "gost") else spec.bore_mm
    size = spec.maker, spec.kind, spec.series or "", bore_mm
    return store.remembered(_rows_of_size, *size, variant_of(spec))


def _rows_of_size(
    store: Store, maker: str | None, kind: Kind, series: str, bore_mm: float | None, variant: str
) -> list[Bearing]:
    if bore_mm is None:
        found = store.rows(Bearing, variant=variant) if variant else []
    else:
        of_series = store.remembered(_by_series, kind, bore_mm).get(series, [])
        found = [row for row in of_series if not row.variant]
        if variant and store.remembered(_is_in_an_import, variant):
            found[:0] = store.rows(Bearing, variant=variant, series=series, bore_mm=bore_mm)
        elif variant:
            found[:0] = (row for row in of_series if row.variant == variant)
    rows = [row for row in found if row.kind == kind and speaks_for(store, row, maker)]
    return sorted(rows, key=lambda row: (_rank(store, row), row.maker != DEFAULT_MAKER.name))


def _is_in_an_import(store: Store, variant: str) -> bool:
    return bool(store.rows(Source, imported=True) and store.fetch(_AN_IMPORTED, variant=variant))


def speaks_for(store: Store, row: Bearing, maker: str | None) -> bool:
    """Of the later publications, only the default maker's answer for a code of no maker."""
    if maker:
        return row.maker == maker
    return row.maker == DEFAULT_MAKER.name or _rank(store, row) < _LATER


def published_variants(store: Store, spec: Spec) -> list[Bearing]:
    """The publications' rows of this series and bore that are not plain, such as 23022 CC/W33."""
    maker = spec.maker or DEFAULT_MAKER.name
    of_series = store.remembered(_by_series, spec.kind, spec.bore_mm).get(spec.series, [])
    return [row for row in of_series if row.variant and row.maker == maker]


def rows_of_bore(store: Store, kind: Kind, bore_mm: float | None) -> list[Bearing]:
    """All but the imported variants. One query serves a part and all its rivals."""
    rows = store.load(Bearing, _OF_BORE, kind=kind, bore_mm=bore_mm)
    return sorted(rows, key=attrgetter("source", "maker", "designation"))


def _by_series(store: Store, kind: Kind, bore_mm: float | None) -> dict[str | None, list[Bearing]]:
    return group_by(store.remembered(rows_of_bore, kind, bore_mm), lambda row: row.series)


def own_row(rows: list[Bearing], spec: Spec) -> Bearing | None:
    """The row of this very bearing."""
    wanted = identity(spec) if rows else None
    return next((row for row in rows if identity_of(row.maker, row.designation) == wanted), None)


@lru_cache(maxsize=16_384)
def identity_of(maker: str, designation: str) -> Hashable:
    try:
        return identity(_read(maker, designation))
    except DesignationError:
        return designation


def is_imported(store: Store, row: Bearing) -> bool:
    return _rank(store, row) == _IMPORTED


def is_first_published(store: Store, row: Bearing) -> bool:
    """Whether the first release shipped the row, so that no import can replace it."""
    return _rank(store, row) == _FIRST


def _rank(store: Store, row: Bearing) -> int:
    return store.remembered(_rank_of_source, row.source)


def _rank_of_source(store: Store, name: str) -> int:
    if store.source(name).imported:
        return _IMPORTED
    return _LATER if name.startswith(LATER_SOURCES) else _FIRST


def take_answering(store: Store, part: Part, row: Bearing) -> Bearing | None:
    """Take a row. Gives the later publication's that it replaces, and notes its other ratings."""
    part.take(store, row)
    if _rank(store, row) == _LATER:
        return None
    spec = spec_of(row)
    later = [each for each in rows_of_size(store, spec) if _rank(store, each) == _LATER]
    if not (lost := own_row(later, spec)):
        return None
    for name, words in zip(RATINGS, ("dynamic", "static"), strict=True):
        own_kn, other_kn = row.get(name), lost.get(name)
        if own_kn and other_kn and not isclose(own_kn, other_kn, rel_tol=_ROUNDING_SHARE):
            part.note(f"The {words} rating is {other_kn:g} kN in {store.citation(lost.source)}.")
    return lost


def is_spindle_row(row: Bearing) -> bool:
    has_system = (row.maker, row.kind) in PRECISION_SYSTEMS
    return has_system and bool(row.contact_angle_deg) and spec_of(row).family == "spindle"


def plainest_first(row: Bearing) -> tuple[object, ...]:
    design = row.design not in ("D", "standard"), row.design or ""
    return row.maker, design, row.sealed, row.hybrid, row.contact_angle_deg or 0
