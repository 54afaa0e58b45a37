"""SKF super-precision: variant, series, bore, design, matching, cage / balls, precision, set."""

from collections.abc import Sequence

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

SUPER_PRECISION = ("P4A", "P4B", "P4C", "PA9A", "PA9B", "PA9")


def _has_other_precision(features: Features) -> bool:
    return any(text.startswith(SUPER_PRECISION) for text in features["unrecognised"])


class SkfSpindle(PrecisionSystem):
    def classes_of(self, spec: Spec) -> Sequence[str]:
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
