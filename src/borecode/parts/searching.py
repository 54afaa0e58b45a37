"""Finding parts by size and rating."""

import math
import re
from collections.abc import Iterator

from sqlalchemy import select, union

from borecode.database.figures import BOUNDARY
from borecode.database.schema.bearings import Bearing, FormerName, StandardSize
from borecode.database.schema.nuts import LockNut
from borecode.database.schema.rows import AnyRow, PartRow, SourcedRow
from borecode.database.schema.screws import BallScrew, Flange, SupportUnit
from borecode.database.schema.trade import Closure, HousedUnit, TradeSize
from borecode.database.store import Store
from borecode.designation import read, rewrite
from borecode.designation.makers import maker_named
from borecode.designation.writing import Changes, features_of
from borecode.errors import DesignationError, InputError, OptionError
from borecode.model import Model
from borecode.parts.joining import find_part
from borecode.parts.precision.hybrids import has_derived_hybrid
from borecode.parts.rows import spec_of
from borecode.terms import Kind

_TABLES: tuple[type[PartRow], ...] = (Bearing, BallScrew, Flange, SupportUnit, LockNut, HousedUnit)
_KINDS = union(
    select(StandardSize.table.c.kind), *(select(each.table.c.kind) for each in _TABLES)
).order_by("kind")
_SIZES = ("nominal_diameter_mm", "lead_mm", *BOUNDARY, "contact_angle_deg")
_ORDER = (*_SIZES[:-1], "maker", "designation")
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_TIMES = r"[x×х*]"
_DIMENSION = rf"\s*[ø⌀]?\s*({_NUMBER})\s*(?:mm\s*)?"
_SIZE = re.compile(
    rf"{_DIMENSION}(?:{_TIMES}|\s){_DIMENSION}(?:(?:{_TIMES}|\s){_DIMENSION})?", re.I
)
_CLOSURE_SUFFIXES: dict[Closure, str] = {"capped": "ZZ", "sealed": "-2RS"}
_LONGEST_SIZE = 60


class Filters(Model, extra="forbid"):
    """What a search asks for. A filter that is null lets everything through."""

    bore_mm: float | None = None
    outside_diameter_mm: float | None = None
    width_mm: float | None = None
    maker: str | None = None
    kind: str | None = None
    series: str | None = None
    contact_angle_deg: float | None = None
    hybrid: bool | None = None
    sealed: bool | None = None
    min_load_kn: float | None = None
    min_speed_rpm: float | None = None
    nominal_diameter_mm: float | None = None
    lead_mm: float | None = None
    unrated: bool = False


class Match(Model):
    """One row of a search."""

    maker: str | None = None
    designation: str
    kind: Kind
    series: str | None = None
    contact_angle_deg: float | None = None
    hybrid: bool | None = None
    sealed: bool | None = None
    bore_mm: float | None = None
    outside_diameter_mm: float | None = None
    width_mm: float | None = None
    nominal_diameter_mm: float | None = None
    lead_mm: float | None = None
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    speed_grease_rpm: int | None = None
    speed_oil_rpm: int | None = None
    speed_reference_rpm: int | None = None
    speed_limiting_rpm: int | None = None
    mass_kg: float | None = None
    source: str


def typed_lengths(text: str) -> list[str]:
    """The two or three numbers of a text that is a size and nothing else."""
    typed = _SIZE.fullmatch(text) if len(text) <= _LONGEST_SIZE else None
    return list(filter(None, typed.groups())) if typed else []


def with_size(filters: Filters, size: str) -> Filters:
    """The filters, with a bore, an outside diameter and perhaps a width as people type them.

    >>> with_size(Filters(), "12,7 x 28.575").outside_diameter_mm
    28.575
    """
    if not (lengths := typed_lengths(size)):
        raise InputError(
            f"{size[:_LONGEST_SIZE]} is not a size: give bore x outside diameter x width in mm, "
            "as in 25x52x15 or 25x52"
        )
    texts = zip(BOUNDARY, lengths, strict=False)
    sizes_mm: dict[str, float] = {name: float(text.replace(",", ".")) for name, text in texts}
    if sizes_mm["outside_diameter_mm"] <= sizes_mm["bore_mm"]:
        raise InputError(f"{size}: give the bore first, then the larger outside diameter")
    for name, given in filters:
        if name in sizes_mm and given not in (None, sizes_mm[name]):
            raise OptionError(f"--{name.replace('_', '-')} contradicts the size {size}")
    return filters.model_copy(update={str(name): mm for name, mm in sizes_mm.items()})


