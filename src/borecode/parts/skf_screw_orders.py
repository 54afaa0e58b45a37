"""A ball screw's order code, held against what SKF PUB MT/P1 06971/1 IT offers."""

from collections.abc import Iterator

from borecode.database.schema.screws import BallScrew
from borecode.designation.systems.skf_screw import ScrewSpec

_TWO_LETTER_ENDS_FROM_MM = 16
_ENDS_OF_ANY_SIZE = {"A", "Z"}
_ENDS_THAT_NEED_A_LENGTH = {"S", "AA", "SA", "UA"}
_ENDS_THAT_TAKE_A_LENGTH = {"A", *_ENDS_THAT_NEED_A_LENGTH}
_ENDS_FIXED_TWICE = {"F", "G", "FA", "GA"}
_ENDS_FOR_SUPPORT_UNITS = {"BA", "FA", "GA", "HA", "JA", "MA"}
_END_LOAD_SHARE = 0.75
_END_LOAD_LIMITS_KN: dict[tuple[float, float], float] = {(50, 50): 40}
UNIT_USES = {
    "FLBU": "fixed end, machined as 2A or 3A",
    "PLBU": "fixed end, machined as 2A or 3A",
    "BUF": "free end, machined as 4A or 5A",
    "FLRBU": "for high loads; it and its shaft end are in SKF's roller screw catalogue",
}


def not_offered(screw: ScrewSpec, row: BallScrew) -> Iterator[str]:
    """A sentence for each part of the order that this size does not come with."""
    length_mm, max_length_mm = screw.total_length_mm, row.max_length_mm
    if length_mm and max_length_mm and length_mm > max_length_mm:
        yield (
            f"The length of {length_mm:,g} mm is above this type's maximum of "
            f"{max_length_mm:,g} mm."
        )
    if screw.hand not in (None, row.hand):
        yield (
            "The source does not offer this size with a left-hand thread; "
            "the figures are those of the right-hand screw."
        )
    # Safety rings for long lead screws are a matter for SKF: see `cautions`.
    ring = screw.safety_ring and screw.design != "long_lead"
    lacking = {
        "with wipers": screw.wipers and not row.wipers_offered,
        "with a safety ring": ring and not row.ring_offered,
        "with both wipers and a safety ring": ring and row.ring_offered and screw.wipers,
        "with reduced play": screw.reduced_play and not row.reduced_play_mm,
        "in lead accuracy G5": screw.stainless and screw.precision == "G5",
    }
    yield from (f"The source does not offer this size {each}." for each in lacking if lacking[each])
    if screw.ends and not _ends_suit_diameter(screw):
        yield (
            f"The source does not offer this size with ends {screw.ends}: ends have one letter "
            f"below {_TWO_LETTER_ENDS_FROM_MM} mm diameter, and two from there on."
        )


def cautions(screw: ScrewSpec, row: BallScrew) -> Iterator[str]:
    """What to know before ordering a screw this way."""
    if screw.total_length_mm and not row.max_length_mm:
        yield f"The length of {screw.total_length_mm:,g} mm is unchecked: no maximum is known."
    if screw.safety_ring and screw.design == "long_lead":
        yield "A safety ring on a long lead screw has to be agreed with SKF."
    if screw.ends in _ENDS_FIXED_TWICE:
        yield f"Ends {screw.ends} fix the shaft at both ends; SKF asks to be consulted on this."
    if screw.end_length_mm is None and screw.ends in _ENDS_THAT_NEED_A_LENGTH:
        yield f"Ends {screw.ends} are ordered with their lengths, which the code does not give."
    if screw.end_length_mm is not None and screw.ends not in _ENDS_THAT_TAKE_A_LENGTH:
        yield "The code gives end lengths, which go only with ends A, AA, S, SA and UA."
    has_standard_ends = screw.ends in _ENDS_FOR_SUPPORT_UNITS and _ends_suit_diameter(screw)
    if has_standard_ends and screw.design != "rotating_nut":
        limit_kn = _END_LOAD_LIMITS_KN.get(
            (row.nominal_diameter_mm, row.lead_mm), _END_LOAD_SHARE * row.dynamic_load_kn
        )
        yield f"Ends {screw.ends} allow a dynamic load of at most {limit_kn:g} kN."


def _ends_suit_diameter(screw: ScrewSpec) -> bool:
    letters = 1 if screw.nominal_diameter_mm < _TWO_LETTER_ENDS_FROM_MM else 2
    return screw.ends in _ENDS_OF_ANY_SIZE or len(screw.ends or "") == letters
