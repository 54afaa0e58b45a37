"""Tables whose speeds are for machined cages, though many sizes come with pressed ones."""

from borecode.database.schema.bearings import Bearing
from borecode.designation.spec import Spec
from borecode.parts.part import Part
from borecode.resources import SEEDS, read_seed
from borecode.terms import Cage

_TABLES = {
    (row["source"], row["kind"]): (float(row["pressed_share"]), row["except_suffixes"].split())
    for row in read_seed(SEEDS / "codes" / "cage_speeds.csv")
}
_PRESSED: tuple[Cage, ...] = ("steel", "pressed_brass")
_MACHINED: tuple[Cage, ...] = ("machined_steel", "brass", "inner_guided_brass")


def apply_cage(part: Part, spec: Spec, row: Bearing) -> bool:
    """Whether the row's speeds, as they are left, hold for the code's cage."""
    share, exceptions = _TABLES.get((row.source, row.kind), (None, []))
    if not share or row.row_count != 1 or row.designation.endswith(tuple(exceptions)):
        return False
    if spec.cage in _PRESSED:
        part.scale_speeds(share)
        part.note(f"With its pressed cage, the speeds are {share:.0%} of those printed.")
    elif spec.cage is None:
        part.least_speed_share = share
        part.note(
            f"The speeds are for a machined cage. A pressed one, the standard on many sizes, "
            f"reaches {share:.0%} of them."
        )
    return spec.cage in (*_PRESSED, *_MACHINED)
