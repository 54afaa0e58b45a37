"""Expected figures are from SKF, Rolling bearings, PUB BU/P1 17000/1 EN."""

import pytest

import borecode
from borecode.finding.choosing import find_code


@pytest.mark.parametrize(
    ("code", "dynamic_kn", "limiting_rpm"),
    [
        ("6205", 14.8, 18000),
        ("6205-2RSH/C3", 14.8, 8500),
        ("6205 M/C4", 14.8, None),
        ("6205 ETN9/C3", 17.8, 18000),
        ("W 6205-2Z/C3", 11.7, 15000),
        ("62/22", 14, 19000),
        ("220-2Z", 134, 4000),
        ("22216 EK/C3", 243, 6000),
        ("22324 CCK/C3W33", 1019, 2600),
        ("22324-2CS5/C3VT143", 1022, 600),
        ("32008 X/Q", 64.7, 9500),
        ("32307 J2/Q", 117, 9000),
        ("32307 BJ2/Q", 115, 8500),
        ("7205 BEP", 14.8, 15000),
        ("7206 BECBY/W64", 25.5, None),
        ("7205 BEGAP", 15.6, 17000),
        ("2205 E-2RS1TN9/C3", 14.3, 9000),
        ("2205 ETN9/C3", 16.8, 18000),
        ("3308 DTN9", 68.9, 7000),
        ("C 2212 V/C3", 166, 2800),
        ("C 2212 TN9/C3", 143, 7500),
        ("NUH 2332 ECMH/C3", 1400, 2400),
        ("NUH 2332 ECMH/C3PEX", 1600, 2400),
        ("52208", 44.2, 3800),
        ("54207", 35.1, 4000),
        ("BA 5", 0.852, 28000),
    ],
)
def test_a_code_takes_the_figures_that_hold(code, dynamic_kn, limiting_rpm):
    figures = borecode.lookup(code).figures
    assert (figures.dynamic_load_kn, figures.speed_limiting_rpm) == (dynamic_kn, limiting_rpm)


@pytest.mark.parametrize(
    "code", ["6205-2Z/VA201", "6205 A", "1205 E-2RS1TN9", "22324 CCJA/W33", "33210 B", "FAG 6205 A"]
)
def test_another_design_takes_no_rating(code):
    assert borecode.lookup(code).status != "catalogued"


@pytest.mark.parametrize(
    ("code", "range_um"),
    [
        ("6205", (5, 20)),
        ("6205-2RSH/C3", (13, 28)),
        ("6206/C3", (13, 28)),
        ("NU 310 ECP/C3", (50, 80)),
        ("22216 E/C3", (80, 110)),
        ("22216 EK/C3", (95, 120)),
        ("6205/C3H", (None, None)),
        ("6205/VS123", (None, None)),
        ("6205-2Z CM", (None, None)),
        ("22324 CCJA/W33VA405", (None, None)),
    ],
)
def test_clearance(code, range_um):
    figures = borecode.lookup(code).figures
    assert (figures.clearance_min_um, figures.clearance_max_um) == range_um


def test_the_contact_calculation_takes_the_largest_of_the_class():
    answer = borecode.calc.contact("6205/C3", temperature_difference_k=10)
    assert answer.running_clearance_um == pytest.approx(28 - answer.temperature_loss_um)


def test_a_later_edition_fills_in_and_is_cited():
    answer = borecode.lookup("22220 E")
    assert (answer.figures.dynamic_load_kn, answer.figures.speed_limiting_rpm) == (425, 4500)
    assert any("433 kN" in note for note in answer.notes)
    assert any("17000/1" in source for source in answer.sources)


def test_unread_text_that_gives_another_size_withholds_the_figures():
    assert borecode.lookup("6205-2RS 20X52X15").status == "decoded"
    assert borecode.lookup("6205-2RS 25X52X15").status == "catalogued"


@pytest.mark.parametrize("text", ["305", "Bearing 206", "Motor 220 V", "SKF housing SNL 207"])
def test_three_digits_in_a_list_are_no_bearing_with_filling_slots(text):
    assert find_code(text) is None


def test_a_list_may_name_a_bearing_with_filling_slots():
    assert find_code("Bearing SKF 307-2Z").spec.designation == "307-2Z"
