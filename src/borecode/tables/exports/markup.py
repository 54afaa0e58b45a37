"""Recognising a web page, a web archive or an XML file, and loading its sheets."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, BinaryIO, Literal

from borecode.errors import InputError
from borecode.tables import encodings
from borecode.tables.books.sheets import Book
from borecode.tables.exports import excel_xml, web_archive, web_page
from borecode.tables.exports.spool import Spool
from borecode.tables.limits import MAX_UNPACKED_BYTES

Markup = Literal["web archive", "web page", "xml"]

_PROLOGUE = r"\s*+(?:<\?.*?\?>\s*+|<!--.*?-->\s*+)*+"
_PAGE_TAGS = (
    "html|head|body|meta|title|link|style|script|table|div|span|center|font|form|p|br?|h[1-6]"
)
_OPENINGS: dict[Markup, str] = {
    "web archive": r"\s*+(?=[\w-]+:)(?:.{0,2000}[\r\n])?content-type:\s*(multipart/|text/html)",
    "web page": rf"{_PROLOGUE}<(!doctype\s+html|{_PAGE_TAGS})[\s/>]|\s*<!--(?!.*<Workbook)",
    "xml": rf"\s*<\?xml|{_PROLOGUE}<(!doctype|(\w+:)?Workbook)\s",
}
_DECLARED = re.compile(r"<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=\s*[\"']?([\w-]+)", re.I)
_CHUNK_CHARACTERS = 1 << 16


def markup_of(file: BinaryIO) -> Markup | None:
    head = encodings.read_head(file)
    fitting = (kind for kind, opening in _OPENINGS.items() if re.match(opening, head, re.I | re.S))
    return next(fitting, None)


def load_book(file: BinaryIO, markup: Markup, encoding: str | None, scratch: IO[bytes]) -> Book:
    """Read a file in this markup as a book, whose rows are kept in the file `scratch`."""
    if file.seek(0, io.SEEK_END) > MAX_UNPACKED_BYTES:
        raise InputError(f"it is larger than {MAX_UNPACKED_BYTES // 10**6} MB: save it as CSV")
    spool, guessed = Spool(scratch), []

    def chunks(part: BinaryIO, declared: str | None = None) -> Iterator[str]:
        chosen = _choose_encoding(part, encoding, declared)
        if chosen.guessed:
            guessed.append(str(chosen))
        return _in_chunks(encodings.read_lines(part, chosen))

    if markup == "xml":
        excel_xml.read_workbook(chunks(file), spool)
    else:
        only_page = web_archive.Page("Sheet1", is_hidden=False, charset=None, file=file)
        for page in [only_page] if markup == "web page" else web_archive.read_pages(file):
            spool.add_sheet(page.name, is_hidden=page.is_hidden)
            if not web_page.read_page(chunks(page.file, page.charset), spool):
                spool.sheets.pop()
    if not spool.sheets:
        raise InputError("it holds no table: open it in a spreadsheet and save it as xlsx")
    return spool.book(next(iter(guessed), None))


def _choose_encoding(file: BinaryIO, wanted: str | None, given: str | None) -> encodings.Encoding:
    """Choose a page's encoding. Valid UTF-8 overrides the declared one, which is often wrong."""
    found = _DECLARED.search(encodings.read_head(file))
    declared = given or (found[1].lower() if found else None)
    chosen = encodings.choose_encoding(file, wanted)
    if chosen.guessed and declared and not declared.startswith("utf"):
        with suppress(InputError):
            # Browsers and Excel take Latin-1 for its Windows form.
            name = "cp1252" if declared == "iso-8859-1" else declared
            return encodings.choose_encoding(file, name)
    return chosen


def _in_chunks(lines: Iterator[str]) -> Iterator[str]:
    """Join lines into large chunks, since a parser rereads an unfinished tag with each one."""
    chunk = ""
    for line in lines:
        chunk += line
        if len(chunk) >= _CHUNK_CHARACTERS:
            yield chunk
            chunk = ""
    yield chunk
