"""What to grind off a spacer to reach another preload."""

from borecode.engineering.mounting.bearing import Results, SpindleBearing
from borecode.engineering.mounting.options import Options
from borecode.engineering.mounting.preload import warn_beyond_classes
from borecode.errors import OptionError
from borecode.parts.precision.preloads import class_forces_n, newtons


def spacer_change(bearing: SpindleBearing, options: Options, preload_n: float | None) -> Results:
    if options.new_preload_class is None and options.new_preload_n is None:
        if preload_n and bearing.size and not bearing.arrangement.tandem:
            bearing.note("For a spacer change, give --new-preload-class or --new-preload-n.")
        return {}
    if bearing.arrangement.tandem:
        raise OptionError("a tandem has no preload of its own for --new-preload-* to change")
    if preload_n is None:
        raise OptionError("a spacer change starts from the present preload: give --preload-n")
    new_n = options.new_preload_n
    if new_n is None:
        new_n = _class_force_n(bearing, (options.new_preload_class or "").strip().upper())
    bearing.work.intermediate |= {"old_preload_n": preload_n, "new_preload_n": new_n}
    warn_beyond_classes(bearing, preload_n)
    bearing.note(
        f"The results are for the set as it will be: its preload goes from {newtons(preload_n)} "
        f"to {newtons(new_n)}."
    )
    return bearing.spacer_change(preload_n, new_n)


def _class_force_n(bearing: SpindleBearing, name: str) -> float:
    store = bearing.work.store
    forces_n = class_forces_n(store, bearing.part.spec) | class_forces_n(store, bearing.listed_as)
    if not forces_n:
        raise OptionError("no source gives this bearing's preload classes: give --new-preload-n")
    if name not in forces_n:
        raise OptionError(f"--new-preload-class must be one of {listed_classes(forces_n)}")
    return forces_n[name]


def listed_classes(forces_n: dict[str, float]) -> str:
    by_force = sorted(forces_n, key=forces_n.__getitem__)
    return ", ".join(f"{name} ({newtons(forces_n[name])})" for name in by_force)
