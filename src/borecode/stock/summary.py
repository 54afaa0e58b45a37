"""What became of a stock list."""

from collections import Counter
from dataclasses import dataclass, field
from typing import get_args

from borecode.errors import printable
from borecode.stock.identifying import UNRECOGNISED, Appended
from borecode.terms import Status

_STATUSES = (*get_args(Status), UNRECOGNISED)
_COUNTED_TEXTS = 2_000
_SHOWN_TEXTS = 5
_SHOWN_CHARACTERS = 60


@dataclass
class Summary:
    code_column: str
    sheet: str | None
    guessed_encoding: str | None
    # The output's headings, and its first rows below them.
    headings: list[str]
    first_rows: list[Appended] = field(default_factory=list)
    # Titles and empty rows have no status, and are not counted.
    by_status: dict[str, int] = field(default_factory=lambda: dict.fromkeys(_STATUSES, 0))
    obsolete: int = 0
    converted: int = 0
    rows_by_key: Counter[str] = field(default_factory=Counter)
    # Rare texts are forgotten as a long list goes by, so a count can be too low.
    unrecognised: Counter[str] = field(default_factory=Counter)

    def count_unrecognised(self, text: str) -> None:
        self.unrecognised[text[:_SHOWN_CHARACTERS]] += 1
        if len(self.unrecognised) > _COUNTED_TEXTS:
            self.unrecognised = Counter(dict(self.unrecognised.most_common(_COUNTED_TEXTS // 2)))

    def lines(self) -> list[str]:
        """The summary in words, with nothing in it that a terminal would act on."""
        total = sum(self.by_status.values())
        counts = ", ".join(f"{count:,} {name}" for name, count in self.by_status.items() if count)
        of_sheet = f" of sheet {self.sheet}" if self.sheet else ""
        lines = [f"Codes read from {self.code_column}{of_sheet}"]
        if self.guessed_encoding:
            lines.append(f"Text read as {self.guessed_encoding}; if it looks wrong, use --encoding")
        lines.append(f"{total:,} row{'s' * (total != 1)}" + (f": {counts}" if counts else ""))
        if self.obsolete:
            lines.append(f"Obsolete codes converted: {self.converted:,} of {self.obsolete:,}")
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
