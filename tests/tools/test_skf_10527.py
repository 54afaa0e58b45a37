import math
from itertools import groupby
from pathlib import Path

import pytest

from decode_seeds import printed_columns
from extract import snfa_1997
from extract.common import ExtractionError, lines, read_table
from extract.skf_10527 import check_repairs_are_on_record, preloads, products
from extract.skf_10527.text import Text

SEEDS = Path(__file__).parents[2] / "seeds"


def seed(table, source="skf-10527"):
    return printed_columns(read_table(SEEDS / source / f"{table}.csv"))


def values(row, columns):
    return tuple(float(row[column]) if row[column] else None for column in columns)


def where(rows, **wanted):
    return [row for row in rows if all(row[key] == str(value) for key, value in wanted.items())]


BEARINGS = {row["designation"]: row for row in seed("bearing")}
ERRATA = seed("errata")


@pytest.mark.parametrize(
    ("designation", "printed"),
    [
        ("706 CD/P4A", (6, 17, 6, 2.03, 0.77, 0.032, 8.3, 120000, 180000, 0.006)),
        ("7014 CD/HCP4A", (70, 110, 20, 52, 45.5, 1.93, 15.5, 15000, 22000, 0.49)),
        ("71930 CD/P4A", (150, 210, 28, 125, 146, 4.75, 16.2, 6300, 9500, 2.55)),
        ("7030 ACD/P4A", (150, 225, 35, 163, 180, 5.6, None, 5300, 8000, 4.15)),
        ("71934 CD/P4A", (170, 230, 28, 133, 166, 5.1, 16.5, 5600, 8500, 2.85)),
        ("71934 ACD/HCP4A", (170, 230, 28, 124, 160, 4.8, None, 6000, 9000, 2.35)),
        ("71968 ACDMA/P4A", (340, 460, 56, 364, 640, 13.4, None, 1900, 3000, 25.5)),
    ],
)
def test_ratings_are_as_printed(designation, printed):
    assert values(BEARINGS[designation], ("bore_mm", *products.RATINGS)) == printed


@pytest.mark.parametrize(
    ("designation", "printed"),
    [
        ("7024 ACD/HCP4A", (138.5, 161.5, 2, 1, 49, 129, 171, 175, 2, 1)),
        ("71926 CD/P4A", (145.4, 164.6, 1.5, 0.6, 33, 137, 173, 176, 1.5, 0.6)),
        ("71930 CD/P4A", (168.5, 191.5, 2, 1, 38, 159, 201, 205, 2, 1)),
        ("7030 CD/P4A", (173.1, 201.9, 2.1, 1, 43, 161, 214, 220, 2, 1)),
        ("71932 CD/P4A", (178.5, 201.5, 2, 1, 40, 169, 211, 215, 2, 1)),
        ("71934 CD/P4A", (188.5, 211.5, 2, 1, 41, 179, 221, 225, 2, 1)),
        ("7034 ACD/P4A", (198.7, 231.3, 2.1, 1.1, 71, 181, 249, 254, 2, 1)),
    ],
)
def test_dimensions_are_as_printed(designation, printed):
    assert values(BEARINGS[designation], products.DIMENSIONS) == printed


def test_every_bore_agrees_with_its_code():
    assert len(BEARINGS) == 268
    small_bores_mm = {"6": 6, "7": 7, "8": 8, "9": 9, "00": 10, "01": 12, "02": 15, "03": 17}
    for designation, row in BEARINGS.items():
        code = designation.split()[0].removeprefix(row["series"])
        assert float(row["bore_mm"]) == small_bores_mm.get(code, 5 * int(code)), designation


def test_only_the_factor_f0_at_25_degrees_is_empty():
    for row in BEARINGS.values():
        empty = [column for column, value in row.items() if not value]
        assert empty == (["calculation_factor_f0"] if row["contact_angle_deg"] == "25" else [])


def test_geometry_holds_except_where_an_erratum_says_so():
    def suspect(field):
        return {erratum["part"] for erratum in where(ERRATA, field=field, action="suspect")}

    off_centre, off_shoulder = set(), set()
    for designation, row in BEARINGS.items():
        pitch_mm = sum(values(row, ("bore_mm", "outside_diameter_mm"))) / 2
        slope = math.tan(math.radians(float(row["contact_angle_deg"])))
        load_centre_mm = (float(row["width_mm"]) + pitch_mm * slope) / 2
        # Printed in whole millimetres, and more often rounded up than down.
        if not -0.5 <= float(row["load_centre_mm"]) - load_centre_mm <= 0.8:
            off_centre.add(designation)
        if abs(sum(values(row, ("inner_shoulder_mm", "outer_shoulder_mm"))) - 2 * pitch_mm) > 0.15:
            off_shoulder.add(designation)
    assert off_centre == suspect("load_centre_mm")
    assert off_shoulder == suspect("inner_shoulder_mm")


