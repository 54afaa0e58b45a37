"""The life factors of ISO 281:2007, for radial bearings."""

# a1, by the reliability in per cent.
RELIABILITY_FACTORS: dict[float, float] = {90: 1, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}
LEAST_VISCOSITY_RATIO, HIGHEST_VISCOSITY_RATIO = 0.1, 4
HIGHEST_FACTOR = 50
# From this viscosity ratio up: its exponent, and the constant for balls and for rollers.
_BRANCHES = (
    (1, 0.071739, 1.9987, 1.2348),
    (0.4, 0.19087, 1.9987, 1.2348),
    (LEAST_VISCOSITY_RATIO, 0.054381, 2.2649, 1.3993),
)


def rated_viscosity_mm2_s(rpm: float, mean_diameter_mm: float) -> float:
    """The viscosity that just separates the surfaces.

    45000 n^-0.83 dm^-0.5 below 1,000 rpm, else 4500 (n dm)^-0.5. For 7012CV at 13,000 rpm, SNR's
    MachLine catalogue reads 5 from its diagram.

    >>> round(rated_viscosity_mm2_s(13_000, 77.5), 2)
    4.48
    """
    by_speed = 45_000 * rpm**-0.83 if rpm < 1000 else 4500 * rpm**-0.5
    return float(by_speed * mean_diameter_mm**-0.5)


def life_factor(viscosity_ratio: float, fatigue_ratio: float, *, rollers: bool) -> float:
    """Return the life factor aISO, from a viscosity ratio κ of at least 0.1 and x = ηc Pu / P.

    Balls: 0.1 [1 - (2.5671 - c / κ^e)^0.83 x^(1/3)]^-9.3.
    Rollers: 0.1 [1 - (1.5859 - c / κ^e) x^0.4]^-9.185.

    >>> round(life_factor(0.8, 0.14, rollers=True), 3)
    0.381
    """
    ratio = min(viscosity_ratio, HIGHEST_VISCOSITY_RATIO)
    _, power, for_balls, for_rollers = next(each for each in _BRANCHES if ratio >= each[0])
    if rollers:
        # The rounded constants take this just below zero at the least ratio.
        film = max(0, 1.5859 - for_rollers / ratio**power)
        bracket, exponent = 1 - film * fatigue_ratio**0.4, -9.185
    else:
        film = (2.5671 - for_balls / ratio**power) ** 0.83
        bracket, exponent = 1 - film * fatigue_ratio ** (1 / 3), -9.3
    return min(float(0.1 * bracket**exponent), HIGHEST_FACTOR) if bracket > 0 else HIGHEST_FACTOR
