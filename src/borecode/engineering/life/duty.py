"""How long a bearing lasts under a duty."""

from collections.abc import Sequence

from borecode.engineering.calculation import Working
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import RatedBearing
from borecode.engineering.life.load_limits import check_load_limits
from borecode.engineering.life.loading import EquivalentLoads, Load
from borecode.engineering.life.minimum_load import check_minimum_load
from borecode.engineering.life.models import Life, Options, Step
from borecode.engineering.life.modified import Run, modified_factors
from borecode.engineering.life.snr_adjusted import adjusted_factor
from borecode.engineering.speed import check_speed
from borecode.engineering.static_safety import least_static_safety
from borecode.errors import OptionError

_ISO_281 = "ISO 281:2007, Rolling bearings: dynamic load ratings and rating life"
# A load in kN, a speed or a share below this is none.
_NEGLIGIBLE = 1e-9
_VALID_SHARE_OF_RATING = 0.5


def calculate(work: Working, options: Options) -> Life:
    bearing = RatedBearing(work, options)
    steps = _steps(options, bearing.preload_kn)
    work.case += _case(options, bearing.preload_kn)
    work.needed("dynamic_load_kn")
    dynamic_kn = bearing.rating_kn("dynamic_load_kn") or 0
    loads = list(map(EquivalentLoads(bearing).load, steps))
    loads_kn = [load.dynamic_kn for load in loads]

    revolutions = [step.rpm * step.share for step in steps] if options.duty else [1]
    if not any(revolutions):
        raise OptionError("--duty never turns: one step needs rpm and share above 0")
    mean_kn = formulas.mean_load(loads_kn, revolutions, bearing.exponent)
    if mean_kn < _NEGLIGIBLE:
        raise OptionError("there is no load while the bearing turns: see --duty or the factors")
    total = sum(revolutions)
    rpm = total / sum(step.share for step in steps) if options.duty else options.rpm
    runs = [
        Run(load_kn, step.rpm or None, (load_kn / mean_kn) ** bearing.exponent * turns / total)
        for step, load_kn, turns in zip(steps, loads_kn, revolutions, strict=True)
        if load_kn and turns
    ]
    l10_mrev = formulas.life_mrev(dynamic_kn, mean_kn, bearing.exponent)
    work.sources.append(_ISO_281)
    if options.duty:
        work.steps += map(_step_working, loads, [100 * n / total for n in revolutions])
        work.intermediate["mean_speed_rpm"] = rpm or 0
    else:
        work.intermediate |= loads[0].working
    work.intermediate["life_exponent"] = bearing.exponent

    if rpm:
        rigid_n = options.preload_n if bearing.is_rigid else None
        check_speed(work, max(step.rpm for step in steps), bearing.lubricant, rigid_n)
    else:
        work.unchecked.append("speed")
        work.notes.append("For the life in hours and the check of the speed, give --rpm.")
    static_kn = bearing.rating_kn("static_load_kn")
    _check_load(work, max(run.load_kn for run in runs), dynamic_kn, static_kn)
    check_load_limits(bearing, loads)
    check_minimum_load(bearing, loads)
    peak_static_kn, static_safety = _check_static_safety(work, bearing, loads, static_kn)
    modified, estimate = modified_factors(bearing, runs)
    adjusted = adjusted_factor(bearing, static_safety)

    def life(name: str, factor: float | None) -> dict[str, float | None]:
        mrev = factor and factor * l10_mrev
        return {f"{name}_mrev": mrev, f"{name}_h": mrev and rpm and formulas.hours(mrev, rpm)}

    return work.answer(
        Life,
        equivalent_load_kn=mean_kn,
        **life("l10", 1),
        **life("modified_life", modified),
        **life("adjusted_life", adjusted),
        estimated_explorer_factor=estimate,
        estimated_explorer_life_mrev=estimate and modified and estimate * modified * l10_mrev,
        equivalent_static_load_kn=peak_static_kn,
        static_safety=static_safety,
    )


def _case(options: Options, preload_kn: float) -> list[str]:
    loads = {"radial": options.radial_kn, "axial": options.axial_kn, "preload": preload_kn}
    named = [f"{load_kn:,.4g} kN {name}" for name, load_kn in loads.items() if load_kn]
    return ["the duty", *named] if options.duty else named


def _steps(options: Options, preload_kn: float) -> list[Step]:
    steady = options.model_dump(include=set(Step.model_fields), exclude_none=True)
    if options.duty and steady:
        raise OptionError("give --duty, or --radial-kn, --axial-kn and --rpm, but not both")
    steps = [
        Step(**{name: value if value >= _NEGLIGIBLE else 0 for name, value in step})
        for step in options.duty or [Step(**{"rpm": 0, "share": 1} | steady)]
    ]
    if not preload_kn and not any(step.radial_kn or step.axial_kn for step in steps):
        if options.duty:
            raise OptionError("--duty has no load: fill radial_kn or axial_kn")
        raise OptionError("there is no load: give --radial-kn or --axial-kn")
    return steps


def _step_working(load: Load, turns_percent: float) -> dict[str, float | None]:
    return (
        {name: load.working[name] for name in ("fr_kn", "fa_kn")}
        | {"rpm": load.step.rpm, "rev_percent": turns_percent}
        | {name: load.working.get(f"factor_{name}") for name in ("e", "x", "y")}
        | {"load_kn": load.dynamic_kn}
    )


def _check_load(work: Working, load_kn: float, dynamic_kn: float, static_kn: float | None) -> None:
    work.at_most(
        "load, for the life formula",
        load_kn,
        min(_VALID_SHARE_OF_RATING * dynamic_kn, static_kn or dynamic_kn),
        "kN",
        "Above half the dynamic rating, or above the static one, the life formula may not hold.",
        open_because="" if static_kn else "the static rating is not known, and may be lower",
    )


def _check_static_safety(
    work: Working, bearing: RatedBearing, loads: Sequence[Load], static_kn: float | None
) -> tuple[float | None, float | None]:
    """Check the static safety, and return the highest equivalent static load and the safety."""
    known_kn = [load.static_kn for load in loads if load.static_kn is not None]
    peak_kn = max(known_kn) if len(known_kn) == len(loads) else None
    if peak_kn is None:
        work.notes.append("For the static safety, give --factor-x0 and --factor-y0.")
    if static_kn is None:
        work.notes.append("No source gives C0: for the static safety, give --static-load-kn.")
    if not (peak_kn and static_kn):
        work.unchecked.append("static safety")
        return peak_kn, None
    safety = static_kn / peak_kn
    work.at_least("static safety", safety, *least_static_safety(bearing.spec))
    return peak_kn, safety
