"""Barden spindle bearings. The series are from GMN's catalogue, and the rest from a dealer's key.

>>> from borecode.designation import read
>>> read("2107HDM").contact_angle_deg
25.0
"""

import re

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing

_SIZE = "(19[0-4]|[12][0-4])[0-9]"
# 120H and 120HE are roller chains too.
_NO_CHAIN = "(?![12][024]0HE(?![A-Z]))"


class BardenSpindle(PrecisionSystem):
    maker = "Barden"
    is_written = False
    needs_maker = True
    signature = re.compile(
        rf" *((X?C)?ZSB ?{_SIZE}|{_NO_CHAIN}(X?C)?2?{_SIZE}H([CE]|[CE]?(RR)?B?D[BFT]?[LMH])\b)"
    )
    layout = (
        ("", ["balls", "range", "former_angle", "series", "bore", "type", "angle", "seals"]),
        ("", ["cage", "arrangement", "preload", "precision"]),
    )
    option_terminals = ("FORMER_ANGLE", "ANGLE")
    preload_classes = ("L", "M", "H")

    def complete(self, features: Features) -> list[Missing]:
        if not features["unrecognised"]:
            features.setdefault("precision", "ABEC 7")
            features.setdefault("precision_class", 4)
            if features["design"] == "H":
                features.setdefault("contact_angle_deg", 15)
        return super().complete(features)

    def cautions(self, spec: Spec) -> list[str]:
        return ["Barden's codes are read by a dealer's key, and so are unconfirmed."]
