"""Life, speed limits, buckling, torque, power and stiffness of a ball screw."""

from borecode.engineering.screw.models import Options, Screw, Step
from borecode.engineering.screw.sizing import calculate

__all__ = ["Options", "Screw", "Step", "calculate"]
