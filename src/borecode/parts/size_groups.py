"""A size's matches, the plainest first, and gathered under their basic bearings."""

import re
from collections import defaultdict
from contextlib import suppress
from typing import NamedTuple

from borecode.database.store import Store
from borecode.designation import read
from borecode.designation.keys import basic_number
from borecode.designation.makers import DEFAULT_MAKER, maker_named
from borecode.errors import DesignationError
from borecode.memo import group_by
from borecode.parts.joining import find_part
from borecode.parts.searching import Match

_BASIC_NUMBER = re.compile(r"^[A-Z ]*[0-9]+(/[0-9.]+)?")


class SizeGroup(NamedTuple):
    """The makers' variants of one basic bearing."""

    maker: str | None
    # None for super-precision bearings, which share no code.
    designation: str | None
    matches: list[Match]

    @property
    def codes_by_maker(self) -> dict[str, list[str]]:
        codes: dict[str, list[str]] = defaultdict(list)
        for match in self.matches:
            if match.maker and match.designation not in codes[match.maker]:
                codes[match.maker].append(match.designation)
        return dict(sorted(codes.items()))


def basic_first(matches: list[Match]) -> list[Match]:
    """Sort matches by kind, deep groove first, and each kind from its plainest code up."""

    def plainness(match: Match) -> tuple[int, bool]:
        suffixes = _BASIC_NUMBER.sub("", match.designation, count=1)
        return len(re.findall("[^ /-]+|[/-]", suffixes)), not match.designation[:1].isdigit()

    plain = sorted(matches, key=lambda each: (plainness(each), each.maker != DEFAULT_MAKER.name))
    kinds = list(dict.fromkeys(["deep_groove", *(match.kind for match in plain)]))
    return sorted(plain, key=lambda match: kinds.index(match.kind))


def size_groups(store: Store, matches: list[Match]) -> list[SizeGroup]:
    """The matches by basic bearing: deep groove first, then whatever has the most codes."""
    groups = group_by(
        basic_first(matches), lambda each: (_basic_code(each), each.kind, each.width_mm)
    )
    found = [_group(store, code, [*group]) for (code, *_), group in groups.items()]
    return sorted(
        found,
        key=lambda each: (
            not each.designation,
            each.matches[0].kind != "deep_groove",
            -len(each.matches),
            len(each.designation or ""),
        ),
    )


def _basic_code(match: Match) -> str | None:
    try:
        spec = read(match.designation, maker_named(match.maker) if match.maker else None)
    except DesignationError:
        return match.designation
    if spec.family in ("spindle", "precision_thrust"):
        return None
    is_iso = spec.family == "everyday" and not spec.standard_bore_mm
    return spec.size_name or (is_iso and basic_number(spec)) or match.designation


def _group(store: Store, basic_code: str | None, matches: list[Match]) -> SizeGroup:
    """The matches under their basic bearing, or under a sealed variant that is wider."""
    if basic_code is None:
        return SizeGroup(None, None, matches)
    first = min(matches, key=lambda match: match.maker is not None)
    with suppress(DesignationError):
        basic = find_part(store, read(basic_code))
        if (basic.spec.kind, basic.figures.width_mm) == (first.kind, first.width_mm):
            return SizeGroup(basic.spec.maker, basic.spec.designation, matches)
    return SizeGroup(first.maker, first.designation, matches)
