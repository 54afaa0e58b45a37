"""What SKF PUB MT/P1 06971/1 IT says of each series of its rolled screws."""

from typing import NamedTuple

SOURCE = "skf-06971"
STANDARD_ENDS_NOTE = "The free length is that of SKF's standard ends and support units."


class Series(NamedTuple):
    # Speed times nominal diameter.
    speed_limit_mm_per_min: float = 50_000
    friction: float = 0.006
    has_rotating_nut: bool = False
    has_standard_ends: bool = False


_SERIES = {
    name: series
    for names, series in (
        ("SH SHS", Series(friction=0.0065)),
        ("SD BD SDS BDS SX BX SND BND PND SN BN PN", Series(has_standard_ends=True)),
        ("SL TL SLD TLD", Series(speed_limit_mm_per_min=90_000)),
        ("SLT TLT", Series(speed_limit_mm_per_min=90_000, has_rotating_nut=True)),
    )
    for name in names.split()
}


def series_named(name: str | None) -> Series:
    return _SERIES.get(name or "", Series())
