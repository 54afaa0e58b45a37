"""Lock nuts: finding the row for a code."""

from borecode.database.figures import BOUNDARY
from borecode.database.schema.nuts import LockNut
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.parts.part import Part

_V_BELT_SECTION = "B"


def lock_nut_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    same_size = store.rows(LockNut, series=spec.series, bore_mm=spec.bore_mm)
    if row := next((row for row in same_size if row.designation == spec.designation), None):
        part.take(store, row)
        usable_percent = 100 * row.working_load_kn / row.breaking_load_kn
        part.note(
            f"The static load of {row.breaking_load_kn:,g} kN breaks the thread: "
            f"only {usable_percent:.0f} % of it, {row.working_load_kn:,g} kN, is usable."
        )
    else:
        part.candidates = [row.designation for row in same_size]
        if same_size and spec.missing:  # The loads depend on the pitch.
            part.take_shared(same_size, *BOUNDARY, "face_diameter_mm", "mass_kg")
        else:
            part.note(f"No source lists a {spec.series} lock nut with this thread.", "not_offered")
    # A belt's code is its section and its length in inches, and never has a pitch.
    if spec.series == _V_BELT_SECTION and "/" not in spec.designation:
        part.note(
            f"{spec.designation} is also the code of a V-belt; this is the {spec.maker} lock nut."
        )
    return part
