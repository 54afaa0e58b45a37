"""The free length of a ball screw whose ends are machined for SKF's support units."""

from borecode.database.schema.screws import screw_end
from borecode.engineering.calculation import Working
from borecode.engineering.screw_formulas import Support
from borecode.errors import OptionError

_SERIES = ("SD", "BD", "SDS", "BDS", "SX", "BX", "SND", "BND", "PND", "SN", "BN", "PN")
_CENTRES = {
    Support.FIXED_RADIAL: ("fixed_centre_mm", "radial_centre_mm"),
    Support.FIXED_FIXED: ("fixed_centre_mm", "fixed_centre_mm"),
}
_SHARE_OF_RATING = 0.75


def free_length_on_standard_ends_mm(
    work: Working, series: str, support: Support, threaded_mm: float | None, peak_n: float
) -> float:
    """The thread, and from each end of it to the centre of the support. Checks the ends' load."""
    ends = work.store.row(screw_end, nominal_diameter_mm=work.needed("nominal_diameter_mm"))
    if not ends or series not in _SERIES or support not in _CENTRES:
        raise OptionError("give --free-length-mm: no standard ends are known for this mounting")
    if threaded_mm is None:
        raise OptionError("give --free-length-mm, or --stroke-mm for a screw with standard ends")
    free_mm: float = threaded_mm + sum(ends[name] for name in _CENTRES[support])
    work.intermediate |= {name: ends[name] for name in _CENTRES[support]}
    work.intermediate["free_length_mm"] = free_mm
    work.notes.append("The free length is that of SKF's standard ends and support units.")
    limit_n = _SHARE_OF_RATING * work.needed("dynamic_load_kn") * 1000
    work.at_most("peak load, standard ends", peak_n, limit_n, "N")
    return free_mm
