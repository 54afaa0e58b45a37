"""FAG spindle bearings, of which only the size is read.

>>> from borecode.designation import read
>>> read("B7012-C-T-P4S-UL").bore_mm
60.0
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features


class FagSpindle(EverydaySystem):
    maker = "FAG"
    precedence = 70
    layout = (("", ["prefix", "series", "bore"]),)

    def recognises(self, features: Features) -> bool:
        return "prefix" in features and super().recognises(features)

    def evident_maker(self, features: Features) -> str | None:
        return self.maker
