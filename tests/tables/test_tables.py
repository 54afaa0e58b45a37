import csv
import io
import zipfile
from datetime import date, datetime

import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from borecode.errors import InputError
from borecode.tables import delimited, limits, workbook_limits
from borecode.tables.opening import open_table


@pytest.fixture
def read(tmp_path):
    def rows(content, **options):
        path = tmp_path / "list.dat"
        if hasattr(content, "save"):
            content.save(str(path))
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        with open_table(path, **options) as table:
            return list(table.rows)

    return rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("6205\n6206\n6207", [["6205"], ["6206"], ["6207"]]),
        ("6205,10\n6206,2\n", [["6205", "10"], ["6206", "2"]]),
        ("a;b\r1;2\r\r3\r", [["a", "b"], ["1", "2"], [], ["3"]]),
        ('a, b\n1, "c, d"\n', [["a", " b"], ["1", "c, d"]]),
        ("sep=;\r\na,b;c\r\n", [["a,b", "c"]]),
        ("6205;1,5\n6206;2,5\n", [["6205", "1,5"], ["6206", "2,5"]]),
        ('"a;b",1\n"c;d",2\n', [["a;b", "1"], ["c;d", "2"]]),
        ('a,b\n"x\r\ny ""z""",1\n', [["a", "b"], ['x\r\ny "z"', "1"]]),
        ('a,b\n"stray,1\nc,2\n"d",3\n', [["a", "b"], ['"stray', "1"], ["c", "2"], ["d", "3"]]),
        ('a,b\n"SKF" 6205,1/2"\n', [["a", "b"], ['"SKF" 6205', '1/2"']]),
        ("EX 12 7CE1 DD2,5daN\nB 20/1,5\n", [["EX 12 7CE1 DD2,5daN"], ["B 20/1,5"]]),
        ('code\n"B 20/1,5"\n6205\n', [["code"], ["B 20/1,5"], ["6205"]]),
        ("Text\nBearing 6205, open\n", [["Text"], ["Bearing 6205, open"]]),
        ("code,qty\nB 20/1,5\n", [["code", "qty"], ["B 20/1", "5"]]),
        ("Stock,March\na;b\n1;2\n", [["Stock,March"], ["a", "b"], ["1", "2"]]),
    ],
)
def test_text_loses_nothing(read, text, rows):
    assert read(text) == rows


@given(st.lists(st.lists(st.text('a1,;" \r\n'), min_size=2, max_size=4), max_size=5))
def test_what_the_csv_module_writes_is_read_back(rows):
    file = io.StringIO(newline="")
    csv.writer(file).writerows(rows)
    file.seek(0)
    assert [row for _, row in delimited.read_rows(file, ",")] == rows


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("7014 СD/Р4А", "cp1251"),
        ("7014 СD/P4A", "cp1251"),
        ("6205 25х52х15", "cp1251"),
        ("Подшипник 6205", "cp1251"),
        ("Подшипник шариковый 6205", "cp866"),
        ("Roulement 6205 à billes", "cp1252"),
        ("Größe Ø25 15° 3 m³", "cp1252"),
        ("RODAMIENTO PEQUEÑO 6205", "cp1252"),
        ("Kugellager für Lüfter", "cp850"),
        ("Łożysko kulkowe 6205", "cp1250"),
        ("Kuličkové ložisko 6205", "cp1250"),
        ("Ρουλεμάν 6205", "cp1253"),
        ("深沟球轴承 6205 电机用 角接触球轴承", "gbk"),
        ("Größe 6205", "utf-16-le"),
        ("Größe 6205", "utf-16-be"),
        ("Größe 6205", "utf-32"),
    ],
)
def test_encodings(read, text, encoding):
    assert read(f"code\n{text}\n".encode(encoding)) == [["code"], [text]]


@pytest.mark.parametrize("first", ["plain", "Größe"])
def test_a_code_page_byte_far_down(read, first):
    rows = read(f"{first}\n".encode() + b"6205\n" * 120_000 + "Lüfter\n".encode("cp1252"))
    assert (rows[0], rows[-1], len(rows)) == ([first], ["Lüfter"], 120_002)


def test_options_overrule_the_guesses(read):
    assert read(b"\xe8,1\n", encoding="cp1250", delimiter="none") == [["č,1"]]
    assert read("a,b\tc\n", delimiter="comma") == [["a", "b\tc"]]


