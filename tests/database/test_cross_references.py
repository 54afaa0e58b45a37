"""The view against the library, on every maker's rows."""

import random
from collections import Counter, defaultdict

import pytest

from borecode import equivalents
from borecode.designation import read

SAMPLE = 60
GRADES = ("same", "close", "review")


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


def test_the_view_grades_as_the_library_does(sqlite_template, plain_sql):
    query = (
        "SELECT x.maker, x.designation, other_maker, "
        "coalesce(printed_designation, other_designation), grade FROM cross_references x "
        "LEFT JOIN bearings b ON (b.maker, b.designation) = (other_maker, other_designation)"
    )
    in_view, both = defaultdict(dict), Counter()
    for maker, code, *other, grade in plain_sql(str(sqlite_template), query):
        in_view[f"{maker} {code}"][tuple(other)] = grade
    for code, grades in in_view.items():
        for offer in equivalents(code).equivalents:
            if grade := grades.get((offer.maker, offer.designation)):
                assert GRADES.index(grade) >= GRADES.index(offer.grade), (code, offer)
                both[grade == offer.grade] += 1
    assert both.total() > 20_000
    assert both[True] >= 0.99 * both.total()


def test_one_codes_pairs_are_found_by_index(seeded_database, engine_name, plain_sql):
    query = "SELECT * FROM cross_references WHERE designation = '6205-2RSH'"
    grades = {row[3]: row[4] for row in plain_sql(seeded_database, query)}
    assert (grades["6205LLU"], grades["6205-2Z"]) == ("close", "review")
    assert "6205" not in grades
    if engine_name == "sqlite":
        plan = str(plain_sql(seeded_database, f"EXPLAIN QUERY PLAN {query}"))
        assert not any(f"SCAN {name}" in plan for name in ("one", "other", "bearing"))
    else:
        plan = str(plain_sql(seeded_database, f"EXPLAIN {query}"))
        assert "Seq Scan on bearing " not in plan
