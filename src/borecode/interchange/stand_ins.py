"""Spindle bearings of another design that fit a part's seat, ordered as the part was."""

from typing import Any

from borecode.database import schema
from borecode.database.figures import BOUNDARY
from borecode.database.store import Row, Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS, UNIVERSAL_BY_COUNT
from borecode.parts.part import Part
from borecode.parts.preloads import class_forces_n, nearest_class, preload_force_n, set_factors
from borecode.parts.rows import is_imported, spec_of

# Every SNR code has an arrangement and a preload: these stand in where the part has none.
_SNR_PLAIN = {"arrangement": "universal", "preload_class": "7"}
_SNR_NO_PRELOAD = "0"
_LIGHT_TO_HEAVY = {"SKF": "ABC", "SNFA": "LMF", "SNR": "789"}
_HEAVINESS = {
    name: place for names in _LIGHT_TO_HEAVY.values() for place, name in enumerate(names)
} | {"D": 2}


def stand_ins(store: Store, part: Part, maker: str) -> list[Spec]:
    """One complete code for each of the maker's designs that fits the seat."""
    spec, size = part.spec, tuple(map(part.figures.get, BOUNDARY))
    rows = store.remembered(
        _nearest_rows, maker, size, spec.contact_angle_deg, spec.hybrid, spec.sealed
    )
    return [target for row in rows if (target := _as_ordered(store, spec, row))]


def _nearest_rows(
    store: Store,
    maker: str,
    size: tuple[float, ...],
    angle_deg: float | None,
    hybrid: bool,
    sealed: bool,
) -> list[Row]:
    seat = dict(zip(BOUNDARY, size, strict=True))

    def unlikeness(row: Row) -> tuple[float | bool, ...]:
        return (
            abs(row["contact_angle_deg"] - (angle_deg or 0)),
            row["hybrid"] != hybrid,
            row["sealed"] != sealed and not (sealed and row["sealed_offered"]),
            is_imported(store, row),
            len(row["designation"]),
        )

    rows = store.rows(schema.bearings.bearing, variant="", **seat)
    best: dict[str, Row] = {}
    for row in sorted(
        (row for row in rows if row["maker"] == maker and _is_spindle_row(row)), key=unlikeness
    ):
        best.setdefault(row["design"], row)
    return list(best.values())


def _is_spindle_row(row: Row) -> bool:
    return bool(row["contact_angle_deg"]) and type(spec_of(row)) is Spec


def _as_ordered(store: Store, spec: Spec, row: Row) -> Spec | None:
    """The row's bearing with as much of the spec's variant, set and preload as it can have."""
    named = spec_of(row)
    build: dict[str, Any] = {
        "sealed": row["sealed"] or (spec.sealed and row["sealed_offered"]),
        "hybrid": row["hybrid"] or (spec.hybrid and row["maker"] != "SKF"),
        "precision_class": spec.precision_class or named.precision_class or 4,
        "arrangement": spec.arrangement,
    }
    if spec.arrangement is None and row["maker"] == "SNR":
        build |= _SNR_PLAIN
    target = translate(named, row["maker"], **build)
    if target is None or spec.arrangement is None:
        return target
    if target.arrangement is None:  # This maker sells no such set.
        target = rewrite(target, arrangement=UNIVERSAL_BY_COUNT[spec.bearing_count or 1].name)
    target = rewrite(target, preload_class=_preload_class(store, spec, target))
    return None if target.missing else target


def _preload_class(store: Store, spec: Spec, target: Spec) -> str | None:
    wanted_n, forces_n = preload_force_n(store, spec), class_forces_n(store, target)
    factors = set_factors(store, spec)
    is_snfa_tandem = target.maker == "SNFA" and ARRANGEMENTS[target.arrangement or ""].tandem
    if wanted_n and forces_n and factors and not is_snfa_tandem:
        if target.arrangement != spec.arrangement:  # Universal bearings state a pair's preload.
            wanted_n /= factors["preload_factor"]
        return nearest_class(forces_n, wanted_n)
    if ARRANGEMENTS[target.arrangement or ""].tandem:
        return _SNR_NO_PRELOAD if target.maker == "SNR" else None
    # Without both forces the classes go by their order, and the grade calls for review.
    return _LIGHT_TO_HEAVY[target.maker or ""][_HEAVINESS.get(spec.preload_class or "", 0)]
