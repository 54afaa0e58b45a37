"""A description as a row of words, each with the roles that it can play.

seeds/codes/words.csv lists words by role and language. Case and accents do not count there, and
`*` stands for any letters, and `_` joins a phrase of two words. The roles:

    bearing, nut, screw   names a part that has a code
    other                 names something else: a belt, a seal, a housing
    goods                 names what is never sold under a bearing's number: a relay, an acid
    ball, roller,         a kind of bearing, which the code should be of too
    tapered, needle, insert
    prefix                opens the code of something else: VKM, SNL, SPB
    label                 the number behind it is no code: an order, a year, a price
    numbering             stands before any number, a code too: No., Ref.
    count, unit           the number before it is a quantity: pcs, mm
    tally                 a count that is also a suffix: EA, DB
    measure               a suffix that is also a unit, and so proves no bearing: M, kN
    link                  a suffix that is also a word where prose goes on: E, A, ET
    suffix                a suffix that is known even where it stands apart: 2RS, C3
    range                 a maker's name for a range, which a suffix may follow: Explorer
    for, with             joins a thing to the bearing that it is for, or that it comes with
    place                 what follows it or stands under it is no feature: shelf, supplier
    variant               what follows it or stands under it is a suffix: cage, closure
    yes, no               what a column for one feature may hold
    plain                 never part of a code, however short: for, de
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from typing import Literal, cast

from borecode.designation.makers import MAKERS
from borecode.designation.normalise import fold
from borecode.finding.shapes import NEVER_A_CODE, RATING
from borecode.finding.sizes import SIZE
from borecode.resources import SEEDS, read_seed

Build = Literal["ball", "roller", "tapered", "needle", "insert"]
Role = Literal[  # noqa: RUF041
    Literal["goods", Build],
    Literal["bearing", "nut", "screw", "other", "prefix", "label", "numbering", "count", "unit"],
    Literal["tally", "measure", "link", "plain", "suffix", "range", "for", "with", "place"],
    Literal["variant", "yes", "no"],
    Literal["maker", "size", "times", "foreign", "rating", "no_code", "tag"],  # Told by shape.
]
Gap = Literal["space", "dash", "punctuation"]
# Where a piece of the text starts and ends, and the shape that it has.
_Piece = tuple[int, int, str | None]

_CJK = "\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af"
_LETTER = rf"[^\W\d_{_CJK}]"
_MAKER = "|".join(map(re.escape, sorted(MAKERS, key=len, reverse=True)))
_PIECE = re.compile(
    rf"(?P<maker>(?:{_MAKER})(?:(?!{_LETTER})|(?=[A-Z]{{1,4}}[0-9])))"
    rf"|(?P<size>{SIZE.pattern})"
    r"|(?P<times>(?<![/.,-])[0-9]{1,2} ?X(?! ?[0-9]{1,2}(?![0-9]))(?![A-Z]+\b|[EI][0-3]))"
    rf"|(?P<foreign>[{_CJK}]{{1,80}})"
    rf"|[^\W_{_CJK}]+"
)
# Where a word may have run into a code: ROLAMENTO6205, 4PCS, 6205ZZSKF.
_RUN_TOGETHER = re.compile(
    rf"(?P<lead>{_LETTER}{{3,}})[0-9].*|.*[0-9][A-Z]*?(?P<maker>{_MAKER})"
    rf"|[0-9]+(?P<unit>{_LETTER}+)"
)
# Marks that folding would blank out, though they tell something here. Most texts have none.
_TELLING_MARK = re.compile(r"[*\"”″'’\n\r\t]| [Vv]\b|[xX][0-9]|[0-9] *(?i:[µu]m|micron|m[yu])")
_BEFORE_FOLDING = (
    # Folded, µm would be mm. Set apart, it would leave the play of DD10 µm to be read as a preload.
    (re.compile(r"(?i)(?<=[0-9]) *(?:[µu]m|microns?|m[yu])\b"), "um"),
    (re.compile(r"\*(?=2[RZ])"), " "),
    (re.compile(r"(?<![\w\"”])([0-9]{1,2})[\"”″]"), r"\1;"),
    (re.compile(r"(?<![0-9*])(?<!\* )([0-9]{3,7}) \*(?=[0-9]{1,2}$)"), r"\1 ;"),
    (re.compile(r"(?<=[0-9]) ?\* ?(?=[0-9])"), "×"),
    (re.compile(r"(?<![0-9])([0-9]{3}/[0-9]{3}) (?=[Vv]\b)"), r"\1"),
    # Two diameters that were run into the suffix: 6209ZZx45x85.
    (re.compile(r"(?i)(?<=[0-9]{3})([A-W2Z-]{1,5}[A-WZ])(?=(?:x[0-9]{1,3}){2,3}\b)x"), r"\1;"),
    (re.compile(r"\*"), ";"),
    (re.compile(r"[\n\r\t]"), ","),
    (re.compile(r"(?<=[^\W\d_])['’](?=[^\W\d_])"), "\N{MODIFIER LETTER APOSTROPHE}"),
)
_TIMES_AT_THE_END = re.compile(r"(?:(?<=[0-9])x|(?<=[0-9A-Z]{2})x|×)[0-9]{0,3}$")
_SPEAKABLE = re.compile(
    r"(?:[^AEIOU]|[BCFGKP][LR]|[DTW]R|[CPSTW]H|S[BCFKLMNPTVW]|PF|ZW|S[CPT]R|SCH[LMNRW]?)?"
    r"(?:[AEIOUY]{1,3}[^AEIOUY]{1,4})*[AEIOUY]{1,3}[^AEIOUY]{0,2}[ST]?"
)
# ART.-NR has the roles of ART, so that its NR is no snap ring.
_NUMBER_OF = re.compile(r"([A-Z]{3,})[.-]+N[OR]")
_LONGEST_WORD = 80
_LONGEST_CACHED_TEXT = 300
_LONGEST_SUFFIX = 8  # in letters alone
_ABBREVIATED_ROLES = frozenset(("numbering", "label", "plain"))
# Short words of all languages share these roles, which so tell nothing of a text's language.
_OF_ANY_LANGUAGE = frozenset(("for", "with", "yes", "no"))
_PROSE_ROLES = frozenset(
    ("bearing", "nut", "screw", "other", "label", "plain", "foreign", "maker", "size", "times")
) | {"goods", "no_code"}


@dataclass(frozen=True)
class Word:
    """Text that has no space in it: a word, or pieces of a code with the marks between them."""

    text: str  # folded
    typed: str
    before: str  # the marks between the previous word and this one
    roles: frozenset[Role] = frozenset()
    languages: frozenset[str] = frozenset()
    phrase: str = ""  # with the word before it, if the two have a role together

    @cached_property
    def gap(self) -> Gap:
        """What parts this word from the one before it."""
        marks = self.before.replace(" ", "")
        if marks.strip("-/+."):
            return "punctuation"
        return "dash" if " - " in self.before else "space"

    @cached_property
    def is_prose(self) -> bool:
        """Whether the word can be no part of a code."""
        return not self.roles.isdisjoint(_PROSE_ROLES)

    @cached_property
    def is_number(self) -> bool:
        return not self.text.strip("0123456789.,/-")

    @cached_property
    def has_digit(self) -> bool:
        return any(map(str.isdigit, self.text))

    @cached_property
    def is_speakable(self) -> bool:
        """Whether the text looks more like a word (GREY, Fan) than like suffixes (DDU, JEM)."""
        if self.has_digit:
            return False
        if len(self.text) > 2 and self.typed.istitle() and self.text.isalpha():
            return True
        first = re.split(r"\W", self.text, maxsplit=1)[0]
        shortest = 4 if self.typed.isupper() else 3
        return len(self.text) > _LONGEST_SUFFIX or (
            len(first) >= shortest and bool(_SPEAKABLE.fullmatch(first))
        )


Words = tuple[Word, ...]


def roles_of(words: Iterable[Word]) -> set[Role]:
    return {role for word in words for role in word.roles}


def split_words(text: str) -> Words:
    """The words of a description, each with its roles.

    >>> [word.text for word in split_words("Brg-SKF6205-2Z/C3 (25*52*15) 4pcs")]
    ['BRG', 'SKF', '6205-2Z/C3', '25X52X15', '4', 'PCS']
    """
    return _cached_split(text) if len(text) <= _LONGEST_CACHED_TEXT else _split(text)


def _split(text: str) -> Words:
    text = unicodedata.normalize("NFC", text)
    for pattern, mark in _BEFORE_FOLDING if _TELLING_MARK.search(text) else ():
        text = pattern.sub(mark, text)
    folded = fold(text)
    spans: list[_Piece] = []
    for start, end, role in _pieces(text, folded):
        if spans and _is_attached(folded, spans[-1], (start, end, role)):
            start = spans.pop()[0]
        spans.append((start, end, role))
    words: list[Word] = []
    previous_end = 0
    for start, end, role in spans:
        make = _cached_word if end - previous_end <= _LONGEST_WORD else _word
        word = make(folded[start:end], text[start:end], folded[previous_end:start], role)
        words.append(_in_phrase(words[-1], word) if words else word)
        previous_end = end
    # Price lists close with a maker's tag, which may look like a unit or a number: *KG, *8.
    if words and words[-1].before.endswith(" ;") and not words[-1].is_prose:
        words[-1] = replace(words[-1], roles=frozenset(["tag"]))
    return tuple(words)


_cached_split = lru_cache(maxsize=1024)(_split)


def _in_phrase(first: Word, second: Word) -> Word:
    entries = _vocabulary()[0].get(f"{unaccented(first.text)} {unaccented(second.text)}")
    if not entries:
        return second
    roles = second.roles | {role for role, _ in entries}
    return replace(second, roles=roles, phrase=f"{first.typed} {second.typed}")


def _pieces(text: str, folded: str) -> Iterator[_Piece]:
    for piece in _PIECE.finditer(folded):
        start, end = piece.span()
        if piece.lastgroup or piece[0].isalpha() or end - start > _LONGEST_WORD:
            yield start, end, piece.lastgroup
        elif (cut := _cut(piece[0], text[start:end])) is None:
            yield start, end, None
        else:
            is_count = cut < 3 and _look_up(piece[0][cut:])[0] & {"count", "tally"}
            yield start, start + cut, "amount" if is_count else None
            yield start + cut, end, "maker" if piece[0][cut:] in MAKERS else "apart"


def _cut(piece: str, typed: str) -> int | None:
    """Where a piece is two words that were written as one."""
    if joined := _RUN_TOGETHER.fullmatch(piece):
        if joined["lead"] and "bearing" in _look_up(joined["lead"])[0]:
            return joined.end("lead")
        if joined["maker"]:
            return joined.start("maker")
        roles = _look_up(joined["unit"])[0] if joined["unit"] else frozenset()
        is_tally = "tally" in roles and joined.start("unit") < 3
        if is_tally or roles & {"count", "unit", "bearing"}:
            return joined.start("unit")
    times = _TIMES_AT_THE_END.search(typed)
    if times and times[0] != "x" and not SIZE.search(piece):
        return times.start() or None
    return None


def _is_attached(folded: str, one: _Piece, other: _Piece) -> bool:
    marks = folded[one[1] : other[0]]
    left, right = folded[max(one[0], one[1] - _LONGEST_WORD) : one[1]], folded[other[0] : other[1]]
    if one[2] not in (None, "apart") or other[2] or not marks:
        return False
    if marks == ",":
        return left[-1].isdigit() and right[0].isdigit() and not right[:3].ljust(3).isdigit()
    if marks.strip("./-+"):
        return False
    # PRECISÃO-7030 and Nr.6205 are two words each, where PO-6205 and 6205-DE are one.
    is_long_word = len(left) > 5 and bool(_SPEAKABLE.fullmatch(left)) and left.isalpha()
    is_abbreviation = marks == "." and left.isalpha() and left != "N" and right[0].isdigit()
    leads_in = is_long_word or (is_abbreviation and _look_up(left)[0] & _ABBREVIATED_ROLES)
    return not (leads_in or _stands_alone(left) or _stands_alone(right))


def _stands_alone(piece: str) -> bool:
    if not piece.isalpha():
        return False
    names_a_thing = _look_up(piece)[0] & {"bearing", "nut", "screw", "other"}
    return bool(names_a_thing) or (len(piece) > 3 and not piece.isascii())


def _word(text: str, typed: str, before: str, shape: str | None) -> Word:
    if shape in ("maker", "size", "times"):
        return Word(text, typed, before, frozenset([cast(Role, shape)]))
    if any(map(str.isdigit, text)):
        if len(text) < 20 and NEVER_A_CODE.fullmatch(text):
            return Word(text, typed, before, frozenset(["no_code"]))
        if RATING.fullmatch(text):
            return Word(text, typed, before, frozenset(["rating"]))
        listed = frozenset() if text[:2].isdigit() else _look_up(text)[0]
        return Word(text, typed, before, listed & {"suffix", "no"})
    compound = _NUMBER_OF.fullmatch(text)
    roles, languages = _look_up(compound[1] if compound else text)
    if roles & {"other", "goods"}:
        roles -= {"bearing"}  # A bearing housing, in a language that makes one word of it.
    if not text.isascii():
        roles |= {"foreign"}
    return Word(text, typed, before, roles, languages)


_cached_word = lru_cache(maxsize=8192)(_word)


def _look_up(word: str) -> tuple[frozenset[Role], frozenset[str]]:
    """A word's roles, and the languages in which it is listed."""
    return _look_up_short(word[:_LONGEST_WORD])


