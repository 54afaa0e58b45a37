"""How much text an xls file holds once each shared string is copied into its cells.

The records are those of Microsoft's [MS-XLS]. They are read where they lie in the file, so in a
file whose sectors are out of order only the first strings are counted.
"""

import re
import struct
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate

_WORKBOOK_BEGINS = b"\x09\x08\x10\x00\x00\x06\x05\x00"
_STRING_TABLE, _CONTINUED, _END = 0xFC, 0x3C, 0x0A
_WIDE, _PHONETIC, _FORMATTED = 1, 4, 8
_STRING_CELL = re.compile(rb"\xfd\x00\x0a\x00.{6}(.{4})", re.DOTALL)


def repeated_characters(content: bytes) -> int:
    lengths: list[int] = []
    with suppress(struct.error, IndexError):  # Whether the file is damaged is the loader's to say.
        lengths.extend(_string_lengths(list(_string_records(content))))
    indexes = (int.from_bytes(cell[1], "little") for cell in _STRING_CELL.finditer(content))
    return sum(lengths[index] for index in indexes if index < len(lengths))


def _string_records(content: bytes) -> Iterator[bytes]:
    place, found = content.find(_WORKBOOK_BEGINS), False
    while 0 <= place <= len(content) - 4:
        kind, size = struct.unpack_from("<HH", content, place)
        if kind == _END or (found and kind != _CONTINUED):
            return
        place += 4 + size
        if found := found or kind == _STRING_TABLE:
            yield content[place - size : place]


def _string_lengths(records: list[bytes]) -> Iterator[int]:
    table, ends = b"".join(records), list(accumulate(map(len, records)))
    place = 8
    while place < len(table):
        length, flags = struct.unpack_from("<HB", table, place)
        place, trailing_bytes = place + 3, 0
        if flags & _FORMATTED:
            trailing_bytes += 4 * struct.unpack_from("<H", table, place)[0]
            place += 2
        if flags & _PHONETIC:
            trailing_bytes += struct.unpack_from("<I", table, place)[0]
            place += 4
        left, width = length, 1 + (flags & _WIDE)
        # A string that runs on into the next record states its width again there.
        while place + left * width > (end := ends[bisect_left(ends, place)]):
            left -= (end - place) // width
            place, width = end + 1, 1 + (table[end] & _WIDE)
        place += left * width + trailing_bytes
        yield length
