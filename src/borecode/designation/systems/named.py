"""Bearings outside the ISO series: needle, inch, miniature, insert, housed, drawing numbers.

>>> from borecode.designation import read
>>> spec = read("hk0810")
>>> spec.kind, spec.bore_mm
('needle', 8.0)
"""

import re
from functools import cached_property
from typing import Unpack

from borecode.designation.spec import EverydaySpec, Features, Segment
from borecode.designation.system import Number, System
from borecode.designation.trade_numbers import TradeNumber, cone_and_cup, punctuated, trade_number
from borecode.designation.vocabulary import Code, number_code
from borecode.terms import Missing

_MEANINGS = {
    "tapered": "tapered roller bearing, ISO 355 designation",
    "inch_tapered": "tapered roller bearing in inch sizes",
    "inch_ball": "deep groove ball bearing in inch sizes",
    "deep_groove": "miniature deep groove ball bearing",
    "insert": "insert ball bearing with a standard inner ring",
    "special": "drawing number",
}
_ONCE = {"seals", "clearance", "precision"}
_SEPARATORS = " .,/-"
# But not a grease (1K), nor a clearance behind its digit (1MC3).
_LIKE_A_BORE = re.compile(r"[0-9](?![A-Z]S?\b|MC[1-6])")


def _number(**features: Unpack[Features]) -> Number:
    return Number("a number", lambda text: {"number": " ".join(text.split()), **features}, "number")


def _size(features: Features) -> TradeNumber | None:
    series, typed = features.get("series", ""), features["number"]
    is_tapered = features["kind"] in ("tapered", "inch_tapered")
    return (cone_and_cup(series, typed) if is_tapered else None) or trade_number(series, typed)


class Named(System):
    spec_model = EverydaySpec
    numbers = {
        "NUMBER": _number(),
        "ISO_355": _number(kind="tapered"),
        "INCH_TAPERED": _number(kind="inch_tapered"),
        "INCH_BALL": _number(kind="inch_ball"),
        "STANDARD_INSERT": _number(kind="insert"),
        "SMALL_BALL": _number(kind="deep_groove"),
        "DRAWING": _number(kind="special"),
    }

    def complete(self, features: Features) -> list[Missing]:
        features["number"] = punctuated(features.get("series", ""), features["number"])
        if not (size := _size(features)):
            return []
        suffixes, rest = self._suffixes(features, size)
        features["size_name"] = size.size_name
        features["unrecognised"] = [rest.lstrip(_SEPARATORS)] if rest else []
        features["suffixes"] = " ".join(sorted(code.name for _, code in suffixes))
        for _, code in suffixes:
            features.update(code.features)
        if "seals" in features:
            features["sealed"] = True
        # A further number may be another bore.
        if size.bore_mm and not _LIKE_A_BORE.match(rest.lstrip(_SEPARATORS)):
            features["bore_mm"] = size.bore_mm
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position != "number":
            return super().spell(position, features)
        meaning = "size and design" if "series" in features else _MEANINGS[features["kind"]]
        size = _size(features)
        if not size:
            return [number_code(position, features["number"], meaning)]
        suffixes, rest = self._suffixes(features, size)
        if "series" in features:
            meaning = f"size, with a bore of {size.bore_mm:g} mm" if size.bore_mm else "size"
        parts = [(size.text, meaning), *((text, code.segment.meaning) for text, code in suffixes)]
        parts += [(rest, None)] if rest else []
        return [Code(position, Segment(text=text, meaning=words)) for text, words in parts]

    def _suffixes(
        self, features: Features, size: TradeNumber
    ) -> tuple[list[tuple[str, Code]], str]:
        """Split what follows the size into the known suffixes, each as typed, and the rest."""
        rest = features["number"][len(size.text) :].rstrip(_SEPARATORS)
        known: list[tuple[str, Code]] = []
        while found := self._suffix.match(rest):
            if not (code := self.vocabulary.find("ENDING", found[1], features)):
                break
            # A second closure or clearance contradicts the first.
            if any(code.features.keys() & earlier.features.keys() & _ONCE for _, earlier in known):
                break
            # R82RS is written R 8-2RS.
            touches = found[0][0].isdigit() and not known
            known.append(("-" * touches + found[0], code))
            rest = rest[found.end() :]
        return known, rest

    @cached_property
    def _suffix(self) -> re.Pattern[str]:
        spellings = sorted(self.vocabulary.spellings("ENDING"), key=len, reverse=True)
        return re.compile(f"[{_SEPARATORS}]*({'|'.join(spellings)})(?![013-9])")
