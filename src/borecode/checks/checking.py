"""Checking figures against physical rules, in the database or on their way into it."""

from collections.abc import Sequence
from typing import NamedTuple

from borecode import designation
from borecode.checks import rules
from borecode.checks.clearances import clearance_faults
from borecode.checks.rules import Piece, Rule
from borecode.checks.trade_sizes import trade_size_faults
from borecode.database.schema.bearings import Bearing, StandardSize
from borecode.database.schema.nuts import LockNut
from borecode.database.schema.provenance import Erratum
from borecode.database.schema.rows import PartRow
from borecode.database.schema.screws import BallScrew, Flange, SupportUnit
from borecode.database.schema.tolerances import ClearanceRange
from borecode.database.schema.trade import HousedUnit, TradeSize
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.makers import maker_named
from borecode.errors import DesignationError

# By table, and in order: a figure that one rule has faulted is no evidence for the later ones.
_RULES: dict[type[PartRow], dict[str, Rule]] = {
    Bearing: {
        "bore against the code": rules.size_against_code,
        "size against the standard series": rules.size_against_standard,
        "mass against a solid ring": rules.mass_against_ring,
        "grease speed below oil speed": rules.grease_below_oil,
        "ratings along a series": rules.ratings_along_series,
        "shoulders within the rings": rules.shoulders_within_rings,
        "ratings against the size": rules.ratings_against_size,
        "steel and hybrid twins": rules.twins_agree,
    },
    LockNut: {
        "thread against the code": rules.size_against_code,
        "mass against a solid ring": rules.mass_against_ring,
        "twins of one thread and width": rules.same_where_alike(
            "breaking_load_kn", "bore_mm", "pitch_mm", "width_mm", "insert_count"
        ),
    },
    BallScrew: {
        "size against the code": rules.size_against_code,
        "shaft mass against a solid bar": rules.shaft_mass_against_bar,
        "twins with the same balls": rules.same_where_alike(
            "dynamic_load_kn", "nominal_diameter_mm", "lead_mm", "circuits", "static_load_kn"
        ),
    },
    SupportUnit: {
        "size against the code": rules.size_against_code,
        "dynamic rating of the same bearings": rules.same_where_alike("dynamic_load_kn", "bearing"),
        "static rating of the same bearings": rules.same_where_alike("static_load_kn", "bearing"),
    },
    HousedUnit: {
        "bore against the code": rules.size_against_code,
        "bore and bolts within the housing": rules.within_housing,
        "dynamic rating of the same insert": rules.same_where_alike(
            "dynamic_load_kn", "insert_designation"
        ),
        "static rating of the same insert": rules.same_where_alike(
            "static_load_kn", "insert_designation"
        ),
    },
    Flange: {"size against the code": rules.size_against_code},
}

# Where to find the standard size of a series that goes by a maker's own name.
_ANGULAR_CONTACT_SERIES = {"18": "718", "19": "719", "10": "70", "02": "72"}


class Finding(NamedTuple):
    """A broken rule. `row` is the index of the row at fault among those that were checked."""

    row: int
    part: str
    source: str
    rule: str
    field: str
    figures: str
    excused: bool


def check_catalogue(store: Store) -> tuple[int, list[Finding]]:
    """How many parts the database holds, and the findings on them."""
    tables = [store.rows(model) for model in _RULES]
    findings = [each for rows in tables for each in check_rows(store, rows)]
    clearances = store.rows(ClearanceRange)
    for row, field, text in clearance_faults(clearances):
        part = f"{row.kind} {row.clearance} up to {row.up_to_mm:g} mm"
        rule = "clearance along the bores"
        findings.append(Finding(clearances.index(row), part, row.source, rule, field, text, False))
    sizes = store.rows(TradeSize)
    findings += (
        Finding(sizes.index(size), size.name, size.source, "possible size", field, text, False)
        for size, field, text in trade_size_faults(sizes)
    )
    return sum(map(len, tables)) + len(sizes), findings


def check_rows(store: Store, rows: Sequence[PartRow], specs: Sequence[Spec] = ()) -> list[Finding]:
    """Check rows of one table, stored or not, and give the findings in the rows' order.

    A caller that has read their codes may pass the specs.
    """
    pieces = [
        Piece(number, row, row.figures(), spec, _standard_size(store, spec) if spec else None)
        for number, (row, spec) in enumerate(zip(rows, specs or map(_spec, rows), strict=True))
    ]
    faults = [("possible figures", fault) for fault in rules.possible_figures(pieces)]
    impossible = {fault.piece.number for _, fault in faults}
    pieces = [piece for piece in pieces if piece.number not in impossible]
    for name, rule in _RULES[type(rows[0])].items() if rows else ():
        for fault in list(rule(pieces)):
            fault.piece.faulty_fields.update(fault.fields)
            faults.append((name, fault))
    return sorted(_finding(store, name, fault) for name, fault in faults)


def _spec(row: PartRow) -> Spec | None:
    try:
        return designation.read(row.designation, maker_named(row.maker))
    except DesignationError:
        return None


def _standard_size(store: Store, spec: Spec) -> StandardSize | None:
    series = spec.series
    if spec.kind == "angular_contact":
        series = _ANGULAR_CONTACT_SERIES.get(spec.dimension_series or "", series)
    sizes = store.grouped(StandardSize, "bore_mm", kind=spec.kind, series=series)
    return next(iter(sizes.get(spec.bore_mm, ())), None)


def _finding(store: Store, rule: str, fault: rules.Fault) -> Finding:
    """Turn a fault into a finding, which is excused if an erratum keeps that very figure."""
    piece, row, fields = fault.piece, fault.piece.row, fault.fields
    excused = any(
        (each.field, each.printed) == (name, f"{value:.10g}")
        for each in store.rows(Erratum, source=row.source, part=row.designation, action="suspect")
        for name in fields
        if name != "designation" and (value := piece.figures.get(name)) is not None
    )
    return Finding(piece.number, row.designation, row.source, rule, fields[0], fault.text, excused)
