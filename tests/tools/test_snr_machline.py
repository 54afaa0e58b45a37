"""The committed MachLine seeds against the catalogue and against physics, and their extractor."""

from collections import Counter, defaultdict
from math import pi, radians, tan
from pathlib import Path

import pytest

from decode_seeds import printed_columns
from extract.common import ExtractionError, Publication, read_table
from extract.snr_machline import bearings, factors
from extract.snr_machline.layout import GUTTER, LABEL, Grid, Layout

SEEDS = Path(__file__).parents[2] / "seeds" / "snr-machline"
TEXT_COLUMNS = {"maker", "designation", "kind", "series", "design", "arrangement"}
KEY = ("series", "design", "bore_mm", "contact_angle_deg")
K = "deflection_constant_um_per_dan_2_3"
AXIAL, RADIAL = "axial_stiffness_n_per_um", "radial_stiffness_n_per_um"


def seed(name):
    return [
        {
            column: text if column in TEXT_COLUMNS else float(text) if text else None
            for column, text in row.items()
        }
        for row in printed_columns(read_table(SEEDS / f"{name}.csv"))
    ]


def pick(row, *columns):
    return tuple(row[column] for column in columns)


BEARINGS = {row["designation"]: row for row in seed("bearing")}
ERRATA = read_table(SEEDS / "errata.csv")
PRELOADS = defaultdict(list)
for preload in seed("preload"):
    PRELOADS[pick(preload, *KEY)].append(preload)


def by_class(part, column):
    return tuple(row[column] for row in PRELOADS[pick(BEARINGS[part], *KEY)])


def failing(holds, *columns):
    """The bearings that have all these figures and break the rule."""
    figures = {part: pick(row, *columns) for part, row in BEARINGS.items()}
    return {part for part, values in figures.items() if None not in values and not holds(*values)}


def test_every_size_comes_in_two_angles_and_three_preload_classes():
    assert Counter(pick(row, "design", "contact_angle_deg") for row in BEARINGS.values()) == {
        ("standard", 15): 89,
        ("standard", 25): 89,
        ("ML", 17): 49,
        ("ML", 25): 49,
    }
    assert {by_class(part, "preload_class") for part in BEARINGS} == {(7, 8, 9)}
    assert len(PRELOADS) == 276
    assert not failing(
        lambda part, sealed: sealed == ("ML" in part), "designation", "sealed_offered"
    )


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("7014CV", (70, 110, 20, 0.61, 81.5, 11.112, 21)),
        ("71903HV", (17, 30, 7, 0.017, 21, 3.969, 14)),
        ("7003CV", (17, 35, 10, None, None, 4.762, 14)),
        ("7007CV", (35, 62, 14, 0.15, 43.2, 7.938, 16)),
        ("7211CG1", (55, 100, 21, 0.62, 68, 14.288, 14)),
        ("71912CV", (60, 85, 13, 0.195, 67.1, 7.144, 23)),
        ("ML71901C", (12, 24, 6, 0.011, 15.4, 2.381, 14)),
        ("ML7005H", (25, 47, 12, 0.076, 32.2, 5.556, 17)),
        ("ML71906C", (30, 47, 9, None, 35.1, 3.969, 22)),
        ("ML71913H", (65, 90, 13, 0.202, 72.5, 6.35, 29)),
        ("ML71920C", (100, 140, 20, 0.796, 112.5, 10.319, 29)),
        ("ML7020C", (100, 150, 24, 1.313, 116.5, 11.906, 27)),
        ("ML7022H", (110, 170, 28, 2.019, 130, 14.288, 25)),
    ],
)
def test_dimensions_as_printed(part, expected):
    boundary = ("bore_mm", "outside_diameter_mm", "width_mm", "mass_kg")
    inside = ("inner_shoulder_mm", "ball_diameter_mm", "ball_count")
    assert pick(BEARINGS[part], *boundary, *inside) == expected


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("7200CG1", (7, 7.5, 3.7, 53000, 82000)),
        ("7204CG1", (11, 15.6, 8.9, 32000, 49000)),
        ("71905HV", (12, 7.8, 5.5, 31000, 47000)),
        ("7007HV", (18, 20, 14.8, None, 31000)),
        ("7011HV", (26, 29, 24.9, 14000, 22000)),
        ("7016CV", (25, 59, 55, 11000, 17000)),
        ("7021CV", (31, 84, 86, 8800, 13500)),
        ("71922HV", (40, 47.5, 55, 8200, 12500)),
        ("7022HV", (None, 92, 93, 7600, 11500)),
        ("7044HV", (93, 280, 375, 3700, 5700)),
        ("ML71900C", (5, 1.43, 0.68, 101500, 135000)),
        ("ML7000H", (8, 1.95, 0.87, 82500, 110000)),
        ("ML71915C", (None, 26, 28, 16500, 26000)),
        ("ML71915H", (29, 24.6, 26, 14000, 21700)),
        ("ML7022C", (33, 72, 81, 10000, 15800)),
        ("ML71924H", (None, 49, 60, 8600, 13500)),
    ],
)
def test_ratings_as_printed(part, expected):
    loads = ("load_centre_mm", "dynamic_load_kn", "static_load_kn")
    assert pick(BEARINGS[part], *loads, "speed_grease_rpm", "speed_oil_rpm") == expected


