"""Checking figures against physical rules, in the database or on their way into it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from borecode import designation
from borecode.checks import rules
from borecode.checks.rules import Fault, Piece, Rule
from borecode.database import schema
from borecode.database.store import Row, Store
from borecode.designation import Spec
from borecode.errors import DesignationError

# By table, and in order: a figure that one rule has faulted is no evidence for the later ones.
_RULES: dict[str, dict[str, Rule]] = {
    "bearing": {
        "bore against the code": rules.size_against_code,
        "size against the standard series": rules.size_against_standard,
        "mass against a solid ring": rules.mass_against_ring,
        "grease speed below oil speed": rules.grease_below_oil,
        "ratings along a series": rules.ratings_along_series,
        "steel and hybrid twins": rules.twins_agree,
    },
    "lock_nut": {
        "thread against the code": rules.size_against_code,
        "mass against a solid ring": rules.mass_against_ring,
        "twins of one thread and width": rules.same_where_alike(
            "breaking_load_kn", "bore_mm", "pitch_mm", "width_mm", "insert_count"
        ),
    },
    "ball_screw": {
        "size against the code": rules.size_against_code,
        "shaft mass against a solid bar": rules.shaft_mass_against_bar,
        "twins with the same balls": rules.same_where_alike(
            "dynamic_load_kn", "nominal_diameter_mm", "lead_mm", "circuits", "static_load_kn"
        ),
    },
    "support_unit": {
        "size against the code": rules.size_against_code,
        "dynamic rating of the same bearings": rules.same_where_alike("dynamic_load_kn", "bearing"),
        "static rating of the same bearings": rules.same_where_alike("static_load_kn", "bearing"),
    },
    "flange": {"size against the code": rules.size_against_code},
}

# Where to find the standard size of a series that goes by a maker's own name.
_ANGULAR_CONTACT_SERIES = {"18": "718", "19": "719", "10": "70", "02": "72"}


class Finding(NamedTuple):
    """A broken rule. `row` is the index of the row at fault among those that were checked."""

    row: int
    part: str
    source: str | None
    rule: str
    field: str
    figures: str
    excused: bool


def check_catalogue(store: Store) -> tuple[int, list[Finding]]:
    """How many parts the database holds, and the findings on them."""
    tables = {name: store.rows(schema.metadata.tables[name]) for name in _RULES}
    findings = [each for name, rows in tables.items() for each in check_rows(store, rows, name)]
    return sum(map(len, tables.values())), findings


def check_rows(store: Store, rows: Sequence[Row], table: str = "bearing") -> list[Finding]:
    """The findings on rows with columns of this table, stored or not, in the rows' order.

    A bearing needs only `designation`. A caller that has read it may pass that as `spec`.
    """
    sizes: dict[Hashable, Row] = {
        (size["kind"], size["series"], size["bore_mm"]): size
        for size in store.rows(schema.bearings.standard_size)
    }
    suspects = {
        (erratum["source"], erratum["part"], erratum["field"], erratum["printed"])
        for erratum in store.rows(schema.provenance.erratum, action="suspect")
    }
    pieces = [
        Piece(number, row, spec := _spec(row), _standard_size(spec, sizes))
        for number, row in enumerate(rows)
    ]
    faults = [("possible figures", fault) for fault in rules.possible_figures(pieces)]
    impossible = {fault.piece.number for _, fault in faults}
    pieces = [piece for piece in pieces if piece.number not in impossible]
    for name, rule in _RULES[table].items():
        for fault in list(rule(pieces)):
            fault.piece.faulty_fields.update(fault.fields)
            faults.append((name, fault))
    return sorted(_finding(name, fault, suspects) for name, fault in faults)


def _spec(row: Row) -> Spec | None:
    try:
        return row.get("spec") or designation.read(row["designation"], row.get("maker"))
    except DesignationError:
        return None


def _standard_size(spec: Spec | None, sizes: Mapping[Hashable, Row]) -> Row:
    if spec is None:
        return {}
    series = spec.series
    if spec.kind == "angular_contact":
        series = _ANGULAR_CONTACT_SERIES.get(spec.dimension_series or "", series)
    size = sizes.get((spec.kind, series, spec.bore_mm), {})
    # A table may give the width of a set or of one of its bearings.
    return size if spec.bearing_count == 1 else size | {"width_mm": None}


def _finding(rule: str, fault: Fault, suspects: set[tuple[str, str, str, str]]) -> Finding:
    """An erratum excuses only the figure that it keeps as printed, not any other in its place."""
    row = fault.piece.row
    part, source = row["designation"], row.get("source")
    excused = any(
        (source, part, name, f"{value:.10g}") in suspects
        for name in fault.fields
        if isinstance(value := row.get(name), int | float)
    )
    return Finding(fault.piece.number, part, source, rule, fault.fields[0], fault.figures, excused)
