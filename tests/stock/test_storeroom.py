import csv
import io
import pickle
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pandas
import pytest

import borecode
from borecode.stock.identifying import APPENDED_HEADINGS

ONE_BEARING_EACH = [
    ["SKF 6205-2RS1/C3", "6205 DDU C3 NSK", "NTN 6205LLUC3", "FAG 6205.2RSR.C3"],
    ["6205-2Z/C3", "NSK 6205ZZC3"],
    ["6205-2RS1"],
    ["6205-RS1"],
    ["6205-2RZ"],
    ["W 6205-2RS1"],
    ["6205", "Bearing 6205 25x52x15"],
    ["6205/P5"],
    ["6205 NR"],
    ["6805 ZZ", "61805-2Z"],
    ["NU 210 ECP", "FAG NU210-E-TVP2"],
    ["NJ 210 ECP"],
    ["SKF 22210 EK/C3", "FAG 22210-E1-K-C3"],
    ["SKF 22210 E/C3"],
    ["7205 BEP", "NTN 7205B"],
    ["NSK 7205A"],
    ["52205"],
    ["52204"],
    ["7205 BECBP"],
    ["EX 70 7CE1 DDM", "7014 CD/P4ADBC"],
    ["7014 CD/P4ADBA"],
    ["7014 CD/P4ADFC"],
    ["7014 ACD/P4ADBC"],
]


@pytest.fixture
def batch(run):
    def enriched(text, *options):
        result = run("batch", "-", *options, stdin=text)
        assert result.exit_code == 0, result.stderr
        return list(csv.DictReader(io.StringIO(result.stdout))), result.stderr

    return enriched


def test_a_key_is_shared_by_one_bearing_and_by_no_other(batch):
    texts = [text for group in ONE_BEARING_EACH for text in group]
    rows, summary = batch("\n".join(["Code", *texts]))
    groups = {}
    for row in rows:
        groups.setdefault(row["interchange_key"], []).append(row["Code"])
    assert list(groups.values()) == ONE_BEARING_EACH
    assert "" not in groups
    assert rows[0]["interchange_key"] == "6205-2RS/C3"
    assert "Groups of duplicates: 8, with 18 rows" in summary


@pytest.mark.parametrize(
    "text",
    [
        "6205 XYZ",
        "7205",
        "6205 E",
        "6005D",
        "Bearing 6205 30x62x16",
        "Bearing 6205 sealed",
        "6202-2RS 5/8",
        "Cable",
    ],
)
def test_what_is_unread_or_in_doubt_has_no_key(batch, text):
    rows, summary = batch(f"Code\n{text}\n{text}\n", "--column", "Code")
    assert [row["interchange_key"] for row in rows] == ["", ""]
    assert "duplicates" not in summary


def test_a_replacement_is_given_only_where_it_needs_no_review(batch):
    codes = ["EX 70 7CE1 DDM", "NSK 6205DDUC3", "NSK 6205 XYZ", "Cable"]
    rows, summary = batch("\n".join(["Code", *codes]), "--to", "skf")
    assert "Replacements: 2 to order, 0 to review, 1 not known" in summary
    assert [row["replacement"] for row in rows] == ["7014 CD/P4ADBC", "6205-2RSH/C3", "", ""]
    assert [row["replacement_grade"] for row in rows[:2]] == ["same", "close"]
    assert "XYZ" in rows[2]["replacement_differences"]


@pytest.mark.parametrize("option", ["--to", "--maker"])
def test_an_unknown_maker_is_refused_before_anything_is_written(run, option):
    result = run("batch", "-", option, "acme", stdin="Code\n6205\n")
    assert result.exit_code
    assert "acme" in result.stderr
    assert not result.stdout


def test_the_text_names_the_maker_before_the_column_and_the_column_before_the_option(batch):
    text = "Code,Brand\nSKF 6205,NTN\n6205,NTN\n6205,\n6005D,\nCable 7014 grey,\n"
    rows, _ = batch(text, "--maker", "nsk")
    assert [row["maker"] for row in rows] == ["SKF", "NTN", "NSK", "NSK", ""]


def test_identify_gives_what_batch_appends(batch):
    (row,), _ = batch("Code\nLager 6309 ZZ C3\n")
    found = borecode.identify("Lager 6309 ZZ C3")
    assert tuple(dict(found)) == APPENDED_HEADINGS
    assert (found.designation, found.notes or "") == (row["designation"], row["notes"])
    assert (found.bore_mm, found.outside_diameter_mm, found.width_mm) == (45, 100, 25)
    assert pickle.loads(pickle.dumps(found)) == found


def test_identify_takes_any_cell():
    cells = pandas.DataFrame([[6205, 6205.0, None, float("nan"), pandas.NA, " ", "Cable"]])
    found = cells.map(borecode.identify).iloc[0]
    assert [each.bore_mm for each in found[:2]] == [25, 25]
    assert [each.status for each in found[2:]] == [None, None, None, None, "unrecognised"]


def test_identify_works_in_a_process_pool():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert [each.bore_mm for each in pool.map(borecode.identify, ["6205", "NU 210"])] == [
            25,
            50,
        ]
