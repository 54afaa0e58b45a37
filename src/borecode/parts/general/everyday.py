"""Everyday bearings: standard dimensions, and the figures of a rated bearing where they hold."""

import re
from collections.abc import Sequence

from borecode.database.figures import SetFigures
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Rank
from borecode.database.store import Store
from borecode.designation.comparing import Effect
from borecode.designation.everyday import DOUBLE_DIRECTION_SERIES
from borecode.designation.makers import maker_named
from borecode.designation.reading import read_if_code
from borecode.designation.spec import Spec
from borecode.designation.spindle import COARSEST_SPINDLE_CLASS
from borecode.designation.writing import PRECISION_SYSTEMS, system_of
from borecode.finding.sizes import size_note
from borecode.parts.general.cage_speeds import apply_cage
from borecode.parts.general.clearances import take_clearance
from borecode.parts.part import Note, Part
from borecode.parts.rows import (
    effect_of,
    fill_from,
    keep_what_holds,
    mismatches_with,
    nearest_row,
    own_row,
    plainest_first,
    rank_of,
    rows_of_size,
    spec_of,
    take_row,
)
from borecode.parts.sizes import take_standard_size

# Below these bores, a series is wider with seals.
_SLIM_BELOW_MM = {"60": 4, "617": 12, "618": 10}
# Makers mark changed outer sizes with these: 6205X, 6205 X1, 6205 W6.
_LIKE_ANOTHER_SIZE = re.compile(r"X[0-9]?|W[1-9]")


def everyday_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    rows = rows_of_size(store, spec)
    if row := _rated_row(spec, rows) or _row_as_spelled(store, spec):
        take_row(store, part, row)
        _fill_in(store, part, row, rows)
        _keep_what_holds(part, row)
        take_clearance(store, part, spec, row.maker)
    elif row := _precision_row(store, spec):
        part.take(store, row)
        part.note(f"{row.maker} lists this size only from class 5, as {row.designation}.")
    elif reason := _why_no_size(spec):
        part.note(f"No dimensions are given: {reason}.")
    elif take_standard_size(store, part, spec.standard_bore_mm or spec.bore_mm):
        if spec.standard_bore_mm:
            part.put({"bore_mm": spec.bore_mm})
            part.note("The outside diameter and the width are those of the standard bearing.")
        if not (spec.options or spec.unrecognised):
            alike = (row for row in rows if _type(spec) == _type(spec_of(row)))
            part.candidates = [row.designation for row in sorted(alike, key=plainest_first)]
        if not part.candidates:
            part.note("No source rates this bearing, so only its standard dimensions are given.")
    if not part.row:
        part.doubts = ["ask the supplier whether it is made, and for its ratings"]
    if part.figures and (conflict := _size_conflict(spec, part)):
        return Part(spec, notes=[Note(conflict), Note("So no figures are given.")])
    if spec.bearing_count != 1 and part.figures:
        if width_mm := _set_width_mm(spec, part.figures.width_mm):
            part.set = SetFigures(width_mm=width_mm)
        else:
            part.note("The figures are those of one bearing. The set's width is not known.")
    return part


def _fill_in(store: Store, part: Part, row: Bearing, rows: Sequence[Bearing]) -> None:
    """Add what the answering row lacks: from the row that it overrides, and from a variant's."""
    for other in rows:
        if other == row or other.maker != row.maker:
            continue
        if other.overridden and other.identity == row.identity:
            fill_from(part, other)
        elif rank_of(store, other) == Rank.FIRST and nearest_row([other], part.spec):
            fill_from(part, other, geometry_alone=True)


def _size_conflict(spec: Spec, part: Part) -> str | None:
    """A note if unread text gives another size than the number does: 6205-2RS 20X52X15."""
    unread = " ".join(spec.unrecognised)
    return size_note(unread, dict(part.figures)) if unread else None


