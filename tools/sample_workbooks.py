"""Write a table in each format of workbook. Run alone, it measures the memory that reading takes.

A row holds texts, numbers and None. A merge is its top, left, bottom and right, counted from 0.
"""

import io
import struct
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P
from xlwt.CompoundDoc import XlsDoc

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def _filled(rows):
    for down, row in enumerate(rows):
        yield from ((down, across, cell) for across, cell in enumerate(row) if cell is not None)


def xlsx(rows, merges=(), number_format="General"):
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        sheet, style = book.add_worksheet("List"), book.add_format({"num_format": number_format})
        for merge in merges:
            sheet.merge_range(*merge, None)
        for down, across, cell in _filled(rows):
            sheet.write(down, across, cell, style)
    return file.getvalue()


def xls(rows, merges=(), number_format="General"):
    book, style = xlwt.Workbook(), xlwt.easyxf(num_format_str=number_format)
    sheet = book.add_sheet("List", cell_overwrite_ok=True)
    for top, left, bottom, right in merges:
        sheet.merge(top, bottom, left, right)
    for down, across, cell in _filled(rows):
        sheet.write(down, across, cell, style)
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods(rows, merges=()):
    """A cell may also be the attributes of one."""
    book = OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(table := Table(name="List"))
    spans = {
        (top, left): {"numberrowsspanned": low - top + 1, "numbercolumnsspanned": right - left + 1}
        for top, left, low, right in merges
    }
    for down, row in enumerate(rows):
        table.addElement(line := TableRow())
        for across, value in enumerate(row):
            attributes = spans.get((down, across), {})
            if isinstance(value, dict):
                attributes = value
            elif isinstance(value, str):
                attributes |= {"valuetype": "string"}
            elif value is not None:
                attributes |= {"valuetype": "float", "value": value}
            line.addElement(cell := TableCell(**attributes))
            if isinstance(value, str):
                cell.addElement(P(text=value))
    book.write(file := io.BytesIO())
    return file.getvalue()


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def _seven_bits(number):
    rest = number >> 7
    return bytes([number & 127 | 128]) + _seven_bits(rest) if rest else bytes([number])


def _record(kind, content=b""):
    return _seven_bits(kind) + _seven_bits(len(content)) + content


def _wide(text):
    encoded = text.encode("utf-16-le")
    return struct.pack("<I", len(encoded) // 2) + encoded


def _links(**targets):
    links = "".join(
        f'<Relationship Id="{kind}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{links}</Relationships>'


def xlsb(rows, merges=(), number_format="General"):
    """By [MS-XLSB]. A cell may also be one byte, the code of an error."""
    strings, cells, last_row = {}, [], None
    for down, across, cell in _filled(rows):
        if down != last_row:
            cells.append(_record(0, struct.pack("<I13x", last_row := down)))
        place = struct.pack("<II", across, 0)
        if isinstance(cell, str):
            index = strings.setdefault(cell, len(strings))
            cells.append(_record(7, place + struct.pack("<I", index)))
        elif isinstance(cell, bytes):
            cells.append(_record(3, place + cell))
        else:
            cells.append(_record(5, place + struct.pack("<d", cell)))
    sheet = [_record(129), _record(148, bytes(16)), _record(145), *cells, _record(146)]
    sheet += [_record(176, struct.pack("<4I", a, c, b, d)) for a, b, c, d in merges]
    listed = _record(156, struct.pack("<II", 0, 1) + _wide("worksheet") + _wide("List"))
    table = [_record(159, struct.pack("<II", len(strings), len(strings)))]
    table += [_record(19, b"\0" + _wide(text)) for text in strings]
    styles = _record(44, struct.pack("<H", 164) + _wide(number_format))
    styles += _record(617, struct.pack("<I", 1)) + _record(47, struct.pack("<HH12x", 0, 164))
    return zipped(
        {
            "_rels/.rels": _links(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": _links(worksheet="worksheets/sheet1.bin"),
            "xl/workbook.bin": _record(131) + _record(143) + listed + _record(144) + _record(132),
            "xl/worksheets/sheet1.bin": b"".join([*sheet, _record(130)]),
            "xl/sharedStrings.bin": b"".join([*table, _record(160)]),
            "xl/styles.bin": styles,
        }
    )


def excel_95(rows, encoding):
    """Texts alone, and no record of their code page."""

    def record(kind, content=b""):
        return struct.pack("<HH", kind, len(content)) + content

    def workbook(sheet_place):
        listed = record(0x85, struct.pack("<IHB", sheet_place, 0, 4) + b"List")
        return record(0x809, struct.pack("<4H", 0x500, 5, 0, 0)) + listed + record(10)

    stream = workbook(len(workbook(0))) + record(0x809, struct.pack("<4H", 0x500, 16, 0, 0))
    for down, across, cell in _filled(rows):
        text = cell.encode(encoding)
        stream += record(0x204, struct.pack("<4H", down, across, 0, len(text)) + text)
    XlsDoc().save(file := io.BytesIO(), stream + record(10))
    return file.getvalue()


WRITERS = {"xlsx": xlsx, "xlsb": xlsb, "xls": xls, "ods": ods}

_READ = """
import sys, pathlib
from borecode.tables.opening import open_table
with open_table(pathlib.Path(sys.argv[1])) as table:
    sum(1 for _ in table.rows)
print(int(pathlib.Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) // 1000)
"""


def peak_mb(path):
    return int(subprocess.check_output([sys.executable, "-c", _READ, path]))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, write in WRITERS.items():
            for count in (2_000, 20_000):
                table = [[n, f"Bearing 6205 lot {n}", "SKF", n % 9, n / 8] for n in range(count)]
                (path := Path(folder, name)).write_bytes(write(table))
                print(f"{name}, {count:,} rows: {peak_mb(path)} MB")
