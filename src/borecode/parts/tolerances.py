"""The tolerances of a spindle bearing's rings, in its precision class."""

from typing import NamedTuple

from borecode.database import schema
from borecode.database.store import Row, Store
from borecode.designation import Spec, translate
from borecode.designation.arrangements import UNIVERSAL_BY_COUNT
from borecode.model import Model
from borecode.parts.part import Part


class Tolerances(Model):
    """Deviations from the nominal size of one bearing, and its largest run-outs.

    The diameters are mean diameters. The width is null where the source gives none for a set.
    """

    precision: str
    bore_upper_um: float
    bore_lower_um: float
    outside_diameter_upper_um: float
    outside_diameter_lower_um: float
    width_upper_um: float | None
    width_lower_um: float | None
    inner_radial_runout_um: float
    inner_axial_runout_um: float
    outer_radial_runout_um: float
    outer_axial_runout_um: float


class _Classes(NamedTuple):
    """The tabulated classes that make up a precision."""

    dimensions: str
    runout: str


_CLASSES = {
    ("SKF", "P4A"): _Classes("P4A", "P4A"),
    ("SKF", "PA9A"): _Classes("PA9A", "PA9A"),
    ("SNR", "4"): _Classes("ISO 4", "ISO 2"),
    ("SNR", "4S"): _Classes("ISO 4", "ISO 2"),
    ("SNR", "2"): _Classes("ISO 2", "ISO 2"),
}
# Maker, series and design of the bearings that the tables were printed for.
_COVERED = {
    ("SKF", "719", "D"),
    ("SKF", "70", "D"),
    ("SNR", "719", "standard"),
    ("SNR", "70", "standard"),
    ("SNR", "72", "standard"),
    ("SNR", "719", "ML"),
    ("SNR", "70", "ML"),
}
_DIAMETERS = {"inner": "bore_mm", "outer": "outside_diameter_mm"}
_NOT_MATCHED = {None, *(universal.name for universal in UNIVERSAL_BY_COUNT.values())}
_SNR_NARROWED = "R"


def tolerances_of(store: Store, part: Part) -> Tolerances | None:
    """None where no source covers the part. Adds the source and any caveats to the part."""
    spec = _tabulated_as(part.spec)
    if spec is None or not all(part.figures.get(name) for name in _DIAMETERS.values()):
        return None
    maker, precision = spec.maker or "", spec.precision or ""
    classes = _CLASSES.get((maker, precision))
    if classes is None:
        return None
    found = [_row(store, part, maker, name, ring) for name in classes for ring in _DIAMETERS]
    rows = [row for row in found if row]
    if len(rows) < len(found):
        part.note(f"The source's tolerances for class {precision} do not reach this size.")
        return None
    _credit(store, part, spec, rows)
    inner, outer, inner_runout, outer_runout = rows
    width_upper_um, width_lower_um = _width_deviations_um(part.spec, inner)
    return Tolerances(
        precision=precision,
        bore_upper_um=inner["diameter_upper_um"],
        bore_lower_um=inner["diameter_lower_um"],
        outside_diameter_upper_um=outer["diameter_upper_um"],
        outside_diameter_lower_um=outer["diameter_lower_um"],
        width_upper_um=width_upper_um,
        width_lower_um=width_lower_um,
        inner_radial_runout_um=inner_runout["radial_runout_um"],
        inner_axial_runout_um=inner_runout["axial_runout_um"],
        outer_radial_runout_um=outer_runout["radial_runout_um"],
        outer_axial_runout_um=outer_runout["axial_runout_um"],
    )


def _tabulated_as(spec: Spec) -> Spec | None:
    """The spec under the name by which a table covers it."""
    if spec.kind != "angular_contact" or not (spec.precision and spec.design):
        return None
    named = translate(spec, "SKF") if spec.maker == "SNFA" else spec
    # A successor in a finer class says nothing about the bearing that it replaces.
    if named is None or named.precision_class != spec.precision_class:
        return None
    return named if (named.maker, named.series, named.design) in _COVERED else None


def _row(store: Store, part: Part, maker: str, tolerance_class: str, ring: str) -> Row | None:
    rows = store.rows(
        schema.tolerances.ring_tolerance, maker=maker, tolerance_class=tolerance_class, ring=ring
    )
    diameter_mm = part.figures[_DIAMETERS[ring]]
    return next((row for row in rows if row["over_mm"] < diameter_mm <= row["up_to_mm"]), None)


def _width_deviations_um(spec: Spec, inner: Row) -> tuple[float | None, float | None]:
    """The rings of a matched set are ground to fit, so their widths stray further."""
    if "arrangement" in spec.missing:
        return None, None
    width = "width" if spec.arrangement in _NOT_MATCHED else "matched_width"
    return inner[f"{width}_upper_um"], inner[f"{width}_lower_um"]


def _credit(store: Store, part: Part, tabulated: Spec, rows: list[Row]) -> None:
    for row in rows:
        part.cite(row)
        part.note_errata(store, row)
    if tabulated.maker != part.spec.maker:
        part.note(f"The tolerances are those of the SKF successor, in class {tabulated.precision}.")
    if tabulated.maker == "SNR" and _SNR_NARROWED in tabulated.options:
        part.note("The tolerances are those of the class; suffix R narrows the diameters further.")
