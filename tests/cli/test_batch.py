import csv
import io
import json
import os
import signal
import subprocess
import sys
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from borecode.stock import xlsx_writer

STOCK = [
    ["Item", "Description", "Qty", "Bin"],
    [6201, "Cuscinetto SNFA EX 45 7CE1 (ricambio)", 2, "007"],
    [6202, "ROLAMENTO 6309 ZZ C3 45X100X25 MM", -5, 'Größe "B"; oben, links'],
    [],
    [6203, "Cable 7014 grey", 1.5],
    [6204, 6205, 12, "two\nlines"],
]
ANSWERS = [
    ["status", "designation", "bore_mm"],
    ["catalogued", "EX 45 7CE1", "45"],
    ["catalogued", "6309-2Z/C3", "45"],
    ["", "", ""],
    ["unrecognised", "", ""],
    ["catalogued", "6205", "25"],
]
BATCH = [sys.executable, "-m", "borecode", "batch"]
on_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, links and limits")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))


def as_text(encoding="utf-8", delimiter=",", line_end="\r\n"):
    def save(rows, path):
        with path.open("w", encoding=encoding, newline="") as file:
            for row in rows:
                csv.writer(line := io.StringIO(), delimiter=delimiter).writerow(row)
                file.write(line.getvalue().removesuffix("\r\n") + line_end)

    return save


def as_xlsx(rows, path):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


