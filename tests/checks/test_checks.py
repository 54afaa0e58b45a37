"""Wrong figures planted in a real database, and in rows on their way into one."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from borecode.checks.checking import check_rows
from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store

SERIES, TWINS = "ratings along a series", "steel and hybrid twins"


@pytest.fixture(scope="module")
def shipped(sqlite_template, tmp_path_factory):
    """Without the large tables of bearings: a check is quick, and a code names one row."""
    path = shutil.copy(sqlite_template, tmp_path_factory.mktemp("checks") / "shipped.sqlite")
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("DELETE FROM bearing WHERE source LIKE 'borecode-%'")
    return path


@pytest.fixture(scope="module")
def store(shipped):
    with closing(Store(shipped)) as opened:
        yield opened


@pytest.fixture
def check_after(run, shipped, tmp_path):
    """Run `db check` on a copy of the shipped database that these statements have changed."""

    def invoke(*statements, output_format="json"):
        path = shutil.copy(shipped, tmp_path / "planted.sqlite")
        with closing(sqlite3.connect(path)) as connection, connection:
            for statement in statements:
                assert connection.execute(statement).rowcount == 1
        return run("--db", path, "db", "check", "--format", output_format)

    return invoke


def plant(part, name, value, table="bearing"):
    return f"UPDATE {table} SET {name} = {value} WHERE designation = '{part}'"


def erratum(part, name, printed, action="suspect"):
    return (
        "INSERT INTO erratum (source, number, part, field, action, printed, reason) "
        f"VALUES ('skf-general', 9999, '{part}', '{name}', '{action}', '{printed}', 'Odd.')"
    )


def faults(result):
    findings = map(json.loads, result.stdout.splitlines())
    return {(each["part"], each["rule"], each["field"]) for each in findings if not each["excused"]}


def test_the_shipped_data_passes(run, sqlite_copy):
    result = run("--db", sqlite_copy, "db", "check")
    assert result.exit_code == 0, result.output
    assert "Faults: 0. Excused by a recorded erratum:" in result.stdout


@pytest.mark.parametrize(
    ("part", "name", "value", "rule"),
    [
        ("6012", "speed_limiting_rpm", -9500, "possible figures"),
        ("NU 1011 ECP", "bore_mm", 50, "bore against the code"),
        ("7014 CD/P4A", "bore_mm", 75, "bore against the code"),
        ("6210", "outside_diameter_mm", 95, "size against the standard series"),
        ("ML7010C", "width_mm", 17, "size against the standard series"),
        ("71903CV", "mass_kg", 0.044, "mass against a solid ring"),
        ("7212CG1", "mass_kg", 0.42, "mass against a solid ring"),
        ("7014CV", "speed_grease_rpm", 130000, "grease speed below oil speed"),
        ("7014 CD/HCP4A", "dynamic_load_kn", 53, TWINS),
        ("7014 CD/P4A", "static_load_kn", 50, TWINS),
        ("7014 CD/P4A", "dynamic_load_kn", 520, SERIES),
        ("6210", "dynamic_load_kn", 73.1, SERIES),
        ("7016CV", "static_load_kn", 33, SERIES),
        ("7000CV", "dynamic_load_kn", 57, SERIES),
    ],
)
def test_a_wrong_figure_is_caught(check_after, part, name, value, rule):
    result = check_after(plant(part, name, value))
    assert result.exit_code == 1
    # With no third variant to side with either of two twins, both are named.
    parts = {"7014 CD/P4A", "7014 CD/HCP4A"} if rule == TWINS else {part}
    assert faults(result) == {(each, rule, name) for each in parts}


def test_the_tables_besides_bearings_are_checked(check_after):
    result = check_after(
        plant("UCP205", "hole_spacing_mm", 150, "housed_unit"),
        "UPDATE trade_size SET width_mm = 3 WHERE name = '688' AND closure = 'capped'",
        "UPDATE clearance_range SET min_um = 130 "
        "WHERE maker = 'SKF' AND kind = 'deep_groove' AND clearance = 'C3' AND up_to_mm = 30",
    )
    assert result.exit_code == 1
    assert faults(result) == {
        ("UCP205", "bore and bolts within the housing", "hole_spacing_mm"),
        ("688", "possible size", "width_mm"),
        ("deep_groove C3 up to 30 mm", "clearance along the bores", "min_um"),
    }


def test_twins_may_differ_in_fatigue_limit(check_after):
    assert check_after(plant("7014 CD/HCP4A", "fatigue_load_kn", 1.4)).exit_code == 0


def test_text_names_the_part_its_source_the_rule_and_the_figures(check_after):
    output = check_after(plant("6210", "width_mm", 21), output_format="text").stdout
    assert " ".join(output.splitlines()[1].split()) == (
        "6210 skf-general size against the standard series width_mm "
        "21 mm, but the standard is 20 mm"
    )


@pytest.mark.parametrize(
    ("recorded", "exit_code"),
    [
        (erratum("6210", "mass_kg", 4.6), 0),
        (erratum("6210", "mass_kg", 0.46), 1),
        (erratum("6210", "width_mm", 4.6), 1),
        (erratum("6211", "mass_kg", 4.6), 1),
        (erratum("6210", "mass_kg", 4.6, action="repaired"), 1),
    ],
)
def test_an_erratum_excuses_only_the_figure_that_it_keeps(check_after, recorded, exit_code):
    result = check_after(plant("6210", "mass_kg", 4.6), recorded)
    assert result.exit_code == exit_code
    assert '"part": "6210"' in result.stdout


def blamed(store, rows):
    return {(finding.row, finding.rule) for finding in check_rows(store, rows)}


def changed(store, listed_as, **changes):
    return store.row(Bearing, designation=listed_as).model_copy(update=changes)


def rated(store, designation, dynamic_load_kn):
    listed_as = designation.removeprefix("S")
    return changed(store, listed_as, designation=designation, dynamic_load_kn=dynamic_load_kn)


def test_rows_that_are_not_stored_are_checked(store):
    rows = [
        changed(store, "7014 CD/P4A"),
        changed(store, "7014 CD/P4A", mass_kg=6.0),
        changed(store, "7014 CD/P4A", outside_diameter_mm=60.0),
        changed(store, "7014 CD/P4A", dynamic_load_kn=float("nan")),
        changed(store, "7014 CD/P4A", designation="grease gun"),
    ]
    assert blamed(store, rows) == {
        (1, "mass against a solid ring"),
        (2, "possible figures"),
        (3, "possible figures"),
        (4, "bore against the code"),
    }


def test_other_variants_tell_which_twin_is_wrong(store):
    ratings = {"7014 CD/P4A": 52, "7014 CD/HCP4A": 55, "S7014 CD/P4A": 52}
    rows = [rated(store, *each) for each in ratings.items()]
    assert blamed(store, rows) == {(1, TWINS)}


def test_an_outlier_anywhere_in_a_series_is_blamed_alone(store):
    """The series has a real step: the rating of 7009 is 1.7 times that of 7008."""
    rows = store.rows(Bearing, series="70", design="D", contact_angle_deg=15, hybrid=False)
    assert len(rows) > 30
    assert blamed(store, rows) == set()
    for index, row in enumerate(rows):
        for slip in (0.1, 10):
            wrong = rated(store, row.designation, row.dynamic_load_kn * slip)
            assert blamed(store, [*rows[:index], wrong, *rows[index + 1 :]]) == {(index, SERIES)}


def test_a_table_may_end_just_after_a_design_step(store):
    ratings = {"7006": 14.3, "7007": 15.6, "7008": 16.8, "7009": 28.6}
    rows = [rated(store, f"{size} CD/P4A", load) for size, load in ratings.items()]
    assert blamed(store, rows) == set()


@pytest.mark.parametrize(
    ("table", "part", "name", "value", "rule"),
    [
        ("lock_nut", "TB 60", "pitch_mm", 1.5, "thread against the code"),
        ("lock_nut", "TB 60", "mass_kg", 2.7, "mass against a solid ring"),
        ("lock_nut", "TB 60", "breaking_load_kn", 450, "twins of one thread and width"),
        ("ball_screw", "SN 32x5 R", "lead_mm", 10, "size against the code"),
        ("ball_screw", "SN 32x5 R", "shaft_mass_kg_per_m", 6.5, "shaft mass against a solid bar"),
        ("ball_screw", "PN 25x5 R", "dynamic_load_kn", 17.7, "twins with the same balls"),
        ("support_unit", "BUF 32", "nominal_diameter_mm", 25, "size against the code"),
        ("support_unit", "PLBU 20", "dynamic_load_kn", 31.3, "dynamic rating of the same bearings"),
        ("support_unit", "PLBU 20", "static_load_kn", 17.4, "static rating of the same bearings"),
    ],
)
def test_a_wrong_figure_of_an_accessory_is_caught(check_after, table, part, name, value, rule):
    result = check_after(plant(part, name, value, table))
    assert result.exit_code == 1
    assert (part, rule, name) in faults(result)
