"""Bearings that can only be named: needle, inch, insert, drawing numbers.

>>> from borecode.designation import read
>>> read("hk0810").kind
'needle'
"""

from typing import Unpack

from borecode.designation.spec import Features
from borecode.designation.system import Number, System
from borecode.designation.vocabulary import Code, number_code

_MEANINGS = {
    None: "size and design",
    "tapered": "tapered roller bearing, ISO 355 designation",
    "inch_tapered": "tapered roller bearing in inch sizes",
    "special": "drawing number",
}


def _number(**features: Unpack[Features]) -> Number:
    return Number("a number", lambda text: {"number": " ".join(text.split()), **features}, "number")


class Named(System):
    maker = None
    precedence = 80
    last_resort = True
    layout = (("", ["series"]), (" ", ["number"]))
    numbers = {
        "NUMBER": _number(),
        "ISO_355": _number(kind="tapered"),
        "INCH_TAPERED": _number(kind="inch_tapered"),
        "DRAWING": _number(kind="special"),
    }

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "series":
            return super().spell(position, features)
        meaning = _MEANINGS[None if "series" in features else features["kind"]]
        return [number_code(position, features["number"], meaning)]
