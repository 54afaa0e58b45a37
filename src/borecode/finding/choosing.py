"""The code in a description, in any language: of all that reads as a code, the one that is meant.

>>> find_code("Cuscinetto SNFA EX 45 7CE1 DUL (coppia)").spec.designation
'EX 45 7CE1 DUL'
>>> find_code("Cable 7014 grey") is None
True
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from borecode.designation import Spec
from borecode.designation.makers import MAKERS
from borecode.designation.spec import EverydaySpec, NamedSpec, ThrustSpec
from borecode.designation.systems.skf_screw import ScrewSpec
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.finding.context import NO_CONTEXT, Context, conflict, context_in
from borecode.finding.gost import find_gost
from borecode.finding.joined import part_codes
from borecode.finding.shapes import is_item_number
from borecode.finding.spans import Span, find_spans, has_filling_slots, read_as
from borecode.finding.words import Word, split_words

# How many words may stand between a bare number and the word that shows it to be a bearing.
_REACH = 8
_ROLES_THAT_NAME = {
    "lock_nut": {"nut"},
    "ball_screw": {"screw", "nut"},
    "support_unit": {"screw", "bearing"},
}
_V_BELT_SECTION = "B"
# A code from a column of numbers: 6309.0 or 6205,00. Three zeros may be thousands.
_WHOLE_NUMBER = re.compile(r"\s*([0-9]{3,7})[.,]00?\s*")
_INCH_FRACTION = re.compile(r"\W*([1-9][0-9]?/(?:2|4|8|16|32|64))\b(?!\W*(?:HP|CV|PS)\b)", re.I)


@dataclass(frozen=True)
class Found:
    spec: Spec
    # The whole text is the code, a maker's name aside.
    alone: bool
    # Just a number, with nothing to show that it is a bearing.
    bare: bool
    notes: tuple[str, ...] = ()
    # Why the code may not be given figures: the text or its context contradicts it.
    conflict: str | None = None


def find_code(text: str, context: Context = NO_CONTEXT) -> Found | None:
    """The code that a text names, or None. Of several, the best attested, and then the first.

    `context` is what the rest of the row, or else the heading, says.
    """
    if not any(map(str.isdigit, text)):
        return None
    if whole := _WHOLE_NUMBER.fullmatch(text):
        text = whole[1]
    if gost := find_gost(text, context):
        return Found(gost, alone=False, bare=False)
    words = part_codes(split_words(text))
    read = _spans_with_makers(words)
    counted = [span for span in read if _counts(span, words, context)]
    listed = _listed(read, words)
    is_only_a_list = listed and listed[0].start == 0 and listed[-1].end == len(words)
    if any(span in counted for span in listed) or (is_only_a_list and context.about != "other"):
        counted += listed
    if not counted:
        return None
    starts = {place for span in counted for place in (span.start, _gost_place(span, words))}
    spans = [span for span in read if span.start in starts]
    best = max(spans, key=lambda each: _rank(each, words))
    meant = _iso_code_in_brackets(spans, words) or (listed[0] if best in listed else best)
    others = [span for span in spans if span is not meant and not _is_item_number(span)]
    is_named = any(word.roles & {"maker", "bearing"} for word in words)
    is_number = not any(map(str.isalpha, meant.text))
    own = context_in(words)
    notes = [*meant.notes, *_notes(meant, others, words)]
    if context.about == "other" and not (is_named or meant.spec.kind in _ROLES_THAT_NAME):
        notes.append(f'The row speaks of "{context.word}", so the item may not be this part.')
    # With two codes, a word may be about the other one.
    contradiction = None if others else conflict(meant.spec, own if own.builds else context)
    return Found(
        spec=meant.spec,
        alone=_is_alone(meant, words),
        bare=is_number and not is_named and not _is_iso_code(meant, words),
        notes=tuple(notes),
        conflict=contradiction or _inch_bore(meant, words),
    )


def _inch_bore(span: Span, words: list[Word]) -> str | None:
    behind = "".join(word.before + word.typed for word in words[span.end :])
    found = isinstance(span.spec, EverydaySpec) and _INCH_FRACTION.match(behind)
    return f"The {found[1]} behind the code may be a special bore in inches." if found else None


def _listed(spans: list[Span], words: list[Word]) -> list[Span]:
    """The first run of codes with only a mark or a small word between them: 6205 / 6206-2Z."""
    run: list[Span] = []
    for span in spans:
        between = words[run[-1].end : span.start] if run else []
        is_marked = bool(between) or words[span.start].before.strip() in ("/", "+", ",", ";", "&")
        if not (is_marked and all("plain" in word.roles for word in between)):
            if len(run) > 1:
                break
            run = []
        if isinstance(span.spec, EverydaySpec) and span.spec.bore_mm:
            run.append(span)
    return run if len(run) > 1 else []


def _spans_with_makers(words: list[Word]) -> list[Span]:
    names = {index: word.text for index, word in enumerate(words) if "maker" in word.roles}
    if len({MAKERS[name].family for name in names.values()}) < 2:
        return find_spans(words, next(iter(names.values()), None))
    spans = find_spans(words, None)
    codes = [span for span in spans if span.spec.bore_mm] or spans
    # A list puts the names either before its codes or behind them.
    names_lead = bool(codes) and min(names) < codes[0].start
    named = []
    for place, span in enumerate(codes):
        low = codes[place - 1].end if place else 0
        high = codes[place + 1].start if place + 1 < len(codes) else len(words)
        if len(codes) > 1:
            low, high = (low, span.end) if names_lead else (span.start, high)
        beside = [name for index, name in names.items() if low <= index < high]
        named.append(_under_one_of(span, list(dict.fromkeys(beside or names.values()))))
    return [span for span in named if span]


def _under_one_of(span: Span, names: list[str]) -> Span | None:
    """The code as the maker's whose suffixes it has, or else as one's that lends it no figures."""
    evident = MAKERS.get(span.spec.maker or "")

    def preference(name: str) -> tuple[bool, bool]:
        family = MAKERS[name].family
        return bool(evident and evident.family == family), family not in WRITTEN_MAKERS

    name = max(names, key=preference)
    spec = read_as(name, span.text)
    notes = span.notes
    if len({MAKERS[each].family for each in names}) > 1:
        notes += (f"The text names several makers; the code is read as {MAKERS[name].name}'s.",)
    return replace(span, spec=spec, notes=notes) if spec else None


def _counts(span: Span, words: list[Word], context: Context) -> bool:
    """Whether the words around a code allow that it is one."""
    near = words[max(span.start - _REACH, 0) : span.end + _REACH]
    roles = {role for word in near for role in word.roles}
    is_named = not roles.isdisjoint(_ROLES_THAT_NAME.get(span.spec.kind, {"bearing"}))
    has_maker = "maker" in roles
    around = (word for word in near if word not in words[span.start : span.end])
    is_of_goods = any(word.roles & {"goods", "rating", "no_code"} for word in around)
    if context.about == "bearing" and not (is_of_goods or "other" in roles):
        is_named = is_named or span.spec.kind not in _ROLES_THAT_NAME
    if not is_named:
        if is_item_number(span.text, span.spec) and not (has_maker and span.text[0].isalpha()):
            return False
        if context.about == "other" and span.spec.kind in _ROLES_THAT_NAME:
            is_screw = context.names_screw and span.spec.kind != "lock_nut"
            return has_maker or context.names_nut or is_screw
        is_denied = is_of_goods or (context.about == "other" and not has_maker)
        if is_denied and not _is_unmistakable(span, words):
            return False
    if span.spec.kind == "lock_nut" and span.spec.series == _V_BELT_SECTION:
        return is_named or (has_maker and "other" not in roles)
    if _is_alone(span, words):
        return True
    before = _word_before(span, words)
    roles_before = before.roles if before else frozenset()
    if "prefix" in roles_before:
        return False
    if has_filling_slots(span.spec):
        return _is_introduced(span, words) and "other" not in roles
    if span.spec.bore_mm is None and _has_unknown_prefix(span, words):
        return False
    if _is_telling(span, words):
        if "label" in roles_before and not is_named:
            return _is_unmistakable(span, words)
        return is_named or "other" not in roles_before
    if _is_iso_code(span, words):
        return is_named or "other" not in roles
    if roles_before & {"other", "label"} or _has_unknown_prefix(span, words):
        return False
    if span.spec.kind == "special" and span.text.isdigit():
        # Any item number would pass for a drawing number.
        return _is_introduced(span, words) or (context.about == "bearing" and span.start == 0)
    if is_named or (has_maker and "other" not in roles):
        return True
    rest = words[span.end :]
    return span.start == 0 and all(word.roles & {"size", "unit", "tag"} for word in rest)


def _is_unmistakable(span: Span, words: list[Word]) -> bool:
    """Whether a code is a bearing's even among other goods. 6000 C3 is also a circuit breaker."""
    spec = span.spec
    if _is_introduced(span, words) or _is_iso_code(span, words):
        return not span.text.isdigit()
    if any("rating" in word.roles for word in words[span.start : span.end]):
        return False
    letters = re.findall("[A-Z]", re.sub(r"C[0-9N]\b", "", span.text))
    is_whole = spec.bore_mm is not None and not spec.unrecognised
    # Two letters before a number are also an O-ring or a steel, and one behind it any variant.
    is_lettered = len(letters) > (1 if isinstance(spec, EverydaySpec) else 2)
    return is_whole and _is_telling(span, words) and (is_lettered or span.text.endswith("-Z"))


