"""SNFA: series, bore, variants, precision, cage, angle, set, preload."""

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.numbers import bore_code
from borecode.designation.spec import Features
from borecode.designation.spindle import FORCE, PLAY, PrecisionSystem
from borecode.designation.system import Number
from borecode.designation.vocabulary import Code
from borecode.terms import Missing


def _e200_bore(text: str) -> Features:
    digits = text.replace(" ", "").replace("/", "")
    return {"bore_mm": float(digits[3:] or digits[1:])}


class Snfa(PrecisionSystem):
    numbers = {
        "BORE": Number("a standard bore (8, 17, 50, ...)", lambda text: {"bore_mm": float(text)}),
        "E200_BORE": Number("2 and the bore (207, 250, 200/100)", _e200_bore, "bore"),
        "FORCE": FORCE,
        "FORCE_DAN": FORCE,
        "PLAY": PLAY,
    }

    def recognises(self, features: Features) -> bool:
        # A tandem takes no heavy preload: T F is the set TF with a space in it.
        arrangement = ARRANGEMENTS.get(features.get("arrangement", ""))
        return not (arrangement and arrangement.tandem and features.get("preload_class") == "F")

    def complete(self, features: Features) -> list[Missing]:
        # Variants stand before the marking, so only a legible marking shows that there are none.
        if "precision" in features or "cage" in features:
            features.setdefault("hybrid", False)
            features.setdefault("sealed", False)
        return super().complete(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "bore":
            bore_mm = features["bore_mm"]
            e200 = f"2{bore_mm:02.0f}" if bore_mm < 100 else f"200/{bore_mm:g}"
            return [bore_code(e200 if features["series"] == "E 200" else f"{bore_mm:g}", bore_mm)]
        return super().spell(position, features)
