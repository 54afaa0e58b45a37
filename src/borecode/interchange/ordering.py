"""Step 2: the code under which a spindle candidate is ordered as the part was."""

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS, UNIVERSAL_BY_COUNT
from borecode.designation.makers import maker_named
from borecode.designation.writing import precision_system, system_of
from borecode.interchange.comparison import MAX_PRELOAD_RATIO
from borecode.parts.precision.preloads import (
    class_forces_n,
    nearest_class,
    preload_force_n,
    ratio,
    set_factors,
)
from borecode.parts.rows import spec_of


def as_ordered(store: Store, spec: Spec, row: Bearing) -> Spec | None:
    """The row's bearing with as much of the spec's variant, set and preload as it can have."""
    if spec.axial_play_um:  # Every code that can be written has a preload.
        return None
    named, system = spec_of(row), precision_system(row.maker, row.kind)
    plain_class = None if spec.arrangement else system.plain_as_universal
    target = translate(
        named,
        row.maker,
        sealed=row.sealed or bool(spec.sealed and row.sealed_offered),
        hybrid=row.hybrid or bool(spec.hybrid and not system.rates_hybrids),
        precision_class=spec.precision_class or named.precision_class or 4,
        arrangement="universal" if plain_class else spec.arrangement,
        preload_class=plain_class,
    )
    if target and "cage" in target.missing:  # The one cage that is made in every size.
        target = rewrite(target, cage="phenolic")
    if target is None or spec.arrangement is None:
        return None if target is None or target.missing else target
    if target.arrangement is None:  # This maker sells no such set.
        target = rewrite(target, arrangement=UNIVERSAL_BY_COUNT[spec.bearing_count or 1].name)
    target = rewrite(target, preload_class=_preload_class(store, spec, target))
    return None if target.missing else target


def _preload_class(store: Store, spec: Spec, target: Spec) -> str | None:
    system = precision_system(target.maker, target.kind)
    wanted_n, forces_n = preload_force_n(store, spec), class_forces_n(store, target)
    factors = set_factors(store, spec)
    is_tandem = ARRANGEMENTS[target.arrangement or "universal"].tandem
    if wanted_n and forces_n and (system.tandems_have_class or not is_tandem):
        if target.arrangement != spec.arrangement and factors:
            wanted_n /= factors.preload_factor or 1  # Universal bearings state a pair's preload.
        nearest = nearest_class(forces_n, wanted_n)
        # A lone published force does not show that its class is the nearest.
        if len(forces_n) > 1 or ratio(forces_n[nearest], wanted_n) <= MAX_PRELOAD_RATIO:
            return nearest
    if is_tandem and not rewrite(target, preload_class=system.class_without_preload).missing:
        return system.class_without_preload
    # Without both forces the classes go by the makers' words, and the grade calls for review.
    classes = system.classes_of(target)
    if maker_named(spec.maker).successor == target.maker:  # Its classes went over in their order.
        classes = classes[: len(precision_system(spec.maker, spec.kind).preload_classes)]
    steps = system_of(spec).steps_below_heavy(spec)
    by_words = classes[0 if steps is None else max(len(classes) - 1 - steps, 0) :: -1]
    written = (name for name in by_words if not rewrite(target, preload_class=name).missing)
    return next(written, None)
