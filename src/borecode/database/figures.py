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
    "centre_height_mm",
    "hole_spacing_mm",
    "length_mm",
    "bolt_circle_mm",
    "nominal_diameter_mm",
    "lead_mm",
    "pitch_mm",
    "root_diameter_mm",
    "shaft_mass_kg_per_m",
    "breaking_load_kn",
    "nut_length_mm",
    "axial_play_mm",
    "face_diameter_mm",
    "inner_shoulder_mm",
    "outer_shoulder_mm",
    "shaft_abutment_min_mm",
    "housing_abutment_max_mm",
    "oil_jet_diameter_mm",
    "oil_gap_mm",
    "deflection_constant_um_per_dan_2_3",
    "clearance_min_um",
    "clearance_max_um",
]
Figure = Size | Rating | Speed | Stiffness | _Other
BOUNDARY: tuple[Size, ...] = get_args(Size)
RATINGS: tuple[Rating, ...] = ("dynamic_load_kn", "static_load_kn")
SPEEDS: tuple[Speed, ...] = get_args(Speed)


class _Numbers(Model):
    def __bool__(self) -> bool:
        return any(self.__dict__.values())

    def get(self, name: Figure) -> float | None:
        """A figure by its name; null also where this kind of part has no such figure."""
        return self.__dict__.get(name)

    @property
    def speeds_rpm(self) -> dict[Speed, float]:
        """The speeds that are known, by name."""
        return {name: rpm for name in SPEEDS if (rpm := self.__dict__.get(name))}

    def filled_from(self, other: Model) -> Self:
        """These figures, and the other's where these are not known."""
        given = other.__dict__
        lacking = (name for name, value in self.__dict__.items() if value is None)
        filled = {name: given[name] for name in lacking if given.get(name) is not None}
        return self.model_copy(update=filled) if filled else self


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
    row_count: int | None = None
    # Of each ring, where they differ, and over a locking collar or a seat washer.
    outer_width_mm: float | None = None
    inner_width_mm: float | None = None
    overall_width_mm: float | None = None
    flange_diameter_mm: float | None = None
    calculation_factor_e: float | None = None
    calculation_factor_y: float | None = None
    calculation_factor_y0: float | None = None
    calculation_factor_y1: float | None = None
    calculation_factor_y2: float | None = None
    min_load_factor_a: float | None = None
    # Radial, before mounting.
    clearance_min_um: float | None = None
    clearance_max_um: float | None = None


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


class UnitFigures(Figures):
    """A housing with its insert. The ratings are the insert's."""

    centre_height_mm: float | None = None
    hole_spacing_mm: float | None = None
    bolt_circle_mm: float | None = None
    bolt_hole_mm: float | None = None
    bolt_thread_mm: float | None = None
    length_mm: float | None = None


class ScrewFigures(Figures):
    nominal_diameter_mm: float | None = None
    lead_mm: float | None = None
    root_diameter_mm: float | None = None
    # Over the crests of the thread.
    shaft_diameter_mm: float | None = None
    max_length_mm: float | None = None
    # Circuits of balls as SKF gives them, such as 3 or 2x1.8.
    circuits: str | None = None
    axial_play_mm: float | None = None
    reduced_play_mm: float | None = None
    preload_torque_nm: float | None = None
    # Long lead screws have a range instead.
    preload_torque_min_nm: float | None = None
    preload_torque_max_nm: float | None = None
    nut_stiffness_n_per_um: float | None = None
    nut_diameter_mm: float | None = None
    nut_length_mm: float | None = None
    nut_length_with_wipers_mm: float | None = None
    nut_thread: str | None = None
    nut_thread_length_mm: float | None = None
    spanner: str | None = None
    flange_diameter_mm: float | None = None
    flange_thickness_mm: float | None = None
    flange_flats_mm: float | None = None
    bolt_circle_mm: float | None = None
    bolt_hole_mm: float | None = None
    lubrication_thread: str | None = None
    nut_mass_kg: float | None = None
    nut_inertia_kgmm2: float | None = None
    nut_grease_cm3: float | None = None
    shaft_mass_kg_per_m: float | None = None
    shaft_inertia_kgmm2_per_m: float | None = None
    shaft_grease_cm3_per_m: float | None = None
    # A rotating nut runs in bearings of its own, and can pass on only so much.
    bearing_dynamic_load_kn: float | None = None
    bearing_static_load_kn: float | None = None
    max_axial_load_kn: float | None = None
    max_torque_nm: float | None = None


class FlangeFigures(Figures):
    nominal_diameter_mm: float | None = None
    side_mm: float | None = None
    bolt_circle_mm: float | None = None
    hole_spacing_mm: float | None = None
    bolt_hole_mm: float | None = None
    bolt_thread: str | None = None
    trunnion_diameter_mm: float | None = None
    # Over the shoulders of the two trunnions, and over their tips.
    trunnion_shoulders_mm: float | None = None
    trunnion_span_mm: float | None = None
    bush: str | None = None


class SupportUnitFigures(Figures):
    """The bore is that of the bearings; the other dimensions are the housing's."""

    nominal_diameter_mm: float | None = None
    axial_stiffness_n_per_um: float | None = None
    bearing: str | None = None
    lock_nut: str | None = None
    precision_lock_nut: str | None = None
    precision_lock_nut_torque_nm: float | None = None
    retaining_ring: str | None = None
    spigot_diameter_mm: float | None = None
    bolt_circle_mm: float | None = None
    base_length_mm: float | None = None
    height_mm: float | None = None
    centre_height_mm: float | None = None
    hole_spacing_mm: float | None = None
    bolt_hole_mm: float | None = None
    bolts: str | None = None


class LockNutFigures(Figures):
    """A lock nut's figures. The bore is its thread's, and the static load its breaking load."""

    pitch_mm: float | None = None
    # The axial load that strips the thread, and the most that may be applied in service.
    breaking_load_kn: float | None = None
    working_load_kn: float | None = None
    face_diameter_mm: float | None = None
    tightening_torque_nm: float | None = None
    # Of a nut that was tightened and locked with the torques given here.
    loosening_torque_nm: float | None = None
    # "slots" or "blind holes": where the spanner grips.
    drive: str | None = None
    insert_count: int | None = None
    insert_screw: str | None = None
    insert_torque_min_nm: float | None = None
    insert_torque_max_nm: float | None = None
