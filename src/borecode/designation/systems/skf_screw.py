"""SKF ball screws: nut type, size, hand, lengths, accuracy, orientation, ends, options."""

from typing import cast

from lark import Token

from borecode.designation.numbers import decimal
from borecode.designation.spec import Features, Spec
from borecode.designation.system import Contradiction, Number, System, Unreadable
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Hand, NutOrientation, Play


class ScrewSpec(Spec):
    """A ball screw. `precision` is its lead accuracy, and `ends` SKF's code for its shaft ends."""

    nominal_diameter_mm: float
    lead_mm: float
    play: Play
    stainless: bool = False
    hand: Hand | None = None
    threaded_length_mm: float | None = None
    total_length_mm: float | None = None
    nut_orientation: NutOrientation | None = None
    ends: str | None = None
    keyway: bool = False
    end_length_mm: float | None = None
    other_end_length_mm: float | None = None
    wipers: bool | None = None
    safety_ring: bool = False
    reduced_play: bool = False


def measure(field: str, meaning: str, description: str) -> Number:
    """Make the `Number` that reads and writes `field`, a length in millimetres."""

    def given(value_mm: float) -> Features:
        return cast(Features, {field: value_mm})

    def write(position: str, features: Features) -> list[Code]:
        if not isinstance(value := features.get(field), float | int):
            return []
        text, length = f"{value:.10g}".replace(".", ","), f"{value:,.10g} mm"
        return [number_code(position, text, meaning.format(length), **given(value))]

    return Number(description, lambda text: given(decimal(text.replace(" ", ""))), write=write)


class SkfScrew(System):
    spec_model = ScrewSpec
    implied = {"kind": "ball_screw", "bearing_count": None}
    numbers = {
        "DIAMETER": measure(
            "nominal_diameter_mm", "{} nominal diameter", "a ball screw's diameter and lead (32x5)"
        ),
        "LEAD": measure("lead_mm", "{} lead", "the lead in millimetres"),
        "THREADED_LENGTH": measure("threaded_length_mm", "{} of thread", "the lengths (330/445)"),
        "TOTAL_LENGTH": measure("total_length_mm", "{} long in all", "the total length"),
        "END_LENGTH": measure("end_length_mm", "one end {} long", "an end's length"),
        "OTHER_END_LENGTH": measure("other_end_length_mm", "other end {} long", "an end's length"),
        "NO_WIPERS": Number("an option", lambda _: {"wipers": False}, position="wipers"),
    }

    def mark_unknown(self, tokens: list[Token], folded: str) -> None:
        """Mark as unknown a code that runs into unknown letters, as most here are one letter."""
        for index in reversed(range(len(tokens) - 1)):
            token, following = tokens[index : index + 2]
            runs_on = token.end_pos == following.start_pos and (token + following[0]).isalpha()
            if runs_on and following.type == "UNKNOWN":
                token.type = "UNKNOWN"

    def check_token(self, token: Token, position: str | None, features: Features) -> None:
        start = token.start_pos or 0
        if token.type == "SEAL_WIDTH":
            raise Unreadable(start, "a ball screw has two sizes, diameter x lead; a seal has three")
        if position == "total_length":
            if features["threaded_length_mm"] > features["total_length_mm"]:
                raise Contradiction(start, "the total length is less than the threaded length")
            if not features["threaded_length_mm"]:
                raise Contradiction(start, "the threaded length before this is zero")
