"""What the codes of spindle bearings have in common, whoever made them."""

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.numbers import bore_code, force_from_dan, iso_bore_text
from borecode.designation.spec import Features
from borecode.designation.system import Number
from borecode.designation.vocabulary import Code

SPECIAL_PRELOAD = Number(
    "a special preload (G240)", lambda text: {"preload_n": force_from_dan(text[1:])}, "preload"
)
FORCE = Number(
    "a preload (62daN)",
    lambda text: {"preload_n": force_from_dan(text.removesuffix("DAN"))},
    "preload",
)


def spell_iso_bore(features: Features) -> list[Code]:
    bore_mm = features["bore_mm"]
    return [bore_code(iso_bore_text(features["series"], bore_mm), bore_mm)]


def missing_parts(features: Features, *needed: str) -> list[str]:
    """Which of the needed features, and of a set's arrangement and preload, a code lacks."""
    missing = [
        name.removesuffix("_deg").replace("_", " ") for name in needed if name not in features
    ]
    has_preload = "preload_class" in features or "preload_n" in features
    arrangement = features.get("arrangement")
    if arrangement is None and has_preload:
        features["bearing_count"] = None
        missing.append("arrangement")
    elif arrangement and not has_preload and not ARRANGEMENTS[arrangement].tandem:
        missing.append("preload")
    return missing
