"""NTN spindle bearings: balls, series, bore, design, angle, cage, seals, set, preload, precision.

>>> from borecode.designation import read
>>> read("5s 7020 uad g gl p4").designation
'5S-7020UADG/GLP4'
"""

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.terms import Missing

# A fast type, or a number with U, AD or a C that is not SKF's CD, CE or CB, nor SNR's CV or CG1.
_OPENING = (
    r"[ .,/-]*(5S[ -]*)?((2LA[ -]*)?(HS[BEF]|BN[ST])"
    r"|7[02389][0-9]{2}[ .-]*(U|AD|C(?![BEV0-9]|G1|D(?![BFT]))))"
)
# Nachi writes C, DB, /GL and P4 too, and Koyo G. These are NTN's alone.
_OWN_SPELLINGS = {"5S", "AD", "T1", "T2", "L1", "LLB", "GD2", "GD3", "GD4", "DTBT", "GN", "P42"}
_UNCONFIRMED_SETS = ("GD3", "GD4", "DBT", "DFT", "DTBT")


class NtnSpindle(PrecisionSystem):
    maker = "NTN"
    precedence = 17
    narrower_opening = _OPENING
    layout = (
        ("", ["balls", "steel", "series", "bore", "design", "angle", "cage", "seals"]),
        ("", ["arrangement", "preload", "precision", "grease"]),
    )
    preload_classes = ("GL", "GN", "GM", "GH")
    tandems_have_class = False
    rates_hybrids = True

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
