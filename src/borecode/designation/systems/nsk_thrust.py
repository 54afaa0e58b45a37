"""NSK super-precision thrust bearings: TAC, BAR and BTR, each behind its bore in mm.

>>> from borecode.designation import read
>>> read("30 TAC 62B DB C10 PN7A").designation
'30TAC62BDBC10PN7A'
"""

from borecode.designation.spec import Features, Spec, ThrustSpec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import BORE_IN_MM, Number
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing


def _outside(position: str, features: Features) -> list[Code]:
    if features["series"] != "TAC" or not (outer_mm := features.get("outside_diameter_mm")):
        return []
    meaning = f"{outer_mm:g} mm outside diameter"
    return [number_code(position, f"{outer_mm:g}", meaning, outside_diameter_mm=outer_mm)]


class NskThrust(PrecisionSystem):
    maker = "NSK"
    precedence = 18
    narrower_opening = r"[ .,/-]*[0-9]{2,3}[ .-]*(TAC|BAR[ .-]*10|BTR[ .-]*10)"
    shares = ("nsk_sets",)
    family = "precision_thrust"
    spec_model = ThrustSpec
    layout = (
        ("", ["millimetres", "series", "outside", "design", "material", "cage", "seals"]),
        ("", ["arrangement", "preload", "precision", "spacer", "own_preload"]),
    )
    numbers = {
        "MILLIMETRES": BORE_IN_MM,
        "OUTSIDE": Number(
            "the outside diameter in mm",
            lambda text: {"outside_diameter_mm": float(text)},
            write=_outside,
        ),
    }
    required = ("precision",)
    kind = "precision_thrust"
    preload_classes = ("C9", "C10")

    def recognises(self, features: Features) -> bool:
        return features.get("outside_diameter_mm", float("inf")) > features["bore_mm"]

    def classes_of(self, spec: Spec) -> tuple[str, ...]:
        codes = self.vocabulary.by_position["preload"]
        return tuple(code.name for code in codes if spec.series in code.applies_to)

    def complete(self, features: Features) -> list[Missing]:
        missing = super().complete(features)
        if features.get("design") != "spindle_thrust":
            return missing
        features["bearing_count"] = 1  # It takes both directions, and is preloaded in itself.
        return [part for part in missing if part != "arrangement"]