def search(store: Store, filters: Filters) -> list[Match]:
    """Rated parts, smallest first, then standard sizes if asked for or if nothing else fits.

    The trade's sizes come with the standard sizes, and whenever both diameters are given.
    Sealed and hybrid variants without a row of their own, and a bearing's former names,
    are listed when the filters ask for them.
    """
    _check(store, filters)
    rows = (row for table in _TABLES for row in _rows(store, table, filters))
    variants = (match for row in rows for match in _variants(store, row, filters))
    matches = [match for match in variants if _passes(match, filters)]
    with_unrated = filters.unrated or not matches
    if with_unrated or (filters.bore_mm and filters.outside_diameter_mm):
        listed = {_key(match.designation) for match in matches}
        trade = [each for each in _trade(store, filters) if _key(each.designation) not in listed]
    else:
        trade = []
    if with_unrated:
        sizes = _rows(store, StandardSize, filters)
        standard = (_match(store, row, designation=_basic_designation(row)) for row in sizes)
        matches += (match for match in standard if _passes(match, filters))
    return matches + trade


def _trade(store: Store, filters: Filters) -> Iterator[Match]:
    """The trade's sizes that pass the filters. Only a code tells the kind, so it is read last."""
    for size in _rows(store, TradeSize, filters.model_copy(update={"kind": None})):
        suffix = _CLOSURE_SUFFIXES.get(size.closure, "")
        if size.closure == "capped" and filters.sealed:
            suffix = _CLOSURE_SUFFIXES["sealed"]
        code, sealed = size.name + suffix, suffix == _CLOSURE_SUFFIXES["sealed"] or None
        match = _match(store, size, designation=code, kind="deep_groove", sealed=sealed)
        if not _passes(match, filters):
            continue
        try:
            kind = read(code).kind
        except DesignationError:
            continue
        if _kind(filters) in ("", kind):
            yield match.model_copy(update={"kind": kind})


def _check(store: Store, filters: Filters) -> None:
    if filters.kind and _kind(filters) not in (kinds := [row.kind for row in store.fetch(_KINDS)]):
        raise OptionError(f"--kind: the catalogue has figures for {', '.join(kinds)}")
    for name, value in filters:
        if isinstance(value, float) and not (math.isfinite(value) and value >= 0):
            raise OptionError(f"--{name.replace('_', '-')} must be a number from 0 up, not {value}")


def _kind(filters: Filters) -> str:
    return (filters.kind or "").lower().replace("-", "_").replace(" ", "_")


def _rows(store: Store, model: type[AnyRow], filters: Filters) -> list[AnyRow]:
    """The rows that pass the filters on what all variants of a row share."""
    table = model.table
    equal_to = filters.model_dump(include=set(_SIZES), exclude_none=True)
    if filters.kind:
        equal_to["kind"] = _kind(filters)
    if not all(name in table.c for name in equal_to):
        return []
    # Left alone, each engine has its own way with nulls and with ties.
    order = (table.c[name].nulls_first() for name in _ORDER if name in table.c)
    statement = select(table).filter_by(**equal_to).order_by(*order, *table.primary_key)
    return store.load(model, statement)


def _variants(store: Store, row: PartRow, filters: Filters) -> list[Match]:
    if not isinstance(row, Bearing):
        return [_match(store, row)]
    if row.overridden:
        return []
    changes = Changes()
    if filters.sealed and row.sealed_offered:
        changes["sealed"] = True
    if filters.hybrid and row.design and row.family == "spindle":
        changes |= {"hybrid": True} if has_derived_hybrid(store, row) else {}
    specs = [spec_of(row)] if changes else []
    if filters.series or not maker_named(_key(filters.maker)).still_sold:
        formers = store.rows(FormerName, source=row.source, designation=row.designation)
        specs += [read(each.former_designation, maker_named(each.former_maker)) for each in formers]
    parts = (find_part(store, rewrite(spec, **changes)) for spec in specs)
    derived = [_match(store, row, **dict(each.figures) | features_of(each.spec)) for each in parts]
    return derived if changes else [_match(store, row), *derived]


def _basic_designation(size: StandardSize) -> str:
    # All types of cylindrical roller bearing share a size. NU stands for them.
    return f"{'NU ' * (size.kind == 'cylindrical')}{size.series}{size.bore_code}"


def _match(store: Store, row: SourcedRow, **changes: object) -> Match:
    return Match.model_validate(dict(row) | changes | {"source": store.citation(row.source)})


def _passes(match: Match, filters: Filters) -> bool:
    speeds_rpm = match.speed_grease_rpm, match.speed_oil_rpm, match.speed_limiting_rpm
    return (
        _key(filters.maker) in ("", _key(match.maker))
        and _key(filters.series) in ("", _key(match.series))
        and filters.hybrid in (None, bool(match.hybrid))
        and filters.sealed in (None, bool(match.sealed))
        and (match.dynamic_load_kn or 0) >= (filters.min_load_kn or 0)
        and max(rpm or 0 for rpm in speeds_rpm) >= (filters.min_speed_rpm or 0)
    )


def _key(name: str | None) -> str:
    return (name or "").upper().replace(" ", "")
