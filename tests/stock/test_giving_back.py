import codecs
import csv
import io
import re
import zipfile
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from borecode.stock import xlsx_writer
from borecode.stock.list_shape import Layout
from borecode.stock.writers import Notation
from borecode.tables import workbooks

EUROPEAN = (
    "Artikel;Bezeichnung;Preis;Datum;Bemerkung\r\n"
    '100234;Lager 6309;12,50;15.03.2024;"Größe; prüfen"\r\n'
    "100235;SNFA EX 45 7CE1;310;02.04.2024;-\r\n"
    "100236;Lager 6205;1.234,50;31.02.2024;=1+1\r\n"
).encode("cp1252")
LIST = [["Description", "Qty"], ["Bearing 6205-2RSH", 4]]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def book_of(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def given_back(run, source, *options):
    if isinstance(source, openpyxl.Workbook):
        source.save(saved := io.BytesIO())
        source = saved.getvalue()
    result = run("batch", "-", "-o", "out.xlsx", *options, stdin=source)
    assert result.exit_code == 0, result.output
    return openpyxl.load_workbook("out.xlsx"), result.stderr


def test_csv_for_a_european_excel(run):
    run("batch", "-", "--excel", "-o", "out.csv", stdin=EUROPEAN)
    written = Path("out.csv").read_bytes()
    assert written.startswith(codecs.BOM_UTF8 + b"Artikel;")
    assert written.count(b"\r\n") == 4
    rows = list(csv.DictReader(io.StringIO(written.decode("utf-8-sig")), delimiter=";"))
    assert (rows[0]["Preis"], rows[0]["dynamic_load_kn"]) == ("12,50", "55,3")
    assert [row["Bemerkung"] for row in rows] == ["Größe; prüfen", "-", "'=1+1"]


def test_csv_without_the_option_has_commas_and_points(run):
    written = run("batch", "-", stdin=EUROPEAN).stdout_bytes
    assert written.startswith(b"Artikel,")
    assert b"\r" not in written
    assert all(part in written for part in (b',"12,50",', b",55.3,", b",'-,"))


@pytest.mark.parametrize(
    ("text", "delimiter", "rating"),
    [
        ("Code;Price\n6309;12.50\n", ";", "55.3"),
        ("Code;Qty\n6309;2\n", ";", "55,3"),
        ('Code,Price\n6309,"12,50"\n', ",", "55,3"),
        ("Code\tPrice\n6309\t12,50\n", "\t", "55,3"),
        ("Code\n6309\n", ",", "55.3"),
    ],
)
def test_the_notation_is_the_inputs(run, text, delimiter, rating):
    written = run("batch", "-", "--excel", stdin=text).stdout_bytes.decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(written), delimiter=delimiter)
    assert (row["Code"], row["dynamic_load_kn"]) == ("6309", rating)


def test_json_lines_are_not_for_excel(run):
    assert run("batch", "-", "--excel", "-o", "out.jsonl", stdin="6205\n").exit_code == 2


def test_a_text_files_numbers_and_dates_become_such(run):
    book, summary = given_back(run, EUROPEAN)
    assert [row[2:5] for row in book.active.values][1:] == [
        (12.5, datetime(2024, 3, 15), "Größe; prüfen"),
        (310, datetime(2024, 4, 2), "-"),
        (1234.5, "31.02.2024", "=1+1"),
    ]
    assert book.active["E4"].data_type == "s"
    assert "Not kept" not in summary


@pytest.mark.parametrize("text", ["1.250", "1,250", "007", "03/04/2024", "4006381333931", "1.2.3"])
def test_what_may_be_something_else_stays_text(run, text):
    book, _ = given_back(run, f"Code;Price;Other\n6309;12,50;{text}\n")
    assert book.active["C2"].value == text


def test_a_decimal_point_counts_beside_a_decimal_comma(run):
    book, _ = given_back(run, "Code;Price\n6309;12,50\n6205;3.75\n")
    assert [cell.value for cell in book.active["B"]] == ["Price", 12.5, 3.75]


