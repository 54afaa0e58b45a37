"""The tables. Users query the views, which the migrations define; the tables may change.

A file seeds/<source>/<table>.csv loads into the table of its name.
"""

from borecode.database.schema import (  # noqa: F401  (Each adds its tables to the metadata.)
    bearings,
    life,
    mounting,
    nuts,
    provenance,
    screws,
    sets,
    tolerances,
    trade,
)
from borecode.database.schema.rows import metadata

__all__ = ["REVISION", "metadata"]

# The newest migration. Knowing it here spares every start the import of Alembic.
REVISION = "0003"
