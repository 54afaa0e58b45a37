"""Suffixes and features that stand apart from a code, in its text or in the cells beside it."""

from collections.abc import Iterator
from dataclasses import replace

from borecode.designation import Spec
from borecode.designation.makers import maker_named
from borecode.finding.context import Context
from borecode.finding.features import Said, has_feature, said_in, says_more
from borecode.finding.spans import Span, read_as, tells_more
from borecode.finding.words import Words, split_words

# A suffix is put behind this code to learn what it means.
_PLAIN_CODE = "6205"
_OF_THE_BEARING = frozenset(("bearing", "maker", "size", "range", "with", "variant"))


def completed(span: Span, words: Words, context: Context) -> Span:
    """The code with each suffix of its row that is surely its own, and that it has room for."""
    suffixes = [text for text, is_sure in _suffixes(words, span, context) if is_sure]
    for suffix in suffixes + [cell for _, cell in context.columns]:
        if _lacks(span.spec, suffix):
            text = f"{span.text} {suffix}"
            longer = read_as(maker_named(span.spec.maker) if span.spec.maker else None, text)
            if longer and tells_more(longer, span.spec):
                span = replace(span, text=text, spec=longer)
    return span


def doubts(span: Span, words: Words, context: Context) -> Iterator[str]:
    """Notes on the features and suffixes that the row names and its code lacks."""
    spec = span.spec
    around = words if spec.unrecognised else words[: span.start] + words[span.end :]
    said = said_in(around) + said_in(split_words(context.beside))
    unread = [text for text, _ in _suffixes(words, span, context) if _lacks(spec, text)]
    for heading, cell in context.columns:
        if _lacks(spec, cell):
            said += (named := _said_under(heading, cell))
            unread += [] if named else [f'"{heading}: {cell}"']
    if lacking := [each.typed for each in said if not has_feature(spec, each.feature)]:
        quoted = " ".join(dict.fromkeys(lacking))
        yield f'Check the code: the row says "{quoted}", but {spec.designation} does not.'
    for text in dict.fromkeys(unread):
        yield f"{text} is not read as part of the code, though it could be a suffix."


def _said_under(heading: str, cell: str) -> list[Said]:
    """What a cell adds to its heading. Languages put the two in either order: steel cage."""
    of_heading = [each.typed for each in said_in(split_words(heading))]
    said = said_in(split_words(f"{heading} {cell} {heading}"))
    return [each for each in said if each.typed not in of_heading]


def _lacks(spec: Spec, suffix: str) -> bool:
    """Whether a suffix says what the code does not, in whatever spelling: 2RS1 has a 2RS."""
    if suffix.upper() in spec.options:
        return False
    example = read_as(None, f"{_PLAIN_CODE} {suffix}")
    return not example or says_more(example, spec, read_as(None, _PLAIN_CODE))


def _suffixes(words: Words, span: Span, context: Context) -> Iterator[tuple[str, bool]]:
    """Each suffix outside the code, and whether it is surely the bearing's."""
    for each, code in ((words, range(span.start, span.end)), (split_words(context.beside), ())):
        own = {*code}
        for at, word in enumerate(each):
            if "suffix" not in word.roles or at in code:
                continue
            if at and "place" in each[at - 1].roles:
                continue
            if at - 1 in own or _is_of_the_bearing(each, at):
                own.add(at)
            yield word.text, at in own


def _is_of_the_bearing(words: Words, at: int) -> bool:
    """Whether the words next to a suffix tie it to the bearing. "Conveyor C3" may be a name."""
    if at and words[at - 1].roles & _OF_THE_BEARING:
        return True
    named = (each for each in said_in(words) if each.feature not in ("harmless", "open"))
    if any(at - 1 in each.places or at + 1 in each.places for each in named):
        return True
    # No place or machine is called 2RS.
    example = read_as(None, f"{_PLAIN_CODE} {words[at].text}")
    return bool(example and example.seals) and (not at or words[at].gap != "space")
