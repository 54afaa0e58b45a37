"""What to grind off a spacer to reach another preload."""

from borecode.database import schema
from borecode.engineering.mounting import formulas
from borecode.engineering.mounting.bearing import Bearing
from borecode.engineering.mounting.options import Options
from borecode.engineering.mounting.preload import pair_share, warn_beyond_classes
from borecode.errors import OptionError
from borecode.parts.preloads import class_forces_n, newtons, same_force

# By the set's way of facing, and whether the preload is to rise. SKF PUB BU/P9 10527/3 IT.
_SPACER_TO_SHORTEN = {
    ("back_to_back", True): "inner",
    ("back_to_back", False): "outer",
    ("face_to_face", True): "outer",
    ("face_to_face", False): "inner",
}

Change = dict[str, float | str | None]


def spacer_change(bearing: Bearing, options: Options, preload_n: float | None) -> Change:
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
    bearing.work.intermediate["new_preload_n"] = new_n
    warn_beyond_classes(bearing, new_n)
    by_table = bearing.listed_as.maker == "SKF"
    return (_from_table if by_table else _from_deflection)(bearing, preload_n, new_n)


def _class_force_n(bearing: Bearing, name: str) -> float:
    store = bearing.work.store
    forces_n = class_forces_n(store, bearing.part.spec) | class_forces_n(store, bearing.listed_as)
    if not forces_n:
        raise OptionError("no source gives this bearing's preload classes: give --new-preload-n")
    if name not in forces_n:
        raise OptionError(f"--new-preload-class must be one of {_listed(forces_n)}")
    return forces_n[name]


def _listed(forces_n: dict[str, float]) -> str:
    by_force = sorted(forces_n, key=forces_n.__getitem__)
    return ", ".join(f"{name} ({newtons(forces_n[name])})" for name in by_force)


def _from_table(bearing: Bearing, from_n: float, to_n: float) -> Change:
    spec = bearing.listed_as
    steps = bearing.rows(
        schema.mounting.spacer_step, contact_angle_deg=spec.contact_angle_deg, bore_mm=spec.bore_mm
    )
    if not steps:
        bearing.note("No source gives the spacer change for this bearing.")
        return {}
    forces_n = class_forces_n(bearing.work.store, spec)
    old, new = (
        next((name for name in forces_n if same_force(forces_n[name], force_n)), None)
        for force_n in (from_n, to_n)
    )
    if old is None or new is None:
        bearing.note(
            f"SKF gives the spacer change only between its classes {_listed(forces_n)}, "
            f"not from {newtons(from_n)} to {newtons(to_n)}."
        )
        return {}
    lighter, heavier = sorted((old, new))
    change_um = sum(step["step_um"] for step in steps if lighter < step["preload_class"] <= heavier)
    spacer = _spacer_to_shorten(bearing, rising=new > old) if change_um else None
    return {"spacer_change_um": change_um, "spacer_to_shorten": spacer}


def _spacer_to_shorten(bearing: Bearing, *, rising: bool) -> str | None:
    for (facing, rises), spacer in _SPACER_TO_SHORTEN.items():
        if rises == rising and bearing.arrangement.name.startswith(facing):
            return spacer
    bearing.note(
        f"Shorten the {_SPACER_TO_SHORTEN['back_to_back', rising]} spacer if the bearings stand "
        f"back-to-back, the {_SPACER_TO_SHORTEN['face_to_face', rising]} one if face-to-face."
    )
    return None


def _from_deflection(bearing: Bearing, from_n: float, to_n: float) -> Change:
    constant = bearing.part.figures.get("deflection_constant_um_per_dan_2_3")
    share = pair_share(bearing)
    if constant is None or share is None:
        bearing.note("No source gives the deflection constant that the spacer change needs.")
        return {}
    difference_um = formulas.spacer_difference_um(constant, from_n * share, to_n * share)
    bearing.work.inputs["deflection_constant_um_per_dan_2_3"] = constant
    bearing.work.intermediate |= {
        "gap_before_clamping_um": 2 * formulas.deflection_um(constant, from_n * share),
        "spacer_difference_um": difference_um,
    }
    bearing.note("SNR gives the difference between the two spacers, but not which to shorten.")
    return {"spacer_change_um": abs(difference_um)}
