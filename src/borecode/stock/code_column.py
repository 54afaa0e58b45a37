"""Which column of a stock list holds the codes: the one that the user names, or the likeliest."""

import re
from dataclasses import dataclass
from itertools import pairwise

from borecode.errors import InputError
from borecode.finding.choosing import Found, sampled_code
from borecode.finding.context import context_of
from borecode.stock.header import Role, role_of
from borecode.tables.cells import column_number

# A first, thinner look is enough where it finds this many codes.
_THINNING, _ENOUGH_CODES = 8, 20
_TIE_BREAK_WEIGHT = 0.0001
# Enough to tell whether a column counts up.
_CELLS_IN_A_RUN = 50
# Enough to tell what a column holds.
_SAMPLED_CELLS = 60
_MIN_ARTICLES = 5
_ARTICLE_NUMBER = re.compile(r"[0-9]{3}\S*")
# A column of substitutes is read only if it has this many times the codes of any other.
_SUBSTITUTES_LEAD = 10


def named_column(
    column: str, top: dict[int, list[str]], header_index: int | None, width: int
) -> tuple[int | None, int]:
    """Find the header's row and the column that the user named by heading, number or letter."""
    header = [] if header_index is None else top[header_index]
    if (index := _index_of(column, header)) is not None:
        return header_index, index
    if re.fullmatch("[0-9]{1,5}|[A-Za-z]{1,3}", column):
        number = int(column) if column.isdigit() else column_number(column.upper())
        if 1 <= number <= width:
            return header_index, number - 1
    for row_index, row in top.items():
        if not column.isdigit() and (index := _index_of(column, row)) is not None:
            return row_index, index
    raise InputError(f"there is no column {column}: {_choices(header, width)}")


def _index_of(heading: str, row: list[str]) -> int | None:
    for plain in (str.strip, lambda text: " ".join(text.casefold().split())):
        if plain(heading) in (cells := [plain(cell) for cell in row]):
            return cells.index(plain(heading))
    return None


def _choices(header: list[str], width: int) -> str:
    named = ", ".join(filter(str.strip, header))
    listed = f" ({named})" if named else ""
    return f"--column takes a number from 1 to {width}, a letter or a heading{listed}"


@dataclass
class _Candidate:
    index: int
    role: Role
    cells: list[str]
    # The cells that hold a code for certain, as all of their text, and as a mere number.
    firm: int = 0
    alone: int = 0
    bare: int = 0

    def count_codes(self, every: int) -> None:
        found = list(filter(None, map(sampled_code, self.cells[::every])))
        self.bare = sum(each.bare for each in found)
        self.firm = len(found) - self.bare
        self.alone = sum(each.alone and not each.bare for each in found)

    @property
    def score(self) -> float:
        """How likely the column is to hold the codes. Bare numbers count only with support."""
        if self.role == "bearing":
            bare_weight = 1.0
        else:
            vouched = self.alone and self.role != "item_number" and not self.counts_up
            bare_weight = 0.5 if vouched else _TIE_BREAK_WEIGHT
        firm_weight = 0.5 if self.role == "item_number" else 1
        return (self.firm + self.alone / 10) * firm_weight + self.bare * bare_weight

    def holds_parts(self, substitutes: "_Candidate") -> bool:
        """Whether this column may hold the parts that a column of substitutes stands in for."""
        numbers = 0 if self.role == "item_number" or self.counts_up else self.bare
        numbers *= self.role in ("bearing", "description") or numbers * 2 > len(self.cells)
        return (self.firm + numbers) * _SUBSTITUTES_LEAD > substitutes.firm + substitutes.bare

    @property
    def bearing_words(self) -> int:
        """How many cells speak of a bearing and have a figure, such as its size."""
        figured = (cell for cell in self.cells if any(map(str.isdigit, cell)))
        return sum(context_of(cell).about == "bearing" for cell in figured)

    @property
    def counts_up(self) -> bool:
        run = self.cells[:_CELLS_IN_A_RUN]
        numbers = [int(cell) for cell in run if re.fullmatch(r"\d{1,18}", cell)]
        steps = [after - before == 1 for before, after in pairwise(numbers)]
        return sum(steps) * 3 > len(steps) * 2

    @property
    def is_worded(self) -> bool:
        worded = [cell for cell in self.cells if re.search(r"[^\W\d]{4}", cell)]
        return len(worded) * 2 > len(self.cells)


