"""Expected figures are from the dealer's copy of SKF's product tables, and SNFA's catalogue."""

import pytest

from borecode import convert, equivalents, lookup


def ratings(figures):
    return figures.dynamic_load_kn, figures.static_load_kn


@pytest.mark.parametrize(
    ("code", "expected_kn"),
    [
        ("71832 CD/P4", (54, 78)),
        ("7228 ACD/P4A", (212, 228)),
        ("S71924 CE/HCP4A", (47.5, 40.5)),
        ("S7024 ACB/P4A", (35.8, 36.5)),
        ("N 1016 KPHA/SP", (66, 86.5)),
        ("BTW 45 CTN9/SP", (22.1, 54)),
        ("BTM 180 BM/HCP4CDB", (163, 425)),
        ("BSA 206 CGB", (28.5, 71)),
        ("BSD 55100 CGA", (67, 193)),
    ],
)
def test_each_family_is_rated_and_cited_as_a_copy(code, expected_kn):
    answer = lookup(code)
    assert ratings(answer.figures) == expected_kn
    assert "dealer's copy" in answer.sources[0]


@pytest.mark.parametrize("lubrication", ["H", "H1", "L"])
def test_oil_holes_leave_the_figures_as_they_are(lubrication):
    figures = lookup(f"7008 CE/P4A{lubrication}").figures
    assert (*ratings(figures), figures.speed_oil_rpm) == (12.4, 7.65, 45_000)


def test_a_set_takes_no_speed_factor_of_another_designs_classes():
    pair = lookup("7008 CE/P4ADBC").set
    assert (pair.static_load_kn, pair.speed_oil_rpm) == (2 * 7.65, None)


def test_a_row_of_a_pair_is_not_doubled():
    answer = lookup("BTM70ATN9/P4CDBA")
    assert (answer.figures.width_mm, answer.figures.dynamic_load_kn, answer.set) == (36, 27.5, None)


@pytest.mark.parametrize("code", ["BTM 70", "BTM 70 ATN9/P4CQBCA", "BSA 206 X"])
def test_another_or_an_unknown_build_gets_no_ratings(code):
    assert lookup(code).status != "catalogued"


def test_another_cage_keeps_the_ratings_but_not_the_speeds():
    figures = lookup("BTW 45 CM/SP").figures
    assert (figures.dynamic_load_kn, figures.speed_oil_rpm) == (22.1, None)


def test_an_unrated_successor_has_its_forerunners_seat_but_not_its_ratings():
    figures = lookup("BSD 2047 CGA").figures
    assert (figures.width_mm, figures.dynamic_load_kn) == (15, None)


def test_a_conversion_shows_new_and_old():
    assert "dynamic rating 12.4 kN (was 12.5 kN, -1%)" in convert("VEX 40 7CE1").differences


def test_each_design_is_offered_and_the_strongest_first():
    offers = equivalents("7014HVDBJ84").equivalents
    names = [each.designation for each in offers if each.maker == "SKF"]
    assert [name[:8] for name in names[:3]] == ["7014 ACD", "7014 ACE", "7014 ACB"]
