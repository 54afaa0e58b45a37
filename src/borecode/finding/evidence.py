"""The rules that tell a bearing's code from other numbers, by its letters and the words nearby."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from borecode.designation.makers import Maker
from borecode.finding.context import Context
from borecode.finding.gost import follows_gost_number
from borecode.finding.shapes import is_item_number
from borecode.finding.spans import Span
from borecode.finding.words import Word, Words, roles_of, split_words

# The kinds that are no bearings, and the words that name them.
ROLES_THAT_NAME = {
    "lock_nut": {"nut"},
    "ball_screw": {"screw", "nut"},
    "support_unit": {"screw", "bearing"},
}
# How many words may stand between a bare number and the word that shows it to be a bearing.
_REACH = 8
_V_BELT_SECTION = "B"


class _Case:
    """A possible code, and what the words around it show."""

    def __init__(self, span: Span, words: Words, context: Context, maker: Maker | None) -> None:
        self.span, self.spec, self.words, self.context = span, span.spec, words, context
        near = words[max(span.start - _REACH, 0) : span.start] + words[span.end :][:_REACH]
        around = roles_of(near)
        roles = around | roles_of(words[span.start : span.end])
        before = _word_before(span, words)
        self.roles_before = before.roles if before else frozenset()
        self.has_maker = maker is not None or "maker" in roles
        self.has_other = "other" in roles
        self.is_of_goods = not around.isdisjoint(("goods", "rating", "no_code"))
        self.is_bearing = span.spec.kind not in ROLES_THAT_NAME
        is_named_by_row = context.about == "bearing" and not (self.is_of_goods or self.has_other)
        self.is_named = (is_named_by_row and self.is_bearing) or not roles.isdisjoint(
            ROLES_THAT_NAME.get(span.spec.kind, {"bearing"})
        )
        self.is_vouched = self.is_named or (self.has_maker and not self.has_other)


class _Rule(NamedTuple):
    # It is worded to be shown as the reason for a refusal.
    name: str
    applies: Callable[[_Case], object]
    accepts: Callable[[_Case], object] = lambda case: False


# The first rule that applies decides.
_RULES = (
    _Rule(
        "what may be an item number needs a word for a bearing",
        lambda case: (
            not case.is_named
            and is_item_number(case.span.text, case.spec)
            and not (case.has_maker and case.span.text[0].isalpha())
        ),
    ),
    _Rule(
        "in a row of other goods, a nut or a screw needs its name or its maker",
        lambda case: not (case.is_named or case.is_bearing) and case.context.about == "other",
        lambda case: (
            case.has_maker
            or case.context.names_nut
            or (case.context.names_screw and case.spec.kind != "lock_nut")
        ),
    ),
    _Rule(
        "among other goods a code must be unmistakable",
        lambda case: (
            not case.is_named
            and (case.is_of_goods or (case.context.about == "other" and not case.has_maker))
            and not _is_unmistakable(case.span, case.words)
        ),
    ),
    _Rule(
        "what may be a V-belt needs a word for a nut, or a maker",
        lambda case: case.spec.kind == "lock_nut" and case.spec.series == _V_BELT_SECTION,
        lambda case: case.is_vouched,
    ),
    _Rule("a code alone counts", lambda case: is_alone(case.span, case.words), lambda case: True),
    _Rule("the prefix of other goods makes it theirs", lambda case: "prefix" in case.roles_before),
    _Rule(
        "a short number must follow a word for a bearing or a maker",
        lambda case: case.spec.filling_slots,
        lambda case: is_introduced(case.span, case.words) and not case.has_other,
    ),
    _Rule(
        "a code of no known size must not follow unknown letters",
        lambda case: case.spec.bore_mm is None and has_unknown_prefix(case.span, case.words),
    ),
    _Rule(
        "behind a label, such as an order number, a code must be unmistakable",
        lambda case: (
            "label" in case.roles_before and not case.is_named and is_telling(case.span, case.words)
        ),
        lambda case: _is_unmistakable(case.span, case.words),
    ),
    _Rule(
        "a code right behind the name of other goods is theirs",
        lambda case: is_telling(case.span, case.words),
        lambda case: case.is_named or "other" not in case.roles_before,
    ),
    _Rule(
        "a code in brackets behind a GOST number must not be of other goods",
        lambda case: follows_gost_number(case.span, case.words),
        lambda case: case.is_named or not case.has_other,
    ),
    _Rule(
        "a number behind a label, other goods or unknown letters is theirs",
        lambda case: (
            case.roles_before & {"other", "label"} or has_unknown_prefix(case.span, case.words)
        ),
    ),
    _Rule(
        "a long number must follow a word for a bearing or a maker",
        lambda case: case.spec.kind == "special" and case.span.text.isdigit(),
        lambda case: (
            is_introduced(case.span, case.words)
            or (case.context.about == "bearing" and case.span.start == 0)
        ),
    ),
    _Rule(
        "a number among words needs a word for a bearing, or a maker",
        lambda case: True,
        lambda case: case.is_vouched or _has_only_sizes_behind(case.span, case.words),
    ),
)


def refusing_rule(span: Span, words: Words, context: Context, maker: Maker | None) -> str | None:
    """The name of the rule by which a possible code is none, or None if it is a code."""
    case = _Case(span, words, context, maker)
    rule = next(rule for rule in _RULES if rule.applies(case))
    return None if rule.accepts(case) else rule.name


def _has_only_sizes_behind(span: Span, words: Words) -> bool:
    rest = words[span.end :]
    return span.start == 0 and all(word.roles & {"size", "unit", "tag"} for word in rest)


def _is_unmistakable(span: Span, words: Words) -> bool:
    """Whether a code is a bearing's even among other goods. 6000 C3 is also a circuit breaker."""
    spec = span.spec
    if is_introduced(span, words) or follows_gost_number(span, words):
        return not span.text.isdigit()
    if "rating" in roles_of(words[span.start : span.end]):
        return False
    letters = re.findall("[A-Z]", re.sub(r"C[0-9N]\b", "", span.text))
    is_whole = spec.bore_mm is not None and not spec.unrecognised
    # Two letters before a number are also an O-ring or a steel, and one behind it any variant.
    is_lettered = len(letters) > (1 if spec.family == "everyday" else 2)
    return is_whole and is_telling(span, words) and (is_lettered or span.text.endswith("-Z"))


