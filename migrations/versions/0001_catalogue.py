"""Create the catalogue: its tables, and the views that users query."""

from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "catalogue_state",
        sa.Column("release", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("seed_digest", sa.Text(), nullable=False),
        sa.Column("changes", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("release", name=op.f("pk_catalogue_state")),
    )
    op.create_table(
        "source",
        sa.Column("name", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("publisher", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("edition", sa.Text(), nullable=False),
        sa.Column("imported", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_source")),
    )
    op.create_table(
        "bearing",
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("designation", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("series", sa.Text()),
        sa.Column("design", sa.Text()),
        sa.Column("contact_angle_deg", sa.Double()),
        sa.Column("hybrid", sa.Boolean(), nullable=False),
        sa.Column("sealed", sa.Boolean(), nullable=False),
        sa.Column("sealed_offered", sa.Boolean(), nullable=False),
        sa.Column("peek_offered", sa.Boolean(), nullable=False),
        sa.Column("bore_mm", sa.Double(), nullable=False),
        sa.Column("outside_diameter_mm", sa.Double(), nullable=False),
        sa.Column("width_mm", sa.Double(), nullable=False),
        sa.Column("dynamic_load_kn", sa.Double()),
        sa.Column("static_load_kn", sa.Double()),
        sa.Column("fatigue_load_kn", sa.Double()),
        sa.Column("speed_grease_rpm", sa.Integer()),
        sa.Column("speed_oil_rpm", sa.Integer()),
        sa.Column("speed_reference_rpm", sa.Integer()),
        sa.Column("speed_limiting_rpm", sa.Integer()),
        sa.Column("mass_kg", sa.Double()),
        sa.Column("load_centre_mm", sa.Double()),
        sa.Column("inner_shoulder_mm", sa.Double()),
        sa.Column("inner_relief_mm", sa.Double()),
        sa.Column("outer_shoulder_mm", sa.Double()),
        sa.Column("outer_relief_mm", sa.Double()),
        sa.Column("chamfer_mm", sa.Double()),
        sa.Column("small_chamfer_mm", sa.Double()),
        sa.Column("shaft_abutment_min_mm", sa.Double()),
        sa.Column("housing_abutment_max_mm", sa.Double()),
        sa.Column("small_face_abutment_max_mm", sa.Double()),
        sa.Column("fillet_max_mm", sa.Double()),
        sa.Column("small_fillet_max_mm", sa.Double()),
        sa.Column("oil_jet_diameter_mm", sa.Double()),
        sa.Column("oil_gap_mm", sa.Double()),
        sa.Column("ball_count", sa.Integer()),
        sa.Column("ball_diameter_mm", sa.Double()),
        sa.Column("calculation_factor_f0", sa.Double()),
        sa.Column("deflection_constant_um_per_dan_2_3", sa.Double()),
        sa.CheckConstraint("bore_mm > 0", name=op.f("ck_bearing_bore_mm")),
        sa.CheckConstraint("dynamic_load_kn > 0", name=op.f("ck_bearing_dynamic_load_kn")),
        sa.CheckConstraint("mass_kg > 0", name=op.f("ck_bearing_mass_kg")),
        sa.CheckConstraint("outside_diameter_mm > bore_mm", name=op.f("ck_bearing_diameters")),
        sa.CheckConstraint("static_load_kn > 0", name=op.f("ck_bearing_static_load_kn")),
        sa.CheckConstraint("width_mm > 0", name=op.f("ck_bearing_width_mm")),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_bearing_source")),
        sa.PrimaryKeyConstraint("source", "maker", "designation", name=op.f("pk_bearing")),
    )
    op.create_index(
        op.f("ix_bearing_bore_mm"), "bearing", ["bore_mm", "outside_diameter_mm", "width_mm"]
    )
    op.create_index(op.f("ix_bearing_designation"), "bearing", ["designation"])
    op.create_index(op.f("ix_bearing_series"), "bearing", ["series", "bore_mm"])
    op.create_table(
        "erratum",
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("part", sa.Text()),
        sa.Column("field", sa.Text()),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("printed", sa.Text()),
        sa.Column("stored", sa.Text()),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "action IN ('realigned', 'repaired', 'nulled', 'suspect')",
            name=op.f("ck_erratum_action"),
        ),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_erratum_source")),
        sa.PrimaryKeyConstraint("source", "number", name=op.f("pk_erratum")),
    )
    op.create_index(op.f("ix_erratum_part"), "erratum", ["part"])
    op.create_table(
        "former_name",
        sa.Column("former_maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("former_designation", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("maker", sa.Text(), nullable=False),
        sa.Column("designation", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_former_name_source")),
        sa.PrimaryKeyConstraint("former_maker", "former_designation", name=op.f("pk_former_name")),
    )
    op.create_index(op.f("ix_former_name_designation"), "former_name", ["designation"])
    op.create_table(
        "hybrid_factor",
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("speed_factor", sa.Double()),
        sa.Column("stiffness_factor", sa.Double()),
        sa.Column("source", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_hybrid_factor_source")),
        sa.PrimaryKeyConstraint("maker", name=op.f("pk_hybrid_factor")),
    )
    op.create_table(
        "preload",
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("series", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("design", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("contact_angle_deg", sa.Double(), autoincrement=False, nullable=False),
        sa.Column("bore_mm", sa.Double(), autoincrement=False, nullable=False),
        sa.Column("preload_class", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("preload_n", sa.Double()),
        sa.Column("axial_stiffness_n_per_um", sa.Double()),
        sa.Column("radial_stiffness_n_per_um", sa.Double()),
        sa.Column("source", sa.Text(), nullable=False),
        sa.CheckConstraint(
            "axial_stiffness_n_per_um > 0", name=op.f("ck_preload_axial_stiffness_n_per_um")
        ),
        sa.CheckConstraint("preload_n > 0", name=op.f("ck_preload_preload_n")),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_preload_source")),
        sa.PrimaryKeyConstraint(
            "maker",
            "series",
            "design",
            "contact_angle_deg",
            "bore_mm",
            "preload_class",
            name=op.f("pk_preload"),
        ),
    )
    op.create_table(
        "rating_factor",
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("bearing_count", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("dynamic_factor", sa.Double(), nullable=False),
        sa.Column("static_factor", sa.Double(), nullable=False),
        sa.Column("fatigue_factor", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_rating_factor_source")),
        sa.PrimaryKeyConstraint("maker", "bearing_count", name=op.f("pk_rating_factor")),
    )
    op.create_table(
        "set_factor",
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("arrangement", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("preload_factor", sa.Double()),
        sa.Column("stiffness_factor", sa.Double()),
        sa.Column("lift_off_factor", sa.Double()),
        sa.Column("source", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_set_factor_source")),
        sa.PrimaryKeyConstraint("maker", "arrangement", name=op.f("pk_set_factor")),
    )
    op.create_table(
        "speed_factor",
        sa.Column("maker", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("arrangement", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("preload_class", sa.Text(), autoincrement=False, nullable=False),
        sa.Column("factor", sa.Double(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.CheckConstraint("factor > 0 AND factor <= 1", name=op.f("ck_speed_factor_factor")),
        sa.ForeignKeyConstraint(["source"], ["source.name"], name=op.f("fk_speed_factor_source")),
        sa.PrimaryKeyConstraint(
            "maker", "arrangement", "preload_class", name=op.f("pk_speed_factor")
        ),
    )
    views = Path(__file__).with_name("0001_views.sql").read_text(encoding="utf-8")
    for statement in views.removesuffix(";\n").split(";\n"):
        op.execute(statement)