def test_a_hybrid_is_its_steel_twin_but_faster_and_no_heavier():
    may_differ = {"designation", "hybrid", "speed_grease_rpm", "speed_oil_rpm", "mass_kg"}
    hybrids = where(BEARINGS.values(), hybrid=1)
    for series, largest_mm in (("719", 170), ("70", 120)):
        assert max(int(row["bore_mm"]) for row in where(hybrids, series=series)) == largest_mm
    for hybrid in hybrids:
        steel = BEARINGS[hybrid["designation"].replace("HC", "")]
        assert {column for column in steel if steel[column] != hybrid[column]} <= may_differ
        assert float(hybrid["speed_grease_rpm"]) > float(steel["speed_grease_rpm"])
        assert float(hybrid["speed_oil_rpm"]) > float(steel["speed_oil_rpm"])
        assert float(hybrid["mass_kg"]) <= float(steel["mass_kg"])


def test_seals_and_peek_cages_follow_the_captions_and_footnotes():
    peek_sizes = {7008, 7009, 7010, 7011, 7012, 7014, 7016, 7017, 7018, 7020}
    peek_sizes |= {71918, 71922, 71926, 71930}
    for designation, row in BEARINGS.items():
        assert int(row["sealed_offered"]) == (10 <= float(row["bore_mm"]) <= 150), designation
        assert int(row["peek_offered"]) == (int(designation.split()[0]) in peek_sizes), designation


def test_every_former_name_describes_its_bearing():
    names = {row["designation"]: row["former_designation"] for row in seed("former_name")}
    assert names.keys() == BEARINGS.keys()
    for designation, row in BEARINGS.items():
        series = {"719": "SEB", "70": "EX"}[row["series"]]
        balls = "/NS " if "HC" in designation else ""
        cage = "LE" if "MA" in designation else "CE"
        angle = 3 if "ACD" in designation else 1
        assert names[designation] == f"{series} {row['bore_mm']} {balls}7{cage}{angle}"


@pytest.mark.parametrize(
    ("series", "bore_mm", "angle_deg", "preloads_n", "stiffnesses_n_per_um"),
    [
        ("70", 6, 15, [7, 13, 25, 50], [8, 10, 13, 18]),
        ("70", 50, 25, [180, 360, 720, 1440], [141, 184, 244, 331]),
        ("719", 110, 15, [230, 460, 920, 1840], [113, 156, 221, 325]),
        ("719", 300, 25, [2200, 4400, 8800, 17600], [663, 866, 1146, 1548]),
    ],
)
def test_preloads_are_as_printed(series, bore_mm, angle_deg, preloads_n, stiffnesses_n_per_um):
    rows = where(seed("preload"), series=series, bore_mm=bore_mm, contact_angle_deg=angle_deg)
    assert [row["preload_class"] for row in rows] == list("ABCD")
    assert [int(row["preload_n"]) for row in rows] == preloads_n
    assert [int(row["axial_stiffness_n_per_um"]) for row in rows] == stiffnesses_n_per_um


def test_every_size_has_preloads_that_double_from_class_to_class():
    def size(row):
        return values(row, ("series", "bore_mm", "contact_angle_deg"))

    by_size = {key: list(rows) for key, rows in groupby(seed("preload"), size)}
    assert by_size.keys() == {size(row) for row in BEARINGS.values()}
    for (_, bore_mm, _), rows in by_size.items():
        forces_n = [int(row["preload_n"]) for row in rows]
        doubled_n = [forces_n[0] * step for step in (1, 2, 4, 8)]
        assert forces_n == pytest.approx(doubled_n, rel=0.13 if bore_mm < 10 else 0)


def test_set_factors_are_as_printed():
    columns = ("preload_factor", "stiffness_factor")
    assert {row["arrangement"]: values(row, columns) for row in seed("set_factor")} == {
        "tandem": (None, None),
        **dict.fromkeys(("back_to_back", "face_to_face"), (1, 1)),
        **dict.fromkeys(("back_to_back_2_1", "face_to_face_2_1"), (1.35, 1.45)),
        **dict.fromkeys(("back_to_back_3_1", "face_to_face_3_1"), (1.6, 1.8)),
        **dict.fromkeys(("back_to_back_2_2", "face_to_face_2_2"), (2, 2)),
    }
    assert seed("hybrid_factor") == [
        {"maker": "SKF", "speed_factor": "", "stiffness_factor": "1.11"}
    ]


@pytest.mark.parametrize(
    ("arrangement", "printed"),
    [
        ("back_to_back", {"A": 0.81, "B": 0.75, "C": 0.65, "D": 0.4}),
        ("face_to_face_2_1", {"A": 0.63, "B": 0.56, "C": 0.42, "D": 0.17}),
        ("face_to_face_2_2", {"A": 0.62, "B": 0.58, "C": 0.48, "D": 0.27}),
        ("tandem", {"spring": 0.9}),
        ("back_to_back_3_1", {}),
    ],
)
def test_speed_factors_are_as_printed(arrangement, printed):
    rows = where(seed("speed_factor"), arrangement=arrangement)
    assert {row["preload_class"]: float(row["factor"]) for row in rows} == printed


