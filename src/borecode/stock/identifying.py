"""What is appended to a row, given the text of its code cell."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from numbers import Number

from borecode.database.figures import BOUNDARY
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.keys import interchange_key
from borecode.designation.makers import DEFAULT_MAKER, MAKERS, Maker, maker_named
from borecode.designation.normalise import fold
from borecode.designation.spec import is_code_of
from borecode.errors import CatalogueError, printable
from borecode.finding.apart import doubts
from borecode.finding.choosing import Found, code_or_refusal
from borecode.finding.context import NO_CONTEXT, Context, context_of, size_alone
from borecode.finding.sizes import is_other_size, size_note, written_sizes
from borecode.finding.spans import Span
from borecode.finding.words import roles_of, split_words
from borecode.interchange.conversion import conversion_target, find_replacement
from borecode.interchange.equivalents import Equivalent, find_offers
from borecode.interchange.snfa_succession import convert, is_former
from borecode.parts.imported import reread_spec
from borecode.parts.joining import find_part, is_listed_by
from borecode.parts.part import Note, Part, texts
from borecode.parts.rows import spec_of
from borecode.stock.size_alone import candidates_note
from borecode.tables.cells import equivalent_text, list_cell
from borecode.terms import Kind

Appended = tuple[str | float | None, ...]

_FIGURES = (
    *("bore_mm", "outside_diameter_mm", "width_mm", "nominal_diameter_mm", "lead_mm"),
    *("dynamic_load_kn", "static_load_kn", "load_direction"),
    *("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm", "mass_kg"),
)
_LEADING_HEADINGS = (
    *("status", "maker", "designation", "skf_designation"),
    *_FIGURES,
    *("equivalents", "notes", "sources", "interchange_key"),
)
_REPLACEMENT_HEADINGS = ("replacement", "replacement_grade", "replacement_differences")
# A new column comes last, so that the others keep their places.
APPENDED_HEADINGS = (*_LEADING_HEADINGS, "catalogue_key")
HEADINGS_WITH_REPLACEMENT = (*_LEADING_HEADINGS, *_REPLACEMENT_HEADINGS, "catalogue_key")
UNRECOGNISED = "unrecognised"
_CACHED_PARTS = 5_000
_SHOWN_CHARACTERS_OF_A_FAULT = 200


@dataclass(frozen=True)
class Identity:
    status: str | None
    # The cells from `maker` to `equivalents`.
    facts: Appended = (None,) * (len(_LEADING_HEADINGS) - 4)
    notes: tuple[str, ...] = ()
    sources: str | None = None
    obsolete: bool = False
    converted: bool = False
    interchange_key: str | None = None
    # The cells of `_REPLACEMENT_HEADINGS`, where a maker to order from is given.
    replacement: Appended = ()
    spec: Spec | None = None
    catalogue_key: str | None = None

    def doubted(self, *notes: str) -> "Identity":
        """This identity with nothing to order, for a row that says more than its code does."""
        if not notes:
            return self
        replacement = self.replacement
        if replacement:
            code, _, remarks = replacement
            replacement = code, "review", list_cell([*notes, *([str(remarks)] if remarks else [])])
        return replace(
            self,
            # Without `skf_designation` and `equivalents`, which are the plain code's.
            facts=(*self.facts[:2], None, *self.facts[3:-1], None),
            notes=tuple(dict.fromkeys((*notes, *self.notes))),
            converted=False,
            interchange_key=None,
            replacement=replacement,
        )

    @property
    def kind(self) -> Kind | None:
        return self.spec.kind if self.spec else None

    @property
    def size_mm(self) -> dict[str, float | None]:
        cells = dict(zip(APPENDED_HEADINGS[1:], self.facts, strict=False))
        return {name: None if isinstance(cell := cells[name], str) else cell for name in BOUNDARY}

    @property
    def cells(self) -> Appended:
        notes = list_cell(self.notes) or None
        leading = self.status, *self.facts, notes, self.sources, self.interchange_key
        return (*leading, *self.replacement, self.catalogue_key)


# For a title or an empty row.
NOTHING = Identity(None)


def listed_maker(brand: str) -> Maker | None:
    return MAKERS.get(fold(brand).strip())


def _find_as_brand(text: str, maker: Maker | None, context: Context) -> Found | str | None:
    """The code as the row's maker writes it, unless the text itself names a maker."""
    found = code_or_refusal(text, context)
    if maker is None or "maker" in roles_of(split_words(text)):
        return found
    read_as = found.spec.maker if isinstance(found, Found) else None
    if read_as and maker_named(read_as).seller == maker.seller:
        return found
    if not isinstance(branded := code_or_refusal(text, context, maker), Found):
        return found
    if not isinstance(found, Found):
        # A brand beside it makes no bearing of a bare number that the text shows to be none.
        return branded if branded.alone and context.about != "other" else found
    # A whole super-precision code is proof of its maker, and a column may name the dealer's range.
    is_proven = not (found.spec.family == "everyday" or found.spec.unrecognised)
    return found if is_proven and branded.spec.unrecognised else branded


