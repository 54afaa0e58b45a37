"""One readable key for the codes that are the same bearing in different makers' words."""

import re

from borecode.designation.makers import maker_named
from borecode.designation.respelling import as_built, has_duty_suffix, is_matchable
from borecode.designation.spec import Spec
from borecode.designation.writing import system_of
from borecode.parts.part import Part

_SUFFIXES: dict[str | None, str] = {
    "one_shield": "-Z",
    "two_shields": "-2Z",
    "one_non_contact": "-RZ",
    "two_non_contact": "-2RZ",
    "one_low_friction": "-RSL",
    "two_low_friction": "-2RSL",
    "one_contact": "-RS",
    "two_contact": "-2RS",
    "1:12": " K",
    "1:30": " K30",
    "groove": " N",
    "fitted": " NR",
    "flange": " flanged",
    None: "",
}
_SMALL_BORE_CODES = {10.0: "00", 12.0: "01", 15.0: "02", 17.0: "03"}
_LARGEST_CODED_BORE_MM = 480


def interchange_key(part: Part) -> str | None:
    """None where anything in the code is unread, or leaves the bearing open."""
    spec = as_built(part.spec)
    if spec.unrecognised or spec.missing:
        return None
    if spec.family in ("named", "gost"):
        is_known = spec.size_name and not (spec.has_unread_suffix or spec.special_design)
        return f"{spec.size_name} {spec.suffixes}".strip() if is_known else None
    if part.status == "decoded":
        return None
    if spec.family == "everyday":
        return _everyday_key(part, spec)
    if part.candidates:
        return None
    # Super-precision designs of one size differ in their balls, speeds and preloads.
    return _own_key(spec)


def _own_key(spec: Spec) -> str:
    """For what only its maker defines: equal to the same code, and to no other."""
    return f"{maker_named(spec.maker).name} {spec.designation}".strip()


def _everyday_key(part: Part, spec: Spec) -> str | None:
    assert part.spec.family == "everyday"
    is_special = (spec.special_design or spec.prefix) and not spec.ring_steel
    # A design letter may set a tapered bearing's angle, and each maker has its own letters.
    has_own_angle = spec.kind == "tapered" and spec.design
    is_matched = spec.arrangement or is_matchable(part.spec)
    if is_special or has_own_angle or is_matched or spec.special_size or has_duty_suffix(part.spec):
        return _own_key(spec)
    if spec.kind == "angular_contact" and not spec.contact_angle_deg:
        return _own_key(spec) if spec.maker else None
    # Of an unknown maker, the D of 6005 D may as well be a seal.
    has_open_letter = spec.kind == "deep_groove" and spec.design and not spec.maker
    is_unsure = has_open_letter or (not spec.maker and system_of(spec).cautions(spec))
    if is_unsure or not (spec.series and spec.bore_mm):
        return None
    number = spec.series + _bore_code(spec.bore_mm)
    if spec.kind == "thrust_ball" and (coded := re.search("[0-9]{5}", spec.designation)):
        number = coded[0]  # A double direction bearing is not numbered by its own bore.
    code = [
        f"{spec.type_code} " if (spec.type_code or "").isalpha() else "",
        number,
        # The reinforced design has other raceways, so its rings fit no other.
        " E" if spec.high_capacity and spec.kind == "cylindrical" else "",
        *(_SUFFIXES[each] for each in (spec.bore_taper, spec.seals, spec.snap_ring)),
        f"/P{spec.precision_class}" if spec.precision_class else "",
        f"/{spec.clearance}" if spec.clearance else "",
    ]
    return _in_words("".join(code), spec)


def _in_words(code: str, spec: Spec) -> str:
    words = (
        code,
        spec.contact_angle_deg and f"{spec.contact_angle_deg:g} deg",
        spec.hybrid and "hybrid",
        spec.ring_steel,
        spec.cage == "none" and "full complement",
        spec.lubrication,
    )
    return " ".join(word.replace("_", " ") for word in words if isinstance(word, str))


def _bore_code(bore_mm: float) -> str:
    """
    >>> [_bore_code(bore_mm) for bore_mm in (8, 12, 25, 22, 530)]
    ['8', '01', '05', '/22', '/530']
    """
    if bore_mm < 10 and bore_mm == int(bore_mm):
        return f"{bore_mm:g}"
    if 20 <= bore_mm <= _LARGEST_CODED_BORE_MM and not bore_mm % 5:
        return f"{int(bore_mm) // 5:02}"
    return _SMALL_BORE_CODES.get(bore_mm, f"/{bore_mm:g}")
