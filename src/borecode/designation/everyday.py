"""What the codes of everyday bearings have in common: the basic designation, then suffixes."""

import re
from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any

from lark import Token

from borecode.designation.numbers import bore_from_code, decimal, iso_bore_code
from borecode.designation.parsers import known_suffix
from borecode.designation.shared_spellings import makers_sharing
from borecode.designation.spec import EverydaySpec, Features, listed
from borecode.designation.system import ISO_BORE, Number, System
from borecode.designation.unrecognised import mark_half_read_words, mark_letters_out_of_order
from borecode.designation.vocabulary import Code, number_code
from borecode.resources import SEEDS, read_seed
from borecode.terms import Missing, Seals

_SINGLE_ROW_ANGULAR_SERIES = ("70", "718", "719", "72", "73", "74")
# The series that run below a 10 mm bore.
_MINIATURE_SERIES = ("60", "62", "63", "618", "619", "70", "72", "719", "10", "12", "13")
# Belts have lengths that pass for these series: 1200-8M, 3350.
_SERIES_LIKE_A_LENGTH = ("10", "12", "13", "22", "23", "32", "33", "42", "43", "112", "115")
# The series that exist only there, and are written with a slash: 639/2.
_ONLY_MINIATURE_SERIES = ("607", "627", "637", "639")
# A double direction thrust bearing has the bore code of the single direction one whose housing
# washers it uses, and a smaller bore. From SKF, Rolling bearings, PUB BU/P1 17000/1 EN.
_DOUBLE_DIRECTION_BORES_MM = {
    (row["series"], bore_from_code(row["bore_code"])): float(row["bore_mm"])
    for row in read_seed(SEEDS / "codes" / "double_direction_bores.csv")
}
DOUBLE_DIRECTION_SERIES = {series for series, _ in _DOUBLE_DIRECTION_BORES_MM}
# Unread text that may be a bore: the 10 of 6202-10, the 5 of 6203-2RS-5/8, 16MM.
_LIKE_A_BORE = re.compile(r"[1-9][0-9]?(MM|IN|INCH)?")
# An inch cone and its cup may begin like a metric bearing: 6280/6220.
_LIKE_CONE_AND_CUP = re.compile(r" *[0-9]{4,5}/[0-9]{4}")
# The basic designation, roughly: any prefix, and the first number of several digits.
_BASIC = r"(?:[^0-9]|[0-9](?![0-9]))*?[0-9][0-9 .,/-]*"


