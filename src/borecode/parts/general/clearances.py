"""The radial internal clearance that a code's class stands for."""

from borecode.database.schema.tolerances import ClearanceRange
from borecode.database.store import Store
from borecode.designation.spec import Spec
from borecode.parts.part import Part

_NORMAL = "CN"


def take_clearance(store: Store, part: Part, spec: Spec, maker: str) -> None:
    # Sets and special designs have clearances of their own, and unread text may name one.
    if spec.special_design or spec.bearing_count != 1 or spec.unrecognised or not spec.bore_mm:
        return
    if spec.special_clearance or spec.standard_bore_mm:
        return
    for row in store.rows(
        ClearanceRange,
        maker=maker,
        kind=spec.kind,
        bore_form="tapered" if spec.bore_taper else "cylindrical",
        clearance=spec.clearance or _NORMAL,
    ):
        if row.over_mm < spec.bore_mm <= row.up_to_mm:
            part.put({"clearance_min_um": row.min_um, "clearance_max_um": row.max_um})
            part.cite(row)
            break