def as_xls(rows, path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Stock")
    for down, row in enumerate(rows):
        for across, value in enumerate(row):
            sheet.write(down, across, value)
    book.save(path)


def as_ods(rows, path):
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(table := Table(name="Stock"))
    for values in rows:
        table.addElement(row := TableRow())
        for value in values or [""]:
            kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float"}
            cell = TableCell(**kind, **({} if isinstance(value, str) else {"value": value}))
            for line in str(value).split("\n"):
                cell.addElement(P(text=line))
            row.addElement(cell)
    book.save(str(path))


FORMS = {
    "utf-8": as_text(),
    "marked utf-8": as_text("utf-8-sig", line_end="\n"),
    "utf-16 tabs": as_text("utf-16", "\t"),
    "windows semicolons": as_text("cp1252", ";"),
    "old mac": as_text(line_end="\r"),
    "xlsx": as_xlsx,
    "xls": as_xls,
    "ods": as_ods,
}


def rows_of(result):
    assert result.exit_code == 0, result.output
    return list(csv.reader(io.StringIO(result.stdout_bytes.decode(), newline="")))


def records_of(result):
    header, *rows = rows_of(result)
    return [dict(zip(header, row, strict=True)) for row in rows]


def padded(row, width=4):
    return [str(cell) for cell in row] + [""] * (width - len(row))


@pytest.mark.parametrize("titles", [[], [["Stores, March 2024"], []]], ids=["plain", "titled"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_answers(run, form, titles):
    FORMS[form](titles + STOCK, Path("list.dat"))
    rows = rows_of(run("batch", "list.dat"))
    assert [row[:4] for row in rows] == [padded(row) for row in titles + STOCK]
    assert [[row[4], row[6], row[8]] for row in rows[len(titles) :]] == ANSWERS
    assert not any(cell for row in rows[: len(titles)] for cell in row[4:])


@pytest.mark.parametrize("form", FORMS)
def test_every_form_without_a_header_on_standard_input(run, form):
    FORMS[form](STOCK[1:], path := Path("list.dat"))
    rows = rows_of(run("batch", "-", stdin=path.read_bytes()))
    assert rows[0][:4] == ["column_1", "column_2", "column_3", "column_4"]
    assert [row[:4] for row in rows[1:]] == [padded(row) for row in STOCK[1:]]
    assert [[row[4], row[6], row[8]] for row in rows] == ANSWERS


def test_the_summary(run):
    as_text("cp1252")(STOCK, Path("list.csv"))
    assert run("batch", "list.csv").stderr.splitlines() == [
        "Codes read from column 2 (Description)",
        "Text read as cp1252; if it looks wrong, use --encoding",
        "4 rows: 3 catalogued, 1 unrecognised",
        "Obsolete codes converted: 1 of 1",
        "Commonest unrecognised texts:",
        "      1  Cable 7014 grey",
    ]


def test_skf_designations_and_their_caveats(run):
    codes = "7014 СD/Р4А\nEX 50 /S/NS 7CE3 TDTM\nSEB 50 7CE1 DUM\nFAG 6205\nSKF 6309 45x100x27\n"
    own, exact, inexact, other, sized = records_of(run("batch", "-", stdin=codes.encode("cp1251")))
    assert own["skf_designation"] == "7014 CD/P4A"
    assert exact["skf_designation"] == "S7010 ACD/HCP4AQBCC"
    assert exact["dynamic_load_kn"] == "28.1"
    assert "one bearing of the 4" in exact["notes"]
    assert "SKF S7010 ACD/HCP4AQBCC (same" in exact["equivalents"]
    assert "not an exact match" not in exact["notes"]
    assert "not an exact match. | Preload 400 N (was 300 N)" in inexact["notes"]
    assert (other["maker"], other["skf_designation"]) == ("FAG", "")
    assert "27" in sized["notes"]


def test_a_long_row_far_down_shifts_nothing(run):
    text = "code,qty\n" + "6205-2Z,1\n" * 15_000 + "6309,2,spare,old\n"
    *_, short, long = records_of(run("batch", "-", stdin=text))
    assert (short["column_4"], short["designation"]) == ("", "6205-2Z")
    assert (long["column_3"], long["column_4"], long["designation"]) == ("spare", "old", "6309")


def test_json_keys_never_clash(run):
    run("batch", "-", "-o", "out.jsonl", stdin="Stock\ncode,status,qty,qty,\n6309,used,01,2,x\n")
    title, row = map(json.loads, Path("out.jsonl").read_text().splitlines())
    assert (title["code"], title["borecode_status"]) == ("Stock", None)
    assert list(row.items())[:6] == [
        *[("code", "6309"), ("status", "used"), ("qty", "01"), ("qty_2", "2")],
        *[("column_5", "x"), ("borecode_status", "catalogued")],
    ]
    assert row["bore_mm"] == 45


def test_formulas_stay_text(run):
    text = "code,=a,b,c,d,e,f\n6205,=1+1,@x,-5,007,<r>&</r>,1.50\n"
    header, row = rows_of(run("batch", "-", stdin=text))
    assert (header[1], row[1:5]) == ("'=a", ["'=1+1", "'@x", "-5", "007"])
    run("batch", "-", "-o", "out.xlsx", stdin=text)
    cells = openpyxl.load_workbook("out.xlsx").active[2][:7]
    assert [cell.value for cell in cells] == ["6205", "=1+1", "@x", -5, "007", "<r>&</r>", 1.5]
    assert (cells[1].data_type, cells[6].number_format) == ("s", "0.00")


def test_the_workbook_is_ready_to_use(run):
    last = [6205, "SKF 6309", "12", datetime(2024, 3, 1)]
    as_xlsx([["Stores"], *STOCK, last], Path("list.xlsx"))
    run("batch", "list.xlsx", "-o", "out.xlsx")
    sheet = openpyxl.load_workbook("out.xlsx").active
    rows = list(sheet.values)
    assert [[cell for cell in row[:4] if cell] for row in rows] == [["Stores"], *STOCK, last]
    assert dict(zip(rows[1], rows[-1], strict=True))["dynamic_load_kn"] == 55.3
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A3", "A2:Z8")
    assert len(STOCK[1][1]) < sheet.column_dimensions["B"].width < 62


@pytest.mark.parametrize(
    ("text", "message"), [("6205\n" * 5, "5 rows at most"), ("x" * 32_768, "32,767 characters")]
)
def test_what_a_workbook_cannot_hold_leaves_the_old_output(run, monkeypatch, text, message):
    monkeypatch.setattr(xlsx_writer, "MAX_XLSX_ROWS", 5)
    (output := Path("out.xlsx")).write_text("old")
    result = run("batch", "-", "-o", output, stdin=text)
    assert (result.exit_code, output.read_text(), [*Path().iterdir()]) == (1, "old", [output])
    assert message in result.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["missing.csv"], 1, "cannot read missing.csv"),
        (["."], 1, "cannot read ."),
        (["-", "-o", "out.pdf"], 2, ".csv, .xlsx or .jsonl"),
        (["-", "-o", "missing/out.csv"], 1, "cannot write"),
    ],
)
def test_mistakes(run, arguments, status, message):
    result = run("batch", *arguments, stdin="6205\n")
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


