"""The frequencies at which a bearing's defects show in a vibration spectrum."""

from math import cos, pi, radians, sin

from pydantic import Field

from borecode.engineering.calculation import BaseOptions, Calculation, Positive, Working
from borecode.engineering.kinds import KINDS
from borecode.engineering.mounting import lubricant_of
from borecode.engineering.speed import Lubricant, check_speed
from borecode.errors import OptionError

_METHOD = "The kinematics of rolling without slip, with the outer ring at rest"


def defect_orders(
    ball_count: float, ball_diameter_mm: float, pitch_diameter_mm: float, contact_angle_deg: float
) -> dict[str, float]:
    """Frequencies as multiples of the shaft's.

    With γ = Dw cos α / dm: the cage turns at (1 - γ) / 2, the balls pass a point of the outer
    raceway at z (1 - γ) / 2 and of the inner at z (1 + γ) / 2, and spin at dm (1 - γ²) / 2 Dw.
    A defect on a ball strikes both raceways, so twice in a turn.

    >>> [round(order, 2) for order in defect_orders(9, 7.94, 39.04, 0).values()]
    [0.4, 3.58, 5.42, 2.36, 4.71]
    """
    gamma = ball_diameter_mm * cos(radians(contact_angle_deg)) / pitch_diameter_mm
    cage, spin = (1 - gamma) / 2, pitch_diameter_mm * (1 - gamma**2) / (2 * ball_diameter_mm)
    raceways = {"outer_raceway": ball_count * cage, "inner_raceway": ball_count * (1 - cage)}
    return {"cage": cage, **raceways, "ball_spin": spin, "ball_defect": 2 * spin}


class Options(BaseOptions):
    """Cage, ball and raceway defect frequencies, for vibration analysis."""

    rpm: Positive = Field(description="Speed of the inner ring.")
    ball_count: int | None = Field(None, ge=3, le=10_000, description="Balls or rollers in a row.")
    ball_diameter_mm: Positive | None = Field(None, description="Of a ball or roller.")
    pitch_diameter_mm: Positive | None = Field(None, description="Default: the mean diameter.")
    contact_angle_deg: float | None = Field(None, ge=0, le=90, description="Default: the code's.")
    lubricant: Lubricant | None = Field(None, description="For the speed limit. Default: either.")


class Frequencies(Calculation):
    shaft_hz: float
    cage_hz: float
    outer_raceway_hz: float
    inner_raceway_hz: float
    ball_spin_hz: float
    ball_defect_hz: float


def calculate(work: Working, options: Options) -> Frequencies:
    work.sources.append(_METHOD)
    count, ball_mm = work.needed("ball_count"), work.needed("ball_diameter_mm")
    pitch_mm = options.pitch_diameter_mm or work.assumed_pitch_diameter_mm()
    if pitch_mm is None:
        raise OptionError("the bearing's diameters are not known: give --pitch-diameter-mm")
    _check_geometry(work, count, ball_mm, pitch_mm)
    angle_deg = KINDS[work.part.spec.kind].contact_angle_deg if work.part else None
    if options.contact_angle_deg is None and angle_deg is not None:
        work.inputs["contact_angle_deg"] = angle_deg
    else:
        angle_deg = work.needed("contact_angle_deg")
    work.notes.append(
        "Load, speed and slip change the contact angle, and shift the lines a little."
    )
    orders = defect_orders(count, ball_mm, pitch_mm, angle_deg)
    work.intermediate["pitch_diameter_mm"] = pitch_mm
    work.intermediate |= {f"{name}_order": order for name, order in orders.items()}
    if work.part:
        check_speed(work, options.rpm, lubricant_of(work.part.spec, options.lubricant))
    shaft_hz = options.rpm / 60
    results = {f"{name}_hz": order * shaft_hz for name, order in orders.items()}
    return work.answer(Frequencies, shaft_hz=shaft_hz, **results)


def _check_geometry(work: Working, count: float, ball_mm: float, pitch_mm: float) -> None:
    """Refuse balls or rollers that would overlap each other, or lie outside the rings."""
    bore_mm, outside_mm = work.figure("bore_mm"), work.figure("outside_diameter_mm")
    if bore_mm and outside_mm:
        rings = f"between the bore of {bore_mm:g} mm and the outside diameter of {outside_mm:g} mm"
        if not bore_mm < pitch_mm < outside_mm:
            raise OptionError(f"--pitch-diameter-mm must lie {rings}")
        # Needles without a ring fill the room exactly.
        if ball_mm > round(min(pitch_mm - bore_mm, outside_mm - pitch_mm), 6):
            raise OptionError(
                f"balls of {ball_mm:g} mm on a pitch circle of {pitch_mm:g} mm do not fit {rings}: "
                "check --ball-diameter-mm and --pitch-diameter-mm"
            )
    if ball_mm > pitch_mm * sin(pi / count):
        raise OptionError(
            "so many balls do not fit the pitch circle: check --ball-count and --ball-diameter-mm"
        )