class EverydaySystem(System):
    shares: Sequence[str] = ("basic",)
    option_terminals: Sequence[str] = ("SUFFIX",)
    family = "everyday"
    spec_model = EverydaySpec
    sized_positions = ("series",)
    # For the seals that this maker has no suffix for, those to order instead.
    nearest_seals: Mapping[Seals, Seals] = {}
    # The series that this maker writes its own way: {"618": "68"}. Specs keep the ISO name.
    series_spellings: Mapping[str, str] = {}
    # Whether a series stays as it was typed: at Koyo, a 5205 is not a 3205.
    keeps_typed_series: bool = False
    # The contact angle of a single row angular contact bearing whose code has no letter for it.
    plain_angle_deg: float | None = None
    # What is offered, for review, though no table here lists it: a `number` between two
    # `bores_mm`, with the `features` that it always has.
    unlisted_ranges: Sequence[Mapping[str, Any]] = ()
    numbers = {
        "BORE": ISO_BORE,
        "SMALL_BORE": Number(
            "the bore in mm", lambda text: {"bore_mm": float(text), "one_digit_bore": True}, "bore"
        ),
        "SLASHED_BORE": Number(
            "the bore in mm", lambda text: {"bore_mm": decimal(text.strip(" /"))}, "bore"
        ),
        "SPECIAL_BORE": Number(
            "a special bore", lambda text: {"special_bore_mm": decimal(text[1:])}, "bore"
        ),
    }

    def may_know_all(self, folded: str) -> bool:
        return self._all_known.fullmatch(folded) is not None

    def parted(self, designation: str, codes: dict[str, list[Code]]) -> str:
        end = len(designation)
        suffixes = [code for each in codes.values() for code in each if code.is_option]
        for code in reversed(suffixes if len(suffixes) > 1 and "basic" in self.shares else ()):
            start = designation.rindex(name := code.name.strip("/-"), 0, end)
            behind = start + len(name)
            if designation[behind : behind + 1].isalnum():
                lexed = self._next_suffix.match(designation, start)
                # One suffix may stand for the two, as ZNR does for Z and NR.
                read_as = self.vocabulary.by_name.get(lexed[0], ()) if lexed else ()
                is_joint = any(
                    code.features and code.features.items() < each.features.items()
                    for each in read_as
                )
                gap = "" if is_joint or (lexed and lexed.end() == behind) else " "
                designation = designation[:behind] + gap + designation[behind:]
            end = start
        # A suffix such as 2RS would run on from the number.
        first = next((each.text for each in suffixes[:1] if each.text[0].isdigit()), None)
        number, found, rest = designation.rpartition(first) if first else ("", "", "")
        return f"{number} {found}{rest}" if number[-1:].isdigit() else designation

    @cached_property
    def _next_suffix(self) -> re.Pattern[str]:
        return re.compile(self.pattern(known_suffix))

    @cached_property
    def _all_known(self) -> re.Pattern[str]:
        return re.compile(f"{_BASIC}{self.pattern(known_suffix)}*")

    def cache_key(self, features: Features) -> Hashable:
        return self.vocabulary.cache_key(features)

    def mark_unknown(self, tokens: list[Token], folded: str) -> None:
        basic: Features = {}
        suffixes: list[Token] = []
        for token in tokens:
            if suffixes or token.type in ("SUFFIX", "FOREIGN", "UNKNOWN"):
                suffixes.append(token)
            elif code := self.vocabulary.find(token.type, token.value, basic):
                basic |= code.features
        if len(suffixes) < 2:
            self.mark_unknown_suffixes(suffixes, basic)
            return
        codes = [self.vocabulary.find(token.type, token.value, basic) for token in suffixes]
        later = list(zip(suffixes, suffixes[1:], codes[1:], strict=False))
        # The design comes first. Behind a suffix, its letter means something else: the B of DBB.
        for _, token, code in later:
            if code and code.position == "design":
                token.type = "UNKNOWN"
        mark_letters_out_of_order(suffixes, codes, self.positions)
        self.mark_unknown_suffixes(suffixes, basic)
        mark_half_read_words(suffixes, folded)
        # One seal behind unknown letters may be the end of a word for two: 2SRS.
        for before, token, code in later:
            is_touched = before.type == "UNKNOWN" and folded[(token.start_pos or 0) - 1].isalpha()
            if is_touched and code and code.features.get("seals", "").startswith("one"):
                token.type = "UNKNOWN"

    def accepts(self, code: Code, known: Features) -> bool:
        # So many suffixes are single letters that a contradiction is likelier to be unknown text.
        return (code.features | known).items() >= code.features.items()

    def recognises(self, features: Features) -> bool:
        series, unknown = features.get("series"), features["unrecognised"]
        if series is None:
            return False
        if series in _ONLY_MINIATURE_SERIES and features["bore_mm"] >= 10:
            return False
        if features["bore_mm"] > 100 and features["bore_mm"] % 5:
            return False  # 623/612 is a cone and its cup.
        is_prefixed = "prefix" in features or "type_code" in features
        if not is_prefixed and features["typed"].lstrip()[:1].isalpha():
            return False  # A prefix of another type makes it another number: R1212 is in inches.
        # 60/8 is written 608, so the same holds for both.
        small = "one_digit_bore" in features or (len(series) == 2 and features["bore_mm"] < 10)
        is_miniature = series in _MINIATURE_SERIES and "type_code" not in features
        if small and not (is_miniature or series == features.get("type_code")):
            return False
        if "one_digit_bore" in features and {"68", "69"} & set(features["spellings"]):
            return False  # With seals, a 693 is wider than a 619/3.
        if not unknown:
            return True
        if features["kind"] != "tapered" and any(text[:2] in ("Q", "QC", "QV") for text in unknown):
            return False  # Only tapered bearings have a Q: 6420/Q is a cup in inch sizes.
        like_a_belt = small or series in _SERIES_LIKE_A_LENGTH
        return not like_a_belt or "type_code" in features or bool(features["options"])

    def complete(self, features: Features) -> list[Missing]:
        super().complete(features)
        if "special_bore_mm" in features:
            features["standard_bore_mm"] = features["bore_mm"]
            features["bore_mm"] = features["special_bore_mm"]
        if "spellings" in features:
            features["maker"] = features["named_maker"] or self.evident_maker(features)
            if not features["maker"] and self._spells_it_so(features):
                features["spelled_as"] = self.maker
            if self.keeps_typed_series and "type_code" not in features:
                features["typed_series"] = next(filter(str.isdigit, features["spellings"]))
            if self.maker and not features["maker"] and (changes := _respelled(features)):
                features["respelled"] = listed(changes)
            if not features["maker"] and features["spellings"][:2] == ["52", "00"]:
                features["special_size"] = True  # A 5200 is 14.3 mm wide, and a 3200 only 14.
            if features["unrecognised"] and _may_give_another_bore(features):
                features["special_size"] = True
                features.setdefault("standard_bore_mm", features["bore_mm"])
                del features["bore_mm"]
        if features["series"] in DOUBLE_DIRECTION_SERIES and "standard_bore_mm" not in features:
            features["standard_bore_mm"] = coded_mm = features.pop("bore_mm")
            if bore_mm := _DOUBLE_DIRECTION_BORES_MM.get((features["series"], coded_mm)):
                features["bore_mm"] = bore_mm
        if features["series"] in _SINGLE_ROW_ANGULAR_SERIES:
            if self.plain_angle_deg and not features["unrecognised"]:
                features.setdefault("contact_angle_deg", self.plain_angle_deg)
            return [] if "contact_angle_deg" in features else ["contact angle"]
        features.setdefault("hybrid", False)
        features.setdefault("sealed", False)
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "series":
            return self._series(features)
        return self._bore(features) if position == "bore" else super().spell(position, features)

    def _series(self, features: Features) -> list[Code]:
        series = features["series"]
        own = features.get("typed_series", self.series_spellings.get(series))
        for terminal in ("DIMENSION",) if "type_code" in features else ("SERIES", "SLOTTED_SERIES"):
            if code := self.vocabulary.find(terminal, series, features):
                return [code.spelled(own) if own else code]
        return []

    def _bore(self, features: Features) -> list[Code]:
        bore_mm = features.get("standard_bore_mm") or features["bore_mm"]
        series = self.series_spellings.get(features["series"], features["series"])
        codes = [iso_bore_code(series, bore_mm)]
        if features["series"] in DOUBLE_DIRECTION_SERIES:
            told = f", with a {features['bore_mm']:g} mm bore" if "bore_mm" in features else ""
            meaning = f"size of the {bore_mm:g} mm single direction bearing{told}"
            codes = [number_code("bore", codes[0].text, meaning, bore_mm=bore_mm)]
        if special_mm := features.get("special_bore_mm"):
            meaning = f"special bore of {special_mm:g} mm"
            codes.append(
                number_code("bore", f"/{special_mm:g}", meaning, special_bore_mm=special_mm)
            )
        return codes

    def evident_maker(self, features: Features) -> str | None:
        """This system's maker, if the code has anything that only that maker writes."""
        unknown = features["unrecognised"]
        for terminal, spelling in _spellings(features):
            if terminal == "SERIES" or makers_sharing(terminal, spelling, features["kind"]):
                continue
            # Unknown text that touches a suffix may make it another maker's: BE in BEAT85.
            is_whole = not any(spelling + text in features["typed"] for text in unknown)
            if is_whole and not (terminal == "PREFIX" and unknown):
                return self.maker
        return None

    def _spells_it_so(self, features: Features) -> bool:
        sharing = (makers_sharing(*each, features["kind"]) for each in _spellings(features))
        is_own = all(self.maker in makers for makers in sharing if makers)
        return is_own and not features["unrecognised"]


def _spellings(features: Features) -> list[tuple[str, str]]:
    """The prefix or series and the suffixes as they were typed, each after its terminal."""
    typed, count = features["spellings"], len(features["options"])
    first = "PREFIX" if "prefix" in features else "SERIES", typed[0]
    return [first, *(("SUFFIX", each) for each in typed[len(typed) - count :])]


def _respelled(features: Features) -> list[str]:
    (_, first), *suffixes = _spellings(features)
    pairs = [(first, features.get("typed_series", features["series"]))] if first.isdigit() else []
    pairs += zip((typed for _, typed in suffixes), features["options"], strict=False)
    return [f"{typed} as {written}" for typed, written in pairs if typed != written]


def _may_give_another_bore(features: Features) -> bool:
    is_cup = bool(_LIKE_CONE_AND_CUP.match(features["typed"]))
    return is_cup or any(map(_LIKE_A_BORE.fullmatch, features["unrecognised"]))
