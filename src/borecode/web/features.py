"""What only some kinds of code tell, asked of any spec."""

from borecode.designation.respelling import as_built
from borecode.designation.spec import Spec
from borecode.terms import Kind

# Where a code without a clearance class has the Normal one.
_NORMAL_UNLESS_SAID: set[Kind] = {
    "deep_groove",
    "self_aligning",
    "cylindrical",
    "spherical",
    "carb",
}


def clearance_class(spec: Spec) -> str:
    """Empty where the code does not tell."""
    built = as_built(spec)
    if built.clearance:
        return built.clearance
    if spec.family != "everyday" or spec.kind not in _NORMAL_UNLESS_SAID:
        return ""
    is_open = spec.unrecognised or spec.special_clearance or spec.special_design
    return "" if is_open or spec.bearing_count != 1 else "Normal"
