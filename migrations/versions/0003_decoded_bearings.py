"""Store what each bearing's code says, rank the sources, and link the tables."""

from pathlib import Path

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_BEARING_COLUMNS = dict.fromkeys(
    (
        *("catalogue_key", "spelling", "printed_designation", "family", "seals", "clearance"),
        *("cage", "bore_taper", "snap_ring", "other_features", "identity", "interchange_key"),
        *("form", "seller", "gives", "wants"),
    ),
    sa.Text,
) | {"compared_angle_deg": sa.Double, "compared_class": sa.Double}
_LIMITS = ("angle_deg", "dynamic_load_kn", "static_load_kn", "speed_grease_rpm", "speed_oil_rpm")
_PART_KEY = ["source", "maker", "designation"]
_PRELOAD_KEY = ["maker", "series", "design", "contact_angle_deg", "bore_mm", "preload_class"]
# By table: its parent, its own columns and the parent's.
_REFERENCES = {
    "former_name": ("bearing", ["bearing_source", "maker", "designation"], _PART_KEY),
    "screw_accessory": ("ball_screw", ["source", "maker", "screw"], _PART_KEY),
    "printed_set": ("preload", _PRELOAD_KEY, _PRELOAD_KEY),
    "spacer_step": ("preload", _PRELOAD_KEY, _PRELOAD_KEY),
}
_KEEP_SPELLINGS = """
    UPDATE bearing SET spelling = (
        SELECT max(spelling) FROM reread_bearing AS old
        WHERE (old.source, old.maker, old.designation)
            = (bearing.source, bearing.maker, bearing.designation)
    )
    WHERE (source, maker, designation) IN (SELECT source, maker, designation FROM reread_bearing)
"""


def upgrade() -> None:
    op.add_column("source", sa.Column("rank", sa.Integer(), nullable=False, server_default="1"))
    op.add_column(
        "bearing", sa.Column("overridden", sa.Boolean(), nullable=False, server_default=sa.false())
    )
    for name, sql_type in _BEARING_COLUMNS.items():
        op.add_column("bearing", sa.Column(name, sql_type()))
    for name in ("catalogue_key", "form", "spelling"):
        op.create_index(f"ix_bearing_{name}", "bearing", [name])
    op.execute("CREATE INDEX ix_reread_bearing ON reread_bearing (designation)")
    op.execute(_KEEP_SPELLINGS)
    op.create_table(
        "grading_limit",
        *(sa.Column(name, sa.Text(), nullable=False) for name in ("family", "kind")),
        *(sa.Column(name, sa.Double()) for name in _LIMITS),
        sa.PrimaryKeyConstraint("family", "kind", name=op.f("pk_grading_limit")),
    )
    op.add_column("former_name", sa.Column("bearing_source", sa.Text()))
    op.add_column(
        "screw_accessory", sa.Column("maker", sa.Text(), nullable=False, server_default="")
    )
    for name, (parent, columns, parents_columns) in _REFERENCES.items():
        op.execute(f"DELETE FROM {name}")  # It holds only seeds, which are loaded afresh.
        with op.batch_alter_table(name) as table:
            table.create_foreign_key(f"fk_to_{parent}", parent, columns, parents_columns)
    for path in sorted(Path(__file__).with_name("0003_views").glob("*.sql")):
        _replace_view(path.stem, path.read_text(encoding="utf-8").removesuffix(";\n"))
    for name in ("fit", "replaced_bearing", "reread_bearing"):
        _drop_unless_used(name)


def _replace_view(name: str, statement: str) -> None:
    """PostgreSQL would refuse to drop a view on which a user has built another."""
    if op.get_bind().dialect.name == "postgresql":
        op.execute(statement.replace("CREATE VIEW", "CREATE OR REPLACE VIEW"))
    else:
        op.execute(f"DROP VIEW IF EXISTS {name}")
        op.execute(statement)


def _drop_unless_used(name: str) -> None:
    """PostgreSQL refuses to drop a table under a user's view. It then stays, empty."""
    op.execute(f"DELETE FROM {name}")
    try:
        with op.get_bind().begin_nested():
            op.drop_table(name)
    except sa.exc.InternalError:
        pass
