"""The maker-neutral spec that every code is read into and written from."""

from typing import Any

from pydantic import Field

from borecode.model import Model
from borecode.terms import ArrangementName, Kind, Seals

# A spec under construction: the fields that are known so far.
Features = dict[str, Any]


def _internal(default: str | bool | None) -> Any:
    """A field that the catalogue needs, and that answers do not offer."""
    return Field(default, exclude=True, repr=False)


class Segment(Model):
    """One part of a code. `meaning` is null where the part is not recognised."""

    text: str
    meaning: str | None


class Spec(Model):
    """What a code says. A field is null where the code does not tell."""

    maker: str | None = None
    kind: Kind
    designation: str
    series: str | None = None
    dimension_series: str | None = None
    design: str | None = None
    bore_mm: float | None = None
    contact_angle_deg: float | None = None
    hybrid: bool | None = None
    sealed: bool | None = None
    ring_steel: str | None = None
    cage: str | None = None
    precision: str | None = None
    precision_class: int | None = None
    lubrication: str | None = None
    arrangement: ArrangementName | None = None
    bearing_count: int | None = 1
    preload_class: str | None = None
    preload_n: float | None = None
    options: list[str]
    segments: list[Segment]
    unrecognised: list[str]
    missing: list[str]
    # The name of the designation system that read or wrote it.
    system: str = _internal("")

    def __hash__(self) -> int:
        return hash((self.maker, self.designation))


class EverydaySpec(Spec):
    """An everyday bearing's code. `options` holds its suffixes as the maker spells them."""

    prefix: str | None = _internal(None)
    type_code: str | None = None
    seals: Seals | None = None
    clearance: str | None = None
    bore_taper: str | None = None
    snap_ring: str | None = None
    high_capacity: bool = _internal(False)
    # The bore that the basic designation stands for, where the code gives another: 6202/16.
    standard_bore_mm: float | None = _internal(None)
    # Whether the standard bearing's dimensions, or its ratings, may not hold.
    special_size: bool = _internal(False)
    special_design: bool = _internal(False)


class ThrustSpec(Spec):
    """A super-precision thrust bearing's code."""

    outside_diameter_mm: float | None = None
    seals: Seals | None = None
    housing_variant: bool = _internal(False)
    special_tolerances: bool = _internal(False)


def reading_notes(spec: Spec) -> list[str]:
    """What the code leaves open."""
    notes = []
    if spec.unrecognised:
        notes.append(f"Not recognised, and not allowed for: {', '.join(spec.unrecognised)}.")
    if spec.missing:
        notes.append(f"The code does not give the {listed(spec.missing)}.")
    return notes


def listed(words: list[str]) -> str:
    """
    >>> listed(["angle", "cage", "preload"])
    'angle, cage and preload'
    """
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))
