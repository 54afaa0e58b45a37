"""A basic designation, which tells the size and no maker.

>>> from borecode.designation import read
>>> read("7014").bore_mm
70.0
"""

from borecode.designation.spec import Features
from borecode.designation.spindle import ISO_BORE, missing_parts, spell_iso_bore
from borecode.designation.system import System
from borecode.designation.vocabulary import Code


class Iso(System):
    maker = None
    precedence = 40
    layout = (("", ["series", "bore"]),)
    numbers = {"BORE": ISO_BORE}

    def complete(self, features: Features) -> list[str]:
        return missing_parts(features, "contact_angle_deg", "precision")

    def spell(self, position: str, features: Features) -> list[Code]:
        return spell_iso_bore(features) if position == "bore" else super().spell(position, features)


SYSTEM = Iso