def _columns(header: list[str], sample: list[list[str]], width: int) -> list[_Candidate]:
    return [
        _Candidate(
            index,
            role_of(header[index]) if index < len(header) else "other",
            [cell for row in sample if index < len(row) and (cell := row[index].strip())],
        )
        for index in range(width)
    ]


def is_mere_number(found: Found | None) -> bool:
    """Whether a code is a number with no more than unknown letters behind it: 6011, 6011Sil."""
    if found is None or found.bare:
        return found is not None
    known = "".join(segment.text for segment in found.spec.segments if segment.meaning)
    is_stub = bool(found.spec.unrecognised) and sum(map(str.isalpha, known)) < 2
    return is_stub and found.spec.designation[0].isdigit()


def holds_articles(sample: list[list[str]], index: int) -> bool:
    """Whether a column holds article numbers, of which a few pass for bearings by chance."""
    cells = list(dict.fromkeys(filter(None, (row[index].strip() for row in sample if row[index:]))))
    found = {cell: sampled_code(cell) for cell in _subsample(cells, 4 * _SAMPLED_CELLS)}
    mere = sum(map(is_mere_number, found.values()))
    firm = sum(map(bool, found.values())) - mere
    non_codes = sum(
        not each or (is_mere_number(each) and not each.bare)
        for cell, each in found.items()
        if _ARTICLE_NUMBER.fullmatch(cell)
    )
    # Whole codes among them show that the list does keep its bearings under their own numbers.
    has_few_codes = non_codes >= _MIN_ARTICLES and non_codes * 2 > len(found)
    return has_few_codes and firm * 4 <= mere


def _subsample(cells: list[str], most: int = _SAMPLED_CELLS) -> list[str]:
    return cells[:: len(cells) // most + 1]


def unread_columns(
    header: list[str], sample: list[list[str]], width: int, read: tuple[int, ...]
) -> tuple[int, ...]:
    """The columns that hold bearings too, besides those that are read."""
    unread = []
    for each in _columns(header, sample, width):
        if each.index not in read and each.role not in ("amount", "description"):
            each.cells = _subsample(each.cells)
            each.count_codes(1)
            is_headed_so = each.role in ("bearing", "substitute")
            if (is_headed_so and each.firm + each.bare) or each.firm * 3 > len(each.cells):
                unread.append(each.index)
    return tuple(unread)


def likeliest_column(header: list[str], sample: list[list[str]], width: int) -> int:
    columns = _columns(header, sample, width)
    columns = [each for each in columns if each.cells] or columns
    if len(columns) == 1 or not any(map(any, sample)):
        return columns[0].index
    columns = [each for each in columns if each.role != "amount"] or columns
    for every in (_THINNING, 1):
        for each in columns:
            each.count_codes(every)
        if max(each.firm for each in columns) >= _ENOUGH_CODES:
            break
    best = max(columns, key=lambda each: each.score)
    if best.role == "substitute":
        own = [each for each in columns if each.role != "substitute" and each.holds_parts(best)]
        return max(own, key=lambda each: each.score, default=best).index
    if best.firm or (best.bare and best.role == "bearing"):
        return best.index
    return _column_without_firm_codes(columns, best, header, width).index


def _column_without_firm_codes(
    columns: list[_Candidate], best: _Candidate, header: list[str], width: int
) -> _Candidate:
    described = [
        each
        for role in ("bearing", "description")
        for each in columns
        if each.role == role and each is not best
    ] or [each for each in columns if not header and each.is_worded and each is not best]
    if not best.bare:
        if (worded := max(columns, key=lambda each: each.bearing_words)).bearing_words:
            return worded
        if best.role in ("bearing", "description") or len(columns) == 1:
            return best
        if described:
            return described[0]
        raise InputError(f"no column seems to hold bearing codes: {_choices(header, width)}")
    is_item_number = best.role == "item_number"
    few_are_bearings = best.bare * 2 < len(best.cells)
    if is_item_number and (best.counts_up or few_are_bearings):
        if described:
            return described[0]
    elif not described or not (is_item_number or best.counts_up or few_are_bearings):
        return best
    raise InputError(
        f"column {best.index + 1} may hold bearings or just item numbers, and no other column "
        f"names a bearing: {_choices(header, width)}"
    )
