"""The tables of a web page, one below the other, as a spreadsheet opens them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from html.parser import HTMLParser

from borecode.errors import InputError
from borecode.tables.cells import TypedCell
from borecode.tables.delimited import without_text_formula
from borecode.tables.exports.spool import (
    Grid,
    Spool,
    check_cell,
    check_tag,
    number_cell,
    read_count,
)
from borecode.tables.limits import MAX_NESTING, MAX_XLSX_ROWS

_HIDDEN_TAGS = {"script", "style", "title", "xml"}
_BREAKS = {"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_ROW_GROUPS = {"thead", "tbody", "tfoot"}
_BLANKS = re.compile(r"\s+")
# A spreadsheet gives a date as its serial number, so only what is shown tells it from a number.
_DATE_OR_WORDS = re.compile(r"\d[-/:]\d|\d\.\d\d?\.\d|[^\W\d]{2}")


@dataclass
class _Cell:
    attributes: dict[str, str | None] = field(default_factory=dict)
    text: str = ""

    def read(self) -> str:
        lines = (" ".join(line.split()) for line in self.text.split("\n"))
        shown = "\n".join(filter(None, lines))
        marks = self.attributes
        if "x:err" in marks:
            return TypedCell(marks["x:err"] or shown, "error")
        if "x:bool" in marks:
            truth = (marks["x:bool"] or shown).upper()
            return TypedCell(truth, "boolean", truth == "TRUE")
        value = marks.get("x:num") or marks.get("sdval")
        # A bare mark leaves it open whether 1.234 has a thousands mark.
        if shown.isdecimal() and (value or "x:num" in marks):
            return number_cell(value or shown, len(shown) if shown.startswith("0") else 0)
        if value and not _DATE_OR_WORDS.search(shown):
            return number_cell(value)
        return without_text_formula(shown)


@dataclass
class _Table:
    grid: Grid = field(default_factory=Grid)
    cell: _Cell | None = None
    is_in_row: bool = False
    # A table of one cell within another only lays out the outer cell, so that cell is held back.
    held: list[str] | None = None
    is_list: bool = False


class _Page(HTMLParser):
    def __init__(self, spool: Spool) -> None:
        super().__init__()
        self.has_table = False
        self._spool = spool
        self._tables: list[_Table] = []
        self._outside = _Cell()
        self._hidden_tag: str | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _HIDDEN_TAGS:
            self._hidden_tag = self._hidden_tag or tag
        elif tag == "table":
            if len(self._tables) == MAX_NESTING:
                raise InputError(f"its tables are nested more than {MAX_NESTING} deep")
            if self._tables and self._tables[-1].cell is None:
                self._end_table()
            self._end_outside()
            self._tables.append(_Table(is_list=not self._tables))
            self.has_table, self._hidden_tag = True, None
        elif tag in ("td", "th") and self._tables:
            self._end_cell()
            self._tables[-1].cell, self._tables[-1].is_in_row = _Cell(dict(attrs)), True
        else:
            self.handle_endtag(tag)
            if tag == "tr" and self._tables:
                self._tables[-1].is_in_row = True

    def handle_endtag(self, tag: str) -> None:
        if tag == self._hidden_tag:
            self._hidden_tag = None
        elif tag in _BREAKS:
            self._add("\n")
        elif not self._tables:
            return
        elif tag in ("td", "th"):
            self._end_cell()
        elif tag == "tr":
            self._end_row()
        elif tag in _ROW_GROUPS:
            self._end_row()
            self._tables[-1].grid = Grid()
        elif tag == "table":
            self._end_table()

    def handle_data(self, data: str) -> None:
        if not self._hidden_tag:
            self._add(_BLANKS.sub(" ", data))

    def finish(self) -> None:
        while self._tables:
            self._end_table()
        self._end_outside()

    def _add(self, text: str) -> None:
        cell = self._tables[-1].cell if self._tables else None
        if cell is None and text == "\n":
            self._end_outside()
            return
        cell = cell or self._outside
        if cell.text or text != " ":
            cell.text += text
            check_cell(len(cell.text))

    def _end_outside(self) -> None:
        """Add the text outside any cell, such as a title or a remark, as a row of one cell."""
        if self._outside.text and (text := self._outside.read()):
            self._spool.add_row([text])
        self._outside.text = ""

    def _end_cell(self) -> None:
        table = self._tables[-1]
        if cell := table.cell:
            across = read_count(cell.attributes.get("colspan"), 1) or 1
            down = read_count(cell.attributes.get("rowspan"), 1) or MAX_XLSX_ROWS
            # Excel writes a span too where a text only runs over its empty neighbours.
            runs_over = "mso-ignore:colspan" in (cell.attributes.get("style") or "")
            table.grid.add(cell.read(), 1 if runs_over else across, down)
            if runs_over and across > 1:
                table.grid.add("", across - 1, down)
        table.cell = None

    def _end_row(self) -> None:
        self._end_cell()
        table = self._tables[-1]
        if not table.is_in_row:
            return
        table.is_in_row = False
        self._end_outside()
        row = table.grid.end_row()
        if not table.is_list and table.held is None and len(row) == 1:
            table.held = row
            return
        if table.held:
            self._spool.add_row(table.held)
        table.held, table.is_list = None, True
        self._spool.add_row(row)

    def _end_table(self) -> None:
        self._end_row()
        if held := self._tables.pop().held:
            self._add(f" {held[0]} ")


def read_page(chunks: Iterable[str], spool: Spool) -> bool:
    """Add the page's rows to the spool's last sheet. False if it has no table."""
    page = _Page(spool)
    try:
        for chunk in chunks:
            page.feed(chunk)
            check_tag(len(page.rawdata))
        # `close` takes quadratic time over unfinished tags.
        if "<" in page.rawdata:
            raise InputError("the web page ends within a tag or comment: export it again")
        page.feed("<br>")
    except InputError:
        raise
    except (AssertionError, ValueError):
        raise InputError(f"the web page is damaged at line {page.getpos()[0]}") from None
    page.finish()
    return page.has_table
