"""SKF's Rolling bearings (PUB BU/P1 17000/1 EN): its examples, and its rules worked by hand."""

import pytest
from pytest import approx  # noqa: PT013

from borecode import calc

OIL = {"lubricant": "oil"}
THIN = {"viscosity_mm2_s": 8}


def check(answer, words):
    (found,) = (each for each in answer.checks if words in each.name)
    return found


def says(lines, words):
    return any(words in line for line in lines)


def test_the_example_of_6207_2rsh():
    assert calc.life("6207-2RSH", radial_kn=0.55, rpm=2450).l10_h == approx(804_800, rel=1e-4)


def test_the_example_of_a_pair_of_7312_becbp():
    answer = calc.life("7312 BECBP/DB", radial_kn=1.45, axial_kn=11.5, rpm=3000)
    assert round(answer.equivalent_load_kn, 1) == 11.5
    assert round(answer.l10_h, -2) == 17_400
    assert [answer.intermediate[f"factor_{name}"] for name in "exy"] == [1.14, 0.57, 0.93]


def test_the_example_of_nu_311_ecp(run_json):
    (answer,) = run_json("calc", "life", "NU 311 ECP", "--radial-kn", 0.2, "--rpm", 3000)
    (minimum,) = (each for each in answer["checks"] if "minimum" in each["name"])
    assert (round(minimum["limit"], 2), minimum["passed"]) == (0.92, False)
    assert says(answer["warnings"], "rollers may skid")
    assert says(answer["sources"], "17000/1")


# Code, Fr, Fa, then P, P0 and the printed C and C0.
BALLS = [
    # f0 Fa/C0 is 1.38 in each bearing.
    ("6207", 2, 1.508, 0.56 * 2 + 1.45 * 1.508, 2, 27, 15.3),
    ("6207/C3", 2, 1.508, 0.46 * 2 + 1.34 * 1.508, 2, 27, 15.3),
    ("6207/DT", 2, 3.016, 0.56 * 2 + 1.45 * 3.016, 1.2 + 1.508, 1.62 * 27, 30.6),
    ("4214 ATN9/C3", 2, 6.762, 0.56 * 2 + 1.45 * 6.762, 1.2 + 3.381, 70.2, 73.5),
    ("YAR 206-2F", 2, 1.104, 0.46 * 2 + 1.34 * 1.104, 2, 19.5, 11.2),
    ("1726206-2RS1", 2, 1.104, 0.56 * 2 + 1.45 * 1.104, 2, 19.5, 11.2),
    # It is 2.08, and e is 0.4.
    ("6207/DB", 2, 2.273, 0.75 * 2 + 2.15 * 2.273, 2 + 1.7 * 2.273, 1.62 * 27, 30.6),
    ("6207/DF", 8, 2.273, 8 + 1.6 * 2.273, 8 + 1.7 * 2.273, 1.62 * 27, 30.6),
    ("308", 4, 2, 6, 5, 45.7, 36),
    ("7312 BECBP", 5, 6, 1.75 + 3.42, 5, 104, 76.5),
    ("7312 BECBP/DT", 5, 20, 1.75 + 11.4, 2.5 + 5.2, 1.62 * 104, 153),
    ("7206 ACCBM", 1, 3, 0.41 + 2.61, 0.5 + 1.14, 27.5, 17.3),
    ("7206 ACCBM/DB", 4, 1, 4.92, 4.76, 1.62 * 27.5, 34.6),
    ("3308 A", 4, 5, 2.52 + 6.2, 4 + 3.3, 64, 44),
    ("3308 DNRCBM", 4, 2, 4 + 1.1, 4 + 1.04, 49.4, 41.5),
    ("3311 DMA", 2, 10, 1.08 + 8.1, 2 + 4.4, 111, 100),
    ("QJ 211 N2MA", 2, 10, 1.2 + 10.7, 2 + 5.8, 85, 83),
    ("2307 EKTN9", 2, 1, 1.3 + 2.1, 2 + 1.4, 39.7, 11.2),
    ("51324 M", 0, 50, 50, 50, 325, 980),
]
ROLLERS = [
    ("NJ 311 ECP", 20, 5, 18.4 + 3, 20, 156, 143),
    ("NJ 2311 ECP", 20, 5, 20, 20, 232, 232),
    ("NJ 2311 ECP", 20, 8, 18.4 + 3.2, 20, 232, 232),
    ("HK 3026", 5, 0, 5, 5, 27, 54),
    ("32218", 20, 30, 8 + 42, 10 + 24, 309, 340),
    ("22230 CCK/W33", 100, 20, 100 + 52, 100 + 50, 898, 1080),
    ("22230 CCK/W33", 100, 30, 67 + 117, 100 + 75, 898, 1080),
    ("C 4026 K30", 60, 0, 60, 60, 620, 930),
    ("89314 TN", 0, 30, 30, 30, 186, 800),
    ("AXK 4565", 0, 5, 5, 5, 27, 127),
    ("29440 E", 100, 400, 400 + 130, 400 + 290, 3200, 9000),
]


