"""Text in a code that no grammar knows. It is never dropped, and never taken for a code."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise, takewhile

from lark import Token

from borecode.designation.vocabulary import Code

_SUFFIX_TERMINALS = ("SUFFIX", "VARIANT", "ARRANGEMENT", "PRELOAD")


@dataclass(frozen=True)
class UnknownText:
    """Unrecognised text, which is written back where it stood."""

    after_position: str | None
    separator: str
    text: str


def unrecognised_among(
    tokens: list[Token], positions: dict[int, str], folded: str
) -> list[UnknownText]:
    """The tokens without a meaning, joined where they touch."""
    unknown: list[UnknownText] = []
    if len(positions) == len(tokens):
        return unknown
    after_position, end, follows_unknown = None, None, False
    for token in tokens:
        start = token.start_pos or 0
        if start in positions:
            after_position = positions[start]
        elif follows_unknown and start == end:
            last = unknown.pop()
            unknown.append(UnknownText(after_position, last.separator, last.text + token))
        else:
            gap = "" if end is None else folded[end:start]
            separator = next((mark for mark in "/-" if mark in gap), " " if gap else "")
            unknown.append(UnknownText(after_position, separator, str(token)))
        end, follows_unknown = start + len(token), start not in positions
    return unknown


def mark_half_read_words(tokens: list[Token], folded: str) -> None:
    """Mark as unknown the letters that only look like codes because they touch unknown text.

    That is all letters from the start of a word (MADE is not cage MA), and suffixes of one letter
    on either side (the L of P4ALOT). A letter that comes twice is half of something too: where
    T is a tandem, TT is not that.
    """
    _mark_repeated_letters(tokens)
    for index, token in enumerate(tokens):
        if token.type != "UNKNOWN":
            continue
        first = index
        while first and _is_suffix_touching(tokens[first - 1], tokens[first]):
            first -= 1
        if not (token[0].isalpha() and folded[: tokens[first].start_pos].endswith(" ")):
            letters = takewhile(_is_one_letter_suffix, reversed(tokens[first:index]))
            first = index - len(list(letters))
        following = tokens[index + 1 : index + 2]
        if following and _is_one_letter_suffix(following[0]) and _touch(token, following[0]):
            following[0].type = "UNKNOWN"
        for each in tokens[first:index]:
            each.type = "UNKNOWN"


def mark_letters_out_of_order(
    tokens: list[Token], codes: list[Code | None], positions: Iterable[str]
) -> None:
    """Mark as unknown two one-letter suffixes that touch in the wrong order, as in DDU or JEM."""
    letters = [each for each in zip(tokens, codes, strict=True) if _is_one_letter_suffix(each[0])]
    for (one, first), (other, second) in pairwise(letters):
        order = [*positions, None]
        places = [order.index(code.position if code else None) for code in (first, second)]
        if _touch(one, other) and places[0] >= places[1]:
            one.type = other.type = "UNKNOWN"


def _mark_repeated_letters(tokens: list[Token]) -> None:
    seen = set()
    for token in tokens:
        if len(token) == 1 and token.type in _SUFFIX_TERMINALS:
            if (letter := (token.type, token.value)) in seen:
                token.type = "UNKNOWN"
            seen.add(letter)


def _is_one_letter_suffix(token: Token) -> bool:
    return len(token) == 1 and token.type == "SUFFIX"


def _is_suffix_touching(token: Token, following: Token) -> bool:
    is_suffix = token.isalpha() and token.type in _SUFFIX_TERMINALS
    return is_suffix and _touch(token, following)


def _touch(token: Token, following: Token) -> bool:
    return token.end_pos == following.start_pos
