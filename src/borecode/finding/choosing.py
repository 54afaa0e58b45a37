"""The code in a description, in any language: of all that reads as a code, the one that is meant.

>>> find_code("Cuscinetto SNFA EX 45 7CE1 DUL (coppia)").spec.designation
'EX 45 7CE1 DUL'
>>> find_code("Cable 7014 grey") is None
True
"""

from dataclasses import dataclass

from borecode.designation import Spec
from borecode.finding.context import NO_CONTEXT, Context, conflict, context_in
from borecode.finding.evidence import ROLES_THAT_NAME, counts, is_alone, is_introduced, is_telling
from borecode.finding.gost import find_gost, follows_gost_number, gost_place, iso_code_in_brackets
from borecode.finding.joined import part_codes
from borecode.finding.named_makers import spans_with_makers
from borecode.finding.notes import inch_bore_conflict, notes_on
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
    notes: tuple[str, ...] = ()
    # Why the code may not be given figures: the text or its context contradicts it.
    conflict: str | None = None


def find_code(text: str, context: Context = NO_CONTEXT) -> Found | None:
    """The code that a text names, or None. Of several, the best attested, and then the first.

    `context` is what the rest of the row, or else the heading, says.
    """
    if not any(map(str.isdigit, text)):
        return None
    text = without_decimals(text)
    if gost := find_gost(text, context):
        return Found(gost, alone=False, bare=False)
    words = part_codes(split_words(text))
    read = spans_with_makers(words)
    counted = [span for span in read if counts(span, words, context)]
    listed = _listed(read, words)
    is_only_a_list = listed and listed[0].start == 0 and listed[-1].end == len(words)
    if any(span in counted for span in listed) or (is_only_a_list and context.about != "other"):
        counted += listed
    if not counted:
        return None
    starts = {place for span in counted for place in (span.start, gost_place(span, words))}
    spans = [span for span in read if span.start in starts]
    best = max(spans, key=lambda each: _rank(each, words)) if spans[1:] else spans[0]
    meant = iso_code_in_brackets(spans, words) or (listed[0] if best in listed else best)
    others = [span for span in spans if span is not meant and not _is_long_number(span)]
    is_named = not roles_of(words).isdisjoint(("maker", "bearing"))
    is_number = not any(map(str.isalpha, meant.text))
    own = context_in(words)
    notes = [*meant.notes, *notes_on(meant, others, words)]
    if context.about == "other" and not (is_named or meant.spec.kind in ROLES_THAT_NAME):
        notes.append(f'The row speaks of "{context.word}", so the item may not be this part.')
    # With two codes, a word may be about the other one.
    contradiction = None if others else conflict(meant.spec, own if own.builds else context)
    return Found(
        spec=meant.spec,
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
