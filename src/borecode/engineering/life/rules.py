"""The makers' load rules for everyday bearings, as rows of seeds/codes/, and which of them fit.

A row names its kinds and, under `when`, the traits that it asks for: `series=32 33;bore_mm=0..12`.
The first row to fit counts. A maker's own rows come first; failing those, another's are borrowed.
"""

from functools import cache
from typing import Annotated, ClassVar, Literal, TypeVar

from pydantic import BeforeValidator

from borecode.engineering.kinds import is_double_row
from borecode.engineering.life.bearing import Method, RatedBearing
from borecode.engineering.speed import Lubricant
from borecode.model import Model
from borecode.resources import SEEDS, read_seed
from borecode.terms import Kind

_Shape = Literal["series", "diameter_series", "type", "rows", "angle", "bore_mm", "outside_mm"]
_Variant = Literal["clearance", "cage", "steel", "taper", "suffix"]
Trait = _Shape | _Variant | Literal["layout", "lubricant"]
LoadName = Literal["radial", "axial", "equivalent"]
# A factor that the bearing's own row gives, such as calculation_factor_y2.
OwnFactor = Literal["e", "y", "y0", "y1", "y2"]


def _conditions(cell: str) -> list[tuple[str, list[str]]]:
    pairs = (condition.split("=") for condition in cell.split(";"))
    return [(trait, values.split()) for trait, values in pairs]


_Words = BeforeValidator(str.split)
# One value, or one for each relative load.
_Column = Annotated[tuple[float | OwnFactor, ...], _Words]


class Rule(Model, extra="forbid"):
    seed: ClassVar[str]

    maker: str
    source: str
    page: str
    kind: Annotated[tuple[Kind, ...], _Words]
    when: Annotated[tuple[tuple[Trait, tuple[str, ...]], ...], BeforeValidator(_conditions)] = ()


class LoadRule(Rule):
    """The factors of a bearing's equivalent loads.

    P = Fr + Y1 Fa up to Fa/Fr = e, then X Fr + Y Fa; P0 = X0 Fr + Y0 Fa, and at least Fr.
    """

    seed = "load_rules.csv"

    # The source and variant of rows in the table load_factor, in place of the columns below.
    table: Annotated[tuple[str, str], _Words] | None = None
    f0: float | None = None
    # f0 Fa/C0.
    relative_load: Annotated[tuple[float, ...], _Words] = (0,)
    e: _Column = ()
    x: _Column = ()
    y: _Column = ()
    y1: _Column = ()
    x0: _Column = ()
    y0: _Column = ()
    # The axial force that a radial load induces, over Fr or over Fr/Y.
    induced: float = 0
    induced_times_y: float = 0
    note: str | None = None


class MinimumRule(Rule):
    """A minimum load, as the weight of each term of the formula in `minimum_load.py`."""

    seed = "minimum_loads.csv"

    load: LoadName
    dynamic_rating: float = 0
    static_rating: float = 0
    static_rating_in_oil: float = 0
    radial_load: float = 0
    rule_a: float = 0
    rule_k: float = 0
    roller_drag: float = 0
    lubricant_drag: float = 0
    # The share of the sum that is enough in a case that the code does not show.
    best_case: float = 1
    best_case_is: str = ""


class LimitRule(Rule):
    """A load or the speed is at most `factor` times `of`. Of each name, the first row counts."""

    seed = "load_limits.csv"

    name: str
    load: LoadName | Literal["speed"]
    factor: float
    of: Literal[
        "static_rating", "radial_load", "axial_load", "width_times_bore", "per_mean_diameter"
    ]
    # Advice gives a warning, and is no check.
    is_advice: bool = False
    warning: str


_R = TypeVar("_R", bound=Rule)


def fitting_rules(
    bearing: RatedBearing, model: type[_R], default_lubricant: Lubricant | None = None
) -> list[_R]:
    """Return the rules that fit, best first. Spindle bearings have methods of their own."""
    if bearing.method is not Method.GENERAL:
        return []
    traits = _traits(bearing)
    traits["lubricant"] = traits["lubricant"] or default_lubricant
    rows = [
        row
        for row in _rows(model)
        if isinstance(row, model)
        and bearing.spec.kind in row.kind
        and all(_fits(traits[trait], wanted) for trait, wanted in row.when)
    ]
    return [row for row in rows if row.maker == _maker(bearing)] or rows


def cite(bearing: RatedBearing, rule: Rule) -> None:
    bearing.work.sources.append(rule.source)
    if (maker := _maker(bearing)) not in (None, rule.maker):
        note = f"The load rules are {rule.maker}'s, since no source gives those of {maker}."
        bearing.work.notes.append(note)


def _maker(bearing: RatedBearing) -> str | None:
    return bearing.spec.maker or (bearing.part.row.maker if bearing.part.row else None)


def _traits(bearing: RatedBearing) -> dict[Trait, str | float | list[str] | None]:
    spec, part = bearing.spec, bearing.part
    return {
        # A code that is one number, such as the insert 1726205, has none.
        "series": spec.series or "none",
        "diameter_series": (spec.dimension_series or "")[-1:],
        "type": spec.type_code,
        "rows": 2 if is_double_row(spec) else 1,
        "angle": (part.row and part.row.contact_angle_deg) or spec.contact_angle_deg,
        "bore_mm": part.figures.bore_mm or spec.bore_mm,
        "outside_mm": part.figures.outside_diameter_mm,
        "clearance": (spec.clearance or "")[:2] if spec.family == "everyday" else None,
        "cage": spec.cage,
        "steel": spec.ring_steel,
        "taper": spec.bore_taper,
        "suffix": spec.options,
        "layout": _layout(bearing),
        "lubricant": "grease" if spec.sealed else bearing.lubricant,
    }


def _layout(bearing: RatedBearing) -> str:
    # Two angular contact rows in one bearing oppose each other as a pair does.
    if bearing.spec.kind == "angular_contact" and is_double_row(bearing.spec):
        return "opposed" if bearing.count == 1 else "set"
    if bearing.opposing:
        return "opposed" if bearing.count == 2 else "set"
    return "single" if bearing.count == 1 else "tandem"


def _fits(own: str | float | list[str] | None, wanted: tuple[str, ...]) -> bool:
    if isinstance(own, float | int):
        ranges = (each.split("..") for each in wanted)
        return any(float(ends[0]) <= own <= float(ends[-1]) for ends in ranges)
    return any(each in wanted for each in (own if isinstance(own, list) else [own]))


@cache
def _rows(model: type[Rule]) -> tuple[Rule, ...]:
    rows = read_seed(SEEDS / "codes" / model.seed)
    return tuple(model.model_validate({k: cell for k, cell in row.items() if cell}) for row in rows)
