import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest

from borecode.tables import workbooks

MOTORS = "Tag,kW,DE bearing,NDE bearing\nM-1,30,6313-C3,6211-C3\nM-2,160,NU-319-C3,\n"
PUMPS = "Pumpe,kW,vorn,hinten\nP1,4,6313-2Z,6211-2Z\nP2,9,NU 319 ECP,\n"
PLANT = {
    "Line 1": [["Description", "Qty"], ["Bearing 6205 2RS", 4]],
    "Line 2": [["Counted in March"], ["Qty", "Bin", "Code"], [2, "A", "6308 ZZ"]],
    "Spare": [],
    "Staff": [["Shift", "Heads"], ["Night", 3]],
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def save(sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("plant.xlsx")
    return "plant.xlsx"


def records(result):
    assert result.exit_code == 0, result.output
    return list(csv.DictReader(io.StringIO(result.stdout)))


@pytest.mark.parametrize(("text", "second"), [(MOTORS, "NDE bearing"), (PUMPS, "hinten")])
def test_a_second_column_is_named_and_can_be_read(run, text, second):
    one = run("batch", "-", stdin=text)
    assert f"column 4 ({second}). To read all, give --column 3 --column 4" in one.stderr
    both = run("batch", "-", "--column", "3", "--column", second, "--column", "C", stdin=text)
    assert "Left out" not in both.stderr
    assert "3 cells" in both.stderr
    rows = records(both)
    assert [(row["bore_mm"], row[f"{second} bore_mm"]) for row in rows] == [
        ("65", "55"),
        ("95", ""),
    ]
    assert rows[1][f"{second} status"] == ""
    assert all(alone.items() <= row.items() for alone, row in zip(records(one), rows, strict=True))


def test_sheets_as_one_csv_table(run):
    result = run("batch", save(PLANT))
    names = ("sheet", "Description", "Qty", "Code", "Shift", "bore_mm")
    assert [tuple(row[name] for name in names) for row in records(result)] == [
        ("Line 1", "Bearing 6205 2RS", "4", "", "", "25"),
        ("Line 2", "", "Counted in March", "", "", ""),
        ("Line 2", "", "2", "6308 ZZ", "", "40"),
        ("Staff", "", "", "", "Night", ""),
    ]
    assert "column 3 (Code) of sheet Line 2" in result.stderr
    assert "No codes read from sheet Staff" in result.stderr


def test_sheets_stay_sheets_in_a_workbook(run):
    run("batch", save(PLANT), "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert book.sheetnames == ["Line 1", "Line 2", "Staff", "Sheet", "Spare"]
    for sheet in book.worksheets[:3]:
        for own, row in zip(PLANT[sheet.title], sheet.values, strict=True):
            assert list(row[: len(own)]) == own
    _, header, row = book["Line 2"].values
    assert row[header.index("bore_mm")] == 40
    assert [sheet.freeze_panes for sheet in book] == ["A2", "A3", None, None, None]


def test_json_lines_name_the_sheet_and_keep_a_column_of_that_name(run):
    sheets = {"A": [["Code", "sheet"], ["6205-2Z", "own"]], "B": [["Code"], ["6308-2Z"]]}
    run("batch", save(sheets), "-o", "out.jsonl")
    rows = map(json.loads, Path("out.jsonl").read_text(encoding="utf-8").splitlines())
    found = [(row["borecode_sheet"], row.get("sheet"), row["bore_mm"]) for row in rows]
    assert found == [("A", "own", 25), ("B", None, 40)]


def test_one_sheet_by_choice_or_by_its_codes(run):
    (row,) = records(run("batch", save(PLANT), "--sheet", "Line 1"))
    assert "sheet" not in row
    result = run("batch", save({name: PLANT[name] for name in ("Staff", "Line 1")}))
    assert records(result) == [row]
    assert "Sheets left out, with no code: Staff" in result.stderr


def test_a_column_that_only_some_sheets_have(run):
    result = run("batch", save(PLANT), "--column", "Description")
    assert [row["bore_mm"] for row in records(result)] == ["25", "", "", ""]
    assert "sheet Line 2: there is no column Description" in result.stderr
    assert "no column Nowhere" in run("batch", "plant.xlsx", "--column", "Nowhere").stderr


def test_sheets_without_a_code_or_too_large_together(run, monkeypatch):
    result = run("batch", save({"A": PLANT["Staff"], "B": PLANT["Staff"]}))
    assert result.exit_code
    assert "no code was found" in result.stderr
    monkeypatch.setattr(workbooks, "MAX_SHEET_CELLS", 10)
    assert "more than 10 cells in all" in run("batch", save(PLANT)).stderr
