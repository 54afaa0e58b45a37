"""Flanges and support units for SKF ball screws: a series, then the screw's size.

>>> from borecode.designation import read
>>> read("fhrf40×10").designation
'FHRF 40x10'
"""

from borecode.designation.spec import Features, Spec
from borecode.designation.system import Number, System
from borecode.designation.systems.skf_screw import Measure
from borecode.designation.vocabulary import Code, number_code


class ScrewAccessorySpec(Spec):
    """The diameter and the lead are those of the screw that the part is made for."""

    nominal_diameter_mm: float | None = None
    lead_mm: float | None = None
    size_number: int | None = None


_MEASURES = {
    "diameter": Measure("nominal_diameter_mm", "for a {} screw", "the screw's diameter (25)"),
    "lead": Measure("lead_mm", "with a {} lead", "the screw's lead"),
}


class SkfScrewAccessory(System):
    maker = "SKF"
    precedence = 51
    spec_model = ScrewAccessorySpec
    layout = (("", ["series"]), (" ", ["diameter", "size_number"]), ("x", ["lead"]))
    numbers = {
        **{position.upper(): measure.number for position, measure in _MEASURES.items()},
        "SIZE_NUMBER": Number("the size number (4)", lambda text: {"size_number": int(text)}),
    }

    def complete(self, features: Features) -> list[str]:
        features["bearing_count"] = None
        return []

    def spell(self, position: str, features: Features) -> list[Code]:
        if position in _MEASURES:
            return _MEASURES[position].spell(position, features)
        if position == "size_number" and (size := features.get(position)):
            return [number_code(position, str(size), f"size {size}", size_number=size)]
        return super().spell(position, features)


SYSTEM = SkfScrewAccessory
