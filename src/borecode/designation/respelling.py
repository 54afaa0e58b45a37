"""An everyday bearing in another maker's suffixes: its seals, cage, clearance and the like."""

from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from math import inf
from typing import cast

from borecode.designation.everyday import EverydaySystem
from borecode.designation.makers import Maker, maker_named
from borecode.designation.spec import Features, Spec
from borecode.designation.system import System
from borecode.designation.systems import SYSTEMS
from borecode.designation.vocabulary import Code
from borecode.designation.writing import features_of, system_of
from borecode.terms import Kind

EVERYDAY_SYSTEMS = {
    maker_named(system.maker): system
    for system in SYSTEMS.values()
    if isinstance(system, EverydaySystem) and system.is_written
}
_BASIC = ("kind", "type_code", "series", "bore_mm")
# The features that mean the same at every maker.
_SHARED = ("seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity")


def can_respell(spec: Spec, maker: Maker) -> bool:
    """Whether the maker has a code for the spec's type and series."""
    system, basic = EVERYDAY_SYSTEMS[maker], _only(_BASIC, features_of(spec))
    said = (code for position in ("type", "series") for code in system.spell(position, basic))
    return any("series" in code.features for code in said)


def respell(spec: Spec, maker: Maker) -> Spec:
    """The maker's code for the same basic designation with as many shared features as it has."""
    system, features = EVERYDAY_SYSTEMS[maker], features_of(as_built(spec))
    features["bore_mm"] = spec.standard_bore_mm or features["bore_mm"]
    wanted = _only(_SHARED, features)
    if spec.seals and spec.seals in system.nearest_seals:
        wanted["seals"] = system.nearest_seals[spec.seals]
    suffixes = _suffixes(system, spec.kind, features["series"], frozenset(wanted.items()))
    return _write(system, _only(_BASIC, features), suffixes)


def as_built(spec: Spec) -> Spec:
    """The spec with what its design includes, so that two makers' codes can be compared."""
    included: dict[str, object] = {}
    for rule in system_of(spec).included:
        is_of_range = spec.kind == rule.get("kind", spec.kind) and spec.design in rule["designs"]
        if is_of_range and spec.series in rule.get("series", [spec.series]):
            included |= {} if rule.get("unless") in spec.options else rule["features"]
    return spec.model_copy(update=included | features_of(spec)) if included else spec


@lru_cache(maxsize=16_384)
def with_variants(
    named: Spec, wanted: tuple[tuple[str, object], ...], other_cages: str = ""
) -> Spec:
    """A listed bearing with the suffixes for these features, as far as its maker has them."""
    system, features = system_of(named), features_of(named)
    options, built = named.options, features_of(as_built(named))
    for name, value in wanted:
        said = (
            code
            for code in _suffixes_saying(system, name, value)
            if code.applies(features) and (name != "cage" or code.name in other_cages.split())
        )
        if built.get(name) != value and (code := next(said, None)):
            codes = filter(None, suffix_codes(named).values())
            replaced = {each.name for each in codes if name in each.features}
            options = [*(each for each in options if each not in replaced), code.name]
    return named if options == named.options else _write(system, features, options)


def _write(system: System, features: Features, suffixes: Sequence[str]) -> Spec:
    """The code with these suffixes, each under the name that it has on this size."""
    for rule in system.sized_suffixes:
        least_mm, most_mm = rule.get("bores_mm", (0, inf))
        is_of_series = rule.get("series") in (None, features["series"])
        if is_of_series and least_mm <= features["bore_mm"] <= most_mm:
            suffixes = " ".join(rule["names"].get(each, each) for each in suffixes).split()
    return system.write(features | {"options": [*suffixes]})


def suffix_codes(spec: Spec) -> dict[str, Code | None]:
    """A code's suffixes by name, each with its row in the maker's list if it has one."""
    by_name = system_of(spec).vocabulary.by_name
    part = Features(kind=spec.kind, series=spec.series or "", design=spec.design or "")
    return {
        name: next((code for code in by_name.get(name, ()) if code.applies(part)), None)
        for name in spec.options or spec.suffixes.split()
    }


@cache
def _suffixes_saying(system: System, name: str, value: object) -> tuple[Code, ...]:
    """The suffixes that give a feature this value, and say nothing else of weight."""
    return tuple(
        code
        for codes in system.vocabulary.by_position.values()
        for code in codes
        if code.is_option and code.features.get(name) == value
        if code.features.keys() <= {name, "sealed", "precision"}
    )


def _only(names: Collection[str], features: Features) -> Features:
    return cast(Features, {name: value for name in names if (value := features.get(name))})


@lru_cache(maxsize=1024)
def _suffixes(
    system: EverydaySystem, kind: Kind, series: str, wanted: frozenset[object]
) -> tuple[str, ...]:
    """At each position, the first suffix that says something wanted and nothing else."""

    def fits(code: Code) -> bool:
        said = {each for each in code.features.items() if each[0] not in ("design", "sealed")}
        applies = code.is_option and code.applies({"kind": kind, "series": series})
        return applies and bool(said) and said <= wanted

    chosen = (next(filter(fits, codes), None) for codes in system.vocabulary.by_position.values())
    return tuple(code.name for code in chosen if code)
