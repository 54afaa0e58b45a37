"""Preloads, and the factors that lead from one bearing to a variant or a set."""

from sqlalchemy import (
    CheckConstraint,
    Column,
    Double,
    Integer,
    Table,
)

from borecode.database.schema.columns import (
    key,
    metadata,
    positive,
    preload_key,
    required,
    source_column,
)

# For a pair, before mounting.
preload = Table(
    "preload",
    metadata,
    *preload_key(),
    Column("preload_n", Double),
    Column("axial_stiffness_n_per_um", Double),
    Column("radial_stiffness_n_per_um", Double),
    source_column(),
    *positive("preload_n", "axial_stiffness_n_per_um"),
)

# A set's figures over those of a pair.
set_factor = Table(
    "set_factor",
    metadata,
    key("maker"),
    key("arrangement"),
    Column("preload_factor", Double),
    Column("stiffness_factor", Double),
    Column("lift_off_factor", Double),
    source_column(),
)

# A set's speeds over those of one bearing.
speed_factor = Table(
    "speed_factor",
    metadata,
    key("maker"),
    key("arrangement"),
    key("preload_class"),
    required("factor", Double),
    source_column(),
    CheckConstraint("factor > 0 AND factor <= 1", name="factor"),
)

# A set's load ratings over those of one bearing.
rating_factor = Table(
    "rating_factor",
    metadata,
    key("maker"),
    key("bearing_count", Integer),
    required("dynamic_factor", Double),
    required("static_factor", Double),
    required("fatigue_factor", Double),
    source_column(),
)

# What ceramic balls gain over steel ones.
hybrid_factor = Table(
    "hybrid_factor",
    metadata,
    key("maker"),
    Column("speed_factor", Double),
    Column("stiffness_factor", Double),
    source_column(),
)


# A bearing's speeds in another precision class over those in the class that the table gives.
precision_factor = Table(
    "precision_factor",
    metadata,
    key("maker"),
    key("precision"),
    required("speed_factor", Double),
    source_column(),
)
