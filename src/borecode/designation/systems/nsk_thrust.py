"""NSK super-precision thrust bearings: TAC, BAR and BTR, each behind its bore in mm.

>>> from borecode.designation import read
>>> read("30 TAC 62B DB C10 PN7A").designation
'30TAC62BDBC10PN7A'
"""

import re
from functools import cached_property

from borecode.designation.numbers import bore_code
from borecode.designation.spec import Features, Spec, ThrustSpec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import Number
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing

_OPENING = re.compile(r"[ .,/-]*[0-9]{2,3}[ .-]*(TAC|BAR[ .-]*10|BTR[ .-]*10)")


def _bore(position: str, features: Features) -> list[Code]:
    return [bore_code(f"{features['bore_mm']:g}", features["bore_mm"])]


def _outside(position: str, features: Features) -> list[Code]:
    if features["series"] != "TAC" or not (outer_mm := features.get("outside_diameter_mm")):
        return []
    meaning = f"{outer_mm:g} mm outside diameter"
    return [number_code(position, f"{outer_mm:g}", meaning, outside_diameter_mm=outer_mm)]


class NskThrust(PrecisionSystem):
    maker = "NSK"
    precedence = 18
    shares = ("nsk_sets",)
    spec_model = ThrustSpec
    layout = (
        ("", ["millimetres", "series", "outside", "design", "material", "cage", "seals"]),
        ("", ["arrangement", "preload", "precision", "spacer", "own_preload"]),
    )
    numbers = {
        "MILLIMETRES": Number("the bore in mm", lambda text: {"bore_mm": float(text)}, write=_bore),
        "OUTSIDE": Number(
            "the outside diameter in mm",
            lambda text: {"outside_diameter_mm": float(text)},
            write=_outside,
        ),
    }
    required = ("precision",)
    kind = "precision_thrust"
    preload_classes = ("C9", "C10")

    @cached_property
    def opening(self) -> re.Pattern[str]:
        return _OPENING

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
