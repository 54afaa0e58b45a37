"""The figures of ball screws, and of their flanges and support units."""

from borecode.database.figures import Figures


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
