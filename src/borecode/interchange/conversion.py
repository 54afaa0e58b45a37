"""The one code to order from a given maker: a successor, or else a close equivalent."""

from dataclasses import dataclass, field

from borecode.database.store import Store
from borecode.designation.makers import Maker, maker_named
from borecode.designation.reading import read_if_code
from borecode.designation.spec import is_code_of
from borecode.designation.writing import CONVERSION_TARGETS, system_of
from borecode.errors import InputError
from borecode.interchange import snfa_succession
from borecode.interchange.alternatives import Alternative
from borecode.interchange.differences import side_by_side
from borecode.interchange.equivalents import Equivalent, find_offers, graded
from borecode.parts.families import family_of
from borecode.parts.joining import is_listed_by, open_points
from borecode.parts.part import Note, Part
from borecode.terms import Grade


@dataclass
class Replacement:
    """What to order from one maker. `designation` is None if all needs review."""

    designation: str | None = None
    grade: Grade | None = None
    differences: list[str] = field(default_factory=list)
    alternatives: list[Alternative] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)


def conversion_target(name: str) -> Maker:
    """The maker that a user means by `--to`."""
    if name.lower() not in CONVERSION_TARGETS:
        raise InputError(f"codes convert to {', '.join(CONVERSION_TARGETS)}, not to {name}")
    return maker_named(name)


def find_replacement(store: Store, part: Part, maker: Maker) -> Replacement:
    spec = part.spec
    is_own = is_code_of(spec, maker) and not snfa_succession.todays_name(spec)
    is_unlisted = is_own and not is_listed_by(store, part, maker)
    if {spec.maker, maker.name} <= snfa_succession.PARTNERS.keys() and not is_unlisted:
        return _by_succession(store, part, maker)
    notes = open_points(part)
    if is_unlisted:
        notes.insert(0, Note(f"No table of {maker.name} that is at hand lists this design."))
    elif is_own:
        whole: Grade = "review" if notes else "same"
        already = Note(f"This already is a code of {maker.name}.")
        return Replacement(spec.designation, whole, notes=[already, *notes])
    if is_unlisted and spec.maker and not family_of(spec).has_shared_numbers:
        return Replacement(spec.designation, "review", notes=notes)
    offers = find_offers(store, part, maker)
    found = Replacement(notes=notes + offers.notes, sources=offers.sources)
    others = offers.equivalents
    # The last guard: a code is not given to order by unless it reads back as itself.
    offered = read_if_code(others[0].designation, maker) if others else None
    is_sound = offered and offered.designation == others[0].designation
    if offered and is_sound and others[0].grade != "review":
        best, *others = others
        found.designation, found.grade = best.designation, best.grade
        found.differences = best.differences
        found.notes += map(Note, system_of(offered).cautions(offered))
    elif others:
        found.notes.append(Note(f"No part of {maker.name} is close: review the alternatives."))
    elif not offers.notes:
        found.notes.append(Note(f"No equivalent of {maker.name} is known."))
    found.alternatives = [_alternative(each, each.grade) for each in others]
    return found


def _by_succession(store: Store, part: Part, maker: Maker) -> Replacement:
    successor = snfa_succession.convert(store, part, maker)
    found = Replacement(alternatives=successor.alternatives, notes=successor.notes)
    if new := successor.part:
        found.designation, found.sources = new.spec.designation, [*new.sources]
        is_itself = new.spec == part.spec and not successor.exact
        found.grade = "review" if is_itself else graded(part, new, same=successor.exact)[1].grade
        found.differences = side_by_side(part, new)
    if not (maker_named(part.spec.maker).still_sold or (new and new.offered)):
        offers = find_offers(store, part)
        found.sources += offers.sources
        found.alternatives += [
            _alternative(each, f"{each.maker}, fits the same seat")
            for each in offers.equivalents
            if not each.successor
        ]
    return found


def _alternative(offer: Equivalent, opening: str) -> Alternative:
    return Alternative(designation=offer.designation, note="; ".join([opening, *offer.differences]))
