"""What the contact calculation takes and gives."""

from typing import Annotated

from pydantic import Field

from borecode.engineering.calculation import BaseOptions, Calculation, NotNegative, Positive

_Count = Annotated[int, Field(ge=3, le=1000)]
_PoissonRatio = Annotated[float, Field(ge=0, le=0.5)]
_Signed = Annotated[float, Field(ge=-10_000, le=10_000)]
_Angle = Annotated[float, Field(ge=0, le=60)]


class Options(BaseOptions):
    """Hertzian contact, clearance in service, and the load on each roller.

    Each part is computed when its inputs are there. Geometry comes from the options, or else from
    the catalogue. Of the element's and the two raceways' diameters, any two are enough.
    """

    element_load_kn: Positive | None = Field(None, description="On one roller or ball.")
    radial_kn: Positive | None = Field(None, description="On a row with no contact angle.")
    axial_kn: Positive | None = Field(
        None, description="On a row with a contact angle, preload included."
    )
    permitted_pressure_mpa: Positive | None = Field(None, description="For the permitted load.")
    yield_mpa: Positive | None = Field(None, description="Rp0.2, for the load at first yield.")

    roller_length_mm: Positive | None = Field(None, description="The length that carries load.")
    roller_diameter_mm: Positive | None = Field(None, description="Default: from the raceways.")
    roller_count: _Count | None = Field(None, description="In one row.")
    ball_diameter_mm: Positive | None = Field(None, description="In place of the catalogue's.")
    ball_count: _Count | None = Field(None, description="In place of the catalogue's.")
    contact_angle_deg: _Angle | None = Field(None, description="Of balls. Default: the code's.")
    inner_groove_radius_mm: Positive | None = Field(None, description="Across the ball's track.")
    outer_groove_radius_mm: Positive | None = Field(None, description="Across the ball's track.")
    inner_raceway_mm: Positive | None = Field(None, description="Diameter F, or a groove's bottom.")
    outer_raceway_mm: Positive | None = Field(None, description="Diameter E, or a groove's bottom.")
    bore_mm: Positive | None = Field(None, description="Default: the code's.")

    clearance_um: _Signed | None = Field(
        None, description="Radial, before mounting; negative for a preload. Default: the code's."
    )
    interference_um: NotNegative | None = Field(
        None, description="Of the inner ring on its shaft, on the diameter."
    )
    shaft_bore_mm: NotNegative | None = Field(None, description="Of a hollow shaft.")
    temperature_difference_k: _Signed | None = Field(
        None, description="How much warmer the inner ring is than the outer."
    )

    modulus_mpa: Positive = Field(200_000, description="Young's modulus of the steel.")
    poisson_ratio: _PoissonRatio = Field(0.3, description="Of the steel.")
    expansion_per_k: Positive = Field(12e-6, description="Of the steel.")
    ceramic_modulus_mpa: Positive | None = Field(None, description="Of a hybrid's elements.")
    ceramic_poisson_ratio: _PoissonRatio | None = Field(None, description="Of a hybrid's elements.")


class Contact(Calculation):
    """The results for rollers or balls, called elements. Each is null if an input is missing."""

    # The load on the most loaded element, at which the pressures and sizes hold.
    element_load_kn: float | None = None
    inner_pressure_mpa: float | None = None
    outer_pressure_mpa: float | None = None
    inner_half_width_mm: float | None = None
    outer_half_width_mm: float | None = None
    # The long half axis of a ball's contact ellipse.
    inner_half_length_mm: float | None = None
    outer_half_length_mm: float | None = None
    loaded_elements: int | None = None
    permitted_element_load_kn: float | None = None
    permitted_radial_load_kn: float | None = None
    permitted_axial_load_kn: float | None = None
    yield_element_load_kn: float | None = None
    yield_radial_load_kn: float | None = None
    yield_axial_load_kn: float | None = None
    fit_loss_um: float | None = None
    temperature_loss_um: float | None = None
    running_clearance_um: float | None = None
