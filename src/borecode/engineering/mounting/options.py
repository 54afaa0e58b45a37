"""What the fitter may add to a code."""

from enum import StrEnum
from typing import Self

from pydantic import Field, model_validator

from borecode.engineering.calculation import BaseOptions, NotNegative, Positive, option_name
from borecode.engineering.speed import Lubricant

_CONDITIONS = ("environment", "application", "temperature_c")
_NEEDS = {
    "cover_bolt_mm": ("cover_bolt_count",),
    "cover_bolt_count": ("cover_bolt_mm",),
    **dict.fromkeys(("base_relubrication_h", *_CONDITIONS), _CONDITIONS),
}


class Severity(StrEnum):
    LOW = "low"
    MEDIUM = "medium"
    HIGH = "high"


class Options(BaseOptions):
    """Preload after mounting, spacers, clamping and lubrication of a spindle bearing."""

    rpm: Positive | None = Field(None, description="The working speed.")
    lubricant: Lubricant | None = Field(None, description="For the speed limit. Default: either.")
    preload_n: Positive | None = Field(
        None, description="The set's, before mounting, in place of the code's."
    )
    new_preload_class: str | None = Field(None, description="To be reached by grinding a spacer.")
    new_preload_n: NotNegative | None = Field(None, description="The same, as the set's force.")
    cover_bolt_mm: Positive | None = Field(
        None, description="Thread of an end cover's bolts: 8 for M8."
    )
    cover_bolt_count: int | None = Field(None, ge=1, le=1000, description="Bolts in the end cover.")
    grease_factor: Positive | None = Field(
        None, description="Share of the reference quantity to fill: SKF's K."
    )
    base_relubrication_h: Positive | None = Field(None, description="Fb, from SNR's diagram.")
    environment: Severity | None = Field(None, description="Dust, damp and condensation.")
    application: Severity | None = Field(None, description="Vertical shaft, vibration and shocks.")
    temperature_c: float | None = Field(
        None, ge=-273, le=1000, description="Of the running bearing."
    )

    @model_validator(mode="after")
    def _check_combinations(self) -> Self:
        if self.new_preload_class is not None and self.new_preload_n is not None:
            raise ValueError("give --new-preload-class or --new-preload-n, not both")
        for name, needs in _NEEDS.items():
            if self.given(name) and (missing := [each for each in needs if not self.given(each)]):
                raise ValueError(f"{option_name(name)} needs {option_name(missing[0])}")
        return self