def _is_telling(span: Span, words: list[Word]) -> bool:
    """Whether the code has known letters enough to show by itself what it is."""
    known = [segment.text for segment in span.spec.segments if segment.meaning]
    if not span.text[0].isdigit():
        letter_count = sum(map(str.isalpha, "".join(known)))
        is_whole = span.spec.bore_mm is not None and not span.spec.missing
        # Two letters and a number are also a steel or a chip: SA 210, LM 35.
        return letter_count >= (2 if is_whole and not isinstance(span.spec, NamedSpec) else 3)
    if span.spec.bore_mm is None:
        return "/Q" in span.text
    suffixes = "".join(text for text in known if any(map(str.isalpha, text))).strip("-/")
    if not suffixes or any("measure" in word.roles for word in split_words(suffixes)):
        return False
    return len(suffixes) > 1 or not (span.spec.unrecognised or _has_unknown_prefix(span, words))


def _has_unknown_prefix(span: Span, words: list[Word]) -> bool:
    """Whether the number belongs to letters that no grammar knows, as in VKM 32011."""
    if not span.start or words[span.start].gap == "punctuation" or not span.text[0].isdigit():
        return False
    word = words[span.start - 1]
    if word.is_prose or word.is_speakable or word.roles & {"numbering", "count", "unit"}:
        return False
    if "link" in word.roles and "" not in word.languages:
        return False
    return word.text[0].isalpha() and not word.text[-1].isdigit() and len(word.text) <= 5


