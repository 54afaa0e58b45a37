"""What several calculations ask about a bearing's design."""

from borecode.designation.spec import Spec

_DOUBLE_ROW_SERIES = {"deep_groove": ("42", "43"), "angular_contact": ("32", "33")}


def is_spindle_bearing(spec: Spec) -> bool:
    return spec.family == "spindle"


def is_double_row(spec: Spec) -> bool:
    series = _DOUBLE_ROW_SERIES.get(spec.kind, ())
    return spec.kind == "double_row_cylindrical" or spec.series in series
