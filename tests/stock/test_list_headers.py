"""A stock list's header may have several rows, and every one of them comes back."""

import csv
import io

import pytest


@pytest.mark.parametrize(
    "header",
    [
        ["Item,Bearing,Bore,Weight", ",,mm,kg"],
        ["Article,,Size,Stock", "Item no.,Designation,,"],
        ["Article,Article,Size,Weight", "Item no.,Designation,,", "-,-,mm,kg"],
    ],
)
def test_rows_of_the_header_are_kept_and_not_identified(run, header):
    lines = [*header, "6204,6309,45,0.8", "6205,6012,60,0.4"]
    rows = list(csv.reader(io.StringIO(run("batch", "-", stdin="\n".join(lines)).stdout)))
    assert [",".join(row[:4]).replace("'", "") for row in rows] == lines
    names = next(row for row in rows if "status" in row)
    told = [(row[names.index("status")], row[names.index("designation")]) for row in rows]
    assert told[-2:] == [("catalogued", "6309"), ("catalogued", "6012")]
    assert set(told[:-2]) == {("", ""), ("status", "designation")}


def test_a_first_row_without_a_code_is_no_header(run):
    assert "unrecognised" in run("batch", "-", stdin="Text,Make\nBearing,SKF\n6205,SKF").stdout
