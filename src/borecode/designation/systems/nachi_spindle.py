"""Nachi spindle bearings, by the key in Nachi's Precision Rolling Bearings.

>>> from borecode.designation import read
>>> read("7208C U /GL P4").designation
'7208CU/GLP4'
"""

import re

from borecode.designation.spec import Features
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing


class NachiSpindle(PrecisionSystem):
    maker = "Nachi"
    is_written = False
    needs_maker = True
    # NTN writes /GL too, but has no cage Y, no set U and no class GE.
    signature = re.compile(
        r" *(BNH ?0[0-9]{2}(?![0-9])"
        r"|7[029][0-9]{2} ?A?C ?(Y ?(D[BFTU]|U)|D?U ?/ ?G[ELMH]|D[BFT] ?/ ?GE))"
    )
    shares = ("nachi_sets",)
    layout = (
        ("", ["series", "bore", "angle", "cage", "arrangement"]),
        ("/", ["preload"]),
        ("", ["precision"]),
    )
    option_terminals = ("ANGLE",)
    preload_classes = ("GE", "GL", "GM", "GH")

    def recognises(self, features: Features) -> bool:
        # At 30° or 40°, and without a fine class, it is an everyday bearing.
        is_steep = features.get("contact_angle_deg", 30) in (30, 40)
        return not is_steep or bool(features.keys() & {"precision", "preload_class"})

    def complete(self, features: Features) -> list[Missing]:
        if not features["unrecognised"]:
            features.setdefault("contact_angle_deg", 30)
        return super().complete(features)
