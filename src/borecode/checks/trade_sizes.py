"""Checks on the sizes of bearings that go by a trade name."""

from collections.abc import Iterator, Sequence
from math import inf

from borecode.database.figures import BOUNDARY
from borecode.database.schema.trade import TradeSize


def trade_size_faults(rows: Sequence[TradeSize]) -> Iterator[tuple[TradeSize, str, str]]:
    """Yield each row with an impossible size, with its field and the reason."""
    open_sizes = {row.name: row for row in rows if row.closure == "open"}
    for row in rows:
        for name, size_mm in row:
            if name in BOUNDARY and not 0 < size_mm < inf:
                yield row, name, f"{size_mm:g} is not a positive number"
        bore, outside = row.bore_mm, row.outside_diameter_mm
        if outside <= bore:
            yield row, "outside_diameter_mm", f"{outside:g} mm, around a bore of {bore:g} mm"
        if (flange := row.flange_diameter_mm) is not None and flange <= outside:
            yield row, "flange_diameter_mm", f"{flange:g} mm, on a ring of {outside:g} mm"
        if (bare := open_sizes.get(row.name, row)) is row:
            continue
        if bore != bare.bore_mm:
            yield row, "bore_mm", f"{bore:g} mm, but open it has {bare.bore_mm:g} mm"
        if row.width_mm < bare.width_mm:
            yield row, "width_mm", f"{row.width_mm:g} mm, but open it has {bare.width_mm:g} mm"
