"""Bearings, and their sizes and names."""

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    Double,
    Index,
    Integer,
    Table,
    Text,
)

from borecode.database.figures import BOUNDARY, BearingFigures
from borecode.database.schema.columns import (
    columns_of,
    key,
    metadata,
    positive,
    required,
    source_column,
)

bearing = Table(
    "bearing",
    metadata,
    source_column(in_key=True),
    key("maker"),
    key("designation"),
    required("kind"),
    Column("series", Text),
    Column("design", Text),
    # See `rows.variant_of`.
    required("variant"),
    Column("contact_angle_deg", Double),
    required("hybrid", Boolean),
    required("sealed", Boolean),
    required("sealed_offered", Boolean),
    required("peek_offered", Boolean),
    required("explorer", Boolean),
    # The suffixes of the cages on offer besides the standard one, separated by spaces.
    Column("other_cages", Text),
    # The loose rib that suits a cylindrical roller bearing: a part of its own.
    Column("angle_ring", Text),
    Column("angle_ring_mass_kg", Double),
    Column("angle_ring_protrusion_mm", Double),
    Column("angle_ring_width_mm", Double),
    *columns_of(BearingFigures, required=BOUNDARY),
    CheckConstraint("outside_diameter_mm > bore_mm", name="diameters"),
    *positive("bore_mm", "width_mm", "dynamic_load_kn", "static_load_kn", "mass_kg"),
    Index(None, "variant", "series", "bore_mm"),
    Index(None, *BOUNDARY, "variant"),
    Index(None, "source", *BOUNDARY),
    Index(None, "designation"),
)

# `width_mm` is the total width of a tapered bearing, and the height of a thrust bearing.
standard_size = Table(
    "standard_size",
    metadata,
    source_column(),
    key("kind"),
    key("series"),
    required("bore_code"),
    key("bore_mm", Double),
    required("outside_diameter_mm", Double),
    required("width_mm", Double),
    required("agreeing_sources", Integer),
    CheckConstraint("outside_diameter_mm > bore_mm", name="diameters"),
    *positive("bore_mm", "width_mm"),
    Index(None, *BOUNDARY),
)

# What a maker called a bearing before its range got new names.
former_name = Table(
    "former_name",
    metadata,
    key("former_maker"),
    key("former_designation"),
    required("maker"),
    required("designation"),
    source_column(),
    Index(None, "designation"),
)
