"""Everyday NTN bearings: prefix, type, series, bore, suffixes closed up, and the grease."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features


class NtnGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        # Others write the design S too, so it is read without naming NTN.
        is_design_s = features.get("design") in ("S", "SC") and not features["unrecognised"]
        evident = features["named_maker"] or is_design_s or self.evident_maker(features)
        return bool(evident) and super().recognises(features)
