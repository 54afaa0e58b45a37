"""The maker-neutral spec that every code is read into and written from."""

from typing import Any

from borecode.model import Model

# A spec under construction: the fields that are known so far.
Features = dict[str, Any]


class Segment(Model):
    """One part of a code. `meaning` is null where the part is not recognised."""

    text: str
    meaning: str | None


class Spec(Model):
    """What a code says. A field is null where the code does not tell."""

    maker: str | None = None
    kind: str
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
    arrangement: str | None = None
    bearing_count: int | None = 1
    preload_class: str | None = None
    preload_n: float | None = None
    options: list[str]
    segments: list[Segment]
    unrecognised: list[str]
    missing: list[str]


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
