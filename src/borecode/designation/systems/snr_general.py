"""Everyday SNR bearings: prefix, type, series, bore and suffixes, written without spaces.

>>> from borecode.designation import read
>>> read("NU.310.E.M.J30").designation
'NU310EMJ30'
"""

import re

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Spec
from borecode.terms import Kind


class SnrGeneral(EverydaySystem):
    maker = "SNR"
    precedence = 41
    is_written = True
    # SNR has shields and contact seals, and nothing between.
    nearest_seals = {
        **dict.fromkeys(("one_non_contact", "one_low_friction"), "one_contact"),
        **dict.fromkeys(("two_non_contact", "two_low_friction"), "two_contact"),
    }
    # Spherical bearings: a dot before the design (22220.EMW33), or EA with W33, which NTN
    # writes only on 22205 to 22207.
    signature = re.compile(r" *(2[0-9]{4}\.(E[AFMG]|V)|(?!2220[567])2[0-9]{4} ?EA(K|K30)? ?W33)")
    layout = (
        ("", ["prefix", "type", "series", "bore", "design", "spherical_cage", "duty", "taper"]),
        ("", ["outer", "seals", "cage", "lubrication", "clearance"]),
    )

    def recognises(self, features: Features) -> bool:
        # SKF's system reads the trade's spellings too, and is left the codes with unknown text.
        evident = features["named_maker"] or self.evident_maker(features)
        return bool(evident or not features["unrecognised"]) and super().recognises(features)

    def is_offered_unlisted(self, kind: Kind) -> bool:
        return kind != "spherical"

    def cautions(self, spec: Spec) -> list[str]:
        if spec.maker is None and spec.seals == "one_contact" and "E" in spec.options:
            return ["E is read as SNR's one contact seal. At SKF it is a stronger ball set."]
        return []
