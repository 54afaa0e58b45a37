"""Text to spec: let each system try, and keep the reading that explains the most."""

import re
from functools import cache, partial

from pydantic import SerializeAsAny

from borecode.designation.makers import Maker, maker_named
from borecode.designation.normalise import compact, fold, split_maker
from borecode.designation.spec import EverydaySpec, GostSpec, Spec
from borecode.designation.system import Contradiction, System, Unreadable
from borecode.designation.systems import SYSTEMS
from borecode.designation.systems.gost import gost_reading, is_marked
from borecode.errors import DesignationError
from borecode.model import Model

MAX_CODE_LENGTH = 200
_IN_TURN = [system for system in SYSTEMS.values() if not system.is_read_apart]
_MAKERS_WITH_SYSTEMS = {system.maker for system in _IN_TURN}
_NO_OPENING = "expected a part number, such as 6205-2RS, 7014 CD/P4A or EX 70 7CE1"
# One digit that the user has set apart: the 2 of 220-2Z and of 220 2Z.
_BEFORE_LONE_DIGIT = re.compile(r"(?<=[0-9])(?:-(?=[0-9](?![0-9]))|[ .]+(?=[0-9][A-Z]))")
# It would pass for an inch cone and its cup: 30031/600.
_LARGE_GOST_BORE = re.compile(r" *[0-9]{5}/[0-9]{3,4}(?![0-9])")


class Decoded(Model):
    input: str
    spec: SerializeAsAny[Spec]


def decode(code: str) -> Decoded:
    """What a code says, from the grammar alone. Raises `DesignationError`.

    >>> decode("ex50 7ce1 dul").spec.designation
    'EX 50 7CE1 DUL'
    """
    return Decoded(input=code, spec=read(code))


def read(text: str, maker_name: str | None = None) -> Spec:
    """The spec of a code as someone typed it. Raises `DesignationError`.

    `maker_name` counts where the text names no maker.
    """
    if len(text) > MAX_CODE_LENGTH:
        raise DesignationError(text, 0, f"a code has at most {MAX_CODE_LENGTH} characters")
    maker, folded = split_maker(fold(text))
    if maker is None and maker_name:
        maker = maker_named(maker_name)
    if maker and maker.name in _MAKERS_WITH_SYSTEMS:
        return _read_in_turn(text, folded, maker)
    # Folding hides whether a suffix was Cyrillic, so the text is taken as typed.
    code = "".join(typed if kept != " " else " " for typed, kept in zip(text, folded, strict=True))
    as_gost = partial(gost_reading, SYSTEMS["gost"], code, maker.name if maker else None)
    if is_marked(code) and (gost := as_gost()):
        return gost
    try:
        spec = _read_in_turn(text, folded, maker or _maker_by_signature(folded))
    except DesignationError:
        if (gost := as_gost()) and not _has_iso_digits(gost):
            return gost
        raise
    is_any_number = spec.kind == "special" or _LARGE_GOST_BORE.match(folded)
    return (as_gost() or spec) if is_any_number else spec


def _has_iso_digits(spec: Spec) -> bool:
    """Latin letters that no ISO grammar knows do not make them GOST's: 2320 ECP lost its NU."""
    number = spec.gost_number if isinstance(spec, GostSpec) else ""
    reading = _best_reading(number, None, [])
    return reading is not None and reading.kind != "special"


def _read_in_turn(text: str, folded: str, maker: Maker | None) -> Spec:
    failures: list[Unreadable] = []
    best = _best_reading(folded, maker, failures)
    if (best is None or best.unrecognised or best.missing) and (
        unspaced := compact(folded)
    ) != folded:
        # Spaces usually part the pieces of a code, but they may have strayed into one.
        joined = _best_reading(unspaced, maker, [])
        if joined and _explains_more(joined, best) and _keeps_parts(joined, best, folded, maker):
            return joined
    if best and not failures:
        return best
    contradiction = next((each for each in failures if isinstance(each, Contradiction)), None)
    if best and not (contradiction and best.unrecognised):
        return best
    furthest = contradiction or max(failures, key=lambda each: each.position, default=None)
    start = len(folded) - len(folded.lstrip())
    # A word that merely begins like a prefix says nothing about what was meant.
    if (
        not furthest
        or furthest.position <= start
        or f"{folded} "[start : furthest.position + 1].isalpha()
    ):
        raise DesignationError(text, start, _NO_OPENING)
    raise DesignationError(text, furthest.position, furthest.reason)


def _maker_by_signature(folded: str) -> Maker | None:
    signed = (each for each in SYSTEMS.values() if each.signature and each.signature.match(folded))
    return next((maker_named(system.maker) for system in signed), None)


def _keeps_parts(joined: Spec, spaced: Spec | None, folded: str, maker: Maker | None) -> bool:
    """Whether a reading without separators only mends parts, and moves nothing between them.

    Almost any run of digits and letters is some everyday code: 220-2Z is not 2202-Z, and
    2RS-TVH is not 2RST with VH.
    """
    if not isinstance(joined, EverydaySpec):
        return True
    if spaced:
        texts = [segment.text for segment in joined.segments]
        return all(any(piece in text for text in texts) for piece in spaced.unrecognised)
    parted = _best_reading(" ".join(map(compact, _BEFORE_LONE_DIGIT.split(folded))), maker, [])
    return parted is not None and parted.bore_mm == joined.bore_mm


def _best_reading(folded: str, maker: Maker | None, failures: list[Unreadable]) -> Spec | None:
    best = None
    for system in _systems_of(maker):
        if (best and system.last_resort) or not system.opening.match(folded):
            continue
        try:
            spec = system.read(folded, maker.name if maker else None)
        except Unreadable as failure:
            failures.append(failure)
            continue
        if not spec.unrecognised:
            return spec
        if best and SYSTEMS[best.system].is_decisive and type(spec) is type(best):
            continue
        if best is None or _unread_length(spec) < _unread_length(best):
            best = spec
    return best


@cache
def _systems_of(maker: Maker | None) -> list[System]:
    if maker is None:
        return [system for system in _IN_TURN if not system.needs_maker]
    systems = (
        system
        for system in _IN_TURN
        if system.maker is None or maker_named(system.maker).family == maker.family
    )
    return sorted(systems, key=lambda system: system.precedence_if_named or system.precedence)


def _unread_length(spec: Spec) -> int:
    return sum(map(len, spec.unrecognised))


def _coded_bore_mm(spec: Spec) -> float | None:
    """The bore, even where a stray number casts doubt on it."""
    return spec.bore_mm or (spec.standard_bore_mm if isinstance(spec, EverydaySpec) else None)


def _explains_more(joined: Spec, spaced: Spec | None) -> bool:
    if joined.kind == "special":
        return False  # Any run of digits would make a drawing number.
    if spaced is None:
        return not joined.unrecognised
    if joined.bore_mm != _coded_bore_mm(spaced):
        # Only a whole super-precision code proves that two numbers belong together.
        proven = not (joined.unrecognised or joined.missing or isinstance(joined, EverydaySpec))
        return proven and bool(spaced.unrecognised)
    return not joined.unrecognised and (
        bool(spaced.unrecognised) or len(joined.missing) < len(spaced.missing)
    )
