"""The publications' examples, and calculations from their printed tables."""

import pytest
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc, lookup

CYCLE = "radial_kn;axial_kn;rpm;share\n12;4,0;1000;20\n9;3;1500;40\n6;2;2000;20\n3;1;2500;20\n"
POOR_OIL = {"radial_kn": 70, "contamination": 0.2, "viscosity_ratio": 0.8}
FACTORS = {"factor_e": 0.4, "factor_x": 0.4, "factor_y": 1.5}


def says(lines, words):
    return any(words in line for line in lines)


def test_the_duty_cycle_of_6012(run_json, tmp_path):
    (tmp_path / "cycle.csv").write_text(CYCLE)
    (answer,) = run_json("calc", "life", "6012", "--duty", tmp_path / "cycle.csv")
    assert answer["l10_mrev"] == approx(54.616, rel=1e-3)
    assert answer["l10_h"] == approx(535.45, rel=1e-3)
    assert [step["load_kn"] for step in answer["steps"]] == approx([12, 9, 6.26, 3.39], rel=1e-3)
    assert answer["static_safety"] == approx(23.2 / 12)
    assert answer["modified_life_mrev"] is None
    at_95 = calc.life("6012", duty=tmp_path / "cycle.csv", reliability_percent=95)
    assert (at_95.modified_life_mrev, at_95.modified_life_h) == approx((34.95, 343), rel=2e-3)


@pytest.mark.parametrize(("more", "printed"), [([], 184), (["--explorer-factor", 1.7], 312)])
def test_the_example_of_22220_e(run_json, more, printed):
    (answer,) = run_json(
        "calc", "life", "22220", "E", "--radial-kn", 70, "--life-factor", 0.45, *more
    )
    assert round(answer["modified_life_mrev"]) == printed
    assert (answer["l10_h"], answer["static_safety"]) == (None, 490 / 70)


def test_the_explorer_estimate_stands_beside_the_modified_life():
    computed = calc.life("22220 E", **POOR_OIL)
    assert computed.modified_life_mrev == approx(155.4, rel=2e-3)
    assert computed.estimated_explorer_factor == approx(1.60, abs=0.005)
    given = calc.life("22220 E", life_factor=0.45, **POOR_OIL)
    assert round(given.modified_life_mrev) == 184
    assert given.estimated_explorer_life_mrev == approx(183.73 * 1.60, rel=5e-3)
    assert says(given.notes, "not in the modified life")


@pytest.mark.parametrize(
    ("radial_kn", "contamination", "ratio", "factor"), [(70, 0.8, 2, 1), (15, 0.2, 1, 2)]
)
def test_the_explorer_estimate_lies_from_one_to_two(radial_kn, contamination, ratio, factor):
    answer = calc.life(
        "22220 E", radial_kn=radial_kn, contamination=contamination, viscosity_ratio=ratio
    )
    assert answer.estimated_explorer_factor == approx(factor)


def test_the_life_factor_of_a_ball_bearing_from_the_viscosity():
    answer = calc.life(
        "6012", radial_kn=4.9, rpm=13_000, viscosity_mm2_s=4.48322, contamination=0.5
    )
    # The ratio is 1, and ηc Pu / P is 0.5 x 0.98 / 4.9.
    factor = 0.1 * (1 - (2.5671 - 1.9987) ** 0.83 * 0.1 ** (1 / 3)) ** -9.3
    assert answer.modified_life_mrev == approx(factor * (30.7 / 4.9) ** 3, rel=1e-4)


def test_each_step_has_its_own_life_factor():
    oil = {"viscosity_mm2_s": 12, "contamination": 0.5}
    steps = [{"radial_kn": 8, "rpm": 300}, {"radial_kn": 3, "rpm": 6000}]
    alone_h = [calc.life("6012", **step, **oil).modified_life_h for step in steps]
    whole = calc.life("6012", duty=[step | {"share": 1} for step in steps], **oil)
    assert whole.modified_life_h == approx(2 / sum(1 / hours for hours in alone_h))


def test_a_standstill_counts_for_time_and_static_safety():
    duty = [{"radial_kn": 3.07, "rpm": 1000, "share": 1}, {"radial_kn": 20, "rpm": 0, "share": 3}]
    answer = calc.life("6012", duty=duty)
    assert (answer.l10_mrev, answer.l10_h) == approx((1000, 1e9 / 60 / 250))
    assert answer.static_safety == approx(23.2 / 20)


