"""Spindle bearings of another maker: its designs of the size, each ordered as the part was."""

from collections.abc import Hashable, Mapping, Sequence
from functools import cache

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS, UNIVERSAL_BY_COUNT
from borecode.designation.comparing import Verdict, attributes_of
from borecode.designation.makers import Maker, maker_named
from borecode.designation.traits import Traits, traits_of
from borecode.designation.writing import WRITTEN_MAKERS, precision_system, system_of
from borecode.memo import Frozen
from borecode.parts.ordering import Seat, nearest_by_design, rows_of_seat
from borecode.parts.precision.preloads import (
    class_forces_n,
    nearest_class,
    preload_force_n,
    set_factors,
)
from borecode.parts.rows import spec_of
from borecode.terms import ArrangementName

_CHOOSING = ("contact_angle_deg", "hybrid", "sealed", "ring_steel", "lubrication")


def spindle_codes(store: Store, spec: Spec, seat: Seat, maker: Maker) -> list[Spec]:
    """Of each of the maker's designs, the code that is most like the part."""
    if spec.hybrid is None and spec.family == "spindle":
        return []
    codes = _by_design(store, spec, seat, maker)
    is_rival = maker.seller != maker_named(spec.maker).seller
    for former in (each for each in WRITTEN_MAKERS if is_rival and each.successor == maker.name):
        # A size may be rated, or its preload known, only under the name of the maker's forerunner.
        earlier = _by_design(store, spec, seat, former)
        codes = {
            design: _better_known(store, code, earlier.get(design))
            for design, code in codes.items()
        } or earlier
    return list(codes.values())


def _by_design(store: Store, spec: Spec, seat: Seat, maker: Maker) -> dict[str | None, Spec]:
    singles = store.cached(_singles, seat, maker, _choosing(spec), spec.precision_class)
    codes = {design: as_ordered(store, spec, single) for design, single in singles.items()}
    return {design: code for design, code in codes.items() if code}


def _choosing(spec: Spec, **changes: Hashable) -> Traits:
    """The traits that choose among a design's rows."""
    traits = {**traits_of(spec), **changes}
    return _shared(*map(traits.get, _CHOOSING))


@cache
def _shared(*values: Hashable) -> Traits:
    return Frozen({name: value for name, value in zip(_CHOOSING, values, strict=True) if value})


def _singles(
    store: Store,
    seat: Seat,
    maker: Maker,
    traits: Traits,
    precision_class: int | None,
) -> Mapping[str | None, Spec]:
    """Of each of the maker's designs, the single bearing that is most like the wanted one."""

    def as_offered(row: Bearing) -> Traits:
        can_seal = "sealed" in traits and row.sealed_offered
        return _choosing(spec_of(row), sealed=row.sealed or can_seal)

    plain = (row for row in rows_of_seat(store, seat, maker, "spindle") if not row.variant)
    rows = sorted(plain, key=lambda row: (store.source(row.source).imported, len(row.designation)))
    codes: dict[str | None, Spec] = {}
    for row in nearest_by_design(traits, rows, as_offered):
        named, system = spec_of(row), precision_system(row.maker, row.kind)
        if row.design in codes:
            continue
        if code := translate(
            named,
            maker,
            sealed="sealed" in as_offered(row),
            hybrid=row.hybrid or ("hybrid" in traits and not system.rates_hybrids),
            precision_class=precision_class or named.precision_class or 4,
            arrangement=None,
        ):
            # The one cage that is made in every size.
            codes[row.design] = rewrite(code, cage="phenolic") if "cage" in code.missing else code
    return Frozen(codes)


def _better_known(store: Store, code: Spec, former: Spec | None) -> Spec:
    """The forerunner's code where only that one's preload was matched by force."""
    if former is None or preload_force_n(store, code) or not preload_force_n(store, former):
        return code
    return former if _choosing(former) == _choosing(code) else code


def as_ordered(store: Store, spec: Spec, single: Spec) -> Spec | None:
    """A rival's single bearing with as much of the spec's set and preload as it can have."""
    if spec.axial_play_um:  # Every code that can be written has a preload.
        return None
    if spec.arrangement is None:
        if plain_class := precision_system(single.maker, single.kind).plain_as_universal:
            single = rewrite(single, arrangement="universal", preload_class=plain_class)
        return None if single.missing else single
    for arrangement in spec.arrangement, UNIVERSAL_BY_COUNT[spec.bearing_count or 1].name:
        for name in _preload_classes(store, spec, single, arrangement):
            code = rewrite(single, arrangement=arrangement, preload_class=name)
            if code.arrangement and not code.missing:
                return code
    return None


def _preload_classes(
    store: Store, spec: Spec, single: Spec, arrangement: ArrangementName
) -> Sequence[str | None]:
    """The classes to try, best first."""
    system = precision_system(single.maker, single.kind)
    is_tandem = ARRANGEMENTS[arrangement].tandem
    forces_n = class_forces_n(store, single.model_copy(update={"arrangement": arrangement}))
    wanted_n = store.cached(preload_force_n, spec)
    if wanted_n and forces_n and (system.tandems_have_class or not is_tandem):
        if arrangement != spec.arrangement and (factors := set_factors(store, spec)):
            wanted_n /= factors.preload_factor or 1  # Universal bearings state a pair's preload.
        nearest = nearest_class(forces_n, wanted_n)
        # A lone published force does not show that its class is the nearest.
        verdict = attributes_of(single)["preload_n"].verdict(wanted_n, forces_n[nearest])
        if len(forces_n) > 1 or verdict < Verdict.REVIEW:
            return [nearest]
    if is_tandem:
        return [system.class_without_preload]
    # Without both forces the classes go by the makers' words, and the grade calls for review.
    classes = system.classes_of(single)
    if maker_named(spec.maker).successor == single.maker:  # Its classes went over in their order.
        classes = classes[: len(precision_system(spec.maker, spec.kind).preload_classes)]
    steps = system_of(spec).steps_below_heavy(spec)
    return classes[0 if steps is None else max(len(classes) - 1 - steps, 0) :: -1]
