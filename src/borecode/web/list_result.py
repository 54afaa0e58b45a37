"""A sent list, enriched: the workbook, and as much of it as a page shows."""

import io
from collections import Counter
from dataclasses import dataclass, field

from borecode.database.store import Store
from borecode.finding.choosing import sampled_code
from borecode.stock.enriching import enrich
from borecode.stock.identifying import APPENDED_HEADINGS, HEADINGS_WITH_REPLACEMENT, Identity
from borecode.stock.list_shape import Layout
from borecode.tables.opening import open_tables
from borecode.web.sent_list import SentList

_SHOWN_ROWS = 200
_SHOWN_TEXT_CHARACTERS = 120


@dataclass(frozen=True)
class ShownRow:
    """One cell with a code, as the page lists it. A row with two columns of codes gives two."""

    sheet: str | None
    number: int
    text: str
    other_cells: str
    identity: Identity

    @property
    def cells(self) -> dict[str, str | float | None]:
        headings = HEADINGS_WITH_REPLACEMENT if self.identity.replacement else APPENDED_HEADINGS
        return dict(zip(headings, self.identity.cells, strict=False))


@dataclass
class Duplicates:
    # The numbers of the rows on each sheet, by the text that they have.
    rows_by_text: dict[str, dict[str | None, list[int]]] = field(default_factory=dict)
    count: int = 0

    def add(self, text: str, sheet: str | None, number: int) -> None:
        self.rows_by_text.setdefault(text, {}).setdefault(sheet, []).append(number)
        self.count += 1


class ListResult:
    """A list enriched as `borecode batch` does it. A bad list raises `BorecodeError`."""

    def __init__(self, store: Store, sent: SentList) -> None:
        self.first_rows: list[ShownRow] = []
        self._by_key: dict[str, Duplicates] = {}
        self._rows_seen: Counter[str | None] = Counter()
        choices, output = sent.choices, io.BytesIO()
        # Excel puts tabs between the cells that it copies, so a comma in them is text.
        encoding, delimiter = (choices.encoding, "") if sent.file_name else ("utf-8", "tab")
        with open_tables(
            io.BytesIO(sent.content),
            sheet=choices.sheet or None,
            encoding=encoding or None,
            delimiter=choices.delimiter or delimiter or None,
            is_listed=sampled_code,
        ) as tables:
            self.summary = enrich(
                store,
                tables,
                output,
                "xlsx",
                columns=choices.columns,
                maker=choices.maker,
                to=choices.to or None,
                each_row=self._add_row,
            )
        self.workbook = output.getvalue()

    @property
    def duplicates(self) -> list[tuple[str, Duplicates]]:
        """Each interchange key that several rows have, the largest group first."""
        groups = [(key, group) for key, group in self._by_key.items() if group.count > 1]
        return sorted(groups, key=lambda each: -each[1].count)

    def _add_row(self, layout: Layout, row: list[str], identities: tuple[Identity, ...]) -> None:
        self._rows_seen[layout.sheet] += 1
        above = 0 if layout.header_index is None else layout.header_index + 1
        number = above + layout.subheader_count + self._rows_seen[layout.sheet]
        for index, identity in zip(layout.code_indexes, identities, strict=False):
            text = row[index].strip()[:_SHOWN_TEXT_CHARACTERS]
            if key := identity.interchange_key:
                self._by_key.setdefault(key, Duplicates()).add(text, layout.sheet, number)
            if identity.status and len(self.first_rows) < _SHOWN_ROWS:
                others = (cell for at, cell in enumerate(row) if at != index and cell.strip())
                shown = ShownRow(layout.sheet, number, text, " · ".join(others), identity)
                self.first_rows.append(shown)
