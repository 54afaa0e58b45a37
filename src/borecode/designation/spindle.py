"""What the codes of spindle bearings have in common, whoever made them."""

from collections.abc import Collection, Mapping
from typing import ClassVar

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.numbers import bore_code, force_from_dan, iso_bore_text
from borecode.designation.spec import Features, Spec
from borecode.designation.system import Number, System
from borecode.designation.vocabulary import Code
from borecode.terms import Kind

SPECIAL_PRELOAD = Number(
    "a special preload (G240)", lambda text: {"preload_n": force_from_dan(text[1:])}, "preload"
)
FORCE = Number(
    "a preload (62daN)",
    lambda text: {"preload_n": force_from_dan(text.removesuffix("DAN"))},
    "preload",
)


class PrecisionSystem(System):
    """A system of super-precision bearings, with what its maker's catalogue says of the range."""

    is_written = True
    speeds = ("speed_grease_rpm", "speed_oil_rpm")
    kind: ClassVar[Kind] = "angular_contact"
    # From the lightest to the heaviest.
    preload_classes: ClassVar[tuple[str, ...]]
    # The class of the universal bearing that is sold in place of a plain one, if none is plain.
    plain_as_universal: ClassVar[str | None] = None
    # Whether a tandem's code can name a preload class, and what it says if it names none.
    tandems_have_class: ClassVar[bool] = True
    class_without_preload: ClassVar[str | None] = None
    # Whether hybrids have rows of their own, or are derived from the steel bearing's.
    rates_hybrids: ClassVar[bool] = False
    # The series whose figures the maker's successor has published under new names.
    rated_by_successor: ClassVar[Collection[str]] = ()
    # By design: the product of speed and mean diameter that its seals stand.
    seal_limits_mm_per_min: ClassVar[Mapping[str, float]] = {}
    # By precision: the tabulated classes of its dimensions, and of its run-out.
    tolerance_classes: ClassVar[Mapping[str, tuple[str, str]]] = {}
    # The series and designs that those tables were printed for, and the suffix that narrows them.
    toleranced: ClassVar[Collection[tuple[str, str]]] = ()
    narrowing_suffix: ClassVar[str | None] = None

    def lubrication_not_offered(self, spec: Spec) -> str | None:
        """Hook: the oil holes that the code asks for, if its series does not come with them."""
        return None


def spell_iso_bore(features: Features) -> list[Code]:
    bore_mm = features["bore_mm"]
    return [bore_code(iso_bore_text(features["series"], bore_mm), bore_mm)]


def missing_parts(features: Features, *needed: str) -> list[str]:
    """Which of the needed features, and of a set's arrangement and preload, a code lacks."""
    missing = [
        name.removesuffix("_deg").replace("_", " ") for name in needed if name not in features
    ]
    has_preload = "preload_class" in features or "preload_n" in features
    arrangement = features.get("arrangement")
    if arrangement is None and has_preload:
        features["bearing_count"] = None
        missing.append("arrangement")
    elif arrangement and not has_preload and not ARRANGEMENTS[arrangement].tandem:
        missing.append("preload")
    return missing
