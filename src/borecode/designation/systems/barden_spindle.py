"""Barden spindle bearings. The series are from GMN's catalogue, and the rest from a dealer's key.

>>> from borecode.designation import read
>>> read("2107HDM").contact_angle_deg
25.0
"""

from borecode.designation.spec import Features
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing


class BardenSpindle(PrecisionSystem):
    def complete(self, features: Features) -> list[Missing]:
        if features["design"] == "H" and not features["unrecognised"]:
            features.setdefault("contact_angle_deg", 15)
        return super().complete(features)
