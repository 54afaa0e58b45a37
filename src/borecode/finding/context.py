"""What the words of a cell or a heading say of the goods that a code stands for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, get_args

from borecode.designation import Spec
from borecode.designation.systems.gost import GOST_WORD
from borecode.finding.sizes import written_sizes
from borecode.finding.words import Build, Word, roles_of, split_words
from borecode.terms import Kind

Topic = Literal["bearing", "other"]
_BUILDS: tuple[Build, ...] = get_args(Build)
BEARING_ROLES = {"bearing", *_BUILDS}
_TOPICS: dict[Topic, set[str]] = {
    "bearing": BEARING_ROLES,
    "other": {"other", "goods", "nut", "screw"},
}
_BALLS: set[Kind] = {"deep_groove", "angular_contact", "self_aligning", "four_point", "thrust_ball"}
_ROLLERS: set[Kind] = {"cylindrical", "double_row_cylindrical", "spherical", "carb"}
# The kinds that a word rules out. A pillow block may well hold a spherical roller bearing.
_NEVER: dict[Build, set[Kind]] = {
    "ball": _ROLLERS | {"tapered", "inch_tapered", "spherical_thrust", "cylindrical_thrust"},
    "roller": _BALLS,
    "tapered": _BALLS | {"cylindrical"},
    "needle": _BALLS | {"tapered", "spherical"},
    "insert": {"cylindrical", "tapered", "needle", "angular_contact"},
}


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
    # The row's other cells that name a feature or a suffix.
    beside: str = ""
    # The heading and the cell of each column that is for one feature: Seal, 2RS.
    columns: tuple[tuple[str, str], ...] = ()


NO_CONTEXT = Context()


@lru_cache(maxsize=4096)
def context_of(*texts: str) -> Context:
    """What kind of goods the texts name. The first text that names any decides.

    >>> [context_of(text).about for text in ("Kugellager", "Relay 24 V", "Stock")]
    ['bearing', 'other', None]
    >>> context_of("Aisle 4", "Pillow block").builds
    (('insert', 'Pillow'),)
    """
    contexts = (context_in(split_words(text)) for text in texts)
    first = next((context for context in contexts if context != NO_CONTEXT), NO_CONTEXT)
    return replace(first, names_gost=True) if any(map(GOST_WORD.search, texts)) else first


def context_in(words: Sequence[Word]) -> Context:
    roles = roles_of(words)
    named = [build for build in _BUILDS if build in roles]
    builds = tuple(
        (build, word.phrase or word.typed)
        for word in words
        for build in named
        if build in word.roles
    )
    for topic, telling in _TOPICS.items():
        if word := next((word for word in words if word.roles & telling), None):
            return Context(
                topic, word.phrase or word.typed, builds, "nut" in roles, "screw" in roles
            )
    return NO_CONTEXT


def allows(build: Build, kind: Kind) -> bool:
    return kind not in _NEVER[build]


def conflict(spec: Spec, context: Context) -> str | None:
    """Why a code cannot be the kind of bearing that the words name."""
    if not context.builds or any(allows(build, spec.kind) for build, _ in context.builds):
        return None
    return (
        f'No figures are given: the row says "{context.builds[0][1]}", but {spec.designation} '
        f"is the code of another kind of bearing ({spec.kind.replace('_', ' ')})."
    )


def size_alone(text: str, context: Context = NO_CONTEXT) -> tuple[float, float, float] | None:
    """Bore, outside diameter and width in mm, if a text gives one size and it is a bearing's.

    >>> size_alone("Ball bearing 37x25x7"), size_alone("Bearing seal 25x37x7")
    ((25.0, 37.0, 7.0), None)
    """
    if len(sizes := written_sizes(text)) != 1:
        return None
    words = split_words(text)
    # A housed unit's three lengths are not a ring's.
    if roles_of(words) & {*_TOPICS["other"], "insert"}:
        return None
    if "bearing" not in (context_in(words).about, context.about):
        return None
    one, other, width_mm = (float(length.replace(",", ".")) for length in sizes[0])
    bore_mm, outside_diameter_mm = sorted((one, other))
    # In 8x7x22 the order is not known.
    is_possible = 0 < bore_mm < outside_diameter_mm and 0 < width_mm < outside_diameter_mm
    return (bore_mm, outside_diameter_mm, width_mm) if is_possible else None
