"""The section of a bearing or a set, in pixels, for templates/drawing.svg.

The outline is to scale. So are the shoulders and the balls where a source gives them; elsewhere
the inside is drawn in usual proportions. The axis is y = 0, and the upper half is computed.
"""

from dataclasses import dataclass, field
from math import radians, tan

from borecode.answers import Lookup
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import EverydaySpec
from borecode.terms import Kind

Point = tuple[float, float]

_DIAMETER_PX = 280
# A roller's diameter over that of the ball that would fit.
_ROLLER_SHARE = 0.85
_BALL_KINDS = ("deep_groove", "angular_contact", "self_aligning", "four_point", "precision_thrust")
_DOUBLE_ROW_KINDS = ("self_aligning", "spherical", "double_row_cylindrical")
_DOUBLE_ROW_SERIES = ("32", "33", "42", "43")
_ROLLER_TILTS_DEG: dict[Kind, int] = {
    "cylindrical": 0,
    "double_row_cylindrical": 0,
    "carb": 0,
    "needle": 0,
    "tapered": -13,
    "spherical": -10,
}
_DRAWN_KINDS = (*_BALL_KINDS, *_ROLLER_TILTS_DEG, "thrust_ball")


@dataclass
class Element:
    """A ball, or a roller with rounded corners."""

    x: float
    y: float
    length: float
    diameter: float
    corner: float
    tilt_deg: float = 0


@dataclass
class Section:
    bore_radius: float
    outer_radius: float
    bearing_width: float
    layout: str
    rings: list[list[Point]] = field(default_factory=list)
    elements: list[Element] = field(default_factory=list)
    seals: list[tuple[Point, Point]] = field(default_factory=list)
    contact_lines: list[tuple[Point, Point]] = field(default_factory=list)

    @property
    def width(self) -> float:
        return self.bearing_width * len(self.layout)

    @property
    def overhang(self) -> float:
        """How far the contact lines reach beyond the faces."""
        ends = [line[1][0] for line in self.contact_lines]
        return max([0, *(-x for x in ends), *(x - self.width for x in ends)])


def section(answer: Lookup) -> Section | None:
    """None for what is no bearing, or lacks a dimension."""
    spec, figures = answer.spec, answer.figures
    if spec.kind not in _DRAWN_KINDS or figures is None:
        return None
    if not (figures.bore_mm and figures.outside_diameter_mm and figures.width_mm):
        return None
    px_per_mm = _DIAMETER_PX / figures.outside_diameter_mm
    px = {name: value * px_per_mm for name, value in figures if name.endswith("_mm") and value}
    layout = ARRANGEMENTS[spec.arrangement].layout if answer.set and spec.arrangement else ""
    drawn = Section(px["bore_mm"] / 2, _DIAMETER_PX / 2, px["width_mm"], layout or "<")
    for index, facing in enumerate(drawn.layout):
        if spec.kind == "thrust_ball":
            _add_washers(drawn)
        else:
            _add_bearing(drawn, answer, px, index * drawn.bearing_width, -1 if facing == "<" else 1)
    return drawn


def _add_bearing(
    drawn: Section, answer: Lookup, px: dict[str, float], left: float, facing: int
) -> None:
    """`facing` is the side on which the contact line meets the axis: -1 for the left."""
    spec, width = answer.spec, drawn.bearing_width
    height = drawn.outer_radius - drawn.bore_radius
    pitch = (drawn.outer_radius + drawn.bore_radius) / 2
    double = spec.kind in _DOUBLE_ROW_KINDS or spec.series in _DOUBLE_ROW_SERIES
    room = width / 2 if double else width
    diameter = px.get("ball_diameter_mm") or min(0.55 * height, 0.72 * room)
    inner = px.get("inner_shoulder_mm", 0) / 2 or pitch - 0.3 * diameter
    outer = px.get("outer_shoulder_mm", 0) / 2 or pitch + 0.3 * diameter
    type_code = spec.type_code if isinstance(spec, EverydaySpec) else None
    if type_code in ("NU", "NNU"):  # These have no flanges on the inner ring,
        inner = pitch - _ROLLER_SHARE * diameter / 2
    if type_code in ("N", "NN"):  # and these none on the outer.
        outer = pitch + _ROLLER_SHARE * diameter / 2
    middle, right = left + width / 2, left + width
    one_way = bool(spec.contact_angle_deg) and not double
    # The outer ring of an angular contact bearing is relieved on the side that its apex is on.
    relief = pitch + diameter / 2
    outer_left, outer_right = (relief, outer)[::-facing] if one_way else (outer, outer)
    drawn.rings += [
        _box(left, right, drawn.bore_radius, inner),
        [
            *((left, drawn.outer_radius), (right, drawn.outer_radius), (right, outer_right)),
            *((middle, outer_right), (middle, outer_left), (left, outer_left)),
        ],
    ]
    for row, x in enumerate((middle - room / 2, middle + room / 2) if double else (middle,)):
        if spec.kind in _BALL_KINDS:
            drawn.elements.append(Element(x, pitch, diameter, diameter, diameter / 2))
        else:
            corner = diameter / 4 if spec.kind in ("spherical", "carb") else 0.5
            tilt_deg = _ROLLER_TILTS_DEG[spec.kind] * (-1 if row else 1)
            roller = Element(x, pitch, 0.66 * room, _ROLLER_SHARE * diameter, corner, tilt_deg)
            drawn.elements.append(roller)
    if spec.sealed:
        inset = 0.05 * width
        drawn.seals += [
            ((left + inset, inner), (left + inset, outer_left)),
            ((right - inset, inner), (right - inset, outer_right)),
        ]
    if one_way and spec.contact_angle_deg and spec.contact_angle_deg < 90:
        slope = facing * tan(radians(spec.contact_angle_deg))
        beyond = 0.45 * height
        drawn.contact_lines.append(
            ((middle - slope * beyond, pitch + beyond), (middle + slope * pitch, 0))
        )


def _add_washers(drawn: Section) -> None:
    width, radii = drawn.bearing_width, (drawn.bore_radius, drawn.outer_radius)
    diameter = min(0.52 * width, 0.7 * (radii[1] - radii[0]))
    washer = width / 2 - 0.35 * diameter
    drawn.rings += [_box(0, washer, *radii), _box(width - washer, width, *radii)]
    drawn.elements.append(Element(width / 2, sum(radii) / 2, diameter, diameter, diameter / 2))


def _box(left: float, right: float, low: float, high: float) -> list[Point]:
    return [(left, low), (right, low), (right, high), (left, high)]
