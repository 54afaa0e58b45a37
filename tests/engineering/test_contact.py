"""The exercises on Hertzian contact that come with SKF's General catalogue pages."""

import json
from math import cos, radians

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from borecode import BorecodeError, calc
from borecode.engineering.contact import Options
from borecode.errors import OptionError

ROLLERS = dict(inner_raceway_mm=113, outer_raceway_mm=137, roller_length_mm=13.6, roller_count=24)
SERVICE = dict(bore_mm=100, shaft_bore_mm=70, interference_um=79, temperature_difference_k=70 - 40)
BALLS = dict(
    inner_raceway_mm=65,
    outer_raceway_mm=97,
    inner_groove_radius_mm=8.32,
    outer_groove_radius_mm=8.32,
    contact_angle_deg=0,
)
SPINDLE_GROOVES = dict(inner_groove_radius_mm=0.52 * 11.112, outer_groove_radius_mm=0.52 * 11.112)


def words(options):
    return [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]


def pressures(answer):
    return answer.inner_pressure_mpa, answer.outer_pressure_mpa


def test_the_example_in_the_help_is_the_printed_line_contact(run, run_json):
    example = run("calc", "contact", "--help").stdout.split("Example:")[1].strip().splitlines()[0]
    (answer,) = run_json(*example.split()[1:])
    printed = dict(yield_element_load_kn=24.1, inner_pressure_mpa=2500, outer_pressure_mpa=2045)
    assert {name: answer[name] for name in printed} == approx(printed, rel=0.002)
    assert [round(answer[f"{ring}_half_width_mm"], 2) for ring in ("inner", "outer")] == [
        0.29,
        0.36,
    ]
    assert answer["intermediate"]["element_diameter_mm"] == 16
    assert "For the bearing's radial load, give --roller-count." in answer["notes"]


def test_the_ball_contact_gives_the_recomputed_values():
    """The printed 3.2 kN and 1,965 MPa do not follow from the printed inputs. The ratio of the two
    pressures depends on neither load nor modulus, and is 0.834, not 0.812. The load goes with
    (a* b*)³, so a small error in reading those from a chart explains it."""
    answer = calc.contact(**BALLS, yield_mpa=1500)
    assert answer.yield_element_load_kn == approx(3.673, rel=0.001)
    assert pressures(answer) == approx((2419, 2017), rel=0.001)
    factors = [value for name, value in answer.intermediate.items() if name.endswith("factor")]
    assert factors == approx([3.827, 0.4115, 3.262, 0.4477], rel=0.001)
    assert not answer.warnings


def test_the_roller_bearing_at_the_middle_of_class_c4(run, run_json):
    options = ROLLERS | SERVICE | dict(clearance_um=(105 + 140) / 2, permitted_pressure_mpa=1200)
    (answer,) = run_json("calc", "contact", *words(options))
    assert (round(answer["temperature_loss_um"]), round(answer["fit_loss_um"])) == (45, 58)
    assert answer["running_clearance_um"] == approx(19.5, abs=0.2)
    assert answer["permitted_radial_load_kn"] == approx(14.65, rel=0.005)
    assert answer["outer_pressure_mpa"] == approx(1090, rel=0.001)
    assert answer["loaded_elements"] == 9
    assert max(map(len, run("calc", "contact", *words(options)).stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    ("clearance_um", "permitted_kn", "loaded", "yield_kn"),
    [(0, 17.84, 11, 49.6), (2, 17.46, 11, 49.1), (19.5, 14.65, 9, 45.5), (37, 12.85, 7, 42.6)],
)
def test_sharing_both_ways(clearance_um, permitted_kn, loaded, yield_kn):
    bearing = ROLLERS | dict(clearance_um=clearance_um)
    answer = calc.contact(**bearing, permitted_pressure_mpa=1200, yield_mpa=1200)
    assert answer.permitted_radial_load_kn == approx(permitted_kn, rel=0.002)
    assert answer.yield_radial_load_kn == approx(yield_kn, rel=0.002)
    assert answer.loaded_elements == loaded
    back = calc.contact(**bearing, radial_kn=permitted_kn)
    assert (back.element_load_kn, back.inner_pressure_mpa) == approx((3.037, 1200), rel=0.002)


def test_balls_with_no_clearance_share_as_stribeck_found():
    answer = calc.contact(**BALLS, ball_count=12, clearance_um=0, radial_kn=6)
    assert answer.element_load_kn == approx(4.37 * 6 / 12, rel=0.005)


@given(
    radial_kn=st.floats(0.01, 500),
    count=st.integers(3, 15),
    clearance_um=st.floats(-50, 300),
    balls=st.booleans(),
)
def test_the_element_loads_add_up_to_the_applied_load(radial_kn, count, clearance_um, balls):
    bearing = BALLS | dict(ball_count=count) if balls else ROLLERS | dict(roller_count=count)
    answer = calc.contact(**bearing, radial_kn=radial_kn, clearance_um=clearance_um)
    loads = [(step["load_n"], radians(step["angle_deg"])) for step in answer.steps]
    assert sum(load * cos(angle) for load, angle in loads) == approx(1000 * radial_kn)
    assert max(load for load, _ in loads) == approx(1000 * answer.element_load_kn)


def test_a_spindle_bearing_takes_its_balls_from_the_catalogue():
    """Against Hamrock and Brewe's approximation for the same grooves."""
    answer = calc.contact("7014HVDBJ84", axial_kn=1.1, **SPINDLE_GROOVES)
    assert answer.element_load_kn == approx(0.124, rel=0.002)
    assert pressures(answer) == approx((973, 880), rel=0.04)
    assert "pitch diameter is taken as the mean" in answer.notes[0]
    assert any("preload is not added" in note for note in answer.notes)
    limit = calc.contact("7014HV", permitted_pressure_mpa=pressures(answer)[0], **SPINDLE_GROOVES)
    assert limit.permitted_axial_load_kn == approx(1.1)


def test_ceramic_balls_raise_the_pressure():
    steel = calc.contact(**BALLS, element_load_kn=1)
    hybrid = calc.contact(
        **BALLS, element_load_kn=1, ceramic_modulus_mpa=300_000, ceramic_poisson_ratio=0.3
    )
    assert hybrid.inner_pressure_mpa / steel.inner_pressure_mpa == approx(1.2 ** (2 / 3))


def test_a_part_that_lacks_an_input_is_null_and_names_it():
    answer = calc.contact("NU 310 ECP", interference_um=26, yield_mpa=1500)
    assert answer.fit_loss_um == approx(26 * 50 / 65)
    assert answer.inner_pressure_mpa is None
    assert answer.warnings == [
        "For the contact pressure, give --roller-diameter-mm, --roller-length-mm."
    ]


def test_a_loss_that_cannot_be_computed_is_not_taken_as_zero():
    answer = calc.contact(**ROLLERS, interference_um=79, clearance_um=120, yield_mpa=1200)
    assert (answer.running_clearance_um, answer.yield_radial_load_kn) == (None, None)
    assert "For the clearance lost to the fit, give --bore-mm." in answer.warnings


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        (ROLLERS | SERVICE | dict(clearance_um=90), "runs preloaded"),
        (ROLLERS | dict(clearance_um=-60, permitted_pressure_mpa=1200), "preload alone exceeds"),
        (ROLLERS | dict(element_load_kn=9, yield_mpa=1200), "above the yield pressure"),
        (ROLLERS | dict(yield_mpa=1200, poisson_ratio=0.1), "ratio near 0.3"),
        (ROLLERS | dict(radial_kn=1, clearance_um=0, modulus_mpa=70_000), "were of steel"),
        (BALLS | dict(element_load_kn=30), "too large for Hertz"),
    ],
)
def test_leaving_the_methods_range_warns(options, warning):
    assert warning in " ".join(calc.contact(**options).warnings)


