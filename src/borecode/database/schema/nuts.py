"""Lock nuts."""

from sqlalchemy import CheckConstraint, Index, Table

from borecode.database.figures import BOUNDARY
from borecode.database.nut_figures import LockNutFigures
from borecode.database.schema.columns import (
    columns_of,
    key,
    metadata,
    positive,
    required,
    source_column,
)

lock_nut = Table(
    "lock_nut",
    metadata,
    source_column(in_key=True),
    key("maker"),
    key("designation"),
    required("kind"),
    required("series"),
    *columns_of(
        LockNutFigures, required=(*BOUNDARY, "pitch_mm", "breaking_load_kn", "working_load_kn")
    ),
    CheckConstraint("outside_diameter_mm > bore_mm", name="diameters"),
    CheckConstraint("breaking_load_kn > working_load_kn", name="loads"),
    *positive("bore_mm", "width_mm", "pitch_mm", "working_load_kn", "mass_kg"),
    Index(None, "series", "bore_mm"),
)
