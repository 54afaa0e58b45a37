"""Reading the pages of an MHTML file, which the email package would hold in memory whole."""

import binascii
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from email.message import Message
from email.parser import HeaderParser
from functools import partial
from html import unescape
from typing import BinaryIO

from borecode.errors import InputError
from borecode.tables.limits import MAX_SHEETS

_PIECE_BYTES = 1 << 16
_INDEX_BYTES = 1 << 18
_SHEET_NAME = re.compile(r"<x:Name>([^<]{1,200})</x:Name>\s*<x:WorksheetSource HRef=\"([^\"<]*)\"")
_HIDDEN = re.compile(rb"<x:Visible>Sheet(Very)?Hidden<")
_UNFINISHED_ESCAPE = re.compile(rb"=[^\n]?\Z")
# The page with which Excel draws the tabs of the sheets.
_TABS = "tabstrip.htm"


@dataclass(frozen=True)
class Page:
    name: str
    is_hidden: bool
    charset: str | None
    # It holds this page until the next is asked for.
    file: BinaryIO


def read_pages(file: BinaryIO) -> Iterator[Page]:
    file.seek(0)
    lines = iter(partial(file.readline, _PIECE_BYTES), b"")
    headers = _headers(lines)
    boundary = headers.get_boundary()
    mark = f"--{boundary}".encode("latin-1", errors="replace") if boundary else None
    names: dict[str, str] = {}
    with tempfile.TemporaryFile() as body:
        for number in range(10 * MAX_SHEETS):
            body.seek(0)
            body.truncate()
            is_page = headers.get_content_type() == "text/html"
            coding = headers.get("Content-Transfer-Encoding", "") if is_page else ""
            ending = _copy_body(lines, mark, coding.strip().lower(), body)
            location = _file_name(headers.get("Content-Location", ""))
            if is_page and location != _TABS:
                body.seek(0)
                head, charset = body.read(_INDEX_BYTES), headers.get_content_charset()
                index = _SHEET_NAME.findall(_decoded(head, charset))
                names = names or {_file_name(link): unescape(name) for name, link in index}
                name = names.get(location, f"Sheet{number}")
                yield Page(name, bool(_HIDDEN.search(head)), charset, body)
            if ending is None and mark:
                raise InputError("the web archive is cut short: export it again")
            if ending != b"":
                return
            headers = _headers(lines)
    raise InputError(f"the web archive has more than {10 * MAX_SHEETS:,} parts")


def _file_name(link: str) -> str:
    return link.strip().rpartition("/")[2]


def _decoded(head: bytes, charset: str | None) -> str:
    try:
        return head.decode(charset or "utf-8", errors="replace")
    except (LookupError, ValueError):
        return head.decode(errors="replace")


def _headers(lines: Iterator[bytes]) -> Message:
    text = b""
    for line in lines:
        if text and not line.strip():
            break
        text += line.removeprefix(b"\xef\xbb\xbf") if text or line.strip() else b""
        if len(text) > _PIECE_BYTES:
            raise InputError("the web archive is damaged: its headers do not end")
    return HeaderParser().parsestr(text.decode("latin-1"))


def _copy_body(
    lines: Iterator[bytes], mark: bytes | None, coding: str, body: BinaryIO
) -> bytes | None:
    """Decode one part into `body`. Gives `--` after the last part, None if no boundary came."""
    rest = last = b""
    for line in lines:
        if mark and line.rstrip() in (mark, mark + b"--"):
            # The line end before a boundary belongs to it, and would spoil UTF-16.
            if coding != "base64" and not last.endswith((b"=\r\n", b"=\n")):
                line_end = 2 if last.endswith(b"\r\n") else last.endswith(b"\n")
                body.truncate(max(0, body.tell() - line_end))
            return line.rstrip()[len(mark) :]
        last = line
        if coding == "base64":
            data = rest + b"".join(line.split())
            whole = len(data) - len(data) % 4
            try:
                body.write(binascii.a2b_base64(data[:whole]))
            except binascii.Error:
                raise InputError("the web archive is damaged: export it again") from None
            rest = data[whole:]
        elif coding == "quoted-printable":
            data = rest + line
            rest = cut[0] if (cut := _UNFINISHED_ESCAPE.search(data[-2:])) else b""
            body.write(binascii.a2b_qp(data.removesuffix(rest)))
        else:
            body.write(line)
    return None