@pytest.mark.parametrize(
    ("part", "constant", "preloads", "axial", "radial"),
    [
        ("7014HV", 0.49, (420, 1100, 2250), (215, 311, 419), (453, 613, 760)),
        ("7203HG1", 0.92, (None, 280, 560), (69, 106, None), (141, 200, 244)),
        ("71917HV", 0.43, (420, 1080, 2250), (242, 349, 473), (510, 685, 856)),
        ("71920HV", 0.4, (600, 1500, 3150), (294, 419, 570), (619, 825, 1033)),
        ("7024HV", 0.39, (1160, 3000, 6150), (373, 538, 724), (786, 1059, 1315)),
        ("ML71900H", 1.25, (11, 35, 70), (25, 37, 49), (54, None, 98)),
        ("ML7002H", 1, (30, 80, 160), (39, 55, 72), (85, 117, 146)),
        ("ML71914H", 0.57, (130, None, 820), (123, 185, 239), (274, 399, 498)),
        ("ML7017C", 0.94, (163, 517, 1030), (80, 124, 165), (404, 586, 728)),
    ],
)
def test_preloads_as_printed(part, constant, preloads, axial, radial):
    assert BEARINGS[part][K] == constant
    assert [by_class(part, name) for name in ("preload_n", AXIAL, RADIAL)] == [
        preloads,
        axial,
        radial,
    ]


def test_factors_as_printed():
    assert [tuple(row.values())[1:] for row in seed("set_factor")] == [
        ("back_to_back", 1, 2.83, 1),
        ("face_to_face", 1, 2.83, 1),
        ("back_to_back_2_1", 1.36, 5.66, None),
        ("back_to_back_2_2", 2, 5.66, None),
    ]
    speed = {
        pick(row, "arrangement", "preload_class"): row["factor"] for row in seed("speed_factor")
    }
    assert len(speed) == 15
    assert pick(speed, ("tandem", 7), ("face_to_face", 8), ("back_to_back_2_2", 9)) == (
        0.9,
        0.65,
        0.3,
    )
    assert seed("hybrid_factor") == [{"maker": "SNR", "speed_factor": 1.3, "stiffness_factor": 1.1}]


def test_bore_agrees_with_the_code():
    def agrees(part, series, bore_mm):
        code = int(part.removeprefix("ML").removeprefix(series)[:2])
        return bore_mm == ((10, 12, 15, 17)[code] if code < 4 else code * 5)

    assert not failing(agrees, "designation", "series", "bore_mm")


