"""The free length of a ball screw whose ends are machined for SKF's support units."""

from borecode.database.schema.screws import ScrewEnd
from borecode.engineering.calculation import Working
from borecode.engineering.screw_formulas import Support
from borecode.errors import OptionError

_SERIES = ("SD", "BD", "SDS", "BDS", "SX", "BX", "SND", "BND", "PND", "SN", "BN", "PN")
_SHARE_OF_RATING = 0.75


def free_length_on_standard_ends_mm(
    work: Working, series: str, support: Support, threaded_mm: float | None, peak_n: float
) -> float:
    """The thread, and from each end of it to the centre of the support. Checks the ends' load."""
    ends = work.store.row(ScrewEnd, nominal_diameter_mm=work.needed("nominal_diameter_mm"))
    if not ends or series not in _SERIES or support is Support.FIXED_FREE:
        raise OptionError("give --free-length-mm: no standard ends are known for this mounting")
    if threaded_mm is None:
        raise OptionError("give --free-length-mm, or --stroke-mm for a screw with standard ends")
    far_mm = work.intermediate["fixed_centre_mm"] = ends.fixed_centre_mm
    if support is Support.FIXED_RADIAL:
        far_mm = work.intermediate["radial_centre_mm"] = ends.radial_centre_mm
    free_mm = threaded_mm + (ends.fixed_centre_mm + far_mm)
    work.intermediate["free_length_mm"] = free_mm
    work.notes.append("The free length is that of SKF's standard ends and support units.")
    limit_n = _SHARE_OF_RATING * work.needed("dynamic_load_kn") * 1000
    work.at_most("peak load, standard ends", peak_n, limit_n, "N")
    return free_mm
