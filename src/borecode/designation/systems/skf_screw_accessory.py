"""Flanges and support units for SKF ball screws: a series, then the screw's size."""

from borecode.designation.spec import Features, Spec
from borecode.designation.system import Number, System
from borecode.designation.systems.skf_screw import measure
from borecode.designation.vocabulary import Code, number_code


class ScrewAccessorySpec(Spec):
    """A flange or a support unit, with the diameter and lead of the screw that it is made for."""

    nominal_diameter_mm: float | None = None
    lead_mm: float | None = None
    size_number: int | None = None


def _write_size(position: str, features: Features) -> list[Code]:
    size = features.get("size_number")
    return [number_code(position, str(size), f"size {size}", size_number=size)] if size else []


class SkfScrewAccessory(System):
    spec_model = ScrewAccessorySpec
    implied = {"bearing_count": None}
    numbers = {
        "DIAMETER": measure("nominal_diameter_mm", "for a {} screw", "the screw's diameter (25)"),
        "LEAD": measure("lead_mm", "with a {} lead", "the screw's lead"),
        "SIZE_NUMBER": Number(
            "the size number (4)", lambda text: {"size_number": int(text)}, write=_write_size
        ),
    }
