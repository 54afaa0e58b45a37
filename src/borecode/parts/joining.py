"""Spec to part: the join of a code with the catalogue."""

from collections.abc import Callable
from typing import Any

from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.spec import EverydaySpec, reading_notes
from borecode.parts.everyday import everyday_part
from borecode.parts.lock_nuts import lock_nut_part
from borecode.parts.part import Part
from borecode.parts.rows import own_row, rows_of_size
from borecode.parts.screws import flange_part, screw_part, support_unit_part
from borecode.parts.spindle import spindle_part
from borecode.parts.thrust import thrust_part
from borecode.resources import SEEDS, read_seed

_FINDERS: dict[str, Callable[[Store, Any], Part]] = {
    "angular_contact": spindle_part,
    "precision_thrust": thrust_part,
    "ball_screw": screw_part,
    "flange": flange_part,
    "support_unit": support_unit_part,
    "lock_nut": lock_nut_part,
}
_SNFA_BORES_MM = {
    row["series"]: (float(row["min_bore_mm"]), float(row["max_bore_mm"]))
    for row in read_seed(SEEDS / "codes" / "bore_ranges.csv")
}


def find_part(store: Store, spec: Spec) -> Part:
    if isinstance(spec, EverydaySpec):
        part = everyday_part(store, spec)
    else:
        part = _FINDERS.get(spec.kind, _named)(store, spec)
    if spec.maker == "SNFA" and spec.bore_mm and spec.series in _SNFA_BORES_MM:
        least_mm, most_mm = _SNFA_BORES_MM[spec.series]
        if not least_mm <= spec.bore_mm <= most_mm:
            part.in_range = False
            part.refuse(
                "The source does not offer this size: "
                f"{spec.series} runs from {least_mm:g} to {most_mm:g} mm."
            )
    part.notes[:0] = reading_notes(spec)
    return part


def _named(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    if row := own_row(rows_of_size(store, spec), spec):
        part.take(store, row)
    else:
        part.note("No source gives figures for this type of bearing.")
    return part
