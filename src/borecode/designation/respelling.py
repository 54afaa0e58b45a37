"""An everyday bearing in another maker's suffixes: its seals, cage, clearance and the like."""

from collections.abc import Collection
from functools import lru_cache
from typing import cast

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import EverydaySpec, Features, Spec
from borecode.designation.systems import SYSTEMS
from borecode.designation.vocabulary import Code
from borecode.designation.writing import features_of, system_of
from borecode.terms import Kind

EVERYDAY_SYSTEMS = {
    system.maker: system
    for system in SYSTEMS.values()
    if isinstance(system, EverydaySystem) and system.is_written
}
_BASIC = ("kind", "type_code", "series", "bore_mm")
# The features that mean the same at every maker.
SHARED = ("seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity")


def can_respell(spec: EverydaySpec, maker: str) -> bool:
    """Whether the maker has a code for the spec's type and series."""
    if maker not in EVERYDAY_SYSTEMS:
        return False
    system, basic = EVERYDAY_SYSTEMS[maker], _only(_BASIC, features_of(spec))
    said = (code for position in ("type", "series") for code in system.spell(position, basic))
    return any("series" in code.features for code in said)


def respell(spec: EverydaySpec, maker: str) -> Spec:
    """The maker's code for the same basic designation with as many shared features as it has."""
    system, features = EVERYDAY_SYSTEMS[maker], features_of(as_built(spec))
    features["bore_mm"] = spec.standard_bore_mm or features["bore_mm"]
    wanted = system.features_to_write(spec, _only(SHARED, features))
    suffixes = _suffixes(system, spec.kind, features["series"], frozenset(wanted.items()))
    options = system.suffixes_for_size(suffixes, features["series"], features["bore_mm"])
    return system.write(_only(_BASIC, features) | {"options": options})


def as_built(spec: Spec) -> Spec:
    """The spec with what its design includes, so that two makers' codes can be compared."""
    system = system_of(spec)
    if not (isinstance(spec, EverydaySpec) and isinstance(system, EverydaySystem)):
        return spec
    included = system.included(spec)
    return spec.model_copy(update=included | features_of(spec)) if included else spec


def own_options(spec: EverydaySpec) -> list[str]:
    """The prefix and suffixes that say nothing which is compared between makers."""
    features = features_of(spec)
    codes = (
        (name, system.vocabulary.find("SUFFIX", name, features))
        for name in spec.options
        for system in EVERYDAY_SYSTEMS.values()
        if spec.maker in (None, system.maker)
    )
    compared = {*SHARED, "precision"}
    shared = {name for name, code in codes if code and code.features.keys() & compared}
    return [name for name in (spec.prefix, *spec.options) if name and name not in shared]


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