def is_telling(span: Span, words: Words) -> bool:
    """Whether the code has known letters enough to show by itself what it is."""
    known = [segment.text for segment in span.spec.segments if segment.meaning]
    if not span.text[0].isdigit():
        letter_count = sum(map(str.isalpha, "".join(known)))
        is_whole = span.spec.bore_mm is not None and not span.spec.missing
        # Two letters and a number are also a steel or a chip: SA 210, LM 35.
        return letter_count >= (2 if is_whole and span.spec.family != "named" else 3)
    if span.spec.bore_mm is None:
        return "/Q" in span.text
    suffixes = "".join(text for text in known if any(map(str.isalpha, text))).strip("-/")
    if not suffixes or _has_a_unit(suffixes):
        return False
    return len(suffixes) > 1 or not (span.spec.unrecognised or has_unknown_prefix(span, words))


@lru_cache(maxsize=4096)
def _has_a_unit(suffixes: str) -> bool:
    return "measure" in roles_of(split_words(suffixes))


def has_unknown_prefix(span: Span, words: Words) -> bool:
    """Whether the number belongs to letters that no grammar knows, as in VKM 32011."""
    if not span.start or words[span.start].gap == "punctuation" or not span.text[0].isdigit():
        return False
    word = words[span.start - 1]
    if word.is_prose or word.is_speakable or word.roles & {"numbering", "count", "unit"}:
        return False
    if "link" in word.roles and "" not in word.languages:
        return False
    return word.text[0].isalpha() and not word.text[-1].isdigit() and len(word.text) <= 5


def _word_before(span: Span, words: Words) -> Word | None:
    """The nearest word before a code, leaving out makers and words such as "No."."""
    earlier = reversed(words[max(span.start - _REACH, 0) : span.start])
    return next((word for word in earlier if not word.roles & {"maker", "numbering"}), None)


def is_introduced(span: Span, words: Words) -> bool:
    before = _word_before(span, words)
    behind_maker = span.start > 0 and "maker" in words[span.start - 1].roles
    return behind_maker or bool(before and "bearing" in before.roles)


def is_alone(span: Span, words: Words) -> bool:
    within = words[span.start : span.end]
    return all("maker" in word.roles for word in words[: span.start] + words[span.end :]) and all(
        word.text in span.text or "maker" in word.roles for word in within
    )