@pytest.mark.parametrize(
    ("code", "options", "dynamic_kn", "static_kn"),
    [
        # f0 Fa/C0 is 1.38.
        ("6012", {"radial_kn": 2, "axial_kn": 2.001}, 0.56 * 2 + 1.45 * 2.001, 2.2005),
        ("6012/C3", {"radial_kn": 2, "axial_kn": 2.001}, 0.46 * 2 + 1.34 * 2.001, 2.2005),
        ("6012/C4", {"axial_kn": 2.001}, 1.19 * 2.001, 1.0005),
        ("NU 310 ECP", {"radial_kn": 10}, 10, 10),
        ("ML7014CV", {"radial_kn": 3}, 3, 3),
        ("ML7014CV", {"radial_kn": 1, "axial_kn": 2, **FACTORS}, 3.4, 0.5 * 1 + 0.46 * 2),
        ("51110", {"axial_kn": 5, "dynamic_load_kn": 27}, 5, 5),
        ("7014 ACD/P4A", {"radial_kn": 2, "axial_kn": 3}, 0.82 + 2.61, 1 + 1.14),
        ("7014 ACD/P4ADT", {"axial_kn": 2, "preload_n": 1000}, 2.61, 1.14),
        # Fa = 0.5 + 0.67, which is below e; then Fa = Ka, which is above.
        ("7014 ACD/P4ADBA", {"radial_kn": 4, "axial_kn": 1, "preload_n": 500}, 5.0764, 4.8892),
        ("7014 ACD/P4ADBA", {"radial_kn": 1, "axial_kn": 2, "preload_n": 500}, 3.49, 2.52),
        ("7014 ACD/P4ADBA", {"axial_kn": 2, "preload_n": 500, "spring_loaded": True}, 3.525, 1.9),
        # Class A is 200 N, and 1.12 times that after mounting.
        ("7014 CD/P4ADBA", {"radial_kn": 2}, 2 + 1.65 * 0.224, 2 + 0.92 * 0.224),
        ("EX 70 7CE1 DUL", {"radial_kn": 2, "preload_n": 200}, 2 + 1.65 * 0.2, 2 + 0.92 * 0.2),
        # Beyond lift-off. 2^0.9 is 1.866, and 3^0.9 is 2.688.
        ("7014HVDBJ84", {"radial_kn": 1.866, "axial_kn": 4}, 0.41 + 3.48, 0.5 + 1.52),
        ("7014HVQ16J84", {"radial_kn": 2.688, "axial_kn": 8}, 0.41 + 3.48, 0.5 + 1.52),
        # The preload of 1,100 N alone.
        ("7014HVDBJ84", {"radial_kn": 1.866}, 0.41 + 0.87 * 1.1, 1),
    ],
)
def test_equivalent_loads(code, options, dynamic_kn, static_kn):
    answer = calc.life(code, **options)
    assert answer.equivalent_load_kn == approx(dynamic_kn, rel=1e-3)
    assert answer.equivalent_static_load_kn == (static_kn and approx(static_kn, rel=1e-3))


def test_skf_rates_a_pair_as_a_whole():
    one = lookup("7014 CD/P4A").figures
    axial_kn = 2.14 * one.static_load_kn / (2 * one.calculation_factor_f0)
    answer = calc.life("7014 CD/P4ADBA", axial_kn=axial_kn)
    assert answer.l10_mrev == approx((1.62 * 52 / (1.82 * axial_kn)) ** 3)
    assert answer.static_safety == approx(2 * one.static_load_kn / (0.92 * axial_kn))
    assert says(answer.notes, "after mounting, 224 N")


@pytest.mark.parametrize(("code", "is_noted"), [("7014CV", False), ("VEX 50 7CE1", True)])
def test_without_f0_the_table_goes_by_fa_over_c0(code, is_noted):
    axial_kn = 0.087 * lookup(code).figures.static_load_kn
    answer = calc.life(code, axial_kn=axial_kn)
    assert answer.equivalent_load_kn == approx(1.23 * axial_kn)
    assert says(answer.notes, "table by Fa/C0") == is_noted


