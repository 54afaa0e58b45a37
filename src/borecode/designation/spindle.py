"""What the codes of spindle bearings have in common, whoever made them."""

from collections.abc import Collection, Mapping, Sequence
from string import ascii_uppercase

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.numbers import decimal, force_code, force_from_dan, play_code
from borecode.designation.spec import Features, Spec, ThrustSpec
from borecode.designation.system import ISO_BORE, Number, System
from borecode.designation.vocabulary import Code
from borecode.terms import Cage, Kind, Missing

# Where an everyday bearing has the same number, it is a spindle bearing from this class on.
COARSEST_SPINDLE_CLASS = "P5"
SPECIAL_PRELOAD = Number(
    "a special preload (G240)", lambda text: {"preload_n": force_from_dan(text[1:])}, "preload"
)
FORCE = Number(
    "a preload (62daN)",
    lambda text: {"preload_n": force_from_dan(text.removesuffix("DAN"))},
    "preload",
)
PLAY = Number(
    "an axial play (10µm)",
    lambda text: {"axial_play_um": decimal(text.rstrip(f"{ascii_uppercase} "))},
    "preload",
)


class PrecisionSystem(System):
    """A system of super-precision bearings, with what its maker's catalogue says of the range."""

    family = "spindle"
    precedence = 35
    numbers = {"BORE": ISO_BORE, "SPECIAL_PRELOAD": SPECIAL_PRELOAD}
    is_written = True
    required: Sequence[Missing] = ("contact angle", "precision")
    implied = {"hybrid": False, "sealed": False}
    kind: Kind = "angular_contact"
    # How a special preload is written, if at all: a template for the daN, and the decimal mark.
    force_format: tuple[str, str] | None = None
    # Whether a single bearing has its preload class in a suffix of its own, such as GA.
    single_has_own_suffix: bool = False
    # From the lightest to the heaviest.
    preload_classes: Sequence[str]
    # Further classes, each with the one above that the maker describes by the same word.
    classes_ranked_as: Mapping[str, str] = {}
    # The class of the universal bearing that is sold in place of a plain one, if none is plain.
    plain_as_universal: str | None = None
    # Whether a tandem's code can name a preload class, and what it says if it names none.
    tandems_have_class: bool = True
    class_without_preload: str | None = None
    # Whether hybrids have rows of their own, or are derived from the steel bearing's.
    rates_hybrids: bool = False
    # The cages that its figures hold for, where the codes of its table name none.
    rated_cages: Collection[Cage] = ()
    # Whether those rows have lower load ratings than the steel bearing.
    rates_hybrids_lower: bool = False
    # The series whose figures the maker's successor has published under new names.
    rated_by_successor: Collection[str] = ()
    # The series and designs that come with seals, though their publication rates them open.
    sealed_later: Collection[str] = ()
    # The designs that come open too, though their publication rates them sealed.
    rated_sealed: Collection[str] = ()
    # Designs and series whose preload classes are not those of the maker's speed factors.
    without_speed_factors: Collection[str] = ()
    # The least that ceramic balls gain in speed, where the maker prints only a range.
    least_hybrid_speed_factor: float = 1
    # By design: the product of speed and mean diameter that its seals stand.
    seal_limits_mm_per_min: Mapping[str, float] = {}
    # By precision: the tabulated classes of its dimensions, and of its run-out.
    tolerance_classes: Mapping[str, Sequence[str]] = {}
    # The series and designs that those tables were printed for, and the suffix that narrows them.
    toleranced: Collection[list[str]] = ()
    narrowing_suffix: str | None = None

    def classes_of(self, spec: Spec) -> Sequence[str]:
        """Hook: the preload classes that this design comes in, from the lightest."""
        return self.preload_classes

    def steps_below_heavy(self, spec: Spec) -> int | None:
        name = self.classes_ranked_as.get(spec.preload_class or "", spec.preload_class)
        classes = self.classes_of(spec)
        return classes[::-1].index(name) if name in classes else None

    def lubrication_not_offered(self, spec: Spec) -> str | None:
        """Hook: the oil holes that the code asks for, if its series does not come with them."""
        return None

    def complete(self, features: Features) -> list[Missing]:
        features["kind"] = self.kind
        missing = super().complete(features)
        has_preload = "preload_class" in features or "preload_n" in features
        has_preload |= "axial_play_um" in features
        arrangement = features.get("arrangement")
        if arrangement is None and features.get("design") == "cartridge":  # Always a set.
            missing.append("arrangement")
        if arrangement is None and has_preload:
            features["bearing_count"] = None
            missing.append("arrangement")
        elif arrangement and not has_preload and not ARRANGEMENTS[arrangement].tandem:
            missing.append("preload")
        return missing

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "preload":
            if "axial_play_um" in features and "PLAY" in self.numbers:
                return [play_code(features["axial_play_um"])]
            if self.single_has_own_suffix and features.get("arrangement") in (None, "universal"):
                return []
            if self.force_format and "preload_n" in features:
                return [force_code(features["preload_n"], *self.force_format)]
        return super().spell(position, features)


class ThrustSystem(PrecisionSystem):
    """A system of super-precision thrust bearings."""

    family = "precision_thrust"
    spec_model = ThrustSpec
    kind = "precision_thrust"
    required = ()

    def recognises(self, features: Features) -> bool:
        return features.get("outside_diameter_mm", float("inf")) > features["bore_mm"]
