"""Preloads, and the factors that lead from one bearing to a variant or a set."""

from borecode.database.schema.rows import SourcedRow, table
from borecode.terms import ArrangementName

PRELOAD_KEY = "maker series design contact_angle_deg bore_mm preload_class"


class OfMaker(SourcedRow):
    maker: str


class OfDesign(OfMaker):
    series: str
    design: str


class OfPreloadClass(OfDesign):
    contact_angle_deg: float
    bore_mm: float
    preload_class: str


@table("preload", key=PRELOAD_KEY, positive="preload_n axial_stiffness_n_per_um")
class Preload(OfPreloadClass):
    """The preload and the stiffness of a pair, before mounting."""

    preload_n: float | None = None
    axial_stiffness_n_per_um: float | None = None
    radial_stiffness_n_per_um: float | None = None


@table("hybrid_preload", key=PRELOAD_KEY)
class HybridPreload(Preload):
    """The preload of a pair with ceramic balls, where the maker prints that apart."""


@table("support_preload", key="maker series bore_mm outside_diameter_mm preload_class")
class SupportPreload(OfMaker):
    """The preload of an opposed pair of screw support bearings."""

    series: str
    bore_mm: float
    outside_diameter_mm: float
    preload_class: str
    preload_n: float
    axial_stiffness_n_per_um: float | None = None
    # Whether the bearing's speeds are printed for this class.
    has_table_speeds: bool = False


@table("printed_set", key=f"{PRELOAD_KEY} bearing_count", references=(PRELOAD_KEY, Preload))
class PrintedSet(OfPreloadClass):
    """A matched back-to-back set as its maker prints it, in the table's precision class."""

    bearing_count: int
    preload_n: float
    axial_stiffness_n_per_um: float | None = None
    speed_grease_rpm: int
    speed_oil_rpm: int
    # Out of line with the maker's own formulas.
    suspect: bool = False


@table("printed_support", key="maker designation arrangement")
class PrintedSupport(OfMaker):
    """A set of screw support bearings, or a cartridge, at the one preload that is printed."""

    designation: str
    arrangement: ArrangementName
    bore_mm: float
    preload_n: float
    axial_stiffness_n_per_um: float
    speed_grease_rpm: int
    speed_oil_rpm: int | None = None
    max_axial_load_kn: float | None = None
    # Of a cartridge, whose bearings have no row.
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    mass_kg: float | None = None


@table("ball_complement", key="maker series design contact_angle_deg bore_mm")
class BallComplement(OfDesign):
    """The balls of a bearing whose other figures come from its successor's publication."""

    contact_angle_deg: float
    bore_mm: float
    ball_count: int
    ball_diameter_mm: float


@table("set_factor", key="maker arrangement")
class SetFactor(OfMaker):
    """A set's figures over those of a pair."""

    arrangement: ArrangementName
    preload_factor: float | None = None
    stiffness_factor: float | None = None
    lift_off_factor: float | None = None


@table("speed_factor", key="maker arrangement preload_class", factor="factor > 0 AND factor <= 1")
class SpeedFactor(OfMaker):
    """A set's speeds over those of one bearing."""

    arrangement: ArrangementName
    preload_class: str
    factor: float


@table("rating_factor", key="maker bearing_count")
class RatingFactor(OfMaker):
    """A set's load ratings over those of one bearing."""

    bearing_count: int
    dynamic_factor: float
    static_factor: float
    fatigue_factor: float


@table("hybrid_factor", key="maker")
class HybridFactor(OfMaker):
    """What ceramic balls gain over steel ones."""

    speed_factor: float | None = None
    stiffness_factor: float | None = None
    # The one design that the factors are for, if not for all.
    design: str | None = None
    # Whether the table `preload` holds for steel balls only.
    preloads_differ: bool | None = None


@table("precision_factor", key="maker precision")
class PrecisionFactor(OfMaker):
    """A bearing's speeds in another precision class over those in the table's class."""

    precision: str
    speed_factor: float