def test_ml_bearings_fit_the_seats_of_the_standard_ones():
    seat = ("bore_mm", "outside_diameter_mm", "width_mm", "fillet_max_mm")
    for part, row in BEARINGS.items():
        if row["design"] == "ML":
            twin = BEARINGS[f"{part[2:]}V"]
            assert pick(row, *seat) == pick(twin, *seat), part
            assert row["small_fillet_max_mm"] == pytest.approx(
                twin["small_fillet_max_mm"], abs=0.06
            )


def test_load_centre_follows_from_size_and_angle():
    def agrees(centre, bore, outside, width, angle):
        angle = 15 if angle == 17 else angle  # As the errata say, ML C is printed for 15°.
        return abs(width / 2 + (bore + outside) / 4 * tan(radians(angle)) - centre) < 1.1

    size = ("bore_mm", "outside_diameter_mm", "width_mm", "contact_angle_deg")
    assert failing(agrees, "load_centre_mm", *size) == {"71944HV"}


def test_diameters_rise_from_bore_to_outside():
    diameters = (
        "bore_mm",
        "inner_relief_mm",
        "inner_shoulder_mm",
        "oil_jet_diameter_mm",
        "outer_shoulder_mm",
        "outer_relief_mm",
        "outside_diameter_mm",
    )
    for part, row in BEARINGS.items():
        known = [value for value in pick(row, *diameters) if value is not None]
        assert known == sorted(set(known)), part


def test_balls_fill_most_of_the_pitch_circle():
    def fill(count, ball, bore, outside):
        return 0.55 < count * ball / (pi * (bore + outside) / 2) < 0.92

    assert not failing(fill, "ball_count", "ball_diameter_mm", "bore_mm", "outside_diameter_mm")


def test_mass_is_most_of_a_solid_steel_ring():
    def plausible(mass, bore, outside, width):
        return 0.55 < mass / (7.85e-6 * pi / 4 * (outside**2 - bore**2) * width) < 0.8

    assert not failing(plausible, "mass_kg", "bore_mm", "outside_diameter_mm", "width_mm")


def test_grease_is_slower_than_oil():
    speeds = ("speed_grease_rpm", "speed_oil_rpm")
    assert not failing(lambda grease, oil: 1.3 < oil / grease < 1.7, *speeds)


def test_the_steeper_angle_carries_a_little_less_and_deflects_half_as_much():
    for part, row in BEARINGS.items():
        if row["contact_angle_deg"] == 25:
            shallow = BEARINGS[part.replace("H", "C")]
            for load in ("dynamic_load_kn", "static_load_kn"):
                assert 0.89 < row[load] / shallow[load] < 0.98, part
            assert 0.45 < row[K] / shallow[K] < 0.58, part
            assert row["speed_oil_rpm"] <= shallow["speed_oil_rpm"], part


@pytest.mark.parametrize("column", ["preload_n", AXIAL, RADIAL])
def test_preload_and_stiffness_rise_with_the_class(column):
    for part in BEARINGS:
        known = [value for value in by_class(part, column) if value is not None]
        assert len(known) >= 2, part
        assert known == sorted(set(known)), part


def test_radial_stiffness_grows_with_the_cube_root_of_preload():
    for key, (light, *others) in PRELOADS.items():
        for other in others:
            if all(pick(light, "preload_n", RADIAL) + pick(other, "preload_n", RADIAL)):
                growth = (other["preload_n"] / light["preload_n"]) ** (1 / 3)
                assert other[RADIAL] / light[RADIAL] == pytest.approx(growth, rel=0.1), key


