"""Everyday SNR bearings: prefix, type, series, bore and suffixes, written without spaces."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Spec


class SnrGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        # SKF's system reads the trade's spellings too, and is left the codes with unknown text.
        evident = features["named_maker"] or self.evident_maker(features)
        return bool(evident or not features["unrecognised"]) and super().recognises(features)

    def cautions(self, spec: Spec) -> list[str]:
        if spec.maker is None and spec.seals == "one_contact" and "E" in spec.options:
            return ["E is read as SNR's one contact seal. At SKF it is a stronger ball set."]
        return []
