"""Spec to code: the same part with something changed, or in another maker's words."""

from functools import lru_cache
from typing import Any, cast

from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import System
from borecode.designation.systems import SYSTEMS
from borecode.terms import Kind

# The makers whose codes are written, each with a system of its own.
WRITTEN_MAKERS = tuple(
    dict.fromkeys(system.maker for system in SYSTEMS.values() if system.maker and system.is_written)
)
PRECISION_SYSTEMS = {
    (system.maker, system.kind): system
    for system in SYSTEMS.values()
    if isinstance(system, PrecisionSystem)
}


def system_of(spec: Spec) -> System:
    return SYSTEMS[spec.system]


def precision_system(maker: str | None, kind: Kind) -> PrecisionSystem:
    return PRECISION_SYSTEMS[maker, kind]


def features_of(spec: Spec, **changes: Any) -> Features:
    """The fields that a spec gives. This is the one place where they are reached by name."""
    fields = vars(spec) | changes
    return cast(Features, {name: value for name, value in fields.items() if value is not None})


@lru_cache(maxsize=2048)
def rewrite(spec: Spec, **changes: Any) -> Spec:
    """A super-precision bearing's spec with some fields changed; None clears one.

    What the maker's code cannot say is dropped, and so is unrecognised text.

    >>> from borecode.designation import read
    >>> rewrite(read("7014 CD/P4ADBA"), arrangement="universal").designation
    '7014 CDGA/P4A'
    """
    features = features_of(spec, **changes)
    return precision_system(features["maker"], spec.kind).write(features)


@lru_cache(maxsize=2048)
def translate(spec: Spec, maker: str, **changes: Any) -> Spec | None:
    """The spec in another maker's code, or None where that maker has no such series.

    The precision becomes the maker's coarsest class that is no lower. Preload classes do not
    carry over between makers, so the caller passes the one that it has chosen.
    """
    cleared = dict.fromkeys(("preload_class", "preload_n", "precision", "options"))
    features = features_of(spec, maker=maker, **(cleared | changes))
    codes = precision_system(maker, spec.kind).vocabulary.by_position
    for series in codes["series"]:
        features["series"] = series.features["series"]
        if series.features.items() <= features.items():
            break
    else:
        return None
    no_lower = [
        code.features
        for code in codes["precision"]
        if code.is_usual(features)
        and code.features.get("precision_class", 9) <= features.get("precision_class", 0)
    ]
    if no_lower and "precision" not in features:
        features |= max(no_lower, key=lambda precision: precision["precision_class"])
    return precision_system(maker, spec.kind).write(features)
