"""What a ball screw's calculation takes and gives."""

from pydantic import Field

from borecode.engineering.calculation import BaseOptions, Calculation, NotNegative, Positive
from borecode.engineering.screw.formulas import Support


class Step(BaseOptions):
    force_n: NotNegative = 0
    # Filled only for a ramp.
    end_force_n: NotNegative | None = None
    travel_mm: Positive
    speed_mm_s: Positive


class Options(BaseOptions):
    """Life, speed limits, buckling, torque, power and stiffness of a ball screw."""

    duty: list[Step] = Field(
        min_length=1, description="One cycle: force_n, end_force_n, travel_mm, speed_mm_s."
    )
    free_length_mm: Positive | None = Field(
        None, description="Between the centres of the supports."
    )
    support: Support = Field(description="How the ends are held.")
    stroke_mm: Positive | None = Field(
        None, description="For the length of thread, and the free length on standard ends."
    )
    pause_s: NotNegative = Field(0, description="Standstill in each cycle.")
    root_diameter_mm: Positive | None = Field(None, description="In place of the catalogue's.")
    nut_stiffness_n_per_um: Positive | None = Field(
        None, description="In place of the catalogue's."
    )
    support_stiffness_n_per_um: Positive | None = Field(None, description="Of the fixed support.")
    acceleration_mm_s2: Positive | None = Field(None, description="For the accelerating torque.")
    moving_mass_kg: NotNegative | None = Field(None, description="What the screw accelerates.")
    vertical: bool | None = Field(None, description="The mass is lifted, not slid.")
    guide_friction: NotNegative | None = Field(None, description="Coefficient of the guides.")
    friction_torque_nm: NotNegative | None = Field(
        None, description="Of supports, motor and seals."
    )
    motor_inertia_kgm2: NotNegative | None = Field(None, description="With its coupling.")


class Screw(Calculation):
    mean_load_n: float
    l10_mrev: float
    l10_cycles: float
    l10_h: float
    critical_speed_rpm: float | None
    buckling_load_n: float | None
    efficiency: float
    torque_nm: float
    holding_torque_nm: float
    power_w: float
    stiffness_n_per_um: float | None
    accelerating_torque_nm: float | None
    threaded_length_mm: float | None
