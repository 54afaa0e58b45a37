"""Spec to code: the same part with something changed, or in another maker's words."""

import itertools
from functools import lru_cache
from typing import TypedDict, Unpack, cast

from borecode.designation.makers import MAKERS, Maker, maker_named
from borecode.designation.spec import Features, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import System
from borecode.designation.systems import SYSTEMS
from borecode.terms import ArrangementName, Cage, Kind, Missing

# The makers whose codes are written, each with a system of its own.
WRITTEN_MAKERS = tuple(
    {maker_named(each.maker): None for each in SYSTEMS.values() if each.maker and each.is_written}
)
# As `convert --to` takes them. The first is the default.
CONVERSION_TARGETS = tuple(
    {each.name.lower(): None for each in MAKERS.values() if each in WRITTEN_MAKERS}
)
PRECISION_SYSTEMS = {
    (system.maker, system.kind): system
    for system in SYSTEMS.values()
    if isinstance(system, PrecisionSystem)
}
_USUAL_ANGLES_DEG = (15, 25)
_USUAL_PRECISION_CLASSES = (4, 2)
_BRASS_CAGE_FROM_MM = 300


class Changes(TypedDict, total=False):
    """What may be changed in a super-precision code. None clears a field."""

    series: str
    dimension_series: str
    design: str
    contact_angle_deg: float
    hybrid: bool
    sealed: bool
    cage: Cage
    precision: str | None
    precision_class: int | None
    arrangement: ArrangementName | None
    preload_class: str | None
    preload_n: float | None
    options: tuple[str, ...]


def system_of(spec: Spec) -> System:
    return SYSTEMS[spec.system]


def precision_system(maker: str | None, kind: Kind) -> PrecisionSystem:
    return PRECISION_SYSTEMS[maker, kind]


def features_of(spec: Spec, **changes: Unpack[Changes]) -> Features:
    """The fields that a spec gives. This is the one place where they are reached by name."""
    fields = vars(spec) | changes
    return cast(Features, {name: value for name, value in fields.items() if value is not None})


@lru_cache(maxsize=32_768)
def rewrite(spec: Spec, **changes: Unpack[Changes]) -> Spec:
    """A super-precision bearing's spec with some fields changed; None clears one.

    What the maker's code cannot say is dropped, and so is unrecognised text.

    >>> from borecode.designation import read
    >>> rewrite(read("7014 CD/P4ADBA"), arrangement="universal").designation
    '7014 CDGA/P4A'
    """
    features = features_of(spec, **changes)
    return precision_system(features["maker"], spec.kind).write(features)


@lru_cache(maxsize=32_768)
def translate(spec: Spec, maker: Maker, **changes: Unpack[Changes]) -> Spec | None:
    """The spec in another maker's code, or None where that maker has no such series.

    The precision becomes the maker's coarsest class that is no lower. Preload classes do not
    carry over between makers, so the caller passes the one that it has chosen.
    """
    cleared = Changes(preload_class=None, preload_n=None, precision=None, options=())
    features = features_of(spec, **(cleared | changes)) | {"maker": maker.name}
    codes = precision_system(maker.name, spec.kind).vocabulary.by_position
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
    return precision_system(maker.name, spec.kind).write(features)


def usual_readings(spec: Spec) -> list[Spec]:
    """Each usual way to fill in what a super-precision code lacks. Rare variants are left out."""
    system = precision_system(spec.maker or "", spec.kind)
    codes = system.vocabulary.by_position
    large = (spec.bore_mm or 0) >= _BRASS_CAGE_FROM_MM
    fillings: dict[Missing, list[Features]] = {
        "contact angle": [{"contact_angle_deg": angle} for angle in _USUAL_ANGLES_DEG],
        "precision": [
            code.features
            for code in codes["precision"]
            if code.is_usual(features_of(spec))
            and code.features.get("precision_class") in _USUAL_PRECISION_CLASSES
        ],
        "cage": [{"cage": "brass" if large else "phenolic"}],
        "preload": [{"preload_class": name} for name in system.preload_classes],
    }
    choices = [fillings.get(missing, []) for missing in spec.missing]
    if spec.hybrid is None:
        choices.append([{"hybrid": False}, {"hybrid": True}])
    readings = (
        rewrite(spec, **{name: value for each in choice for name, value in each.items()})
        for choice in itertools.product(*choices)
    )
    return [reading for reading in readings if not reading.missing]
