"""Text as people type it, made fit for the grammars.

Every character keeps its place, so that an error can point into the text as it was given.
"""

import re
import unicodedata
from functools import lru_cache

from borecode.designation.makers import MAKERS, Maker

_LOOK_ALIKES = dict(
    zip("АВЕКМНОРСТУХІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧ×∕⁄\\", "ABEKMHOPCTYXIJSABEZHIKMNOPTYXX///", strict=True)
)
_ORNAMENTS = "_*#\"'`·•‘’“”"
_DASH_CATEGORY, _BLANK_CATEGORIES = "Pd", ("Zs", "Zl", "Zp", "Cf")

_NAMES = "|".join(re.escape(name) for name in sorted(MAKERS, key=len, reverse=True))
_MAKER_AT_AN_END = re.compile(rf"^ *({_NAMES})|(?<![A-Z])({_NAMES}) *$")
_FILLER = re.compile(r"[ -]+|(?<![0-9 -])\.|\.(?![0-9 -])")


@lru_cache(maxsize=1024)
def _fold_character(character: str) -> str:
    category = unicodedata.category(character)
    if category == _DASH_CATEGORY or character == "−":
        return "-"
    if category in _BLANK_CATEGORIES or character.isspace() or character in _ORNAMENTS:
        return " "
    plain = unicodedata.normalize("NFKC", character).upper()
    return _LOOK_ALIKES.get(plain, plain) if len(plain) == 1 else character


_ASCII = str.maketrans({chr(point): _fold_character(chr(point)) for point in range(128)})


def fold(text: str) -> str:
    """Upper case, with plain letters, digits, dashes and spaces for their look-alikes.

    >>> fold("７０１４\N{NO-BREAK SPACE}сd–Р4а")
    '7014 CD-P4A'
    """
    return text.translate(_ASCII) if text.isascii() else "".join(map(_fold_character, text))


def split_maker(folded: str) -> tuple[Maker | None, str]:
    """The maker named before or behind a code, and the text with that name blanked out.

    A second name is blanked too if the two have one seller. A rival's stays, to be reported.
    """
    found = _MAKER_AT_AN_END.search(folded)
    if not found:
        return None, folded
    blanked = folded[: found.start()] + " " * len(found[0]) + folded[found.end() :]
    maker = MAKERS[found[1] or found[2]]
    second, rest = split_maker(blanked)
    return maker, rest if second and second.seller == maker.seller else blanked


def compact(folded: str) -> str:
    """The text without spaces, dashes, and dots that cannot be a decimal point.

    >>> compact("SEB 30 7.C.E.1 DD 2 . 5 DAN")
    'SEB307CE1DD2.5DAN'
    """
    return _FILLER.sub("", folded)
