"""SNR precision lock nuts: series, thread diameter, pitch.

>>> from borecode.designation import read
>>> read("tb20x1.5").designation
'TB 20/1,5'
"""

from borecode.designation.spec import Features, Spec
from borecode.designation.system import System
from borecode.designation.vocabulary import Code


class LockNutSpec(Spec):
    """A lock nut, whose `bore_mm` is the diameter of its thread."""

    pitch_mm: float | None = None


class SnrLockNut(System):
    maker = "SNR"
    precedence = 60
    layout = (("", ["series"]), (" ", ["thread", "pitch"]))
    family = "lock_nut"
    spec_model = LockNutSpec
    required = ("pitch",)

    def recognises(self, features: Features) -> bool:
        return not features["unrecognised"]

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "pitch" and any(
            "pitch_mm" in thread.features for thread in super().spell("thread", features)
        ):
            return []  # From M25 on, the diameter implies the pitch.
        return super().spell(position, features)
