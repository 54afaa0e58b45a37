"""The families of parts: how each finds a part's figures, and another maker's codes for it.

A designation system names its family, and seeds/codes/attributes.csv says how its parts compare.
A family that is not listed here takes the defaults.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.makers import Maker
from borecode.parts.general.everyday import everyday_part
from borecode.parts.general.gost import gost_part
from borecode.parts.general.named import named_part
from borecode.parts.general.orders import everyday_codes
from borecode.parts.lock_nuts import lock_nut_part
from borecode.parts.ordering import Seat, listed_codes
from borecode.parts.part import Part
from borecode.parts.precision.orders import spindle_codes
from borecode.parts.precision.spindle import spindle_part
from borecode.parts.precision.thrust import thrust_part
from borecode.parts.rows import listed_part
from borecode.parts.screws import accessory_part, screw_part


class Family(NamedTuple):
    find_part: Callable[[Store, Any], Part] = listed_part
    # For the makers whose codes are written. Any other's rows are offered under their own names.
    order: Callable[[Store, Spec, Seat, Maker], list[Spec]] | None = listed_codes
    # Whether all makers use its numbers, so that a code may look like a maker's and be none.
    has_shared_numbers: bool = False


_FAMILIES = {
    "everyday": Family(everyday_part, everyday_codes, has_shared_numbers=True),
    "spindle": Family(spindle_part, spindle_codes),
    "precision_thrust": Family(thrust_part, None),
    "named": Family(named_part),
    "gost": Family(gost_part, None),
    "ball_screw": Family(screw_part, None),
    "screw_accessory": Family(accessory_part, None),
    "lock_nut": Family(lock_nut_part, None),
}


def family_of(spec: Spec) -> Family:
    return _FAMILIES.get(spec.family) or Family()
