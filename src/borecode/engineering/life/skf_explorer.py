"""SKF's own method: what its upgraded Explorer roller bearings gain in life."""

from collections.abc import Callable

from borecode.engineering.calculation import Working
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import RatedBearing, life_curve
from borecode.errors import OptionError

_SOURCE = "skf-12896"
NOTE = (
    "The estimated Explorer factor follows from SKF's adjusted conditions and its two "
    "rules. It is not in the modified life: to apply a factor, give --explorer-factor."
)


def applies(bearing: RatedBearing) -> bool:
    spec, row = bearing.spec, bearing.part.row
    could_be = spec.kind in ("spherical", "carb") and spec.maker in (None, "SKF")
    if bearing.options.explorer_factor and not could_be:
        raise OptionError("--explorer-factor is only for SKF's spherical roller and CARB bearings")
    return could_be and bool(row and row.explorer)


def life_factor(
    work: Working, iso: Callable[[float, float], float], ratio: float, contamination: float
) -> float:
    """Return the life factor with the better of SKF's two adjustments, and at most doubled."""
    work.sources.append(_SOURCE)
    cleaner = iso(ratio, _adjusted(work, "contamination", contamination))
    better_film = iso(_adjusted(work, "viscosity_ratio", ratio), contamination)
    return min(2 * iso(ratio, contamination), max(cleaner, better_film))


def _adjusted(work: Working, name: str, value: float) -> float:
    """Return the contamination or the viscosity ratio as SKF adjusts it for its upgraded steel."""
    curve = life_curve(work, _SOURCE, name)
    if value < curve[0][0]:
        work.warnings.append(
            f"SKF adjusts no {name.replace('_', ' ')} below {curve[0][0]:g}, "
            "so the Explorer estimate gains nothing from it."
        )
        return value
    return max(value, formulas.interpolated(curve, value))
