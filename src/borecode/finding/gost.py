"""A GOST number in a text. Any short or long number passes for one, so it needs evidence."""

import re

from borecode.designation.numbers import iso_bore_text
from borecode.designation.spec import Spec
from borecode.designation.systems.gost import GOST_WORD, is_marked
from borecode.finding.context import Context
from borecode.finding.spans import Span, try_read
from borecode.finding.words import Words, roles_of, split_words

_STANDARD = re.compile(r"(?:ГОСТ|GOST)(?: Р)? ?[0-9]{3,5}(?![0-9])(?:[.-][0-9]+)*", re.IGNORECASE)
_CODE = re.compile(
    r"(?P<before>[^0-9]*?)(?<![^\s№.:])"
    r"(?P<code>(?:[0-9]{1,2}[ХX]? ?- ?)?(?P<number>[0-9]{2,7}(?:/[0-9]{3,4})?)"
    r"(?P<suffix>(?:[^\W_]| (?=[А-ЯA-Z][А-ЯA-Z0-9]{0,7}\b)(?![А-ЯA-Z]{4}))?[^\W_]*?)"
    r"(?: [0-9]{1,2}-)?)(?P<behind>(?:[ ,;(].*)?)"
)
# A suffix of another system, or another code, which the general search can read.
_MORE_CODE = re.compile(r"^[ /-]*[0-9]?[A-Z]|(?<![0-9xхXХ*×.,])[0-9]{3,}(?![0-9xхXХ*×])")
_CYRILLIC = re.compile("[А-я]")
_AMOUNTS = {"unit", "count", "tally", "times"}


def find_gost(text: str, context: Context) -> Spec | None:
    """The first number of the text, if it is a GOST bearing's.

    >>> [bool(find_gost(text, Context())) for text in ("Подшипник 205", "205", "Автомат 125 А")]
    [True, False, False]
    """
    is_named = context.names_gost or bool(GOST_WORD.search(text))
    rest = GOST_WORD.sub(" ", _STANDARD.sub(" ", text)) if is_named else text
    found = _CODE.fullmatch(" ".join(rest.split()))
    if not found or not _is_attested(found, context, text, is_named):
        return None
    # The plain word for a bearing makes a short number one only in GOST's own languages.
    is_short = len(found["number"]) == 3 and bool(_CYRILLIC.search(found["before"] + context.word))
    code = found["code"].upper()
    spec = try_read(f"{code} GOST" if is_named or is_short else code)
    return spec if spec and spec.family == "gost" else None


def _is_attested(found: re.Match[str], context: Context, text: str, is_named: bool) -> bool:
    if _MORE_CODE.search(found["behind"]):
        return False
    before, behind = split_words(found["before"]), split_words(found["behind"])
    suffix = found["suffix"].strip()
    is_amount = any(word.roles & _AMOUNTS for word in behind[:1]) and found["behind"][0] == " "
    if len(suffix) > 1 and suffix.isalpha():
        is_amount |= any(word.roles & _AMOUNTS for word in split_words(suffix))
    if is_amount and not (behind and behind[0].has_digit):
        return False
    # A few letters may be the type of an ISO code: NU 2320.
    if before and len(before[-1].text) < 6 and not before[-1].roles & {"bearing", "numbering"}:
        return False
    if before and "link" in before[-1].roles and before[-1].text.isascii():
        return False  # The N of N 2208 is no "number".
    if roles_of(before) & {"other", "goods", "label", "maker"} or "maker" in roles_of(behind):
        return False
    if any("bearing" in word.roles for word in before + behind[:1]):
        return not any(word.roles & {"other", "goods"} for word in behind[:1])
    if before or behind or context.about == "other":
        return False
    if context.about == "bearing":
        return True
    # 1600 А is a current.
    is_round = len(suffix) == 1 and found["number"].endswith("00")
    # All goods have a GOST, so a row's mention of one only decides between two bearings.
    iso = try_read(found["code"]) if is_named else None
    is_shown = is_marked(text) or bool(iso and iso.family == "everyday")
    return len(found["number"]) > 3 and not is_round and is_shown


def gost_place(span: Span, words: Words) -> int | None:
    """The place of the GOST number that has this ISO code behind it in brackets: 7305 (30305)."""
    if not words[span.start].before.rstrip().endswith("(") or span.spec.bore_mm is None:
        return None
    # Both systems end in the bore code, or in the bore itself where that is below 10 mm.
    ending = iso_bore_text("", span.spec.bore_mm).lstrip("/")
    for index in range(max(span.start - 3, 0), span.start):
        text = words[index].text
        number = text[: len(text) - len(text.lstrip("0123456789"))]
        previous = words[index - 1] if index else None
        if number.endswith(ending) and (not previous or previous.is_prose or previous.has_digit):
            return index
    return None


def follows_gost_number(span: Span, words: Words) -> bool:
    return gost_place(span, words) is not None


def iso_code_in_brackets(spans: list[Span], words: Words) -> Span | None:
    first = spans[0]
    for span in spans[:2]:
        place = gost_place(span, words)
        if place is None or (span is not first and first.start != place):
            continue
        # GOST numbers its tapered bearings 7..., so 30305 (7305) has the two the other way round.
        is_reversed = first.spec.kind == "tapered" and span.text.startswith("7")
        if not is_reversed and (span is first or first.spec.series != span.spec.series):
            return span
    return None
