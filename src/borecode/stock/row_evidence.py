"""A code held against the rest of its row: the description, the size, the maker, the heading."""

import re
from dataclasses import replace
from functools import lru_cache

from borecode.finding.choosing import find_code
from borecode.finding.context import NO_CONTEXT, Context, context_of
from borecode.finding.shapes import without_decimals
from borecode.finding.words import split_words
from borecode.stock.code_column import is_mere_number
from borecode.stock.header import maker_in, names_makers, role_of
from borecode.stock.identifying import UNRECOGNISED, Identifier, Identity, listed_maker
from borecode.stock.list_shape import Layout
from borecode.tables.cells import CellKind, kind_of

# A code cell, the row's maker, and the cells that describe the goods.
Evidence = tuple[str, str, str]

LONGEST_CACHED_TEXT = 500
_DESCRIBING_ROLES = ("description", "kind", "size")
# A long text says at its start what the goods are.
_READ_CHARACTERS = 300
_ARTICLE_NUMBER = "Not read as a bearing: most of this column is article numbers that are no codes."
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

    def evidence(self, row: list[str]) -> Evidence:
        brand = self._heading_maker
        if not brand and self._makers:
            named = [name for at in self._makers if (name := row[at].strip())]
            brand = next(filter(listed_maker, named), named[0] if named else "")
        described = "; ".join([row[at] for at in self._describing if row[at]])[:_READ_CHARACTERS]
        return row[self._index], brand, described

    def identify(self, text: str, brand: str, described: str) -> Identity:
        if why := _why_no_code(text):
            return replace(self._identifier.unrecognised, notes=(why,))
        text = without_decimals(text)
        said = context_of(described) if described and text else NO_CONTEXT
        # Beside a column of bearings, a description is often that of the machine they sit in.
        of_machine = self._heading.about == "bearing" and said.about != "bearing"
        context = self._heading if of_machine or said == NO_CONTEXT else said
        if said.names_gost or self._heading.names_gost:
            context = replace(context, names_gost=True)
        brand = brand or (_only_maker_in(described) if text else "") or self._maker
        identity = self._identify(text, brand, context)
        if identity.status == UNRECOGNISED:
            return identity
        is_vouched = context.about == "bearing" or listed_maker(brand)
        if self._holds_articles and not is_vouched and is_mere_number(find_code(text)):
            return replace(self._identifier.unrecognised, notes=(_ARTICLE_NUMBER,))
        if of_machine and said.about == "other":
            note = f'The row speaks of "{said.word}", so the item may not be this part itself.'
            return replace(identity, notes=(note, *identity.notes))
        if of_machine or not any(map(str.isdigit, described)) or not any(identity.size_mm.values()):
            return identity
        if held := self._identifier.held_against_size(identity, described):
            return held
        if other := self._other_code(identity, brand, described, context):
            why = f"The row also names {other}, which is of another size. So no figures are given."
            return self._identifier.contradicted(identity, why)
        return identity

    def _identify(self, text: str, brand: str, context: Context) -> Identity:
        is_short = len(text) + len(brand) <= LONGEST_CACHED_TEXT
        return (self._cached if is_short else self._identifier.identify)(text, brand, context)

    def _other_code(
        self, identity: Identity, brand: str, described: str, context: Context
    ) -> str | None:
        """The description's own code, if it is not of the size of the column's."""
        other = self._identify(described, brand, context)
        pairs = zip(identity.size_mm.values(), other.size_mm.values(), strict=True)
        if not any(own and theirs and own != theirs for own, theirs in pairs):
            return None
        found = find_code(described)
        # A description may name the neighbour too, and then it has a note of that.
        return found.spec.designation if found and not found.bare and not found.notes else None
