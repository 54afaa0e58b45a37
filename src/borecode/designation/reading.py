"""Text to spec: let each system try, and keep the reading that explains the most."""

import re
from functools import cache, partial

from pydantic import SerializeAsAny

from borecode.designation.makers import Maker, maker_named
from borecode.designation.normalise import compact, fold, split_maker
from borecode.designation.numbers import TWO_READINGS
from borecode.designation.spec import Spec
from borecode.designation.system import Contradiction, Reading, System, Unreadable
from borecode.designation.systems import SYSTEMS
from borecode.designation.systems.gost import gost_reading, is_marked
from borecode.errors import DesignationError
from borecode.model import Model

MAX_CODE_LENGTH = 200
_IN_TURN = [system for system in SYSTEMS.values() if not system.is_read_apart]
_MAKERS_WITH_SYSTEMS = {system.maker for system in _IN_TURN}
_SIGNATURES = [(each.signature, maker_named(each.maker)) for each in _IN_TURN if each.signature]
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


def read(text: str, maker: Maker | None = None) -> Spec:
    """The spec of a code as someone typed it. Raises `DesignationError`.

    `maker` counts where the text names no maker.
    """
    if len(text) > MAX_CODE_LENGTH:
        raise DesignationError(text, 0, f"a code has at most {MAX_CODE_LENGTH} characters")
    failures: list[Unreadable] = []
    if spec := _read(text, maker, failures):
        return spec
    raise _error(text, failures)


def read_if_code(text: str, maker: Maker | None = None) -> Spec | None:
    """The spec of a code, or None. It spares the wording of an error, which is slow."""
    return _read(text, maker, []) if len(text) <= MAX_CODE_LENGTH else None


def may_be_all_known(text: str, maker: Maker | None = None) -> bool:
    """Whether the text could be a code and nothing else, as far as shows without a parse."""
    named, folded = split_maker(fold(text))
    maker = named or maker or _maker_by_signature(folded)
    return any(_may_be_all_known(each, maker) for each in {folded, compact(folded)})


def _read(text: str, maker: Maker | None, failures: list[Unreadable]) -> Spec | None:
    spec = _read_as_typed(text, maker, failures)
    if not (number := TWO_READINGS.search(folded := fold(text))):
        return spec
    other = f"{folded[: number.end()]} {folded[number.end() :]}"
    return spec.model_copy(update={"other_reading": other}) if spec else read_if_code(other, maker)


def _read_as_typed(text: str, maker: Maker | None, failures: list[Unreadable]) -> Spec | None:
    named, folded = split_maker(fold(text))
    maker = named or maker
    if maker and maker.name in _MAKERS_WITH_SYSTEMS:
        return _read_in_turn(folded, maker, failures)
    # Folding hides whether a suffix was Cyrillic, so the text is taken as typed.
    code = text
    if folded != text:
        code = "".join(" " if kept == " " else at for at, kept in zip(text, folded, strict=True))
    as_gost = partial(gost_reading, SYSTEMS["gost"], code, maker.name if maker else None)
    if is_marked(code) and (gost := as_gost()):
        return gost
    spec = _read_in_turn(folded, maker or _maker_by_signature(folded), failures)
    if spec is None:
        return gost if (gost := as_gost()) and not _has_iso_digits(gost) else None
    is_any_number = spec.kind == "special" or _LARGE_GOST_BORE.match(folded)
    return (as_gost() or spec) if is_any_number else spec


def _has_iso_digits(spec: Spec) -> bool:
    """Whether a GOST number's digits are an ISO code's too: 2320 ECP has only lost its NU."""
    reading = _best_reading(spec.gost_number, None, [])
    return reading is not None and reading.kind != "special"


def _read_in_turn(folded: str, maker: Maker | None, failures: list[Unreadable]) -> Spec | None:
    best = _best_reading(folded, maker, failures)
    if best and (SYSTEMS[best.system].last_resort or not (best.unrecognised or best.missing)):
        return best
    # Spaces usually part the pieces of a code, but they may have strayed into one.
    if (unspaced := compact(folded)) != folded and _may_be_all_known(unspaced, maker):
        joined = _best_reading(unspaced, maker, [])
        if joined and _explains_more(joined, best) and _keeps_parts(joined, best, folded, maker):
            return joined
    is_contradicted = any(isinstance(each, Contradiction) for each in failures)
    return None if best and best.unrecognised and is_contradicted else best


