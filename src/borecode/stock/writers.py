"""An enriched list as CSV or JSON lines, and what every writer has in common."""

import codecs
import json
import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import BinaryIO, Generic, TypeVar

from borecode.stock.identifying import Appended
from borecode.stock.list_shape import Layout, made_up_heading
from borecode.tables.cells import FORMULA_OPENINGS, csv_cell, distinct_keys

Rendered = TypeVar("Rendered")

_JSON = json.JSONEncoder(ensure_ascii=False).encode


@dataclass(frozen=True)
class Notation:
    """The delimiter and the decimal mark of the input."""

    delimiter: str = ","
    decimal_mark: str = "."


class Writer(ABC, Generic[Rendered]):
    """Writes an enriched list. Appended cells repeat, so they are rendered once for many rows."""

    def __init__(
        self,
        file: BinaryIO,
        layouts: Sequence[Layout],
        appended_headings: Sequence[str],
        notation: Notation,
    ) -> None:
        self.file = file
        self.appended_headings = tuple(appended_headings)
        self.layouts = layouts
        self.notation = notation
        self.start()

    def start(self) -> None:
        """Write or set up whatever comes before the first sheet."""

    def begin(self, layout: Layout) -> None:
        """Start the sheet with this layout. A text file is one sheet."""
        self.layout = layout

    @abstractmethod
    def render(self, appended: Appended) -> Rendered: ...

    @abstractmethod
    def write(self, cells: list[str], appended: Rendered) -> None:
        """Write a row that has a cell for each of the layout's headings."""

    def write_header(self) -> None:
        self.write(self.layout.headings, self.render(self.appended_headings))

    def end(self) -> None:
        """Complete the current sheet, after its last row."""

    def finish(self) -> None:
        self.file.flush()

    def close(self) -> None:
        """Release the writer's own resources, finished or not. The caller closes the file."""


class CsvWriter(Writer[bytes]):
    """Writes CSV. Several sheets become one table, with the sheet's name and all their headings."""

    _delimiter, _line_end = ",", "\n"

    def start(self) -> None:
        layouts = self.layouts
        self._needs_quotes = re.compile(f'["\r\n{re.escape(self._delimiter)}]').search
        self._shared: list[str] = []
        if len(layouts) > 1:
            self._shared = list(dict.fromkeys(key for each in layouts for key in _own_keys(each)))
            headings = [_sheet_key(layouts), *self._shared]
            self._write_line(headings, self.render(self.appended_headings))

    def begin(self, layout: Layout) -> None:
        super().begin(layout)
        self._keys = _own_keys(layout)

    def write_header(self) -> None:
        if not self._shared:
            super().write_header()

    def render(self, appended: Appended) -> bytes:
        cells = ["" if value is None else self._cell(value) for value in appended]
        return (self._delimiter.join(["", *cells]) + self._line_end).encode()

    def write(self, cells: list[str], appended: bytes) -> None:
        if self._shared:
            by_key = dict(zip(self._keys, cells, strict=True))
            cells = [self.layout.sheet or "", *(by_key.get(key, "") for key in self._shared)]
        self._write_line(cells, appended)

    def _write_line(self, cells: list[str], appended: bytes) -> None:
        needs_quotes = self._needs_quotes
        safe = [
            self._cell(cell) if cell[:1] in FORMULA_OPENINGS or needs_quotes(cell) else cell
            for cell in cells
        ]
        self.file.write(self._delimiter.join(safe).encode() + appended)

    def _cell(self, value: object) -> str:
        text = self._text(value)
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text

    def _text(self, value: object) -> str:
        return csv_cell(value)


class ExcelCsvWriter(CsvWriter):
    """Writes CSV in the input's notation, as the Excel that saved the input expects it."""

    def start(self) -> None:
        self._delimiter, self._line_end = self.notation.delimiter, "\r\n"
        self.file.write(codecs.BOM_UTF8)
        super().start()

    def _text(self, value: object) -> str:
        if isinstance(value, float):
            return csv_cell(value).replace(".", self.notation.decimal_mark)
        # A dash alone is no formula, and Excel would show the apostrophe.
        return "-" if value == "-" else csv_cell(value)


class JsonLinesWriter(Writer[bytes]):
    """Writes a JSON object for each row. An appended key that clashes gets `borecode_` in front."""

    def begin(self, layout: Layout) -> None:
        super().begin(layout)
        own = _own_keys(layout)
        self._sheet = {_sheet_key(self.layouts): layout.sheet} if len(self.layouts) > 1 else {}
        taken = {key for each in self.layouts for key in _own_keys(each)}
        appended = [
            f"borecode_{name}" if name in taken else name for name in self.appended_headings
        ]
        self._own_keys, self._appended_keys = own, distinct_keys([*own, *appended])[len(own) :]

    def render(self, appended: Appended) -> bytes:
        members = _JSON(dict(zip(self._appended_keys, appended, strict=True)))
        return f", {members.removeprefix('{')}\n".encode()

    def write(self, cells: list[str], appended: bytes) -> None:
        members = _JSON(self._sheet | dict(zip(self._own_keys, cells, strict=True)))
        self.file.write(members.removesuffix("}").encode() + appended)

    def write_header(self) -> None:
        pass


def _own_keys(layout: Layout) -> list[str]:
    return distinct_keys(
        heading if heading.strip() else made_up_heading(index)
        for index, heading in enumerate(layout.headings)
    )


def _sheet_key(layouts: Sequence[Layout]) -> str:
    own = dict.fromkeys(key for each in layouts for key in _own_keys(each))
    return distinct_keys([*own, "borecode_sheet" if "sheet" in own else "sheet"])[-1]
