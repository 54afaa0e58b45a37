"""SKF super-precision: variant, series, bore, design, matching, cage / balls, precision, set.

>>> from borecode.designation import read
>>> read("7009CDDBA/ HCP4A").designation
'7009 CD/HCP4ADBA'
"""

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

SUPER_PRECISION = ("P4A", "P4B", "P4C", "PA9A", "PA9B", "PA9")


def _has_other_precision(features: Features) -> bool:
    return any(text.startswith(SUPER_PRECISION) for text in features["unrecognised"])


class SkfSpindle(PrecisionSystem):
    maker = "SKF"
    precedence = 20
    shares = ("skf_sets",)
    layout = (
        ("", ["seals", "material", "series", "bore"]),
        (" ", ["design", "universal", "cage"]),
        ("/", ["balls", "precision", "lubrication", "arrangement", "preload"]),
    )
    implied = {"sealed": False}
    force_format = ("G{}", ".")
    single_has_own_suffix = True
    preload_classes = ("A", "B", "C", "D")
    classes_ranked_as = {"L": "A", "M": "B", "F": "C"}
    rates_hybrids = True
    without_speed_factors = ("E", "B", "718")
    # From PUB BU/P9 10527/3 IT.
    seal_limits_mm_per_min = {"D": 1_400_000}
    tolerance_classes = {"P4A": ("P4A", "P4A"), "PA9A": ("PA9A", "PA9A")}
    toleranced = (("719", "D"), ("70", "D"))

    def classes_of(self, spec: Spec) -> tuple[str, ...]:
        has_three = not {spec.design, spec.series}.isdisjoint(self.without_speed_factors)
        return self.preload_classes[:3] if has_three else self.preload_classes

    def lubrication_not_offered(self, spec: Spec) -> str | None:
        lacking = (spec.series, spec.design, spec.lubrication) == ("719", "D", "holes")
        return "with oil holes H, only H1" if lacking else None

    def recognises(self, features: Features) -> bool:
        # Everyday bearings have the design B and the classes P4 and P2 too.
        return (
            "contact_angle_deg" in features
            or features.get("precision") in SUPER_PRECISION
            or _has_other_precision(features)
            or not {"sealed", "former_prefix"}.isdisjoint(features)
        )

    def complete(self, features: Features) -> list[Missing]:
        # HC stands before the precision, so only a legible precision shows that there is none.
        if "precision" in features or _has_other_precision(features):
            features.setdefault("hybrid", False)
        if "precision" in features:
            features.setdefault("cage", "phenolic")
        return super().complete(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "balls" and ("ring_steel" in features or "former_prefix" in features):
            return []  # The prefixes V and C include ceramic balls.
        return super().spell(position, features)
