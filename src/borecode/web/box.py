"""Reads the text of the search box: a code, a size, or a description that holds either."""

from dataclasses import dataclass, replace

from borecode.answers import Lookup
from borecode.api import Catalogue
from borecode.errors import DesignationError
from borecode.finding.choosing import Found, find_code
from borecode.finding.context import Context, context_of, size_alone
from borecode.finding.sizes import is_other_size, size_note
from borecode.finding.words import split_words
from borecode.parts.searching import Filters, typed_lengths, with_size
from borecode.web.rendering import code_for

LONGEST_TEXT = 500


@dataclass(frozen=True)
class Code:
    answer: Lookup
    is_from_description: bool = False
    # What the description says besides.
    cautions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Size:
    filters: Filters
    # What a description says of the kind of bearing.
    context: Context | None = None


@dataclass(frozen=True)
class Refusal:
    """A description that names no bearing, or contradicts the code in it."""

    why: str
    code: str | None = None


def understand(catalogue: Catalogue, text: str) -> Code | Size | Refusal:
    """Read the text of the search box as a code, a size or a description.

    Raises `DesignationError` for a miswritten code, and `InputError` for an impossible size.
    """
    lengths = typed_lengths(text)
    # Two numbers with a space between them may be a code: 22 220.
    if lengths and (len(lengths) == 3 or text.split() != lengths):
        return Size(with_size(Filters(), text))
    try:
        answer = catalogue.lookup(text)
    except DesignationError:
        if lengths:
            return Size(with_size(Filters(), text))
        if len(text) <= LONGEST_TEXT and (described := _from_description(catalogue, text)):
            return described
        raise
    return (answer.spec.unrecognised and _from_description(catalogue, text)) or Code(answer)


def _from_description(catalogue: Catalogue, text: str) -> Code | Size | Refusal | None:
    """Read the text as a description. Return None if it is only a miswritten code."""
    if found := find_code(text):
        return _check_found(catalogue, text, found)
    context = context_of(text)
    if size_mm := size_alone(text):
        bore_mm, outside_mm, width_mm = size_mm
        filters = Filters(bore_mm=bore_mm, outside_diameter_mm=outside_mm, width_mm=width_mm)
        return Size(filters, context)
    if context.about == "other":
        return Refusal(f'The text speaks of "{context.word}", and names no bearing.')
    if any(
        (word.is_speakable or word.is_prose) and "maker" not in word.roles
        for word in split_words(text)
    ):
        return Refusal("Nothing in the text can be read as a bearing's code or size.")
    return None


def _check_found(catalogue: Catalogue, text: str, found: Found) -> Code | Refusal:
    """Look up a code found in a description, and refuse it if the rest of the text disagrees."""
    code = code_for(found.spec.maker, found.spec.designation)
    if found.conflict:
        return Refusal(found.conflict, code)
    meant = Code(catalogue.lookup(code), is_from_description=not found.alone)
    figures = dict(meant.answer.figures or ())
    size = size_note(text, figures)
    if size and is_other_size(text, figures, found.spec.kind):
        return Refusal(size, code)
    return replace(meant, cautions=tuple(filter(None, (size, *found.notes))))
