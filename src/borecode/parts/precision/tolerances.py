"""The tolerances of a spindle bearing's rings, in its precision class."""

from borecode.database.figures import Size
from borecode.database.schema.tolerances import Ring, RingTolerance
from borecode.database.store import Store
from borecode.designation import Spec, translate
from borecode.designation.arrangements import UNIVERSAL_BY_COUNT
from borecode.designation.makers import maker_named
from borecode.designation.writing import PRECISION_SYSTEMS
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


_DIAMETERS: dict[Ring, Size] = {"inner": "bore_mm", "outer": "outside_diameter_mm"}
_NOT_MATCHED = {None, *(universal.name for universal in UNIVERSAL_BY_COUNT.values())}


def tolerances_of(store: Store, part: Part) -> Tolerances | None:
    """The part's tolerances, or None. Their source and any caveats are added to the part."""
    spec = _tabulated_as(part.spec)
    system = PRECISION_SYSTEMS.get((spec.maker, spec.kind)) if spec else None
    if not (spec and system and all(map(part.figures.get, _DIAMETERS.values()))):
        return None
    precision = spec.precision or ""
    classes = system.tolerance_classes.get(precision)
    if classes is None or [spec.series, spec.design] not in system.toleranced:
        return None
    found = [_row(store, part, spec.maker, name, ring) for name in classes for ring in _DIAMETERS]
    rows = [row for row in found if row]
    if len(rows) < len(found):
        part.note(f"The source's tolerances for class {precision} do not reach this size.")
        return None
    for row in rows:
        part.cite(row)
        part.note_errata(store, row.source, row.designation)
    if spec.maker != part.spec.maker:
        part.note(f"The tolerances are those of the {spec.maker} successor, in class {precision}.")
    if (suffix := system.narrowing_suffix) in spec.options:
        part.note(
            f"The tolerances are those of the class; suffix {suffix} narrows the diameters further."
        )
    inner, outer, inner_runout, outer_runout = rows
    width_upper_um, width_lower_um = _width_deviations_um(part.spec, inner)
    return Tolerances(
        precision=precision,
        bore_upper_um=inner.diameter_upper_um,
        bore_lower_um=inner.diameter_lower_um,
        outside_diameter_upper_um=outer.diameter_upper_um,
        outside_diameter_lower_um=outer.diameter_lower_um,
        width_upper_um=width_upper_um,
        width_lower_um=width_lower_um,
        inner_radial_runout_um=inner_runout.radial_runout_um,
        inner_axial_runout_um=inner_runout.axial_runout_um,
        outer_radial_runout_um=outer_runout.radial_runout_um,
        outer_axial_runout_um=outer_runout.axial_runout_um,
    )


def _tabulated_as(spec: Spec) -> Spec | None:
    """The spec under the name by which a table covers it."""
    if spec.kind != "angular_contact" or not (spec.precision and spec.design):
        return None
    successor = maker_named(spec.maker).successor
    named = translate(spec, maker_named(successor)) if successor else spec
    # A successor in a finer class says nothing about the bearing that it replaces.
    return named if named and named.precision_class == spec.precision_class else None


def _row(
    store: Store, part: Part, maker: str | None, name: str, ring: Ring
) -> RingTolerance | None:
    rows = store.rows(RingTolerance, maker=maker, tolerance_class=name, ring=ring)
    diameter_mm = part.figures.get(_DIAMETERS[ring]) or 0
    return next((row for row in rows if row.over_mm < diameter_mm <= row.up_to_mm), None)


def _width_deviations_um(spec: Spec, inner: RingTolerance) -> tuple[float | None, float | None]:
    """The limits of a ring's width, which are wider in a matched set, as it is ground to fit."""
    if "arrangement" in spec.missing:
        return None, None
    if spec.arrangement in _NOT_MATCHED:
        return inner.width_upper_um, inner.width_lower_um
    return inner.matched_width_upper_um, inner.matched_width_lower_um
