"""The maker-neutral spec that every code is read into and written from."""

from collections.abc import Sequence
from typing import Any, TypedDict

from pydantic import Field

from borecode import terms
from borecode.designation.makers import Maker
from borecode.model import Model


class Features(TypedDict, total=False):
    """A spec under construction. seeds/codes/ may use these names and values, and no others."""

    maker: str | None
    kind: terms.Kind
    prefix: str
    type_code: str
    series: str
    dimension_series: str
    design: str
    precision: str
    preload_class: str
    bore_mm: float
    standard_bore_mm: float
    set_width_mm: float
    spelled_as: str | None
    respelled: str
    outside_diameter_mm: float
    pitch_mm: float
    contact_angle_deg: float
    preload_n: float
    axial_play_um: float
    precision_class: int
    bearing_count: int | None
    hybrid: bool
    sealed: bool
    high_capacity: bool
    special_size: bool
    special_design: bool
    special_clearance: bool
    filling_slots: bool
    special_tolerances: bool
    housing_variant: bool
    seals: terms.Seals
    ring_steel: terms.RingSteel
    cage: terms.Cage
    clearance: terms.Clearance
    lubrication: terms.Lubrication
    bore_taper: terms.BoreTaper
    snap_ring: terms.SnapRing
    ring_beside_seal: bool
    matching: terms.Matching
    stable_to_c: int
    arrangement: terms.ArrangementName
    options: list[str]
    unrecognised: list[str]
    size_name: str
    gost_number: str
    suffixes: str
    # Of ball screws and what goes with them.
    nominal_diameter_mm: float
    lead_mm: float
    threaded_length_mm: float
    total_length_mm: float
    end_length_mm: float
    other_end_length_mm: float
    size_number: int
    play: terms.Play
    hand: terms.Hand
    nut_orientation: terms.NutOrientation
    ends: str
    stainless: bool
    keyway: bool
    wipers: bool
    safety_ring: bool
    reduced_play: bool
    # Known while a code is read, and no part of its spec.
    named_maker: str | None
    typed: str
    typed_series: str
    spellings: list[str]
    number: str
    special_bore_mm: float
    one_digit_bore: bool
    former_prefix: bool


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
    kind: terms.Kind
    designation: str
    series: str | None = None
    dimension_series: str | None = None
    design: str | None = None
    bore_mm: float | None = None
    contact_angle_deg: float | None = None
    hybrid: bool | None = None
    sealed: bool | None = None
    ring_steel: terms.RingSteel | None = None
    cage: terms.Cage | None = None
    precision: str | None = None
    precision_class: int | None = None
    lubrication: terms.Lubrication | None = None
    arrangement: terms.ArrangementName | None = None
    bearing_count: int | None = 1
    preload_class: str | None = None
    preload_n: float | None = None
    axial_play_um: float | None = _internal(None)
    options: list[str]
    segments: list[Segment]
    unrecognised: list[str]
    missing: list[terms.Missing]
    # A family's own model offers those of these that its codes can tell.
    outside_diameter_mm: float | None = _internal(None)
    type_code: str | None = _internal(None)
    seals: terms.Seals | None = _internal(None)
    clearance: terms.Clearance | None = _internal(None)
    bore_taper: terms.BoreTaper | None = _internal(None)
    snap_ring: terms.SnapRing | None = _internal(None)
    # The designation system that read or wrote the code, and that system's family of parts.
    system: str = _internal("")
    family: str = _internal("")
    prefix: str | None = _internal(None)
    high_capacity: bool = _internal(False)
    # Whether the snap ring is on the side of the one seal or shield, and not opposite.
    ring_beside_seal: bool = _internal(False)
    matching: terms.Matching | None = _internal(None)
    stable_to_c: int | None = _internal(None)
    # The bore that the basic designation stands for, where the code gives another: 6202/16.
    standard_bore_mm: float | None = _internal(None)
    # Whether the standard bearing's dimensions, or its ratings, may not hold.
    special_size: bool = _internal(False)
    special_design: bool = _internal(False)
    special_clearance: bool = _internal(False)
    special_tolerances: bool = _internal(False)
    filling_slots: bool = _internal(False)
    housing_variant: bool = _internal(False)
    set_width_mm: float | None = _internal(None)
    # Where the code shows no maker: the one that spells it just so, among others.
    spelled_as: str | None = _internal(None)
    # The parts of the code that are written another way than they were typed: "68 as 618".
    respelled: str | None = _internal(None)
    # Where the digits can be parted in two ways, the text that is read the other way.
    other_reading: str | None = _internal(None)
    # Outside the ISO series: see `trade_numbers`. Empty where the number's form is not known.
    size_name: str = _internal("")
    # The known suffixes of such a number, in their usual spelling and sorted.
    suffixes: str = _internal("")
    gost_number: str = _internal("")

    def __hash__(self) -> int:
        return hash((self.designation, self.series, self.design, self.bore_mm, self.hybrid))


class EverydaySpec(Spec):
    """What the code of an everyday bearing offers. `options` holds its suffixes."""

    type_code: str | None = None
    seals: terms.Seals | None = None
    clearance: terms.Clearance | None = None
    bore_taper: terms.BoreTaper | None = None
    snap_ring: terms.SnapRing | None = None


class ThrustSpec(Spec):
    """What the code of a super-precision thrust bearing offers."""

    outside_diameter_mm: float | None = None
    seals: terms.Seals | None = None


def is_code_of(spec: Spec, maker: Maker) -> bool:
    """Whether the maker takes the code as it stands."""
    return maker.name in (spec.maker, spec.spelled_as)


def reading_notes(spec: Spec) -> list[str]:
    """What the code leaves open."""
    notes = []
    if spec.unrecognised:
        notes.append(f"Not recognised, and left out of account: {', '.join(spec.unrecognised)}.")
    if spec.missing:
        notes.append(f"The code does not give the {listed(spec.missing)}.")
    if spec.respelled:
        notes.append(f"The code is rewritten: {spec.respelled}.")
    return notes


def listed(words: Sequence[str]) -> str:
    """Words as a list in a sentence.

    >>> listed(["angle", "cage", "preload"])
    'angle, cage and preload'
    """
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))
