"""What a spindle bearing needs when it is mounted: clamping, spacers and lubricant."""

from typing import Literal

from borecode.database.schema.rows import SourcedRow, table
from borecode.database.schema.sets import PRELOAD_KEY, OfDesign, OfPreloadClass, Preload


@table(
    "mounting_size",
    key="maker series design bore_mm",
    positive="reference_grease_cm3 oil_flow_mm3_h nozzle_diameter_mm bearing_factor "
    "least_clamping_force_n fitting_force_n",
)
class MountingSize(OfDesign):
    """The mounting figures of one bearing, whatever its angle and its balls."""

    bore_mm: float
    reference_grease_cm3: float | None = None
    oil_flow_mm3_h: float | None = None
    nozzle_diameter_mm: float | None = None
    bearing_factor: float | None = None
    least_clamping_force_n: float | None = None
    fitting_force_n: float | None = None


@table("mounted_preload_factor", key="maker series design contact_angle_deg hybrid preload_class")
class MountedPreloadFactor(OfDesign):
    """The factors that, with the size's own, lead from the unmounted preload to the mounted."""

    contact_angle_deg: float
    hybrid: bool = False
    preload_class: str
    angle_factor: float
    class_factor: float
    hybrid_factor: float


@table("spacer_step", key=PRELOAD_KEY, positive="step_um", references=(PRELOAD_KEY, Preload))
class SpacerStep(OfPreloadClass):
    """What is ground off a spacer to go between a class and the next lighter one."""

    step_um: float


@table("thread_factor", key="fastener thread_mm", positive="factor_mm")
class ThreadFactor(SourcedRow):
    """Tightening torque over clamping force."""

    fastener: Literal["lock_nut", "cover_bolt"]
    thread_mm: float
    factor_mm: float
