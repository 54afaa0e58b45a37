"""The tolerances of bearing rings."""

from sqlalchemy import CheckConstraint, Column, Double, Table

from borecode.database.schema.columns import key, metadata, required, source_column

# A row holds for an inner ring's bore, or an outer ring's outside diameter, that is over `over_mm`
# and up to and including `up_to_mm`. The comments give the symbols of ISO 492.
ring_tolerance = Table(
    "ring_tolerance",
    metadata,
    source_column(in_key=True),
    key("maker"),
    key("tolerance_class"),
    key("ring"),
    key("up_to_mm", Double),
    required("over_mm", Double),
    required("designation"),  # What errata call the row.
    required("diameter_upper_um", Double),  # Δdmp, ΔDmp
    required("diameter_lower_um", Double),
    # An outer ring has the width deviations of its inner ring, so its row has none.
    Column("width_upper_um", Double),  # ΔBs
    Column("width_lower_um", Double),
    Column("matched_width_upper_um", Double),  # ΔB1s: of one ring in a matched set
    Column("matched_width_lower_um", Double),
    required("diameter_variation_um", Double),  # Vdp, VDp
    Column("diameter_variation_719_um", Double),  # Where series 719 has its own.
    required("mean_diameter_variation_um", Double),  # Vdmp, VDmp
    required("width_variation_um", Double),  # VBs, VCs
    required("radial_runout_um", Double),  # Kia, Kea
    required("squareness_um", Double),  # Sd, SD
    required("axial_runout_um", Double),  # Sia, Sea
    CheckConstraint("ring IN ('inner', 'outer')", name="ring"),
    CheckConstraint("up_to_mm > over_mm", name="range"),
    CheckConstraint("diameter_upper_um > diameter_lower_um", name="deviations"),
)
