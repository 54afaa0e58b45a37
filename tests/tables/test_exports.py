"""Lists as stock systems export them."""

import base64
import csv
import io
import quopri
from datetime import date

import pytest

from borecode.errors import InputError
from borecode.tables.cells import kind_of
from borecode.tables.opening import open_table, open_tables


def read(content, **options):
    file = io.BytesIO(content.encode() if isinstance(content, str) else content)
    with open_table(file, **options) as table:
        return list(table.rows)


def archive(*pages, coding="quoted-printable", charset="utf-8"):
    encode = {"base64": base64.encodebytes, "quoted-printable": quopri.encodestring}[coding]
    parts = [
        f"--cut\nContent-Location: file:///C:/list_files/{name}\n"
        f"Content-Transfer-Encoding: {coding}\nContent-Type: text/html; charset={charset}\n\n"
        f"{encode(page.encode(charset)).decode()}\n"
        for name, page in pages
    ]
    head = 'MIME-Version: 1.0\nContent-Type: multipart/related;\n\tboundary="cut"\n\n'
    return f"{head}{''.join(parts)}--cut--\n".replace("\n", "\r\n")


def workbook(rows, more=""):
    return (
        '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>'
        '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:x">'
        '<Styles><Style ss:ID="z"><NumberFormat ss:Format="00000"/></Style></Styles>'
        f'<Worksheet ss:Name="List"><Table>{rows}</Table></Worksheet>{more}</Workbook>'
    )


def cell(text, kind="String", attributes=""):
    return f'<Cell {attributes}><Data ss:Type="{kind}">{text}</Data></Cell>'


@pytest.mark.parametrize(
    ("page", "rows"),
    [
        ("<TABLE><TR><TH>a<TH>b<TR><TD>1<TD>2", [["a", "b"], ["1", "2"]]),
        ("<table><tr><td>a&nbsp;&amp;\n <b>b</b><br>c<td>&nbsp;</table>", [["a & b\nc"]]),
        (
            "<table><tr><td rowspan=2 colspan=2>a<td>b<tr><td>c<tr><td>d",
            [["a", "a", "b"], ["a", "a", "c"], ["d"]],
        ),
        ("<table><tr><td>a<td rowspan=9>b<tr><td>c", [["a", "b"], ["c", "b"]]),
        ("<table><tr><td colspan=2 style='mso-ignore:colspan'>a<td>b", [["a", "", "b"]]),
        (
            "<html><title>t</title><style>td{}</style><h1>Stock</h1><table><td>a</table>"
            "<script>'<td>'</script><table><td>b</table>End",
            [["Stock"], ["a"], ["b"], ["End"]],
        ),
        (
            "<table><td><table><tr><td>a<td>b<tr><td>1<td>2</table></table>",
            [["a", "b"], ["1", "2"]],
        ),
        ("<table><tr><td>1<td><table><td>6205</table><td>4</table>", [["1", "6205", "4"]]),
        ('<?xml version="1.0"?>\n<!DOCTYPE html><table><td>="007"</table>', [["007"]]),
        ('<table><td x:num="45352">01.03.2024<td x:num="42">0042', [["01.03.2024", "0042"]]),
    ],
)
def test_a_web_page(page, rows):
    assert read(page) == rows


def test_a_web_page_marks_its_numbers():
    (row,) = read('<table><td x:num="1.125">1,13<td sdval="8000">8.000<td>1.125<td x:err>#N/A')
    assert row == ["1.125", "8000", "1.125", "#N/A"]
    assert [kind_of(each) for each in row] == ["number", "number", "text", "error"]


@pytest.mark.parametrize(
    ("declared", "used"),
    [("windows-1250", "cp1250"), ("windows-1252", "utf-8"), ("utf-8", "utf-16")],
)
def test_a_declared_encoding_counts_where_the_bytes_leave_it_open(declared, used):
    assert read(f"<meta charset={declared}><table><td>č".encode(used)) == [["č"]]


@pytest.mark.parametrize("coding", ["base64", "quoted-printable"])
def test_a_web_archive(coding):
    page = f"<table><tr><td class=x>{'Подшипник ' * 20}6205-2RSH<td>4</table>"
    content = archive(("a.htm", page), coding=coding, charset="cp1251")
    assert read(content) == [[f"{'Подшипник ' * 20}6205-2RSH", "4"]]


