"""An enriched list as CSV or JSON lines, and what every writer has in common."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import BinaryIO, Generic, TypeVar

from borecode.stock.identifying import Appended
from borecode.stock.list_shape import Layout, made_up_heading
from borecode.tables.cells import FORMULA_OPENINGS, csv_cell

Rendered = TypeVar("Rendered")

_NEEDS_QUOTES = re.compile('[",\r\n]').search
_JSON = json.JSONEncoder(ensure_ascii=False).encode


class Writer(ABC, Generic[Rendered]):
    """Appended cells repeat, so they are rendered once and then written with many rows."""

    def __init__(self, file: BinaryIO, layout: Layout, appended_headings: Sequence[str]) -> None:
        self.file = file
        self.appended_headings = tuple(appended_headings)
        self.layout = layout

    @abstractmethod
    def render(self, appended: Appended) -> Rendered: ...

    @abstractmethod
    def write(self, cells: list[str], appended: Rendered) -> None:
        """Write a row that has a cell for each of the layout's headings."""

    def write_header(self) -> None:
        self.write(self.layout.headings, self.render(self.appended_headings))

    def finish(self) -> None:
        self.file.flush()

    def close(self) -> None:
        """Give up what the writer itself holds, finished or not. The file is the caller's."""


class CsvWriter(Writer[bytes]):
    def render(self, appended: Appended) -> bytes:
        return f",{','.join(_quoted(csv_cell(value)) for value in appended)}\n".encode()

    def write(self, cells: list[str], appended: bytes) -> None:
        safe = [
            _quoted(csv_cell(cell)) if cell[:1] in FORMULA_OPENINGS or _NEEDS_QUOTES(cell) else cell
            for cell in cells
        ]
        self.file.write(",".join(safe).encode() + appended)


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES(cell) else cell


class JsonLinesWriter(Writer[bytes]):
    """The headings are the keys. An appended name that one of them has gets `borecode_` first."""

    def __init__(self, file: BinaryIO, layout: Layout, appended_headings: Sequence[str]) -> None:
        super().__init__(file, layout, appended_headings)
        own = [
            heading if heading.strip() else made_up_heading(index)
            for index, heading in enumerate(layout.headings)
        ]
        appended = [f"borecode_{name}" if name in own else name for name in appended_headings]
        keys = _distinct([*own, *appended])
        self._own_keys, self._appended_keys = keys[: len(own)], keys[len(own) :]

    def render(self, appended: Appended) -> bytes:
        members = _JSON(dict(zip(self._appended_keys, appended, strict=True)))
        return f", {members.removeprefix('{')}\n".encode()

    def write(self, cells: list[str], appended: bytes) -> None:
        members = _JSON(dict(zip(self._own_keys, cells, strict=True)))
        self.file.write(members.removesuffix("}").encode() + appended)

    def write_header(self) -> None:
        pass


def _distinct(names: Iterable[str]) -> list[str]:
    """
    >>> _distinct(["qty", "qty", "qty_2"])
    ['qty', 'qty_2', 'qty_2_2']
    """
    keys: dict[str, None] = {}
    for name in names:
        key, number = name, 1
        while key in keys:
            number += 1
            key = f"{name}_{number}"
        keys[key] = None
    return list(keys)
