"""Decoding a text file into lines. The encoding is checked on all of it, not just its start."""

import codecs
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import BinaryIO

from borecode.errors import InputError
from borecode.tables.code_pages import guess_code_page
from borecode.tables.limits import MAX_LINE_CHARACTERS

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_CHUNK_BYTES = 1 << 18
_SAMPLED_PHRASES = 500
_PHRASE = re.compile(rb"[0-9A-Za-z\x80-\xff]{1,200}")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
# Some exports fill each field up with NULs.
_PADDING = re.compile(r'(?<=[^\x00-\x08])(\x00{2,}|\x00(?=[\t;,|"\r\n]))')


@dataclass(frozen=True)
class Encoding:
    name: str
    guessed: bool = False
    # True for UTF-8 with stray bytes of this code page, as when two exports are joined.
    among_utf8: bool = False

    def __str__(self) -> str:
        return f"utf-8 mixed with {self.name}" if self.among_utf8 else self.name


def choose_encoding(file: BinaryIO, wanted: str | None) -> Encoding:
    """The wanted encoding, or else a detected one. Raises `InputError` if it fails on a line."""
    file.seek(0)
    head = file.read(4096)
    name = codec_name(wanted) if wanted else None
    if name in (None, "utf-16", "utf-32"):
        name = _wide_encoding(head) or name
    _refuse_binary(head.decode(name or "utf-8-sig", errors="replace"))
    bad_line = _first_bad_line(file, name or "utf-8")
    if not bad_line:
        return Encoding(name or "utf-8")
    if name is None:
        encoding = _guess(file, marked_utf8=head.startswith(codecs.BOM_UTF8))
        name = encoding.name
        if encoding.among_utf8 or not (bad_line := _first_bad_line(file, name)):
            return encoding
    raise InputError(f"line {bad_line} is not {name} text: name the encoding with --encoding")


def read_head(file: BinaryIO) -> str:
    """The start of a file, well enough decoded to tell its format."""
    file.seek(0)
    head = file.read(4096)
    text = head.decode(_wide_encoding(head) or "utf-8", errors="replace")
    return text.lstrip("\N{BYTE ORDER MARK}")


def read_lines(file: BinaryIO, encoding: Encoding) -> Iterator[str]:
    """Yield each line from the start, with its line end. An overlong line comes in pieces."""
    file.seek(0)
    name = "utf-8" if encoding.among_utf8 else encoding.name
    text = io.TextIOWrapper(_NonClosing(file), name, errors="surrogateescape", newline="")
    lines: Iterator[str] = iter(partial(text.readline, MAX_LINE_CHARACTERS + 1), "")
    if encoding.among_utf8:
        stray_bytes = {
            0xDC00 + byte: bytes([byte]).decode(encoding.name, errors="ignore") or chr(byte)
            for byte in range(0x80, 0x100)
        }
        lines = (line if line.isascii() else line.translate(stray_bytes) for line in lines)
    if first := next(lines, "").lstrip("\N{BYTE ORDER MARK}"):
        yield first
        yield from lines


class _NonClosing(io.BytesIO):
    """A wrapper that keeps a file open when the `TextIOWrapper` around it is closed."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file

    def read1(self, size: int | None = -1) -> bytes:
        return self._file.read(size or -1)


def codec_name(name: str) -> str:
    try:
        "a".encode(name).decode(name, errors="replace")
    except (LookupError, ValueError):
        raise InputError(f"--encoding {name} is not known: try utf-8, utf-16 or cp1252") from None
    return codecs.lookup(name).name


def _wide_encoding(head: bytes) -> str | None:
    for mark, name in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return name
    # Without a mark, UTF-16 shows in the zero byte beside each digit.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10 + 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _refuse_binary(head: str) -> None:
    head = _PADDING.sub("", head)
    if head.startswith("%PDF") or len(_CONTROL.findall(head)) > 1 + len(head) / 50:
        raise InputError("this is neither text nor an xlsx, xls or ods workbook")


def _first_bad_line(file: BinaryIO, name: str) -> int | None:
    decoder = codecs.getincrementaldecoder(name)()
    feeds = returns = 0
    file.seek(0)
    try:
        while chunk := file.read(_CHUNK_BYTES):
            text = decoder.decode(chunk)
            feeds, returns = feeds + text.count("\n"), returns + text.count("\r")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        text = error.object[: error.start].decode(name, errors="replace")
        return 1 + max(feeds + text.count("\n"), returns + text.count("\r"))
    except UnicodeError:
        return 1
    return None


def _guess(file: BinaryIO, *, marked_utf8: bool) -> Encoding:
    in_utf8: set[bytes] = set()
    others: set[bytes] = set()
    file.seek(0)
    while len(others) < _SAMPLED_PHRASES and (chunk := file.read(_CHUNK_BYTES)):
        chunk += file.readline(_CHUNK_BYTES)
        for phrase in () if chunk.isascii() else dict.fromkeys(_PHRASE.findall(chunk)):
            kind = in_utf8 if phrase.decode(errors="ignore").encode() == phrase else others
            if not phrase.isascii() and len(kind) < _SAMPLED_PHRASES:
                kind.add(phrase)
    # A few words of a code page are valid UTF-8 by chance.
    mixed = marked_utf8 or len(in_utf8) * 3 > len(others)
    page = guess_code_page(sorted(others)) if others else "cp1252"
    one_byte_each = len(bytes(range(0xC0, 0xE0)).decode(page, errors="replace")) == 0x20
    return Encoding(page, guessed=True, among_utf8=mixed and one_byte_each)
