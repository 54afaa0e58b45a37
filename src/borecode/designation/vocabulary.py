"""What each code of a system means: the rows of seeds/codes/<system>.csv.

terminal     the name under which the grammar takes the code
position     its place when the designation is written
code, also   the maker's spelling; other spellings that are read, separated by spaces
applies_to   the series, designs or kinds on which it has this meaning; empty for all.
             With a * among them, it is usual on those and read on any
features     the fields of the spec that it sets, as name=value;name=value
meaning      for people; an arrangement takes its meaning from arrangements.csv

Where several rows fit, the first is taken. A code without features is kept in `Spec.options`.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import Features, Segment
from borecode.resources import SEEDS, read_seed

_NUMERIC_ENDINGS = ("_mm", "_deg", "precision_class")


@dataclass(frozen=True, slots=True)
class Code:
    position: str
    segment: Segment
    features: Features = field(default_factory=dict)
    applies_to: frozenset[str] = frozenset()

    @property
    def text(self) -> str:
        return self.segment.text

    def applies(self, features: Features) -> bool:
        return "*" in self.applies_to or self.is_usual(features)

    def is_usual(self, features: Features) -> bool:
        tags = features.get("series"), features.get("design"), features.get("kind")
        return not self.applies_to or not self.applies_to.isdisjoint(tags)


def number_code(position: str, text: str, meaning: str, **features: Any) -> Code:
    """A code that no list could hold, such as a bore or a force."""
    return Code(position, Segment(text=text, meaning=meaning), features)


class Vocabulary:
    def __init__(self, system_name: str) -> None:
        self.by_position: dict[str, list[Code]] = defaultdict(list)
        self._by_spelling: dict[str, dict[str, list[Code]]] = defaultdict(lambda: defaultdict(list))
        path = SEEDS / "codes" / f"{system_name}.csv"
        for row in read_seed(path) if path.exists() else ():
            code = _code(row)
            self.by_position[code.position].append(code)
            for spelling in (code.text.strip("/-"), *row["also"].split()):
                self._by_spelling[row["terminal"]][spelling].append(code)

    def terminals(self, grammar: str) -> str:
        """Lark definitions of the terminals that the grammar leaves to this vocabulary."""
        return "".join(
            f"{name}: /{'|'.join(map(_literal, sorted(codes, key=len, reverse=True)))}/\n"
            for name, codes in self._by_spelling.items()
            if not re.search(rf"^{name}[.:]", grammar, re.MULTILINE)
        )

    def find(self, terminal: str, spelling: str, features: Features) -> Code | None:
        """What a spelling means on a part with these features."""
        for code in self._by_spelling.get(terminal, {}).get(spelling, ()):
            if code.applies(features):
                return code
        return None

    def pick(self, position: str, features: Features) -> list[Code]:
        """The codes to write at a position: the first that fits the features, and any options."""
        known, options = features.items(), features.get("options", ())
        picked: list[Code] = []
        told = False
        for code in self.by_position[position]:
            if code.features:
                if not told and code.features.items() <= known and code.applies(features):
                    picked.append(code)
                    told = True
            elif code.text in options and code.applies(features):
                picked.append(code)
        return picked

    def describe(self, terminal: str) -> str | None:
        """What a terminal stands for, in an error message."""
        codes = [codes[0] for codes in self._by_spelling.get(terminal, {}).values()]
        if not codes:
            return None
        examples = ", ".join(list(dict.fromkeys(code.text for code in codes))[:4])
        return f"the {terminal.lower().replace('_', ' ')} ({examples}, ...)"


def _literal(spelling: str) -> str:
    return re.escape(spelling).replace("/", r"\/")


def _code(row: dict[str, str]) -> Code:
    pairs = (pair.split("=") for pair in row["features"].split(";") if pair)
    features: Features = {name: _value(name, text) for name, text in pairs}
    if row["position"] == "series":
        features.setdefault("series", row["code"])
    meaning = row["meaning"] or ARRANGEMENTS[features["arrangement"]].meaning
    segment = Segment(text=row["code"], meaning=meaning)
    return Code(row["position"], segment, features, frozenset(row["applies_to"].split()))


def _value(name: str, text: str) -> str | float | bool:
    return float(text) if name.endswith(_NUMERIC_ENDINGS) else text == "yes" or text
