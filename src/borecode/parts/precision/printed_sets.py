"""The speeds and stiffness that a maker prints for a matched set."""

from borecode.database.figures import SetFigures
from borecode.database.schema.sets import PrecisionFactor, PrintedSet
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.writing import precision_system
from borecode.parts.part import Part
from borecode.terms import Speed

_LUBRICANTS: dict[Speed, str] = {"speed_oil_rpm": "oil", "speed_grease_rpm": "grease"}


def with_printed(store: Store, part: Part, row: PrintedSet, derived: SetFigures) -> SetFigures:
    """Fill in what a successor's figures lack, and make lower printed speeds the ceiling."""
    spec = part.spec
    part.cite(row)
    speeds_rpm, hold = _speeds_rpm(store, spec, row)
    printed = SetFigures.model_validate(
        {name: rpm for name, rpm in speeds_rpm.items() if hold and part.figures.get(name)}
        | {"axial_stiffness_n_per_um": None if spec.hybrid else row.axial_stiffness_n_per_um}
    )
    figures = derived.filled_from(printed)
    part.speed_ceilings_rpm = {
        name: rpm for name, rpm in speeds_rpm.items() if rpm < (figures.get(name) or rpm + 1)
    }
    if part.speed_ceilings_rpm:
        _note_ceilings(part, is_lower=any(map(figures.get, speeds_rpm)))
    if part.speed_ceilings_rpm or not any(map(derived.get, speeds_rpm)):
        _note_what_the_table_assumes(part, knows_precision=hold)
    if printed.axial_stiffness_n_per_um and not derived.axial_stiffness_n_per_um:
        direction = ", for a thrust on the two bearings in tandem" * (row.bearing_count == 3)
        part.note(f"The set's stiffness is as {spec.maker} prints it{direction}.")
    if row.suspect:
        part.note(
            f"{spec.maker}'s printed figures for this set do not all agree with its own formulas."
        )
    return figures


def _speeds_rpm(store: Store, spec: Spec, row: PrintedSet) -> tuple[dict[Speed, int], bool]:
    """The speeds with the maker's factors, and whether they hold or only bound the speed."""
    factors = {
        each.precision: each.speed_factor for each in store.rows(PrecisionFactor, maker=spec.maker)
    }
    factor = factors.get(spec.precision or "") or max(factors.values(), default=1)
    if spec.hybrid:
        factor *= precision_system(spec.maker, spec.kind).least_hybrid_speed_factor
    speeds_rpm: dict[Speed, int] = {"speed_grease_rpm": round(row.speed_grease_rpm * factor)}
    if not spec.sealed:
        speeds_rpm["speed_oil_rpm"] = round(row.speed_oil_rpm * factor)
    return speeds_rpm, spec.precision in factors


def _note_ceilings(part: Part, *, is_lower: bool) -> None:
    speeds = " and ".join(
        f"{rpm:,g} rpm with {lubricant}"
        for name, lubricant in _LUBRICANTS.items()
        if (rpm := part.speed_ceilings_rpm.get(name))
    )
    basis = ", at its least gain for ceramic balls" * bool(part.spec.hybrid)
    lower = "lower: " * is_lower
    part.note(f"{part.spec.maker}'s own speed for this set is {lower}{speeds}{basis}.")


def _note_what_the_table_assumes(part: Part, *, knows_precision: bool) -> None:
    faces_inward = ARRANGEMENTS[part.spec.arrangement or "universal"].layout.startswith(">")
    if faces_inward:
        part.note(
            f"{part.spec.maker}'s speeds are those of a back-to-back set. "
            "A face-to-face set is slower, by no stated factor."
        )
    part.speeds_are_bounds = faces_inward or not knows_precision
