"""SKF super-precision: variant, series, bore, design, matching, cage / balls, precision, set.

>>> from borecode.designation import read
>>> read("7009CDDBA/ HCP4A").designation
'7009 CD/HCP4ADBA'
"""

from borecode.designation.numbers import force_code, force_from_dan
from borecode.designation.spec import Features
from borecode.designation.spindle import ISO_BORE, missing_parts, spell_iso_bore
from borecode.designation.system import Number, System
from borecode.designation.vocabulary import Code

# From this bore up the cage is brass, and the code says so.
BRASS_CAGE_FROM_MM = 300


class SkfSpindle(System):
    maker = "SKF"
    precedence = 20
    layout = (
        ("", ["seals", "material", "series", "bore"]),
        (" ", ["design", "universal", "cage"]),
        ("/", ["balls", "precision", "lubrication", "arrangement", "preload"]),
    )
    numbers = {
        "BORE": ISO_BORE,
        "SPECIAL_PRELOAD": Number(
            "a special preload (G240)", lambda text: {"preload_n": force_from_dan(text[1:])}
        ),
    }

    def claims(self, features: Features) -> bool:
        return "design" in features or "precision" in features

    def complete(self, features: Features) -> list[str]:
        features["kind"] = "angular_contact"
        features.setdefault("sealed", False)
        # HC stands before the precision, so only a legible precision shows that there is none.
        if "precision" in features:
            features.setdefault("hybrid", False)
            features.setdefault("cage", "phenolic")
        return missing_parts(features, "contact_angle_deg", "precision")

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "bore":
            return spell_iso_bore(features)
        if position == "balls" and "ring_steel" in features:
            return []  # The prefix V includes ceramic balls.
        if position == "preload" and features.get("arrangement") in (None, "universal"):
            return []  # A single bearing has its class in GA to GD.
        if position == "preload" and "preload_n" in features:
            return [force_code("G{}", features["preload_n"], ".")]
        return super().spell(position, features)


SYSTEM = SkfSpindle
