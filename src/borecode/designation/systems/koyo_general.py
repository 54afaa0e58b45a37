"""Everyday Koyo bearings, by the key in JTEKT's catalogue BS004RU, table 6-2.

>>> from borecode.designation import read
>>> read("Koyo 6205 zz c3").designation
'6205ZZC3'
"""

import re

from borecode.designation.everyday import EverydaySystem


class KoyoGeneral(EverydaySystem):
    maker = "Koyo"
    precedence = 45
    needs_maker = True
    # Its seals, its spherical designs, and the JR of its tapered bearings.
    signature = re.compile(
        r" *(6[0-9]{2,3}[ -]?(2R[UDK]|ZZX)|2[0-9]{4} ?RH[RA]?|3[0-9]{4} ?D?JR)(?![ABD-JL-MOQ-VX-Z])"
    )
    keeps_typed_series = True
    shares = ("basic", "common_suffixes", "japanese_suffixes")
    layout = (
        ("", ["prefix", "type", "series", "bore", "design", "capacity", "seals", "lubrication"]),
        ("", ["taper", "ring", "material", "set", "clearance", "rings", "guidance", "cage"]),
        ("", ["precision", "grease"]),
    )
    plain_angle_deg = 30
