"""The section of a bearing or a set, in pixels, for templates/drawing.html.

The outline is to scale. So are the shoulders and the balls where a source gives them; elsewhere
the inside has the proportions of `profiles`. The axis is y = 0, and the upper half is computed.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from math import isclose, radians, tan
from typing import Literal, NamedTuple

from borecode.answers import Lookup
from borecode.database.figures import BearingFigures
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import Spec
from borecode.terms import BoreTaper
from borecode.web.profiles import Point, Profile, Shape, profile_of, rect

_DIAMETER_PX = 280
_RADIUS_PER_WIDTH: dict[BoreTaper | None, float] = {None: 0, "1:12": 1 / 24, "1:30": 1 / 60}
_ENVELOPE = Profile((), remark="Only the outline is drawn.")


class Ball(NamedTuple):
    x: float
    y: float
    diameter: float


class Closure(NamedTuple):
    kind: Literal["shield", "seal"]
    start: Point
    end: Point


@dataclass
class Section:
    bore_radius: float
    outer_radius: float
    bearing_width: float
    layout: str
    rings: list[Shape] = field(default_factory=list)
    # What fills the section where there are no rings: a cage, or a part whose inside is not known.
    bodies: list[Shape] = field(default_factory=list)
    balls: list[Ball] = field(default_factory=list)
    rollers: list[Shape] = field(default_factory=list)
    closures: list[Closure] = field(default_factory=list)
    contact_lines: list[tuple[Point, Point]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def width(self) -> float:
        return self.bearing_width * len(self.layout)

    @property
    def overhang(self) -> float:
        """How far the contact lines and the rings reach beyond the faces."""
        ends = [x for shape in (*self.contact_lines, *self.rings) for x, _ in shape]
        return max([0, *(-x for x in ends), *(x - self.width for x in ends)])

    @property
    def height(self) -> float:
        """The height above the axis, with any flange beyond the outside diameter."""
        return max([self.outer_radius, *(y for ring in self.rings for _, y in ring)])

    @property
    def far_sides(self) -> list[tuple[Point, Point]]:
        """Where each ring's two faces go on behind the cut; the outermost ring first."""
        shapes = sorted(self.rings + self.bodies, key=lambda each: -min(y for _, y in each))
        return [(min(each), max(each, key=lambda at: (at[0], -at[1]))) for each in shapes]


def section(answer: Lookup) -> Section | None:
    """Lay out a bearing's section. Return None for other parts, or if a dimension is unknown."""
    spec, figures = answer.spec, answer.figures
    if not isinstance(figures, BearingFigures):
        return None
    if not (figures.bore_mm and figures.outside_diameter_mm and figures.width_mm):
        return None
    px_per_mm = _DIAMETER_PX / figures.outside_diameter_mm
    px = {name: value * px_per_mm for name, value in figures if name.endswith("_mm") and value}
    profile = profile_of(spec, figures, figures.width_mm) or _ENVELOPE
    layout = _layout(answer, figures.width_mm) if profile.rings else "<"
    drawn = Section(px["bore_mm"] / 2, _DIAMETER_PX / 2, px["width_mm"], layout)
    for index, facing in enumerate(layout):
        _add_bearing(drawn, spec, profile, _Placement(drawn, profile, px, index, facing))
    if (count := spec.bearing_count or 1) > len(layout) and profile.rings:
        drawn.remarks.append(f"One bearing of the {count}.")
    if taper := spec.bore_taper:
        drawn.remarks.append(f"The bore is tapered {taper}; d is at its small end.")
    if spec.snap_ring in ("groove", "fitted"):
        drawn.remarks.append("The snap ring groove is not shown.")
    drawn.remarks += filter(None, [profile.remark])
    return drawn


def _layout(answer: Lookup, width_mm: float) -> str:
    """Return a < or > for each bearing to draw: a matched set whose bearings touch, or one."""
    name = answer.spec.arrangement
    layout = ARRANGEMENTS[name].layout if name else ""
    whole_mm = answer.set and answer.set.width_mm
    return layout if whole_mm and isclose(whole_mm, len(layout) * width_mm) else "<"


