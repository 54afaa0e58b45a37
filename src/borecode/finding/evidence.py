"""Whether what reads as a code is one: what its own letters and the words around it show."""

import re
from functools import lru_cache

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


def counts(span: Span, words: Words, context: Context) -> bool:
    """Whether the words around a code allow that it is one."""
    around = roles_of(words[max(span.start - _REACH, 0) : span.start] + words[span.end :][:_REACH])
    roles = around | roles_of(words[span.start : span.end])
    is_named = not roles.isdisjoint(ROLES_THAT_NAME.get(span.spec.kind, {"bearing"}))
    has_maker = "maker" in roles
    is_of_goods = not around.isdisjoint(("goods", "rating", "no_code"))
    if context.about == "bearing" and not (is_of_goods or "other" in roles):
        is_named = is_named or span.spec.kind not in ROLES_THAT_NAME
    if not is_named:
        if is_item_number(span.text, span.spec) and not (has_maker and span.text[0].isalpha()):
            return False
        if context.about == "other" and span.spec.kind in ROLES_THAT_NAME:
            is_screw = context.names_screw and span.spec.kind != "lock_nut"
            return has_maker or context.names_nut or is_screw
        is_denied = is_of_goods or (context.about == "other" and not has_maker)
        if is_denied and not _is_unmistakable(span, words):
            return False
    if span.spec.kind == "lock_nut" and span.spec.series == _V_BELT_SECTION:
        return is_named or (has_maker and "other" not in roles)
    if is_alone(span, words):
        return True
    before = _word_before(span, words)
    roles_before = before.roles if before else frozenset()
    if "prefix" in roles_before:
        return False
    if span.spec.filling_slots:
        return is_introduced(span, words) and "other" not in roles
    if span.spec.bore_mm is None and has_unknown_prefix(span, words):
        return False
    if is_telling(span, words):
        if "label" in roles_before and not is_named:
            return _is_unmistakable(span, words)
        return is_named or "other" not in roles_before
    if follows_gost_number(span, words):
        return is_named or "other" not in roles
    if roles_before & {"other", "label"} or has_unknown_prefix(span, words):
        return False
    if span.spec.kind == "special" and span.text.isdigit():
        # Any item number would pass for a drawing number.
        return is_introduced(span, words) or (context.about == "bearing" and span.start == 0)
    if is_named or (has_maker and "other" not in roles):
        return True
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
    """The word that says what the code is a code of."""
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
