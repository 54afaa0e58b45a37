"""Each limit is met before the memory or the time runs out."""

import zipfile
from pathlib import Path
from uuid import uuid4

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P, S

from borecode.database import read_only
from sample_workbooks import xlsb

COUNT_UP = "WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up) "
TOO_LARGE = "Error: the query builds a value of more than 1 MB or a result of more than 200 MB\n"
LONG_TEXT = "x" * 32_000


def test_a_code_may_have_200_characters(run_json):
    codes = ["6205".ljust(length) for length in (200, 201, 900_000, 4)]
    errors = [each.get("error") for each in run_json("lookup", "-", stdin="\n".join(codes))]
    assert errors == [None, *["a code has at most 200 characters"] * 2, None]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("lookup", "a line is longer than 1,000,000 characters"),
        ("sql", "a query has at most 1,000,000 characters"),
    ],
)
def test_an_endless_line_is_refused(program, sqlite_template, command, message):
    with Path("/dev/zero").open() as endless:
        ending = program("--db", sqlite_template, command, "-", stdin=endless)
    assert ending == (1, "", f"Error: {message}\n")


def long_cell_csv(path):
    path.write_text("6205," + "x" * 100_001)


def long_cell_ods(path):
    save_ods(path, P(text="x" * 100_001))


def endless_spaces_ods(path):
    (paragraph := P(text="a")).addElement(S(c=2_000_000_000))
    save_ods(path, paragraph)


def save_ods(path, paragraph):
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(table := Table(name="a"))
    table.addElement(row := TableRow())
    row.addElement(cell := TableCell(valuetype="string"))
    cell.addElement(paragraph)
    book.save(path)


def far_cell_xlsx(path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["BXX1000000"] = "x"
    book.save(path)


def padded_xlsx(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/workbook.xml", "w") as part,
    ):
        part.writelines([b" " * 10**6] * 301)


def repeated_text_xlsx(path):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet().write_column(0, 0, [LONG_TEXT] * 30_000)


def repeated_text_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for row in range(30_000):
        sheet.write(row, 0, LONG_TEXT)
    book.save(path)


def repeated_text_xlsb(path):
    path.write_bytes(xlsb([[LONG_TEXT]] * 30_000))


def far_cell_xlsb(path):
    path.write_bytes(xlsb([["x"], *[[]] * 999_999, [*[None] * 1_000, "x"]]))


def long_cell_xlsb(path):
    path.write_bytes(xlsb([["x" * 100_001]]))


def merged_text_xlsb(path):
    path.write_bytes(xlsb([[LONG_TEXT, 1], *[[None, 1]] * 30_000], [(0, 0, 30_000, 0)]))


def overlapping_merges_xlsb(path):
    path.write_bytes(xlsb([[1]] * 10_000, [(0, 0, 10_000, 0)] * 10_000))


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (long_cell_csv, "a cell of more than 100,000 characters"),
        (long_cell_ods, "a cell of more than 100,000 characters"),
        (endless_spaces_ods, "unpacks to more than 300 MB"),
        (far_cell_xlsx, "past the limit of 10,000,000 cells"),
        (padded_xlsx, "unpacks to more than 300 MB"),
        (repeated_text_xlsx, "unpacks to more than 300 MB"),
        (repeated_text_xls, "unpacks to more than 300 MB"),
        (repeated_text_xlsb, "unpacks to more than 300 MB"),
        (merged_text_xlsb, "unpacks to more than 300 MB"),
        (far_cell_xlsb, "past the limit of 10,000,000 cells"),
        (long_cell_xlsb, "a cell of more than 100,000 characters"),
        (overlapping_merges_xlsb, "merged cells that overlap"),
    ],
)
def test_a_list_past_a_limit_is_refused(program, tmp_path, write, message):
    write(path := tmp_path / "list")
    status, output, errors = program("batch", path)
    assert (status, output, errors.count("\n")) == (1, "", 1)
    assert message in errors


@pytest.mark.parametrize(
    "query",
    ["SELECT length(hex(zeroblob(400000000)))", COUNT_UP + "SELECT zeroblob(900000) FROM up"],
)
def test_a_huge_value_or_result_is_refused_on_sqlite(program, sqlite_template, patience, query):
    assert program("--db", sqlite_template, "sql", query, prelude=patience) == (1, "", TOO_LARGE)


@pytest.mark.parametrize("engine_name", ["postgresql"])
@pytest.mark.parametrize("superuser", [True, False])
def test_a_huge_value_or_result_is_refused_on_postgresql(
    run, seeded_database, plain_sql, monkeypatch, superuser
):
    if not superuser:
        role = f"reader_{uuid4().hex}"
        plain_sql(
            seeded_database, f"CREATE ROLE {role} LOGIN PASSWORD 'a' IN ROLE pg_read_all_data"
        )
        seeded_database = seeded_database.replace("postgres@", f"{role}:a@")
    monkeypatch.setattr(read_only, "MAX_RESULT_BYTES", 3_000_000)
    for query in (
        "SELECT repeat('x', 1000001)",
        "SELECT array_fill('x'::text || repeat('x', 9000), ARRAY[200])",
        "SELECT repeat('x', 900000) FROM generate_series(1, 9)",
    ):
        assert "a result of more than 3 MB" in run("--db", seeded_database, "sql", query).stderr


def test_a_query_of_few_slow_steps_is_stopped(program, sqlite_template, short_queries):
    query = (
        COUNT_UP + "SELECT sum(instr(hex(zeroblob(80000 + n)), hex(zeroblob(40000)) || 1)) FROM up"
    )
    ending = program("--db", sqlite_template, "sql", query, prelude=short_queries)
    assert ending == (1, "", "Error: the query was stopped after 0.2 s\n")


def test_one_wide_cell_does_not_widen_every_row(program, sqlite_template, patience):
    query = COUNT_UP + "SELECT iif(n = 1, hex(zeroblob(400000)), ''), n FROM up LIMIT 2000"
    status, output, _ = program("--db", sqlite_template, "sql", query, prelude=patience)
    assert (status, output.splitlines()[1]) == (0, "0" * 1000 + "...  1")


def test_running_out_of_memory_is_said_plainly(program, sqlite_template, patience):
    query = "SELECT " + ", ".join([f"zeroblob({900_000 + n})" for n in range(1000)])
    ending = program("--db", sqlite_template, "sql", query, prelude=patience)
    assert ending == (1, "", "Error: there is not enough memory\n")
