"""Bearings outside the ISO series: a maker's row where one holds, or else the trade's size."""

from borecode.database.figures import RATINGS, BearingFigures
from borecode.database.schema.trade import Closure, HousedUnit, TradeSize
from borecode.database.store import Store
from borecode.designation.spec import Spec
from borecode.parts.part import Accessory, Part
from borecode.parts.rows import listed_part, nearest_row, own_row, rows_of_size


def named_part(store: Store, spec: Spec) -> Part:
    rows = rows_of_size(store, spec)
    is_known = spec.size_name and not spec.unrecognised
    if nearest_row(rows, spec) if is_known else own_row(rows, spec):
        return listed_part(store, spec)
    part = Part(spec)
    if not spec.size_name:
        part.note("No source gives figures for this type of bearing.")
    elif spec.unrecognised:
        part.note("No dimensions are given: a suffix that is not known may stand for another size.")
    elif spec.kind == "housed_unit":
        _take_unit(store, part, spec)
    elif not _take_size(store, part, spec):
        part.note("No source gives the dimensions of this size.")
    return part


def _closures(spec: Spec) -> tuple[Closure, ...]:
    """The rows that may hold for a code, best first."""
    if spec.seals is None:
        return "open", "any"
    if spec.kind == "needle":
        return ()  # Seals widen some series.
    if spec.seals == "two_shields":
        return "capped", "any"
    return ("sealed", "capped", "any") if spec.seals.startswith("two") else ()


def _take_size(store: Store, part: Part, spec: Spec) -> bool:
    sizes = {size.closure: size for size in store.rows(TradeSize, name=spec.size_name)}
    size = next((sizes[closure] for closure in _closures(spec) if closure in sizes), None)
    widths_mm = {each.width_mm for each in sizes.values()}
    if not size and len(widths_mm) == 1 and spec.kind != "needle" and set(sizes) - {"open"}:
        size = next(iter(sizes.values())) if spec.seals else None
    if not size:
        return False
    part.figures = BearingFigures.model_validate(dict(size))
    part.cite(size)
    if (other := sizes.get("capped" if size.closure == "open" else "open")) and len(widths_mm) > 1:
        form = "Open" if other.closure == "open" else "With shields or seals"
        part.note(f"{form}, it is {other.width_mm:g} mm wide.")
    if spec.kind == "insert":
        part.note("The width is the inner ring's, and may differ by maker.")
    if spec.kind == "insert" and spec.bore_taper:
        part.note("The bore is the bearing's. The shaft is thinner by the adapter sleeve.")
    if not _take_ratings_of_unit(store, part, spec):
        part.note("No source rates this bearing, so only its dimensions are given.")
    return True


def _take_ratings_of_unit(store: Store, part: Part, spec: Spec) -> bool:
    """Give an insert the ratings of the housed units that hold it, if there are any."""
    unit = store.row(HousedUnit, insert_designation=spec.size_name)
    if not unit or spec.maker not in (None, unit.maker) or spec.special_design:
        return False
    part.put({name: unit.get(name) for name in RATINGS})
    part.cite(unit)
    part.note(f"The ratings are those of {unit.maker}'s units with this insert.")
    return True


def _take_unit(store: Store, part: Part, spec: Spec) -> None:
    unit = store.row(HousedUnit, designation=spec.size_name)
    if unit is None:
        part.note("No source gives the dimensions of this size.")
        return
    insert = Accessory(kind="insert", designation=unit.insert_designation, note="its insert")
    part.accessories = [insert]
    if spec.maker in (None, unit.maker) and not spec.special_design:
        part.take(store, unit)
        part.note_whose_figures(unit.maker)
    else:
        part.take_shared([unit], "bore_mm", "centre_height_mm", "hole_spacing_mm", "bolt_circle_mm")
        part.note(f"The mounting dimensions are those of {unit.maker}'s unit: measure the housing.")
