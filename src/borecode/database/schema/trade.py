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


@table("gost_number", key="number")
class GostNumber(SourcedRow):
    number: str
    iso_designation: str
    # Whether the digits are also the code of another ISO bearing.
    is_iso_look_alike: bool
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    agreeing_sources: int
