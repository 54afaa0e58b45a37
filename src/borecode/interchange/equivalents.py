"""Other makers' parts that fit the same seat, as complete codes, best first.

`find_offers` reads from top to bottom: the makers, the codes of each, the comparison, the grade.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import get_args

from pydantic import Field

from borecode.database.figures import BOUNDARY
from borecode.database.schema.provenance import Source
from borecode.database.store import Store
from borecode.designation.comparing import Mismatch, Verdict, attributes_of
from borecode.designation.makers import Maker, maker_named
from borecode.designation.spec import Spec, is_code_of, listed
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.interchange import snfa_succession
from borecode.interchange.differences import in_words, mismatches, unlike_speeds
from borecode.model import Model
from borecode.parts.families import family_of
from borecode.parts.joining import find_part, is_listed_by
from borecode.parts.ordering import Seat, listed_codes
from borecode.parts.part import Note, Part
from borecode.terms import Grade

_BEST_FIRST = get_args(Grade)


class Equivalent(Model):
    maker: str
    designation: str
    grade: Grade
    # True for the code under which the part is sold today.
    successor: bool
    differences: list[str]
    # How many of the differences, from the first, are more than a figure within its limit.
    major_count: int = Field(0, exclude=True, repr=False)


@dataclass
class Offers:
    equivalents: list[Equivalent] = field(default_factory=list)
    # The notes and sources that they add to the part's own.
    notes: list[Note] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)


def find_offers(store: Store, part: Part, only: Maker | None = None) -> Offers:
    """The offers of all makers, or only those of one."""
    spec, offers = part.spec, Offers()
    own = maker_named(spec.maker)
    # Where the maker's own code could be completed, that comes first.
    may_lack = {"precision"} if own in WRITTEN_MAKERS else {"precision", "preload", "cage"}
    if set(spec.missing) - may_lack or not attributes_of(spec):
        return offers
    importers = (maker_named(source.publisher) for source in store.rows(Source, imported=True))
    rivals = [
        maker
        for maker in dict.fromkeys((*WRITTEN_MAKERS, *importers))
        if maker.still_sold and not _is_already(store, part, maker)
    ]
    ranked = []

    is_former = snfa_succession.is_former(spec)
    renamed = None if only else snfa_succession.other_name(store, part)
    if renamed and renamed.part and (is_former or not spec.unrecognised):
        # A variant that is not offered today is not to be had under its former name either.
        twin = renamed.part if is_former else replace(renamed.part, notes=renamed.notes)
        ranked.append(graded(part, twin, same=renamed.exact, successor=is_former))
        offers.sources += renamed.part.sources
    if renamed and is_former:
        offers.notes += (note for note in renamed.notes if note.kind != "forces")
        if not (renamed.part and renamed.part.offered):
            rivals.append(maker_named(own.seller))

    has_other_name, refusals = bool(ranked), []
    seat = Seat(spec.kind, *map(part.figures.get, BOUNDARY))
    for maker in rivals if part.figures else ():
        for other in _parts_of(store, spec, seat, maker, only):
            found = mismatches(part, other)
            if lost := [each.attribute.label for each in found if each.verdict == Verdict.REFUSE]:
                refusals.append(list(dict.fromkeys(lost)))
            else:
                ranked.append(graded(part, other, found))
                offers.sources += other.sources
    if refusals and len(ranked) == has_other_name:
        offers.notes.append(_why_none(part, min(refusals, key=len), has_other_name))
    offers.equivalents = [each for _, each in sorted(ranked, key=itemgetter(0))]
    return offers


def _is_already(store: Store, part: Part, maker: Maker) -> bool:
    """Whether the part is the maker's. A plain number that it does not list, as NU 206, is not."""
    spec = part.spec
    if not (maker.seller == maker_named(spec.maker).seller or is_code_of(spec, maker)):
        return False
    return not family_of(spec).has_shared_numbers or is_listed_by(store, part, maker)


def _why_none(part: Part, lost: list[str], has_other_name: bool) -> Note:
    opening = "No other maker's part is offered" if has_other_name else "No equivalent is offered"
    if part.spec.unrecognised:
        return Note(f"{opening}, because the unread text could change what the part is.")
    return Note(f"{opening}, because its {listed(lost)} would not carry over.")


def _parts_of(
    store: Store, spec: Spec, seat: Seat, maker: Maker, only: Maker | None
) -> Iterator[Part]:
    """What a maker has for a code's seat, under today's names and its forerunner's."""
    order = family_of(spec).order if maker in WRITTEN_MAKERS else listed_codes
    if not order or (only and only.seller != maker.seller):
        return
    for code in dict.fromkeys(order(store, spec, seat, maker)):
        other = store.cached(_frozen_part, code)
        if (other.row or (other.doubts and other.figures)) and other.offered:
            is_rival = maker.seller != maker_named(spec.maker).seller
            twin = snfa_succession.twin(store, other) if is_rival else None
            names = filter(None, (other, twin))
            yield from (each for each in names if not only or each.spec.maker == only.name)


def _frozen_part(store: Store, code: Spec) -> Part:
    return find_part(store, code).frozen()


def _added_letters(spec: Spec) -> int:
    """How many marks of a design a deep groove code has, where the plain number is the standard."""
    return (bool(spec.design) + bool(spec.prefix)) * (spec.kind == "deep_groove")


def graded(
    old: Part,
    new: Part,
    found: list[Mismatch] | None = None,
    *,
    same: bool = False,
    successor: bool = False,
) -> tuple[tuple[float, ...], Equivalent]:
    """An offer's place in the order of offers, and the offer."""
    found = mismatches(old, new) if found is None else found
    doubts = [*new.doubts, *([] if new.offered else ["not offered in this variant"])]
    if same:
        found, doubts = [each for each in found if each.attribute.measure == "ratio"], []
    to_review, major, minor = in_words(found, doubts)
    grade: Grade = "same" if same else "review" if to_review else "close"
    maker = maker_named(new.spec.maker)
    was_kn, now_kn = old.figures.dynamic_load_kn, new.figures.dynamic_load_kn
    # Where the old part has no rating, the strongest comes first.
    lost_share = max(1 - now_kn / was_kn, 0) if was_kn and now_kn else -(now_kn or 0)
    rank = _BEST_FIRST.index(grade), not successor, not maker.still_sold, not now_kn
    in_build = sum(
        each.verdict >= Verdict.REVIEW and each.attribute.measure not in ("share", "ratio")
        for each in found
    )
    # Like for like: the sealing, then the design. Of equals, the plainest code comes first.
    names = {each.attribute.name for each in found}
    unlike = "sealed" in names, not names.isdisjoint(("high_speed", "high_capacity"))
    counts = in_build + len(doubts), len(to_review), _added_letters(new.spec)
    return (*rank, *unlike, *counts, lost_share), Equivalent(
        maker=maker.name,
        designation=new.spec.designation,
        grade=grade,
        successor=successor,
        differences=[*to_review, *major, *minor, *(() if same else unlike_speeds(old, new))],
        major_count=len(to_review) + len(major),
    )
