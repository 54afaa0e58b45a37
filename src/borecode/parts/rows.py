"""Which rows of the table of bearings may speak for a code."""

from collections.abc import Hashable
from functools import cache, lru_cache
from operator import attrgetter

from sqlalchemy import bindparam, select

from borecode.database import schema
from borecode.database.store import Row, Store
from borecode.designation import Spec, read
from borecode.designation.spec import EverydaySpec

# What tells one super-precision bearing from another, whatever its precision and its set.
_BUILD = ("design", "contact_angle_deg", "hybrid", "sealed", "ring_steel", "cage", "lubrication")
_OF_PLAIN_ROWS = attrgetter("design", "cage", "seals")
_BORES = (
    select(schema.bearings.bearing.c.bore_mm)
    .filter_by(variant=bindparam("variant"), series=bindparam("series"))
    .distinct()
)


@lru_cache(maxsize=4096)
def _read(maker: str, designation: str) -> Spec:
    return read(designation, maker)


def spec_of(row: Row) -> Spec:
    return _read(row["maker"], row["designation"])


def variant_of(spec: Spec) -> str:
    """What is special about a code; empty for most. It keeps a size's many variants apart, so that
    a lookup reads few rows however many were imported."""
    if spec.bore_mm is None:
        return spec.designation.replace(" ", "")
    if isinstance(spec, EverydaySpec) and len(spec.options) > sum(map(bool, _OF_PLAIN_ROWS(spec))):
        return "".join((*spec.options, *spec.unrecognised))
    return "".join(spec.unrecognised)


def identity(spec: Spec) -> Hashable:
    """Equal for two codes of one maker whose single bearings have the same figures."""
    options = spec.options if isinstance(spec, EverydaySpec) else ()
    return variant_of(spec), *options, *map(vars(spec).get, _identifying_fields(type(spec)))


@cache
def _identifying_fields(model: type[Spec]) -> tuple[str, ...]:
    own = (name for name in model.model_fields if name not in Spec.model_fields)
    return "kind", "series", "dimension_series", "bore_mm", *_BUILD, *own


def rows_of_size(store: Store, spec: Spec) -> list[Row]:
    """The maker's rows of this series and bore, plain or of the spec's own variant.

    A publication's rows come before imported ones.
    """
    size = spec.maker, spec.kind, spec.series or "", spec.bore_mm
    return store.remembered(_rows_of_size, *size, variant_of(spec))


def _rows_of_size(
    store: Store, maker: str | None, kind: str, series: str, bore_mm: float | None, variant: str
) -> list[Row]:
    if bore_mm is None:
        found = store.rows(schema.bearings.bearing, variant=variant)
    else:
        found = [
            row
            for each in dict.fromkeys((variant, ""))
            # Most everyday bearings have no row, which one query tells for the whole series.
            if bore_mm in store.remembered(_bores_mm, each, series)
            for row in store.rows(
                schema.bearings.bearing, variant=each, series=series, bore_mm=bore_mm
            )
        ]
    rows = [row for row in found if row["kind"] == kind and maker in (None, row["maker"])]
    return sorted(rows, key=lambda row: (is_imported(store, row), row["maker"] != "SKF"))


def _bores_mm(store: Store, variant: str, series: str) -> set[float]:
    return {row["bore_mm"] for row in store.fetch(_BORES, {"variant": variant, "series": series})}


def own_row(rows: list[Row], spec: Spec) -> Row | None:
    """The row of this very bearing."""
    wanted = identity(spec) if rows else None
    for row in rows:
        if _identity_of(row["maker"], row["designation"]) == wanted:
            return row
    return None


@lru_cache(maxsize=4096)
def _identity_of(maker: str, designation: str) -> Hashable:
    return identity(_read(maker, designation))


def is_imported(store: Store, row: Row) -> bool:
    (source,) = store.rows(schema.provenance.source, name=row["source"])
    return bool(source["imported"])


def plainest_first(row: Row) -> tuple[object, ...]:
    design = row["design"] not in ("D", "standard"), row["design"] or ""
    return row["maker"], design, row["sealed"], row["hybrid"], row["contact_angle_deg"] or 0
