"""Other makers' parts that fit the same seat, as complete codes, best first."""

from collections.abc import Iterator
from typing import get_args

from borecode.database import schema
from borecode.database.figures import BOUNDARY
from borecode.database.store import Store
from borecode.designation.respelling import respell
from borecode.designation.spec import EverydaySpec, Spec
from borecode.interchange.alternatives import Alternative
from borecode.interchange.conversion import successor_of
from borecode.interchange.grading import Grade, differences
from borecode.interchange.renaming import todays_name
from borecode.interchange.stand_ins import stand_ins
from borecode.model import Model
from borecode.parts.joining import find_part
from borecode.parts.part import Part
from borecode.parts.rows import spec_of

_NO_LONGER_SOLD = "SNFA"
_MOST_FROM_ONE_SOURCE = 5
_BEST_FIRST = get_args(Grade)
_RIVALS = {"SKF": ("SNR",), "SNR": ("SKF",), "SNFA": ("SNR",)}


class Equivalent(Model):
    maker: str
    designation: str
    grade: Grade
    # True for the code under which the part is sold today.
    successor: bool
    differences: list[str]


def equivalents(store: Store, part: Part) -> list[Equivalent]:
    """The sources that they rest on are added to the part's."""
    spec = part.spec
    # A code that names no maker is written as SKF would, unless it has SNR's E.
    style = spec.maker or ("SNR" if "E" in spec.options else "SKF")
    if set(spec.missing) - {"precision"} or not (style in _RIVALS or part.row):
        return []
    found = []
    rivals: tuple[str, ...] = _RIVALS.get(style, ("SKF", "SNR"))
    is_former = spec.maker == _NO_LONGER_SOLD or todays_name(spec) is not None
    if spec.maker in ("SKF", "SNFA") and not spec.missing:
        renamed = successor_of(store, part, "SKF" if is_former else "SNFA")
        if renamed.part:
            found.append(_graded(part, renamed.part, same=renamed.exact, successor=is_former))
        if is_former:
            # The forces stand among the differences.
            for note in (each for each in renamed.notes if not each.startswith("Preload ")):
                part.note(note)
        if is_former and not (renamed.part and renamed.part.offered):
            rivals += ("SKF",)
    if part.figures:
        found += [_graded(part, other) for maker in rivals for other in _rivals(store, part, maker)]
        found += [_graded(part, other) for other in _imported_from_others(store, part)]
    return [equivalent for _, equivalent in sorted(found, key=lambda each: each[0])]


def same_seat(store: Store, part: Part) -> list[Alternative]:
    """A part's equivalents as alternatives, for when its successor is not to be had."""
    return [
        Alternative(
            designation=each.designation,
            note="; ".join([f"{each.maker}, fits the same seat", *each.differences]),
        )
        for each in equivalents(store, part)
        if not each.successor
    ]


def _rivals(store: Store, part: Part, maker: str) -> Iterator[Part]:
    """Many parts share a rival, so the rivals are cached, and must not be changed."""
    spec = part.spec
    if isinstance(spec, EverydaySpec):
        # SNR's letters for a contact angle are not known, and a special bore is SKF's alone.
        if not (spec.contact_angle_deg or spec.standard_bore_mm):
            yield store.remembered(find_part, respell(spec, maker))
    elif spec.kind == "angular_contact" and spec.hybrid is not None:
        targets = stand_ins(store, part, maker)
        if spec.maker == "SNR" and not targets:  # SKF's 72 series is rated only as SNFA's E 200.
            targets = stand_ins(store, part, "SNFA")
        for target in targets:
            yield store.remembered(find_part, target)
            if spec.maker == "SNR" and (twin := store.remembered(_under_other_name, target)):
                yield twin


def _under_other_name(store: Store, spec: Spec) -> Part | None:
    other_maker = "SKF" if spec.maker == "SNFA" else "SNFA"
    return successor_of(store, store.remembered(find_part, spec), other_maker).part


def _imported_from_others(store: Store, part: Part) -> Iterator[Part]:
    """Imported bearings of makers whose suffixes are not read, under their own names."""
    seat = {name: part.figures.get(name) for name in BOUNDARY}
    for source in store.rows(schema.provenance.source, imported=True):
        if source["publisher"] not in (*_RIVALS, part.spec.maker):
            rows = store.rows(
                schema.bearings.bearing, source=source["name"], kind=part.spec.kind, **seat
            )
            for row in rows[:_MOST_FROM_ONE_SOURCE]:
                yield find_part(store, spec_of(row))


def _graded(
    old: Part, new: Part, *, same: bool = False, successor: bool = False
) -> tuple[tuple[int, ...], Equivalent]:
    """An equivalent, after its rank."""
    old.sources += new.sources
    found = [each for each in differences(old, new) if not same or each.text.startswith("preload")]
    to_review = 0 if same else sum(each.needs_review for each in found)
    maker = new.spec.maker or ""
    equivalent = Equivalent(
        maker=maker,
        designation=new.spec.designation,
        grade="same" if same else "review" if to_review else "close",
        successor=successor,
        differences=[each.text for each in found],
    )
    grade_rank = _BEST_FIRST.index(equivalent.grade)
    return (grade_rank, not equivalent.successor, maker == _NO_LONGER_SOLD, to_review), equivalent
