"""Lock nuts: finding the row for a code."""

from borecode.database import schema
from borecode.database.figures import BOUNDARY
from borecode.database.nut_figures import LockNutFigures
from borecode.database.store import Row, Store
from borecode.designation import Spec
from borecode.parts.part import Part

_V_BELT_SECTION = "B"


def lock_nut_part(store: Store, spec: Spec) -> Part:
    part = Part(spec, figures_model=LockNutFigures)
    same_size = store.rows(schema.nuts.lock_nut, series=spec.series, bore_mm=spec.bore_mm)
    row = next((row for row in same_size if row["designation"] == spec.designation), None)
    if row:
        part.take(store, row)
        _note_usable_load(part, row)
    elif same_size and spec.missing:
        _take_shared(part, same_size)
    else:
        part.candidates = [row["designation"] for row in same_size]
        part.refuse(f"No source lists a {spec.series} lock nut with this thread.")
    # A belt's code is its section and its length in inches, and never has a pitch.
    if spec.series == _V_BELT_SECTION and "/" not in spec.designation:
        part.note(f"{spec.designation} is also the code of a V-belt; this is the SNR lock nut.")
    return part


def _note_usable_load(part: Part, row: Row) -> None:
    usable_percent = 100 * row["working_load_kn"] / row["breaking_load_kn"]
    part.note(
        f"The static load of {row['breaking_load_kn']:,g} kN breaks the thread: "
        f"only {usable_percent:.0f} % of it, {row['working_load_kn']:,g} kN, is usable."
    )


def _take_shared(part: Part, rows: list[Row]) -> None:
    """Take the sizes that every pitch has in common. The loads depend on the pitch."""
    first = rows[0]
    part.figures = {
        name: first[name]
        for name in (*BOUNDARY, "face_diameter_mm", "mass_kg")
        if all(row[name] == first[name] for row in rows)
    }
    part.candidates = [row["designation"] for row in rows]
    for row in rows:
        part.cite(row)
