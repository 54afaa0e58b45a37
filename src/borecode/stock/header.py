"""Which row of a stock list holds the headings, and what a heading says of its column."""

import re
import unicodedata
from typing import Literal, get_args

from borecode.designation.makers import MAKERS
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.finding.choosing import sampled_code
from borecode.resources import SEEDS, read_seed
from borecode.tables.headers import header_around
from borecode.tables.units import split_heading

# Where a heading has words of two roles, the earlier role holds.
Role = Literal[  # noqa: RUF041
    Literal["amount", "substitute", "bearing", "description", "item_number"],
    Literal["maker", "kind", "size", "other", "link"],
]
_RANKED: tuple[Role, ...] = get_args(Role)
# The seed's words are in small letters, without accents.
_ROLES: dict[str, Role] = {each.name.lower(): "bearing" for each in WRITTEN_MAKERS}
_ROLES |= {
    word: _RANKED[_RANKED.index(row["role"])]
    for row in read_seed(SEEDS / "codes" / "list_headings.csv")
    for word in row["words"].split()
}
_NUMBER = re.compile(r"[-+0-9][-0-9.,/: ]*")


def _words(heading: str) -> list[str]:
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", heading).casefold().replace("ł", "l")
    letters = unicodedata.normalize("NFKD", spaced)
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def role_of(heading: str) -> Role:
    """What a column holds, judged by the words of its heading.

    >>> [role_of(each) for each in ("Item no.", "ItemDescription", "Désignation")]
    ['item_number', 'description', 'bearing']
    """
    roles = {_ROLES.get(word) for word in _words(heading)}
    return next((role for role in _RANKED if role in roles), "other")


def names_makers(heading: str) -> bool:
    """Whether a heading is that of a column of makers' names.

    >>> [names_makers(each) for each in ("OEM", "Bearing brand", "Maker name", "OEM P/N")]
    [True, True, True, False]
    """
    roles = {_ROLES.get(word) for word in _words(heading)}
    return "maker" in roles and roles <= {"maker", "bearing", "description", "link"}


def maker_in(heading: str) -> str:
    """The one maker that a heading such as `NSK no.` names, or an empty string."""
    named = [word.upper() for word in _words(heading) if word.upper() in MAKERS]
    # A column headed `Replaces SKF` need not hold SKF's codes.
    others = {_ROLES.get(word) for word in _words(heading) if word.upper() not in named}
    return named[0] if len(named) == 1 and others.isdisjoint((None, "substitute")) else ""


def _is_known(heading: str) -> bool:
    words = _words(heading)
    return bool(words) and all(word in _ROLES for word in words)


def find_header_index(top: list[list[str]]) -> int | None:
    """The header's index among a list's first rows, or None if there is none."""
    rows = [[cell.strip() for cell in row if cell.strip()] for row in top]
    widths = sorted(len(cells) for cells in rows if cells)
    one_column = not widths or widths[-1] == 1
    ranks: dict[int, tuple[int, ...]] = {}
    data_has_begun = False
    for index, cells in enumerate(rows):
        known = sum(map(_is_known, cells))
        if known < 2 and data_has_begun:
            continue
        if found := next(filter(None, map(sampled_code, cells)), None):
            # A title may name a bearing too.
            data_has_begun |= found.alone or len(cells) > 1
            if known < 2:
                continue
        with_digits = sum(any(map(str.isdigit, cell)) for cell in cells)
        numbers = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)
        if one_column:
            if known:
                ranks[index] = (index,)
        elif known > max(numbers, len(cells) == 1) or (
            len(cells) > 1
            and len(cells) * 2 > widths[len(widths) // 2]
            and not numbers
            and (known or with_digits * 2 < len(cells))
            and not _follows_data(rows[:index], len(cells))
        ):
            ranks[index] = (known, len(cells), -index)
        elif known and len(cells) == 1 and not any(rows[:index]) and widths[len(widths) // 2] == 1:
            ranks[index] = (0,)
    return max(ranks, key=lambda index: ranks[index], default=None)


def whole_header(top: list[list[str]], index: int) -> tuple[list[str], int]:
    """The headings that tell most of each column, and how many rows below `index` are header."""
    header = header_around(top, index, _known_role)
    headings = list(top[index])
    if len(header.rows) > 1:
        headings += [""] * (len(header.headings) - len(headings))
        for at, heading in enumerate(header.headings):
            lowest = "".join(heading.names[-1:])
            headings[at] = lowest if _is_known(lowest) else headings[at]
    return headings, header.rows.stop - index - 1


def _known_role(heading: str) -> Role | None:
    """The role of a heading of known words. A maker's name has none, as it may be a row's cell."""
    name = split_heading(heading)[0]
    return role_of(name) if _is_known(name) and not maker_in(name) else None


def _follows_data(above: list[list[str]], width: int) -> bool:
    """Whether the last row of `above` is data: at least this wide, and with a number in it."""
    last = above[-1] if above else []
    is_label = bool(last) and last[0].endswith(":")
    return len(last) >= width and not is_label and any(map(_NUMBER.fullmatch, last))
