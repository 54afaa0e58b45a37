"""Which rows of the table of bearings may speak for a code."""

from collections.abc import Hashable
from functools import lru_cache

from borecode.catalogue import schema
from borecode.catalogue.store import Row, Store
from borecode.designation import Spec, read
from borecode.designation.spec import EverydaySpec

# What tells one super-precision bearing from another, whatever its precision and its set.
BUILD = ("design", "contact_angle_deg", "hybrid", "sealed", "ring_steel", "cage", "lubrication")
_FEATURES_OF_PLAIN_ROWS = {"design", "cage", "seals"}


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
    usual = sum(bool(getattr(spec, name, None)) for name in _FEATURES_OF_PLAIN_ROWS)
    special = isinstance(spec, EverydaySpec) and len(spec.options) > usual
    return "".join((*(spec.options if special else ()), *spec.unrecognised))


def identity(spec: Spec) -> Hashable:
    """Equal for two codes of one maker whose single bearings have the same figures."""
    size = spec.kind, spec.series, spec.dimension_series, spec.bore_mm, variant_of(spec)
    own = tuple(str(value) for name, value in spec if name not in Spec.model_fields)
    options = tuple(spec.options) if isinstance(spec, EverydaySpec) else ()
    return size, own, options, tuple(getattr(spec, name) for name in BUILD)


def rows_of_size(store: Store, spec: Spec) -> list[Row]:
    """The maker's rows of this series and bore, plain or of the spec's own variant.

    A publication's rows come before imported ones.
    """
    size = {"series": spec.series or "", "bore_mm": spec.bore_mm} if spec.bore_mm else {}
    rows = [
        row
        for variant in dict.fromkeys((variant_of(spec), "") if size else (variant_of(spec),))
        for row in store.rows(schema.bearings.bearing, variant=variant, **size)
        if row["kind"] == spec.kind and spec.maker in (None, row["maker"])
    ]
    return sorted(rows, key=lambda row: (is_imported(store, row), row["maker"] != "SKF"))


def own_row(rows: list[Row], spec: Spec) -> Row | None:
    """The row of this very bearing."""
    wanted = identity(spec) if rows else None
    return next((row for row in rows if identity(spec_of(row)) == wanted), None)


def is_imported(store: Store, row: Row) -> bool:
    (source,) = store.rows(schema.provenance.source, name=row["source"])
    return bool(source["imported"])


def plainest_first(row: Row) -> tuple[object, ...]:
    design = row["design"] not in ("D", "standard"), row["design"] or ""
    return row["maker"], design, row["sealed"], row["hybrid"], row["contact_angle_deg"] or 0
