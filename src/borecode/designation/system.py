"""What all designation systems have in common: tokens to features, and features to a spec."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from inspect import get_annotations
from typing import Any, NamedTuple, cast

from lark import Lark, Token, UnexpectedCharacters, UnexpectedToken

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.layout import lay_out, positions_of
from borecode.designation.numbers import bore_code, bore_from_code, iso_bore_code
from borecode.designation.parsers import build_parser, derived_pattern, first_terminals
from borecode.designation.spec import Features, Spec
from borecode.designation.unrecognised import UnknownText, mark_half_read_words, unrecognised_among
from borecode.designation.vocabulary import Code, Vocabulary
from borecode.memo import Memo
from borecode.terms import Missing

_CACHE_SIZE = 4096
# The features that have no say in which listed codes are written.
_NOT_IN_KEY = dict.fromkeys(("bore_mm", "designation", "system", "segments", "missing"))
_NOT_IN_KEY |= dict.fromkeys(("unrecognised", "typed", "spellings", "options", "named_maker"))
_PRELOADS = frozenset(("preload_n", "preload_class", "axial_play_um"))
_FEATURE_OF: dict[Missing, str] = {"contact angle": "contact_angle_deg", "pitch": "pitch_mm"}
_PATTERNS = ("signature", "duty_suffix")
_READ_FIRST = ("SERIES", "TYPE", "DIMENSION")
_NOT_WORTH_EXPECTING = {"UNKNOWN", "SEPARATOR", "$END"}


class Unreadable(Exception):  # noqa: N818
    """The text is not a code of this system."""

    def __init__(self, position: int, reason: str | Callable[[], str]) -> None:
        self.position = position
        self._reason = reason

    @property
    def reason(self) -> str:
        """Put into words only when asked for: most failures are never shown."""
        return self._reason if isinstance(self._reason, str) else self._reason()


class Contradiction(Unreadable):
    """The text is a code of this system, but two of its parts exclude each other."""


@dataclass(frozen=True)
class Number:
    """How to read a terminal that no list could hold."""

    description: str
    read: Callable[[str], Features]
    position: str | None = None  # By default the terminal's name in lower case.
    write: Callable[[str, Features], list[Code]] | None = None  # From its position and a spec.


ISO_BORE = Number(
    "the bore code (00, 05, 14, ...)",
    lambda text: {"bore_mm": bore_from_code(text)},
    write=lambda _, features: [iso_bore_code(features["series"], features["bore_mm"])],
)
BORE_IN_MM = Number(
    "the bore in mm",
    lambda text: {"bore_mm": float(text)},
    write=lambda _, features: [bore_code(f"{features['bore_mm']:g}", features["bore_mm"])],
)


class Reading(NamedTuple):
    """What a system makes of a text. Only the best reading is made into a spec."""

    system: "System"
    features: Features
    unknown: list[UnknownText]

    def spec(self) -> Spec:
        return self.system.spec(self.features, self.unknown)


class System:
    """A maker's way of writing codes: grammar/<name>.lark, seeds/codes/<name>.csv and settings.

    The grammar's rules, other than `start`, begin with an underscore, so that a parse is a flat
    list of tokens. The settings stand in seeds/codes/systems.toml. A subclass overrides hooks.
    """

    maker: str | None = None
    # The name under which `parts.families` says how its parts are found and ordered.
    family: str
    # Where two systems read a text equally well, the lower number wins.
    precedence: int
    # Whether it is tried only where no other system has read anything.
    last_resort: bool = False
    # A pattern that names the maker as its name would, where no single spelling does.
    signature: re.Pattern[str] | None = None
    # Whether it is tried only where the text names its maker, or has one of its signatures.
    needs_maker: bool = False
    # Whether `read` tries it by a rule of its own, and not in turn with the others.
    is_read_apart: bool = False
    # Its precedence where a maker is named, if that maker's own systems are to come first.
    precedence_if_named: int | None = None
    # Whether its reading stands against a later one of the same model that leaves less unread.
    is_decisive: bool = False
    # The texts that it is tried on, where those that its grammar can begin with would be too many.
    narrower_opening: str | None = None
    # What follows the grammar's first terminals: the end of a word, as in NU but not in NUT.
    end_of_opening: str = r"(?!(?<=[A-Z])[^\W\d])"
    # Its positions in written order: "{series}{bore} {seals}{cage}". A separator is written if any
    # position of the run behind it is, and | ends a run.
    layout: str
    # A code as it may be typed, and as it is written. The tests check it.
    example: Sequence[str] = ()
    # Listed positions that, like the numbers, are spelled afresh for each code.
    sized_positions: Sequence[str] = ()
    # The names of other grammars and lists of codes that this system builds on.
    shares: Sequence[str] = ()
    # Terminals whose codes are written as they were read, even where two mean much the same.
    option_terminals: Sequence[str] = ()
    spec_model: type[Spec] = Spec
    numbers: Mapping[str, Number] = {"BORE": ISO_BORE}
    # Whether its BORE is in millimetres, and no ISO bore code.
    bore_in_mm: bool = False
    # What a whole code gives, and what it says by its silence.
    required: Sequence[Missing] = ()
    implied: Features = {}
    # What it says by its silence only where no unknown text may stand in that place.
    implied_if_legible: Features = {}
    # The `features` that `designs` come with, on a `kind` or `series`, `unless` a suffix says no.
    included: Sequence[Mapping[str, Any]] = ()
    # The suffixes that go by other `names` on a `series`, or between two `bores_mm`.
    sized_suffixes: Sequence[Mapping[str, Any]] = ()
    # A `suffix` that an order has `when` these features are there, `unless` that one is.
    order_suffixes: Sequence[Mapping[str, Any]] = ()
    # By kind, or for "any": the letters that only mark the maker's standard design.
    standard_letters: Mapping[str, Sequence[str]] = {}
    # The designs with small balls, for high speeds.
    high_speed_designs: Sequence[str] = ()
    # Whether its universally matchable bearings have ratings of their own, class by class.
    rates_matchable_apart: bool = False
    # What a buyer should know about every code of the system.
    caution: str | None = None
    # Whether it writes codes to order by, or only reads.
    is_written: bool = False
    # The seals and greases for heat, cold or chemicals, which another maker's usual ones lack.
    duty_suffix: re.Pattern[str] | None = None

    def __init__(self, name: str, settings: Mapping[str, Any]) -> None:
        self.name = name
        for setting, value in settings.items():
            if not any(setting in get_annotations(each) for each in type(self).__mro__):
                raise ValueError(f"seeds/codes/systems.toml: {name} has no setting {setting}")
            setattr(self, setting, re.compile(value) if setting in _PATTERNS else value)
        if self.bore_in_mm:
            self.numbers = {**self.numbers, "BORE": BORE_IN_MM}
        self.positions = positions_of(self.layout)
        self._listed_codes: Memo[Hashable, dict[str, list[Code]]] = Memo(_CACHE_SIZE)

    def recognises(self, features: Features) -> bool:
        """Hook: whether what was read is enough to tell that the code is this system's."""
        return True

    def mark_unknown(self, tokens: list[Token], folded: str) -> None:
        """Hook: mark as UNKNOWN the tokens that only look like codes."""
        self.mark_unknown_suffixes(tokens, {})
        mark_half_read_words(tokens, folded)

    def mark_unknown_suffixes(self, tokens: list[Token], known: Features) -> None:
        for token in tokens:
            code = self.vocabulary.find(token.type, token.value, known)
            if code and self.accepts(code, known):
                known |= code.features
            elif token.type == "SUFFIX":
                token.type = "UNKNOWN"

    def accepts(self, code: Code, known: Features) -> bool:
        """Hook: whether a suffix is believed, given what stands before it."""
        return True

    def check_token(self, token: Token, position: str | None, features: Features) -> None:
        """Hook: raise `Unreadable` or `Contradiction` if the token just read cannot be right."""

    def complete(self, features: Features) -> list[Missing]:
        """Hook: add what the code says by its silence, and name what it lacks."""
        legible = Features() if features["unrecognised"] else self.implied_if_legible
        features.update(self.implied | legible | features)
        return [part for part in self.required if _FEATURE_OF.get(part, part) not in features]

    def spell(self, position: str, features: Features) -> list[Code]:
        """Hook: the codes to write at a position."""
        number = self.numbers.get(position.upper())
        write = number.write if number and number.write else self.vocabulary.pick
        return write(position, features)

    def cache_key(self, features: Features) -> Hashable:
        """Hook: all that `spell` goes by at the listed positions, whose codes are cached."""
        blanked = {**features, **_NOT_IN_KEY}
        return *blanked, *blanked.values(), *features.get("options", ())

    def parted(self, designation: str, codes: dict[str, list[Code]]) -> str:
        """Hook: the designation with a space wherever two codes would be read as another."""
        return designation

    def may_know_all(self, folded: str) -> bool:
        """Hook: false where it is plain without a parse that some text would be unrecognised."""
        return True

    def steps_below_heavy(self, spec: Spec) -> int | None:
        """Hook: the maker's word for the preload: 0 heavy, 1 medium, 2 light, 3 extra light."""
        return None

    def cautions(self, spec: Spec) -> list[str]:
        """Hook: what a buyer should know about how a code was read."""
        return [self.caution] if self.caution else []

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary([*self.shares, self.name], self.option_terminals)

    @cached_property
    def parser(self) -> Lark:
        return build_parser([*self.shares, self.name], self.vocabulary)

    @cached_property
    def opening(self) -> re.Pattern[str]:
        """Matches where the grammar can begin, which spares most texts a failed parse."""
        if self.narrower_opening:
            return re.compile(self.narrower_opening)
        first = self.pattern(first_terminals)
        return re.compile(f"(?:[ .,/-]*(?:{first})){{1,4}}?{self.end_of_opening}")

    def pattern(self, derive: Callable[[Lark], str]) -> str:
        return derived_pattern(derive, [*self.shares, self.name], lambda: self.parser)

    def read(self, folded: str, maker: str | None = None) -> Reading:
        """Read a text, or raise `Unreadable`. `maker` counts if the system is no one maker's."""
        features: Features = {"maker": self.maker or maker, "options": []}
        self.mark_unknown(tokens := self._tokens(folded), folded)
        positions = self._add_meanings(tokens, features)
        unknown = unrecognised_among(tokens, positions, folded)
        features["unrecognised"] = [piece.text for piece in unknown]
        features["spellings"] = [token.value for token in tokens if token.start_pos in positions]
        features["named_maker"], features["typed"] = maker, folded
        if not self.recognises(features):
            raise Unreadable(0, "not a code of this system")
        return Reading(self, features, unknown)

    def write(self, features: Features) -> Spec:
        """The spec of the code that says as much of these features as this system can."""
        said: Features = {"maker": self.maker or features.get("maker"), "options": []}
        said["unrecognised"] = []
        for codes in self._codes(features).values():
            for code in codes:
                said |= code.features
                if code.is_option:
                    said["options"].append(code.name)
        return self.spec(said, [])

    def _tokens(self, folded: str) -> list[Token]:
        try:
            return cast(list[Token], self.parser.parse(folded).children)
        except UnexpectedCharacters as error:
            raise Unreadable(error.pos_in_stream or 0, partial(self._expected, error)) from None
        except UnexpectedToken as error:
            position = len(folded.rstrip()) if error.token.type == "$END" else error.pos_in_stream
            raise Unreadable(position or 0, partial(self._expected, error)) from None

    def _expected(self, error: UnexpectedCharacters | UnexpectedToken) -> str:
        terminals = error.accepts if isinstance(error, UnexpectedToken) else error.allowed
        descriptions = dict.fromkeys(
            self.numbers[name].description
            if name in self.numbers
            else self.vocabulary.describe(name)
            for name in sorted(terminals - _NOT_WORTH_EXPECTING)
        )
        return f"expected {' or '.join(filter(None, descriptions)) or 'a letter or a digit'}"

    def _add_meanings(self, tokens: list[Token], features: Features) -> dict[int, str]:
        """Add what the tokens mean to the features. Gives, by its start, each one's position."""
        positions: dict[int, str] = {}
        known, options = cast(dict[str, object], features), features["options"]
        # What a code means can depend on the series, so that is read first.
        for token in sorted(tokens, key=lambda each: not each.type.endswith(_READ_FIRST)):
            start, position = token.start_pos or 0, None
            if number := self.numbers.get(token.type):
                told, position = number.read(token.value), number.position or token.type.lower()
                options += told.pop("options", ())
            elif code := self.vocabulary.find(token.type, token.value, features):
                told, position = code.features, code.position
                if code.is_option:
                    options.append(code.name)
            if position:
                positions[start] = position
                for name, value in told.items():
                    if known.setdefault(name, value) != value:
                        raise Contradiction(start, f"{token} contradicts an earlier part")
                    if name in _PRELOADS and len(_PRELOADS.intersection(known)) > 1:
                        raise Contradiction(start, f"{token} gives a second preload")
            self.check_token(token, position, features)
        return positions

    def spec(self, features: Features, unknown: list[UnknownText]) -> Spec:
        if arrangement := features.get("arrangement"):
            features["bearing_count"] = ARRANGEMENTS[arrangement].bearing_count
        missing = self.complete(features)
        codes = self._codes(features)
        designation, segments = lay_out(self.positions, codes, unknown)
        designation = designation if unknown else self.parted(designation, codes)
        features["options"] = [
            code.name for each in codes.values() for code in each if code.is_option
        ]
        written = {"designation": designation, "segments": segments, "missing": missing}
        origin = {"system": self.name, "family": self.family}
        return self.spec_model.model_validate({**features, **written, **origin})

    def _codes(self, features: Features) -> dict[str, list[Code]]:
        """The codes by position, in order. The listed ones are cached: sizes share them."""
        sized = self._uncached_positions
        listed = self._listed_codes.get(key := self.cache_key(features))
        if listed is None:
            listed = {}
            for position in self.positions:
                if position in sized:
                    listed[position] = []
                elif spelled := self.spell(position, features):
                    listed[position] = spelled
            self._listed_codes.put(key, listed)
        codes = listed.copy()
        for position in sized:
            codes[position] = self.spell(position, features)
        return codes

    @cached_property
    def _uncached_positions(self) -> Sequence[str]:
        """The positions whose codes depend on the size, and so are not cached."""
        codes = self.vocabulary.by_position
        if any("bore_mm" in code.features for each in codes.values() for code in each):
            return list(self.positions)  # A list of sizes, as for lock nuts.
        return [*self.sized_positions, *(each for each in self.positions if not codes.get(each))]
