"""Everyday SNR bearings: prefix, type, series, bore and suffixes, written without spaces.

>>> from borecode.designation import read
>>> read("NU.310.E.M.J30").designation
'NU310EMJ30'
"""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import EverydaySpec, Features, Spec


class SnrGeneral(EverydaySystem):
    maker = "SNR"
    precedence = 41
    is_written = True
    layout = (
        ("", ["prefix", "type", "series", "bore", "design", "duty", "taper", "outer", "seals"]),
        ("", ["cage", "lubrication", "clearance"]),
    )

    def claims(self, features: Features) -> bool:
        # SKF's system reads the trade's spellings too, and is left the codes with unknown text.
        evident = features["named_maker"] or self.evident_maker(features)
        return bool(evident or not features["unrecognised"]) and super().claims(features)

    def cautions(self, spec: Spec) -> list[str]:
        sealed_by_e = isinstance(spec, EverydaySpec) and spec.seals == "one_contact"
        if spec.maker is None and sealed_by_e and "E" in spec.options:
            return ["E is read as SNR's one contact seal. At SKF it is a stronger ball set."]
        return []


SYSTEM = SnrGeneral
