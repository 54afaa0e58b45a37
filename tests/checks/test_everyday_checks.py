"""Wrong figures planted among clearances, the trade's sizes, housed units and roller bearings."""

from contextlib import closing

import pytest

from borecode.checks.checking import check_rows
from borecode.checks.clearances import clearance_faults
from borecode.checks.trade_sizes import trade_size_faults
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.tolerances import ClearanceRange
from borecode.database.schema.trade import HousedUnit, TradeSize
from borecode.database.store import Store


@pytest.fixture(scope="module")
def store(sqlite_template):
    with closing(Store(sqlite_template)) as opened:
        yield opened


def planted(rows, wrong, **changes):
    return [row.model_copy(update=changes) if row == wrong else row for row in rows]


@pytest.mark.parametrize(("name", "value"), [("min_um", 130), ("over_mm", 25), ("max_um", 20)])
def test_a_wrong_clearance_is_caught(store, name, value):
    """C3 is 13 to 28 µm both over 18 and over 24 mm."""
    rows = store.rows(ClearanceRange, kind="deep_groove", clearance="C3")
    wrong = next(row for row in rows if row.up_to_mm == 30)
    assert list(clearance_faults(rows)) == []
    faults = clearance_faults(planted(rows, wrong, **{name: value}))
    assert [(row.up_to_mm, field) for row, field, _ in faults] == [(30, name)]


@pytest.mark.parametrize(
    ("closure", "name", "value"),
    [
        ("open", "width_mm", 0),
        ("open", "outside_diameter_mm", 1.6),
        ("open", "flange_diameter_mm", 15),
        ("capped", "bore_mm", 9),
        ("capped", "width_mm", 3),
    ],
)
def test_a_wrong_trade_size_is_caught(store, closure, name, value):
    rows = store.rows(TradeSize, name="F688")
    wrong = store.row(TradeSize, name="F688", closure=closure)
    faults = trade_size_faults(planted(rows, wrong, **{name: value}))
    assert [(row.closure, field) for row, field, _ in faults] == [(closure, name)]


@pytest.mark.parametrize(
    ("name", "value", "rule"),
    [
        ("bore_mm", 30, "bore against the code"),
        ("centre_height_mm", 3.65, "bore and bolts within the housing"),
        ("hole_spacing_mm", 150, "bore and bolts within the housing"),
        ("dynamic_load_kn", 41, "dynamic rating of the same insert"),
        ("static_load_kn", 78.5, "static rating of the same insert"),
    ],
)
def test_a_wrong_figure_of_a_housed_unit_is_caught(store, name, value, rule):
    rows = store.rows(HousedUnit, insert_designation="UC205")
    wrong = store.row(HousedUnit, designation="UCP205")
    findings = check_rows(store, planted(rows, wrong, **{name: value}))
    assert [(each.part, each.rule, each.field) for each in findings] == [("UCP205", rule, name)]


@pytest.mark.parametrize(
    ("kind", "passing_share", "failing_share"),
    [("needle", 0.32, 0.28), ("needle_thrust", 0.22, 0.18), ("insert", 0.37, 0.33)],
)
def test_a_light_kind_has_its_own_least_mass(store, kind, passing_share, failing_share):
    row = next(each for each in store.rows(Bearing, kind=kind) if each.mass_kg and each.width_mm)
    ring_kg = 7.85e-6 * 0.7854 * (row.outside_diameter_mm**2 - row.bore_mm**2) * row.width_mm
    rows = planted([row], row, mass_kg=passing_share * ring_kg)
    rows += planted([row], row, mass_kg=failing_share * ring_kg)
    findings = check_rows(store, rows)
    assert [(each.row, each.rule) for each in findings] == [(1, "mass against a solid ring")]


@pytest.mark.parametrize("part", ["30208", "HK 2016"])
@pytest.mark.parametrize("name", ["dynamic_load_kn", "static_load_kn"])
def test_a_slipped_point_is_caught_among_rollers_of_many_widths(store, part, name):
    wrong = store.row(Bearing, designation=part)
    rows = store.rows(Bearing, kind=wrong.kind, series=wrong.series, source=wrong.source)
    findings = check_rows(store, planted(rows, wrong, **{name: wrong.get(name) * 10}))
    faults = [(each.part, each.rule, each.field) for each in findings if not each.excused]
    assert faults == [(part, "ratings along a series", name)]