@pytest.mark.parametrize(
    ("code", "options", "message"),
    [
        (None, {}, "nothing can be computed"),
        (None, dict(clearance_um=5), "nothing can be computed"),
        ("N 310 ECP", dict(yield_mpa=1500), "give --roller-length-mm.$"),
        ("7014CV", dict(axial_kn=1), "--inner-groove-radius-mm, --outer-groove-radius-mm.$"),
        ("EX 50 /NS 7CE1", dict(axial_kn=1), "--ceramic-modulus-mpa"),
        ("7014CV", SPINDLE_GROOVES | dict(radial_kn=1), "--radial-kn is shared only"),
        ("7014CV", dict(roller_length_mm=5), "has no rollers"),
        ("N 310 ECP", dict(roller_length_mm=30), "within the width of 27 mm"),
        ("N 310 ECP", dict(roller_diameter_mm=14), "room for a roller of 16 mm"),
        ("NU 310 ECP", dict(roller_diameter_mm=30), "outside the rings"),
        (None, ROLLERS | dict(axial_kn=1), "--axial-kn is shared only"),
        (None, ROLLERS | dict(radial_kn=1), "give --clearance-um.$"),
        (None, ROLLERS | dict(radial_kn=-1), "--radial-kn must be above 0"),
        (None, ROLLERS | dict(clearance_um=float("nan")), "--clearance-um must be a finite"),
        (None, ROLLERS | dict(radial_kn=1, element_load_kn=1), "only one of"),
        (None, ROLLERS | dict(roller_count=40), "check --roller-count"),
        (None, ROLLERS | dict(outer_raceway_mm=100), "--outer-raceway-mm must be more"),
        (None, ROLLERS | dict(ball_count=9), "is for balls"),
        (None, ROLLERS | SERVICE | dict(shaft_bore_mm=100), "--shaft-bore-mm must be less"),
        (None, BALLS | dict(outer_groove_radius_mm=8), "more than the ball's radius"),
    ],
)
def test_a_missing_or_impossible_option_is_named(code, options, message):
    with pytest.raises(OptionError, match=message):
        calc.contact(code, **options)


@pytest.mark.parametrize("code", ["22220 E", "PND 25x5"])
def test_another_kind_of_part_is_refused(code):
    with pytest.raises(BorecodeError, match="none of these"):
        calc.contact(code, temperature_difference_k=10)


@settings(max_examples=400)
@given(
    start=st.sampled_from(
        [
            (None, ROLLERS | SERVICE | dict(radial_kn=5, clearance_um=120, yield_mpa=1200)),
            (None, BALLS | dict(radial_kn=5, clearance_um=0, ball_count=8, yield_mpa=1500)),
            ("7014HVDBJ84", SPINDLE_GROOVES | dict(axial_kn=1)),
            *(
                (code, dict(yield_mpa=1500, temperature_difference_k=5))
                for code in ("EX 50", "7014")
            ),
            *((code, dict(roller_length_mm=9, yield_mpa=1)) for code in ("NU 310 ECP", "HK 2016")),
        ]
    ),
    changes=st.dictionaries(
        st.sampled_from(list(Options.model_fields)),
        st.sampled_from([None, 0, 5e-324, 1e-9, 0.4, 3, 12, 60, 1000, 1e9, -10_000]),
        max_size=4,
    ),
)
def test_any_input_gives_finite_numbers_or_a_message(start, changes):
    code, options = start
    try:
        text = json.dumps(calc.contact(code, **options | changes).model_dump())
    except OptionError as error:
        text = str(error)
        assert "--" in text
    assert "NaN" not in text
    assert "Infinity" not in text
