"""What a life calculation takes and gives."""

from typing import Annotated

from pydantic import Field

from borecode.engineering.calculation import BaseOptions, Calculation, NotNegative, Positive
from borecode.engineering.life.iso_factor import HIGHEST_FACTOR
from borecode.engineering.speed import Lubricant


class Step(BaseOptions):
    radial_kn: NotNegative = 0
    axial_kn: NotNegative = 0
    rpm: NotNegative
    # Of the time, relative to the other steps.
    share: NotNegative


class Options(BaseOptions):
    """Equivalent load, life and static safety of a bearing or a set."""

    radial_kn: NotNegative | None = Field(None, description="On the bearing, or the whole set.")
    axial_kn: NotNegative | None = Field(None, description="From outside, without the preload.")
    rpm: Positive | None = Field(None, description="For the life in hours.")
    duty: Annotated[list[Step], Field(min_length=1)] | None = Field(
        None, description="A cycle in their place: radial_kn, axial_kn, rpm, share (of the time)."
    )
    preload_n: NotNegative | None = Field(
        None, description="Of the set after mounting, or of the springs on a bearing or tandem."
    )
    spring_loaded: bool | None = Field(None, description="Springs preload the opposed bearings.")
    lubricant: Lubricant | None = Field(
        None, description="For the speed limit and the minimum load. Default: either."
    )
    reliability_percent: Positive | None = Field(None, description="90, or 95 to 99.")
    life_factor: Annotated[Positive, Field(le=HIGHEST_FACTOR)] | None = Field(
        None, description="aSKF or aISO, if you have it."
    )
    viscosity_ratio: Positive | None = Field(None, description="Kappa, for the ISO life factor.")
    viscosity_mm2_s: Positive | None = Field(
        None,
        description="When running: for the minimum load, and in place of the ratio.",
    )
    contamination: Annotated[float, Field(ge=0, le=1)] | None = Field(
        None, description="Eta c, for the ISO life factor: from 0 (severe) to 1 (clean)."
    )
    explorer_factor: Annotated[float, Field(ge=1, le=2)] | None = Field(
        None, description="SKF's printed factor for upgraded Explorer bearings, 1 to 2."
    )
    lubrication_factor: Positive | None = Field(None, description="a3lub, for SNR's adjusted life.")
    filtration_um: Positive | None = Field(None, description="For SNR's adjusted life.")
    temperature_c: float | None = Field(None, gt=-273, description="For SNR's adjusted life.")
    dynamic_load_kn: Positive | None = Field(None, description="C of one bearing, if not listed.")
    static_load_kn: Positive | None = Field(None, description="C0 of one bearing, likewise.")
    fatigue_load_kn: Positive | None = Field(None, description="Pu of one bearing, likewise.")
    calculation_factor_f0: Positive | None = Field(None, description="f0, likewise.")
    factor_e: Positive | None = Field(None, description="The limit of Fa/Fr, if not listed.")
    factor_x: Positive | None = Field(None, description="X above e.")
    factor_y: Positive | None = Field(None, description="Y above e, also called Y2.")
    factor_y1: NotNegative | None = Field(None, description="Y up to e, for two rows or a set.")
    factor_x0: Positive | None = Field(None, description="X0, for the static load.")
    factor_y0: Positive | None = Field(None, description="Y0, for the static load.")


class Life(Calculation):
    # For a duty, the mean by revolutions.
    equivalent_load_kn: float
    l10_mrev: float
    l10_h: float | None
    # With the reliability, the life factor, and an Explorer factor that was given.
    modified_life_mrev: float | None
    modified_life_h: float | None
    # SNR's own method.
    adjusted_life_mrev: float | None
    adjusted_life_h: float | None
    # These enter no other result.
    estimated_explorer_factor: float | None
    estimated_explorer_life_mrev: float | None
    # For a duty, those of the worst step.
    equivalent_static_load_kn: float | None
    static_safety: float | None
