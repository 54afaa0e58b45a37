"""How rigid rings share a load among their rollers or balls."""

from dataclasses import dataclass
from math import cos, radians, sin

from borecode.engineering.contact.numerics import solve


@dataclass(frozen=True)
class RadialRow:
    """A row with no contact angle, and one element right under the load.

    When the rings shift by δr, the element at ψ is squeezed by δ = δr cos ψ - g / 2 and carries
    (δ / δ₁)ⁿ, where δ₁ is the approach of its two contacts under 1 N. Fr = Σ F cos ψ.
    The example is the 100 x 150 x 19 bearing of the exercise sheet on Hertzian contact:

    >>> row = RadialRow(24, 0.0195, 2 * 3.84e-5 / 13.6**0.8, 10 / 9)
    >>> round(row.radial_load_n(3037), -3), len(row.loads_n(3037))
    (15000.0, 9)
    """

    count: int
    # Negative for a preload.
    clearance_mm: float
    unit_approach_mm: float
    load_exponent: float

    @property
    def preload_n(self) -> float:
        """The load that each element carries with no load on the bearing."""
        return self._load_n(max(-self.clearance_mm / 2, 0))

    def shift_mm(self, top_load_n: float) -> float:
        return self._squeeze_mm(top_load_n) + self.clearance_mm / 2

    def loads_n(self, top_load_n: float) -> dict[float, float]:
        """Return each loaded element's load by its angle in degrees from the most loaded one."""
        top_mm = self._squeeze_mm(top_load_n)
        loads_n = {}
        for place in range(self.count):
            angle_deg = 360 * (place - (self.count - 1) // 2) / self.count
            # Unlike the cosine, this is exactly 0 at 90°, where rounding would load an element.
            cosine = sin(radians(90 - abs(angle_deg)))
            squeeze_mm = top_mm * cosine - self.clearance_mm / 2 * (1 - cosine)
            if squeeze_mm > 0:
                loads_n[angle_deg] = self._load_n(squeeze_mm)
        return loads_n

    def radial_load_n(self, top_load_n: float) -> float:
        """Return the bearing's load at this highest element load, or 0 if the preload is more."""
        if top_load_n <= self.preload_n:
            return 0
        return sum(load * cos(radians(angle)) for angle, load in self.loads_n(top_load_n).items())

    def top_load_n(self, radial_load_n: float) -> float:
        return solve(self.radial_load_n, radial_load_n, least=radial_load_n / self.count)

    def _squeeze_mm(self, load_n: float) -> float:
        return float(self.unit_approach_mm * load_n ** (1 / self.load_exponent))

    def _load_n(self, squeeze_mm: float) -> float:
        return float((squeeze_mm / self.unit_approach_mm) ** self.load_exponent)


def axial_load_ratio(count: int, contact_angle_deg: float) -> float:
    """A centred axial load over the load that it puts on each ball: z sin α.

    The 7014HV of SNR's MachLine catalogue, at its preload:

    >>> round(1100 / axial_load_ratio(21, 25))
    124
    """
    return count * sin(radians(contact_angle_deg))
