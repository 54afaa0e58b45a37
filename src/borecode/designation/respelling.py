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
_VARIANTS = {"seals", "snap_ring", "clearance", "precision_class"}
_BASIC = ("kind", "type_code", "series", "bore_mm")
# The features that mean the same at every maker.
_SHARED = ("seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity")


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
    """A listed bearing as it is ordered with these features, as far as its maker has them.

    >>> from borecode.designation import read
    >>> with_variants(read("6208"), (("precision_class", 4), ("clearance", "C3"))).designation
    '6208/P43'
    """
    system, features = system_of(named), features_of(named)
    codes = dict(suffix_codes(named))
    built: dict[str, object] = {**features_of(as_built(named))}
    pending = list(wanted)
    for name, value in pending:
        said = [each for each in _suffixes_saying(system, name, value) if each.is_usual(features)]
        if name == "cage":
            said = _cages(named, said, other_cages.split())
        if built.get(name) == value or not said:
            continue
        for old in [each for each in codes.values() if each and name in each.features]:
            # What else the replaced suffix said is said anew: the shield of -ZNR.
            pending += (
                (other, built.pop(other)) for other in _VARIANTS & old.features.keys() - {name}
            )
            del codes[old.name]
        codes[said[0].name] = said[0]
        built |= said[0].features
    # The side of a snap ring has no suffix of its own.
    built["ring_beside_seal"] = dict(wanted).get("ring_beside_seal")
    options = _joined(system, features, codes, built) if wanted else [*codes]
    for rule in system.order_suffixes:
        is_due = rule["when"].items() <= built.items() and rule["suffix"] not in options
        is_said = any(each and rule.get("unless") in each.features for each in codes.values())
        options += [rule["suffix"]] if is_due and not is_said else []
    return named if options == named.options else _write(system, features, options)


def _cages(named: Spec, suffixes: list[Code], listed: Collection[str]) -> list[Code]:
    """The suffixes for a cage that the row lists, or else those of any cage but polyamide."""
    is_by_design = named.kind in ("spherical", "tapered", "double_row_cylindrical")
    unlisted = (
        each for each in suffixes if each.features["cage"] != "polyamide" and not is_by_design
    )
    return [each for each in suffixes if each.name in listed] or list(unlisted)


def _joined(
    system: System, part: Features, codes: dict[str, Code | None], built: dict[str, object]
) -> list[str]:
    """The names of the suffixes, with one in place of several where the maker joins them."""
    for joint in _joint_suffixes(system):
        said = joint.features.items()
        parts = [
            name
            for name, each in codes.items()
            if each and each.features and each.features.items() < said
        ]
        if parts and said <= built.items() and joint.is_usual(part):
            codes = {name: codes[name] for name in codes if name not in parts} | {joint.name: joint}
    return list(codes)


@cache
def _joint_suffixes(system: System) -> tuple[Code, ...]:
    """The suffixes that say several things, such as P63, those that say most first."""
    codes = (code for each in system.vocabulary.by_name.values() for code in each)
    joint = (code for code in codes if len(_VARIANTS & code.features.keys()) > 1)
    return tuple(sorted(joint, key=lambda code: -len(code.features)))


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
        if code.features.keys() <= {name, "sealed", "precision", "arrangement"}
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
