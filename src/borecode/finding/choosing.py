"""Finds the code that a description means, in any language.

>>> find_code("Cuscinetto SNFA EX 45 7CE1 DUL (coppia)").spec.designation
'EX 45 7CE1 DUL'
>>> find_code("Cable 7014 grey") is None
True
"""

from contextlib import suppress
from dataclasses import dataclass

from borecode.designation import Spec
from borecode.designation.makers import Maker
from borecode.finding.apart import completed, doubts
from borecode.finding.context import NO_CONTEXT, Context, conflict, context_in
from borecode.finding.evidence import (
    ROLES_THAT_NAME,
    is_alone,
    is_introduced,
    is_telling,
    refusing_rule,
)
from borecode.finding.gost import find_gost, follows_gost_number, gost_place, iso_code_in_brackets
from borecode.finding.joined import part_codes
from borecode.finding.named_makers import spans_with_makers
from borecode.finding.notes import inch_bore_conflict, loose_ends, notes_on
from borecode.finding.shapes import without_decimals
from borecode.finding.spans import Span
from borecode.finding.words import Words, roles_of, split_words


@dataclass(frozen=True)
class Found:
    spec: Spec
    # The whole text is the code, a maker's name aside.
    alone: bool
    # Just a number, with nothing to show that it is a bearing.
    bare: bool
    # Why the item may not be what the code says. A row with any of these orders nothing.
    notes: tuple[str, ...] = ()
    # Why the code may not be given figures: the text or its context contradicts it.
    conflict: str | None = None


def find_code(text: str, context: Context = NO_CONTEXT) -> Found | None:
    """The code that a text names, or None."""
    found = code_or_refusal(text, context)
    return found if isinstance(found, Found) else None


def sampled_code(text: str) -> Found | None:
    """The code in a cell that is read only to learn the shape of a list. It never raises."""
    with suppress(Exception):  # The fault shows again when the cell's row is identified.
        return find_code(text)
    return None


def code_or_refusal(text: str, context: Context, maker: Maker | None = None) -> Found | str | None:
    """The code that a text names, or a note on why what reads as a code is none, or None.

    Of several codes, the best attested is taken, and then the first. `context` is what the rest
    of the row or the heading says, and `maker` counts where the text names none.
    """
    if not any(map(str.isdigit, text)):
        return None
    text = without_decimals(text)
    if not maker and (gost := find_gost(text, context)):
        notes = [*doubts(Span(0, 0, text, gost), split_words(text), context)]
        return Found(gost, alone=False, bare=False, notes=tuple(notes))
    words = part_codes(split_words(text))
    read = spans_with_makers(words, maker)
    rules = [refusing_rule(span, words, context, maker) for span in read]
    counted = [span for span, rule in zip(read, rules, strict=True) if not rule]
    listed = _listed(read, words)
    is_only_a_list = listed and listed[0].start == 0 and listed[-1].end == len(words)
    if any(span in counted for span in listed) or (is_only_a_list and context.about != "other"):
        counted += listed
    if not counted:
        return f"{read[0].text} is not read as a code: {rules[0]}." if read else None
    starts = {place for span in counted for place in (span.start, gost_place(span, words))}
    spans = [span for span in read if span.start in starts]
    best = max(spans, key=lambda each: _rank(each, words)) if spans[1:] else spans[0]
    meant = iso_code_in_brackets(spans, words) or (listed[0] if best in listed else best)
    others = [span for span in spans if span is not meant and not _is_long_number(span)]
    is_named = maker is not None or not roles_of(words).isdisjoint(("maker", "bearing"))
    is_number = not any(map(str.isalpha, meant.text))
    own = context_in(words)
    whole = meant if others else completed(meant, words, context)
    notes = [*doubts(whole, words, context), *meant.notes, *notes_on(whole, others, words)]
    notes += loose_ends(meant, words, text)
    # A maker's name proves nothing here, as makers of bearings sell housings too.
    if context.about == "other" and not (
        own.about == "bearing" or meant.spec.kind in ROLES_THAT_NAME
    ):
        notes.append(f'The row speaks of "{context.word}", so the item may not be this part.')
    # With two codes, a word may be about the other one.
    contradiction = None if others else conflict(meant.spec, own if own.builds else context)
    return Found(
        spec=whole.spec,
        alone=is_alone(meant, words),
        bare=is_number and not is_named and not follows_gost_number(meant, words),
        notes=tuple(notes),
        conflict=contradiction or inch_bore_conflict(meant, words),
    )


def _listed(spans: list[Span], words: Words) -> list[Span]:
    """The first run of codes with only a mark or a small word between them: 6205 / 6206-2Z."""
    run: list[Span] = []
    for span in spans:
        between = words[run[-1].end : span.start] if run else ()
        is_marked = bool(between) or words[span.start].before.strip() in ("/", "+", ",", ";", "&")
        if not (is_marked and all("plain" in word.roles for word in between)):
            if len(run) > 1:
                break
            run = []
        if span.spec.family == "everyday" and span.spec.bore_mm:
            run.append(span)
    return run if len(run) > 1 else []


def _rank(span: Span, words: Words) -> tuple[bool, bool]:
    telling = is_telling(span, words)
    is_definite = telling or span.spec.bore_mm is not None
    return is_definite, telling or is_introduced(span, words)


def _is_long_number(span: Span) -> bool:
    """Whether a code is only a long number, which any item or GOST number would pass for."""
    return span.spec.kind == "special" and span.text[0].isdigit()
