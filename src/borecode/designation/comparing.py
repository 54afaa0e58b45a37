"""The one comparison of two bearings, by the rows of seeds/codes/attributes.csv.

The row that answers for a code, the figures that hold, the key, the grade and the order of offers
are all filters on its result. docs/extending.md explains the columns.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

from borecode.designation.spec import Spec
from borecode.designation.traits import Traits
from borecode.memo import Frozen
from borecode.resources import SEEDS, read_seed
from borecode.terms import Kind


class Effect(IntEnum):
    """What of a row's does not hold for a code that differs from it. Each includes those before."""

    NONE = 0
    NAME = 1
    MASS = 2
    SPEEDS = 3
    RATINGS = 4


class Verdict(IntEnum):
    """What a difference means for an offer."""

    NONE = 0
    MINOR = 1  # Shown only in full answers.
    SHOW = 2
    REVIEW = 3
    AVOID = 4  # Nobody asked for it, so it is passed over without a word.
    REFUSE = 5  # What defines the part would be lost.


_ROWS = read_seed(SEEDS / "codes" / "attributes.csv")
# Without it, 11.7 would be less than 0.9 times 13.
_ROUNDING = 1e-9
# By measure: whether the second value is near enough to the first, given the limit.
_IS_WITHIN: dict[str, Callable[[Any, Any, float], bool]] = {
    "": lambda was, now, limit: False,
    "angle": lambda was, now, limit: abs(was - now) <= limit + _ROUNDING,
    "class": lambda was, now, limit: 0 < now.value <= was.value,
    "ratio": lambda was, now, limit: max(was, now) / min(was, now) <= limit + _ROUNDING,
    "share": lambda was, now, limit: now >= limit * was - _ROUNDING,
}


@dataclass(frozen=True, slots=True, eq=False)
class Attribute:
    """Something in which two bearings may differ, and what follows if they do."""

    name: str
    label: str
    # Greater than that of all later attributes together.
    weight: int
    changes: Effect
    changes_if_listed: Effect
    key: str
    if_lost: Verdict
    if_added: Verdict
    if_different: Verdict
    if_unknown: Verdict
    if_within: Verdict
    measure: str
    limit: float
    refused_from: float
    words: str
    text: str

    def verdict(self, was: Any, now: Any) -> Verdict:
        if was is None:
            return self.if_unknown if now is None else self.if_added
        if now is None:
            return self.if_lost
        if _IS_WITHIN[self.measure](was, now, self.limit):
            return self.if_within
        is_refused = self.refused_from and abs(was - now) >= self.refused_from
        return Verdict.REFUSE if is_refused else self.if_different


class Mismatch(NamedTuple):
    """An attribute's value in the bearing that is wanted, and in the one that is on offer."""

    attribute: Attribute
    was: Any
    now: Any
    verdict: Verdict
    # What the values are of, where that is not plain: " of one bearing".
    remark: str = ""

    @property
    def effect(self) -> Effect:
        """What does not hold for the wanted bearing, if the other is a row of the catalogue."""
        return self.attribute.changes if self.now is None else self.attribute.changes_if_listed


BY_WEIGHT = attrgetter("attribute.weight")


def compare(wanted: Traits, offered: Traits, attributes: Mapping[str, Attribute]) -> list[Mismatch]:
    """The attributes in which two bearings differ, the weightiest first.

    >>> from borecode.designation import read
    >>> from borecode.designation.traits import traits_of
    >>> old, new = read("6205/C3"), read("6205/C4")
    >>> found = compare(traits_of(old), traits_of(new), attributes_of(new))
    >>> [(each.attribute.name, each.was, each.now) for each in found]
    [('clearance', 'C3', 'C4'), ('options', ('C3',), ('C4',))]
    """
    found = [
        Mismatch(attribute, was, now, attribute.verdict(was, now))
        for name in wanted.keys() | offered.keys()
        if (was := wanted.get(name)) is not (now := offered.get(name))
        and (attribute := attributes.get(name))
        and was != now
    ]
    return sorted(found, key=BY_WEIGHT, reverse=True)


def distance(mismatches: Iterable[Mismatch]) -> tuple[int, float, int]:
    """Sorts the nearest bearing first: by what it loses, its angle, then the attributes in turn."""
    refusals = gap_deg = weight = 0
    for attribute, was, now, verdict, _ in mismatches:
        refusals += verdict == Verdict.REFUSE
        weight += attribute.weight
        if attribute.measure == "angle" and was and now:
            gap_deg += abs(was - now)
    return refusals, gap_deg, weight


def attributes_of(spec: Spec) -> Mapping[str, Attribute]:
    """The attributes of a part's family by name, the weightiest first."""
    return attributes_for(spec.family, spec.kind)


@cache
def attributes_for(family: str, kind: Kind) -> Mapping[str, Attribute]:
    """A family's attributes on one kind of part. A later row overrides an earlier of its name."""
    rows = {
        row["attribute"]: row
        for row in _ROWS
        if family in row["families"].split() and kind in (row["kinds"].split() or [kind])
    }
    weights = (2**place for place in reversed(range(len(rows))))
    return Frozen({name: _attribute(rows[name], next(weights)) for name in rows})


@cache
def measured(attributes: Mapping[str, Attribute]) -> tuple[Attribute, ...]:
    """The attributes that are numbers, which take a part's figures and not only its code."""
    return tuple(each for each in attributes.values() if each.measure not in ("", "class"))


def _attribute(row: dict[str, str], weight: int) -> Attribute:
    cells: dict[str, Any] = {
        **{name: Verdict[row[name].upper() or "NONE"] for name in row if name.startswith("if_")},
        **{name: float(row[name] or 0) for name in ("limit", "refused_from")},
        **{name: row[name] for name in ("label", "key", "measure", "words", "text")},
    }
    changes = Effect[row["changes"].upper() or "NONE"]
    if_listed = Effect[row["changes_if_listed"].upper() or changes.name]
    return Attribute(
        row["attribute"], weight=weight, changes=changes, changes_if_listed=if_listed, **cells
    )
