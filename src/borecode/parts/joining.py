"""Spec to part: the join of a code with the catalogue."""

from collections.abc import Callable
from typing import Any

from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.spec import reading_notes
from borecode.designation.writing import system_of
from borecode.parts.general.everyday import everyday_part
from borecode.parts.general.gost import gost_part, note_gost_reading
from borecode.parts.general.named import named_part
from borecode.parts.imported import reread_row
from borecode.parts.lock_nuts import lock_nut_part
from borecode.parts.part import Note, Part
from borecode.parts.precision.spindle import spindle_part
from borecode.parts.precision.thrust import thrust_part
from borecode.parts.rows import own_row, rows_of_size
from borecode.parts.screws import accessory_part, screw_part
from borecode.resources import SEEDS, read_seed
from borecode.terms import Kind

_FINDERS: dict[Kind, Callable[[Store, Any], Part]] = {
    "angular_contact": spindle_part,
    "precision_thrust": thrust_part,
    "ball_screw": screw_part,
    "flange": accessory_part,
    "support_unit": accessory_part,
    "lock_nut": lock_nut_part,
}
_BORE_RANGES_MM: dict[tuple[str | None, str | None], tuple[float, float]] = {
    (row["maker"], row["series"]): (float(row["min_bore_mm"]), float(row["max_bore_mm"]))
    for row in read_seed(SEEDS / "codes" / "bore_ranges.csv")
}


def find_part(store: Store, spec: Spec) -> Part:
    if row := reread_row(store, spec):
        part = Part(spec)
        part.take(store, row)
        part.note_whose_figures(row.maker)
    elif spec.family == "everyday":
        part = everyday_part(store, spec)
    elif spec.family == "gost":
        part = gost_part(store, spec)
    elif spec.family in ("named", "gost"):
        part = named_part(store, spec)
    else:
        part = _FINDERS.get(spec.kind, _named)(store, spec)
    if spec.bore_mm and (bores_mm := _BORE_RANGES_MM.get((spec.maker, spec.series))):
        least_mm, most_mm = bores_mm
        if not least_mm <= spec.bore_mm <= most_mm:
            runs = f"{spec.series} runs from {least_mm:g} to {most_mm:g} mm"
            part.note(f"The source does not offer this size: {runs}.", "out_of_range")
    if spec.family != "gost":
        note_gost_reading(store, part)
    part.notes += map(Note, system_of(spec).cautions(spec))
    part.notes[:0] = map(Note, reading_notes(spec))
    return part


def _named(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    if row := own_row(rows_of_size(store, spec), spec):
        part.take(store, row)
    else:
        part.note("No source gives figures for this type of bearing.")
    return part