@on_posix
@pytest.mark.parametrize("output", ["list.csv", "soft.csv", "hard.csv"])
def test_the_input_is_never_replaced(run, output):
    (path := Path("list.csv")).write_text("6205\n")
    Path("soft.csv").symlink_to(path)
    Path("hard.csv").hardlink_to(path)
    assert "would replace the input" in run("batch", path, "-o", output).stderr
    assert path.read_text() == "6205\n"


@pytest.fixture
def long_list():
    (path := Path("list.csv")).write_text("EX 50 7CE1\n" * 200_000)
    return path


@on_posix
def test_a_closed_pipe_ends_quietly(long_list):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*BATCH, long_list], **pipes) as process:
        assert process.stdout.readline().startswith(b"column_1,status")
        process.stdout.close()
        assert process.stderr.read() == b""


@on_posix
@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_no_room_on_the_disk_leaves_nothing(long_list, output, monkeypatch):
    monkeypatch.delenv("COVERAGE_PROCESS_CONFIG", raising=False)  # It would have no room either.
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")  # Python would keep a truncated file.
    limited = ["sh", "-c", 'ulimit -f 200; exec "$@"', "sh", *BATCH, long_list, "-o", output]
    result = subprocess.run(limited, capture_output=True, text=True)
    assert result.stderr == f"Error: cannot write {output}: File too large\n"
    assert (result.returncode, [*Path().iterdir()]) == (1, [long_list])


@on_posix
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_an_interrupt_leaves_nothing(long_list, wait_until, stop):
    with subprocess.Popen(
        [*BATCH, long_list, "-o", "out.xlsx"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.Signals[stop], signal.SIG_DFL),
    ) as process:
        wait_until(lambda: process.poll() is not None or any(Path().glob("borecode-*/*")))
        process.send_signal(signal.Signals[stop])
        assert process.stderr.read().strip() == b"Aborted!"
    assert [*Path().iterdir()] == [long_list]


def test_an_interrupt_that_a_library_wraps_is_still_an_interrupt():
    program = """
import signal
from borecode.cli.process import tidying_up
signal.signal(signal.SIGINT, signal.SIG_DFL)
try:
    with tidying_up():
        try:
            signal.raise_signal(signal.SIGINT)
        except BaseException as error:
            raise RuntimeError from error
except BaseException as error:
    print(type(error).__name__)
"""
    assert (
        subprocess.check_output([sys.executable, "-c", program], text=True) == "KeyboardInterrupt\n"
    )


@on_posix
def test_a_terminal_shows_progress(long_list):
    screen, terminal = os.openpty()
    command = [*BATCH, long_list, "-o", "out.csv"]
    with subprocess.Popen(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}):
        os.close(terminal)
        shown = b""
        while b"200,000 rows" not in shown:
            shown += os.read(screen, 4096)
    os.close(screen)
    assert b"Identifying" in shown


def test_a_column_of_makers_keeps_skfs_figures_from_other_makers(run):
    rows = "Code,Brand\n6012,FAG\n6012-2Z,nsk\n6012 ZZ,SNR\n6012,SKF\n6012,\n"
    answers = csv.DictReader(io.StringIO(run("batch", "-", stdin=rows).stdout))
    assert [(row["maker"], row["dynamic_load_kn"]) for row in answers] == [
        *[("FAG", "29"), ("NSK", "29.5"), ("SNR", "")],  # HR 1 and E1102e.
        *[("SKF", "30.7"), ("", "30.7")],
    ]