def _word_before(span: Span, words: list[Word]) -> Word | None:
    """The word that says what the code is a code of."""
    earlier = reversed(words[max(span.start - _REACH, 0) : span.start])
    return next((word for word in earlier if not word.roles & {"maker", "numbering"}), None)


def _is_introduced(span: Span, words: list[Word]) -> bool:
    before = _word_before(span, words)
    behind_maker = span.start > 0 and "maker" in words[span.start - 1].roles
    return behind_maker or bool(before and "bearing" in before.roles)


def _is_alone(span: Span, words: list[Word]) -> bool:
    within = words[span.start : span.end]
    return all("maker" in word.roles for word in words[: span.start] + words[span.end :]) and all(
        word.text in span.text or "maker" in word.roles for word in within
    )


def _rank(span: Span, words: list[Word]) -> tuple[bool, bool]:
    is_telling = _is_telling(span, words)
    is_definite = is_telling or span.spec.bore_mm is not None
    return is_definite, is_telling or _is_introduced(span, words)


def _gost_place(span: Span, words: list[Word]) -> int | None:
    """Where the GOST number is, if this is the ISO code in brackets behind it: 7305 (30305)."""
    if not words[span.start].before.rstrip().endswith("(") or span.spec.bore_mm is None:
        return None
    # Both systems end in the bore code, or in the bore itself where that is below 10 mm.
    bore_mm = int(span.spec.bore_mm)
    code = {10: 0, 12: 1, 15: 2, 17: 3}.get(bore_mm, bore_mm // 5)
    ending = str(bore_mm) if bore_mm < 10 else f"{code:02}"
    for index in range(max(span.start - 3, 0), span.start):
        text = words[index].text
        number = text[: len(text) - len(text.lstrip("0123456789"))]
        previous = words[index - 1] if index else None
        if number.endswith(ending) and (not previous or previous.is_prose or previous.has_digit):
            return index
    return None


def _is_iso_code(span: Span, words: list[Word]) -> bool:
    return _gost_place(span, words) is not None


def _iso_code_in_brackets(spans: list[Span], words: list[Word]) -> Span | None:
    first = spans[0]
    for span in spans[:2]:
        place = _gost_place(span, words)
        if place is None or (span is not first and first.start != place):
            continue
        # GOST numbers its tapered bearings 7..., so 30305 (7305) has the two the other way round.
        is_reversed = first.spec.kind == "tapered" and span.text.startswith("7")
        if not is_reversed and (span is first or first.spec.series != span.spec.series):
            return span
    return None


def _is_item_number(span: Span) -> bool:
    """Whether a code is only a long number, which any item or GOST number would pass for."""
    return span.spec.kind == "special" and span.text[0].isdigit()


def _notes(meant: Span, others: list[Span], words: list[Word]) -> Iterator[str]:
    spec = meant.spec
    shown = {
        "sealed": spec.sealed or (isinstance(spec, EverydaySpec | ThrustSpec) and spec.seals),
        "hybrid": spec.hybrid,
        "stainless": spec.ring_steel or (isinstance(spec, ScrewSpec) and spec.stainless),
    }
    unshown = {role for role, is_shown in shown.items() if not is_shown}
    if said := [word.typed for word in words if word.roles & unshown]:
        quoted = '"' + " ".join(said) + '"'
        yield f"Check the code: the text says {quoted}, but the code and so this row do not."
    gost_place = _gost_place(meant, words)
    seconds = [
        span.spec.designation
        for span in others
        if span.start != gost_place and span.spec.designation != meant.spec.designation
    ]
    if seconds:
        yield f"The text also names {', '.join(dict.fromkeys(seconds))}."
    if _has_unknown_prefix(meant, words):
        prefix = words[meant.start - 1].typed
        yield f"{prefix} is not read as part of the code, though it could be a prefix."
    if thing := _thing_that_holds(meant, words):
        yield f'The text speaks of "{thing.typed}", so the item may not be this part itself.'


def _thing_that_holds(span: Span, words: list[Word]) -> Word | None:
    """The noun of "housing for a 6308" or "6308 bearing housing", not of "6308 with housing"."""
    part_is_named = False
    for index, word in enumerate(words[: span.end + 2]):
        ends_a_compound = index and "bearing" in words[index - 1].roles and word.gap == "space"
        if word.roles & {"other", "goods"} and (ends_a_compound or not part_is_named):
            return word
        part_is_named = part_is_named or index >= span.start or "bearing" in word.roles
    return None
