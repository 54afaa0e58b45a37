"""Text in a code that no grammar knows. It is never dropped, and never taken for a code."""

from dataclasses import dataclass

from lark import Token


@dataclass(frozen=True)
class Stray:
    """Unrecognised text, which is written back where it stood."""

    after_position: str | None
    separator: str
    text: str


def strays_among(tokens: list[Token], positions: dict[int, str], folded: str) -> list[Stray]:
    """The tokens without a meaning, joined where they touch."""
    strays: list[Stray] = []
    if len(positions) == len(tokens):
        return strays
    after_position, end, follows_stray = None, None, False
    for token in tokens:
        start = token.start_pos or 0
        if start in positions:
            after_position = positions[start]
        elif follows_stray and start == end:
            last = strays.pop()
            strays.append(Stray(after_position, last.separator, last.text + token))
        else:
            gap = "" if end is None else folded[end:start]
            separator = next((mark for mark in "/-" if mark in gap), " " if gap else "")
            strays.append(Stray(after_position, separator, str(token)))
        end, follows_stray = start + len(token), start not in positions
    return strays


def doubt_half_read_words(tokens: list[Token], folded: str) -> list[Token]:
    """Mark as unknown the letters that only look like codes because unknown text begins with them.

    That is all letters from the start of a word (MADE is not cage MA), and elsewhere a suffix of
    one letter (the L of P4ALOT).
    """
    for index, token in enumerate(tokens):
        if token.type != "UNKNOWN":
            continue
        first = index
        while first and _is_suffix_touching(tokens[first - 1], tokens[first]):
            first -= 1
        if not (token[0].isalpha() and folded[: tokens[first].start_pos].endswith(" ")):
            before = tokens[index - 1]
            one_letter = first < index and len(before) == 1 and before.type == "SUFFIX"
            first = index - 1 if one_letter else index
        tokens[first:index] = [each.update(type="UNKNOWN") for each in tokens[first:index]]
    return tokens


def _is_suffix_touching(token: Token, following: Token) -> bool:
    is_suffix = token.isalpha() and token.type not in ("SERIES", "DESIGN", "CAGE")
    return is_suffix and token.end_pos == following.start_pos
