"""Everyday NTN bearings: prefix, type, series, bore, suffixes closed up, and the grease."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features

# The spherical bearings whose groove and holes are W33 rather than D1.
_W33_SERIES, _W33_UP_TO_MM = "222", 35


class NtnGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        # Others write the design S too, so it is read without naming NTN.
        is_design_s = features.get("design") in ("S", "SC") and not features["unrecognised"]
        evident = features["named_maker"] or is_design_s or self.evident_maker(features)
        return bool(evident) and super().recognises(features)

    def suffixes_for_size(self, suffixes: list[str], series: str, bore_mm: float) -> list[str]:
        if series == _W33_SERIES and bore_mm <= _W33_UP_TO_MM:
            return ["W33" if suffix == "D1" else suffix for suffix in suffixes]
        return suffixes
