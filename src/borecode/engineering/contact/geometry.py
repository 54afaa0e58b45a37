"""A bearing's inner geometry, as far as the options and the catalogue give it."""

from dataclasses import dataclass
from math import isclose, pi

from borecode.engineering.calculation import Input, Working, option_name
from borecode.engineering.contact.options import Options
from borecode.errors import InputError, OptionError
from borecode.terms import Kind

_ROLLER_KINDS: tuple[Kind, ...] = ("cylindrical", "double_row_cylindrical", "needle")
_RADIAL_BALL_KINDS: tuple[Kind, ...] = ("deep_groove", "inch_ball", "insert")
GROOVE_RADII = ("inner_groove_radius_mm", "outer_groove_radius_mm")
_ROLLER_OPTIONS = ("roller_length_mm", "roller_diameter_mm", "roller_count")
_BALL_OPTIONS = ("ball_diameter_mm", "ball_count", "contact_angle_deg", *GROOVE_RADII)
# Measured diameters disagree by the clearance and by their rounding.
_DIAMETER_TOLERANCE = 0.02
# A groove that fits the ball more closely than this touches it along an arc.
_LEAST_GROOVE_RATIO = 0.5001


@dataclass(frozen=True)
class Geometry:
    """A bearing's rolling elements and raceway. A field is None where it is not known."""

    # "roller" or "ball".
    element: str | None
    element_mm: float | None
    inner_raceway_mm: float | None
    count: int | None
    contact_angle_deg: float | None


def find_geometry(work: Working, options: Options) -> Geometry:
    element = _element(work, options)
    element_mm, inner_mm = _diameters_mm(work, element or "roller")
    count = work.figure("ball_count" if element == "ball" else "roller_count")
    if count and element_mm and inner_mm and count * element_mm > pi * (inner_mm + element_mm):
        raise OptionError(f"so many {element}s do not fit the raceway: check --{element}-count")
    width_mm = work.part.figures.width_mm if work.part else None
    if width_mm and (options.roller_length_mm or 0) > width_mm:
        raise OptionError(f"--roller-length-mm must be within the width of {width_mm:g} mm")
    radii_mm = options.inner_groove_radius_mm, options.outer_groove_radius_mm
    for name, radius_mm in zip(GROOVE_RADII, radii_mm, strict=True):
        if radius_mm and element_mm and radius_mm < _LEAST_GROOVE_RATIO * element_mm:
            raise OptionError(
                f"{option_name(name)} must be more than the ball's radius of {element_mm / 2:g} mm"
            )
    angle_deg = work.figure("contact_angle_deg") if element == "ball" else 0
    if angle_deg is None and work.part and work.part.spec.kind in _RADIAL_BALL_KINDS:
        angle_deg = 0
    return Geometry(element, element_mm, inner_mm, int(count) if count else None, angle_deg)


def _element(work: Working, options: Options) -> str | None:
    of_rollers, of_balls = options.given(*_ROLLER_OPTIONS), options.given(*_BALL_OPTIONS)
    if work.part is None:
        if of_rollers and of_balls:
            raise OptionError(f"{of_rollers[-1]} is for rollers, but {of_balls[-1]} is for balls")
        return "roller" if of_rollers else "ball" if of_balls else None
    spec = work.part.spec
    if spec.kind not in (*_ROLLER_KINDS, *_RADIAL_BALL_KINDS, "angular_contact"):
        raise InputError(
            "calc contact takes a cylindrical or needle roller bearing, or a deep groove or"
            f" angular contact ball bearing, and {spec.designation} is none of these"
        )
    element, other = ("roller", "ball") if spec.kind in _ROLLER_KINDS else ("ball", "roller")
    if misplaced := of_balls if other == "ball" else of_rollers:
        raise OptionError(f"{misplaced[-1]} does not apply: {spec.designation} has no {other}s")
    return element


def _diameters_mm(work: Working, element: str) -> tuple[float | None, float | None]:
    """Return the element's diameter Dw and the inner raceway's F, using E = F + 2 Dw."""
    own: Input = "ball_diameter_mm" if element == "ball" else "roller_diameter_mm"
    names: tuple[Input, ...] = ("inner_raceway_mm", "outer_raceway_mm", own)
    inner_mm, outer_mm, element_mm = map(work.figure, names)
    check = "check {}, {} and {}".format(*map(option_name, names))
    if inner_mm and outer_mm:
        gap_mm = (outer_mm - inner_mm) / 2
        if gap_mm <= 0:
            raise OptionError("--outer-raceway-mm must be more than --inner-raceway-mm")
        if element_mm and not isclose(element_mm, gap_mm, rel_tol=_DIAMETER_TOLERANCE):
            raise OptionError(f"the raceways leave room for a {element} of {gap_mm:g} mm: {check}")
        if element_mm is None:
            element_mm = work.intermediate["element_diameter_mm"] = gap_mm
    elif element_mm and inner_mm:
        outer_mm = work.intermediate["outer_raceway_mm"] = inner_mm + 2 * element_mm
    elif element_mm and outer_mm:
        inner_mm = work.intermediate["inner_raceway_mm"] = outer_mm - 2 * element_mm
    elif element_mm and (mean_mm := work.assumed_pitch_diameter_mm()):
        inner_mm, outer_mm = mean_mm - element_mm, mean_mm + element_mm
        work.intermediate |= {"inner_raceway_mm": inner_mm, "outer_raceway_mm": outer_mm}

    bore_mm = work.figure("bore_mm") or 0
    outside_mm = work.figure("outside_diameter_mm") or float("inf")
    for raceway_mm in (inner_mm, outer_mm):
        if raceway_mm is not None and not (raceway_mm > 0 and bore_mm <= raceway_mm < outside_mm):
            raise OptionError(f"a raceway of {raceway_mm:g} mm lies outside the rings: {check}")
    return element_mm, inner_mm
