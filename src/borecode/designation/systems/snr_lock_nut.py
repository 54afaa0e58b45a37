"""SNR precision lock nuts: series, thread diameter, pitch."""

from borecode.designation.spec import Features, Spec
from borecode.designation.system import System
from borecode.designation.vocabulary import Code


class LockNutSpec(Spec):
    """A lock nut, whose `bore_mm` is the diameter of its thread."""

    pitch_mm: float | None = None


class SnrLockNut(System):
    spec_model = LockNutSpec

    def recognises(self, features: Features) -> bool:
        return not features["unrecognised"]

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "pitch" and any(
            "pitch_mm" in thread.features for thread in super().spell("thread", features)
        ):
            return []  # From M25 on, the diameter implies the pitch.
        return super().spell(position, features)
