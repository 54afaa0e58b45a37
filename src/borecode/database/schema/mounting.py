"""What a spindle bearing needs when it is mounted: clamping, spacers and lubricant."""

from sqlalchemy import Boolean, Column, Double, Table

from borecode.database.schema.columns import (
    key,
    metadata,
    positive,
    preload_key,
    required,
    source_column,
)

_SIZE_FIGURES = (
    "reference_grease_cm3",
    "oil_flow_mm3_h",
    "nozzle_diameter_mm",
    "bearing_factor",
    "least_clamping_force_n",
    "fitting_force_n",
)

# For one bearing, whatever its angle and its balls.
mounting_size = Table(
    "mounting_size",
    metadata,
    key("maker"),
    key("series"),
    key("design"),
    key("bore_mm", Double),
    *(Column(name, Double) for name in _SIZE_FIGURES),
    source_column(),
    *positive(*_SIZE_FIGURES),
)

# With the size's bearing factor, these lead from the preload as made to the mounted one.
mounted_preload_factor = Table(
    "mounted_preload_factor",
    metadata,
    key("maker"),
    key("series"),
    key("design"),
    key("contact_angle_deg", Double),
    key("hybrid", Boolean),
    key("preload_class"),
    required("angle_factor", Double),
    required("class_factor", Double),
    required("hybrid_factor", Double),
    source_column(),
)

# What is ground off a spacer to go between a class and the next lighter one.
spacer_step = Table(
    "spacer_step",
    metadata,
    *preload_key(),
    required("step_um", Double),
    source_column(),
    *positive("step_um"),
)

# Tightening torque over clamping force. `fastener` is "lock_nut" or "cover_bolt".
thread_factor = Table(
    "thread_factor",
    metadata,
    key("fastener"),
    key("thread_mm", Double),
    required("factor_mm", Double),
    source_column(),
    *positive("factor_mm"),
)
