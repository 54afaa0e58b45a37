"""FAG spindle bearings: type, series, bore, angle, seals, cage, precision, set with preload."""

import re
from functools import cached_property

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

_SERIES_WITH_TPA = "718"
# Kinex, ZVL and AKE write B7014CTA and B7014ATB.
_OTHER_MAKERS_CAGE = re.compile(r"[0-9][ .-]?(C|A|AA)[ .-]?T(A|B(?!T)|NH)")
_WITHOUT_TYPE = "The code lacks FAG's prefix (B, HS, HCB, ...), which tells the size of the balls."


class FagSpindle(PrecisionSystem):
    @cached_property
    def opening(self) -> re.Pattern[str]:
        """Matches the start of a FAG code: a prefix and a series, or a number with T and P4S."""
        prefixes = "|".join(self.vocabulary.spellings("PREFIX"))
        return re.compile(rf" *(({prefixes})[ .-]*7[012]|7[0-9]+[ .-]*[CE].*T[ .-]*P4S)")

    def recognises(self, features: Features) -> bool:
        is_named = features["named_maker"] is not None
        if _OTHER_MAKERS_CAGE.search(features["typed"]) and not is_named:
            return False
        if features["typed"].lstrip()[0].isalpha() and "design" not in features:
            return False  # That type is not made in this series.
        if features.get("design") in ("A", "M", "RS"):  # Such letters also stray before a number.
            return "contact_angle_deg" in features and (is_named or "cage" in features)
        return is_named or "contact_angle_deg" in features or "precision" in features

    def complete(self, features: Features) -> list[Missing]:
        # T goes without saying, unless unknown text may stand in its place.
        if "contact_angle_deg" in features and not features["unrecognised"]:
            features.setdefault("cage", "phenolic")
        missing = super().complete(features)
        if "design" not in features:
            del features["hybrid"]
        return missing

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "cage" and features["series"] == _SERIES_WITH_TPA:
            features = features | {"options": ["TPA"] if features.get("cage") == "phenolic" else []}
        # The former cage is listed first, and stands in place of T.
        return super().spell(position, features)[:1]

    def cautions(self, spec: Spec) -> list[str]:
        return [] if spec.design else [_WITHOUT_TYPE]
