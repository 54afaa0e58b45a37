"""Where the rows come from, and what was wrong with them."""

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    Index,
    Integer,
    Table,
    Text,
)

from borecode.database.schema.columns import (
    key,
    metadata,
    required,
    source_column,
)

# One row. `changes` counts reseedings and imports: other processes then drop their caches.
catalogue_state = Table(
    "catalogue_state",
    metadata,
    key("release"),
    required("seed_digest"),
    required("changes", Integer),
)

source = Table(
    "source",
    metadata,
    key("name"),
    required("publisher"),
    required("title"),
    required("edition"),
    required("imported", Boolean),
)

erratum = Table(
    "erratum",
    metadata,
    source_column(in_key=True),
    key("number", Integer),
    Column("part", Text),
    Column("field", Text),
    required("action"),
    Column("printed", Text),
    Column("stored", Text),
    required("reason"),
    CheckConstraint("action IN ('realigned', 'repaired', 'nulled', 'suspect')", name="action"),
    Index(None, "part"),
)
