import csv
import io
import random
import struct
import zipfile
from contextlib import suppress

import openpyxl
import pytest
import xlwt

from borecode.errors import InputError
from borecode.tables.cells import kind_of
from borecode.tables.opening import open_table
from sample_workbooks import WRITERS, excel_95, ods, xls, xlsb, xlsx, zipped

LIST = [["Description", "Qty"], ["6205-2RSH", "4"]]
every_format = pytest.mark.parametrize("write", WRITERS.values())


def read(content, **options):
    with open_table(io.BytesIO(content), **options) as table:
        return list(table.rows)


def typed(content):
    return [(cell, kind_of(cell)) for row in read(content) for cell in row]


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(content, old, new):
    parts = parts_of(content)
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


@pytest.fixture
def batch(run, tmp_path):
    def rows(content, *options):
        (path := tmp_path / "list").write_bytes(content)
        return list(csv.DictReader(io.StringIO(run("batch", path, *options).stdout)))

    return rows


@every_format
def test_a_number_is_told_from_text(write):
    assert typed(write([["1.125", 1.125]])) == [("1.125", "text"), ("1.125", "number")]


@every_format
def test_a_merged_value_holds_for_all_its_cells(write):
    rows = [["Title"], [6, "a", "b"], [None, "c", None], ["tall", 1, 2], [None], ["x"]]
    merges = [(0, 0, 0, 2), (1, 0, 2, 0), (2, 1, 2, 2), (3, 0, 4, 0)]
    found = read(write(rows, merges))
    assert found == [["Title"], ["6", "a", "b"], ["6", "c", "c"], ["tall", "1", "2"], [], ["x"]]
    assert found[2][0].value == 6


@every_format
def test_a_merged_load_counts_in_each_step(write, run_json, tmp_path):
    top = [["radial_kn", "axial_kn", "rpm", "share"], [6, 1, 1700, 50]]
    (merged := tmp_path / "a").write_bytes(write([*top, [None, 1, 3000, 50]], [(1, 0, 2, 0)]))
    (plain := tmp_path / "b").write_bytes(write([*top, [6, 1, 3000, 50]]))
    life = ("calc", "life", "6012", "--duty")
    assert run_json(*life, merged) == run_json(*life, plain)


def test_a_merged_code_is_identified_in_each_row(batch):
    rows = batch(xlsx([*LIST, [None, 2]], [(1, 0, 2, 0)]))
    assert [row["designation"] for row in rows] == ["6205-2RSH"] * 2


@pytest.mark.parametrize("write", [xlsx, xlsb, xls])
@pytest.mark.parametrize(
    ("number", "number_format", "shown", "kind"),
    [
        (45_366, "dd.mm.yyyy", "2024-03-15", "date"),
        (45_366.75, "d/m/yy h:mm", "2024-03-15T18:00:00", "date"),
        (0.25, "h:mm:ss.00", "06:00:00", "date"),
        (1.5, "[h]:mm", "36:00:00", "date"),
        (-1.5 / 24, "[h]:mm", "-1:30:00", "date"),
        (4012345678901, "[h]:mm", "4012345678901", "number"),
        (-4012345678901, "yyyy-mm-dd", "-4012345678901", "number"),
        (20240131, "yyyy-mm-dd", "20240131", "number"),
        (-5, "yyyy-mm-dd", "-5", "number"),
        (42, "00000", "00042", "number"),
        (25, '[Red]0" mm"', "25", "number"),
    ],
)
def test_what_a_format_makes_of_a_number(write, number, number_format, shown, kind):
    assert typed(write([[number]], number_format=number_format)) == [(shown, kind)]


def test_dates_counted_from_1904():
    content = xlsx([[43_904]], number_format="d-m-yy")
    assert read(edited(content, b"<workbookPr ", b'<workbookPr date1904="1" ')) == [["2024-03-15"]]


def test_durations_in_ods():
    cells = [{"valuetype": "time", "timevalue": each} for each in ("-PT01H30M00S", "PT36H00M00S")]
    assert typed(ods([cells])) == [("-1:30:00", "date"), ("36:00:00", "date")]


def test_error_values():
    old, new = xlwt.Workbook(), openpyxl.Workbook()
    old.add_sheet("a").row(0).set_cell_error(0, 0x2A)
    new.active["A1"] = "#N/A"
    free = edited(ods([["#N/A"]]), b'office:value-type="string"', b'table:formula="of:=NA()"')
    for content in (saved(old), saved(new), xlsb([[b"\x2a"]]), free):
        assert typed(content) == [("#N/A", "error")]


@pytest.mark.parametrize("stored", [b"NaN", b"INF"])
def test_what_is_not_a_number_is_an_error_value(run, tmp_path, stored):
    (path := tmp_path / "list").write_bytes(
        edited(xlsx([LIST[0], ["6205-2RSH", 777]]), b"<v>777", b"<v>" + stored)
    )
    assert run("batch", path, "-o", output := tmp_path / "out.xlsx").exit_code == 0
    assert read(output.read_bytes())[1][:2] == ["6205-2RSH", "#NUM!"]