@lru_cache(maxsize=1 << 15)
def _look_up_short(word: str) -> tuple[frozenset[Role], frozenset[str]]:
    whole, stems, any_stem = _vocabulary()
    key = unaccented(word)
    entries = list(whole.get(key, ()))
    if any_stem.search(f"<{key}>"):
        entries += [entry for stem, entry in stems if stem in f"<{key}>"]
    languages = (language for role, language in entries if role not in _OF_ANY_LANGUAGE)
    return frozenset(role for role, _ in entries), frozenset(languages)


_Entry = tuple[Role, str]


@cache
def _vocabulary() -> tuple[dict[str, list[_Entry]], list[tuple[str, _Entry]], re.Pattern[str]]:
    """Whole words; stems, with < and > for the ends of a word; and a quick test for any stem."""
    whole: dict[str, list[_Entry]] = defaultdict(list)
    stems = []
    for row in read_seed(SEEDS / "codes" / "words.csv"):
        for word in row["words"].split():
            entry = cast(Role, row["role"]), row["language"]
            if "*" in word:
                stems.append((stem_of(word), entry))
            else:
                whole[unaccented(fold(word))].append(entry)
    return whole, stems, re.compile("|".join(re.escape(stem) for stem, _ in stems))


def stem_of(listed: str) -> str:
    """A listed word as it is compared, with < and > at each end that has no `*`."""
    key = unaccented(fold(listed.strip("*")))
    return "<" * (listed[0] != "*") + key + ">" * (listed[-1] != "*")


def unaccented(folded: str) -> str:
    if folded.isascii():
        return folded
    letters = unicodedata.normalize("NFD", folded)
    return fold("".join(each for each in letters if not unicodedata.combining(each)))
