"""What each code of a system means: the rows of seeds/codes/<system>.csv.

docs/extending.md explains the columns. A code without features is kept in `Spec.options`.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from typing import Literal, Unpack, cast, get_args, get_origin, get_type_hints

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import Features, Segment
from borecode.resources import SEEDS, read_seed

_FEATURE_TYPES = get_type_hints(Features)
_NUMBER_TYPES: dict[object, type] = {float: float, int: int, int | None: int}


@dataclass(frozen=True, eq=False)
class Code:
    position: str
    segment: Segment
    features: Features = field(default_factory=lambda: Features())
    applies_to: frozenset[str] = frozenset()
    # An option is written because it was typed; any other code, because its features fit.
    is_option: bool = False

    @cached_property
    def name(self) -> str:
        return self.segment.text.lstrip("-")

    @cached_property
    def text(self) -> str:
        return self.segment.text

    def spelled(self, text: str) -> "Code":
        return _spelled(self, text)

    def applies(self, features: Features) -> bool:
        return not self.applies_to or "*" in self.applies_to or self.is_usual(features)

    def is_usual(self, features: Features) -> bool:
        tags = features.get("series"), features.get("design"), features.get("kind")
        return not self.applies_to or not self.applies_to.isdisjoint(tags)


@lru_cache(maxsize=1024)
def _spelled(code: Code, text: str) -> Code:
    return replace(code, segment=Segment(text=text, meaning=code.segment.meaning))


def number_code(position: str, text: str, meaning: str, **features: Unpack[Features]) -> Code:
    """A code that no list could hold, such as a bore or a force."""
    return Code(position, Segment(text=text, meaning=meaning), features)


class Vocabulary:
    def __init__(self, names: Sequence[str], option_terminals: Collection[str] = ()) -> None:
        self.by_position: dict[str, list[Code]] = defaultdict(list)
        self.by_name: dict[str, list[Code]] = defaultdict(list)
        # By position too: the names of its options, and its other codes.
        self._options: dict[str, set[str]] = defaultdict(set)
        self._others: dict[str, list[Code]] = defaultdict(list)
        self._by_spelling: dict[str, dict[str, list[Code]]] = defaultdict(lambda: defaultdict(list))
        self._codes_of = cache(self._list_of)
        paths = (SEEDS / "codes" / f"{name}.csv" for name in names)
        for row in (row for path in paths if path.exists() for row in read_seed(path)):
            code = _code(row, row["terminal"] in option_terminals)
            self.by_position[code.position].append(code)
            if code.is_option or row["terminal"] == "ENDING":
                self.by_name[code.name].append(code)
            if code.is_option:
                self._options[code.position].add(code.name)
            else:
                self._others[code.position].append(code)
            for spelling in (code.text.strip(" ./-"), *row["also"].split()):
                self._by_spelling[row["terminal"]][spelling].append(code)

    def terminals(self, grammar: str) -> str:
        """Lark definitions of the terminals that the grammar leaves to this vocabulary."""
        definitions = []
        for name, codes in self._by_spelling.items():
            is_defined = re.search(rf"^{name}[.:]", grammar, re.MULTILINE)
            pattern = "|".join(map(_literal, sorted(codes, key=len, reverse=True)))
            definitions.append(f"{'_' if is_defined else ''}{name}: /(?:{pattern})/\n")
        return "".join(definitions)

    def find(self, terminal: str, spelling: str, features: Features) -> Code | None:
        """What a spelling means on a part with these features."""
        for code in self._codes_of(terminal).get(spelling, ()):
            if not code.applies_to or code.applies(features):
                return code
        return None

    def spellings(self, terminal: str) -> list[str]:
        return list(self._codes_of(terminal))

    def _list_of(self, terminal: str) -> dict[str, list[Code]]:
        # A terminal such as SMALL_SERIES shares the list of SERIES.
        lists = self._by_spelling
        return lists.get(terminal) or lists.get(terminal.rpartition("_")[2], {})

    def pick(self, position: str, features: Features) -> list[Code]:
        """The codes to write at a position: the first that fits the features, and any options."""
        known, options = features.items(), set(features.get("options", ()))
        picked: list[Code] = []
        told = False
        codes = self.by_position[position]
        if options.isdisjoint(self._options[position]):
            codes = self._others[position]
        for code in codes:
            if not code.is_option:
                if not told and code.features.items() <= known and code.applies(features):
                    picked.append(code)
                    told = True
            elif code.name in options and code.applies(features):
                picked.append(code)
                options = options - {code.name}
        return picked

    def cache_key(self, features: Features) -> Hashable:
        """A key for all that `pick` goes by, but the series: many series share their suffixes."""
        names, scopes = self._key_parts
        series = scopes.get(features.get("series", ""))
        return series, *map(features.get, names), *features.get("options", ())

    @cached_property
    def _key_parts(self) -> tuple[list[str], dict[str, frozenset[Code]]]:
        """The features that tell which code is picked, and the codes that apply to each series."""
        codes = [code for at, each in self.by_position.items() if at != "series" for code in each]
        names = {name for code in codes if not code.is_option for name in code.features}
        tags = {tag for code in codes for tag in code.applies_to}
        scopes = {tag: frozenset(each for each in codes if tag in each.applies_to) for tag in tags}
        return sorted({*names, "design", "kind"}), scopes

    def describe(self, terminal: str) -> str | None:
        """What a terminal stands for, in an error message."""
        codes = [codes[0] for codes in self._codes_of(terminal).values()]
        if not codes:
            return None
        examples = ", ".join(list(dict.fromkeys(code.text for code in codes))[:4])
        positions = {code.position for code in codes}
        name = positions.pop() if len(positions) == 1 else terminal.lower()
        return f"the {name.replace('_', ' ')} ({examples}, ...)"


def _literal(spelling: str) -> str:
    return re.escape(spelling).replace("/", r"\/")


def _code(row: dict[str, str], is_option: bool) -> Code:
    pairs = (pair.split("=") for pair in row["features"].split(";") if pair)
    features = cast(Features, {name: _value(name, text) for name, text in pairs})
    if row["position"] == "series":
        features.setdefault("series", row["code"])
    meaning = row["meaning"] or ARRANGEMENTS[features["arrangement"]].meaning
    segment = Segment(text=row["code"], meaning=meaning)
    applies_to = frozenset(row["applies_to"].split())
    return Code(row["position"], segment, features, applies_to, is_option or not features)


def _value(name: str, text: str) -> object:
    wanted = _FEATURE_TYPES.get(name)
    if wanted is str or (get_origin(wanted) is Literal and text in get_args(wanted)):
        return text
    if wanted is bool and text in ("yes", "no"):
        return text == "yes"
    if wanted in _NUMBER_TYPES and text.replace(".", "", 1).isdigit():
        return _NUMBER_TYPES[wanted](text)
    raise ValueError(f"seeds/codes: no such feature or value: {name}={text}")
