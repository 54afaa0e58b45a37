import pytest

from borecode import identify


@pytest.mark.parametrize("text", ["6202-2RS 5/8", 'Bearing 6203 ZZ 3/4" bore'])
def test_an_inch_fraction_behind_a_code_withholds_its_size(text):
    answer = identify(text)
    assert answer.bore_mm is None
    assert "special bore" in str(answer.notes)


def test_a_motors_power_is_no_bore():
    assert identify("Bearing 6203 ZZ 1/2 HP").bore_mm == 17
