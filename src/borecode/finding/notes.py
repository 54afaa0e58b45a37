"""What the words around a code say that the code does not."""

import re
from collections.abc import Iterator

from borecode.finding.context import BEARING_ROLES
from borecode.finding.evidence import has_unknown_prefix
from borecode.finding.features import said_in, says_more
from borecode.finding.gost import gost_place
from borecode.finding.spans import Span
from borecode.finding.words import Word, Words

_INCH_FRACTION = re.compile(r"\W*([1-9][0-9]?/(?:2|4|8|16|32|64))\b(?!\W*(?:HP|CV|PS)\b)", re.I)
# 6202-2RS 5/8 has another bore than 6202-2RS.
_ANY_FRACTION = re.compile(r"(?<![0-9A-Za-z/])1?[13579]/(2|4|8|16)(?![0-9])")
_TWO_NUMBERS = re.compile(r"([0-9]+)-([0-9]+)\b")
_CAPITAL = re.compile("[A-Z]")
_STUB = re.compile(r"2[A-Z]{1,2}")
_OPEN_END = re.compile(r"\w[-/]\s*$")
_OF_A_BEARING = {*BEARING_ROLES, "maker"}


def inch_bore_conflict(span: Span, words: Words) -> str | None:
    behind = "".join(word.before + word.typed for word in words[span.end :])
    found = span.spec.family == "everyday" and _INCH_FRACTION.match(behind)
    return f"The {found[1]} behind the code may be a special bore in inches." if found else None


def loose_ends(span: Span, words: Words, text: str) -> Iterator[str]:
    """Notes on signs that a code is not what was read: a dash, a fraction, a suffix cut off."""
    split = _TWO_NUMBERS.match(span.text)
    if split and span.spec.designation.startswith(number := split[1] + split[2]):
        yield f"{split[0]} is read as {number}, but may be two numbers."
    if span.spec.family == "everyday" and (fraction := _ANY_FRACTION.search(text)):
        yield f"The {fraction[0]} in the text may be a special bore in inches."
    behind = [word for word in words[span.end :] if "maker" not in word.roles]
    if not behind and _OPEN_END.search(text):
        yield f'The text ends in "{text.rstrip()[-1]}", so the code may be cut off.'
    elif behind and _STUB.fullmatch(behind[0].text) and not behind[0].roles:
        yield f"{behind[0].typed} is not read as part of the code, but may be a suffix cut off."


def notes_on(meant: Span, others: list[Span], words: Words) -> Iterator[str]:
    """Notes on further codes, an unknown prefix, and goods that the text may be about."""
    place = gost_place(meant, words)
    seconds = [
        span.spec.designation
        for span in others
        if span.start != place and not _repeats(span, meant, words)
    ]
    if seconds:
        yield f"The text also names {', '.join(dict.fromkeys(seconds))}."
    if has_unknown_prefix(meant, words):
        prefix = words[meant.start - 1].typed
        yield f"{prefix} is not read as part of the code, though it could be a prefix."
    yield from other_things(words, meant.start, meant.end)


def _repeats(span: Span, meant: Span, words: Words) -> bool:
    """Whether a second code is the first again, or in brackets its other name: 61900-2Z (6900)."""
    if "(" in words[span.start].before and span.spec.bore_mm == meant.spec.bore_mm:
        return not says_more(span.spec, meant.spec)
    return span.spec.designation == meant.spec.designation


def other_things(words: Words, start: int, end: int) -> Iterator[str]:
    """A note if the words are about something for or with the code from `start` up to `end`."""
    thing = (
        _thing_that_holds(words, start, end)
        or _thing_linked_to(words, start)
        or _thing_included(words, end)
    )
    if thing:
        yield f'The text speaks of "{thing.typed}", so the item may not be this part itself.'


def _thing_that_holds(words: Words, start: int, end: int) -> Word | None:
    """The noun of "housing for a 6308" or of "6308 bearing housing"."""
    part_is_named = False
    for index, word in enumerate(words[: end + 2]):
        ends_a_compound = index and "bearing" in words[index - 1].roles and word.gap == "space"
        if word.roles & {"other", "goods"} and (ends_a_compound or not part_is_named):
            return word
        part_is_named = part_is_named or index >= start or "bearing" in word.roles
    return None


def _thing_linked_to(words: Words, start: int) -> Word | None:
    """Any noun, listed or not, that is for or with the bearing: "wheel with bearing 6204"."""
    for index in range(1, start):
        thing = words[index - 1]
        if "bearing" in thing.roles:
            break
        link = words[index]
        # The C of "block C" is no "con", as that of "polea C/ rodamiento" is.
        is_letter = _CAPITAL.fullmatch(link.typed) and "/" not in words[index + 1].before
        if link.roles & {"for", "with"} and not is_letter:
            rest = [word for word in words[index + 1 : start] if "plain" not in word.roles]
            if not rest or rest[0].roles & _OF_A_BEARING or any(each.phrase for each in rest[1:2]):
                return thing
    return None


def _thing_included(words: Words, end: int) -> Word | None:
    """The noun of "6308 with housing". Seals and the like are features, and no second item."""
    for index in range(end, len(words)):
        following = words[index + 1 : index + 3]
        if "with" in words[index].roles and not said_in(following):
            for word in following:
                if word.roles & {"other", "nut"}:
                    return word
    return None
