"""The equivalent loads of a step, with the factors for the type, angle, clearance and layout."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from borecode.database.schema.life import LoadFactor
from borecode.designation.spec import listed
from borecode.engineering.calculation import Input, option_name
from borecode.engineering.kinds import KINDS, is_double_row
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import Kinds, Method, RatedBearing
from borecode.engineering.life.models import Step
from borecode.engineering.life.rules import LoadName, LoadRule, OwnFactor, cite, fitting_rules
from borecode.errors import OptionError

_DYNAMIC_FACTORS, _STATIC_FACTORS = ("e", "x", "y", "y1"), ("x0", "y0")
_FACTORS = (*_DYNAMIC_FACTORS, *_STATIC_FACTORS)
_COLUMNS = ("relative_load", *_FACTORS)
# Kinds and type codes.
_RADIAL_ONLY = ("NU", "NUH", "N", "NN", "NNU", "carb", "needle")
_AXIAL_ONLY: Kinds = ("thrust_ball", "cylindrical_thrust", "needle_thrust")
# Their axial load counts below e too.
_KINDS_WITH_Y1: Kinds = ("spherical", "self_aligning", "four_point")
_LARGEST_ANGLE_STEP_DEG = 5
_OWN_FIGURES: dict[OwnFactor, Input] = {
    "e": "calculation_factor_e",
    "y": "calculation_factor_y",
    "y0": "calculation_factor_y0",
    "y1": "calculation_factor_y1",
    "y2": "calculation_factor_y2",
}


class Load(NamedTuple):
    step: Step
    dynamic_kn: float
    static_kn: float | None
    # The values that led to them.
    working: dict[str, float]

    def kn(self, name: LoadName) -> float:
        if name == "equivalent":
            return self.dynamic_kn
        return self.working["fr_kn" if name == "radial" else "fa_kn"]


class EquivalentLoads:
    def __init__(self, bearing: RatedBearing) -> None:
        self.bearing, self.work, self.options = bearing, bearing.work, bearing.options
        self._rule = next(iter(fitting_rules(bearing, LoadRule)), None)
        self._is_rated_as_pair = bool(bearing.opposing) and bearing.method is not Method.MOST_LOADED

    def load(self, step: Step) -> Load:
        radial_kn, axial_kn = self.bearing.loads_kn(step.radial_kn, step.axial_kn)
        self._check_direction(radial_kn, axial_kn)
        working = {"fr_kn": radial_kn, "fa_kn": axial_kn}
        if induced_kn := radial_kn * self._induced_share():
            working["induced_axial_load_kn"] = induced_kn
        is_thrust = KINDS[self.bearing.spec.kind].is_thrust
        if is_thrust and not radial_kn:
            return Load(step, axial_kn, axial_kn, working)
        if not axial_kn and not is_thrust:
            return Load(step, radial_kn, radial_kn, working)
        factors = self._given_factors()
        if "e" not in factors:
            if relative_load := self._relative_load_per_kn * axial_kn:
                working["relative_axial_load"] = relative_load
            factors = self._from_table(relative_load) | factors
        elif "x0" not in factors and self._table:
            factors = {"x0": self._table[0].x0, "y0": self._table[0].y0} | factors
        x, y = formulas.load_weights(radial_kn, axial_kn, *(factors[n] for n in _DYNAMIC_FACTORS))
        working |= {"factor_e": factors["e"], "factor_x": x, "factor_y": y}
        static_kn = None
        if "x0" in factors:
            static_kn = formulas.static_load_kn(radial_kn, axial_kn, factors["x0"], factors["y0"])
            working |= {f"factor_{name}": factors[name] for name in _STATIC_FACTORS}
        return Load(step, x * radial_kn + y * axial_kn, static_kn, working)

    def _check_direction(self, radial_kn: float, axial_kn: float) -> None:
        spec = self.bearing.spec
        if axial_kn and (spec.kind in _RADIAL_ONLY or spec.type_code in _RADIAL_ONLY):
            lacking = "axial"
        elif radial_kn and spec.kind in _AXIAL_ONLY:
            lacking = "radial"
        else:
            return
        given = f"{lacking}_kn in --duty" if self.options.duty else f"--{lacking}-kn"
        if lacking == "axial" and self.bearing.preload_kn:
            given = "--preload-n"
        raise OptionError(f"{spec.designation} cannot take {lacking} load: {given} must be 0")

    def _needed_factors(self) -> tuple[str, ...]:
        kind = self.bearing.spec.kind
        has_opposed_rows = kind == "angular_contact" and is_double_row(self.bearing.spec)
        has_y1 = has_opposed_rows or kind in _KINDS_WITH_Y1 or KINDS[kind].is_thrust
        return _DYNAMIC_FACTORS if has_y1 or self._is_rated_as_pair else _DYNAMIC_FACTORS[:-1]

    def _given_factors(self) -> dict[str, float]:
        """Return the load factors that the user gave, which must come in whole groups."""
        values = {name: getattr(self.options, f"factor_{name}") for name in _FACTORS}
        given = {name: value for name, value in values.items() if value is not None}
        # Half a group would mix with the table's factors into a set that nobody publishes.
        for group, needed in (
            (_DYNAMIC_FACTORS, self._needed_factors()),
            (_STATIC_FACTORS, _STATIC_FACTORS),
        ):
            missing = tuple(name for name in needed if name not in given)
            if missing and given.keys() & group:
                give = _factor_options(missing)
                raise OptionError(f"the load factors go together: also give {give}")
        return {"y1": 0} | given if "e" in given else given

    def _induced_share(self) -> float:
        """Return the axial force that a radial load induces, as a share of that load."""
        rule = self._rule
        if rule and rule.induced_times_y:
            y = self.options.factor_y or self.work.figure("calculation_factor_y")
            return rule.induced_times_y / y if y else 0
        return rule.induced if rule else 0

    @cached_property
    def _table(self) -> Sequence[LoadFactor]:
        bearing, rule = self.bearing, self._rule
        layout = "pair" if self._is_rated_as_pair else "single"
        if bearing.method is not Method.GENERAL:
            return self._table_for_angle(layout, bearing.spec.contact_angle_deg or 0)
        if rule is None:
            return ()
        cite(bearing, rule)
        if rule.note and "e" not in self._given_factors():
            self.work.notes.append(rule.note)
        if rule.table:
            return self._stored(rule.table[0], "single", rule.table[1])
        columns = []
        for cells in (rule.e, rule.x, rule.y, rule.y1, rule.x0, rule.y0):
            known = [self.work.figure(_OWN_FIGURES[c]) if isinstance(c, str) else c for c in cells]
            if None in known:
                return ()
            columns.append(known * len(rule.relative_load) if len(known) == 1 else known)
        key = {"source": rule.source, "layout": layout, "variant": ""}
        return tuple(
            LoadFactor.model_validate(key | dict(zip(_COLUMNS, line, strict=True)))
            for line in zip(rule.relative_load, *columns, strict=True)
        )

    def _table_for_angle(self, layout: str, angle_deg: float) -> Sequence[LoadFactor]:
        """Return the factors for this angle, or the next smaller, which err on the safe side."""
        source = self.bearing.method.value
        stored = self.work.store.grouped(LoadFactor, "variant", source=source, layout=layout)
        below_deg = max(
            (deg for each in stored if (deg := float(str(each))) <= angle_deg), default=0
        )
        if not below_deg or angle_deg - below_deg > _LARGEST_ANGLE_STEP_DEG:
            return ()
        self.work.sources.append(source)
        if below_deg != angle_deg and "e" not in self._given_factors():
            self.work.notes.append(
                f"No source gives e, X and Y for {angle_deg:g}°. Those for {below_deg:g}° are "
                "taken, which give a shorter life."
            )
        return self._stored(source, layout, f"{below_deg:g}")

    def _stored(self, source: str, layout: str, variant: str) -> Sequence[LoadFactor]:
        return self.work.store.rows(LoadFactor, source=source, layout=layout, variant=variant)

    @cached_property
    def _relative_load_per_kn(self) -> float:
        """The factor table's relative load for each kN of axial load, or 0 if it has one row."""
        work, bearing = self.work, self.bearing
        if not self._table:
            what = f"{bearing.spec.designation} under this load"
            if bearing.method is not Method.GENERAL and bearing.spec.contact_angle_deg:
                what = f"a contact angle of {bearing.spec.contact_angle_deg:g}°"
            give = _factor_options(self._needed_factors())
            raise OptionError(f"no source gives e, X and Y for {what}: give {give}")
        if len(self._table) == 1:
            return 0
        per_kn = 1 / work.needed("static_load_kn")
        if bearing.method is Method.MOST_LOADED:
            return per_kn
        if self._rule and self._rule.table and self._rule.table[0] == Method.MOST_LOADED:
            return per_kn / bearing.carrying
        # A spindle pair's table takes 2 f0 Fa/C0. In a tandem, each bearing has its share of Fa.
        is_doubled = bearing.opposing and bearing.method is Method.WHOLE_SET
        multiple = 2 if is_doubled else 1 / bearing.carrying
        if self._rule and self._rule.f0 and not work.figure("calculation_factor_f0"):
            work.inputs["calculation_factor_f0"] = self._rule.f0
            return multiple * self._rule.f0 * per_kn
        return multiple * work.needed("calculation_factor_f0") * per_kn

    def _from_table(self, relative_load: float) -> dict[str, float]:
        end = self._table[-1].relative_load
        # The tables for whole sets are printed as open at the end.
        if 0 < end < relative_load and self.bearing.method is not Method.WHOLE_SET:
            self.work.warnings.append("The axial load is beyond the table of e, X and Y.")
        lines = [(line.relative_load, dict(line)) for line in self._table]
        return {
            name: formulas.interpolated([(at, line[name]) for at, line in lines], relative_load)
            for name in _FACTORS
        }


def _factor_options(factors: tuple[str, ...]) -> str:
    return listed([option_name(f"factor_{name}") for name in factors])
