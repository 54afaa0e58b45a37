"""What only some kinds of code tell, asked of any spec."""

from borecode.designation.respelling import as_built
from borecode.designation.spec import EverydaySpec, NamedSpec, Spec, ThrustSpec
from borecode.terms import BoreTaper, Kind, Seals

# Where a code without a clearance class has the Normal one.
_NORMAL_UNLESS_SAID: set[Kind] = {
    "deep_groove",
    "self_aligning",
    "cylindrical",
    "spherical",
    "carb",
}


def seals_of(spec: Spec) -> Seals | None:
    return spec.seals if isinstance(spec, EverydaySpec | NamedSpec | ThrustSpec) else None


def bore_taper_of(spec: Spec) -> BoreTaper | None:
    return spec.bore_taper if isinstance(spec, EverydaySpec | NamedSpec) else None


def clearance_class(spec: Spec) -> str:
    """Empty where the code does not tell."""
    built = as_built(spec)
    if isinstance(built, EverydaySpec | NamedSpec) and built.clearance:
        return built.clearance
    if not isinstance(spec, EverydaySpec) or spec.kind not in _NORMAL_UNLESS_SAID:
        return ""
    is_open = spec.unrecognised or spec.special_clearance or spec.special_design
    return "" if is_open or spec.bearing_count != 1 else "Normal"