def test_a_formula_with_no_result_is_not_zero():
    placeholder = xlsx([["=B1*2"]])
    for content in (placeholder, ods([[{"formula": "of:=B1*2"}]])):
        assert typed(content) == [("=B1*2", "uncalculated")]
    assert typed(edited(placeholder, b' fullCalcOnLoad="1"', b"")) == [("0", "number")]
    assert typed(edited(placeholder, b"<v>0", b"<v>12")) == [("12", "number")]


def test_parts_under_unusual_names():
    parts = parts_of(xlsx(LIST))
    backslashes = {name.replace("/", "\\"): part for name, part in parts.items()}
    renamed = {
        name.replace("workbook.xml", "book2.xml"): part.replace(b"workbook.xml", b"book2.xml")
        for name, part in parts.items()
    }
    from_a_mac = parts | {"__MACOSX/xl/._sharedStrings.xml": b"\0\5\x16\7"}
    for each in (backslashes, renamed, from_a_mac):
        assert read(zipped(each)) == LIST


def test_a_formatted_empty_corner_does_not_count():
    assert read(xls([*LIST, *[[]] * 65_533, [*[None] * 255, ""]])) == LIST


def test_the_code_page_of_excel_95():
    rows = [["Номенклатура"], ["Подшипник 6309"]]
    with open_table(io.BytesIO(excel_95(rows, "cp1251"))) as table:
        assert (list(table.rows), table.guessed_encoding) == (rows, "cp1251")
    assert read(excel_95(rows, "koi8-r"), encoding="koi8-r") == rows
    with pytest.raises(InputError, match="not utf-8: try --encoding"):
        read(excel_95(rows, "cp1251"), encoding="utf-8")


def test_excel_2_is_named():
    with pytest.raises(InputError, match=r"old Excel format.*save it as xlsx"):
        read(struct.pack("<6H", 9, 4, 2, 16, 10, 0))


@pytest.mark.parametrize(
    ("rows", "codes"),
    [
        ([["Stock report"], ["Year", 2026], ["Plant", 1200]], ["6205-2RSH"]),
        ([["Machine", "Bearing"], ["Pump", 6309]], ["6309", "6205-2RSH"]),
    ],
)
def test_a_cover_sheet_is_no_list(batch, rows, codes):
    book = openpyxl.Workbook()
    for sheet, content in ((book.active, rows), (book.create_sheet("List"), LIST)):
        for row in content:
            sheet.append(row)
    assert [row["designation"] for row in batch(saved(book))] == codes


def test_no_code_is_read_from_a_date_or_a_formula(batch):
    # 1,572,400 days from 1900 fall in the year 6205.
    content = xlsx([["Bearing"], [1_572_400], ["=A6205"], ["6309-2Z"]], number_format="mmm-yy")
    date, formula, code = batch(content)
    assert date["Bearing"].startswith("6205-")
    assert [row["designation"] for row in (date, formula, code)] == ["", "", "6309-2Z"]
    assert "is a date" in date["notes"]
    assert "no result" in formula["notes"]


def test_a_code_with_decimals_of_zero(batch):
    rows = batch(b"Bearing;Qty\n6309.0;1\n6205,00;2\n")
    found = [(row["Bearing"], row["designation"], row["status"]) for row in rows]
    assert found == [("6309.0", "6309", "catalogued"), ("6205,00", "6205", "catalogued")]


@pytest.mark.parametrize(("write", "root"), [(xlsx, b"<sst "), (ods, b"<office:document-content ")])
@pytest.mark.parametrize("is_external", [True, False])
def test_no_entity_is_fetched_or_expanded(write, root, is_external, tmp_path):
    (other := tmp_path / "other.txt").write_text("6309")
    entity = f'SYSTEM "{other.as_uri()}"' if is_external else '"6309"'
    content = edited(write(LIST), root, f"<!DOCTYPE a [<!ENTITY e {entity}>]>".encode() + root)
    with pytest.raises(InputError, match="declares XML entities"):
        read(edited(content, b"6205-2RSH", b"&e;"))


def test_a_sheet_outside_the_file_is_not_fetched(tmp_path):
    content = xlsx([[6205]])
    (other := tmp_path / "sheet.xml").write_bytes(parts_of(content)["xl/worksheets/sheet1.xml"])
    outside = f'"{other.as_uri()}" TargetMode="External"'.encode()
    with pytest.raises(InputError, match="damaged"):
        read(edited(content, b'"worksheets/sheet1.xml"', outside))


@every_format
def test_a_damaged_workbook_is_read_or_refused(write):
    chance, content, refused = random.Random(1), write([*LIST, [6309, 1.5]]), 0
    parts = {"": content} if write is xls else parts_of(content)
    for _ in range(40):
        name = chance.choice(sorted(parts))
        part = bytearray(parts[name])
        part[chance.randrange(len(part))] = chance.randrange(256)
        refused += 1
        with suppress(InputError):
            read(bytes(part) if write is xls else zipped(parts | {name: bytes(part)}))
            refused -= 1
    assert refused
