"""The models that the library returns and that the JSON is dumped from."""

from typing import Literal

from pydantic import Field, SerializeAsAny

from borecode.database.figures import Figures, SetFigures
from borecode.designation import Spec
from borecode.interchange.alternatives import Alternative
from borecode.interchange.equivalents import Equivalent
from borecode.model import Model
from borecode.parts.part import Accessory
from borecode.parts.precision.tolerances import Tolerances
from borecode.terms import Grade, Status


class Lookup(Model):
    """What a part is, what it can take, and what to order instead."""

    input: str
    status: Status
    spec: SerializeAsAny[Spec]
    figures: SerializeAsAny[Figures] | None
    set: SetFigures | None
    tolerances: Tolerances | None
    accessories: list[Accessory]
    # The complete codes that a half-legible one could be.
    candidates: list[str]
    equivalents: list[Equivalent]
    sources: list[str]
    notes: list[str]
    # Those of the sources that only other makers' offers rest on.
    offer_sources: list[str] = Field([], exclude=True, repr=False)


class Conversion(Model):
    """A code of another maker. `designation` is a successor, a close equivalent, or null."""

    input: str
    designation: str | None
    exact: bool
    notes: list[str]
    alternatives: list[Alternative]
    sources: list[str]
    # The new part's ratings and speeds, each beside the old one's, and its preload.
    differences: list[str] = []
    grade: Grade | None = None


class Equivalents(Model):
    """Other makers' parts, best first."""

    input: str
    designation: str
    equivalents: list[Equivalent]
    sources: list[str]
    notes: list[str]


class Identification(Model):
    """What `batch` appends to a row with this text. An empty text has no status."""

    status: Status | Literal["unrecognised"] | None
    maker: str | None
    designation: str | None
    skf_designation: str | None
    bore_mm: float | None
    outside_diameter_mm: float | None
    width_mm: float | None
    nominal_diameter_mm: float | None
    lead_mm: float | None
    dynamic_load_kn: float | None
    static_load_kn: float | None
    load_direction: str | None
    speed_grease_rpm: int | None
    speed_oil_rpm: int | None
    speed_reference_rpm: int | None
    speed_limiting_rpm: int | None
    mass_kg: float | None
    equivalents: str | None
    notes: str | None
    sources: str | None
    interchange_key: str | None
    catalogue_key: str | None = None
