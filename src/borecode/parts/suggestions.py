"""The real codes that look most like a text which could not be read."""

from rapidfuzz import fuzz, process
from rapidfuzz.distance import Levenshtein, Prefix
from sqlalchemy import select, union

from borecode.database.schema.bearings import Bearing, FormerName
from borecode.database.schema.screws import BallScrew, SupportUnit
from borecode.database.store import Store
from borecode.designation.normalise import compact, fold, split_maker

_LEAST_SIMILARITY_PERCENT = 60
_NAMES = union(
    select(Bearing.table.c.designation).filter_by(variant=""),
    select(FormerName.table.c.former_designation),
    select(BallScrew.table.c.designation),
    select(SupportUnit.table.c.designation),
).order_by("designation")


def nearest_codes(store: Store, text: str, limit: int = 3) -> list[str]:
    wanted = compact(split_maker(fold(text))[1])
    names = {row.designation: compact(row.designation) for row in store.fetch(_NAMES)}
    similar = process.extract(
        wanted, names, scorer=fuzz.ratio, limit=30, score_cutoff=_LEAST_SIMILARITY_PERCENT
    )
    # Of two codes that need as many corrections, the one that starts right is the likelier.
    distances = Levenshtein.distance, Prefix.distance
    similar.sort(key=lambda match: [distance(wanted, match[0]) for distance in distances])
    return [name for _, _, name in similar[:limit]]