class _Placement:
    """Converts a profile's points to pixels, for one bearing of the set."""

    def __init__(
        self, drawn: Section, profile: Profile, px: dict[str, float], index: int, facing: str
    ) -> None:
        self.px = px
        self.side = 1 if facing == "<" else -1
        self._middle, self._width = (index + 0.5) * drawn.bearing_width, drawn.bearing_width
        low, high = drawn.bore_radius, drawn.outer_radius
        outer_xs = [x for x, _ in profile.rings[-1]] if profile.rings else [0, 100]
        room = self._width / max(len(profile.balls), 1)
        self._levels = [(0.0, low), (100.0, high)]
        if profile.is_thrust:
            self.ball = min(0.54 * room, 0.7 * (high - low))
            return
        room *= (max(outer_xs) - min(outer_xs)) / 100
        self.ball = px.get("ball_diameter_mm") or min(0.55 * (high - low), 0.72 * room)
        if profile.balls:
            pitch, radius = (low + high) / 2, self.ball / 2
            inner = px.get("inner_shoulder_mm", 0) / 2 or pitch - 0.6 * radius
            outer = px.get("outer_shoulder_mm", 0) / 2 or pitch + 0.6 * radius
            inside = (25, pitch - radius), (35, inner), (50, pitch), (65, outer)
            self._levels[1:1] = [*inside, (75, pitch + radius)]

    def point(self, x: float, y: float) -> Point:
        (start, low), (end, high) = next(each for each in pairwise(self._levels) if y <= each[1][0])
        radius = low + (high - low) * (y - start) / (end - start)
        return self._middle + self.side * (x - 50) / 100 * self._width, radius

    def shape(self, shape: Shape, bore_slope: float = 0) -> Shape:
        points = ((self.point(x, y), x / 100 * self._width * (y == 0)) for x, y in shape)
        return tuple((x, y + bore_slope * along_bore) for (x, y), along_bore in points)


def _add_bearing(drawn: Section, spec: Spec, profile: Profile, place: _Placement) -> None:
    bore_slope = _RADIUS_PER_WIDTH[spec.bore_taper]
    drawn.rollers += map(place.shape, profile.rollers)
    if not profile.rings:
        drawn.bodies.append(place.shape(rect(0, 100, 0, 100), bore_slope))
        return
    drawn.rings += (place.shape(ring, bore_slope) for ring in profile.rings)
    if flange := place.px.get("flange_diameter_mm"):
        drawn.rings.append(rect(0, 0.22 * drawn.bearing_width, drawn.outer_radius, flange / 2))
    balls = [Ball(*place.point(*centre), place.ball) for centre in profile.balls]
    drawn.balls += balls
    if not profile.is_thrust:
        drawn.closures += _closures(spec, profile, place)
    if spec.contact_angle_deg and spec.contact_angle_deg < 90:
        beyond = 0.45 * (drawn.outer_radius - drawn.bore_radius)
        for (x, y, _), facing in zip(balls, profile.facings, strict=False):
            slope = place.side * facing * tan(radians(spec.contact_angle_deg))
            drawn.contact_lines.append(((x - slope * beyond, y + beyond), (x + slope * y, 0)))


def _closures(spec: Spec, profile: Profile, place: _Placement) -> list[Closure]:
    """Place the shields and seals on the outer ring. Only a contact seal reaches the inner one."""
    seals = spec.seals
    if not (seals or spec.sealed or spec.kind == "insert"):
        return []
    count, _, design = (seals or "two_").partition("_")
    *inner_rings, outer = profile.rings
    xs = [x for x, _ in outer]
    closures = []
    for face, inset in ((max(xs), -5), (min(xs), 5))[: 1 if count == "one" else 2]:
        high = min(y for x, y in outer if isclose(x, face))
        tops = (y for ring in inner_rings for x, y in ring if x == (100 if inset < 0 else 0))
        low = max(tops, default=0)
        low += 0.25 * (high - low) * design.startswith(("shield", "non_contact"))
        at = face + inset * (max(xs) - min(xs)) / 100
        kind: Literal["shield", "seal"] = "shield" if design.startswith("shield") else "seal"
        closures.append(Closure(kind, place.point(at, low), place.point(at, high)))
    return closures
