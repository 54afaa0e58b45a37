"""Standard boundary dimensions, which hold whoever made the bearing."""

from borecode.database.figures import BearingFigures
from borecode.database.schema.bearings import StandardSize
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.parts.part import Part
from borecode.terms import Kind

# Ball bearings of one ISO dimension series share their sizes, so these kinds may take them from
# the deep groove series where the table lacks their own.
_LIKE_DEEP_GROOVE: tuple[Kind, ...] = ("angular_contact", "four_point", "precision_thrust")
_DEEP_GROOVE_SERIES = {"18": "618", "19": "619", "10": "60", "02": "62", "03": "63"}
# Two rows of balls fill the size of the wide single row series.
_LIKE_SINGLE_ROW = {"42": "622", "43": "623"}


def standard_size(store: Store, spec: Spec, bore_mm: float | None) -> StandardSize | None:
    sizes = [(spec.kind, spec.series)]
    if spec.kind in _LIKE_DEEP_GROOVE:
        sizes.append(("deep_groove", _DEEP_GROOVE_SERIES.get(spec.dimension_series or "")))
    if spec.kind == "deep_groove" and spec.series in _LIKE_SINGLE_ROW:
        sizes.append((spec.kind, _LIKE_SINGLE_ROW[spec.series]))
    for kind, series in sizes:
        if rows := store.grouped(StandardSize, "bore_mm", kind=kind, series=series).get(bore_mm):
            return rows[0]
    return None


def take_standard_size(store: Store, part: Part, bore_mm: float | None) -> bool:
    """Give the part the standard dimensions for that bore, or note that there are none."""
    row = standard_size(store, part.spec, bore_mm)
    if row is None:
        part.note("No source gives the dimensions of this size.")
        return False
    part.figures = BearingFigures.model_validate(dict(row))
    part.cite(row)
    return True
