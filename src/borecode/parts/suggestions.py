"""The real codes that a text which could not be read may be a slip of the hand for."""

import re

from rapidfuzz import process
from rapidfuzz.distance import OSA, Prefix
from sqlalchemy import select, union

from borecode.database.schema.bearings import Bearing, FormerName
from borecode.database.schema.screws import BallScrew, SupportUnit
from borecode.database.store import Store
from borecode.designation import read
from borecode.designation.normalise import compact, fold, split_maker
from borecode.errors import DesignationError
from borecode.memo import group_by

# One slip is allowed in so many characters. A shorter code is one slip away from many real parts.
_CHARACTERS_PER_SLIP = 6
_MOST_SLIPS = 2
_LETTER_O_AMONG_DIGITS = re.compile(r"(?<=[0-9])O+(?=[0-9])")
_NAMES = union(
    select(Bearing.table.c.designation).filter_by(variant=""),
    select(FormerName.table.c.former_designation),
    select(BallScrew.table.c.designation),
    select(SupportUnit.table.c.designation),
)


def nearest_codes(store: Store, text: str, limit: int = 3) -> list[str]:
    if meant := _with_zeros(fold(text)):
        return [meant]
    typed = compact(split_maker(fold(text))[1])
    ranked = [
        (slips, OSA.distance(typed, name), Prefix.distance(typed, name), designation)
        for length, names in store.cached(_names_by_length).items()
        if (allowed := min(min(len(typed), length) // _CHARACTERS_PER_SLIP, _MOST_SLIPS))
        # The catalogue names single bearings, so a set's suffixes may follow.
        for start in {typed, typed[:length]}
        for name, slips, designation in process.extract(
            start, names, scorer=OSA.distance, score_cutoff=allowed, limit=None
        )
    ]
    # Of two codes that need as many corrections, the one that starts right is the likelier.
    return list(dict.fromkeys(designation for *_, designation in sorted(ranked)))[:limit]


def _names_by_length(store: Store) -> dict[int, dict[str, str]]:
    """Each designation with its compact form."""
    names = ((row.designation, compact(row.designation)) for row in store.fetch(_NAMES))
    return {length: dict(its) for length, its in group_by(names, lambda each: len(each[1])).items()}


def _with_zeros(folded: str) -> str | None:
    """The code that the text is if its letters O are zeros, as in 62O5."""
    mended = _LETTER_O_AMONG_DIGITS.sub(lambda letters: "0" * len(letters[0]), folded)
    if mended == folded:
        return None
    try:
        spec = read(mended)
    except DesignationError:
        return None
    return None if spec.unrecognised else spec.designation
