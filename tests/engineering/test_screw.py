"""The sizing example of SKF PUB MT/P1 06971/1 IT, and hand calculations from its formulas."""

import csv
import io
from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc, lookup

CYCLE = [
    {"force_n": 3000, "travel_mm": 900, "speed_mm_s": 100},
    {"force_n": 3000, "end_force_n": 7000, "travel_mm": 100, "speed_mm_s": 10},
    {"force_n": 2000, "travel_mm": 1000, "speed_mm_s": 100},
]
CYCLE_FILE = (
    "Axis Z\nStep;Force [N];end_force_n;travel_mm;speed_mm_s\n"
    "1;3000,0;;900;100\n2;3000;7000;100;10\n\n3;2.000;;1000;100\n"
)
BY_STROKE = {"stroke_mm": 1000, "free_length_mm": None}
SHAFT = ["--free-length-mm", 1115, "--support", "fixed-radial"]


def screw(code="PND 25x5", **changes):
    return calc.screw(
        code, **{"duty": CYCLE, "free_length_mm": 1115, "support": "fixed-radial"} | changes
    )


def failed(answer):
    return [check.name for check in answer.checks if not check.passed]


@pytest.mark.parametrize(
    ("support", "ends_mm"), [("fixed-radial", 22 + 10.45), ("fixed-fixed", 22 + 22)]
)
def test_the_free_length_follows_from_the_stroke(support, ends_mm):
    """The publication rounds the 10.45 mm of end 4A up to 11."""
    answer = screw(support=support, **BY_STROKE)
    assert answer.intermediate["fixed_centre_mm"] == 22
    assert answer.intermediate["free_length_mm"] == approx(1082 + ends_mm)
    given = screw(support=support, free_length_mm=1082 + ends_mm)
    assert answer.critical_speed_rpm == approx(given.critical_speed_rpm)
    limits_n = {check.name: check.limit for check in answer.checks}
    assert limits_n["peak load, standard ends"] == approx(9525)


def test_the_publications_example():
    answer = screw(pause_s=31, stroke_mm=1000)
    printed = {
        "mean_load_n": 2934,
        "l10_mrev": 81.1,
        "l10_cycles": 202_750,
        "critical_speed_rpm": 3250,
        "buckling_load_n": 12_100,
        "efficiency": 0.823,
        "torque_nm": 6.8,
        "threaded_length_mm": 1082,
    }
    assert {name: getattr(answer, name) for name in printed} == approx(printed, rel=0.005)
    assert round(answer.l10_h / (7 * 5 * 50), 1) == 1.9
    assert [round(step["power_w"]) for step in answer.steps] == [365, 85, 243]
    working = {
        "revolutions_per_cycle": 400,
        "cycle_s": 60,
        "top_speed_rpm": 1200,
        "back_driving_efficiency": 0.906,
    }
    assert {name: answer.intermediate[name] for name in working} == approx(working, rel=0.001)
    limits = {check.name: (check.limit, check.margin) for check in answer.checks}
    assert limits["peak load, for the life formula"][0] == approx(7620)
    assert limits["speed, nut's limit"][1] == approx(50_000 / 30_000)
    assert (failed(answer), answer.warnings) == ([], [])


def test_the_publications_inertias_of_shaft_and_rotating_nut():
    assert lookup("SL 40x40").figures.shaft_inertia_kgmm2_per_m * 4.5 == approx(6000, rel=0.005)
    assert lookup("SLT 40x40").figures.nut_inertia_kgmm2 == approx(3800, rel=0.005)


def test_stiffness_and_accelerating_torque():
    answer = screw(
        support_stiffness_n_per_um=400, acceleration_mm_s2=1000, moving_mass_kg=200, vertical=True
    )
    assert 1 / answer.stiffness_n_per_um == approx(1115 / (165 * 21.7**2) + 1 / 436 + 1 / 400)
    inertia_kgm2 = 200 * (0.005 / (2 * pi)) ** 2 + 224e-6 * 1.115
    steady_nm = (7000 + 200 * 9.8) * 0.005 / (2 * pi * 0.8225)
    assert answer.accelerating_torque_nm == approx(
        0.28 + steady_nm + 400 * pi * inertia_kgm2, rel=1e-3
    )


