"""The counts and warnings that are reported after a stock list is enriched."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import get_args

from borecode.errors import printable
from borecode.stock.identifying import UNRECOGNISED, Identity
from borecode.stock.list_shape import Layout
from borecode.tables.cells import cell_name, kind_of
from borecode.terms import Status

_STATUSES = (*get_args(Status), UNRECOGNISED)
_COUNTED_TEXTS = 2_000
_SHOWN_TEXTS = 5
_SHOWN_CHARACTERS = 60


def _columns_read(layout: Layout) -> Iterator[str]:
    if layout.problem:
        yield f"No codes read from sheet {layout.sheet}: {layout.problem}"
        return
    of_sheet = f" of sheet {layout.sheet}" if layout.sheet else ""
    yield f"Codes read from {' and '.join(map(layout.column_name, layout.code_indexes))}{of_sheet}"
    for index in layout.article_indexes:
        yield (
            f"Warning: most of {layout.column_name(index)} is no bearing code, so a bare number "
            "counts only where its row, or --maker, shows it to be a bearing"
        )
    if layout.unread_indexes:
        names = " and ".join(map(layout.column_name, layout.unread_indexes))
        both = (*layout.code_indexes, *layout.unread_indexes)
        options = " ".join(f"--column {index + 1}" for index in both)
        yield f"Left out, though with bearings too: {names}. To read all, give {options}"


@dataclass
class Summary:
    layouts: Sequence[Layout]
    sheets_left_out: Sequence[str]
    guessed_encoding: str | None
    # One count for each code cell. Titles and empty rows have no status, and are not counted.
    by_status: dict[str, int] = field(default_factory=lambda: dict.fromkeys(_STATUSES, 0))
    obsolete: int = 0
    converted: int = 0
    replacements_by_grade: Counter[object] = field(default_factory=Counter)
    rows_by_key: Counter[str] = field(default_factory=Counter)
    # Rare texts are forgotten as a long list goes by, so a count can be too low.
    unrecognised: Counter[str] = field(default_factory=Counter)
    # The sheets that a workbook gets back without results. None unless it comes back as one.
    sheets_copied: list[str] | None = None
    sheets_not_kept: list[str] = field(default_factory=list)
    uncalculated: int = 0
    first_uncalculated: str = ""

    def watch(self, sheet: str | None, rows: Iterable[list[str]]) -> Iterator[list[str]]:
        """Pass a sheet's rows on, and count the formulas that have no result."""
        for down, row in enumerate(rows):
            for across, cell in enumerate(row if sheet else ()):
                if kind_of(cell) == "uncalculated":
                    self.uncalculated += 1
                    place = f"{cell_name(down + 1, across)} of sheet {sheet}"
                    self.first_uncalculated = self.first_uncalculated or place
            yield row

    def _losses(self) -> Iterator[str]:
        if self.sheets_copied:
            yield f"Sheets copied without results: {', '.join(self.sheets_copied)}"
        if self.sheets_copied is not None:
            yield (
                "Not kept: formatting (number formats too), comments, links, pictures, charts, "
                "and the hiding of rows and columns. A formula gives its result"
            )
        elif self.sheets_left_out:
            yield f"Sheets left out, with no code: {', '.join(self.sheets_left_out)}"
        for problem in self.sheets_not_kept:
            yield f"Warning: not copied: {problem}"
        if self.uncalculated:
            yield (
                f"Warning: formulas without a result: {self.uncalculated:,}, the first in "
                f"{self.first_uncalculated}. Open the workbook in a spreadsheet and save it first"
            )

    def count(self, identity: Identity, text: str) -> None:
        if identity.status:
            self.by_status[identity.status] += 1
        if identity.interchange_key:
            self.rows_by_key[identity.interchange_key] += 1
        if identity.replacement and identity.status not in (None, UNRECOGNISED):
            self.replacements_by_grade[identity.replacement[1]] += 1
        if identity.obsolete:
            self.obsolete += 1
            self.converted += identity.converted
        elif identity.status == UNRECOGNISED:
            self.unrecognised[text[:_SHOWN_CHARACTERS]] += 1
        if len(self.unrecognised) > _COUNTED_TEXTS:
            self.unrecognised = Counter(dict(self.unrecognised.most_common(_COUNTED_TEXTS // 2)))

    def lines(self) -> list[str]:
        """The summary in words, with nothing in it that a terminal would act on."""
        total = sum(self.by_status.values())
        counts = ", ".join(f"{count:,} {name}" for name, count in self.by_status.items() if count)
        lines = [line for layout in self.layouts for line in _columns_read(layout)]
        lines += self._losses()
        if self.guessed_encoding:
            lines.append(f"Text read as {self.guessed_encoding}; if it looks wrong, use --encoding")
        noun = "cell" if any(len(each.code_indexes) > 1 for each in self.layouts) else "row"
        lines.append(f"{total:,} {noun}{'s' * (total != 1)}" + (f": {counts}" if counts else ""))
        if total == self.by_status[UNRECOGNISED]:
            lines.append("No bearing code was found. If another column has them, use --column")
        if self.obsolete:
            lines.append(f"Obsolete codes converted: {self.converted:,} of {self.obsolete:,}")
        if by_grade := self.replacements_by_grade:
            lines.append(
                f"Replacements: {by_grade['same'] + by_grade['close']:,} to order, "
                f"{by_grade['review']:,} to review, {by_grade[None]:,} not known"
            )
        if groups := [count for count in self.rows_by_key.values() if count > 1]:
            lines.append(
                f"Groups of duplicates: {len(groups):,}, with {sum(groups):,} rows;"
                " sort by interchange_key to see them"
            )
        if self.unrecognised:
            lines.append("Commonest unrecognised texts:")
            commonest = self.unrecognised.most_common(_SHOWN_TEXTS)
            lines += [f"{count:>7,}  {text.strip() or '(empty)'}" for text, count in commonest]
        return [printable(line) for line in lines]
