"""Which runs of words the grammar reads as codes, and where each of them ends."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

from borecode.designation import Spec
from borecode.designation.makers import Maker
from borecode.designation.reading import MAX_CODE_LENGTH, may_be_all_known, read_if_code
from borecode.finding.shapes import PLANT_TAG
from borecode.finding.words import Word, Words

_MOST_STARTS = 200
_MOST_CODES = 12
_MOST_WORDS = 16
_MOST_DOUBTFUL_WORDS = 5
_LONGEST_PREFIX = 5
_REACH_OF_A_SUFFIX = 4
_CLOSING_MARKS = frozenset(")];|")
_NEVER_FIRST = frozenset(
    ("maker", "size", "times", "foreign", "no_code", "tag", "bearing", "other", "goods")
)
_AMOUNTS = frozenset(("unit", "count"))
_LETTERS = re.compile(r"2?[A-Z]{2,4}")
_PREFIX_WITH_A_DIGIT = re.compile(r"[0-9][A-Z]|[A-Z]{2}[12]")  # 5S, 4T, BS2
_TIMES = re.compile(r"X[0-9]{1,3}")
_NUMBER_OF_A_CODE = re.compile(r"[A-Z]{0,3}[0-9]{4}|(?:N[A-Z]{1,2}|QJ)?[0-9]{3}")


@dataclass(frozen=True)
class Span:
    """The words from `start` up to `end`, which read as `spec`."""

    start: int
    end: int
    text: str
    spec: Spec
    notes: tuple[str, ...] = ()


def read_as(maker: Maker | None, code: str) -> Spec | None:
    """The spec of a code as this maker writes it, or None if a list cannot mean it so."""
    spec = try_read(code, maker)
    if spec is None or spec.family == "gost":
        return None  # A GOST number needs other evidence: see `find_gost`.
    # In a list, a bare 305 is a count, a GOST number or short for 6305.
    return None if spec.filling_slots and not (spec.maker or spec.options) else spec


def try_read(text: str, maker: Maker | None = None) -> Spec | None:
    """The spec of a code, or None if the text is no code. Results are cached."""
    return _read_cached(text, maker) if len(text) <= MAX_CODE_LENGTH else None


_read_cached = lru_cache(maxsize=4096)(read_if_code)


def find_spans(words: Words, maker: Maker | None) -> list[Span]:
    """The codes among the words, from the left and without overlap."""
    reader = _SpanReader(words, maker)
    spans: list[Span] = []
    for start in islice(filter(reader.can_start, range(len(words))), _MOST_STARTS):
        if (not spans or start >= spans[-1].end) and (span := reader.span_from(start)):
            spans.append(span)
            if len(spans) == _MOST_CODES:
                break
    return spans


class _SpanReader:
    def __init__(self, words: Words, maker: Maker | None) -> None:
        self.words = words
        self.maker = maker
        self.languages = {
            language for word in words if "bearing" in word.roles for language in word.languages
        }

    def can_start(self, index: int) -> bool:
        word = self.words[index]
        if not word.roles.isdisjoint(_NEVER_FIRST):
            return False
        if index and "=" in word.before and len(self.words[index - 1].text) == 1:
            return False  # D=62/30
        if word.has_digit:
            return not self._is_measurement(index)
        following = self.words[index + 1 : index + 3]
        if len(word.text) > _LONGEST_PREFIX or not following:
            return False
        if following[0].gap == "punctuation" or self._is_measurement(index + 1):
            return False
        if len(following[0].text) == 1 and self._is_quantity(index + 1):
            return False
        return following[0].has_digit or (len(following[0].text) < 3 and following[-1].has_digit)

    def span_from(self, start: int) -> Span | None:
        """The code that starts at a word, with those doubtful words that read as its suffixes."""
        best = None
        for text, end in islice(self._cuts(start), _MOST_DOUBTFUL_WORDS + 1):
            if spec := self._fuller(text, best.spec) if best else read_as(self.maker, text):
                best = Span(start, end, text, spec)
        notes = tuple(self._left_out(best)) if best else ()
        return replace(best, notes=notes) if best and notes else best

    def _fuller(self, text: str, shorter: Spec) -> Spec | None:
        """The spec of a longer text, if it has a known suffix that the shorter code lacks."""
        if not (shorter.unrecognised or may_be_all_known(text, self.maker)):
            return None
        longer = read_as(self.maker, text)
        return longer if longer and tells_more(longer, shorter) else None

    def _cuts(self, start: int) -> Iterator[tuple[str, int]]:
        """Ever longer texts to try, each of which ends before a doubtful word."""
        text, end = self.words[start].text, start + 1
        has_number = self.words[start].has_digit and not _PREFIX_WITH_A_DIGIT.fullmatch(text)
        for index in range(end, min(start + _MOST_WORDS, len(self.words))):
            word = self.words[index]
            if has_number and self._is_aside(index):
                continue
            if has_number and self._ends_a_code(index) and not self._completes(text, index):
                break
            if index == end and _CLOSING_MARKS.intersection(word.before):
                break
            is_apart = index > end or word.gap == "punctuation"
            if is_apart and (not has_number or len(word.text) == 1):
                break
            if has_number and word.is_number and (is_apart or word.gap == "dash"):
                break
            # In "6205, DDU" the letters are more likely a suffix than anything else.
            is_first_suffix = index == end and text.isdigit() and _LETTERS.fullmatch(word.text)
            is_far = (is_apart or word.gap == "dash") and not is_first_suffix
            is_far = is_far or "tag" in word.roles
            if has_number and (is_far or self._is_doubtful(index)):
                yield text, end
            text += (" " if is_apart else word.before) + word.text
            end, has_number = index + 1, has_number or word.has_digit
        yield text, end

    def _is_aside(self, index: int) -> bool:
        """Whether suffixes may go on behind this word, as in 6205 SKF 2RS."""
        return not self.words[index].roles.isdisjoint(("maker", "size", "unit"))

    def _ends_a_code(self, index: int) -> bool:
        word = self.words[index]
        return (
            (word.is_prose and "link" not in word.roles)
            or (word.is_number and self._is_quantity(index))
            or "count" in word.roles
            or ("/" in word.before and " " in word.before and bool(PLANT_TAG.match(word.text)))
            or ("numbering" in word.roles and "link" not in word.roles)
            or self._is_link(index)
            or self._starts_another(index)
        )

    def _completes(self, text: str, index: int) -> bool:
        """Whether a number that is a code by itself makes one of the text too: E 200 105."""
        word = self.words[index]
        if not (text[0].isalpha() and word.text.isdigit() and word.before == " "):
            return False
        if self._is_quantity(index) or read_as(self.maker, text):
            return False
        longer = read_as(self.maker, f"{text} {word.text}")
        return bool(longer and longer.bore_mm and not longer.unrecognised)

    def _is_doubtful(self, index: int) -> bool:
        word, following = self.words[index], self._following(index)
        if PLANT_TAG.match(word.text) or ("rating" in word.roles and word.text[0].isdigit()):
            return True
        if word.is_number:
            # A digit may be half of a suffix, known or not: 2 RSR, C 3.
            previous = self.words[index - 1].text
            is_half = len(word.text) == 1 and (
                previous in ("C", "P") or (following and following.text[:2] in ("RS", "Z", "ZR"))
            )
            return not (is_half or "/" in word.before or previous == "X")
        is_times = _TIMES.fullmatch(word.text) or (
            word.text == "X"
            and following
            and following.is_number
            and not self._is_quantity(index + 1)
        )
        return bool(is_times) or word.is_speakable or word.is_prose

    def _is_link(self, index: int) -> bool:
        """Whether a letter that could be a suffix leads on to other words: 6205 E RETENTOR."""
        word, following = self.words[index], self._following(index)
        if word.text[1:2] == "/" and not word.has_digit:
            return replace(word, text=word.text[2:]).is_speakable  # P/MOTOR
        if "link" not in word.roles or not following:
            return False
        if following.before.strip()[:1] in ("=", ":", "°"):
            return True
        if "maker" in following.roles:
            return word.typed.islower() and following.typed.isupper() and len(word.text) > 1
        if following.gap != "space" or self._is_aside(index + 1):
            return False
        if following.text.isdigit():
            leads_a_number = "numbering" in word.roles or len(following.text) > 2
            return leads_a_number and not self._is_quantity(index + 1)
        if following.roles & {"bearing", "times", "count"}:
            return False
        if not (following.is_prose or following.is_speakable):
            return False
        if word.typed.islower() or "/" in following.before:
            return True
        # Among capitals only the language tells: E is a word in Portuguese, not in English.
        is_native = not self.languages or not word.languages.isdisjoint({"", *self.languages})
        return is_native and following.typed.isupper() and "plain" not in following.roles

    def _starts_another(self, index: int) -> bool:
        word, following = self.words[index], self._following(index)
        if word.has_digit:
            text = word.text
            if word.is_number and self.words[index - 1].text.isalpha() and word.before == " ":
                return False  # It may be a preload or a length, so it is merely doubtful.
            if not _NUMBER_OF_A_CODE.match(text):
                return False
        elif 1 < len(word.text) <= _LONGEST_PREFIX and following and following.text[:2].isdigit():
            text = f"{word.text} {following.text}"
        else:
            return False
        spec = read_as(None, text)
        return spec is not None and spec.bore_mm is not None

    def _is_measurement(self, index: int) -> bool:
        following = self._following(index)
        return bool(self.words[index].is_number and following and "unit" in following.roles)

    def _is_quantity(self, index: int) -> bool:
        following = self._following(index)
        if "/" in self.words[index].text or not following:
            return False
        is_few = len(self.words[index].text) <= 3
        return "unit" in following.roles or (is_few and bool(following.roles & {"count", "tally"}))

    def _following(self, index: int) -> Word | None:
        return self.words[index + 1] if index + 1 < len(self.words) else None

    def _left_out(self, span: Span) -> Iterator[str]:
        """Notes on the words close behind a code that would be suffixes if they belonged to it."""
        for index in range(span.end, min(span.end + _REACH_OF_A_SUFFIX, len(self.words))):
            word = self.words[index]
            if self._starts_another(index) or _CLOSING_MARKS.intersection(word.before):
                return
            if index == span.end and self._may_end_the_size(span):
                yield f"{word.typed} is not read as part of the code, but could be of its size."
            if word.is_prose or word.is_number or word.is_speakable or not word.typed.isupper():
                continue
            if "suffix" in word.roles or "place" in self.words[index - 1].roles:
                continue
            is_next = index == span.end or "range" in self.words[index - 1].roles
            if len(word.text) == 1 and not (is_next and word.gap == "space"):
                continue
            if index > span.end and self.words[index - 1].is_number and word.roles & _AMOUNTS:
                continue
            if self._fuller(f"{span.text} {word.text}", span.spec):
                yield f"{word.typed} is not read as part of the code, though it could be a suffix."

    def _may_end_the_size(self, span: Span) -> bool:
        """Whether the number behind a code may be part of it: UC 205 16 may be UC 205-16."""
        word = self.words[span.end]
        if not (span.spec.size_name and word.is_number and word.gap == "space"):
            return False
        longer = read_as(self.maker, f"{span.text} {word.text}")
        return bool(longer and not longer.unrecognised) and not self._is_quantity(span.end)


def tells_more(longer: Spec, shorter: Spec) -> bool:
    """Whether a longer code is the shorter one with a further known suffix."""
    return (
        longer.bore_mm == shorter.bore_mm
        and len(longer.unrecognised) <= len(shorter.unrecognised)
        and _known_length(longer) > _known_length(shorter)
        and len(longer.segments) > len(shorter.segments)
    )


def _known_length(spec: Spec) -> int:
    return sum(len(segment.text) for segment in spec.segments if segment.meaning)
