"""Ball screws, and the flanges and support units that go with them."""

from typing import Any

from sqlalchemy import Boolean, CheckConstraint, Column, Double, Index, Table

from borecode.database.schema.columns import (
    columns_of,
    key,
    metadata,
    positive,
    required,
    source_column,
)
from borecode.database.screw_figures import FlangeFigures, ScrewFigures, SupportUnitFigures

_RATED = ("nominal_diameter_mm", "dynamic_load_kn", "static_load_kn")


def _identity() -> list[Column[Any]]:
    return [
        source_column(in_key=True),
        key("maker"),
        key("designation"),
        required("kind"),
        required("series"),
    ]


ball_screw = Table(
    "ball_screw",
    metadata,
    *_identity(),
    required("hand"),
    required("wipers_offered", Boolean),
    required("ring_offered", Boolean),
    *columns_of(ScrewFigures, required=(*_RATED, "lead_mm")),
    CheckConstraint("root_diameter_mm < nominal_diameter_mm", name="diameters"),
    *positive(*_RATED, "lead_mm"),
    Index(None, "series", "nominal_diameter_mm"),
)

flange = Table(
    "flange",
    metadata,
    *_identity(),
    *columns_of(FlangeFigures, required=("nominal_diameter_mm",)),
)

support_unit = Table(
    "support_unit",
    metadata,
    *_identity(),
    *columns_of(SupportUnitFigures, required=_RATED),
    *positive(*_RATED),
)

# The standard machined ends, except on long lead screws: from the end of the thread to the centre
# of a fixed support (end 2A) and of a radial one (end 4A).
screw_end = Table(
    "screw_end",
    metadata,
    source_column(in_key=True),
    key("nominal_diameter_mm", Double),
    required("fixed_centre_mm", Double),
    required("radial_centre_mm", Double),
    *positive("fixed_centre_mm", "radial_centre_mm"),
)

# What the source recommends for a screw. It names some units that it does not describe.
screw_accessory = Table(
    "screw_accessory",
    metadata,
    source_column(in_key=True),
    key("screw"),
    key("kind"),
    key("designation"),
    Column("length_with_nut_mm", Double),
)
