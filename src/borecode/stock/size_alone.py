"""The bearings that a size could be, where a text gives no code."""

from borecode.database.store import Store
from borecode.finding.context import Context, allows
from borecode.finding.words import split_words
from borecode.parts.searching import Filters, Match, search
from borecode.parts.size_groups import basic_first

_MAX_CANDIDATES = 8
_CLOSURES = dict.fromkeys(("2RS", "2RS1", "2RSH", "2RSR"), "-2RS") | {"ZZ": "-2Z", "2Z": "-2Z"}


def candidates_note(store: Store, size_mm: tuple[float, ...], text: str, context: Context) -> str:
    """A note for a text that has a size but no code, naming bearings of that size and kind."""
    closures = (_CLOSURES.get(word.text) for word in split_words(text))
    closure = next(filter(None, closures), "")
    names = [
        match.designation + closure * (match.kind == "deep_groove" and _is_number(match))
        for match in store.cached(_basic_bearings, *size_mm)
        if not context.builds or any(allows(build, match.kind) for build, _ in context.builds)
    ]
    opening = "The text gives a size, and no code that can be read."
    if not names:
        return f"{opening} No bearing in the catalogue has this size."
    shown = ", ".join(list(dict.fromkeys(names))[:_MAX_CANDIDATES])
    return f"{opening} It could be {shown}{' or others' * (len(set(names)) > _MAX_CANDIDATES)}."


def _is_number(match: Match) -> bool:
    return match.designation.replace("/", "").isdigit()


def _basic_bearings(
    store: Store, bore_mm: float, outside_mm: float, width_mm: float
) -> tuple[Match, ...]:
    """The standard bearings of a size, and one maker's bearing of each kind that they lack."""
    size = Filters(bore_mm=bore_mm, outside_diameter_mm=outside_mm, width_mm=width_mm, unrated=True)
    kept: dict[tuple[str, str | None], Match] = {}
    matches = basic_first(search(store, size))
    for match in sorted(matches, key=lambda each: each.maker is not None):
        if match.maker is None or all(kind != match.kind for kind, _ in kept):
            kept.setdefault((match.kind, match.designation), match)
    return tuple(kept.values())
