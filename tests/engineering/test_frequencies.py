from math import cos, radians

import pytest

from borecode import BorecodeError, calc


def test_a_6205_gives_the_orders_that_vibration_analysts_know():
    # The drive-end bearing of Case Western Reserve University's bearing data.
    answer = calc.frequencies(
        "6205", rpm=60, ball_count=9, ball_diameter_mm=7.94, pitch_diameter_mm=39.04
    )
    found = answer.inner_raceway_hz, answer.outer_raceway_hz, answer.cage_hz, answer.ball_defect_hz
    assert found == pytest.approx((5.4152, 3.5848, 0.39828, 4.7135), rel=2e-4)
    assert not any("mean" in note for note in answer.notes)


def test_the_catalogue_gives_the_balls_and_the_pitch_diameter_is_said_to_be_the_mean():
    answer = calc.frequencies("7014HVDBJ84", rpm=6000)  # 21 balls of 11.112 mm, at 25°.
    assert answer.outer_raceway_hz == pytest.approx(
        100 * 21 / 2 * (1 - 11.112 * cos(radians(25)) / 90)
    )
    assert answer.outer_raceway_hz + answer.inner_raceway_hz == pytest.approx(2100)
    assert any("mean of bore and outside diameter" in note for note in answer.notes)


@pytest.mark.parametrize(
    ("rpm", "warnings"),
    [
        (8000, []),
        (9000, ["The speed is above the grease limit of 8,750 rpm."]),
        (14_000, ["The speed is above the limit of 13,300 rpm."]),
    ],
)
def test_a_speed_above_the_sets_limit_is_warned_of(rpm, warnings):
    assert calc.frequencies("7014HVDBJ84", rpm=rpm).warnings == warnings


@pytest.mark.parametrize(
    ("code", "options", "message"),
    [
        ("7014 CD/P4A", {}, "give --ball-count"),
        (None, {"ball_count": 9, "ball_diameter_mm": 8}, "give --pitch-diameter-mm"),
        ("22220 E", {"ball_count": 9, "ball_diameter_mm": 8}, "give --contact-angle-deg"),
        ("7014CV", {"ball_count": 90}, "do not fit"),
    ],
)
def test_what_is_not_known_is_asked_for(code, options, message):
    with pytest.raises(BorecodeError, match=message):
        calc.frequencies(code, rpm=1000, **options)
