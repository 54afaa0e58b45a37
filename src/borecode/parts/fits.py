"""What SQL needs to know of a code to pair it with others: the rows of the table `fit`."""

from sqlalchemy import Connection, exists, insert, select

from borecode.database.schema.bearings import Bearing, Fit
from borecode.database.schema.provenance import Source
from borecode.designation import Spec
from borecode.designation.makers import maker_named
from borecode.designation.respelling import as_built, own_options
from borecode.parts.rows import is_spindle_row, spec_of


def fit_of(row: Bearing) -> Fit | None:
    """None for a set, a special variant or a code with unread text, which pair with nothing."""
    spec = as_built(spec_of(row))
    if spec.unrecognised or spec.bearing_count != 1:
        return None
    if spec.family in ("everyday", "named", "gost") and spec.special_design and not spec.ring_steel:
        return None
    if spec.special_size:
        return None
    seat = f"{row.bore_mm:g}x{row.outside_diameter_mm:g}x{row.width_mm:g}"
    return Fit(
        source=row.source,
        maker=row.maker,
        designation=row.designation,
        family=maker_named(row.maker).seller,
        form=_joined(seat, row.kind, spec.ring_steel, *_form(spec)),
        build=_build(row, spec),
        precision_class=spec.precision_class,
        is_everyday=spec.family == "everyday",
    )


def _form(spec: Spec) -> tuple[str | None, ...]:
    if spec.family not in ("everyday", "named", "gost"):
        return ("precision",)
    closed_sides = (spec.seals or "").partition("_")[0]
    flange = "flange" if spec.snap_ring == "flange" else None
    # The seat does not tell one row from two, nor a steep tapered bearing from a usual one.
    size = spec.series if spec.family == "everyday" else spec.size_name or spec.designation
    rows = size if spec.kind != "deep_groove" or size in ("42", "43") else None
    return rows, spec.type_code, closed_sides, spec.bore_taper, flange


def _build(row: Bearing, spec: Spec) -> str | None:
    if spec.family != "everyday":
        return _joined("plain", spec.lubrication) if is_spindle_row(row) else None
    if own_options(spec) or spec.design:  # What they mean cannot be compared between makers.
        return None
    variants = spec.seals, spec.clearance, spec.snap_ring, spec.cage, spec.lubrication
    return _joined("plain", *variants, spec.precision)


def _joined(*words: str | None) -> str:
    return " ".join(filter(None, words))


def add_imported_fits(connection: Connection) -> None:
    """The publications' rows have theirs in the seeds."""
    bearing, fit = Bearing.table, Fit.table
    has_fit = exists().where(*(fit.c[each.name] == each for each in bearing.primary_key))
    lacking = select(bearing).join(Source.table).where(Source.table.c.imported, ~has_fit)
    rows = map(Bearing.model_validate, connection.execute(lacking).mappings().all())
    if fits := [each.model_dump() for each in map(fit_of, rows) if each]:
        connection.execute(insert(fit), fits)
