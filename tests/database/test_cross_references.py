"""The view against the library, on a sample of every maker's rows."""

import random

import pytest

from borecode import equivalents
from borecode.designation import read

SAMPLE = 60


@pytest.fixture
def pairs(run_json):
    names = run_json("sql", "SELECT DISTINCT designation FROM bearings ORDER BY 1")
    sample = random.Random(13).sample([row["designation"] for row in names], SAMPLE)
    listed = ", ".join(f"'{name}'" for name in (*sample, "6205-2RSH", "22210 EK"))
    return run_json("sql", f"SELECT * FROM cross_references WHERE designation IN ({listed})")


def test_no_pair_drops_seals_or_a_taper(pairs):
    assert {"FAG", "NSK", "NTN"} <= {row["other_maker"] for row in pairs}
    for row in pairs:
        one = read(f"{row['maker']} {row['designation']}").model_dump()
        other = read(f"{row['other_maker']} {row['other_designation']}").model_dump()
        assert other["sealed"] or not one["sealed"], row
        assert other.get("bore_taper") == one.get("bore_taper"), row


def test_no_pair_is_graded_higher_than_the_library_grades_it(pairs):
    compared = 0
    for row in (row for row in pairs if row["grade"] == "close"):
        offers = equivalents(f"{row['maker']} {row['designation']}").equivalents
        name = read(f"{row['other_maker']} {row['other_designation']}").designation
        grades = {o.grade for o in offers if (o.maker, o.designation) == (row["other_maker"], name)}
        assert "review" not in grades, row
        compared += bool(grades)
    assert compared > 10


def test_one_codes_pairs_are_found_by_index(seeded_database, engine_name, plain_sql):
    query = "SELECT * FROM cross_references WHERE designation = '6205-2RSH'"
    grades = {row[3]: row[4] for row in plain_sql(seeded_database, query)}
    assert (grades["6205LLU"], grades["6205-2Z"]) == ("close", "review")
    assert "6205" not in grades
    if engine_name == "sqlite":
        plan = str(plain_sql(seeded_database, f"EXPLAIN QUERY PLAN {query}"))
        assert not any(f"SCAN {name}" in plan for name in ("one_fit", "other_fit", "bearing"))
    else:
        plan = str(plain_sql(seeded_database, f"EXPLAIN {query}"))
        assert not any(f"Seq Scan on {name} " in plan for name in ("fit", "bearing"))
