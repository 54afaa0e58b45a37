"""Spec to part: the join of a code with the catalogue."""

from borecode.database.figures import BOUNDARY
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.comparing import Effect
from borecode.designation.makers import Maker, maker_named
from borecode.designation.reading import read_if_code
from borecode.designation.shared_spellings import makers_sharing
from borecode.designation.spec import reading_notes
from borecode.designation.writing import system_of
from borecode.parts.families import family_of
from borecode.parts.general.gost import note_gost_reading
from borecode.parts.imported import reread_row
from borecode.parts.part import Note, Part
from borecode.parts.rows import mismatches_with, never_lists, own_row, rows_of_size, spec_of
from borecode.resources import SEEDS, read_seed

_SPECIALS = ("special", "hybrid")
_BORE_RANGES_MM: dict[tuple[str | None, str | None], tuple[float, float]] = {
    (row["maker"], row["series"]): (float(row["min_bore_mm"]), float(row["max_bore_mm"]))
    for row in read_seed(SEEDS / "codes" / "bore_ranges.csv")
}


def find_part(store: Store, spec: Spec) -> Part:
    """The part that a code stands for. Of two readings of its digits, the table decides."""
    part = _part_as_read(store, spec)
    maker = maker_named(spec.maker) if spec.maker else None
    other = read_if_code(spec.other_reading, maker) if spec.other_reading else None
    if not other or other.bore_mm == spec.bore_mm:
        return part
    if not (second := _part_as_read(store, other)).figures:
        return part
    if _likelihood(store, second) > _likelihood(store, part):
        part, second = second, part
    if second.figures:
        size = "x".join(f"{second.figures.get(name):g}" for name in BOUNDARY)
        part.note(f"These digits could also be {second.spec.designation}, which is {size} mm.")
    return part


def _likelihood(store: Store, part: Part) -> tuple[bool, ...]:
    """Whether a part's table rates it, lists that size closed, and spells the closure so."""
    closed = [row.designation for row in rows_of_size(store, part.spec) if row.seals]
    is_spelled_so = part.spec.seals != "two_shields" or any("2Z" in each for each in closed)
    return bool(part.row), bool(closed), not part.spec.unrecognised and is_spelled_so


def _part_as_read(store: Store, spec: Spec) -> Part:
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


def is_listed_by(store: Store, part: Part, maker: Maker) -> bool:
    """Whether the maker's table has the part's design, and the code says what an order needs."""
    spec = part.spec.model_copy(update={"maker": maker.name})
    rows = rows_of_size(store, spec)
    if own_row(rows, spec):
        return True
    if not family_of(spec).has_shared_numbers:
        return part.status == "catalogued"
    sharing = (makers_sharing("SUFFIX", name, spec.kind) for name in spec.options)
    if any(makers and maker.name not in makers for makers in sharing):
        return False  # SKF's seals are 2RSH or 2RS1, and never 2RS.
    if part.row and part.row.maker == maker.name and part.row.family != spec.family:
        return True
    closed = [row for row in rows if row.seals]
    seals = spec.seals if (spec.seals or "").startswith("two") else None
    if (
        seals
        and closed
        and not any(row.seals == seals or never_lists(store, row, seals) for row in closed)
    ):
        return False  # The table shows how this size is closed: 61901 is not made as 2RSL.
    return any(
        all(
            each.effect < Effect.RATINGS or (each.attribute.name in _SPECIALS and not each.now)
            for each in mismatches_with(row, spec)
        )
        for row in rows
        if spec.cage or not row.cage  # NU 1038 is ordered as NU 1038 ML.
    )
