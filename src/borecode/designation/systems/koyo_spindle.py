"""Koyo spindle bearings, by the key in JTEKT's catalogue BS004RU, A54-A57.

>>> from borecode.designation import read
>>> read("Koyo 7014E").contact_angle_deg
35.0
"""

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem


class KoyoSpindle(PrecisionSystem):
    def recognises(self, features: Features) -> bool:
        # At 30° or 40°, and without a fine class, it is an everyday bearing.
        is_steep = features.get("contact_angle_deg", 30) in (30, 40)
        return not is_steep or bool(features.keys() & {"precision", "design", "preload_class"})

    def cautions(self, spec: Spec) -> list[str]:
        return ["3NC is read as ceramic balls, which is unconfirmed."] if spec.hybrid else []
