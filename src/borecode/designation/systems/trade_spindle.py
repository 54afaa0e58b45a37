"""Spindle bearings in the spelling that several makers share, which gives the standard size only.

>>> from borecode.designation import read
>>> spec = read("7206 CDB P4")
>>> spec.maker, spec.contact_angle_deg, spec.arrangement
(None, 15.0, 'back_to_back')
"""

from lark import Token

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Spec
from borecode.designation.vocabulary import Code

# A, B and C are left out: their words depend on the maker.
_STEPS_BELOW_HEAVY = {"H": 0, "GH": 0, "M": 1, "GM": 1, "L": 2, "GL": 2}


class TradeSpindle(EverydaySystem):
    def mark_unknown(self, tokens: list[Token], folded: str) -> None:
        """Mark nothing, since this grammar already tells codes from what only looks like them."""

    def may_know_all(self, folded: str) -> bool:
        return True  # Its angle is no suffix.

    def evident_maker(self, features: Features) -> str | None:
        return None

    def steps_below_heavy(self, spec: Spec) -> int | None:
        return _STEPS_BELOW_HEAVY.get(spec.preload_class or "")

    def spell(self, position: str, features: Features) -> list[Code]:
        listed = position.removeprefix("slashed_")
        if listed not in ("set", "precision"):
            return super().spell(position, features)
        # With A, B or C the set follows the precision: CDBB would be a set of four.
        is_its_place = (position != listed) == (features.get("preload_class") in ("A", "B", "C"))
        return super().spell(listed, features) if is_its_place else []
