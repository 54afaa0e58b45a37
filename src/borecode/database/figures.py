"""The figures of a part. Each name is also its column in SQL and CSV; null means not known."""

from typing import Literal, Self, get_args

from borecode.model import Model
from borecode.terms import Speed

# The numbers that are asked for by name, on any kind of part.
Size = Literal["bore_mm", "outside_diameter_mm", "width_mm"]
Rating = Literal["dynamic_load_kn", "static_load_kn", "fatigue_load_kn"]
Stiffness = Literal["axial_stiffness_n_per_um", "radial_stiffness_n_per_um"]
_Other = Literal[
    "mass_kg",
    "nominal_diameter_mm",
    "lead_mm",
    "pitch_mm",
    "root_diameter_mm",
    "shaft_mass_kg_per_m",
    "breaking_load_kn",
    "nut_length_mm",
    "axial_play_mm",
    "face_diameter_mm",
    "oil_jet_diameter_mm",
    "oil_gap_mm",
    "deflection_constant_um_per_dan_2_3",
]
Figure = Size | Rating | Speed | Stiffness | _Other
BOUNDARY: tuple[Size, ...] = get_args(Size)
RATINGS: tuple[Rating, ...] = ("dynamic_load_kn", "static_load_kn")
SPEEDS: tuple[Speed, ...] = get_args(Speed)


class _Numbers(Model):
    def __bool__(self) -> bool:
        return any(self.__dict__.values())

    def get(self, name: Figure) -> float | None:
        """Null also where this kind of part has no such figure."""
        return self.__dict__.get(name)

    def filled_from(self, other: Model) -> Self:
        """These figures, and the other's where these are not known."""
        lacking = (name for name, value in self if value is None)
        return self.model_copy(update={name: other.__dict__.get(name) for name in lacking})


class Figures(_Numbers):
    """The figures of one piece. Each kind of part adds its own."""

    bore_mm: float | None = None
    outside_diameter_mm: float | None = None
    width_mm: float | None = None
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    fatigue_load_kn: float | None = None
    speed_grease_rpm: int | None = None
    speed_oil_rpm: int | None = None
    speed_reference_rpm: int | None = None
    speed_limiting_rpm: int | None = None
    mass_kg: float | None = None
    # The load that the ratings are for.
    load_direction: Literal["radial", "axial"] | None = None


class BearingFigures(Figures):
    load_centre_mm: float | None = None
    inner_shoulder_mm: float | None = None
    inner_relief_mm: float | None = None
    outer_shoulder_mm: float | None = None
    outer_relief_mm: float | None = None
    outer_recess_mm: float | None = None
    inner_raceway_mm: float | None = None
    outer_raceway_mm: float | None = None
    # How far one ring of a cylindrical roller bearing may move from its normal position.
    axial_displacement_mm: float | None = None
    chamfer_mm: float | None = None
    small_chamfer_mm: float | None = None
    shaft_abutment_min_mm: float | None = None
    shaft_abutment_max_mm: float | None = None
    # The shaft shoulder that clears the raceway or backs the rib of a cylindrical roller bearing.
    rib_side_abutment_min_mm: float | None = None
    housing_abutment_min_mm: float | None = None
    housing_abutment_max_mm: float | None = None
    small_face_abutment_max_mm: float | None = None
    fillet_max_mm: float | None = None
    small_fillet_max_mm: float | None = None
    oil_jet_diameter_mm: float | None = None
    oil_gap_mm: float | None = None
    ball_count: int | None = None
    ball_diameter_mm: float | None = None
    calculation_factor_f0: float | None = None
    calculation_factor_kr: float | None = None
    deflection_constant_um_per_dan_2_3: float | None = None


class SetFigures(_Numbers):
    """The figures of a set as ordered. Universal bearings give a pair's preload and stiffness."""

    width_mm: float | None = None
    dynamic_load_kn: float | None = None
    static_load_kn: float | None = None
    fatigue_load_kn: float | None = None
    speed_grease_rpm: int | None = None
    speed_oil_rpm: int | None = None
    preload_n: float | None = None
    axial_stiffness_n_per_um: float | None = None
    radial_stiffness_n_per_um: float | None = None
