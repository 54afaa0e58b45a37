"""Timken (Fafnir) spindle bearings, by the key in the Timken Products Catalog, D50-D54.

>>> from borecode.designation import read
>>> read("2MM212WICRSUL").designation
'2MM212WI-CR-SUL'
"""

import re

from borecode.designation.spindle import PrecisionSystem


class TimkenSpindle(PrecisionSystem):
    maker = "Timken"
    is_written = False
    needs_maker = True
    signature = re.compile(r" *[23] ?MM[VX]? ?C? ?(9[13]|991|[23])[0-9]{2}[ -]?(W[INO]|HX|$)")
    layout = (
        ("", ["angle", "precision", "balls", "series", "bore", "design", "seals"]),
        ("-", ["cage"]),
        ("-", ["arrangement", "preload"]),
    )
    option_terminals = ("CAGE",)
    preload_classes = ("X", "L", "M", "H")
