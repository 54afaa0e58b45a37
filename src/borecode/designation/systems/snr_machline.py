"""SNR MachLine: range, balls, series, bore, angle, design, set, preload, precision."""

from borecode.designation.spec import Features
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

_ORDERED = {"arrangement", "preload_class", "precision", "ring_steel"}


class SnrMachline(PrecisionSystem):
    def recognises(self, features: Features) -> bool:
        # Other makers write 7014C too, and ML7022 ZZ is a miniature bearing of Koyo's.
        if "cage" in features or "preload_class" in features:
            return True
        has_prefix = "design" in features or "hybrid" in features
        legible = "contact_angle_deg" in features or not features["unrecognised"]
        return has_prefix and legible and "ring_steel" not in features

    def complete(self, features: Features) -> list[Missing]:
        # V or G1 goes without saying, unless unknown text may stand in its place.
        if "cage" in features or not features["unrecognised"]:
            features.setdefault("design", "standard")
            if "contact_angle_deg" in features:
                features.setdefault("cage", "phenolic")
        return super().complete(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "balls" and "ring_steel" in features:
            return []  # N includes ceramic balls.
        is_bare_ml = features.get("design") == "ML" and _ORDERED.isdisjoint(features)
        if position == "design" and is_bare_ml:
            return []  # The product table names ML bearings without the V.
        return super().spell(position, features)
