"""Finding parts by size and rating."""

import math
from typing import Any

from sqlalchemy import Table, select, union

from borecode.database import schema
from borecode.database.figures import BOUNDARY, SPEEDS
from borecode.database.store import Row, Store
from borecode.designation import rewrite
from borecode.designation.writing import features_of
from borecode.errors import OptionError
from borecode.model import Model
from borecode.parts.joining import find_part
from borecode.parts.rows import spec_of

_TABLES = (
    schema.bearings.bearing,
    schema.screws.ball_screw,
    schema.screws.flange,
    schema.screws.support_unit,
    schema.nuts.lock_nut,
)
_KINDS = union(
    *(select(each.c.kind) for each in (*_TABLES, schema.bearings.standard_size))
).order_by("kind")
_SIZES = ("nominal_diameter_mm", "lead_mm", *BOUNDARY, "contact_angle_deg")
_ORDER = (*_SIZES[:-1], "maker", "designation")
_NAMES = ("maker", "series")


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
    kind: str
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


def search(store: Store, filters: Filters) -> list[Match]:
    """Rated parts, smallest first, then standard sizes if asked for or if nothing else fits.

    Sealed and hybrid variants without a row of their own, and SNFA's names for SKF's bearings,
    are listed when the filters ask for them.
    """
    _check(store, filters)
    rows = (row for table in _TABLES for row in _rows(store, table, filters))
    variants = (match for row in rows for match in _variants(store, row, filters))
    matches = [match for match in variants if _passes(match, filters)]
    if filters.unrated or not matches:
        sizes = _rows(store, schema.bearings.standard_size, filters)
        standard = (_match(store, row | {"designation": _basic_designation(row)}) for row in sizes)
        matches += (match for match in standard if _passes(match, filters))
    return matches


def _check(store: Store, filters: Filters) -> None:
    if filters.kind and _kind(filters) not in (
        kinds := [row["kind"] for row in store.fetch(_KINDS)]
    ):
        raise OptionError(f"--kind: the catalogue has figures for {', '.join(kinds)}")
    for name, value in filters:
        if isinstance(value, float) and not (math.isfinite(value) and value >= 0):
            raise OptionError(f"--{name.replace('_', '-')} must be a number from 0 up, not {value}")


def _kind(filters: Filters) -> str:
    return (filters.kind or "").lower().replace("-", "_").replace(" ", "_")


def _rows(store: Store, table: Table, filters: Filters) -> list[Row]:
    """The rows that pass the filters on what all variants of a row share."""
    equal_to = {name: value for name in _SIZES if (value := getattr(filters, name)) is not None}
    if filters.kind:
        equal_to["kind"] = _kind(filters)
    if not all(name in table.c for name in equal_to):
        return []
    # Left alone, each engine has its own way with nulls and with ties.
    order = (table.c[name].nulls_first() for name in _ORDER if name in table.c)
    return store.fetch(select(table).filter_by(**equal_to).order_by(*order, *table.primary_key))


def _variants(store: Store, row: Row, filters: Filters) -> list[Match]:
    names = [row]
    if filters.series or _key(filters.maker) == "SNFA":
        formers = store.rows(
            schema.bearings.former_name, source=row["source"], designation=row["designation"]
        )
        names += [
            {"maker": each["former_maker"], "designation": each["former_designation"]}
            for each in formers
        ]
    changes: dict[str, Any] = {}
    if filters.sealed and row.get("sealed_offered"):
        changes["sealed"] = True
    if filters.hybrid and row["maker"] == "SNR" and row.get("design") in ("standard", "ML"):
        changes["hybrid"] = True
    derived = (
        find_part(store, rewrite(spec_of(name), **changes))
        for name in (names if changes else names[1:])
    )
    told = (part.figures | features_of(part.spec) | {"source": row["source"]} for part in derived)
    return [_match(store, each) for each in (told if changes else (row, *told))]


def _basic_designation(size: Row) -> str:
    # All types of cylindrical roller bearing share a size. NU stands for them.
    return f"{'NU ' * (size['kind'] == 'cylindrical')}{size['series']}{size['bore_code']}"


def _match(store: Store, row: Row) -> Match:
    return Match(**(row | {"source": store.citation(row["source"])}))


def _passes(match: Match, filters: Filters) -> bool:
    fastest_rpm = max((getattr(match, name) or 0) for name in SPEEDS if "reference" not in name)
    return (
        all(_key(getattr(filters, name)) in ("", _key(getattr(match, name))) for name in _NAMES)
        and filters.hybrid in (None, bool(match.hybrid))
        and filters.sealed in (None, bool(match.sealed))
        and (match.dynamic_load_kn or 0) >= (filters.min_load_kn or 0)
        and fastest_rpm >= (filters.min_speed_rpm or 0)
    )


def _key(name: str | None) -> str:
    return (name or "").upper().replace(" ", "")