def _set_width_mm(spec: Spec, width_mm: float | None) -> float | None:
    if spec.set_width_mm:
        return spec.set_width_mm
    # Tapered bearings have spacers, which add to the width unless they stand face to face.
    has_spacers = spec.kind == "tapered" and spec.arrangement != "face_to_face"
    if has_spacers or spec.unrecognised or not (width_mm and spec.bearing_count):
        return None
    return width_mm * spec.bearing_count


def _rated_row(spec: Spec, rows: Sequence[Bearing]) -> Bearing | None:
    """The row of this very bearing, or else of the most similar one whose ratings hold for it."""
    # Unknown letters straight behind the number may stand for another design.
    after_bore = spec.segments[len(spec.segments) - len(spec.options) - len(spec.unrecognised) :]
    is_unsure = _why_no_size(spec) or (after_bore and not after_bore[0].meaning)
    return own_row(rows, spec) if is_unsure else nearest_row(rows, spec)


def _row_as_spelled(store: Store, spec: Spec) -> Bearing | None:
    """For a code of no maker with several suffixes, its row at the maker who spells it just so."""
    if not spec.spelled_as or len(spec.options) < 3:
        return None
    return own_row(rows_of_size(store, spec.model_copy(update={"maker": spec.spelled_as})), spec)


def _precision_row(store: Store, spec: Spec) -> Bearing | None:
    """For a bare number and angle, the spindle bearing that its maker lists under that name."""
    is_bare = spec.options == [spec.design] and not spec.unrecognised
    if not (is_bare and spec.contact_angle_deg and (spec.maker, spec.kind) in PRECISION_SYSTEMS):
        return None
    precise = read_if_code(spec.designation + COARSEST_SPINDLE_CLASS, maker_named(spec.maker))
    is_spindle = precise and precise.family == "spindle"
    return own_row(rows_of_size(store, precise), precise) if precise and is_spindle else None


def _keep_what_holds(part: Part, row: Bearing) -> None:
    spec, found = part.spec, mismatches_with(row, part.spec)
    part.note_whose_figures(row.maker)
    names = {each.attribute.name for each in found}
    # Two cages of one material may still differ in speed.
    other_cages = set(spec.options) & set((row.other_cages or "").split())
    has_unlisted_cage = spec.cage and "cage" in names and not other_cages
    unlisted = {
        "bore or snap ring": any(each.effect == Effect.MASS for each in found),
        "cage": has_unlisted_cage,
        "class of matching": "matching" in names and system_of(spec).rates_matchable_apart,
    }
    asks = "ask the supplier whether it is made with this"
    part.doubts = [f"{asks} {name}" for name, is_so in unlisted.items() if is_so]
    if apply_cage(part, spec, row):
        found = [each for each in found if each.attribute.name != "cage"]
        part.drop("mass_kg")
    keep_what_holds(part, row, Effect.SPEEDS if other_cages else effect_of(found))
    if row.other_cages and has_unlisted_cage:
        part.note("The source does not offer this size with this cage.")


def _why_no_size(spec: Spec) -> str | None:
    standard_mm, bore_mm = spec.standard_bore_mm, spec.bore_mm or 0
    if spec.series in DOUBLE_DIRECTION_SERIES:
        return "no source has this double direction bearing"
    if spec.bore_mm is None:
        return "the number that was not recognised may stand for another bore"
    if spec.special_size:
        return "the code is for a component, or for a size outside the series"
    if standard_mm and not 0.7 < bore_mm / standard_mm < 1.3:
        return "the number behind the slash is no likely bore"
    is_slim = bore_mm < _SLIM_BELOW_MM.get(spec.series or "", 0)
    if is_slim and (spec.seals or spec.unrecognised):
        return "with seals, this size is wider than its series"
    if spec.kind == "deep_groove" and any(map(_LIKE_ANOTHER_SIZE.fullmatch, spec.unrecognised)):
        return "the text that was not recognised may stand for another size"
    return None


def _type(spec: Spec) -> object:
    # People leave out a prefix that the standard bearing has: 4T-33013.
    is_special = spec.special_design or spec.special_size or spec.ring_steel
    return spec.type_code, spec.prefix if is_special else None
