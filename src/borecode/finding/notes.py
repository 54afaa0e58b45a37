"""What the words around a code say that the code does not."""

import re
from collections.abc import Iterator

from borecode.designation.writing import features_of
from borecode.finding.evidence import has_unknown_prefix
from borecode.finding.gost import gost_place
from borecode.finding.spans import Span
from borecode.finding.words import Word, Words

_INCH_FRACTION = re.compile(r"\W*([1-9][0-9]?/(?:2|4|8|16|32|64))\b(?!\W*(?:HP|CV|PS)\b)", re.I)
# The variants that a word may name, and the features by which a code shows each.
_SHOWN_BY = {
    "sealed": ("sealed", "seals"),
    "hybrid": ("hybrid",),
    "stainless": ("ring_steel", "stainless"),
}


def inch_bore_conflict(span: Span, words: Words) -> str | None:
    behind = "".join(word.before + word.typed for word in words[span.end :])
    found = span.spec.family == "everyday" and _INCH_FRACTION.match(behind)
    return f"The {found[1]} behind the code may be a special bore in inches." if found else None


def notes_on(meant: Span, others: list[Span], words: Words) -> Iterator[str]:
    features = features_of(meant.spec)
    unshown = {role for role, names in _SHOWN_BY.items() if not any(map(features.get, names))}
    if said := [word.typed for word in words if word.roles & unshown]:
        quoted = '"' + " ".join(said) + '"'
        yield f"Check the code: the text says {quoted}, but the code and so this row do not."
    place = gost_place(meant, words)
    seconds = [
        span.spec.designation
        for span in others
        if span.start != place and span.spec.designation != meant.spec.designation
    ]
    if seconds:
        yield f"The text also names {', '.join(dict.fromkeys(seconds))}."
    if has_unknown_prefix(meant, words):
        prefix = words[meant.start - 1].typed
        yield f"{prefix} is not read as part of the code, though it could be a prefix."
    if thing := _thing_that_holds(meant, words):
        yield f'The text speaks of "{thing.typed}", so the item may not be this part itself.'


def _thing_that_holds(span: Span, words: Words) -> Word | None:
    """The noun of "housing for a 6308" or "6308 bearing housing", not of "6308 with housing"."""
    part_is_named = False
    for index, word in enumerate(words[: span.end + 2]):
        ends_a_compound = index and "bearing" in words[index - 1].roles and word.gap == "space"
        if word.roles & {"other", "goods"} and (ends_a_compound or not part_is_named):
            return word
        part_is_named = part_is_named or index >= span.start or "bearing" in word.roles
    return None
