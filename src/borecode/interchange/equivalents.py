"""Other makers' parts that fit the same seat, as complete codes, best first."""

from collections.abc import Iterator
from typing import Any, get_args

from borecode.catalogue import schema
from borecode.catalogue.figures import BOUNDARY
from borecode.catalogue.joining import find_part
from borecode.catalogue.part import Part
from borecode.catalogue.preloads import class_forces_n, nearest_class, preload_force_n, set_factors
from borecode.catalogue.spindle import spec_of_row
from borecode.catalogue.store import Row, Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS, UNIVERSAL_BY_COUNT
from borecode.designation.normalise import MAKERS
from borecode.interchange.conversion import successor_of
from borecode.interchange.grading import Grade, differences
from borecode.model import Model

_RENAMED = {"SNFA": "SKF", "SKF": "SNFA"}
_NO_LONGER_SOLD = "SNFA"
# Every SNR code has an arrangement and a preload: these stand in where the part has none.
_SNR_PLAIN = {"arrangement": "universal", "preload_class": "7"}
_SNR_NO_PRELOAD = "0"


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
    if part.row is None or set(spec.missing) - {"precision"}:
        return []
    found = [_graded(part, other) for other in _other_makers(store, part)]
    if spec.maker in _RENAMED and not spec.missing:
        renamed = successor_of(store, part, _RENAMED[spec.maker])
        if renamed.part:
            found.append(_graded(part, renamed.part, same=renamed.exact))
    return [equivalent for _, equivalent in sorted(found, key=lambda each: each[0])]


def _graded(old: Part, new: Part, *, same: bool = False) -> tuple[tuple[int, ...], Equivalent]:
    """An equivalent, after its rank."""
    old.sources += new.sources
    found = [each for each in differences(old, new) if not same or each.text.startswith("preload")]
    to_review = 0 if same else sum(each.needs_review for each in found)
    maker = new.spec.maker or ""
    equivalent = Equivalent(
        maker=maker,
        designation=new.spec.designation,
        grade="same" if same else "review" if to_review else "close",
        successor=(old.spec.maker, maker) == (_NO_LONGER_SOLD, "SKF"),
        differences=[each.text for each in found],
    )
    grade_rank = get_args(Grade).index(equivalent.grade)
    return (grade_rank, not equivalent.successor, maker == _NO_LONGER_SOLD, to_review), equivalent


def _other_makers(store: Store, part: Part) -> Iterator[Part]:
    for row in _nearest_designs(store, part):
        target = _as_ordered(store, part.spec, row)
        if target and not target.missing:
            other = find_part(store, target)
            yield other
            if target.maker == "SKF" and (former := successor_of(store, other, "SNFA").part):
                yield former


def _nearest_designs(store: Store, part: Part) -> list[Row]:
    """For each design of another family that fits the seat, the row most like the part."""
    spec = part.spec
    seat = {name: part.figures[name] for name in BOUNDARY}

    def unlikeness(row: Row) -> tuple[float, bool]:
        angle_deg = abs(row["contact_angle_deg"] - (spec.contact_angle_deg or 0))
        return angle_deg, row["hybrid"] != spec.hybrid

    best: dict[tuple[str, str], Row] = {}
    for row in sorted(store.rows(schema.bearing, **seat), key=unlikeness):
        if MAKERS[row["maker"]].family != MAKERS[spec.maker or ""].family:
            best.setdefault((row["maker"], row["design"]), row)
    return list(best.values())


def _as_ordered(store: Store, spec: Spec, row: Row) -> Spec | None:
    """The row's bearing with as much of the spec's variant, set and preload as it can have."""
    named = spec_of_row(row["maker"], row["designation"])
    build: dict[str, Any] = {
        "sealed": spec.sealed and row["sealed_offered"],
        "hybrid": row["hybrid"] or (spec.hybrid and row["maker"] == "SNR"),
        "precision_class": spec.precision_class or named.precision_class or 4,
        "arrangement": spec.arrangement,
    }
    if spec.arrangement is None and row["maker"] == "SNR":
        build |= _SNR_PLAIN
    target = translate(named, row["maker"], **build)
    if target is None or spec.arrangement is None:
        return target
    if target.arrangement is None:  # This maker sells no such set.
        target = rewrite(target, arrangement=UNIVERSAL_BY_COUNT[spec.bearing_count or 1].name)
    return rewrite(target, preload_class=_preload_class(store, spec, target))


def _preload_class(store: Store, spec: Spec, target: Spec) -> str | None:
    wanted_n, forces_n = preload_force_n(store, spec), class_forces_n(store, target)
    factors = set_factors(store, spec)
    if wanted_n and forces_n and factors:
        if target.arrangement != spec.arrangement:  # Universal bearings state a pair's preload.
            wanted_n /= factors["preload_factor"]
        return nearest_class(forces_n, wanted_n)
    if ARRANGEMENTS[spec.arrangement or ""].tandem and target.maker == "SNR":
        return _SNR_NO_PRELOAD if target.arrangement == spec.arrangement else "7"
    return None
