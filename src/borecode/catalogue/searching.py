"""Finding parts by size and rating."""

import math
from typing import Any

from sqlalchemy import ColumnElement, select

from borecode.catalogue import schema
from borecode.catalogue.figures import BOUNDARY, SPEEDS
from borecode.catalogue.joining import find_part
from borecode.catalogue.part import Part
from borecode.catalogue.spindle import spec_of_row
from borecode.catalogue.store import Row, Store
from borecode.designation import rewrite
from borecode.errors import InputError
from borecode.model import Model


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


class Match(Model):
    """One row of a search."""

    maker: str
    designation: str
    kind: str
    series: str | None = None
    contact_angle_deg: float | None = None
    hybrid: bool | None = None
    sealed: bool | None = None
    bore_mm: float | None = None
    outside_diameter_mm: float | None = None
    width_mm: float | None = None
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    speed_grease_rpm: int | None = None
    speed_oil_rpm: int | None = None
    speed_reference_rpm: int | None = None
    speed_limiting_rpm: int | None = None
    mass_kg: float | None = None
    source: str


def search(store: Store, filters: Filters) -> list[Match]:
    """Rated parts, smallest first. Sealed and hybrid variants without a row of their own, and
    SNFA's former names, are listed when the filters ask for them."""
    _check(filters)
    bearing = schema.bearing
    statement = select(bearing).where(*_conditions(filters))
    rows = store.fetch(statement.order_by(*bearing.c[BOUNDARY], bearing.c.maker, "designation"))
    matches = (match for row in rows for match in _variants(store, row, filters))
    return [match for match in matches if _passes(match, filters)]


def _check(filters: Filters) -> None:
    for name, value in filters:
        if isinstance(value, float) and not (math.isfinite(value) and value >= 0):
            raise InputError(f"--{name.replace('_', '-')} must be a number from 0 up, not {value}")


def _conditions(filters: Filters) -> list[ColumnElement[bool]]:
    """The filters on what all variants of a row share."""
    columns = schema.bearing.c
    conditions: list[ColumnElement[bool]] = [
        columns[name] == value
        for name in (*BOUNDARY, "contact_angle_deg")
        if (value := getattr(filters, name)) is not None
    ]
    if filters.min_load_kn is not None:
        conditions.append(columns.dynamic_load_kn >= filters.min_load_kn)
    if filters.kind:
        conditions.append(columns.kind == filters.kind.lower().replace("-", "_").replace(" ", "_"))
    return conditions


def _variants(store: Store, row: Row, filters: Filters) -> list[Match]:
    specs = [spec_of_row(row["maker"], row["designation"])]
    if filters.series or _key(filters.maker) == "SNFA":
        formers = store.rows(schema.former_name, maker=row["maker"], designation=row["designation"])
        specs += [spec_of_row(each["former_maker"], each["former_designation"]) for each in formers]
    changes: dict[str, Any] = {}
    if filters.sealed and row["sealed_offered"]:
        changes["sealed"] = True
    if filters.hybrid and row["maker"] == "SNR" and row["kind"] == "angular_contact":
        changes["hybrid"] = True
    if changes:
        return [_match(store, find_part(store, rewrite(spec, **changes))) for spec in specs]
    figures = Part(specs[0], figures=row, sources=[row["source"]])
    return [_match(store, figures), *(_match(store, find_part(store, spec)) for spec in specs[1:])]


def _match(store: Store, part: Part) -> Match:
    told = {name: value for name, value in part.spec if value is not None}
    return Match(**(part.figures | told | {"source": store.citation(part.sources[0])}))


def _passes(match: Match, filters: Filters) -> bool:
    fastest_rpm = max((getattr(match, name) or 0) for name in SPEEDS if "reference" not in name)
    return (
        all(_key(getattr(filters, name)) in ("", _key(getattr(match, name))) for name in _NAMES)
        and filters.hybrid in (None, bool(match.hybrid))
        and filters.sealed in (None, bool(match.sealed))
        and fastest_rpm >= (filters.min_speed_rpm or 0)
    )


_NAMES = ("maker", "series")


def _key(name: str | None) -> str:
    return (name or "").upper().replace(" ", "")
