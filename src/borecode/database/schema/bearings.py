"""Bearings, and their sizes and names."""

from borecode.database.figures import BearingFigures
from borecode.database.schema.rows import PartRow, SourcedRow, table
from borecode.terms import Kind

_SEAT = "bore_mm outside_diameter_mm width_mm"


@table(
    "bearing",
    key="source maker designation",
    positive="bore_mm width_mm dynamic_load_kn static_load_kn mass_kg",
    indexes=("variant series bore_mm", f"{_SEAT} variant", f"source {_SEAT}", "designation"),
    diameters="outside_diameter_mm > bore_mm",
)
class Bearing(PartRow, BearingFigures):
    figures_model = BearingFigures
    series: str | None = None
    design: str | None = None
    # See `parts.rows.variant_of`.
    variant: str = ""
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    contact_angle_deg: float | None = None
    hybrid: bool = False
    sealed: bool = False
    sealed_offered: bool = False
    peek_offered: bool = False
    explorer: bool = False
    # The suffixes of the cages on offer besides the standard one, separated by spaces.
    other_cages: str | None = None
    # The loose rib that suits a cylindrical roller bearing: a part of its own.
    angle_ring: str | None = None
    angle_ring_mass_kg: float | None = None
    angle_ring_protrusion_mm: float | None = None
    angle_ring_width_mm: float | None = None


@table("replaced_bearing", key="source maker designation")
class ReplacedBearing(SourcedRow):
    """A later publication's row, for which one of the first release or of an import answers."""

    maker: str
    designation: str


@table("reread_bearing", key="spelling source maker designation")
class RereadBearing(SourcedRow):
    """An imported row whose code has come to read another way, and is found by its spelling."""

    spelling: str
    maker: str
    designation: str


@table("fit", key="designation maker source", indexes=("form",))
class Fit(SourcedRow):
    """What the view `cross_references` compares of a bearing's code, or of its former name."""

    maker: str
    designation: str
    family: str
    # The seat and what defines the part. Only bearings of one form are paired.
    form: str
    # What must agree as well for `close`. Null where a person has to judge.
    build: str | None = None
    is_everyday: bool = False
    precision_class: int | None = None
    # Of a former name: the bearing that has its figures.
    rated_maker: str | None = None
    rated_designation: str | None = None


@table(
    "standard_size",
    key="kind series bore_mm",
    positive="bore_mm width_mm",
    indexes=(_SEAT,),
    diameters="outside_diameter_mm > bore_mm",
)
class StandardSize(SourcedRow):
    kind: Kind
    series: str
    bore_code: str
    bore_mm: float
    outside_diameter_mm: float
    # The total width of a tapered bearing, and the height of a thrust bearing.
    width_mm: float
    agreeing_sources: int


@table("former_name", key="former_maker former_designation", indexes=("designation",))
class FormerName(SourcedRow):
    """What a maker called a bearing before its range got new names."""

    former_maker: str
    former_designation: str
    maker: str
    designation: str
