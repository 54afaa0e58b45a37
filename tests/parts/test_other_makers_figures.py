"""Expected figures are those that NSK, NTN, FAG and GMN print."""

import pytest

from borecode import calc, lookup, search


def test_a_named_maker_takes_its_own_figures_or_none():
    assert lookup("NTN 6205").figures.dynamic_load_kn == 15.5
    assert lookup("6205").figures.dynamic_load_kn == 14.8
    assert lookup("FAG 22210-E1").status == "dimensions_only"


def test_a_code_of_no_maker_does_not_take_a_row_that_skf_lacks():
    assert lookup("NTN 7208").status == "catalogued"
    assert lookup("7208").status == "dimensions_only"


def test_a_pair_has_its_makers_preload_stiffness_and_speed_factor():
    pair = lookup("7014CTYNDBLP4").set
    assert (pair.preload_n, pair.axial_stiffness_n_per_um) == (290, 88)
    assert pair.speed_grease_rpm == 12800 * 0.8


@pytest.mark.parametrize(
    ("code", "preload_n"),
    [
        ("NSK 70BNR10STDBLP4", 230),
        ("NSK 70BNR10HTDBLP4", 260),
        ("NSK 7014CSN24TRDBLP4", None),
        ("GMN HY S 6014 C TA P4 DUL", None),
    ],
)
def test_a_preload_holds_for_its_ball_material_only(code, preload_n):
    assert lookup(code).set.preload_n == preload_n


def test_a_hybrid_has_its_own_ratings_and_the_makers_gain_in_speed():
    figures = lookup("GMN HY S 6014 C TA").figures
    assert (figures.static_load_kn, figures.speed_grease_rpm) == (32.5, 14000 * 1.25)
    assert lookup("NSK 7014CSN24TRP4").figures.speed_grease_rpm == 12800 * 1.25


def test_a_search_lists_each_hybrid_once():
    found = [each.designation for each in search(bore_mm=70, maker="GMN", hybrid=True)]
    assert "HY S 6014 C TA" in found
    assert len(found) == len(set(found))


def test_a_set_without_a_printed_factor_has_no_speed():
    pair = lookup("GMN SM 61912 C TA P4 DBL").set
    assert (pair.preload_n, pair.speed_grease_rpm) == (70, None)


def test_an_open_bearing_takes_the_ratings_of_its_sealed_twin_but_not_the_speeds():
    open_, sealed = (lookup(f"FAG {each}7014-C-T-P4S").figures for each in ("HS", "HSS"))
    assert open_.dynamic_load_kn == sealed.dynamic_load_kn > 0
    assert open_.speed_grease_rpm is None


def test_a_screw_support_pair_has_one_bearings_rating():
    standard, light = (lookup(f"NSK 30TAC62BDB{each}PN7A") for each in ("C10", "C9"))
    assert (standard.set.dynamic_load_kn, standard.set.static_load_kn) == (29.2, None)
    assert (standard.set.preload_n, standard.set.speed_grease_rpm) == (3350, 4300)
    assert (light.set.preload_n, light.set.speed_grease_rpm) == (1563, None)
    assert not any("speed factor" in note for note in standard.notes)


@pytest.mark.parametrize(
    ("code", "limit_rpm"),
    [
        ("NTN NJ210", 7600 * 0.8),
        ("NTN NJ210J", 7600 * 0.8),
        ("NTN NJ210L1", 7600),
        ("NSK NU210EW", 6300),
    ],
)
def test_a_speed_is_checked_for_a_pressed_cage_unless_the_code_shows_another(code, limit_rpm):
    checks = calc.life(code, radial_kn=5, rpm=3000, lubricant="grease").checks
    assert [each.limit for each in checks if each.name.startswith("speed")] == [limit_rpm]


@pytest.mark.parametrize(
    ("code", "whose"),
    [
        ("NTN 6205LLU", "load rules are SKF's"),
        ("NSK 7208A", "load rules are SKF's"),
        ("7014CTYNDBLP4", "method is SKF's"),
        ("FAG B7014-E-T-P4S", "that of SNR's"),
        ("GMN SM 61912 C TA P4", "Those for 15° are taken"),
    ],
)
def test_life_says_whose_rules_it_used(code, whose):
    assert whose in " ".join(calc.life(code, radial_kn=2, axial_kn=0.5, rpm=3000).notes)
