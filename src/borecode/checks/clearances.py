"""Checks on a table of internal clearance."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from borecode.database.schema.tolerances import ClearanceRange


def clearance_faults(rows: Sequence[ClearanceRange]) -> Iterator[tuple[ClearanceRange, str, str]]:
    """Yield each faulty row with its field and the reason. `rows` must be sorted by their key."""
    for row in rows:
        if row.min_um >= row.max_um:
            yield row, "min_um", f"{row.min_um:g} µm is not below {row.max_um:g} µm"
    for _, column in groupby(rows, lambda row: (row.maker, row.kind, row.bore_form, row.clearance)):
        for smaller, row in pairwise(column):
            if row.over_mm != smaller.up_to_mm:
                yield row, "over_mm", f"the range before it ends at {smaller.up_to_mm:g} mm"
            if row.max_um < smaller.max_um:
                yield row, "max_um", f"{row.max_um:g} µm, but smaller bores have {smaller.max_um:g}"
