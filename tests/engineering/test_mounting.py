"""SKF PUB BU/P9 10527/3 IT and SNR's MachLine catalogue: their examples, and their formulas
worked out from the printed tables."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from borecode import BorecodeError, calc
from borecode.engineering.calculation import Calculation
from borecode.engineering.mounting.snr_methods import temperature_factor

HARSH = {"environment": "medium", "application": "high", "temperature_c": 80}
MAIN_RESULTS = ("mounted_preload_n", "lock_nut_torque_nm", "grease_cm3", "oil_flow_mm3_h")


def says(answer, words):
    return any(words in text for text in answer.notes + answer.warnings)


@pytest.mark.parametrize(
    ("code", "mounted_n"),
    [
        ("7020 CD/P4AQBCA", 620 * 1.16),
        ("EX 100 7CE1 TDT62daN", 620 * 1.16),
        ("71914 CD/P4ADBB", 260 * 1.19 * 1.04),
        ("71914 CD/P4ADFD", 1040 * 1.19 * 1.15),
        ("71914 ACD/HCP4ADBC", 800 * 1.19 * 0.98 * 1.12 * 1.04),
        ("S7010 ACD/HCP4AQBCC", 1440 * 1.11 * 0.99 * 1.05 * 1.02),
        ("7014 CDGA/P4A", 200 * 1.12),
    ],
)
def test_mounted_preload(code, mounted_n):
    assert calc.mounting(code).mounted_preload_n == pytest.approx(mounted_n)


def test_a_force_between_classes_takes_the_nearest_class_factor_and_says_so():
    answer = calc.mounting("SEB 50 7CE1 DUM")
    assert answer.mounted_preload_n == pytest.approx(300 * 1.13 * 1.15)
    assert says(answer, "nearest, D (400 N)")


@pytest.mark.parametrize(
    ("code", "preload_n", "lift_off_n"),
    [
        ("7014HVDBJ84", 1100, 2.83 * 1100),
        ("7014HVDFJ84", 1100, 2.83 * 1100),
        ("7014HVQ16J84", 1.36 * 1100, 5.66 * 1100),
        ("7014HVQ21J84", 2 * 1100, 5.66 * 1100),
        ("7014 CD/P4ATBTA", 270, 5.66 * 200),
        ("7014 CD/P4AQBTA", 320, None),
    ],
)
def test_lift_off(code, preload_n, lift_off_n):
    answer = calc.mounting(code)
    assert (answer.preload_n, answer.lift_off_force_n) == pytest.approx((preload_n, lift_off_n))


def test_a_set_of_three_lifts_off_sooner_the_other_way():
    assert says(calc.mounting("7014HVQ16J84"), "3,113 N")


@pytest.mark.parametrize(
    ("code", "from_n", "to_n", "difference_um"),
    [
        ("7014HV", 1100, 420, 10.657),
        ("7014HV", 1100, 800, 4.304),
        ("7014HV", 1100, 2250, -13.755),
        ("7014HV", 1100, 0, 22.499),
        ("7014CV", 720, 280, 16.011),
        ("7014CV", 280, 500, -8.615),
        ("7014HVQ21J84", 2200, 840, 10.657),
    ],
)
def test_snr_spacer_formula(code, from_n, to_n, difference_um):
    answer = calc.mounting(code, preload_n=from_n, new_preload_n=to_n)
    assert answer.intermediate["spacer_difference_um"] == pytest.approx(difference_um, abs=1e-3)
    assert answer.spacer_change_um == pytest.approx(abs(difference_um), abs=1e-3)
    assert answer.spacer_to_shorten is None


def test_the_gap_of_snrs_example_is_twice_one_bearings_deflection():
    # SNR prints 12 µm, which comes near the deflection of one bearing but not the pair's gap.
    answer = calc.mounting("7014HVDBJ84", new_preload_class="7")
    assert answer.intermediate["gap_before_clamping_um"] == pytest.approx(22.4986, abs=1e-3)
    assert answer.spacer_change_um == pytest.approx(10.657, abs=1e-3)


@pytest.mark.parametrize(
    ("code", "new_class", "change_um", "spacer"),
    [
        ("7014 CD/P4ADBA", "B", 10, "inner"),
        ("7014 CD/P4ADBA", "d", 10 + 15 + 22, "inner"),
        ("7014 CD/P4ADFA", "C", 10 + 15, "outer"),
        ("71914 ACD/P4ADBD", "B", 8 + 12, "outer"),
        ("71914 ACD/P4AQFCC", "B", 8, "inner"),
        ("EX 100 7CE1 TDT62daN", "B", 12, "inner"),
        ("7014 CD/P4ADBB", "B", 0, None),
        ("7014 CDGA/P4A", "B", 10, None),
        ("7014 CD/P4ADBG30", "C", None, None),
    ],
)
def test_skf_spacer_table(code, new_class, change_um, spacer):
    answer = calc.mounting(code, new_preload_class=new_class)
    assert (answer.spacer_change_um, answer.spacer_to_shorten) == (change_um, spacer)


def test_clamping_by_nut_and_by_end_cover():
    answer = calc.mounting("7020 CD/P4AQBCA", cover_bolt_mm=8, cover_bolt_count=6)
    force_n = 15_000 + 4 * 1400 + 620
    assert answer.clamping_force_n == force_n
    assert answer.lock_nut_torque_nm == pytest.approx(12 * force_n / 1000)
    assert answer.cover_bolt_torque_nm == pytest.approx(1.6 * force_n / 6 / 1000)


@pytest.mark.parametrize(
    ("code", "options", "torque_nm"),
    [
        ("71914 CDGB/P4A", {}, 9 * (6500 + 2 * 500 + 260) / 1000),
        ("7014 CD/P4ADT", {"preload_n": 500}, 9 * (8500 + 2 * 800 + 500) / 1000),
        ("708 CD/P4ADBA", {}, None),
        ("B 12/1", {}, 8),
    ],
)
def test_lock_nut_torque(code, options, torque_nm):
    assert calc.mounting(code, **options).lock_nut_torque_nm == pytest.approx(torque_nm)


@pytest.mark.parametrize(
    ("code", "rpm", "grease_cm3"),
    [
        ("7016CV", 7000, 7.5),
        ("7016HV", 7000, 7.5),
        ("7016CV", 3849, 10),
        ("7016CV", 3850, 7.5),
        ("7016CV", 8250, 7.5),
        ("7016CV", 8251, 6),
        ("ML7016C", 7000, 6.975),
        ("7216CG1", 100, 16),
        ("71916CV", 100, 4.5),
    ],
)
def test_snr_grease(code, rpm, grease_cm3):
    assert calc.mounting(code, rpm=rpm).grease_cm3 == pytest.approx(grease_cm3)


@pytest.mark.parametrize("code", ["7014 CD/P4A", "EX 70 7CE1", "EX 70"])
def test_skf_grease_and_oil(code):
    answer = calc.mounting(code, grease_factor=0.5)
    assert answer.grease_cm3 == pytest.approx(0.5 * 8.1)
    assert answer.oil_flow_mm3_h == pytest.approx(1.3 * (70 + 110) / 2)
    assert answer.nozzle_diameter_mm == 85


def test_snr_gives_an_oil_flow_for_one_size():
    assert calc.mounting("7016CV").oil_flow_mm3_h == 60
    assert calc.mounting("71900CV").nozzle_diameter_mm == 14.7


@pytest.mark.parametrize(
    "code", ["S7014 CD/P4ADBA", "EX 70 /S 7CE1", "MLE7014CVUJ74S", "7016CVUJ74D"]
)
def test_a_greased_bearing_takes_nothing(code):
    answer = calc.mounting(code, rpm=5000, grease_factor=1)
    assert (answer.grease_cm3, answer.oil_flow_mm3_h, answer.nozzle_diameter_mm) == (None,) * 3
    assert says(answer, "greased")


def test_relubrication():
    answer = calc.mounting("7016CV", base_relubrication_h=5000, **HARSH)
    assert answer.relubrication_h == pytest.approx(5000 * 0.8 * 0.5 * 0.8)
    assert [temperature_factor(each) for each in (74, 75, 85)] == [1, 0.8, 0.5]


@pytest.mark.parametrize(
    ("code", "options", "name", "why"),
    [
        ("7014 CD/P4A", {"rpm": 8000}, "grease_cm3", "--grease-factor"),
        ("7016CV", {}, "grease_cm3", "--rpm"),
        ("7007HV", {"rpm": 8000}, "grease_cm3", "--grease-factor"),
        ("7014CV", {}, "oil_flow_mm3_h", "oil flow"),
        ("7014HVDBJ84", {}, "mounted_preload_n", "rise in preload"),
        ("7014HVDBJ84", {}, "lock_nut_torque_nm", "nut's code"),
        ("7014 CD/P4A", {}, "lock_nut_torque_nm", "--preload-n"),
        ("7014 CD/P4ADT", {}, "mounted_preload_n", "tandem"),
        ("EX 70", {"preload_n": 200}, "mounted_preload_n", "contact angle"),
        ("VEX 50 7CE1 DUL", {}, "oil_flow_mm3_h", "oil flow"),
        ("71964 CDMA/P4A", {}, "nozzle_diameter_mm", "362.1"),
        ("CH7014HVDBJ84", {"new_preload_n": 420}, "spacer_change_um", "deflection constant"),
        ("7016CV", HARSH, "relubrication_h", "--base-relubrication-h"),
        ("7016CV", HARSH | {"temperature_c": 121}, "relubrication_factor", "120 °C"),
        ("7014 CD/P4A", HARSH, "relubrication_factor", "relubrication factors"),
        ("6205", {}, "grease_cm3", "spindle bearings"),
    ],
)
def test_what_no_source_gives_is_null_and_explained(code, options, name, why):
    answer = calc.mounting(code, **options)
    assert getattr(answer, name) is None
    assert says(answer, why)


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("7016CV", {"rpm": 12_000}, "above the grease limit"),
        ("7014HVDBJ84", {"new_preload_n": 5000}, "heaviest class"),
        ("7014 CD/P4AQGA", {}, "those of a pair"),
        ("7014 CD/P4A", {"grease_factor": 3}, "above 1"),
    ],
)
def test_warnings(code, options, words):
    assert any(words in warning for warning in calc.mounting(code, **options).warnings)


@pytest.mark.parametrize(
    ("code", "options", "message"),
    [
        ("7016CV", {"rpm": -1}, "--rpm"),
        ("7016CV", {"rpm": math.nan}, "--rpm"),
        ("7016CV", {"new_preload_n": 100}, "give --preload-n"),
        ("7016CV", {"base_relubrication_h": 100}, "needs --environment"),
        ("7014 CD/P4ADBA", {"new_preload_class": "M"}, r"one of A \(200 N\), B"),
        ("7014 CD/P4ADBA", {"new_preload_class": "B", "new_preload_n": 1}, "not both"),
        ("7014 CD/P4ADBA", {"cover_bolt_mm": 8}, "needs --cover-bolt-count"),
        ("7014 CD/P4ADBA", {"cover_bolt_mm": 7, "cover_bolt_count": 4}, "one of 4, 5, 6, 8"),
        ("7014 CD/P4ADT", {"new_preload_class": "B"}, "tandem"),
    ],
)
def test_a_bad_option_is_named(code, options, message):
    with pytest.raises(BorecodeError, match=message):
        calc.mounting(code, **options)


def test_the_command(run, run_json):
    (answer,) = run_json("calc", "mounting", "7016CV", "--rpm", 7000)
    assert [answer[name] for name in MAIN_RESULTS] == [None, None, 7.5, 60]
    text = run("calc", "mounting", "7014", "CD/P4ATBTB", "--new-preload-class=C", "--rpm=8000")
    assert "inner" in text.stdout
    assert max(map(len, text.stdout.splitlines())) <= 80


CODES = [
    *("7014 CD/P4ADBB", "7014 CD", "7014", "7014 ACD/P4ADB", "7014 CE/P4ADBA", "706 CD/P4AQFTD"),
    *("71968 ACDMA/HCP4ADBA", "7023 CD/P4ADBA", "7014 CD/P4ATT", "7014 CD/P4ADBG1", "EX 50"),
    *("SEB 110 /GH 9KE1 UL", "EX 240 7CE3 3TDF", "VEX 50 7CE1 DUL", "E 250 7CE1 TDM", "7016CV"),
    *("ML7019HVQ16J94S", "7014HVDBJX4", "CH7014HVDTJ84", "7248CG1", "B7014-C-T-P4S-UL", "6205"),
    *("PND 25x5", "B 12/1", "BS 20/47 7P62U"),
]
NUMBERS = st.sampled_from([1e-9, 1e9]) | st.floats(0, 1e5)


@given(
    st.sampled_from(CODES),
    st.fixed_dictionaries(
        {}, optional=dict.fromkeys(("rpm", "preload_n", "grease_factor"), NUMBERS)
    ),
    st.dictionaries(st.just("new_preload_n"), NUMBERS)
    | st.dictionaries(st.just("new_preload_class"), st.sampled_from(["A", "M", "9", ""])),
    st.sampled_from([{}, HARSH, {"cover_bolt_mm": 6, "cover_bolt_count": 4}]),
)
def test_any_input_gives_finite_results_or_a_clear_error(code, numbers, change, more):
    try:
        answer = calc.mounting(code, **numbers, **change, **more)
    except BorecodeError as error:
        refusal = str(error)
    else:
        results = answer.model_dump(exclude=set(Calculation.model_fields), exclude_none=True)
        results.pop("spacer_to_shorten", None)
        assert all(0 <= value < math.inf for value in results.values())
        assert all(map(math.isfinite, answer.intermediate.values()))
        return
    assert "--" in refusal