@pytest.mark.parametrize(
    ("exponent", "code", "fr", "fa", "p", "p0", "c", "c0"),
    [(3, *case) for case in BALLS] + [(10 / 3, *case) for case in ROLLERS],
)
def test_life_from_the_code_alone(exponent, code, fr, fa, p, p0, c, c0):
    answer = calc.life(code, radial_kn=fr, axial_kn=fa, rpm=500)
    assert answer.equivalent_load_kn == approx(p, rel=1e-3)
    assert answer.l10_h == approx((c / p) ** exponent * 1e6 / 30_000, rel=1e-3)
    assert answer.static_safety == approx(c0 / p0, rel=1e-3)


# All at 1,000 rpm, where 8 mm²/s gives (ν n/1000)^(2/3) = 4.
@pytest.mark.parametrize(
    ("code", "direction", "options", "least_kn"),
    [
        ("6207", "radial", THIN, 0.025 * 4 * 0.535**2),
        ("7312 BECBP/DB", "radial", THIN, 0.1 * 4 * 0.95**2),
        ("3308 A", "radial", THIN, 0.07 * 4 * 0.65**2),
        ("2307 EKTN9", "radial", THIN, 0.05 * 4 * 0.575**2),
        ("YAR 206-2F", "radial", {}, 0.195),
        ("7312 BECBP", "axial", {}, 0.0846),
        ("QJ 211 N2MA", "axial", {}, 0.0173),
        ("51324 M", "axial", {}, 5),
        ("89314 TN", "axial", {}, 0.4 + 0.05),
        ("AXK 4565", "axial", {}, 0.0635),
        ("NU 311 ECJ", "radial", {}, 0.15 * (6 + 4 / 6) * 0.875**2),
        ("HK 3026", "radial", {}, 0.54),
        ("22230 CCK/W33", "radial", {}, 10.8),
        ("22230 CCK/W33", "radial", OIL, 3.24 * (1 + 2 * (1 / 2.2 - 0.3) ** 0.5)),
        ("C 4026 K30", "radial", {}, 6.51),
        ("C 4026 K30", "radial", OIL, 1.86 * (1 + 2 * (1 / 2.2 - 0.3) ** 0.5)),
        ("C 2214 V", "radial", OIL, 2.28),
        ("29440 E", "axial", THIN | {"lubricant": "grease"}, 7.7 + 2e-9 * 4 * 400 * 135_000),
        ("29440 E", "axial", {"viscosity_mm2_s": 1}, 7.7 + 3.2e-7 * 8 * 135_000),
    ],
)
def test_minimum_loads(code, direction, options, least_kn):
    for share, passed in ((0.99, False), (1.01, True)):
        load = {f"{direction}_kn": share * least_kn}
        minimum = check(calc.life(code, rpm=1000, **load, **options), "minimum")
        assert (minimum.limit, minimum.passed) == (approx(least_kn), passed)


@pytest.mark.parametrize(
    ("code", "options", "words"),
    [
        ("6207", {"radial_kn": 0.2, "rpm": 1000}, "needs the viscosity (--viscosity-mm2-s)"),
        ("NU 311 ECP", {"radial_kn": 2}, "needs the speed (--rpm)"),
        ("32218", {"radial_kn": 0.018 * 309}, "only for an Explorer"),
        ("22230 CCK/W33", {"radial_kn": 50, "rpm": 4500, **OIL}, "twice the reference speed"),
    ],
)
def test_an_open_minimum_says_why(code, options, words):
    answer = calc.life(code, **options)
    assert check(answer, "minimum").passed is None
    assert says(answer.notes, words)