def test_each_limit_fails_when_it_is_passed():
    duty = [{"force_n": 23_000, "travel_mm": 20, "speed_mm_s": 200}]
    answer = screw(
        duty=duty,
        free_length_mm=5000,
        support="fixed-free",
        acceleration_mm_s2=4000,
        moving_mass_kg=0,
    )
    assert len(failed(answer)) == len(answer.checks) == 7
    assert any("four leads" in warning for warning in answer.warnings)


def test_a_root_diameter_that_is_not_printed_is_asked_for():
    answer = screw("SLT 40x40", acceleration_mm_s2=1000, moving_mass_kg=0)
    assert answer.critical_speed_rpm is None
    assert "--root-diameter-mm" in answer.warnings[0]
    assert screw("SLT 40x40", root_diameter_mm=34.2).critical_speed_rpm == approx(
        49e6 * 3.8 * 34.2 / 1115**2
    )


@given(st.floats(1, 1e5), st.floats(1.01, 10))
def test_life_falls_with_the_cube_of_the_load(force_n, factor):
    light, heavy = (
        screw(duty=[{"force_n": each, "travel_mm": 100, "speed_mm_s": 10}])
        for each in (force_n, force_n * factor)
    )
    assert light.l10_mrev == approx(heavy.l10_mrev * factor**3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"code": "6012"}, "takes a ball screw"),
        ({"code": "PND 26x5"}, "no source gives the dynamic rating"),
        ({"free_length_mm": float("nan")}, "--free-length-mm must be a finite number"),
        ({"free_length_mm": 0}, "--free-length-mm must be above 0"),
        ({"free_length_mm": None}, "give --free-length-mm, or --stroke-mm"),
        (BY_STROKE | {"support": "fixed-free"}, "no standard ends"),
        (BY_STROKE | {"code": "SL 25x20"}, "no standard ends"),
        (BY_STROKE | {"code": "SD 12x4"}, "no standard ends"),
        ({"support": None}, "--support is needed"),
        ({"length": 3}, "--length is not known"),
        ({"root_diameter_mm": 30}, "--root-diameter-mm"),
        ({"acceleration_mm_s2": 1}, "--moving-mass-kg"),
        ({"duty": [{"travel_mm": 1, "speed_mm_s": 1}]}, "--duty has no load"),
        ({"duty": [{"force_n": -1, "travel_mm": 1, "speed_mm_s": 1}]}, "--duty step 1 force_n"),
    ],
)
def test_an_impossible_input_is_named(changes, message):
    with pytest.raises(BorecodeError, match=message):
        screw(**changes)


def test_the_command_reads_a_duty_file_and_gives_each_format(run, run_json, tmp_path):
    path = tmp_path / "cycle.csv"
    path.write_text(CYCLE_FILE, encoding="utf-16")
    command = ["calc", "screw", "PND", "25x5", "--duty", path, *SHAFT]
    assert run_json(*command) == [screw().model_dump()]
    (row,) = csv.DictReader(io.StringIO(run(*command, "--format", "csv").stdout))
    assert float(row["l10_mrev"]) == approx(81.1, abs=0.05)
    text = run(*command).stdout
    assert "pass   peak load, buckling               7,000 / 12,128 N    margin 1.73" in text
    assert max(map(len, text.splitlines())) <= 80
    assert run(*command, "--pause-s", -1).exit_code == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3000,900,100\n", "has no header"),
        ("force_n,force_n,travel_mm\n1,2,3\n", "two columns force_n"),
        ("force_n,travel_mm,speed_mm_s,remarks\nn/a,900,100,return\n", "leave it empty"),
        ("force_n,travel_mm,speed_mm_s\n", "no row below"),
        ("froce_n,travel_mm,speed_mm_s\n3,900,100\n", "column froce_n must be one of"),
        (
            "force_n;travel_mm;speed_mm_s\n3.000;900;100\n",
            "line 2: force_n: 3.000 may have a decimal",
        ),
        ("force_n;travel_mm;speed_mm_s\n3;900;100\n3;900;100;7\n", "line 3 has more cells"),
        ("force_n;travel_mm;speed_mm_s\n3;900;\n", "line 2: speed_mm_s is needed"),
    ],
)
def test_a_bad_duty_file_names_its_line(run, tmp_path, text, message):
    (tmp_path / "cycle.csv").write_text(text)
    result = run("calc", "screw", "PND 25x5", "--duty", tmp_path / "cycle.csv", *SHAFT)
    assert result.exit_code == 1
    assert message in result.stderr
