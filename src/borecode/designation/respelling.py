"""An everyday bearing in another maker's suffixes: its seals, cage, clearance and the like."""

from collections.abc import Collection
from functools import cache, lru_cache
from typing import cast

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Spec
from borecode.designation.system import System
from borecode.designation.systems import SYSTEMS
from borecode.designation.vocabulary import Code
from borecode.designation.writing import features_of, system_of
from borecode.memo import group_by
from borecode.terms import Kind

EVERYDAY_SYSTEMS = {
    system.maker: system
    for system in SYSTEMS.values()
    if isinstance(system, EverydaySystem) and system.is_written
}
_BASIC = ("kind", "type_code", "series", "bore_mm")
# The features that mean the same at every maker.
_SHARED = ("seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity")
_COMPARED = {*_SHARED, "precision", "design", "contact_angle_deg", "arrangement", "preload_class"}
_OF_DUTY = ("duty", "stabilisation", "outer", "width", "clearance")


def can_respell(spec: Spec, maker: str) -> bool:
    """Whether the maker has a code for the spec's type and series."""
    system, basic = EVERYDAY_SYSTEMS[maker], _only(_BASIC, features_of(spec))
    said = (code for position in ("type", "series") for code in system.spell(position, basic))
    return any("series" in code.features for code in said)


def respell(spec: Spec, maker: str) -> Spec:
    """The maker's code for the same basic designation with as many shared features as it has."""
    system, features = EVERYDAY_SYSTEMS[maker], features_of(as_built(spec))
    features["bore_mm"] = spec.standard_bore_mm or features["bore_mm"]
    wanted = _only(_SHARED, features)
    if spec.seals and spec.seals in system.nearest_seals:
        wanted["seals"] = system.nearest_seals[spec.seals]
    suffixes = _suffixes(system, spec.kind, features["series"], frozenset(wanted.items()))
    options = system.suffixes_for_size(suffixes, features["series"], features["bore_mm"])
    return system.write(_only(_BASIC, features) | {"options": options})


def as_built(spec: Spec) -> Spec:
    """The spec with what its design includes, so that two makers' codes can be compared."""
    included = system_of(spec).included(spec)
    return spec.model_copy(update=included | features_of(spec)) if included else spec


def with_variants(named: Spec, wanted: Features, other_cages: str) -> Spec:
    """A listed bearing with the suffixes for these features, as far as its maker has them."""
    return _with_variants(named, tuple(wanted.items()), other_cages) if wanted else named


@lru_cache(maxsize=16_384)
def _with_variants(named: Spec, wanted: tuple[tuple[str, object], ...], other_cages: str) -> Spec:
    system, features = system_of(named), features_of(named)
    options, built = named.options, features_of(as_built(named))
    for name, value in wanted:
        said = (
            code
            for code in _suffixes_saying(system, name, value)
            if code.applies(features) and (name != "cage" or code.name in other_cages.split())
        )
        if built.get(name) != value and (code := next(said, None)):
            replaced = {each.name for each in _suffix_codes(named) if name in each.features}
            options = [*(each for each in options if each not in replaced), code.name]
    if options == named.options or not isinstance(system, EverydaySystem):
        return named
    options = system.suffixes_for_size(options, features["series"], features["bore_mm"])
    return system.write(features | {"options": options})


def own_options(spec: Spec) -> list[str]:
    """The prefix and suffixes that say nothing which is compared between makers."""
    shared = {code.name for code in _suffix_codes(spec) if _is_compared(code)}
    prefix = None if spec.ring_steel else spec.prefix
    shared -= _for_duty(spec)
    return [name.lstrip("/") for name in (prefix, *spec.options) if name and name not in shared]


def _for_duty(spec: Spec) -> set[str]:
    system = system_of(spec)
    pattern = system.duty_suffix if isinstance(system, EverydaySystem) else None
    return set(filter(pattern.fullmatch, spec.options)) if pattern else set()


def _is_compared(code: Code) -> bool:
    return code.position == "matching" or bool(code.features.keys() & _COMPARED)


def has_duty_suffix(spec: Spec) -> bool:
    """Whether a suffix without a counterpart suits the bearing to its place or its temperature."""
    own = (code for code in _suffix_codes(spec) if not _is_compared(code))
    return bool(spec.special_clearance or _for_duty(spec)) or any(
        code.position in _OF_DUTY and code.name != "CN" for code in own
    )


def is_matchable(spec: Spec) -> bool:
    """Whether it is ground for mounting in any pair."""
    return spec.arrangement == "universal" or any(
        code.position == "matching" for code in _suffix_codes(spec)
    )


def _suffix_codes(spec: Spec) -> list[Code]:
    return _codes_named(spec.system, spec.kind, spec.series or "", spec.design or "", *spec.options)


@lru_cache(maxsize=16_384)
def _codes_named(system: str, kind: Kind, series: str, design: str, *names: str) -> list[Code]:
    part, by_name = Features(kind=kind, series=series, design=design), _by_name(SYSTEMS[system])
    meanings = ((code for code in by_name.get(name, ()) if code.applies(part)) for name in names)
    return [code for each in meanings if (code := next(each, None))]


@cache
def _by_name(system: System) -> dict[str, list[Code]]:
    return group_by(_all_suffixes(system), lambda code: code.name)


@cache
def _suffixes_saying(system: System, name: str, value: object) -> list[Code]:
    """Those that say this, and nothing else of weight."""
    return [
        code
        for code in _all_suffixes(system)
        if code.features.get(name) == value
        and code.features.keys() <= {name, "sealed", "precision"}
    ]


def _all_suffixes(system: System) -> list[Code]:
    codes = system.vocabulary.by_position.values()
    return [code for each in codes for code in each if code.is_option]


def _only(names: Collection[str], features: Features) -> Features:
    return cast(Features, {name: value for name in names if (value := features.get(name))})


@lru_cache(maxsize=1024)
def _suffixes(
    system: EverydaySystem, kind: Kind, series: str, wanted: frozenset[tuple[str, object]]
) -> list[str]:
    """At each position, the first suffix that says something wanted and nothing else."""

    def fits(code: Code) -> bool:
        said = {each for each in code.features.items() if each[0] not in ("design", "sealed")}
        applies = code.is_option and code.applies({"kind": kind, "series": series})
        return applies and bool(said) and said <= wanted

    chosen = (next(filter(fits, codes), None) for codes in system.vocabulary.by_position.values())
    return [code.name for code in chosen if code]
