"""Which row's load ratings hold for a variant of an everyday bearing."""

from functools import lru_cache

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation.spec import Features, Spec
from borecode.designation.writing import system_of
from borecode.parts.rows import published_variants, spec_of
from borecode.terms import Cage, Kind

# On the other kinds, seals take room from the balls or rollers: 2205 E-2RS1TN9 is rated 15 % lower.
_RATED_ALIKE_WITH_SEALS: tuple[Kind, ...] = ("deep_groove", "angular_contact")
# The cage that a code need not name.
_USUAL_CAGES: dict[Kind, Cage] = {"tapered": "steel"}


def most_similar(store: Store, spec: Spec, rows: list[Bearing]) -> Bearing | None:
    """The nearest of the rows whose ratings hold. Of equally near ones, that which answers."""
    offered = [*(row for row in rows if not row.variant), *published_variants(store, spec)]
    wanted = _design(spec)
    similar = [
        (row, rated)
        for row in offered
        if (rated := spec_of(row)).family == "everyday"
        and not (rated.unrecognised or rated.special_size or rated.arrangement)
        and _design_of_row(rated) == wanted
    ]
    return max(similar, key=lambda each: _nearness(spec, each[1]))[0] if similar else None


def running(spec: Spec) -> object:
    """What must agree for one bearing's speeds to hold for another."""
    cage = spec.cage or _USUAL_CAGES.get(spec.kind)
    return spec.seals, cage, spec.lubrication, spec.arrangement, spec.unrecognised


def rings(spec: Spec) -> object:
    """And what for its mass."""
    return spec.snap_ring, spec.bore_taper


def _nearness(spec: Spec, rated: Spec) -> tuple[int, ...]:
    return (
        running(rated) == running(spec),
        rated.seals == spec.seals,
        rated.cage == spec.cage,
        rings(rated) == rings(spec),
        -len(set(rated.options) ^ set(spec.options)),
    )


def _design(spec: Spec) -> object:
    """What must agree for one bearing's load ratings to hold for another."""
    special, is_matchable = set(), False
    known = Features(kind=spec.kind, series=spec.series or "", design=spec.design or "")
    for option in spec.options:
        code = system_of(spec).vocabulary.find("SUFFIX", option, known)
        # A suffix that no list has is a numbered variant or a grease.
        if code.features.get("special_design") if code else spec.special_design:
            special.add(option)
        # Makers rate their universally matchable bearings apart: 7205 BECBP is no 7205 BEP.
        is_matchable |= bool(code and code.position == "matching")
    has_seals = bool(spec.seals) and spec.kind not in _RATED_ALIKE_WITH_SEALS
    basic = spec.type_code, spec.prefix, spec.design, spec.standard_bore_mm
    return basic, spec.special_design, special, is_matchable, has_seals


_design_of_row = lru_cache(maxsize=16_384)(_design)
