"""The equivalent loads of a step, with the factors for the type, angle, clearance and layout."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from borecode.database.schema.life import LoadFactor
from borecode.designation.spec import EverydaySpec, listed
from borecode.engineering.calculation import Working, option_name
from borecode.engineering.life import formulas
from borecode.engineering.life.bearing import THRUST_KINDS, Bearing, Kinds, Method, is_double_row
from borecode.engineering.life.models import Options
from borecode.errors import OptionError

_DYNAMIC_FACTORS, _STATIC_FACTORS = ("e", "x", "y", "y1"), ("x0", "y0")
_FACTORS = (*_DYNAMIC_FACTORS, *_STATIC_FACTORS)
# Kinds and type codes.
_RADIAL_ONLY = ("NU", "N", "NN", "NNU", "carb", "needle")
_AXIAL_ONLY: Kinds = ("thrust_ball", "cylindrical_thrust")
# Their axial load counts below e too.
_KINDS_WITH_Y1: Kinds = ("spherical", "self_aligning", "four_point")


class Load(NamedTuple):
    dynamic_kn: float
    static_kn: float | None
    # The values that led to them.
    working: dict[str, float]


@dataclass
class Loading:
    work: Working
    options: Options
    bearing: Bearing

    def load(self, radial_kn: float, axial_kn: float) -> Load:
        radial_kn, axial_kn = self.bearing.loads_kn(radial_kn, axial_kn)
        self._check_direction(radial_kn, axial_kn)
        working = {"fr_kn": radial_kn, "fa_kn": axial_kn}
        if self.bearing.spec.kind in THRUST_KINDS and not radial_kn:
            return Load(axial_kn, axial_kn, working)
        if not axial_kn and self.bearing.spec.kind not in THRUST_KINDS:
            return Load(radial_kn, radial_kn, working)
        factors = self._given
        if "e" not in factors:
            if relative_load := self._per_kn * axial_kn:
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
        return Load(x * radial_kn + y * axial_kn, static_kn, working)

    def _check_direction(self, radial_kn: float, axial_kn: float) -> None:
        spec = self.bearing.spec
        type_code = spec.type_code if isinstance(spec, EverydaySpec) else None
        if axial_kn and (spec.kind in _RADIAL_ONLY or type_code in _RADIAL_ONLY):
            lacking = "axial"
        elif radial_kn and spec.kind in _AXIAL_ONLY:
            lacking = "radial"
        else:
            return
        given = f"{lacking}_kn in --duty" if self.options.duty else f"--{lacking}-kn"
        if lacking == "axial" and self.bearing.preload_kn:
            given = "--preload-n"
        raise OptionError(f"{spec.designation} cannot take {lacking} load: {given} must be 0")

    @cached_property
    def _is_rated_as_pair(self) -> bool:
        return bool(self.bearing.opposing) and self.bearing.method is not Method.MOST_LOADED

    @cached_property
    def _needed(self) -> tuple[str, ...]:
        kind = self.bearing.spec.kind
        is_pair = self._is_rated_as_pair or (
            is_double_row(self.bearing.spec) and kind == "angular_contact"
        )
        has_y1 = is_pair or kind in (*_KINDS_WITH_Y1, *THRUST_KINDS)
        return _DYNAMIC_FACTORS if has_y1 else _DYNAMIC_FACTORS[:-1]

    @cached_property
    def _given(self) -> dict[str, float]:
        """The user's factors. Half a group would mix with the table's into neither."""
        own = self.options
        told = own.factor_e, own.factor_x, own.factor_y, own.factor_y1, own.factor_x0, own.factor_y0
        given = {name: each for name, each in zip(_FACTORS, told, strict=True) if each is not None}
        for group, needed in ((_DYNAMIC_FACTORS, self._needed), (_STATIC_FACTORS, _STATIC_FACTORS)):
            missing = tuple(name for name in needed if name not in given)
            if missing and given.keys() & group:
                raise OptionError(f"the load factors go together: also give {_options(missing)}")
        return {"y1": 0} | given if "e" in given else given

    @cached_property
    def _table(self) -> list[LoadFactor]:
        bearing, spec = self.bearing, self.bearing.spec
        variant = f"{spec.contact_angle_deg or 0:g}"
        if bearing.method is Method.GENERAL:
            if spec.kind != "deep_groove" or is_double_row(spec) or bearing.count > 1:
                return []
            variant = ((isinstance(spec, EverydaySpec) and spec.clearance) or "CN")[:2]
        layout, source = "pair" if self._is_rated_as_pair else "single", bearing.method.value
        rows = self.work.store.rows(LoadFactor, source=source, layout=layout, variant=variant)
        if not rows:
            return []
        self.work.sources.append(bearing.method)
        if variant in ("C3", "C4"):
            self.work.notes.append(
                f"The factors are for {variant} clearance in service. If fits or heat reduce it "
                "to Normal, give the code without its clearance."
            )
        return rows

    @cached_property
    def _per_kn(self) -> float:
        """What the table is entered with, for each kN of axial load. Zero if it has one row."""
        work, bearing = self.work, self.bearing
        if not self._table:
            what = f"{bearing.spec.designation} under this load"
            if bearing.method is not Method.GENERAL and bearing.spec.contact_angle_deg:
                what = f"a contact angle of {bearing.spec.contact_angle_deg:g}°"
            give = _options(self._needed)
            raise OptionError(f"no source gives e, X and Y for {what}: give {give}")
        if len(self._table) == 1:
            return 0
        per_kn = 1 / work.needed("static_load_kn")
        if bearing.method is Method.MOST_LOADED:
            return per_kn
        # A pair's table takes 2 f0 Fa/C0. In a tandem, each bearing has its share of Fa.
        multiple = 2 if bearing.opposing else 1 / bearing.count
        return multiple * work.needed("calculation_factor_f0") * per_kn

    def _from_table(self, relative_load: float) -> dict[str, float]:
        end = self._table[-1].relative_load
        # The tables for whole sets are printed as open at the end.
        if 0 < end < relative_load and self.bearing.method is not Method.WHOLE_SET:
            self.work.warnings.append("The axial load is beyond the table of e, X and Y.")
        loads = [row.relative_load for row in self._table]
        columns = zip(*((r.e, r.x, r.y, r.y1, r.x0, r.y0) for r in self._table), strict=True)
        return {
            name: formulas.interpolated(list(zip(loads, column, strict=True)), relative_load)
            for name, column in zip(_FACTORS, columns, strict=True)
        }


def _options(factors: tuple[str, ...]) -> str:
    return listed([option_name(f"factor_{name}") for name in factors])
