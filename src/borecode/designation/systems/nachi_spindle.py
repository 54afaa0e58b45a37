"""Nachi spindle bearings, by the key in Nachi's Precision Rolling Bearings."""

from borecode.designation.spec import Features
from borecode.designation.spindle import PrecisionSystem


class NachiSpindle(PrecisionSystem):
    def recognises(self, features: Features) -> bool:
        # At 30° or 40°, and without a fine class, it is an everyday bearing.
        is_steep = features.get("contact_angle_deg", 30) in (30, 40)
        return not is_steep or bool(features.keys() & {"precision", "preload_class"})
