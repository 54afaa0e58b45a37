"""Write a table in each text format. Run alone, it measures the memory that reading takes.

A row holds texts and numbers. Each writer takes the encoding, and the decimal mark that it shows.
"""

import base64
import binascii
import csv
import io
import tempfile
from functools import partial
from html import escape
from pathlib import Path

from sample_workbooks import peak_mb


def shown(cell, mark):
    return cell if isinstance(cell, str) else str(cell).replace(".", mark)


def delimited(delimiter, rows, encoding, mark):
    file = io.StringIO(newline="")
    csv.writer(file, delimiter=delimiter).writerows([shown(c, mark) for c in row] for row in rows)
    return file.getvalue().encode(encoding)


def fixed_width(rows, encoding, mark):
    texts = [[shown(cell, mark) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    aligners = [str.ljust if isinstance(cell, str) else str.rjust for cell in rows[-1]]
    lines = (
        "  ".join(align(*pair) for align, *pair in zip(aligners, row, widths, strict=True))
        for row in texts
    )
    return "\r\n".join(lines).encode(encoding)


def html(rows, encoding, mark):
    lines = ("".join(f"<td>{escape(shown(cell, mark))}</td>" for cell in row) for row in rows)
    table = "".join(f"<tr>{line}</tr>\r\n" for line in lines)
    return f'<html><meta charset="{encoding}"><table>{table}</table></html>'.encode(encoding)


def mhtml(coding, rows, encoding, mark):
    page = html(rows, encoding, mark)
    body = base64.encodebytes(page) if coding == "base64" else binascii.b2a_qp(page, istext=False)
    head = (
        'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="cut"\r\n\r\n--cut\r\n'
        f"Content-Transfer-Encoding: {coding}\r\n"
        f"Content-Type: text/html; charset={encoding}\r\n\r\n"
    )
    return head.encode() + body + b"\r\n--cut--\r\n"


def excel_xml(rows, encoding, _mark):
    def cell(value):
        kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{escape(str(value))}</Data></Cell>'

    namespace = '"urn:schemas-microsoft-com:office:spreadsheet"'
    table = "".join(f"<Row>{''.join(map(cell, row))}</Row>\r\n" for row in rows)
    return (
        f'<?xml version="1.0" encoding="{encoding}"?><Workbook xmlns={namespace} '
        f'xmlns:ss={namespace}><Worksheet ss:Name="List"><Table>{table}</Table></Worksheet>'
        "</Workbook>"
    ).encode(encoding)


WRITERS = {
    "comma": partial(delimited, ","),
    "semicolon": partial(delimited, ";"),
    "tab": partial(delimited, "\t"),
    "bar": partial(delimited, "|"),
    "fixed width": fixed_width,
    "html": html,
    "mhtml": partial(mhtml, "quoted-printable"),
    "mhtml in base64": partial(mhtml, "base64"),
    "excel xml": excel_xml,
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, write in WRITERS.items():
            for count in (2_000, 20_000):
                table = [["Item", "Description", "Maker", "Qty", "Price"]]
                table += [[n, f"Bearing 6205 lot {n}", "SKF", n % 9, n / 8] for n in range(count)]
                (path := Path(folder, name)).write_bytes(write(table, "utf-8", "."))
                print(f"{name}, {count:,} rows: {peak_mb(path)} MB")
