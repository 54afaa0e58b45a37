"""Everyday Timken bearings, by its ball bearing catalogues and its Engineering Manual.

>>> from borecode.designation import read
>>> read("22217 K EJ W33 C3").designation
'22217KEJW33C3'
"""

import re

from borecode.designation.everyday import EverydaySystem


class TimkenGeneral(EverydaySystem):
    maker = "Timken"
    precedence = 45
    needs_maker = True
    # Its spherical designs. SNR has an EM too.
    signature = re.compile(r" *2[0-9]{4} ?K? ?(EJ|EMB|YM[BD]?|YP)(?![ABD-VX-Z0-9])")
    shares = ("basic", "common_suffixes")
    layout = (
        ("", ["type", "series", "bore", "taper", "spherical_design", "design", "material", "cage"]),
        ("", ["seals", "ring", "lubrication", "duty", "set", "clearance", "precision", "stable"]),
    )
