"""Nachi thrust pairs and screw supports, by the key in Nachi's Precision Rolling Bearings.

>>> from borecode.designation import read
>>> read("30 TAB 06 U / GM P4").designation
'30TAB06U/GMP4'
"""

import re

from borecode.designation.spec import ThrustSpec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import BORE_IN_MM


class NachiThrust(PrecisionSystem):
    maker = "Nachi"
    is_written = False
    needs_maker = True
    signature = re.compile(r" *[0-9]{2,3}( ?T[AB]H ?10|TAB[01][0-9]| TAB [01][0-9] D?[UBFT])")
    shares = ("nachi_sets",)
    family = "precision_thrust"
    spec_model = ThrustSpec
    kind = "precision_thrust"
    layout = (
        ("", ["bore", "series", "outside", "arrangement", "seals"]),
        ("/", ["preload"]),
        ("", ["precision"]),
    )
    numbers = {"BORE": BORE_IN_MM}
    required = ()
    preload_classes = ("GE", "GL", "GM", "GH")
