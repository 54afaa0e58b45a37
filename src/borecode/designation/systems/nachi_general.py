"""Everyday Nachi bearings, by the key in Nachi's general catalogue, table 4.6.

>>> from borecode.designation import read
>>> read("6205 2nse c3").designation
'6205-2NSEC3'
"""

import re

from borecode.designation.everyday import EverydaySystem


class NachiGeneral(EverydaySystem):
    maker = "Nachi"
    precedence = 45
    needs_maker = True
    # Its seals, its spherical designs, and the E and J around its tapered bearings.
    signature = re.compile(
        r" *(6[0-9]{2,3}[ -]?(ZZ?E(?!E)|2?N(S[EL]|KE)|2NK)|2[0-9]{4} ?(A?EX|A2X)|E3[0-9]{4}J)"
    )
    keeps_typed_series = True
    shares = ("basic", "common_suffixes", "japanese_suffixes")
    layout = (
        ("", ["prefix", "type", "series", "bore", "design", "duty", "lubrication", "cage"]),
        ("", ["seals", "taper", "ring", "material", "set", "clearance", "precision", "grease"]),
    )
    plain_angle_deg = 30
