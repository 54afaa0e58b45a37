"""Where the rows come from, and what was wrong with them."""

from enum import IntEnum
from typing import Literal

from borecode.database.schema.rows import Row, SourcedRow, table


@table("catalogue_state", key="release")
class CatalogueState(Row):
    """One row. `changes` counts reseedings and imports: other processes then drop their caches."""

    release: str
    seed_digest: str
    changes: int


class Rank(IntEnum):
    """Of two rows for one bearing, that of the source with the lower rank answers."""

    # The first release's publications, which no import could ever override.
    FIRST = 0
    IMPORTED = 1
    LATER = 2


@table("source", key="name")
class Source(Row):
    name: str
    publisher: str
    title: str
    edition: str
    imported: bool = False
    rank: Rank


@table(
    "erratum",
    key="source number",
    indexes=("part",),
    action="action IN ('realigned', 'repaired', 'nulled', 'suspect')",
)
class Erratum(SourcedRow):
    number: int
    part: str | None = None
    field: str | None = None
    action: Literal["realigned", "repaired", "nulled", "suspect"]
    printed: str | None = None
    stored: str | None = None
    reason: str
