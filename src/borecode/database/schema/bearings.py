"""Bearings, and their sizes and names."""

from borecode.database.figures import BearingFigures
from borecode.database.schema.rows import PartRow, Row, SourcedRow, table
from borecode.terms import BoreTaper, Cage, Clearance, Kind, Seals, SnapRing

_SEAT = "bore_mm outside_diameter_mm width_mm"
# The features of a bearing's spec that have a column of their name.
CODED_COLUMNS = (
    *("maker", "kind", "family", "series", "design", "bore_mm", "contact_angle_deg", "hybrid"),
    *("sealed", "seals", "clearance", "cage", "bore_taper", "snap_ring"),
)


@table(
    "bearing",
    key="source maker designation",
    positive="bore_mm width_mm dynamic_load_kn static_load_kn mass_kg",
    indexes=(
        "variant series bore_mm",
        f"{_SEAT} variant",
        f"source {_SEAT}",
        "designation",
        "catalogue_key",
        "form",
        "spelling",
    ),
    diameters="outside_diameter_mm > bore_mm",
)
class Bearing(PartRow, BearingFigures):
    figures_model = BearingFigures
    series: str | None = None
    design: str | None = None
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

    # Its source, maker and designation in one text, by which an answer names its row.
    catalogue_key: str | None = None
    # Whether a source of a lower rank has this bearing too.
    overridden: bool = False
    # Of an imported row whose code has come to read another way: the text that still finds it.
    spelling: str | None = None

    # The rest follows from the code: see `parts.decoding` and `designation.keys`.
    printed_designation: str | None = None
    family: str | None = None
    seals: Seals | None = None
    clearance: Clearance | None = None
    cage: Cage | None = None
    bore_taper: BoreTaper | None = None
    snap_ring: SnapRing | None = None
    # As JSON: the features of its spec that have no column, or differ from their column.
    other_features: str | None = None
    variant: str = ""
    identity: str | None = None
    interchange_key: str | None = None
    # The view `cross_references` pairs rows of one form and two sellers. For `close`, what the
    # one gives must be LIKE what the other wants.
    form: str | None = None
    seller: str | None = None
    gives: str | None = None
    wants: str | None = None
    compared_angle_deg: float | None = None
    compared_class: float | None = None

    def __hash__(self) -> int:
        return hash((self.maker, self.designation))


def catalogue_key(source: str, maker: str, designation: str) -> str:
    return f"{source}/{maker}/{designation}"


@table("grading_limit", key="family kind")
class GradingLimit(Row):
    """The limits of seeds/codes/attributes.csv, for the view `cross_references`."""

    family: str
    kind: Kind
    angle_deg: float | None = None
    # The least share of the old bearing's figure that a close match has.
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    speed_grease_rpm: float | None = None
    speed_oil_rpm: float | None = None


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


@table(
    "former_name",
    key="former_maker former_designation",
    indexes=("designation",),
    references=("bearing_source maker designation", Bearing),
)
class FormerName(SourcedRow):
    """What a maker called a bearing before its range got new names."""

    former_maker: str
    former_designation: str
    maker: str
    designation: str
    # The publication that has the bearing under its new name.
    bearing_source: str | None = None