def test_a_web_archive_names_its_sheets():
    index = "".join(
        f'<x:Name>{name}</x:Name>\n<x:WorksheetSource HRef="list_files/{name[0]}.htm"/>'
        for name in ("North", "South")
    )
    content = archive(
        ("list.htm", f"<html><!--[if gte mso 9]><xml>{index}</xml><![endif]-->"),
        ("tabstrip.htm", "<table><td>North<td>South"),
        ("N.htm", "<table><td>6205"),
        ("S.htm", "<table><td>6206"),
    )
    with open_tables(io.BytesIO(content.encode())) as tables:
        found = {table.sheet: list(table.rows) for table in tables}
    assert found == {"North": [["6205"]], "South": [["6206"]]}


def test_excel_xml_keeps_its_types():
    cells = [
        cell("1.125", "Number"),
        cell("42", "Number", 'ss:StyleID="z"'),
        cell("2024-03-01T00:00:00.000", "DateTime"),
        cell("1", "Boolean"),
        cell("#N/A", "Error"),
        '<Cell ss:Formula="=RC[-1]"/>',
        "<Cell><ss:Data><B>62</B>05</ss:Data><Comment><Data>worn</Data></Comment></Cell>",
    ]
    (row,) = read(workbook(f"<Row>{''.join(cells)}</Row>"))
    assert row == ["1.125", "00042", "2024-03-01", "TRUE", "#N/A", "=RC[-1]", "6205"]
    kinds = ["number", "number", "date", "boolean", "error", "uncalculated", "text"]
    assert [kind_of(each) for each in row] == kinds
    assert (row[0].value, row[2].value) == (1.125, date(2024, 3, 1))


def test_excel_xml_places_and_merges_its_cells():
    merged = cell("a", attributes='ss:MergeAcross="1" ss:MergeDown="1"')
    third = cell("c", attributes='ss:Index="3"')
    rows = f'<Row>{merged}{cell("b")}</Row><Row>{third}</Row><Row ss:Index="4">{third}</Row>'
    assert read(workbook(rows)) == [["a", "a", "b"], ["a", "a", "c"], [], ["", "", "c"]]