@pytest.mark.parametrize("options", [(), ("--sheet", "Stores")])
def test_every_sheet_comes_back_with_the_list_first(run, options):
    notes = [["Counted", datetime(2024, 3, 15)], [None, 0.15, "12", True]]
    source = book_of(Notes=notes, Stores=LIST, Rates=[["EUR", 1.1]], Empty=[])
    source["Rates"].sheet_state = "hidden"
    book, summary = given_back(run, source, *options)
    assert book.sheetnames == ["Stores", "Notes", "Rates", "Empty"]
    assert [each.sheet_state for each in book] == ["visible", "visible", "hidden", "visible"]
    assert list(book["Notes"].values) == [(*notes[0], None, None), tuple(notes[1])]
    assert book["Stores"]["C2"].value == "catalogued"
    assert "Sheets copied without results: Notes, Rates, Empty" in summary
    assert "Not kept: formatting (number formats too), comments, links" in summary
    assert "left out" not in summary


def test_a_sheet_past_the_limit_is_named(run, monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_SHEET_CELLS", 10)
    source = book_of(Stores=LIST, A=[["a"] * 4] * 2, B=[["b"] * 4] * 2, C=[["c"]])
    book, summary = given_back(run, source, "--sheet", "Stores")
    assert "C" not in book.sheetnames
    assert "Warning: not copied: sheet C" in summary


def test_a_long_number_shows_all_its_digits(run):
    book, _ = given_back(run, book_of(Stores=[["Code", "EAN"], ["6205-2Z", 4006381333931]]))
    assert (book.active["B2"].value, book.active["B2"].number_format) == (4006381333931, "0")


def test_a_number_keeps_the_zeros_of_its_format(run):
    source = book_of(Stores=[["Code", "Bin"], ["6205-2Z", 42]])
    source["Stores"]["B2"].number_format = "00000"
    cell = given_back(run, source)[0].active["B2"]
    assert (cell.value, cell.number_format) == (42, "00000")


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_a_formula_without_a_result_gets_a_warning(run, output):
    book_of(Stores=[*LIST, ["6309-2Z", "=B2*2"]]).save("list.xlsx")
    summary = run("batch", "list.xlsx", "-o", output).stderr
    assert "without a result: 1, the first in B3 of sheet Stores. Open the workbook" in summary


@pytest.mark.parametrize("stored", [b"NaN", b"INF"])
def test_what_is_no_number_comes_back_as_an_error(run, stored):
    book_of(Stores=LIST).save("list.xlsx")
    with zipfile.ZipFile("list.xlsx") as old, zipfile.ZipFile(saved := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(b"<v>4</v>", b"<v>%s</v>" % stored, old.read(name)))
    book, _ = given_back(run, saved.getvalue())
    assert book.active["B2"].value == "#NUM!"


def test_the_cell_limit_counts_as_excel_does(run):
    fitting = "\N{WRENCH}" * 16_383 + "x"
    assert given_back(run, f"Code,Note\n6205,{fitting}\n")[0].active["B2"].value == fitting
    result = run("batch", "-", "-o", "out.xlsx", stdin=f"Code,Note\n6205,{fitting}x\n")
    assert "32,767 characters" in result.stderr


def test_a_workbook_that_is_given_up_leaves_no_file_open(monkeypatch):
    opened = []

    def recording(*arguments, **options):
        opened.append(open(*arguments, **options))  # noqa: SIM115, PTH123
        return opened[-1]

    monkeypatch.setattr(xlsxwriter.worksheet, "open", recording, raising=False)
    layout = Layout(row_count=1, header_index=None, code_indexes=(0,), headings=["a"], sheet=None)
    writer = xlsx_writer.XlsxWriter(io.BytesIO(), [layout], [], Notation())
    writer.begin(layout)
    writer.close()
    assert [file.closed for file in opened] == [True]
