"""The figures of a part. Each name is also its column in SQL and CSV; null means not known."""

from borecode.model import Model


class Figures(Model):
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
    # "radial" or "axial": the load that the ratings are for.
    load_direction: str | None = None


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


class SetFigures(Model):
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


BOUNDARY = ("bore_mm", "outside_diameter_mm", "width_mm")
RATINGS = ("dynamic_load_kn", "static_load_kn")
SPEEDS = ("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm")
