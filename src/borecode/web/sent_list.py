"""A list as it was sent. The result page carries it, so the server has nothing to keep."""

import base64
import re
import zlib
from dataclasses import dataclass
from pathlib import PureWindowsPath

from pydantic import BaseModel

from borecode.errors import InputError

MAX_LIST_MB = 10
MAX_LIST_BYTES = MAX_LIST_MB * 10**6
# Room for the choices, and for the form around the list.
_SPARE_BYTES = 50_000
# Base64 makes four characters of three bytes, and a workbook is compressed already.
MAX_PACKED_BYTES = (MAX_LIST_BYTES + 2 * _SPARE_BYTES) * 4 // 3


class Choices(BaseModel):
    """The options of `batch`. What is not chosen is empty."""

    columns: list[str] = []
    maker: str = ""
    to: str = ""
    sheet: str = ""
    encoding: str = ""
    delimiter: str = ""


class _Header(BaseModel):
    file_name: str | None
    choices: Choices


@dataclass(frozen=True)
class SentList:
    content: bytes
    # None for pasted cells.
    file_name: str | None
    choices: Choices

    @property
    def result_name(self) -> str:
        """The workbook's file name, with only those characters that are safe in a header."""
        stem = re.sub(r"[^\w-]+", "_", PureWindowsPath(self.file_name or "").stem).strip("_")[:80]
        return f"{stem or 'list'}-enriched.xlsx"

    def packed(self) -> str:
        """Encode the list and its choices as text that may stand in a form or an address."""
        header = _Header(file_name=self.file_name, choices=self.choices)
        whole = header.model_dump_json(exclude_defaults=True).encode() + b"\n" + self.content
        return base64.urlsafe_b64encode(zlib.compress(whole)).decode().rstrip("=")


def unpack(packed: str) -> SentList:
    """Restore a list from `SentList.packed`, unpacking no more than the largest list allowed."""
    unpacker = zlib.decompressobj()
    try:
        compressed = base64.urlsafe_b64decode(packed + "==")
        whole = unpacker.decompress(compressed, MAX_LIST_BYTES + _SPARE_BYTES)
        first_line, _, content = whole.partition(b"\n")
        header = _Header.model_validate_json(first_line) if unpacker.eof else None
    except (ValueError, zlib.error):
        header = None
    if header is None:
        raise InputError("the list did not come back whole: send it again")
    return SentList(content, header.file_name, header.choices)
