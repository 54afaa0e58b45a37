"""Steps 1 and 2 for everyday bearings: a maker's rows of the size, each ordered as the part was."""

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation.respelling import (
    EVERYDAY_SYSTEMS,
    as_built,
    can_respell,
    is_matchable,
    respell,
    with_variants,
)
from borecode.designation.spec import Features, Spec
from borecode.interchange.candidates import Seat, rows_of_seat
from borecode.parts.rows import is_imported, spec_of
from borecode.terms import Kind, Seals

_RUBBING: tuple[Seals, ...] = ("one_contact", "two_contact")


def everyday_codes(store: Store, seat: Seat, spec: Spec, maker: str) -> list[Spec]:
    """Of each of the maker's designs, the code that is most like the part."""
    if maker not in EVERYDAY_SYSTEMS:
        return []
    rated = [
        (row, named)
        for row in rows_of_seat(store, seat, maker)
        if (named := spec_of(row)).family == "everyday" and _is_same_type(spec, named)
    ]
    if not rated:
        is_unlisted = EVERYDAY_SYSTEMS[maker].is_offered_unlisted(spec.kind)
        return [respell(spec, maker)] if is_unlisted and can_respell(spec, maker) else []
    comes_sealed = any(named.sealed for _, named in rated)
    plain = [each for each in rated if not _adds_to(spec, each[1])]
    if len(plain) > 1:
        plain.sort(key=lambda each: _unlikeness(store, spec, *each))
    best: dict[object, Spec] = {}
    for row, named in plain:
        if (design := (named.design, named.prefix, named.contact_angle_deg)) not in best:
            may_seal = comes_sealed and _is_never_listed(store, row, spec.seals)
            best[design] = with_variants(named, _wanted(spec, may_seal), row.other_cages or "")
    return list(best.values())


def _is_same_type(spec: Spec, named: Spec) -> bool:
    # A steep tapered bearing is 31305 at one maker and 30305 D at another.
    is_renumbered = spec.kind == "tapered"
    is_whole = not (named.unrecognised or named.missing)
    return (
        is_whole
        and spec.type_code == named.type_code
        and (is_renumbered or spec.series == named.series)
    )


def _adds_to(spec: Spec, named: Spec) -> bool:
    """Whether the row is a variant that nobody asked for."""
    return bool(
        (named.seals and not spec.seals)
        or (named.bore_taper and not spec.bore_taper)
        or (named.snap_ring and not spec.snap_ring)
        or named.ring_steel != spec.ring_steel
        or (named.special_design and not named.ring_steel)
        or named.special_size
        or named.bearing_count != 1
    )


def _unlikeness(store: Store, spec: Spec, row: Bearing, named: Spec) -> tuple[int, ...]:
    return (
        named.seals != spec.seals,
        # An open bearing takes the seals that its table has no column for.
        bool(named.seals) == _is_never_listed(store, row, spec.seals),
        (named.seals or "")[:3] != (spec.seals or "")[:3],
        (named.seals or "").endswith("shields") != (spec.seals or "").endswith("shields"),
        (named.seals in _RUBBING) != (spec.seals in _RUBBING),
        named.bore_taper != spec.bore_taper,
        named.snap_ring != spec.snap_ring,
        is_matchable(named) != is_matchable(spec),
        bool(spec.cage) and as_built(named).cage != as_built(spec).cage,
        named.cage == "brass",
        is_imported(store, row),
        not row.other_cages,
        len(named.options),
        -len(named.designation) if named.seals else 0,
    )


def _wanted(spec: Spec, may_seal: bool) -> Features:
    wanted = Features()
    if spec.seals and may_seal:
        wanted["seals"] = spec.seals
    if spec.bore_taper:
        wanted["bore_taper"] = spec.bore_taper
    if spec.snap_ring and spec.snap_ring != "flange":
        wanted["snap_ring"] = spec.snap_ring
    if spec.clearance:
        wanted["clearance"] = spec.clearance
    if spec.precision_class:
        wanted["precision_class"] = spec.precision_class
    if spec.cage:
        wanted["cage"] = spec.cage
    return wanted


def _is_never_listed(store: Store, row: Bearing, seals: Seals | None) -> bool:
    """A table that lists these seals on other sizes of the series would list them on this one."""
    if seals is None or row.kind != "deep_groove":
        return False
    return seals not in store.remembered(_listed_seals, row.maker, row.kind, row.series)


def _listed_seals(store: Store, maker: str, kind: Kind, series: str | None) -> set[Seals | None]:
    rows = store.rows(Bearing, variant="", series=series, maker=maker, kind=kind)
    # Miniature bearings have tables of their own, with other columns.
    specs = (spec_of(row) for row in rows if row.bore_mm >= 10 and not is_imported(store, row))
    return {each.seals for each in specs if each.family == "everyday"}
