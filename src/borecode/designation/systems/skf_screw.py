"""SKF ball screws: nut type, size, hand, lengths, accuracy, orientation, ends, options.

>>> from borecode.designation import read
>>> read("sn32x5r 330/445 g7 l-ha+k wpr").designation
'SN 32x5 R 330/445 G7 L - HA + K WPR'
"""

from dataclasses import dataclass

from lark import Token

from borecode.designation.numbers import decimal
from borecode.designation.spec import Features, Spec
from borecode.designation.system import Contradiction, Number, System, Unreadable
from borecode.designation.vocabulary import Code, number_code


class ScrewSpec(Spec):
    """`precision` is the lead accuracy, and `ends` is SKF's code for the pair of shaft ends."""

    nominal_diameter_mm: float
    lead_mm: float
    # "standard", "eliminated" or "preloaded".
    play: str
    stainless: bool = False
    hand: str | None = None
    threaded_length_mm: float | None = None
    total_length_mm: float | None = None
    # "short_end", "long_end" or "either": where the nut's thread or flange points.
    nut_orientation: str | None = None
    ends: str | None = None
    keyway: bool = False
    end_length_mm: float | None = None
    other_end_length_mm: float | None = None
    wipers: bool | None = None
    safety_ring: bool = False
    reduced_play: bool = False


@dataclass(frozen=True)
class Measure:
    """A length that a code gives in millimetres."""

    field: str
    meaning: str
    description: str

    @property
    def number(self) -> Number:
        return Number(self.description, lambda text: {self.field: decimal(text.replace(" ", ""))})

    def spell(self, position: str, features: Features) -> list[Code]:
        if self.field not in features:
            return []
        value = features[self.field]
        text, meaning = f"{value:.10g}".replace(".", ","), self.meaning.format(f"{value:,.10g} mm")
        return [number_code(position, text, meaning, **{self.field: value})]


_MEASURES = {
    "diameter": Measure(
        "nominal_diameter_mm", "{} nominal diameter", "a ball screw's diameter and lead (32x5)"
    ),
    "lead": Measure("lead_mm", "{} lead", "the lead in millimetres"),
    "threaded_length": Measure("threaded_length_mm", "{} of thread", "the lengths (330/445)"),
    "total_length": Measure("total_length_mm", "{} long in all", "the total length"),
    "end_length": Measure("end_length_mm", "one end {} long", "an end's length"),
    "other_end_length": Measure("other_end_length_mm", "other end {} long", "an end's length"),
}


class SkfScrew(System):
    maker = "SKF"
    precedence = 50
    spec_model = ScrewSpec
    layout = (
        ("", ["series"]),
        (" ", ["diameter"]),
        ("x", ["lead"]),
        (" ", ["hand"]),
        (" ", ["threaded_length"]),
        ("/", ["total_length"]),
        (" ", ["accuracy"]),
        (" ", ["orientation"]),
        (" - ", ["ends"]),
        (" + ", ["keyway"]),
        (" ", ["end_length"]),
        ("/", ["other_end_length"]),
        (" ", ["wipers"]),
        (" ", ["safety_ring"]),
        (" ", ["reduced_play"]),
    )
    numbers = {
        **{position.upper(): measure.number for position, measure in _MEASURES.items()},
        "NO_WIPERS": Number("an option", lambda _: {"wipers": "no"}, position="wipers"),
    }

    def complete(self, features: Features) -> list[str]:
        features.update(kind="ball_screw", bearing_count=None)
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position in _MEASURES:
            return _MEASURES[position].spell(position, features)
        if features.get("wipers") is False:
            features = features | {"wipers": "no"}  # As the list of codes has it.
        return super().spell(position, features)

    def doubt(self, tokens: list[Token], folded: str) -> list[Token]:
        """Most codes here are one letter, so one that runs into unknown letters is not trusted."""
        for index in reversed(range(len(tokens) - 1)):
            token, following = tokens[index : index + 2]
            runs_on = token.end_pos == following.start_pos and (token + following[0]).isalpha()
            if runs_on and following.type == "UNKNOWN":
                tokens[index] = token.update(type="UNKNOWN")
        return tokens

    def _take(self, token: Token, features: Features) -> str | None:
        start = token.start_pos or 0
        if token.type == "SEAL_WIDTH":
            raise Unreadable(start, "a ball screw has two sizes, diameter x lead; a seal has three")
        position = super()._take(token, features)
        if position == "total_length":
            if features["threaded_length_mm"] > features["total_length_mm"]:
                raise Contradiction(start, "the total length is less than the threaded length")
            if not features["threaded_length_mm"]:
                raise Contradiction(start, "the threaded length before this is zero")
        return position


SYSTEM = SkfScrew
