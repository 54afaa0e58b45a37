"""Spec to part: the join of a code with the catalogue."""

from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.spec import reading_notes
from borecode.designation.writing import system_of
from borecode.parts.families import family_of
from borecode.parts.general.gost import note_gost_reading
from borecode.parts.imported import reread_row
from borecode.parts.part import Note, Part
from borecode.parts.rows import spec_of
from borecode.resources import SEEDS, read_seed

_BORE_RANGES_MM: dict[tuple[str | None, str | None], tuple[float, float]] = {
    (row["maker"], row["series"]): (float(row["min_bore_mm"]), float(row["max_bore_mm"]))
    for row in read_seed(SEEDS / "codes" / "bore_ranges.csv")
}


def find_part(store: Store, spec: Spec) -> Part:
    if row := reread_row(store, spec):
        part = Part(spec)
        part.take(store, row)
        part.note_whose_figures(row.maker)
    else:
        part = family_of(spec).find_part(store, spec)
    if spec.bore_mm and (bores_mm := _BORE_RANGES_MM.get((spec.maker, spec.series))):
        least_mm, most_mm = bores_mm
        if not least_mm <= spec.bore_mm <= most_mm:
            runs = f"{spec.series} runs from {least_mm:g} to {most_mm:g} mm"
            part.note(f"The source does not offer this size: {runs}.", "out_of_range")
    note_gost_reading(store, part)
    part.notes += map(Note, system_of(spec).cautions(spec))
    part.notes[:0] = open_points(part)
    return part


def open_points(part: Part) -> list[Note]:
    """Notes on what a part's code leaves open. Unread text that its own row has too is no such."""
    spec = part.spec
    if part.row and spec.unrecognised and spec_of(part.row).unrecognised == spec.unrecognised:
        spec = spec.model_copy(update={"unrecognised": []})
    return [*map(Note, reading_notes(spec))]
