from math import atan2, degrees

import pytest

from borecode import lookup
from borecode.web.drawing import section


def test_the_section_is_to_scale():
    drawn = section(lookup("7014HVDBJ84"))  # 70 x 110 x 20, with balls of 11.112 mm.
    px_per_mm = 2 * drawn.outer_radius / 110
    measured = 2 * drawn.bore_radius, drawn.width, drawn.elements[0].diameter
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
    lines = section(lookup(code)).contact_lines
    assert [
        round(degrees(atan2(end[0] - start[0], start[1]))) for start, end in lines
    ] == angles_deg


@pytest.mark.parametrize("code", ["PND 25x5", "B 50", "UCP205", "BS 45/100"])
def test_nothing_is_drawn_without_a_bearings_three_dimensions(code):
    assert section(lookup(code)) is None
