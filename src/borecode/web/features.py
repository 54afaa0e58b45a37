"""The internal clearance class that a page shows for a code."""

from borecode.designation.respelling import as_built
from borecode.designation.spec import Spec
from borecode.engineering.kinds import KINDS


def clearance_class(spec: Spec) -> str:
    """Return a code's clearance class, or an empty string if the code does not tell."""
    built = as_built(spec)
    if built.clearance:
        return built.clearance
    if spec.family != "everyday" or not KINDS[spec.kind].has_normal_clearance:
        return ""
    is_open = spec.unrecognised or spec.special_clearance or spec.special_design
    return "" if is_open or spec.bearing_count != 1 else "Normal"