def test_errata_agree_with_the_stored_figures():
    assert max(Counter(pick(row, "part", "field") for row in ERRATA).values()) == 1
    others = (read_table(SEEDS / f"{name}.csv") for name in ("lock_nut", "ring_tolerance"))
    known = {*BEARINGS, *(row["designation"] for rows in others for row in rows)}
    assert {row["part"] for row in ERRATA} - known == {""}
    for erratum in ERRATA:
        part, field, action = pick(erratum, "part", "field", "action")
        if part in BEARINGS and action != "realigned" and field != "reference_grease_cm3":
            figures = BEARINGS[part]
            stored = (
                figures[field]
                if field in figures
                else by_class(part, field[:-2])[int(field[-1]) - 7]
            )
            expected = erratum["printed" if action == "suspect" else "stored"]
            assert stored == (float(expected) if expected else None), erratum


def made_up(tmp_path, *lines):
    path = tmp_path / "made-up.txt"
    path.write_text("\n".join(lines).replace("|", "\t"), encoding="utf-8")
    return Publication(path)


def read_after_a_sound_row(tmp_path, row, layout):
    grid = Grid(((1, 2),), ("bore_mm", LABEL, "load_centre_mm", GUTTER, "static_load_n"))
    return layout.read(made_up(tmp_path, "10|7000CV|4||1 200", row), [grid])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("12|7001CV 7201CG1|5||1 300 1 400", "load_centre_mm '5' is not one value for each of 2"),
        ("12|7001CV 7201CG1|5 6||1 300", "static_load_n '1 300' is not one value for each of 2"),
        ("12|7001CV|5 6||1 300", "load_centre_mm '5 6' is not one value for each of 1"),
        ("12|7001CV|5x||1 300", "'5x' is not a number"),
        ("12|7301CV|5||1 300", "cannot tell which bearings"),
        ("12|ML 7001 C|5||1 300", "cannot tell which bearings"),
        ("15|7001CV|5||1 300", "15 is not the bore of 7001CV"),
        ("10|7000CV|5||1 200", "load_centre_mm of 7000CV is both 4 and 5"),
        ("12|7001CV|5|44|1 300", "'44' stands between"),
        ("12|7001CV|5||1 300|9", "6 cells, not 5"),
        ("12|7001CV|5", "3 cells, not 5"),
    ],
)
def test_an_unaccountable_row_stops_the_extractor(tmp_path, row, cause):
    with pytest.raises(ExtractionError, match=f"^line 2: {cause}"):
        read_after_a_sound_row(tmp_path, row, Layout())


def test_a_recorded_repair_places_a_short_cell(tmp_path):
    repair = {"line": "2", "half": "", "fields": "load_centre_mm", "owners": "7201CG1"}
    reading = read_after_a_sound_row(
        tmp_path, "12|7001CV 7201CG1|5||610 940", Layout(cells=[repair])
    )
    assert reading.figures["7001CV"] == {"static_load_n": 610}
    assert reading.figures["7201CG1"] == {"load_centre_mm": 5, "static_load_n": 940}
    assert reading.realigned == {"7001CV", "7201CG1"}


def test_a_repair_that_does_not_fit_the_text_stops_the_extractor(tmp_path):
    relabel = {"line": "2", "half": "", "label": "7002CV", "parts": "7001CV"}
    with pytest.raises(ExtractionError, match="line 2: the label is '7003CV'"):
        read_after_a_sound_row(tmp_path, "12|7003CV|5||1 300", Layout(lines=[relabel]))
    with pytest.raises(ExtractionError, match="line 2: a layout repair matches no cell"):
        Layout(lines=[relabel]).check_all_used()


def test_a_missing_figure_needs_an_erratum():
    row = {"design": "ML", "mass_kg": None}
    with pytest.raises(ExtractionError, match="lines 7: ML7000C has no mass_kg"):
        bearings._check_gaps_are_recorded({"ML7000C": row}, [], {"ML7000C": [7]})


def test_an_unknown_arrangement_stops_the_extractor(tmp_path):
    with pytest.raises(ExtractionError, match="line 422: cannot read factors"):
        factors.read(made_up(tmp_path, *[""] * 421, "Q99|3 Pr|4 Pr"))
