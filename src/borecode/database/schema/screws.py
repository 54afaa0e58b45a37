"""Ball screws, and the flanges and support units that go with them."""

from borecode.database.figures import FlangeFigures, ScrewFigures, SupportUnitFigures
from borecode.database.schema.rows import PartRow, SourcedRow, table
from borecode.terms import Kind

_KEY = "source maker designation"
_RATED = "nominal_diameter_mm dynamic_load_kn static_load_kn"


@table(
    "ball_screw",
    key=_KEY,
    positive=f"{_RATED} lead_mm",
    indexes=("series nominal_diameter_mm",),
    diameters="root_diameter_mm < nominal_diameter_mm",
)
class BallScrew(PartRow, ScrewFigures):
    figures_model = ScrewFigures
    series: str
    nominal_diameter_mm: float
    lead_mm: float
    dynamic_load_kn: float
    static_load_kn: float
    hand: str
    wipers_offered: bool = False
    ring_offered: bool = False


@table("flange", key=_KEY)
class Flange(PartRow, FlangeFigures):
    figures_model = FlangeFigures
    series: str
    nominal_diameter_mm: float


@table("support_unit", key=_KEY, positive=_RATED)
class SupportUnit(PartRow, SupportUnitFigures):
    figures_model = SupportUnitFigures
    series: str
    nominal_diameter_mm: float
    dynamic_load_kn: float
    static_load_kn: float


@table("screw_end", key="source nominal_diameter_mm", positive="fixed_centre_mm radial_centre_mm")
class ScrewEnd(SourcedRow):
    """The standard machined ends, except on long lead screws: from the end of the thread to the
    centre of a fixed support (end 2A) and of a radial one (end 4A)."""

    nominal_diameter_mm: float
    fixed_centre_mm: float
    radial_centre_mm: float


@table(
    "screw_accessory",
    key="source screw kind designation",
    references=("source maker screw", BallScrew),
)
class ScrewAccessory(SourcedRow):
    """What the source recommends for a screw. It names some units that it does not describe."""

    maker: str
    screw: str
    kind: Kind
    designation: str
    length_with_nut_mm: float | None = None
