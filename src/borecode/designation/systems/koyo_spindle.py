"""Koyo spindle bearings, by the key in JTEKT's catalogue BS004RU, A54-A57.

>>> from borecode.designation import read
>>> read("Koyo 7014E").contact_angle_deg
35.0
"""

import re

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing


class KoyoSpindle(PrecisionSystem):
    maker = "Koyo"
    is_written = False
    needs_maker = True
    # Its fast range, its ceramic balls, or its phenolic cage behind the set.
    signature = re.compile(
        r" *((3NC[ -]?)?HAR ?[09][0-9]{2}|3NC[ -]?7[0-9]{3}"
        r"|7[0239][0-9]{2}A?C(-5)? ?(D[BFT]|G)[SLMH]? ?FT)(?![0-9])"
    )
    layout = (
        ("", ["balls", "series", "bore", "angle", "guidance", "arrangement", "preload", "cage"]),
        ("", ["precision"]),
    )
    option_terminals = ("CAGE", "ANGLE")
    preload_classes = ("S", "L", "M", "H")

    def recognises(self, features: Features) -> bool:
        # At 30° or 40°, and without a fine class, it is an everyday bearing.
        is_steep = features.get("contact_angle_deg", 30) in (30, 40)
        return not is_steep or bool(features.keys() & {"precision", "design", "preload_class"})

    def complete(self, features: Features) -> list[Missing]:
        if not features["unrecognised"]:
            features.setdefault("contact_angle_deg", 30)
        return super().complete(features)

    def cautions(self, spec: Spec) -> list[str]:
        return ["3NC is read as ceramic balls, which is unconfirmed."] if spec.hybrid else []
