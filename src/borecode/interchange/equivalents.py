"""Other makers' parts that fit the same seat, as complete codes, best first.

`find_offers` reads from top to bottom: candidates, the code of each, the comparison, the grade.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import get_args

from pydantic import Field

from borecode.database.store import Store
from borecode.designation.makers import Maker, maker_named
from borecode.designation.spec import Spec, is_code_of, listed
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.interchange import candidates, snfa_succession
from borecode.interchange.candidates import Seat
from borecode.interchange.comparison import differences, lost
from borecode.interchange.everyday_orders import everyday_codes
from borecode.interchange.ordering import as_ordered
from borecode.model import Model
from borecode.parts.joining import find_part
from borecode.parts.part import Note, Part
from borecode.parts.precision.preloads import preload_force_n
from borecode.parts.rows import spec_of
from borecode.terms import Grade

_MAKERS = WRITTEN_MAKERS
_BEST_FIRST = get_args(Grade)
# Spindle bearings have at most this angle, and at least this class.
_SPINDLE_ANGLE_DEG = 30
_SPINDLE_CLASS = 5


class Equivalent(Model):
    maker: str
    designation: str
    grade: Grade
    # True for the code under which the part is sold today.
    successor: bool
    differences: list[str]
    # How many of them, from the first, are more than a figure within its limit.
    weighty_count: int = Field(0, exclude=True, repr=False)


@dataclass
class Offers:
    equivalents: list[Equivalent] = field(default_factory=list)
    # What they add to the part's own.
    notes: list[Note] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)


def find_offers(store: Store, part: Part, only: Maker | None = None) -> Offers:
    """The offers of all makers, or only those of one."""
    spec, offers = part.spec, Offers()
    own = maker_named(spec.maker)
    # Where the maker's own code could be completed, that comes first.
    may_lack = {"precision"} if own in _MAKERS else {"precision", "preload", "cage"}
    if set(spec.missing) - may_lack:
        return offers
    rivals = [
        maker
        for maker in _MAKERS
        if maker.still_sold and maker.seller != own.seller and not is_code_of(spec, maker)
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

    if part.figures:
        rivals = [each for each in rivals if not only or each.seller == only.seller]
        seat = candidates.seat_of(part)
        others = [other for maker in rivals for other in _of_maker(store, spec, seat, maker, own)]
        others += (find_part(store, spec_of(row)) for row in candidates.imported_rows(store, part))
        others = [each for each in others if only in (None, maker_named(each.spec.maker))]
        fitting = [each for each in others if not (spec.unrecognised or lost(part, each))]
        ranked += (graded(part, other) for other in fitting)
        offers.sources += (source for other in fitting for source in other.sources)
        if others and not fitting:
            offers.notes.append(_why_none(part, others, has_other_name=bool(ranked)))
    offers.equivalents = [each for _, each in sorted(ranked, key=lambda each: each[0])]
    return offers


def _why_none(part: Part, others: list[Part], *, has_other_name: bool) -> Note:
    opening = "No other maker's part is offered" if has_other_name else "No equivalent is offered"
    if part.spec.unrecognised:
        return Note(f"{opening}, because the unread text could change what the part is.")
    least = min((lost(part, other) for other in others), key=len)
    return Note(f"{opening}, because its {listed(least)} would not carry over.")


def _of_maker(store: Store, spec: Spec, seat: Seat, maker: Maker, own: Maker) -> list[Part]:
    """Many parts share a rival, so the rivals are cached, and must not be changed."""
    if spec.family != "everyday":
        return [] if spec.hybrid is None else [*_spindle_parts(store, spec, seat, maker, own)]
    angle_deg = spec.contact_angle_deg
    could_be_spindle = 0 < (angle_deg or 0) <= _SPINDLE_ANGLE_DEG
    is_spindle = could_be_spindle and (spec.precision_class or 9) <= _SPINDLE_CLASS
    codes = [] if is_spindle else everyday_codes(store, seat, spec, maker.name)
    parts = [store.remembered(find_part, code) for code in dict.fromkeys(codes)]
    found = [each for each in parts if each.figures and each.offered]
    if could_be_spindle and all(each.spec.contact_angle_deg != angle_deg for each in found):
        found += _spindle_parts(store, spec, seat, maker, own)
    return found


def _spindle_parts(
    store: Store, spec: Spec, seat: Seat, maker: Maker, own: Maker
) -> Iterator[Part]:
    if spec.kind != "angular_contact":
        return
    is_rival = maker.seller != own.seller
    codes = _by_design(store, spec, seat, maker.name)
    for former in (each for each in _MAKERS if is_rival and each.successor == maker.name):
        # A size may be rated, or its preload known, only under the name of the maker's forerunner.
        earlier = _by_design(store, spec, seat, former.name)
        codes = {
            design: _better_known(store, code, earlier.get(design))
            for design, code in codes.items()
        } or earlier
    for code in dict.fromkeys(codes.values()):
        listed_part = store.remembered(find_part, code)
        if not (listed_part.row and listed_part.offered):
            continue
        yield listed_part
        renamed = snfa_succession.other_name(store, listed_part) if is_rival else None
        twin = renamed and renamed.part
        # A former name without figures adds nothing to today's.
        if twin and (twin.row or maker_named(twin.spec.maker).still_sold):
            yield twin


def _by_design(store: Store, spec: Spec, seat: Seat, maker: str) -> dict[str | None, Spec]:
    singles = store.remembered(candidates.spindle_singles, seat, candidates.build_of(spec), maker)
    return {
        design: code
        for design, single in singles.items()
        if (code := as_ordered(store, spec, single))
    }


def _better_known(store: Store, code: Spec, former: Spec | None) -> Spec:
    """The forerunner's code where only that one's preload was matched by force."""
    if former is None or preload_force_n(store, code) or not preload_force_n(store, former):
        return code
    builds = {(each.contact_angle_deg, each.hybrid, bool(each.sealed)) for each in (code, former)}
    return former if len(builds) == 1 else code


def graded(
    old: Part, new: Part, *, same: bool = False, successor: bool = False
) -> tuple[tuple[float, ...], Equivalent]:
    """An equivalent, after its rank."""
    found = [each for each in differences(old, new) if each.is_preload or not same]
    to_review = 0 if same else sum(each.needs_review for each in found)
    grade: Grade = "same" if same else "review" if to_review else "close"
    maker = maker_named(new.spec.maker)
    was_kn, now_kn = old.figures.dynamic_load_kn, new.figures.dynamic_load_kn
    # Where the old part has no rating, the strongest comes first.
    lost_share = max(1 - now_kn / was_kn, 0) if was_kn and now_kn else -(now_kn or 0)
    rank = _BEST_FIRST.index(grade), not successor, not maker.still_sold, not now_kn
    in_build = sum(each.needs_review and not (each.is_minor or each.is_preload) for each in found)
    return (*rank, in_build, to_review, lost_share), Equivalent(
        maker=maker.name,
        designation=new.spec.designation,
        grade=grade,
        successor=successor,
        differences=[each.text for each in found],
        weighty_count=sum(each.needs_review or not each.is_minor for each in found),
    )
