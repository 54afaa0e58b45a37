"""The tables. Users query the views, which the migrations define; the tables may change.

A file seeds/<source>/<table>.csv loads into the table of its name.
"""

from typing import Any, get_args

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
)

from borecode.catalogue.figures import BOUNDARY, Figures
from borecode.model import Model

# The newest migration. Knowing it here spares every start the import of Alembic.
REVISION = "0001"

# SQLite's batch migrations drop constraints that have no name.
metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)
_SQL_TYPES = {float: Double, int: Integer, str: Text}


def _key(name: str, sql_type: Any = Text) -> Column[Any]:
    return Column(name, sql_type, primary_key=True, autoincrement=False)


def _required(name: str, sql_type: Any = Text) -> Column[Any]:
    return Column(name, sql_type, nullable=False)


def _source(*, key: bool = False) -> Column[Any]:
    return Column("source", Text, ForeignKey("source.name"), nullable=False, primary_key=key)


def _positive(*names: str) -> list[CheckConstraint]:
    return [CheckConstraint(f"{name} > 0", name=name) for name in names]


def _columns_of(figures: type[Model], required: tuple[str, ...] = ()) -> list[Column[Any]]:
    return [
        Column(name, _SQL_TYPES[get_args(field.annotation)[0]], nullable=name not in required)
        for name, field in figures.model_fields.items()
    ]


# One row. `changes` counts reseedings and imports: other processes then drop their caches.
catalogue_state = Table(
    "catalogue_state",
    metadata,
    _key("release"),
    _required("seed_digest"),
    _required("changes", Integer),
)

source = Table(
    "source",
    metadata,
    _key("name"),
    _required("publisher"),
    _required("title"),
    _required("edition"),
    _required("imported", Boolean),
)

bearing = Table(
    "bearing",
    metadata,
    _source(key=True),
    _key("maker"),
    _key("designation"),
    _required("kind"),
    Column("series", Text),
    Column("design", Text),
    Column("contact_angle_deg", Double),
    _required("hybrid", Boolean),
    _required("sealed", Boolean),
    _required("sealed_offered", Boolean),
    _required("peek_offered", Boolean),
    *_columns_of(Figures, required=BOUNDARY),
    CheckConstraint("outside_diameter_mm > bore_mm", name="diameters"),
    *_positive("bore_mm", "width_mm", "dynamic_load_kn", "static_load_kn", "mass_kg"),
    Index(None, "series", "bore_mm"),
    Index(None, *BOUNDARY),
    Index(None, "designation"),
)

# What a maker called a bearing before its range got new names.
former_name = Table(
    "former_name",
    metadata,
    _key("former_maker"),
    _key("former_designation"),
    _required("maker"),
    _required("designation"),
    _source(),
    Index(None, "designation"),
)

# For a pair, before mounting.
preload = Table(
    "preload",
    metadata,
    _key("maker"),
    _key("series"),
    _key("design"),
    _key("contact_angle_deg", Double),
    _key("bore_mm", Double),
    _key("preload_class"),
    Column("preload_n", Double),
    Column("axial_stiffness_n_per_um", Double),
    Column("radial_stiffness_n_per_um", Double),
    _source(),
    *_positive("preload_n", "axial_stiffness_n_per_um"),
)

# A set's figures over those of a pair.
set_factor = Table(
    "set_factor",
    metadata,
    _key("maker"),
    _key("arrangement"),
    Column("preload_factor", Double),
    Column("stiffness_factor", Double),
    Column("lift_off_factor", Double),
    _source(),
)

# A set's speeds over those of one bearing.
speed_factor = Table(
    "speed_factor",
    metadata,
    _key("maker"),
    _key("arrangement"),
    _key("preload_class"),
    _required("factor", Double),
    _source(),
    CheckConstraint("factor > 0 AND factor <= 1", name="factor"),
)

# A set's load ratings over those of one bearing.
rating_factor = Table(
    "rating_factor",
    metadata,
    _key("maker"),
    _key("bearing_count", Integer),
    _required("dynamic_factor", Double),
    _required("static_factor", Double),
    _required("fatigue_factor", Double),
    _source(),
)

# What ceramic balls gain over steel ones.
hybrid_factor = Table(
    "hybrid_factor",
    metadata,
    _key("maker"),
    Column("speed_factor", Double),
    Column("stiffness_factor", Double),
    _source(),
)

erratum = Table(
    "erratum",
    metadata,
    _source(key=True),
    _key("number", Integer),
    Column("part", Text),
    Column("field", Text),
    _required("action"),
    Column("printed", Text),
    Column("stored", Text),
    _required("reason"),
    CheckConstraint("action IN ('realigned', 'repaired', 'nulled', 'suspect')", name="action"),
    Index(None, "part"),
)
