"""A code held against the rest of its row: the description, the size, the maker, the heading."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import filterfalse

from borecode.finding.choosing import find_code
from borecode.finding.context import BEARING_ROLES, NO_CONTEXT, Context, context_of
from borecode.finding.evidence import ROLES_THAT_NAME
from borecode.finding.features import said_in, says_more
from borecode.finding.notes import other_things
from borecode.finding.shapes import without_decimals
from borecode.finding.words import Role, roles_of, split_words
from borecode.stock.code_column import is_mere_number
from borecode.stock.header import maker_in, names_makers, role_of
from borecode.stock.identifying import UNRECOGNISED, Identifier, Identity, listed_maker
from borecode.stock.list_shape import Layout
from borecode.tables.cells import CellKind, kind_of

# A code cell, the row's maker, the cells that describe the goods, the cells that name a feature,
# and then the cell of each column that is for one feature.
Evidence = tuple[str, ...]

LONGEST_CACHED_TEXT = 500
_DESCRIBING_ROLES = ("description", "kind", "size")
# A long text says at its start what the goods are.
_READ_CHARACTERS = 300
_ARTICLE_NUMBER = "Not read as a bearing: most of this column is article numbers that are no codes."
# Amounts, dates and item numbers differ in every row, and are not worth reading for features.
_FIGURE = re.compile(r"[\W\d]*|\w{0,4}[-./]?[0-9]{4}[\W\d]*\w?")
_ISO_DATE = re.compile(r"[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])")
_NO_CODE: dict[CellKind, str] = {
    "date": "The cell is a date: the spreadsheet may have made one of the code. "
    "Format the column as text, and type the code again.",
    "uncalculated": "The cell is a formula with no result: open the workbook and save it.",
    "error": "The cell is an error value.",
}


def _why_no_code(cell: str) -> str | None:
    return _NO_CODE.get("date" if _ISO_DATE.fullmatch(cell) else kind_of(cell))


@lru_cache(maxsize=4096)
def _only_maker_in(described: str) -> str:
    names = {word.text for word in split_words(described) if "maker" in word.roles}
    return names.pop() if len(names) == 1 else ""


@lru_cache(maxsize=4096)
def _names_a_feature(cell: str) -> bool:
    words = split_words(cell)
    return "suffix" in roles_of(words) or any(each.feature != "harmless" for each in said_in(words))


def _is_label(cell: str) -> bool:
    """Whether a cell only names the number beside it, as `Order no` does on a cover sheet."""
    words = split_words(cell)
    is_labelling = all(word.roles & {"label", "numbering"} for word in words[-2:])
    return is_labelling and "label" in roles_of(words[-2:]) and "bearing" not in roles_of(words)


def _roles_in(text: str) -> set[Role]:
    return roles_of(split_words(text))


class ColumnReader:
    """Identifies the cells of one column. `maker` stands for the rows that name none."""

    def __init__(
        self, identifier: Identifier, layout: Layout, index: int, maker: str, cache_size: int
    ) -> None:
        self._identifier, self._index, self._maker = identifier, index, maker
        self._cached = lru_cache(cache_size)(identifier.identify)
        self._heading = context_of(layout.headings[index])
        self._heading_maker = maker_in(layout.headings[index])
        self._holds_articles = index in layout.article_indexes
        beside = {
            at: heading
            for at, heading in enumerate(layout.headings)
            if at not in layout.code_indexes
        }
        self._makers = [at for at in beside if names_makers(beside[at])]
        self._describing = [
            at
            for at in beside
            if (layout.header_index is None or role_of(beside[at]) in _DESCRIBING_ROLES)
            and at not in self._makers
        ]
        telling = [
            at
            for at, heading in beside.items()
            if at not in (*self._makers, *layout.unread_indexes)
            and role_of(heading) not in ("amount", "substitute")
            and (at in self._describing or "place" not in _roles_in(heading))
        ]
        self._of_features = {
            at: beside[at].strip()
            for at in telling
            if _names_a_feature(beside[at]) or "variant" in _roles_in(beside[at])
        }
        self._remarks = [at for at in telling if at not in self._of_features]

    def evidence(self, row: list[str]) -> Evidence:
        brand = self._heading_maker
        if not brand and self._makers:
            named = [name for at in self._makers if (name := row[at].strip())]
            brand = next(filter(listed_maker, named), named[0] if named else "")
        described = "; ".join([row[at] for at in self._describing if row[at]])[:_READ_CHARACTERS]
        remarks = (row[at][:_READ_CHARACTERS] for at in self._remarks)
        beside = "; ".join(filter(_names_a_feature, filterfalse(_FIGURE.fullmatch, remarks)))
        text = row[self._index]
        is_number = self._index and without_decimals(text).isdigit()
        if is_number and self._heading.about != "bearing" and _is_label(row[self._index - 1]):
            text = f"{row[self._index - 1]} {without_decimals(text)}"
        return text, brand, described, beside, *(row[at].strip() for at in self._of_features)

    def identify(self, *evidence: str) -> Identity:
        return self._identifier.guarded(lambda: self._identify_row(*evidence))

    def _with_features(self, context: Context, beside: str, cells: tuple[str, ...]) -> Context:
        """Add the features that a row names. A "yes" stands for the heading above it."""
        columns = []
        for heading, cell in zip(self._of_features.values(), cells, strict=True):
            words = split_words(cell[:_READ_CHARACTERS])
            if cell == "1" or (words and all("yes" in word.roles for word in words)):
                beside += f"; {heading}"
            elif cell != "0" and not all("no" in word.roles for word in words):
                columns.append((heading, cell[:_READ_CHARACTERS]))
        is_silent = not (beside or columns)
        return context if is_silent else replace(context, beside=beside, columns=tuple(columns))

    def _identify_row(
        self, text: str, brand: str, described: str, beside: str, *cells: str
    ) -> Identity:
        if why := _why_no_code(text):
            return self._identifier.refused(why)
        text = without_decimals(text)
        said = context_of(described) if described and text else NO_CONTEXT
        # Beside a column of bearings, a description is often that of the machine they sit in.
        of_machine = self._heading.about == "bearing" and said.about != "bearing"
        context = self._heading if of_machine or said == NO_CONTEXT else said
        if said.names_gost or self._heading.names_gost:
            context = replace(context, names_gost=True)
        brand = brand or (_only_maker_in(described) if text else "") or self._maker
        in_full = self._with_features(context, beside, cells)
        identity = self._identify(text, brand, in_full)
        if identity.status == UNRECOGNISED:
            return identity
        is_vouched = context.about == "bearing" or listed_maker(brand)
        if self._holds_articles and not is_vouched and is_mere_number(find_code(text)):
            return self._identifier.refused(_ARTICLE_NUMBER)
        if of_machine and said.about == "other":
            note = f'The row speaks of "{said.word}", so the item may not be this part itself.'
            return replace(identity, notes=(note, *identity.notes))
        if said.about == "bearing" and identity.kind not in ROLES_THAT_NAME:
            words = split_words(described)
            end = next(at for at, word in enumerate(words) if word.roles & BEARING_ROLES) + 1
            identity = identity.doubted(*other_things(words, end, end))
        if not any(map(str.isdigit, described)) or not any(identity.size_mm.values()):
            return identity
        if not of_machine and (held := self._identifier.held_against_size(identity, described)):
            return held
        if not (other := find_code(described)) or other.bare:
            return identity
        if self._is_other_size(identity, brand, described, context):
            # A description may name the neighbour too, and then it has a note of that.
            if of_machine or other.notes:
                return identity
            code = other.spec.designation
            why = f"The row also names {code}, which is of another size. So no figures are given."
            return self._identifier.contradicted(identity, why)
        if identity.spec and says_more(other.spec, identity.spec):
            return identity.doubted(f"The row also names {other.spec.designation}.")
        return identity

    def _identify(self, text: str, brand: str, context: Context) -> Identity:
        is_short = len(text) + len(brand) <= LONGEST_CACHED_TEXT
        return (self._cached if is_short else self._identifier.identify)(text, brand, context)

    def _is_other_size(
        self, identity: Identity, brand: str, described: str, context: Context
    ) -> bool:
        """Whether the description's own code is not of the size of the column's."""
        other = self._identify(described, brand, context)
        pairs = zip(identity.size_mm.values(), other.size_mm.values(), strict=True)
        return any(own and theirs and own != theirs for own, theirs in pairs)