def test_line_numbers_count_the_lines_inside_cells(tmp_path):
    (path := tmp_path / "list").write_text('sep=,\na,"b\nc"\n\nd,e\n')
    with open_table(path) as table:
        assert [table.line_number for _ in table.rows] == [2, 4, 5]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        ("\ufeff\n ;;\n", {}, "empty"),
        (bytes(range(256)) * 4, {}, "neither text nor"),
        ("<html><body>", {}, "save it as xlsx"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", {}, "damaged"),
        (b"a\nb\n\xfc\n", {"encoding": "utf-8"}, "line 3 is not utf-8 .* --encoding"),
        ("a", {"encoding": "hex"}, "not known"),
        ("a", {"delimiter": "ab"}, "one character"),
        ("a", {"sheet": "1"}, "for workbooks"),
        ("a\n" + "x" * (limits.MAX_CELL_CHARACTERS + 1), {}, "line 2 has a cell of more"),
        ('a\n"' + "x\n" * limits.MAX_CELL_CHARACTERS + '"', {}, "line 2 has a cell of more"),
        ("x" * (limits.MAX_LINE_CHARACTERS + 1), {}, "line 1 is longer"),
        ("1," * limits.MAX_COLUMNS, {}, "line 1 has more than"),
    ],
    ids=lambda value: ascii(value)[:24],
)
def test_refusals(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


def test_a_sheet_reads_as_it_is_shown(read):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet["B2"], sheet["C2"], sheet["D2"] = 6205.0, 1.25, 42
    sheet["D2"].number_format = "00000"
    sheet["B3"], sheet["C3"] = date(2024, 3, 1), datetime(2024, 3, 1, 8, 30)
    sheet["B4"], sheet["C4"], sheet["B5"] = True, "#N/A", "=1+1"
    assert read(book) == [
        [],
        ["", "6205", "1.25", "00042"],
        ["", "2024-03-01", "2024-03-01T08:30:00"],
        ["", "TRUE", "#N/A"],
        ["", "=1+1"],
    ]


def test_choosing_a_sheet(read):
    book = openpyxl.Workbook()
    book.create_sheet("North").append(["6205"])
    book.create_sheet("South").append(["6206"])
    with pytest.raises(InputError, match=r"North, South.*--sheet"):
        read(book)
    with pytest.raises(InputError, match="no sheet East"):
        read(book, sheet="East")
    assert read(book, sheet="south") == read(book, sheet="3") == [["6206"]]
    book["South"].sheet_state = "hidden"
    assert read(book) == [["6205"]]
    book.create_sheet("Read me", 0).append(["Counted in March"])
    assert read(book, is_listed=str.isdigit) == [["6205"]]


def test_one_far_cell_is_refused(read):
    xlsx, xls = openpyxl.Workbook(), xlwt.Workbook()
    xlsx.active["A1"] = xlsx.active["ZZ1000000"] = "x"
    sheet = xls.add_sheet("a")
    sheet.write(0, 0, "x")
    sheet.write(65_535, 255, "x")
    for book in (xlsx, xls):
        with pytest.raises(InputError, match="stray cells"):
            read(book)


def ods(*rows):
    """Each row is its text, and how often it repeats down and across."""
    table = Table(name="a")
    for text, down, across in rows:
        cell = TableCell(numbercolumnsrepeated=across)
        if text:
            cell.setAttribute("valuetype", "string")
            cell.addElement(P(text=text))
        table.addElement(row := TableRow(numberrowsrepeated=down))
        row.addElement(cell)
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(table)
    return book


def test_repeated_ods_rows(read):
    assert read(ods(("6205", 2, 1), ("", 1_000_000, 16_384))) == [["6205"], ["6205"]]
    with pytest.raises(InputError, match="stray cells"):
        read(ods(("6205", 1_000_000, 1_000)))
    with pytest.raises(InputError, match="stray cells"):
        read(ods(("a", 1, 1), ("", 900_000_000, 1), ("b", 1, 1)))


def test_a_workbook_that_unpacks_too_far_is_refused(read, monkeypatch):
    monkeypatch.setattr(workbook_limits, "MAX_UNPACKED_BYTES", 1_000_000)
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 1_000_001)
    with pytest.raises(InputError, match="unpacks to more than 1 MB"):
        read(packed.getvalue())
