"""The tolerances of bearing rings."""

from typing import Literal

from borecode.database.schema.rows import SourcedRow, table
from borecode.terms import Kind

Ring = Literal["inner", "outer"]


@table(
    "ring_tolerance",
    key="source maker tolerance_class ring up_to_mm",
    ring="ring IN ('inner', 'outer')",
    range="up_to_mm > over_mm",
    deviations="diameter_upper_um > diameter_lower_um",
)
class RingTolerance(SourcedRow):
    """Holds for an inner ring's bore, or an outer ring's outside diameter, that is over `over_mm`
    and up to and including `up_to_mm`. The comments give the symbols of ISO 492."""

    maker: str
    tolerance_class: str
    ring: Ring
    up_to_mm: float
    over_mm: float
    designation: str  # What errata call the row.
    diameter_upper_um: float  # Δdmp, ΔDmp
    diameter_lower_um: float
    # An outer ring has the width deviations of its inner ring, so its row has none.
    width_upper_um: float | None = None  # ΔBs
    width_lower_um: float | None = None
    matched_width_upper_um: float | None = None  # ΔB1s: of one ring in a matched set
    matched_width_lower_um: float | None = None
    diameter_variation_um: float  # Vdp, VDp
    diameter_variation_719_um: float | None = None  # Where series 719 has its own.
    mean_diameter_variation_um: float  # Vdmp, VDmp
    width_variation_um: float  # VBs, VCs
    radial_runout_um: float  # Kia, Kea
    squareness_um: float  # Sd, SD
    axial_runout_um: float  # Sia, Sea


@table("clearance_range", key="maker kind bore_form clearance up_to_mm")
class ClearanceRange(SourcedRow):
    """The internal clearance before mounting, for a bore over `over_mm` and up to `up_to_mm`."""

    maker: str
    kind: Kind
    bore_form: Literal["cylindrical", "tapered"]
    # The class, where CN is Normal.
    clearance: str
    up_to_mm: float
    over_mm: float
    min_um: float
    max_um: float
