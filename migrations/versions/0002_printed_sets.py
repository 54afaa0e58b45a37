"""Add the figures that makers print for sets, and let an import replace a later row."""

from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_SIZE = {"maker": sa.Text, "series": sa.Text, "design": sa.Text}
_SIZE |= {"contact_angle_deg": sa.Double, "bore_mm": sa.Double}
_SET = {"preload_n": sa.Double, "speed_grease_rpm": sa.Integer}
_SEAT = ("bore_mm", "outside_diameter_mm", "width_mm")
_LOADS = ("dynamic_load_kn", "static_load_kn", "fatigue_load_kn", "mass_kg")
_SPEEDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm")
_HOUSING = ("centre_height_mm", "hole_spacing_mm", "bolt_circle_mm", "bolt_hole_mm")
_HOUSING += ("bolt_thread_mm", "length_mm")
_STIFFNESS = {"axial_stiffness_n_per_um": sa.Double}
_BEARING_FIGURES = {"row_count": sa.Integer} | dict.fromkeys(
    (
        *("outer_width_mm", "inner_width_mm", "overall_width_mm", "flange_diameter_mm"),
        *(f"calculation_factor_{name}" for name in ("e", "y", "y0", "y1", "y2")),
        *("min_load_factor_a", "clearance_min_um", "clearance_max_um"),
    ),
    sa.Double,
)


def upgrade() -> None:
    for column, sql_type in _BEARING_FIGURES.items():
        op.add_column("bearing", sa.Column(column, sql_type()))
    _create_table(
        "clearance_range",
        key=dict.fromkeys(("maker", "kind", "bore_form", "clearance"), sa.Text)
        | {"up_to_mm": sa.Double},
        required=dict.fromkeys(("over_mm", "min_um", "max_um"), sa.Double),
    )
    _create_table(
        "printed_set",
        key=_SIZE | {"preload_class": sa.Text, "bearing_count": sa.Integer},
        required=_SET | {"speed_oil_rpm": sa.Integer, "suspect": sa.Boolean},
        optional=_STIFFNESS,
    )
    _create_table(
        "hybrid_preload",
        key=_SIZE | {"preload_class": sa.Text},
        required={},
        optional=_STIFFNESS | dict.fromkeys(("preload_n", "radial_stiffness_n_per_um"), sa.Double),
    )
    _create_table(
        "support_preload",
        key={"maker": sa.Text, "series": sa.Text}
        | {"bore_mm": sa.Double, "outside_diameter_mm": sa.Double, "preload_class": sa.Text},
        required={"preload_n": sa.Double, "has_table_speeds": sa.Boolean},
        optional=_STIFFNESS,
    )
    _create_table(
        "printed_support",
        key={"maker": sa.Text, "designation": sa.Text, "arrangement": sa.Text},
        required=_SET | _STIFFNESS | {"bore_mm": sa.Double},
        optional={"speed_oil_rpm": sa.Integer}
        | dict.fromkeys(
            ("max_axial_load_kn", "dynamic_load_kn", "static_load_kn", "mass_kg"), sa.Double
        ),
    )
    _create_table(
        "trade_size",
        key={"name": sa.Text, "closure": sa.Text},
        required=dict.fromkeys(_SEAT, sa.Double) | {"agreeing_sources": sa.Integer},
        optional=dict.fromkeys(("outer_width_mm", "flange_diameter_mm"), sa.Double),
    )
    _create_table(
        "gost_number",
        key={"number": sa.Text},
        required={"iso_designation": sa.Text, "is_iso_look_alike": sa.Boolean}
        | dict.fromkeys(_SEAT, sa.Double)
        | {"agreeing_sources": sa.Integer},
        optional={},
    )
    _create_table(
        "housed_unit",
        key={"designation": sa.Text, "maker": sa.Text},
        required={"kind": sa.Text, "insert_designation": sa.Text},
        optional=dict.fromkeys((*_SEAT, *_LOADS, *_HOUSING), sa.Double)
        | dict.fromkeys(_SPEEDS, sa.Integer)
        | {"load_direction": sa.Text},
    )
    _create_table(
        "ball_complement",
        key=_SIZE,
        required={"ball_count": sa.Integer, "ball_diameter_mm": sa.Double},
    )
    bearing = dict.fromkeys(("source", "maker", "designation"), sa.Text)
    _create_table("replaced_bearing", key=bearing, required={})
    _create_table("reread_bearing", key={"spelling": sa.Text} | bearing, required={})
    _create_table(
        "fit",
        key={"designation": sa.Text, "maker": sa.Text, "source": sa.Text},
        required={"family": sa.Text, "form": sa.Text, "is_everyday": sa.Boolean},
        optional=dict.fromkeys(("build", "rated_maker", "rated_designation"), sa.Text)
        | {"precision_class": sa.Integer},
    )
    op.create_index("ix_fit_form", "fit", ["form"])
    op.add_column("hybrid_factor", sa.Column("design", sa.Text()))
    op.add_column("hybrid_factor", sa.Column("preloads_differ", sa.Boolean()))
    for path in sorted(Path(__file__).with_name("0002_views").glob("*.sql")):
        _replace_view(path.stem, path.read_text(encoding="utf-8").removesuffix(";\n"))


def _create_table(name: str, key: dict, required: dict, optional: dict | None = None) -> None:
    """A table whose rows each name a source. The dictionaries give the columns' types."""
    op.create_table(
        name,
        *(
            sa.Column(column, sql_type(), nullable=False, autoincrement=False)
            for column, sql_type in ({"source": sa.Text} | key | required).items()
        ),
        *(sa.Column(column, sql_type()) for column, sql_type in (optional or {}).items()),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f(f"fk_{name}_source")),
        sa.PrimaryKeyConstraint(*key, name=op.f(f"pk_{name}")),
    )


def _replace_view(name: str, statement: str) -> None:
    """PostgreSQL would refuse to drop a view on which a user has built another."""
    if op.get_bind().dialect.name == "postgresql":
        op.execute(statement.replace("CREATE VIEW", "CREATE OR REPLACE VIEW"))
    else:
        op.execute(f"DROP VIEW IF EXISTS {name}")
        op.execute(statement)
