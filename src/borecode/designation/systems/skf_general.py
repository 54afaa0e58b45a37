"""Everyday SKF bearings, and plain ISO numbers: prefix, type, series, bore, suffixes."""

from collections.abc import Mapping

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Segment, Spec
from borecode.designation.system import Number
from borecode.designation.systems.skf_spindle import SUPER_PRECISION
from borecode.designation.vocabulary import Code, number_code

_OLDER_TAPERED = (
    "SKF dropped J2 and Q from its codes in 2018, and raised its dynamic ratings of tapered "
    "bearings by about 23 %. An older bearing may have the lower rating."
)
_LIKE_A_SHORT_NUMBER = (
    "Read as a bearing with filling slots. In GOST, and for short, these digits also stand for "
    "the ordinary bearing with a 6 in front, whose ratings are lower."
)


def _variant(text: str) -> Features:
    if text[:2] == "VB":
        return {"options": [text], "special_size": True}
    if text[:2] == "VS":
        return {"options": [text], "special_clearance": True}
    is_standard = text[:2] in ("VQ", "VT")
    return {"options": [text]} if is_standard else {"options": [text], "special_design": True}


def _set_width(position: str, features: Features) -> list[Code]:
    if not (width_mm := features.get("set_width_mm")):
        return []
    meaning = f"the set is {width_mm:g} mm wide"
    return [number_code(position, f"T{width_mm:g}", meaning, set_width_mm=width_mm)]


class SkfGeneral(EverydaySystem):
    # What a numbered variant is about, by its letters.
    variant_kinds: Mapping[str, str]
    numbers = {
        **EverydaySystem.numbers,
        "VARIANT": Number("a variant (VA201)", _variant),
        "SET_WIDTH": Number(
            "a set's width (T64)", lambda text: {"set_width_mm": float(text[1:])}, write=_set_width
        ),
        "GREASE": Number("a grease (HT22)", lambda text: {"options": [text]}, "lubrication"),
    }

    def recognises(self, features: Features) -> bool:
        # SKF's E comes with a cage; alone on a deep groove bearing, it is SNR's single seal.
        snr_seal = features.get("design") == "E" and features["kind"] == "deep_groove"
        if snr_seal and "cage" not in features and not features["named_maker"]:
            return False
        if any(name in text for text in features["unrecognised"] for name in SUPER_PRECISION):
            return False
        if "filling_slots" in features:
            return not features["unrecognised"]
        # Without its cage, C 6006 is likelier a deep groove bearing behind a stray letter.
        is_carb = features.get("kind") == "carb"
        if is_carb and features.get("series") in ("60", "69") and "cage" not in features:
            return False
        return super().recognises(features)

    def cautions(self, spec: Spec) -> list[str]:
        if spec.kind == "tapered" and {"J2", "Q"} & set(spec.options):
            return [_OLDER_TAPERED]
        return [_LIKE_A_SHORT_NUMBER] if spec.filling_slots and not spec.maker else []

    def spell(self, position: str, features: Features) -> list[Code]:
        codes = super().spell(position, features)
        if position in ("lubrication", "variant"):
            unlisted = (
                name
                for name in dict.fromkeys(features["options"])
                if not self.vocabulary.find("SUFFIX", name, features)
            )
            codes += filter(
                None, (_unlisted(position, name, self.variant_kinds) for name in unlisted)
            )
        return codes


def _unlisted(position: str, name: str, kinds: Mapping[str, str]) -> Code | None:
    """The code of a variant or a grease that is not listed, but whose letters tell its kind."""
    if not name[2:].isdigit():
        return None
    if position == "variant" and name[:2] in kinds:
        meaning = f"variant in {kinds[name[:2]]}; no source explains its number"
    elif position == "lubrication" and name[:2] == "HT":
        meaning = "high-temperature grease"
    else:
        return None
    return Code(position, Segment(text=name, meaning=meaning), is_option=True)
