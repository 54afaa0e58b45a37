"""Sizes written beside a code, such as 45X100X25 MM, held against the part's own."""

import re
import unicodedata
from collections.abc import Mapping
from itertools import permutations

from borecode.database.figures import BOUNDARY
from borecode.terms import Kind

_LENGTH = r"([0-9]{1,4}(?:[.,][0-9]{1,4})?)"
_BY = r" ?(?:MM|ММ)? {0,2}[XХ×*] {0,2}Ø?"
SIZE = re.compile(
    rf"(?<![0-9])(?<![0-9][.,]){_LENGTH}{_BY}{_LENGTH}{_BY}{_LENGTH}(?![.,]?[0-9])", re.IGNORECASE
)
_OTHER_UNIT = re.compile(r" ?(?:\"|”|(?:INCH\w*|CM|СМ)\b)", re.IGNORECASE)
_BEARINGS_IN_A_SET = range(1, 7)
# Lists round a tapered bearing's 16.25 mm to 16 or 16.3.
_ROUNDING_SHARE = 0.04


def written_sizes(text: str) -> list[tuple[str, ...]]:
    """The three lengths of each size in millimetres, as typed."""
    text = unicodedata.normalize("NFKC", text)
    sizes = SIZE.finditer(text)
    return [size.groups() for size in sizes if not _OTHER_UNIT.match(text, size.end())]


def size_note(text: str, figures: Mapping[str, float | None]) -> str | None:
    """A note if the text gives sizes in millimetres and none is that of the part or of a set.

    >>> size_note("6205 25x62x17", {"bore_mm": 25, "outside_diameter_mm": 52, "width_mm": 15})
    'The text gives the size 25 x 62 x 17, but the code stands for 25 x 52 x 15 mm.'
    """
    sizes = written_sizes(text)
    known_mm = [figures.get(name) for name in BOUNDARY]
    if not sizes or any(_agrees(size, known_mm) for size in sizes):
        return None
    written = " x ".join(sizes[0])
    actual = " x ".join("?" if each is None else f"{each:g}" for each in known_mm)
    return f"The text gives the size {written}, but the code stands for {actual} mm."


def is_other_size(text: str, figures: Mapping[str, float | None], kind: Kind | None) -> bool:
    """Whether the text's size is surely not the part's. Some kinds have two widths to quote."""
    has_two_widths = kind in ("tapered", "inch_tapered", "insert", "housed_unit")
    return bool(size_note(text, {**figures, "width_mm": None} if has_two_widths else figures))


def _agrees(lengths: tuple[str, ...], known_mm: list[float | None]) -> bool:
    bore_mm, outside_diameter_mm, width_mm = known_mm
    return any(
        _is_about(bore, bore_mm)
        and _is_about(outside, outside_diameter_mm)
        and any(_is_about(width / count, width_mm) for count in _BEARINGS_IN_A_SET)
        for bore, outside, width in permutations(float(each.replace(",", ".")) for each in lengths)
    )


def _is_about(written_mm: float, actual_mm: float | None) -> bool:
    if actual_mm is None:
        return True
    slack_mm = min(actual_mm * _ROUNDING_SHARE, 0.99) if actual_mm % 1 else 0.0
    return abs(written_mm - actual_mm) <= slack_mm