def test_rating_factors_follow_iso_281():
    columns = ("bearing_count", "dynamic_factor", "static_factor", "fatigue_factor")
    assert [values(row, columns) for row in seed("rating_factor")] == [
        (count, round(count**0.7, 2), count, count) for count in (2, 3, 4)
    ]


def test_errata_name_real_parts_and_what_is_stored():
    for erratum in ERRATA:
        if erratum["part"] in BEARINGS:
            bearing = BEARINGS[erratum["part"]]
            if erratum["field"] in bearing:
                assert bearing[erratum["field"]] == erratum["stored"]


@pytest.mark.parametrize(
    ("series", "bore_mm", "angle_deg", "printed"),
    [("EX", 50, 25, (235, 705, 1410)), ("SEB", 110, 15, (330, 990, 1980))],
)
def test_snfa_preloads_are_as_printed(series, bore_mm, angle_deg, printed):
    rows = seed("preload", "snfa-1997")
    rows = where(rows, series=series, bore_mm=bore_mm, contact_angle_deg=angle_deg)
    forces_n = {row["preload_class"]: int(row["preload_n"]) for row in rows}
    assert forces_n == dict(zip("LMF", printed, strict=True))


def test_snfa_extractor_stops_at_a_lost_force(tmp_path):
    figures = tmp_path / snfa_1997.FIGURES
    figures.parent.mkdir()
    figures.write_text(
        "size,series,contact_angle_deg,bore_mm,preload_l_n,preload_m_n,preload_f_n\n"
        "EX 50,EX,15,50,1,,6\n"
    )
    with pytest.raises(ExtractionError, match=r"^line 2: '' is not a number"):
        snfa_1997.extract(tmp_path)


RATINGS_ROW = "50|81|17|1,5|1|0,1|9|1 000|2 000|0,5|7010 CD/P4A|EX 50 7CE1"
DIMENSIONS_ROW = "50|60|71|1|0,3|17|55|75|78|1|0,3"


def made_up_text(tmp_path, rows, repairs=()):
    path = tmp_path / "publication.txt"
    path.write_text("\n".join(rows).replace("|", "\t"), encoding="utf-8")
    return Text(path, list(repairs))


def read_spread(tmp_path, ratings=RATINGS_ROW, dimensions=DIMENSIONS_ROW, repairs=()):
    rows = ["Cuscinetti obliqui", "d|D|B|C", ratings, "d|d ₁", dimensions]
    return products.read_parts(made_up_text(tmp_path, rows, repairs), lines(1, len(rows)))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ({"ratings": RATINGS_ROW + "|7"}, "line 3: expected 11 cells, found 12"),
        ({"ratings": RATINGS_ROW.replace("|17|", "||")}, "line 3: '' is not a number"),
        ({"ratings": RATINGS_ROW.replace("1,5", "l,5")}, "line 3: 'l,5' is not a number"),
        ({"ratings": RATINGS_ROW.replace("7010", "7011")}, "line 3: 7011 CD/P4A does not have"),
        ({"ratings": RATINGS_ROW.replace("CD", "CX")}, "line 3: cannot read '7010 CX/P4A'"),
        ({"ratings": RATINGS_ROW.replace("P4A", "P4A ³⁾") + " ³⁾"}, "line 3: the footnote mark"),
        ({"ratings": RATINGS_ROW.replace("|", " ")}, "line 3: this is not a table row"),
        ({"ratings": ""}, "line 5: no row faces this one"),
        ({"dimensions": ""}, "line 3: no row faces this one"),
        ({"dimensions": "55" + DIMENSIONS_ROW[2:]}, "line 5: this bore is not that of 7010"),
    ],
)
def test_extractor_stops_at_a_row_it_cannot_account_for(tmp_path, damage, message):
    with pytest.raises(ExtractionError, match=f"^{message}"):
        read_spread(tmp_path, **damage)


def test_a_layout_repair_must_fit_and_be_on_record(tmp_path):
    repair = {"first_line": "3", "last_line": "3", "edit": "drop_blank", "column": "1"}
    parts = read_spread(tmp_path, ratings="|" + RATINGS_ROW, repairs=[repair])
    assert (parts[0]["bore_mm"], parts[0]["outside_diameter_mm"]) == (50, 81)
    with pytest.raises(ExtractionError, match=r"^line 3: 7010 CD/P4A was realigned, but"):
        check_repairs_are_on_record(parts, [])
    with pytest.raises(ExtractionError, match=r"^line 3: the repair drop_blank does not fit"):
        read_spread(tmp_path, repairs=[repair])


def test_extractor_stops_at_a_short_preload_row(tmp_path):
    text = made_up_text(tmp_path, ["||70 CD (EX 1)", "d||A|B|C|D", "50|10|1|2|4"])
    with pytest.raises(ExtractionError, match=r"^line 3: expected 6 cells, found 5"):
        preloads.read_class_table(text, preloads.ClassTable(1, 2, lines(3, 3)))
