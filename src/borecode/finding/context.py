"""What the words of a cell or a heading say of the goods that a code stands for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, get_args

from borecode.designation.systems.gost import GOST_WORD
from borecode.finding.words import Build, Word, split_words

Topic = Literal["bearing", "other"]
_BUILDS: tuple[Build, ...] = get_args(Build)


@dataclass(frozen=True)
class Context:
    about: Topic | None = None
    # The word that tells so, as it was typed, and the one for each kind of bearing that is named.
    word: str = ""
    builds: tuple[tuple[Build, str], ...] = ()
    # Other goods may still be what a lock nut's or a ball screw's code stands for.
    names_nut: bool = False
    names_screw: bool = False
    names_gost: bool = False


NO_CONTEXT = Context()


@lru_cache(maxsize=4096)
def context_of(*texts: str) -> Context:
    """What the first of these texts says that says anything: give the nearest first.

    >>> [context_of(text).about for text in ("Kugellager", "Relay 24 V", "Stock")]
    ['bearing', 'other', None]
    >>> context_of("Aisle 4", "Pillow block").builds
    (('insert', 'Pillow'),)
    """
    contexts = (context_in(split_words(text)) for text in texts)
    first = next((context for context in contexts if context != NO_CONTEXT), NO_CONTEXT)
    return replace(first, names_gost=True) if any(map(GOST_WORD.search, texts)) else first


def context_in(words: Sequence[Word]) -> Context:
    builds = tuple((each, word.typed) for word in words for each in _BUILDS if each in word.roles)
    roles = {role for word in words for role in word.roles}
    topics: tuple[tuple[Topic, set[str]], ...] = (
        ("bearing", {"bearing", "insert"}),
        ("other", {"other", "goods", "nut", "screw"}),
    )
    for topic, telling in topics:
        if word := next((word for word in words if word.roles & telling), None):
            return Context(topic, word.typed, builds, "nut" in roles, "screw" in roles)
    return NO_CONTEXT
