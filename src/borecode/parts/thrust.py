"""Super-precision thrust bearings. No source rates them, but most codes tell their size."""

from borecode.database.figures import BearingFigures
from borecode.database.store import Store
from borecode.designation.spec import ThrustSpec
from borecode.parts.part import Part
from borecode.parts.rows import own_row, rows_of_size
from borecode.parts.sets import add_set
from borecode.parts.sizes import take_standard_size


def thrust_part(store: Store, spec: ThrustSpec) -> Part:
    part = Part(spec)
    if row := own_row(rows_of_size(store, spec), spec):
        part.take(store, row)
        part.figures = part.figures.model_copy(update={"load_direction": "axial"})
        add_set(store, part, spec)
        return part
    if spec.design == "single" and take_standard_size(store, part, spec.bore_mm):
        add_set(store, part, spec)
    elif spec.outside_diameter_mm:
        part.figures = BearingFigures(
            bore_mm=spec.bore_mm, outside_diameter_mm=spec.outside_diameter_mm
        )
        part.note("The diameters are those in the code.")
    part.note("No source rates this bearing.")
    return part
