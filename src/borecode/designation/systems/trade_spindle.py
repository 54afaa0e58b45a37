"""Spindle bearings in the spelling that several makers share, which gives the standard size only.

>>> from borecode.designation import read
>>> spec = read("7206 CDB P4")
>>> spec.maker, spec.contact_angle_deg, spec.arrangement
(None, 15.0, 'back_to_back')
"""

from lark import Token

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features
from borecode.designation.vocabulary import Code


class TradeSpindle(EverydaySystem):
    maker = None
    precedence = 19
    is_decisive = True
    shares = ()
    option_terminals = ("ANGLE", "SET", "PRECISION")
    layout = (
        ("", ["series", "bore", "angle", "set"]),
        ("/", ["precision", "preloaded_set", "preload"]),
    )

    def mark_unknown(self, tokens: list[Token], folded: str) -> list[Token]:
        return tokens  # The grammar has told codes from what only looks like them.

    def evident_maker(self, features: Features) -> str | None:
        return None

    def spell(self, position: str, features: Features) -> list[Code]:
        if position not in ("set", "preloaded_set"):
            return super().spell(position, features)
        # With a preload letter the set follows the precision: CDBB would be a set of four.
        is_its_place = (position == "preloaded_set") == ("preload_class" in features)
        return super().spell("set", features) if is_its_place else []
