"""A code held against the rest of its row: the description, the size, the maker, the heading."""

from dataclasses import replace
from functools import lru_cache

from borecode.designation.makers import MAKERS
from borecode.designation.normalise import fold
from borecode.finding.choosing import find_code
from borecode.finding.context import NO_CONTEXT, Context, context_of
from borecode.finding.sizes import size_note
from borecode.stock.code_column import is_mere_number
from borecode.stock.header import maker_in, names_makers, role_of
from borecode.stock.identifying import UNRECOGNISED, Identifier, Identity
from borecode.stock.list_shape import Layout

# A code cell, the row's maker, and the cells that describe the goods.
Evidence = tuple[str, str, str]

LONGEST_REMEMBERED_TEXT = 500
_DESCRIBING_ROLES = ("description", "kind", "size")
# A long text says at its start what the goods are.
_READ_CHARACTERS = 300
_ARTICLE_NUMBER = "Not read as a bearing: most of this column is article numbers that are no codes."


def _is_maker(name: str) -> bool:
    return fold(name).strip() in MAKERS


class ColumnReader:
    """Identifies the cells of one column. `maker` stands for the rows that name none."""

    def __init__(
        self, identifier: Identifier, layout: Layout, index: int, maker: str, remembered: int
    ) -> None:
        self._identifier, self._index, self._maker = identifier, index, maker
        self._remembered = lru_cache(remembered)(identifier.identify)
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
            brand = next(filter(_is_maker, named), named[0] if named else "")
        described = "; ".join([row[at] for at in self._describing if row[at]])[:_READ_CHARACTERS]
        return row[self._index], brand or self._maker, described

    def identify(self, text: str, brand: str, described: str) -> Identity:
        said = context_of(described) if described and text else NO_CONTEXT
        # Beside a column of bearings, a description is often that of the machine they sit in.
        of_machine = self._heading.about == "bearing" and said.about != "bearing"
        context = self._heading if of_machine or said == NO_CONTEXT else said
        identity = self._identify(text, brand, context)
        if identity.status == UNRECOGNISED:
            return identity
        is_vouched = context.about == "bearing" or _is_maker(brand)
        if self._holds_articles and not is_vouched and is_mere_number(find_code(text)):
            return replace(self._identifier.nothing, status=UNRECOGNISED, notes=(_ARTICLE_NUMBER,))
        if of_machine and said.about == "other":
            note = f'The row speaks of "{said.word}", so the item may not be this part itself.'
            return replace(identity, notes=(note, *identity.notes))
        if described and not of_machine and (why := self._conflict(identity, brand, described)):
            return self._identifier.contradicted(identity, f"No figures are given. {why}")
        return identity

    def _identify(self, text: str, brand: str, context: Context) -> Identity:
        is_short = len(text) + len(brand) <= LONGEST_REMEMBERED_TEXT
        return (self._remembered if is_short else self._identifier.identify)(text, brand, context)

    def _conflict(self, identity: Identity, brand: str, described: str) -> str | None:
        """How the description's size, or a code in it, differs from the column's code."""
        size_mm = identity.size_mm
        if not any(size_mm.values()) or not any(map(str.isdigit, described)):
            return None
        if note := size_note(described, size_mm):
            return note
        other = self._identify(described, brand, NO_CONTEXT)
        pairs = zip(size_mm.values(), other.size_mm.values(), strict=True)
        if any(own and theirs and own != theirs for own, theirs in pairs):
            found = find_code(described)
            # A description may name the neighbour too, and then it has a note of that.
            if found and not found.bare and not found.notes:
                return f"The row also names {found.spec.designation}, which is of another size."
        return None
