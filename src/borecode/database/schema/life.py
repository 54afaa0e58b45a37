"""The tables behind a bearing's life."""

from typing import Literal

from borecode.database.schema.rows import SourcedRow, table


@table("load_factor", key="source layout variant relative_load", positive="e x y")
class LoadFactor(SourcedRow):
    """The factors of the equivalent loads, against the axial load."""

    # A tandem counts as single.
    layout: Literal["single", "pair"]
    # The contact angle in degrees, or a deep groove bearing's clearance.
    variant: str
    # Fa/C0 or f0 Fa/C0, as the source's method has it. Zero where one row holds all.
    relative_load: float
    e: float
    x: float
    y: float
    y1: float
    x0: float
    y0: float


@table("life_curve", key="source name argument", positive="value")
class LifeCurve(SourcedRow):
    """A point of a maker's factor against a condition of service."""

    name: str
    argument: float
    value: float