def test_the_terms_that_are_known_can_fail_the_minimum():
    minimum = check(calc.life("29440 E", radial_kn=10, axial_kn=25, rpm=1000), "minimum")
    assert (minimum.limit, minimum.passed) == (approx(22 + 7.7 + 3.2e-7 * 8 * 135_000), False)


def test_the_minimum_is_that_of_the_worst_step_that_turns():
    steps = [(0, 0), (0.8, 600), (0.9, 3000), (20, 6000)]
    duty = [{"radial_kn": kn, "rpm": rpm, "share": 1} for kn, rpm in steps]
    minimum = check(calc.life("NU 311 ECP", duty=duty), "minimum")
    assert (minimum.value, minimum.passed) == (0.9, False)


@pytest.mark.parametrize(
    ("code", "name", "radial_kn", "axial_kn", "limit_kn"),
    [
        ("6207", "axial load", 1, 8, 7.65),
        ("YAR 206-2F", "purely axial load", 0, 3, 2.8),
        ("308", "axial load", 4, 3, 2.4),
        ("NJ 311 ECP", "axial load", 10, 6, 5),
        ("NJ 311 ECP", "axial load", 0, 6, 0),
        ("2307 EKTN9", "on a sleeve", 2, 4, 0.003 * 31 * 35),
        ("22230 CCK/W33", "on a sleeve", 100, 40, 0.003 * 73 * 150),
    ],
)
def test_axial_limits(code, name, radial_kn, axial_kn, limit_kn):
    found = check(calc.life(code, radial_kn=radial_kn, axial_kn=axial_kn), name)
    assert (found.limit, found.passed) == (approx(limit_kn), False)


def test_a_spherical_thrust_bearing_takes_only_so_much_radial_load():
    found = check(calc.life("29440 E", radial_kn=60, axial_kn=100), "radial load")
    assert (found.limit, found.passed) == (approx(55), False)


def test_a_four_point_bearing_wants_mostly_axial_load():
    assert says(calc.life("QJ 211 N2MA", radial_kn=4, axial_kn=5).warnings, "1.27 Fr")
    assert not calc.life("QJ 211 N2MA", radial_kn=4, axial_kn=5.1).warnings


def test_a_ring_centred_cage_is_slower_in_grease():
    found = check(calc.life("NU 332 ECML", radial_kn=90, rpm=1100, lubricant="grease"), "cage")
    assert (found.limit, found.passed) == (approx(1000), False)


@pytest.mark.parametrize(("code", "induced_kn"), [("7312 BECBP", 8.8), ("32218", 5 / 1.4)])
def test_the_induced_axial_load_is_shown(code, induced_kn):
    working = calc.life(code, radial_kn=10).intermediate
    assert working["induced_axial_load_kn"] == approx(induced_kn)


def test_another_makers_bearing_says_whose_rules_it_borrows():
    rated = {"dynamic_load_kn": 150, "static_load_kn": 140, "radial_kn": 20, "axial_kn": 5}
    answer = calc.life("SNR NJ 311", **rated)
    assert answer.equivalent_load_kn == approx(21.4)
    assert says(answer.notes, "The load rules are SKF's")
    assert not says(calc.life("NJ 311 ECP", **rated).notes, "The load rules are")


def test_the_contact_takes_the_clearance_of_the_class():
    """A cylindrical roller bearing of 50 mm bore has 30 to 60 µm, or 50 to 80 µm in C3."""
    loaded = {"roller_length_mm": 15, "roller_diameter_mm": 16, "roller_count": 13, "radial_kn": 10}
    for code, most_um in (("NU 310 ECP", 60), ("NU 310 ECP/C3", 80)):
        own, given = (
            calc.contact(code, **loaded),
            calc.contact(code, clearance_um=most_um, **loaded),
        )
        assert own.element_load_kn == given.element_load_kn > 10 * 4 / 13
    warm = calc.contact("NU 310 ECP", temperature_difference_k=40)
    assert warm.running_clearance_um == approx(60 - warm.temperature_loss_um)
    assert says(warm.warnings, "tight end")


def test_a_limit_of_which_nothing_is_known_is_not_printed_as_zero(run):
    assert "2 / ? kN" in run("calc", "life", "6207", "--radial-kn", 2).stdout
