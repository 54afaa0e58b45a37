"""SNR's own method for a set, from its MachLine catalogue: rate the most loaded bearing."""

from collections.abc import Iterator

SOURCE = "snr-machline"


def lift_off_ratio(carrying: int, opposing: int) -> float:
    """The axial load that frees the opposing bearings, over the set's preload.

    (1 + (m / k)^(2/3))^1.5, from SNR's deflection K Fa^(2/3). SNR prints 2.83 for a pair, and
    5.66 against a preload of 1.36 for a set of three.

    >>> round(lift_off_ratio(1, 1), 2), round(1.36 * lift_off_ratio(2, 1), 2)
    (2.83, 5.66)
    """
    return float((1 + (carrying / opposing) ** (2 / 3)) ** 1.5)


def shared_axial_load_kn(
    external_kn: float, preload_kn: float, carrying: int, opposing: int
) -> float:
    """The most loaded bearing of a rigid set carries SNR's A / m, raised by the preload.

    The carrying side's load goes on a straight line from the preload to lift-off. A lone opposing
    bearing is taken to keep the whole preload. Both err on the safe side.

    >>> shared_axial_load_kn(0, 1, 1, 1), shared_axial_load_kn(6, 1, 2, 2)
    (1.0, 3.0)
    """
    slope = 1 - 1 / lift_off_ratio(carrying, opposing)
    side_kn = max(external_kn, preload_kn + slope * external_kn)
    return max(side_kn / carrying, preload_kn / opposing)


def shared_radial_load_kn(radial_kn: float, bearing_count: int) -> float:
    """Each of the n bearings of a set carries R / n^0.9 of the radial load R.

    >>> round(shared_radial_load_kn(10, 2), 2)
    5.36
    """
    return float(radial_kn / bearing_count**0.9)


def notes(carrying: int, opposing: int) -> Iterator[str]:
    count = carrying + opposing
    yield (
        "The results are those of the most loaded bearing, by SNR's method: "
        f"Fr = R / {count}^0.9, and the axial load on {carrying} of {count}."
    )
    yield "The static safety is that bearing's too, without SNR's multiplier i."
    if carrying > opposing > 0:
        yield "The axial load is taken to act on the side with more bearings."
