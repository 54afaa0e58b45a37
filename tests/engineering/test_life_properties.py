"""What physics demands of a life, within the 1 % to which the tables are rounded."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc
from borecode.engineering.life import Options, iso_factor

SINGLES = ["6012", "6012/C3", "6208/C4", "7014 CD/P4A", "7014 ACD/P4A", "7014CV", "7014HV"]
PAIRS = ["7014 CD/P4ADBA", "7014 ACD/P4ADFB"]
SETS = ["7014 CD/P4ADT", "7014CVDBJ84", "7014HVQ16J84", "7014CVQ21J74", "VEX 50 7CE1 DDL"]
ODD = ["22220 E", "NU 310 ECP", "NJ 310 ECP", "EX 50", "7014", "6205", "51110", "29320 E", "3205"]
ODD += ["6012 DB", "7208 BECBP", "30205 DF", "ML7014CVDBJ84", "7014 CD/P4AQBCA", "PND 25x5"]
LOADS_KN = st.floats(0.01, 30)
EXTREMES = st.sampled_from([0, 5e-324, 1e-9, 0.1, 0.5, 1, 2, 95, 1e9])
STEPS = st.fixed_dictionaries(dict.fromkeys(("radial_kn", "axial_kn", "rpm", "share"), EXTREMES))
GROUPS = [
    ("dynamic_load_kn", "static_load_kn", "fatigue_load_kn", "calculation_factor_f0"),
    ("factor_e", "factor_x", "factor_y", "factor_y1"),
    ("factor_x0", "factor_y0"),
    ("viscosity_mm2_s", "contamination"),
    ("viscosity_ratio", "contamination"),
    *((name,) for name in Options.model_fields if name not in ("duty", "spring_loaded")),
]


@given(st.sampled_from(SINGLES + PAIRS + SETS), LOADS_KN, LOADS_KN, st.floats(1, 2), st.booleans())
def test_life_falls_as_load_rises(code, radial_kn, axial_kn, rise, is_axial):
    loads = {"radial_kn": radial_kn, "axial_kn": axial_kn}
    name = "axial_kn" if is_axial else "radial_kn"
    before, after = calc.life(code, **loads), calc.life(code, **loads | {name: loads[name] * rise})
    assert after.l10_mrev <= before.l10_mrev * 1.01**3
    doubled = calc.life(code, radial_kn=2 * radial_kn + 1, axial_kn=2 * axial_kn + 1)
    assert doubled.l10_mrev < before.l10_mrev


@given(st.sampled_from(SINGLES + PAIRS), LOADS_KN)
def test_the_equivalent_load_is_continuous_at_e(code, axial_kn):
    working = calc.life(code, axial_kn=axial_kn).intermediate
    at_e_kn = working["fa_kn"] / working["factor_e"]
    above, below = (
        calc.life(code, radial_kn=at_e_kn * step, axial_kn=axial_kn) for step in (0.99999, 1.00001)
    )
    assert above.intermediate["factor_x"] < below.intermediate["factor_x"] == 1
    assert above.equivalent_load_kn == approx(below.equivalent_load_kn, rel=0.01)


@pytest.mark.parametrize("rollers", [False, True])
@pytest.mark.parametrize("ratio", [0.4, 1, 4])
def test_the_branches_of_the_life_factor_meet(ratio, rollers):
    below, above = (
        iso_factor.life_factor(ratio + step, 0.2, rollers=rollers) for step in (-1e-9, 1e-9)
    )
    assert below == approx(above, rel=0.01)


@given(st.sampled_from(SINGLES + PAIRS + SETS + ODD), st.lists(STEPS, min_size=1), st.data())
def test_any_input_gives_finite_figures_or_a_message(code, steps, data):
    names = [name for group in data.draw(st.lists(st.sampled_from(GROUPS))) for name in group]
    options = {name: data.draw(EXTREMES.filter(lambda value: value >= 1e-9)) for name in names}
    steady = {name: value for name, value in steps[0].items() if name != "share"}
    for duty in ({"duty": steps}, steady):
        try:
            answer = calc.life(code, **options | duty)
        except BorecodeError:
            continue
        json.dumps(answer.model_dump(), allow_nan=False)
        assert answer.l10_mrev > 0