def _key(part: Part) -> str | None:
    """The part's interchange key, unless its size is unknown or its code could be several."""
    is_sized = part.status != "decoded" or part.spec.size_name
    is_open = part.candidates and part.spec.family != "everyday"
    return interchange_key(part.spec) if is_sized and not is_open else None


def _in_brief(equivalents: list[Equivalent]) -> Iterator[str]:
    """Short enough to read in a cell: figures within their limits are left to `equivalents`.

    So are the differences of a design to review, where a better one of its maker stands before it.
    """
    makers = set()
    for each in equivalents:
        is_runner_up = each.maker in makers and each.grade == "review" and not each.successor
        makers.add(each.maker)
        told = [] if is_runner_up else each.differences[: each.major_count]
        yield equivalent_text(each.maker, each.designation, each.grade, told)


class Identifier:
    """Identifies the texts of a list. Many name one part, so each part is worked out once."""

    def __init__(self, store: Store, to: str | None = None) -> None:
        """Prepare to identify rows. `to` is the maker to order replacements from."""
        store.refresh()
        self._to = conversion_target(to) if to else None
        self.headings = HEADINGS_WITH_REPLACEMENT if to else APPENDED_HEADINGS
        self.nothing = replace(NOTHING, replacement=(None,) * len(_REPLACEMENT_HEADINGS) * bool(to))
        self.unrecognised = replace(self.nothing, status=UNRECOGNISED)
        self._store = store
        self._of_spec = lru_cache(_CACHED_PARTS)(self._identity)

    def identify(self, text: str, brand: str = "", context: Context = NO_CONTEXT) -> Identity:
        if imported := reread_spec(self._store, f"{brand} {text}"):
            return self._of_spec(imported).doubted(*doubts(Span(0, 0, text, imported), (), context))
        found = _find_as_brand(text, listed_maker(brand), context)
        if not isinstance(found, Found):
            return self._of_size(text, context) or self.refused(found)
        identity = self._of_spec(found.spec)
        if found.conflict:
            return self.contradicted(identity, found.conflict)
        identity = identity.doubted(*found.notes)
        return self.held_against_size(identity, text) or identity

    def refused(self, why: str | None) -> Identity:
        """An unrecognised row, with the reason as its note."""
        return replace(self.unrecognised, notes=(why,)) if why else self.unrecognised

    def guarded(self, identify: Callable[[], Identity]) -> Identity:
        """Identify one row. A fault becomes its note, unless it would fail every row."""
        try:
            return identify()
        except (CatalogueError, MemoryError):
            raise
        except Exception as error:
            fault = printable(f"{type(error).__name__}: {error}"[:_SHOWN_CHARACTERS_OF_A_FAULT])
            return self.refused(f"A fault in borecode kept this row from being read ({fault}).")

    def held_against_size(self, identity: Identity, text: str) -> Identity | None:
        """What is left of an identity, if the text gives a size that is not the part's."""
        if not written_sizes(text) or not (note := size_note(text, identity.size_mm)):
            return None
        if is_other_size(text, identity.size_mm, identity.kind):
            return self.contradicted(identity, f"{note} So no figures are given.")
        return identity.doubted(note)

    def _of_size(self, text: str, context: Context) -> Identity | None:
        """The size that a text gives for a code. Many bearings share one, so none is named."""
        if (size_mm := size_alone(text, context)) is None:
            return None
        own = context_of(text)
        note = candidates_note(self._store, size_mm, text, own if own.builds else context)
        facts = (None, None, None, *size_mm, *self.nothing.facts[6:])
        return replace(self.nothing, status="dimensions_only", facts=facts, notes=(note,))

    def contradicted(self, identity: Identity, why: str) -> Identity:
        """The code alone, with no figures and nothing to order."""
        facts = (*identity.facts[:2], *self.nothing.facts[2:])
        return replace(self.nothing, status="decoded", facts=facts, notes=(why,))

    def _identity(self, spec: Spec) -> Identity:
        part = find_part(self._store, spec)
        spec = part.spec
        key, replacement = _key(part), self._replacement(part)
        offers = find_offers(self._store, part)
        others = list_cell(_in_brief(offers.equivalents))
        part.sources += offers.sources
        if obsolete := is_former(spec):
            todays_code, key = self._successor(part, key)
            part.notes += offers.notes
        else:
            is_listed = is_code_of(spec, DEFAULT_MAKER) and is_listed_by(
                self._store, part, DEFAULT_MAKER
            )
            todays_code = spec.designation if is_listed else None
        is_rated_whole = (
            part.row and spec.family == "precision_thrust" and spec_of(part.row).bearing_count != 1
        )
        if part.figures and (spec.bearing_count or 1) > 1 and not is_rated_whole:
            part.note(f"The figures are for one bearing of the {spec.bearing_count}.")
        if part.candidates:
            part.note(f"It could be {', '.join(part.candidates)}.")
        figures = map(part.figures.model_dump().get, _FIGURES)
        return Identity(
            part.status,
            (spec.maker, spec.designation, todays_code, *figures, others or None),
            tuple(dict.fromkeys(texts(part.notes))),
            list_cell(map(self._store.citation, dict.fromkeys(part.sources))) or None,
            obsolete=obsolete,
            converted=obsolete and todays_code is not None,
            interchange_key=key,
            replacement=replacement,
            spec=spec,
            catalogue_key=part.catalogue_key,
        )

    def _replacement(self, part: Part) -> Appended:
        """What `convert` would order; failing that, what there is to review."""
        if not self._to:
            return ()
        found = find_replacement(self._store, part, self._to)
        part.sources += found.sources
        if found.designation and found.grade != "review":
            return found.designation, found.grade, list_cell(found.differences) or None
        offered = [f"{each.designation} ({each.note})" for each in found.alternatives]
        remarks = list_cell([*texts(found.notes), *found.differences, *offered]) or None
        return found.designation, "review" if found.designation or offered else None, remarks

    def _successor(self, part: Part, key: str | None) -> tuple[str | None, str | None]:
        """Today's code, and its key if it is the same part. Its cautions lead the notes."""
        successor = convert(self._store, part, DEFAULT_MAKER)
        if successor.part is None:
            part.notes[:0] = successor.notes
            return None, key
        if not successor.exact:
            inexact = Note(f"The {DEFAULT_MAKER.name} code is not an exact match.")
            part.notes[:0] = [inexact, *successor.notes]
        part.sources += successor.part.sources
        key = _key(successor.part) if successor.exact and key else key
        return successor.part.spec.designation, key


def identify_cell(store: Store, cell: object) -> dict[str, str | float | None]:
    """The appended cells by heading, for a cell of any type."""
    text = _text_of(cell)
    identifier = store.cached(Identifier)
    identity = identifier.guarded(lambda: identifier.identify(text)) if text.strip() else NOTHING
    return dict(zip(APPENDED_HEADINGS, identity.cells, strict=True))


def _text_of(cell: object) -> str:
    """A cell of any type as text.

    >>> [_text_of(cell) for cell in (6205, 6205.0, float("nan"), None)]
    ['6205', '6205', '', '']
    """
    if isinstance(cell, Number):
        return "" if cell != cell else str(cell).removesuffix(".0")
    return cell if isinstance(cell, str) else ""
