"""The least load under which the balls or rollers still roll, as the sum of a rule's terms.

    Fm = a C + b C0 + c C0 (1 + 2 √(n/nr - 0.3)) + Cr Fr + A (n/1000)²
         + kr (ν n/1000)^(2/3) (dm/100)² + kr (6 + 4 n/nr) (dm/100)² + Flub

Loads are in kN, n in rpm, ν in mm²/s and dm in mm. Source: SKF, Rolling bearings, PUB BU/P1
17000/1 EN. No term is negative, so where an input is lacking, the rest is a lower bound.
"""

from collections.abc import Sequence
from math import inf, sqrt

from borecode.designation.spec import listed
from borecode.engineering.calculation import Input
from borecode.engineering.life.bearing import RatedBearing
from borecode.engineering.life.loading import Load
from borecode.engineering.life.rules import MinimumRule, cite, fitting_rules

_HIGHEST_SPEED_RATIO_IN_OIL = 2
# Below this ν n, the lubricant's drag is constant.
_LEAST_VISCOUS_SPEED = 2000


def check_minimum_load(bearing: RatedBearing, loads: Sequence[Load]) -> None:
    """Check the minimum load against the turning step that comes off worst."""
    work = bearing.work
    elements = "rollers" if bearing.has_rollers else "balls"
    rule = next(iter(fitting_rules(bearing, MinimumRule)), None)
    if rule is None:
        if bearing.has_rollers or not bearing.preload_kn:
            note = f"The minimum load is not checked. Below it, the {elements} may skid."
            work.notes.append(note)
        return
    cite(bearing, rule)
    terms = _Terms(bearing)
    cases = [
        (load.kn(rule.load), terms.sum_kn(rule, load.step.rpm, load.kn("radial")))
        for load in loads
        if not bearing.options.duty or (load.step.rpm and load.step.share)
    ]
    load_kn, least_kn = min(cases, key=lambda case: case[0] / case[1] if case[1] else inf)
    why = f"it needs {listed(list(terms.lacking))}" if terms.lacking else ""
    if rule.best_case * least_kn <= load_kn < least_kn:
        least_kn *= rule.best_case
        why = f"the load is enough only for {rule.best_case_is}"
    warning = f"The {rule.load} load is below the minimum: the {elements} may skid."
    if rule.load == "radial" and any(load.kn("axial") for load in loads):
        warning += " The rule gives no credit for an axial load."
    work.at_least(f"minimum {rule.load} load", load_kn, least_kn, warning, why, unit="kN")


class _Terms:
    """The terms of the minimum load. An unknown input counts as zero, and is put in `lacking`."""

    def __init__(self, bearing: RatedBearing) -> None:
        self.bearing, self.work = bearing, bearing.work
        self.lacking: dict[str, None] = {}

    def sum_kn(self, rule: MinimumRule, rpm: float, radial_kn: float) -> float:
        terms = (
            (rule.dynamic_rating, lambda: self._figure("dynamic_load_kn", "the dynamic rating")),
            (rule.static_rating, self._static_kn),
            (rule.static_rating_in_oil, lambda: self._static_kn() * self._rise_in_oil(rpm)),
            (rule.radial_load, lambda: radial_kn),
            (rule.rule_a, lambda: self._factor_a() * (self._speed(rpm) / 1000) ** 2),
            (rule.rule_k, lambda: self._sized_kr() * (self._viscous(rpm) / 1000) ** (2 / 3)),
            (rule.roller_drag, lambda: self._sized_kr() * (6 + 4 * self._speed_ratio(rpm))),
            (rule.lubricant_drag, lambda: self._lubricant_drag_kn(rpm)),
        )
        return float(sum(weight * term() for weight, term in terms if weight))

    def _known(self, value: float | None, what: str) -> float:
        if not value:
            self.lacking[what] = None
        return value or 0

    def _figure(self, name: Input, what: str) -> float:
        return self._known(self.work.figure(name), what)

    def _static_kn(self) -> float:
        return self._figure("static_load_kn", "the static rating (--static-load-kn)")

    def _factor_a(self) -> float:
        return self._figure("min_load_factor_a", "the factor A (which no source gives)")

    def _speed(self, rpm: float) -> float:
        return self._known(rpm, "the speed (--rpm)")

    def _viscous(self, rpm: float) -> float:
        viscosity_mm2_s = self.bearing.options.viscosity_mm2_s
        return self._known(viscosity_mm2_s, "the viscosity (--viscosity-mm2-s)") * self._speed(rpm)

    def _mean_diameter_mm(self) -> float:
        names: tuple[Input, ...] = ("bore_mm", "outside_diameter_mm")
        return sum(self._figure(name, "the diameters") for name in names) / 2

    def _sized_kr(self) -> float:
        kr = self._figure("calculation_factor_kr", "the factor kr (which no source gives)")
        return kr * (self._mean_diameter_mm() / 100) ** 2

    def _speed_ratio(self, rpm: float) -> float:
        """Return n/nr. A variant with no reference speed nr takes that of the plain bearing."""
        plain_rpm = self.bearing.part.speed_bounds_rpm.get("speed_reference_rpm")
        own_rpm = self.work.figure("speed_reference_rpm")
        reference_rpm = self._known(own_rpm or plain_rpm, "a reference speed")
        return self._speed(rpm) / (reference_rpm or inf)

    def _rise_in_oil(self, rpm: float) -> float:
        ratio = self._speed_ratio(rpm)
        if ratio > _HIGHEST_SPEED_RATIO_IN_OIL:
            self.lacking["a rule for more than twice the reference speed"] = None
        return 1 + 2 * sqrt(max(0, min(ratio, _HIGHEST_SPEED_RATIO_IN_OIL) - 0.3))

    def _lubricant_drag_kn(self, rpm: float) -> float:
        """The lubricant's drag Flub/f0 is 2e-9 (ν n)^(2/3) dm³/d, or 3.2e-7 dm³/d at a low ν n."""
        viscous = self._viscous(rpm)
        drag = 2e-9 * viscous ** (2 / 3) if viscous >= _LEAST_VISCOUS_SPEED else 3.2e-7
        return float(drag * self._mean_diameter_mm() ** 3 / (self.work.figure("bore_mm") or inf))