def test_choosing_a_sheet_of_excel_xml():
    def sheet(text, options=""):
        table = f"<Table><Row>{cell(text)}</Row></Table>"
        return f'<Worksheet ss:Name="More">{table}{options}</Worksheet>'

    first = f"<Row>{cell('6205')}</Row>"
    hidden = "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
    with pytest.raises(InputError, match=r"List, More.*--sheet"):
        read(workbook(first, sheet("6206")))
    assert read(workbook(first, sheet("6206")), sheet="more") == [["6206"]]
    assert read(workbook(first, sheet("6206", hidden))) == [["6205"]]
    with open_table(
        io.BytesIO(workbook(first, sheet("a")).encode()), is_listed=str.isdigit
    ) as table:
        assert (table.sheet, table.sheets_left_out) == ("List", ["More"])
        assert [list(other.rows) for other in table.other_sheets()] == [[["a"]]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<html><frameset><frame src='sheet001.htm'></frameset>", "holds no table"),
        ("<table><td>6205<!-- <td>6206", "ends within a tag"),
        ('<?xml version="1.0"?><parts/>', "no Excel 2003 workbook"),
        (workbook("<Row>"), "XML is damaged"),
        (archive(("a.htm", "<table><td>6205"))[:-9], "cut short"),
    ],
    ids=range(5),
)
def test_refusals(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_nothing_that_a_file_refers_to_is_read(tmp_path):
    (other := tmp_path / "other.htm").write_text("<table><td>6206</table>")
    entity = f'<!DOCTYPE html [<!ENTITY e SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(InputError, match="DOCTYPE"):
        read(entity.replace("html [", "Workbook [") + "<Workbook>&e;</Workbook>")
    page = f'{entity}<table><td>&e;<iframe src="{other.as_uri()}"></iframe></table>'
    assert read(page)[-1] == ["&e;"]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "Nummer Benennung     Menge   Preis\n4711   LAGER 6205        4   12,50\n"
            "4712   LAGER 6309       10  310,00\n",
            [
                ["Nummer", "Benennung", "Menge", "Preis"],
                ["4711", "LAGER 6205", "4", "12,50"],
                ["4712", "LAGER 6309", "10", "310,00"],
            ],
        ),
        (
            "Stock in March\nPart number   Qty\n-----------   ---\n6205  2RS       4\n6206  ZZ\n",
            [["Stock in March"], ["Part number", "Qty"], [], ["6205  2RS", "4"], ["6206  ZZ"]],
        ),
        (
            "17  LAGER 6205   1,50\n18  FETT        22,00\n",
            [["17", "LAGER 6205", "1,50"], ["18", "FETT", "22,00"]],
        ),
        ("Text\xa0\xa0Qty\n6205  1,5\n", [["Text", "Qty"], ["6205", "1,5"]]),
        ("Text  Order qty\n6205        100\n", [["Text", "Order qty"], ["6205", "100"]]),
        ("6205  2RS  C3\n6206  2RS  C3\n", [["6205  2RS  C3"], ["6206  2RS  C3"]]),
        ("Part number\n608  2RS\n609  2RS\n", [["Part number"], ["608  2RS"], ["609  2RS"]]),
        ("Code  ,Qty\n6205  ,4\n", [["Code  ", "Qty"], ["6205  ", "4"]]),
        ('a;b\n1;"\n2;"\n3;x\n', [["a", "b"], ["1", '"'], ["2", '"'], ["3", "x"]]),
        ('a;b;c\n1;";"\n', [["a", "b", "c"], ["1", '"', '"']]),
        ('a;b\n1;"\nx"\n', [["a", "b"], ["1", "\nx"]]),
        ('a,b,c\n="007",="x, ""y""",4\n', [["a", "b", "c"], ["007", 'x, "y"', "4"]]),
        ('a,b\n"=""007""",="a"&"b"\n', [["a", "b"], ["007", '="a"&"b"']]),
        ("a;b\r\n6205" + "\0" * 30 + ";4\0\r\n", [["a", "b"], ["6205", "4"]]),
    ],
)
def test_text_exports(text, rows):
    assert read(text) == rows


def test_the_option_decides_on_fixed_widths():
    assert read("6205  4\n608   2\n", delimiter="fixed") == [["6205", "4"], ["608", "2"]]
    assert read("Code  Qty\n608     2\n", delimiter="none") == [["Code  Qty"], ["608     2"]]


def test_no_word_is_cut_at_a_fixed_width():
    rows = read("Item  Text      Qty\n" + "1     6205        4\n" * 600 + "Total of all rows 9\n")
    assert rows[-2] == ["1", "6205", "4"]
    assert " ".join(rows[-1]) == "Total of all rows 9"


def test_a_quoted_cell_past_the_limit_of_a_line_is_refused():
    with pytest.raises(InputError, match="line 2 has a cell of more than 100,000"):
        read('Text\n"' + "123456789\n" * 110_000 + '"\n')


def test_a_stray_quote_far_from_the_next_loses_no_row():
    rows = read('Text\n"stray\n' + "123456789\n" * 110_000 + '"a" b\nlast\n')
    assert (len(rows), rows[1], rows[-2:]) == (110_004, ['"stray'], [['"a" b'], ["last"]])


@pytest.mark.parametrize(
    ("text", "designations"),
    [
        ("Bearing,Qty\n6309.0,1\n", ["6309"]),
        ("Bearing;Qty\n6205,00;1\n", ["6205"]),
        (
            "Item   Description     Qty\n6203   BEARING 6309      1\n6204   GREASE SKF        2\n",
            ["6309", ""],
        ),
    ],
)
def test_batch_finds_the_codes_of_an_export(run, sqlite_template, text, designations):
    output = run("--db", sqlite_template, "batch", "-", stdin=text).stdout
    rows = list(csv.DictReader(io.StringIO(output)))
    assert [row["designation"] for row in rows] == designations
    assert rows[0]["status"] == "catalogued"
