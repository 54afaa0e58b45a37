"""What holds for every part of a kind, from seeds/codes/kinds.csv."""

from typing import Literal

from borecode.designation.spec import Spec
from borecode.model import Model
from borecode.resources import SEEDS, read_seed
from borecode.terms import Kind

_DOUBLE_ROW_SERIES = {"deep_groove": ("42", "43"), "angular_contact": ("32", "33")}


class KindFacts(Model, extra="forbid"):
    name: Kind
    description: str
    # None for a kind whose life is not calculated.
    elements: Literal["balls", "rollers"] | None = None
    is_thrust: bool = False
    # For the defect frequencies, where the kind alone fixes the angle.
    contact_angle_deg: float | None = None
    width_letter: str = "B"
    # A code that names no clearance class has the Normal one.
    has_normal_clearance: bool = False


KINDS = {
    row["name"]: KindFacts.model_validate({name: cell for name, cell in row.items() if cell})
    for row in read_seed(SEEDS / "codes" / "kinds.csv")
}


def is_double_row(spec: Spec) -> bool:
    series = _DOUBLE_ROW_SERIES.get(spec.kind, ())
    return spec.kind == "double_row_cylindrical" or spec.series in series
