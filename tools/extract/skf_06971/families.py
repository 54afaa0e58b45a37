"""Where each family's two tables stand, and what their columns hold.

Several headers are shifted or incomplete, so the columns are named here. A column that starts
with `tight_` holds for the backlash-free series of a row.
"""

from dataclasses import dataclass

from extract.common import lines


@dataclass(frozen=True)
class Family:
    rating_lines: range
    rating_columns: str
    # Tables of dimensions, each with the same sizes in the same order as the ratings.
    dimensions: tuple[tuple[int, str], ...]
    # The footnote that lists the sizes which can have a safety ring.
    ring_footnote_line: int | None = None


_RATINGS = "nominal_diameter_mm lead_mm dynamic_load_kn static_load_kn"
_TIGHT_RATINGS = "tight_dynamic_load_kn tight_static_load_kn"
_PLAY = "circuits axial_play_mm reduced_play_mm"
_MASSES = """nut_inertia_kgmm2 nut_grease_cm3 nut_mass_kg
    shaft_mass_kg_per_m shaft_inertia_kgmm2_per_m shaft_grease_cm3_per_m label"""
_MINIATURE = f"{_RATINGS} {_PLAY} {_MASSES}"
_WITH_PLAY = f"{_RATINGS} {_PLAY} tight_preload_torque_nm {_MASSES}"
_PRELOADED = f"{_RATINGS} circuits preload_torque_nm nut_stiffness_n_per_um {_MASSES}"
_LONG_LEAD = f"{_RATINGS} axial_play_mm {_TIGHT_RATINGS} tight_torque_range circuits {_MASSES}"
_ROTATING = f"""{_RATINGS} {_TIGHT_RATINGS} bearing_dynamic_load_kn bearing_static_load_kn
    max_torque_nm max_axial_load_kn nut_inertia_kgmm2 nut_mass_kg label"""

_SHAFT = "max_length_mm root_diameter_mm shaft_diameter_mm fixed_units free_unit"
_FLANGE = "bolt_hole_mm flange_diameter_mm nut_length_mm"
_MINIATURE_NUT = f"""size nut_diameter_mm nut_thread nut_length_mm nut_length_with_wipers_mm
    nut_thread_length_mm spanner {_SHAFT}"""
_THREADED_NUT = f"""size nut_diameter_mm nut_thread nut_length_mm nut_thread_length_mm _ _
    lubrication_thread spanner {_SHAFT}"""
_DIN_NUT = f"""size nut_diameter_mm bolt_circle_mm _ {_FLANGE} _
    flange_thickness_mm flange_flats_mm {_SHAFT}"""
_ROUND_NUT = f"""size nut_diameter_mm bolt_circle_mm {_FLANGE} _
    flange_thickness_mm _ lubrication_thread {_SHAFT}"""
_LONG_LEAD_NUT = f"""size nut_diameter_mm bolt_circle_mm _ {_FLANGE} _ _
    flange_thickness_mm flange_flats_mm _ lubrication_thread {_SHAFT}"""
_ROTATING_LENGTHS = "size nut_length_mm _ _ _ _ _ _ _ _ _"
_ROTATING_DIAMETERS = """size _ _ _ flange_diameter_mm _ _ _ _
    bolt_circle_mm _ bolt_hole_mm _ lubrication_thread"""

FAMILIES = (
    Family(lines(725, 737), _MINIATURE, ((750, _MINIATURE_NUT),), ring_footnote_line=739),
    Family(lines(803, 811), _MINIATURE, ((822, _MINIATURE_NUT),), ring_footnote_line=813),
    Family(lines(874, 883), _WITH_PLAY, ((893, _THREADED_NUT),)),
    Family(lines(1008, 1018), _WITH_PLAY, ((1031, _DIN_NUT),)),
    Family(lines(1087, 1097), _PRELOADED, ((1109, _DIN_NUT),)),
    Family(lines(1161, 1170), _WITH_PLAY, ((1179, _ROUND_NUT),)),
    Family(lines(1235, 1244), _PRELOADED, ((1255, _ROUND_NUT),)),
    Family(lines(1303, 1311), _LONG_LEAD, ((1319, _LONG_LEAD_NUT),)),
    Family(lines(1371, 1378), _ROTATING, ((1386, _ROTATING_LENGTHS), (1403, _ROTATING_DIAMETERS))),
)