def _error(text: str, failures: list[Unreadable]) -> DesignationError:
    """The first contradiction, or else the failure that came furthest."""
    contradiction = next((each for each in failures if isinstance(each, Contradiction)), None)
    furthest = contradiction or max(failures, key=lambda each: each.position, default=None)
    _, folded = split_maker(fold(text))
    start = len(folded) - len(folded.lstrip())
    # A word that merely begins like a prefix says nothing about what was meant.
    if (
        not furthest
        or furthest.position <= start
        or f"{folded} "[start : furthest.position + 1].isalpha()
    ):
        return DesignationError(text, start, _NO_OPENING)
    return DesignationError(text, furthest.position, furthest.reason)


def _maker_by_signature(folded: str) -> Maker | None:
    for signature, maker in _SIGNATURES:
        if signature.match(folded):
            return maker
    return None


def _may_be_all_known(folded: str, maker: Maker | None) -> bool:
    systems = _systems_of(maker)
    return any(each.opening.match(folded) and each.may_know_all(folded) for each in systems)


def _keeps_parts(joined: Spec, spaced: Spec | None, folded: str, maker: Maker | None) -> bool:
    """Whether a reading without separators only mends parts, and moves nothing between them.

    Almost any run of digits and letters is some everyday code: 220-2Z is not 2202-Z, and
    2RS-TVH is not 2RST with VH.
    """
    if joined.family != "everyday":
        return True
    if spaced:
        texts = [segment.text for segment in joined.segments]
        return all(any(piece in text for text in texts) for piece in spaced.unrecognised)
    parted = _best_reading(" ".join(map(compact, _BEFORE_LONE_DIGIT.split(folded))), maker, [])
    return parted is not None and parted.bore_mm == joined.bore_mm


def _best_reading(folded: str, maker: Maker | None, failures: list[Unreadable]) -> Spec | None:
    """The first reading that leaves nothing unrecognised, or else the one that leaves least."""
    # Most codes are known in full, so the systems that cannot know all are put off.
    outcomes: dict[System, Reading | Unreadable | None] = {}
    for system in _systems_of(maker):
        if system.opening.match(folded):
            is_put_off = system.last_resort or not system.may_know_all(folded)
            outcome = outcomes[system] = None if is_put_off else _try(system, folded, maker)
            if isinstance(outcome, Reading) and not outcome.unknown:
                return outcome.spec()
    best = None
    for system, outcome in outcomes.items():
        if best and system.last_resort:
            continue
        outcome = outcome or _try(system, folded, maker)
        if isinstance(outcome, Unreadable):
            failures.append(outcome)
        elif best is None or _is_better(outcome, best):
            best = outcome
    return best.spec() if best else None


def _try(system: System, folded: str, maker: Maker | None) -> Reading | Unreadable:
    try:
        return system.read(folded, maker.name if maker else None)
    except Unreadable as failure:
        return failure.with_traceback(None)


def _is_better(later: Reading, best: Reading) -> bool:
    if best.system.is_decisive and later.system.family == best.system.family:
        return not later.unknown
    return _unread_length(later) < _unread_length(best)


@cache
def _systems_of(maker: Maker | None) -> list[System]:
    if maker is None:
        return [system for system in _IN_TURN if not system.needs_maker]
    systems = (
        system
        for system in _IN_TURN
        if system.maker is None or maker_named(system.maker).seller == maker.seller
    )
    return sorted(systems, key=lambda system: system.precedence_if_named or system.precedence)


def _unread_length(reading: Reading) -> int:
    return sum(len(piece.text) for piece in reading.unknown)


def _explains_more(joined: Spec, spaced: Spec | None) -> bool:
    if joined.kind == "special":
        return False  # Any run of digits would make a drawing number.
    if spaced is None:
        return SYSTEMS[joined.system].last_resort or not joined.unrecognised
    if joined.bore_mm != (spaced.bore_mm or spaced.standard_bore_mm):
        # Only a whole super-precision code proves that two numbers belong together.
        proven = not (joined.unrecognised or joined.missing or joined.family == "everyday")
        return proven and bool(spaced.unrecognised)
    return not joined.unrecognised and (
        bool(spaced.unrecognised) or len(joined.missing) < len(spaced.missing)
    )
