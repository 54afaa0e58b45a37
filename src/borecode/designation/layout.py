"""Codes put together as one designation, with the separators that their system writes."""

import re
from collections.abc import Mapping

from borecode.designation.makers import MAKERS
from borecode.designation.normalise import split_maker
from borecode.designation.numbers import TWO_READINGS
from borecode.designation.spec import Segment
from borecode.designation.unrecognised import UnknownText
from borecode.designation.vocabulary import Code

# Each position in written order, with the number of its group and that group's separator.
Positions = Mapping[str, tuple[int, str]]


_MAKERS_NAMES = tuple(MAKERS)


def positions_of(layout: str) -> Positions:
    """The positions of a system's layout.

    >>> positions_of("{bore}/{preload}|{precision}")
    {'bore': (0, ''), 'preload': (1, '/'), 'precision': (2, '')}
    """
    return {
        position: (group, separator)
        for group, (separator, run) in enumerate(re.findall(r"([^{}|]*)((?:{\w+})+)", layout))
        for position in re.findall(r"\w+", run)
    }


def lay_out(
    positions: Positions, codes: dict[str, list[Code]], unknown: list[UnknownText]
) -> tuple[str, list[Segment]]:
    """The designation and its segments. Unrecognised text goes back where it stood."""
    text, open_group, slashed = "", None, False
    segments: list[Segment] = []
    if unknown:
        codes = {position: codes.get(position, []) for position in positions}
        if text := "".join(piece.text for piece in unknown if piece.after_position is None):
            segments.append(Segment(text=text, meaning=None))
    for position, written in codes.items():
        group, separator = positions[position]
        for code in written:
            if separator and group != open_group:
                is_parted = not text or text[-1] in ".-" or code.text[:1] == "-"  # E2.6204-2Z
                if not is_parted and not (slashed and separator == "/"):
                    text += separator
                open_group = group
            text += code.text
            segments.append(code.segment)
        for piece in unknown:
            if piece.after_position == position:
                text += piece.separator + piece.text
                segments.append(Segment(text=piece.text, meaning=None))
                slashed = piece.separator == "/"
    return _unmistakable(text, segments), segments


def _unmistakable(text: str, segments: list[Segment]) -> str:
    """The designation with a space where it would else be read as another: 6032 Z, 1311 N MB."""
    last = segments[-1]
    is_run_on = last.meaning and text[: -len(last.text)][-1:].isalpha()
    if text.endswith(_MAKERS_NAMES) and is_run_on and split_maker(text)[0]:
        return f"{text.removesuffix(last.text)} {last.text}"
    number = TWO_READINGS.match(text)
    is_bore = number and any(each.text == number[0][-2:] for each in segments)
    return f"{number[0]} {text[number.end() :]}" if number and is_bore else text
