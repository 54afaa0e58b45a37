"""NTN spindle bearings: what tells their codes from Nachi's and Koyo's, and what they imply."""

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing

# Nachi writes C, DB, /GL and P4 too, and Koyo G. These are NTN's alone.
_OWN_SPELLINGS = {"5S", "AD", "T1", "T2", "L1", "LLB", "GD2", "GD3", "GD4", "DTBT", "GN", "P42"}
_UNCONFIRMED_SETS = ("GD3", "GD4", "DBT", "DFT", "DTBT")


class NtnSpindle(PrecisionSystem):
    def recognises(self, features: Features) -> bool:
        is_legible = "contact_angle_deg" in features or not features["unrecognised"]
        if features["named_maker"] or ("design" in features and is_legible):
            return True
        is_flush = features.get("arrangement") == "universal" and "preload_class" in features
        return is_legible and (is_flush or not _OWN_SPELLINGS.isdisjoint(features["spellings"]))

    def complete(self, features: Features) -> list[Missing]:
        features.setdefault("design", "standard")
        # No letter is 30°, unless unknown text may stand in its place.
        if features["design"] == "U" and not features["unrecognised"]:
            features.setdefault("contact_angle_deg", 30)
        return super().complete(features)

    def cautions(self, spec: Spec) -> list[str]:
        unsure = [each.text for each in spec.segments if each.text in _UNCONFIRMED_SETS]
        return [f"No NTN publication at hand confirms the set {text}." for text in unsure]
