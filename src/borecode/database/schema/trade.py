"""Bearings that go by a name of the trade, and housed units."""

from typing import Literal

from borecode.database.figures import UnitFigures
from borecode.database.schema.rows import PartRow, SourcedRow, table

# `capped` is with shields or seals on both sides, and `sealed` with seals alone.
Closure = Literal["any", "open", "capped", "sealed"]


@table("trade_size", key="name closure")
class TradeSize(SourcedRow):
    name: str
    closure: Closure
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    outer_width_mm: float | None = None
    flange_diameter_mm: float | None = None
    agreeing_sources: int


@table("housed_unit", key="designation maker")
class HousedUnit(PartRow, UnitFigures):
    figures_model = UnitFigures
    insert_designation: str