@pytest.mark.parametrize(("code", "steel_factor"), [("7014CV", 1), ("7014CVN", 2.8)])
def test_snr_adjusted_life(code, steel_factor):
    conditions = {"reliability_percent": 95, "filtration_um": 5, "temperature_c": 120}
    answer = calc.life(code, radial_kn=8, lubrication_factor=2.5, **conditions)
    factor = 0.62 * steel_factor * 2.5 * 0.95 * 0.92
    assert answer.adjusted_life_mrev == approx(factor * answer.l10_mrev)
    assert calc.life(code, radial_kn=8).adjusted_life_mrev is None


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("6012", {"radial_kn": 1, "rpm": 20_000}, "speed is above"),
        ("6012", {"radial_kn": 16}, "half the dynamic rating"),
        ("6012", {"radial_kn": 24}, "above the static rating"),
        ("6012", {"axial_kn": 6}, "0.25 C0"),
        ("6212", {"axial_kn": 19}, "0.5 C0"),
        ("6012", {"radial_kn": 1, "axial_kn": 11}, "beyond the table"),
        ("7014CV", {"radial_kn": 20}, "static safety of 2.5"),
        ("22220 E", POOR_OIL | {"viscosity_ratio": 0.05}, "does not apply"),
        ("22220 E", POOR_OIL | {"contamination": 0.1}, "no contamination below 0.2"),
    ],
)
def test_warnings(code, options, words):
    assert says(calc.life(code, **options).warnings, words)
    assert not calc.life(code, radial_kn=5, rpm=1000).warnings


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("6012", {"radial_kn": 0}, "no load: give --radial-kn"),
        ("6012", {"radial_kn": -1}, "--radial-kn"),
        ("6012", {"axial_kn": float("nan")}, "--axial-kn"),
        ("6012", {"duty": [{"rpm": 1, "share": 1}]}, "not both"),
        ("6012", {"radial_kn": None, "duty": [{"axial_kn": 1, "rpm": 0, "share": 1}]}, "never"),
        ("6012", {"reliability_percent": 93}, "--reliability-percent must be one of 90, 95"),
        ("6012", {"explorer_factor": 1.5, "life_factor": 1}, "only for SKF's spherical"),
        ("6012", {"temperature_c": 110}, "only for SNR"),
        ("6215/HC5", {}, "--dynamic-load-kn"),
        ("6215/HC5", {"axial_kn": 1, "dynamic_load_kn": 14, "static_load_kn": 7}, "factor-f0"),
        ("EX 50", {}, "rest of its code"),
        ("NU 310 ECP", {"axial_kn": 1}, "cannot take axial load"),
        ("N 310 ECP", {"axial_kn": 1, **FACTORS}, "cannot take axial load"),
        ("51110", {"dynamic_load_kn": 27}, "cannot take radial load"),
        ("22220 E", {"axial_kn": 1, **FACTORS}, "also give --factor-y1"),
        ("7014 CD/P4ATGA", {}, "how its bearings are arranged"),
        ("7014CV", {"lubrication_factor": 1, "temperature_c": 160}, "end at 150"),
        ("PND 25x5", {}, "takes a ball or roller bearing"),
    ],
)
def test_what_is_missing_or_impossible_is_named(code, options, words):
    with pytest.raises(BorecodeError, match=words):
        calc.life(code, **{"radial_kn": 1} | options)


def test_the_text_fits_a_terminal(run, tmp_path):
    (tmp_path / "cycle.csv").write_text(CYCLE)
    text = run("calc", "life", "7014CVDBJ84", "--duty", tmp_path / "cycle.csv").stdout
    assert "static safety" in text
    assert max(map(len, text.splitlines())) <= 80


def test_an_skf_set_of_four_shares_its_load_as_snr_does():
    answer = calc.life("7014 ACD/P4AQBCA", radial_kn=10)
    # Each bearing has about 350 N of preload, far below e = 0.68 times its radial load.
    assert answer.equivalent_load_kn == pytest.approx(10 / 4**0.9)
    assert answer.l10_mrev == pytest.approx((48.8 / (10 / 4**0.9)) ** 3)
    assert any("formulas are for pairs" in note for note in answer.notes)


def test_skfs_method_takes_the_preload_after_mounting():
    answer = calc.life("7020 CD/P4ADBA", radial_kn=5)
    assert answer.intermediate["fa_kn"] == pytest.approx(0.310 * 1.16)  # f is 1.16 at 100 mm.


@pytest.mark.parametrize(("code", "threshold"), [("7014CV", 1.09), ("7014HV", 1.31)])
def test_the_axial_load_counts_as_static_load_only_past_snrs_threshold(code, threshold):
    below, above = (
        calc.life(code, radial_kn=1, axial_kn=threshold + step).equivalent_static_load_kn
        for step in (-0.01, 0.01)
    )
    assert below == 1 < above


def test_the_viscosity_of_snrs_example():
    """SNR reads 5 mm²/s from a diagram, for a ratio of 3.2; the ISO formula gives 4.48."""
    oil = {"viscosity_mm2_s": 16, "contamination": 1, "fatigue_load_kn": 1}
    working = calc.life("7012CV", radial_kn=1, rpm=13_000, **oil).intermediate
    rated_mm2_s = 4500 / (13_000 * 77.5) ** 0.5
    assert working["rated_viscosity_mm2_s"] == approx(rated_mm2_s, rel=1e-3)
    assert working["viscosity_ratio"] == approx(16 / rated_mm2_s, rel=1e-3)


@pytest.mark.parametrize(("code", "taken"), [("7210 A", "25°"), ("ML7014CV", "15°")])
def test_an_angle_without_factors_takes_those_of_a_smaller_one_and_says_so(code, taken):
    answer = calc.life(code, radial_kn=1, axial_kn=1, rpm=1000, dynamic_load_kn=40)
    assert any(f"Those for {taken} are taken" in note for note in answer.notes)
