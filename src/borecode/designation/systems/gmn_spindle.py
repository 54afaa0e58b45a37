"""GMN spindle bearings: material, type, number, seals, angle, cage, precision, set with preload.

>>> from borecode.designation import read
>>> spec = read("HYSM61919CTAP4DUL")
>>> spec.designation, spec.contact_angle_deg
('HY SM 61919 C TA P4 DUL', 19.0)
"""

import re
from collections.abc import Sequence
from functools import cached_property

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

_USUAL_C_DEG = 15.0
_PRELOAD_OF_A_SET = (
    "GMN's key shows a preload letter only on universal bearings. Confirm this set's with GMN."
)


class GmnSpindle(PrecisionSystem):
    # Where C is not 15°: design, series, least bore in mm, angle. The first that fits holds.
    steeper_c: Sequence[tuple[str, str, float, float]]

    @cached_property
    def opening(self) -> re.Pattern[str]:
        """Matches the start of a GMN code: a type, and then a number that begins with 6."""
        designs = "|".join(self.vocabulary.spellings("DESIGN"))
        return re.compile(rf" *(HY)?[ .-]*N?[ .-]*({designs})[A-Z]{{0,2}}[ .-]*6")

    def recognises(self, features: Features) -> bool:
        if features["named_maker"] or "hybrid" in features:
            return True
        # S6005 and S6005-C are stainless deep groove bearings at other makers.
        is_evident = features.get("design") in ("SM", "KH") or "cage" in features
        return "contact_angle_deg" in features and (is_evident or "preload_class" in features)

    def complete(self, features: Features) -> list[Missing]:
        if features.get("contact_angle_deg") in (_USUAL_C_DEG, *(c[-1] for c in self.steeper_c)):
            own = features.get("design"), features["series"]
            steeper = (
                angle_deg
                for design, series, least_bore_mm, angle_deg in self.steeper_c
                if (design, series) == own and features["bore_mm"] >= least_bore_mm
            )
            features["contact_angle_deg"] = next(steeper, _USUAL_C_DEG)
        # TA goes without saying, unless unknown text may stand in its place.
        if "contact_angle_deg" in features and not features["unrecognised"]:
            features.setdefault("cage", "phenolic")
        return super().complete(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        # The other phenolic cages are listed first, and stand in place of TA.
        return super().spell(position, features)[:1]

    def cautions(self, spec: Spec) -> list[str]:
        is_matched = spec.arrangement and ARRANGEMENTS[spec.arrangement].layout
        return [_PRELOAD_OF_A_SET] if is_matched and spec.preload_class else []
