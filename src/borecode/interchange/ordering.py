"""Step 2: the code under which a spindle candidate is ordered as the part was."""

from collections.abc import Sequence

from borecode.database.store import Store
from borecode.designation import Spec, rewrite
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
from borecode.terms import ArrangementName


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
    wanted_n = store.remembered(preload_force_n, spec)
    if wanted_n and forces_n and (system.tandems_have_class or not is_tandem):
        if arrangement != spec.arrangement and (factors := set_factors(store, spec)):
            wanted_n /= factors.preload_factor or 1  # Universal bearings state a pair's preload.
        nearest = nearest_class(forces_n, wanted_n)
        # A lone published force does not show that its class is the nearest.
        if len(forces_n) > 1 or ratio(forces_n[nearest], wanted_n) <= MAX_PRELOAD_RATIO:
            return [nearest]
    if is_tandem:
        return [system.class_without_preload]
    # Without both forces the classes go by the makers' words, and the grade calls for review.
    classes = system.classes_of(single)
    if maker_named(spec.maker).successor == single.maker:  # Its classes went over in their order.
        classes = classes[: len(precision_system(spec.maker, spec.kind).preload_classes)]
    steps = system_of(spec).steps_below_heavy(spec)
    return classes[0 if steps is None else max(len(classes) - 1 - steps, 0) :: -1]
