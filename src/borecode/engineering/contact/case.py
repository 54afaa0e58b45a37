"""A contact calculation under way: what is known, what is found, and what is missing."""

from dataclasses import dataclass, field

from borecode.engineering.calculation import Working, option_name
from borecode.engineering.contact.geometry import Geometry
from borecode.engineering.contact.options import Options

LOADS = ("element_load_kn", "radial_kn", "axial_kn")
LIMITS = ("permitted_pressure_mpa", "yield_mpa")
CERAMIC = ("ceramic_modulus_mpa", "ceramic_poisson_ratio")


@dataclass
class Case:
    work: Working
    options: Options
    geometry: Geometry
    results: dict[str, float] = field(default_factory=dict)
    # What is missing for the results that the options ask for, and for the others.
    unmet: list[str] = field(default_factory=list)
    hints: list[str] = field(default_factory=list)

    def absent(self, *names: str) -> list[str]:
        return [option_name(name) for name in names if not self.options.given(name)]

    def report_missing(self, what: str, missing: list[str], *, asked: object) -> bool:
        if missing:
            (self.unmet if asked else self.hints).append(f"For {what}, give {', '.join(missing)}.")
        return bool(missing)

    def absent_diameters(self) -> list[str]:
        geometry = self.geometry
        if geometry.element_mm and geometry.inner_raceway_mm:
            return []
        missing = []
        if not geometry.element_mm:
            elements = [geometry.element] if geometry.element else ["roller", "ball"]
            missing.append(" or ".join(f"--{element}-diameter-mm" for element in elements))
        placed_by = {"inner_raceway_mm", "outer_raceway_mm"} & self.work.inputs.keys()
        if not (placed_by or {"bore_mm", "outside_diameter_mm"} <= self.work.inputs.keys()):
            missing.append("--inner-raceway-mm")
        return missing

    @property
    def hybrid(self) -> bool:
        return bool(self.options.given(*CERAMIC) or (self.work.part and self.work.part.spec.hybrid))
