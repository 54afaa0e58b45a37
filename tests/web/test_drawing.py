from math import atan2, degrees
from typing import get_args

import pytest

from borecode import lookup, wording
from borecode.terms import Kind
from borecode.web.drawing import section


def drawn(code):
    return section(lookup(code))


def span(shape, axis):
    return min(point[axis] for point in shape), max(point[axis] for point in shape)


def test_the_section_is_to_scale():
    pair = drawn("7014HVDBJ84")  # 70 x 110 x 20, with balls of 11.112 mm.
    px_per_mm = 2 * pair.outer_radius / 110
    measured = 2 * pair.bore_radius, pair.width, pair.balls[0].diameter
    assert measured == pytest.approx([70 * px_per_mm, 40 * px_per_mm, 11.112 * px_per_mm])


@pytest.mark.parametrize(
    ("code", "angles_deg"),
    [
        ("7014 ACD/P4ADBA", [-25, 25]),  # The lines meet the axis outside the pair: an O.
        ("7014 ACD/P4ADFA", [25, -25]),
        ("7014 CD/P4ADT", [-15, -15]),
        ("7014 CD/P4AQBCA", [-15, -15, 15, 15]),
        ("6012", []),
        ("7014", []),
    ],
)
def test_each_bearing_faces_its_way(code, angles_deg):
    lines = drawn(code).contact_lines
    assert [
        round(degrees(atan2(end[0] - start[0], start[1]))) for start, end in lines
    ] == angles_deg


@pytest.mark.parametrize(
    ("codes", "rings", "balls", "rollers"),
    [
        ("6205, R8, 180205, 7205 BECBP, UC205, SB205, 51105, 53205, BSA 205", 2, 1, 0),
        ("4205, 1205, 3205 A, 3056205, FAG 3800-B-2RSR-TVH", 2, 2, 0),
        ("QJ 205, F688ZZ", 3, 1, 0),
        ("52205, 54207", 3, 2, 0),
        ("NU 205, N 205, 30205, LM11949/10, C 2220, NA 4905, 81105, 29320 E", 2, 0, 1),
        ("NUP 205", 3, 0, 1),
        ("22220 E, NN 3010", 2, 0, 2),
        ("HK 0810, NK 20/16", 1, 0, 1),
        ("K 20x24x10, AXK 2035", 0, 0, 1),
        # An outline alone: a linear bearing, a double direction one, and two rows of needles.
        ("LM8UU, BTW 50 CTN9/SP, NA 69/32", 0, 0, 0),
    ],
)
def test_each_kind_has_its_rings_and_rows(codes, rings, balls, rollers):
    for code in codes.split(", "):
        one = drawn(code)
        assert (len(one.rings), len(one.balls), len(one.rollers)) == (rings, balls, rollers), code


@pytest.mark.parametrize(
    ("code", "inner", "outer"),
    [("NU 205", 0, 2), ("NJ 205", 1, 2), ("NUP 205", 2, 2), ("N 205", 2, 0), ("NTN NF205EA", 2, 1)],
)
def test_a_cylindrical_roller_bearing_has_the_flanges_of_its_type(code, inner, outer):
    one = drawn(code)
    low, high = span(one.rollers[0], 1)
    beside_the_roller = [
        sum(x in (0, one.width) and low < y < high for ring in rings for x, y in ring)
        for rings in (one.rings[:-1], one.rings[-1:])
    ]
    assert beside_the_roller == [inner, outer]


def test_a_tapered_bearings_cone_and_cup_have_their_own_widths():
    one = drawn("30205")  # ISO 355: T 16.25, B 15, C 13.
    cone, cup = ([x * 16.25 / one.width for x in span(ring, 0)] for ring in one.rings)
    assert [*cone, *cup] == pytest.approx([0, 15, 3.25, 16.25])


@pytest.mark.parametrize(("code", "taper"), [("22220 EK", 1 / 12), ("24130 CCK30/W33", 1 / 30)])
def test_a_tapered_bore_widens_from_its_nominal_diameter(code, taper):
    one = drawn(code)
    (_, small), (_, large) = one.rings[0][:2]
    assert (small, 2 * (large - small) / one.width) == pytest.approx((one.bore_radius, taper))


@pytest.mark.parametrize(
    ("code", "closures"),
    [
        ("6205", []),
        ("6205-Z", [("shield", False)]),
        ("6205-2Z", [("shield", False)] * 2),
        ("6205-2RZ", [("seal", False)] * 2),
        ("6205-2RSH", [("seal", True)] * 2),
        ("SB205", [("seal", True)] * 2),
    ],
)
def test_only_contact_seals_touch_the_inner_ring(code, closures):
    one = drawn(code)
    shoulder = span(one.rings[0], 1)[1]
    assert [(each.kind, each.start[1] <= shoulder) for each in one.closures] == closures


@pytest.mark.parametrize("code", ["PND 25x5", "B 50", "UCP205", "BS 45/100"])
def test_nothing_is_drawn_without_a_bearings_three_dimensions(code):
    assert drawn(code) is None


def test_every_kind_has_a_name():
    assert set(wording.KINDS) == set(get_args(Kind))
