"""Radial clearance lost in service, with the examples of the exercise sheet on Hertzian contact."""


def fit_loss_um(
    interference_um: float, bore_mm: float, inner_raceway_mm: float, shaft_bore_mm: float
) -> float:
    """How much the raceway grows on a shaft of the same steel, by Lamé's thick-walled cylinders:
    I ce (1 - ci²) / (1 - ci² ce²), where ce = d / F and ci is the shaft's bore over d.

    >>> round(fit_loss_um(79, 100, 113, 70))
    58
    """
    ring, shaft = bore_mm / inner_raceway_mm, shaft_bore_mm / bore_mm
    return interference_um * ring * (1 - shaft**2) / (1 - (shaft * ring) ** 2)


def temperature_loss_um(difference_k: float, pitch_mm: float, expansion_per_k: float) -> float:
    """The clearance lost to a warmer inner ring is α (F Ti + 2 Dw Tw - E Te). With the rollers
    midway between the rings' temperatures, that is α dm (Ti - Te).

    >>> round(temperature_loss_um(70 - 40, 125, 12e-6))
    45
    """
    return 1000 * expansion_per_k * pitch_mm * difference_k
