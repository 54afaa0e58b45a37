"""NSK super-precision thrust bearings: TAC, BAR and BTR, each behind its bore in mm."""

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import ThrustSystem
from borecode.designation.system import BORE_IN_MM, Number
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing


def _outside(position: str, features: Features) -> list[Code]:
    if features["series"] != "TAC" or not (outer_mm := features.get("outside_diameter_mm")):
        return []
    meaning = f"{outer_mm:g} mm outside diameter"
    return [number_code(position, f"{outer_mm:g}", meaning, outside_diameter_mm=outer_mm)]


class NskThrust(ThrustSystem):
    numbers = {
        "MILLIMETRES": BORE_IN_MM,
        "OUTSIDE": Number(
            "the outside diameter in mm",
            lambda text: {"outside_diameter_mm": float(text)},
            write=_outside,
        ),
    }

    def classes_of(self, spec: Spec) -> tuple[str, ...]:
        codes = self.vocabulary.by_position["preload"]
        return tuple(code.name for code in codes if spec.series in code.applies_to)

    def complete(self, features: Features) -> list[Missing]:
        missing = super().complete(features)
        if features.get("design") != "spindle_thrust":
            return missing
        features["bearing_count"] = 1  # It takes both directions, and is preloaded in itself.
        return [part for part in missing if part != "arrangement"]
