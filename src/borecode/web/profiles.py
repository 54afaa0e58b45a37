"""What each kind of bearing looks like in section, in its usual proportions.

A point is in per cent: x of the width, and y from the bore to the outside diameter. A ball lies
between y = 25 and 75, and its shoulders at 35 and 65. Rolling elements are drawn over the rings,
which makes the raceways. A bearing that takes load one way has its load centre on the left.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from borecode.database.figures import BearingFigures
from borecode.designation.spec import Spec
from borecode.terms import Kind

Point = tuple[float, float]
Shape = tuple[Point, ...]


@dataclass(frozen=True)
class Profile:
    # The inner ring or shaft washer comes first, and the outer one last.
    rings: tuple[Shape, ...]
    balls: tuple[Point, ...] = ()
    rollers: tuple[Shape, ...] = ()
    # For each row of balls, the side on which its contact line meets the axis: -1 for the left.
    facings: tuple[int, ...] = ()
    is_thrust: bool = False
    remark: str = ""


def rect(left: float, right: float, low: float, high: float) -> Shape:
    return (left, low), (right, low), (right, high), (left, high)


def _shape(points: str) -> Shape:
    return tuple((float(x), float(y)) for x, y in (each.split(",") for each in points.split()))


def mirrored(shape: Shape) -> Shape:
    return tuple((100 - x, y) for x, y in shape)


def _both(shape: Shape) -> tuple[Shape, Shape]:
    return shape, mirrored(shape)


def _arc(start: float, end: float, at_ends: float, at_middle: float) -> Shape:
    rise = at_middle - at_ends
    return tuple(
        (start + (end - start) * i / 12, at_ends + rise * i * (12 - i) / 36) for i in range(13)
    )


def _ribbed(seat: float, raceway: float, rib: float, sides: str, inset: float = 20) -> Shape:
    """A ring for cylindrical rollers, with a rib on the left, the right, both or neither."""
    left, right = (rib if side in sides else raceway for side in "LR")
    end = 100 - inset
    top = (100, right), (end, right), (end, raceway), (inset, raceway), (inset, left), (0, left)
    return (0, seat), (100, seat), *top


def _cylindrical(inner_ribs: str, outer_ribs: str) -> Profile:
    rings = _ribbed(0, 27, 39, inner_ribs), _ribbed(100, 73, 61, outer_ribs)
    return Profile(rings, rollers=(rect(20, 80, 27, 73),))


def _double_cylindrical(inner_top: float, outer_bottom: float) -> Profile:
    rings = rect(0, 100, 0, inner_top), rect(0, 100, outer_bottom, 100)
    return Profile(rings, rollers=_both(rect(13, 43, 27, 73)))


def _tapered(figures: BearingFigures, width_mm: float) -> Profile:
    """Draw a tapered roller bearing, whose cone starts at one face and its cup at the other."""
    cone = 100 * (figures.inner_width_mm or 0.92 * width_mm) / width_mm
    cup = 100 - 100 * (figures.outer_width_mm or 0.8 * width_mm) / width_mm
    big, small = max(cup + 4, 22), min(cone, 100) - 12

    def on_cone(x: float) -> Point:
        return x, 43 - 0.24 * x

    def on_cup(x: float) -> Point:
        return x, 96 - 0.34 * x

    large_rib = on_cone(big + 4), (big + 3, 52), (0, 52)
    inner = (0, 0), (cone, 0), (cone, 30), (small + 1, 30), on_cone(small + 2), *large_rib
    outer = (cup, 100), (100, 100), on_cup(100), on_cup(cup)
    roller = on_cone(big + 4), on_cone(small + 2), on_cup(small - 1), on_cup(big)
    return Profile((inner, outer), rollers=(roller,))


def _insert(ball_at: float | None, figures: BearingFigures, width_mm: float) -> Profile | None:
    """Draw an insert bearing. `ball_at` is None if its inner ring is extended on one side only."""
    if not figures.outer_width_mm:
        return None
    half = 50 * figures.outer_width_mm / width_mm
    x = max(ball_at or 0, half)
    outer = *_arc(x - half, x + half, 91, 100), (x + half, 65), (x - half, 65)
    return Profile((_INNER, outer), ((x, 50),), remark="The locking is not shown.")


_INNER, _OUTER = rect(0, 100, 0, 35), rect(0, 100, 65, 100)
_ONE_ROW, _TWO_ROWS = ((50, 50),), ((28, 50), (72, 50))
_DEEP_GROOVE = Profile((_INNER, _OUTER), _ONE_ROW)
_ANGULAR = Profile(
    (_INNER, _shape("0,100 100,100 100,65 50,65 50,75 0,75")), _ONE_ROW, facings=(-1,)
)
_DOUBLE_ANGULAR = Profile(
    (
        _shape("0,0 100,0 100,35 72,35 72,26 28,26 28,35 0,35"),
        _shape("0,100 100,100 100,74 72,74 72,65 28,65 28,74 0,74"),
    ),
    _TWO_ROWS,
    facings=(-1, 1),
)
_SELF_ALIGNING = Profile((_INNER, ((100, 100), (0, 100), *_arc(0, 100, 67, 77))), _TWO_ROWS)
_SPHERICAL = Profile(
    (_shape("0,0 100,0 100,30 56,40 44,40 0,30"), ((100, 100), (0, 100), *_arc(0, 100, 65, 84))),
    rollers=_both(_shape("9,71 17,75.7 25,79.3 35,82.3 44,83.7 48,38 40,33.6 31,30.6 22,29 13,29")),
)
_TOROIDAL = Profile(
    (rect(0, 100, 0, 31), rect(0, 100, 69, 100)),
    rollers=((*_arc(12, 88, 69, 77), *_arc(88, 12, 31, 23)),),
)
_NO_INNER_RING = "It has no inner ring: d is the shaft that the rollers run on."
_CUP = _shape("0,100 100,100 100,25 93,25 93,68 7,68 7,25 0,25")
_DRAWN_CUP = Profile((_CUP,), rollers=(rect(15, 85, 0, 68),), remark=_NO_INNER_RING)
_NEEDLE_RING = Profile(
    (_ribbed(100, 52, 15, "LR", 15),), rollers=(rect(17, 83, 0, 52),), remark=_NO_INNER_RING
)
_NEEDLE_RINGS = Profile(
    (rect(0, 100, 0, 32), _ribbed(100, 64, 42, "LR", 15)), rollers=(rect(17, 83, 32, 64),)
)
_NO_RINGS = "It has no rings: the rollers run on the parts around it."
_WASHERS = rect(0, 32, 0, 98), rect(68, 100, 4, 100)
_THRUST_BALL = Profile(_WASHERS, _ONE_ROW, is_thrust=True)
_SPHERED_WASHER = _shape("68,8 100,8 100,38 93,70 80,100 68,100")


def _double_thrust(housing_washer: Shape) -> Profile:
    rings = rect(38, 62, 0, 98), *_both(housing_washer)
    return Profile(rings, ((29, 63), (71, 63)), is_thrust=True)


_ROLLER_THRUST = Profile(
    (rect(0, 29, 0, 98), rect(71, 100, 4, 100)), rollers=(rect(29, 71, 20, 80),), is_thrust=True
)
_SPHERICAL_THRUST = Profile(
    (
        _shape("0,0 62,0 62,15 27,54 34,63 24,76 0,76"),
        _shape("50,100 100,100 100,30 87,30 80,47 70,64 60,76 50,85"),
    ),
    rollers=(_shape("27,54 40,34 60,17 82,42 70,64 60,76 52,83"),),
    is_thrust=True,
)

_Entry = Profile | Callable[[BearingFigures, float], Profile | None] | None
# By kind, then by type codes or series; "*" stands for the rest. What is not here is not known.
_PROFILES: dict[Kind, dict[str, _Entry]] = {
    "deep_groove": {
        "*": _DEEP_GROOVE,
        "42 43": replace(_DEEP_GROOVE, balls=_TWO_ROWS),
        "ICOS": None,
    },
    "inch_ball": {"*": _DEEP_GROOVE},
    "angular_contact": {"*": _ANGULAR, "30 32 33 38 30562 30563": _DOUBLE_ANGULAR},
    "precision_thrust": {"BS BSA BSD TAB TAC TAC02 TAC03": _ANGULAR},
    "four_point": {"*": Profile((*_both(rect(0, 50, 0, 35)), _OUTER), _ONE_ROW)},
    # These have an extended inner ring or a sleeve.
    "self_aligning": {"*": _SELF_ALIGNING, "112 113 115 116": None},
    "cylindrical": {
        "NU NUH": _cylindrical("", "LR"),
        "NJ NJG": _cylindrical("L", "LR"),
        "NUP": replace(
            _cylindrical("L", "LR"),
            rings=(
                _shape("0,0 80,0 80,27 20,27 20,39 0,39"),
                rect(80, 100, 0, 39),
                _ribbed(100, 73, 61, "LR"),
            ),
        ),
        "N": _cylindrical("LR", ""),
        "NF NCF": _cylindrical("LR", "L"),
    },
    "double_row_cylindrical": {
        "NN": _double_cylindrical(39, 73),
        "NNU": _double_cylindrical(27, 61),
    },
    "tapered": {"*": _tapered},
    "inch_tapered": {"*": _tapered},
    "spherical": {"*": _SPHERICAL},
    "carb": {"*": _TOROIDAL},
    "needle": {
        "HK HN": _DRAWN_CUP,
        "NK NKS RNA": _NEEDLE_RING,
        "NA NKI NKIS": _NEEDLE_RINGS,
        "K": Profile((), rollers=(rect(12, 88, 0, 100),), remark=_NO_RINGS),
    },
    "insert": {
        "UC YAR YARAG": partial(_insert, 42),
        "SB SA YAT YET RAE GRAE": partial(_insert, None),
        "UK YSA YEL YELAG": partial(_insert, 50),
    },
    "thrust_ball": {
        "*": _THRUST_BALL,
        "522 523 524": _double_thrust(rect(80, 100, 28, 100)),
        "532 533 534": replace(
            _THRUST_BALL, rings=(rect(0, 30, 0, 98), _SPHERED_WASHER), balls=((49, 50),)
        ),
        "542 543 544": _double_thrust(_shape("80,28 100,28 100,50 95,76 87,100 80,100")),
    },
    "cylindrical_thrust": {
        "811 812": _ROLLER_THRUST,
        "893 894": replace(_ROLLER_THRUST, rollers=(rect(29, 71, 16, 49), rect(29, 71, 51, 84))),
    },
    "needle_thrust": {
        "AXK": Profile((), rollers=(rect(0, 100, 18, 82),), is_thrust=True, remark=_NO_RINGS)
    },
    "spherical_thrust": {"*": _SPHERICAL_THRUST},
}


def profile_of(spec: Spec, figures: BearingFigures, width_mm: float) -> Profile | None:
    """Return a bearing's profile, or None if its inside is not known."""
    entries, own = _PROFILES.get(spec.kind, {}), {spec.type_code, spec.series}
    named = (each for names, each in entries.items() if own & set(names.split()))
    entry = next(named, entries.get("*"))
    profile = entry(figures, width_mm) if callable(entry) else entry
    if profile and (figures.row_count or 1) > len(profile.balls + profile.rollers):
        return None
    return profile
