"""The least load under which the balls or rollers still roll, as the sum of a rule's terms.

    Fm = a C + b C0 + c C0 (1 + 2 √(n/nr - 0.3)) + Cr Fr + A (n/1000)²
         + kr (ν n/1000)^(2/3) (dm/100)² + kr (6 + 4 n/nr) (dm/100)² + Flub

Loads are in kN, n in rpm, ν in mm²/s and dm in mm. Source: SKF, Rolling bearings, PUB BU/P1
17000/1 EN. No term is negative, so where an input is lacking, the rest is a lower bound.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from math import inf, sqrt

from borecode.database.figures import BOUNDARY
from borecode.database.schema.bearings import Bearing
from borecode.designation.spec import listed
from borecode.engineering.calculation import Input
from borecode.engineering.life.bearing import RatedBearing
from borecode.engineering.life.loading import Load
from borecode.engineering.life.rules import MinimumRule, cite, fitting_rules
from borecode.parts.rows import spec_of

_HIGHEST_SPEED_RATIO_IN_OIL = 2
# Below this ν n, the lubricant's drag is constant.
_LEAST_VISCOUS_SPEED = 2000
# From a hot spindle oil to a thick gear oil.
_PLAUSIBLE_VISCOSITY_MM2_S = (1, 1000)


def check_minimum_load(bearing: RatedBearing, loads: Sequence[Load]) -> None:
    """Check the minimum load against the turning step that comes off worst."""
    work = bearing.work
    elements = "rollers" if bearing.has_rollers else "balls"
    rule = next(iter(fitting_rules(bearing, MinimumRule)), None)
    if rule is None:
        if bearing.has_rollers or not bearing.preload_kn:
            note = f"The minimum load is not checked. Below it, the {elements} may skid."
            work.notes.append(note)
            work.unchecked.append("minimum load")
        return
    cite(bearing, rule)
    lowest, highest = _Terms(bearing, min), _Terms(bearing, max)
    load_kn, least_kn = highest.worst_step_kn(rule, loads)
    why = f"it needs {listed(list(highest.lacking))}" if highest.lacking else ""
    if highest.ranges:
        lowest_load_kn, lowest_kn = lowest.worst_step_kn(rule, loads)
        if not why:
            span = " to ".join(dict.fromkeys(f"{kn:.3g}" for kn in (lowest_kn, least_kn)))
            ranges = listed(list(highest.ranges.values()))
            work.notes.append(f"The minimum load is {span} kN, for {ranges}.")
        if why or load_kn < least_kn:
            load_kn, least_kn = lowest_load_kn, lowest_kn
            why = f"it needs {listed([*highest.ranges, *highest.lacking])}"
    if rule.best_case * least_kn <= load_kn < least_kn:
        least_kn *= rule.best_case
        why = f"the load is enough only for {rule.best_case_is}"
    warning = f"The {rule.load} load is below the minimum: the {elements} may skid."
    if rule.load == "radial" and any(load.kn("axial") for load in loads):
        warning += " The rule gives no credit for an axial load."
    work.at_least(f"minimum {rule.load} load", load_kn, least_kn, warning, why, unit="kN")


class _Terms:
    """The terms of the minimum load, at one end of what is plausible.

    An unknown input takes that end of its range, and is put in `ranges`. One that has no range
    counts as zero, and is put in `lacking`.
    """

    def __init__(self, bearing: RatedBearing, end: Callable[[Iterable[float]], float]) -> None:
        self.bearing, self.work, self.end = bearing, bearing.work, end
        self.lacking: dict[str, None] = {}
        self.ranges: dict[str, str] = {}

    def worst_step_kn(self, rule: MinimumRule, loads: Sequence[Load]) -> tuple[float, float]:
        """Return the load and the minimum load of the turning step that comes off worst."""
        cases = [
            (load.kn(rule.load), self.sum_kn(rule, load.step.rpm, load.kn("radial")))
            for load in loads
            if not self.bearing.options.duty or (load.step.rpm and load.step.share)
        ]
        return min(cases, key=lambda case: case[0] / case[1] if case[1] else inf)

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
        if viscosity_mm2_s is None:
            viscosity_mm2_s = self.end(_PLAUSIBLE_VISCOSITY_MM2_S)
            span = "a viscosity of {:,} to {:,} mm²/s".format(*_PLAUSIBLE_VISCOSITY_MM2_S)
            self.ranges["the viscosity (--viscosity-mm2-s)"] = span
        return viscosity_mm2_s * self._speed(rpm)

    def _mean_diameter_mm(self) -> float:
        names: tuple[Input, ...] = ("bore_mm", "outside_diameter_mm")
        return sum(self._figure(name, "the diameters") for name in names) / 2

    def _sized_kr(self) -> float:
        return self._kr * (self._mean_diameter_mm() / 100) ** 2

    @cached_property
    def _kr(self) -> float:
        """The bearing's own kr, or else that of the listed bearings of its type and size."""
        work, spec, what = self.work, self.bearing.spec, "the factor kr (which no source gives)"
        size = {name: self.bearing.part.figures.get(name) for name in BOUNDARY}
        if (own := work.figure("calculation_factor_kr")) or None in size.values():
            return self._known(own, what)
        alike = {
            row.calculation_factor_kr: row
            for row in work.store.rows(Bearing, kind=spec.kind, series=spec.series, **size)
            if row.calculation_factor_kr and spec_of(row).type_code == spec.type_code
        }
        if not alike:
            return self._known(None, what)
        work.sources += [row.source for row in alike.values()]
        makers = listed(sorted({row.maker for row in alike.values()}))
        work.notes.append(f"The minimum load takes the factor kr of this size at {makers}.")
        if len(alike) > 1:
            self.ranges[what] = f"a factor kr of {min(alike):g} to {max(alike):g}"
        return self.end(alike)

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
