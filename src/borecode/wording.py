"""How an answer is put into words, the same on a terminal and on a page."""

from typing import TYPE_CHECKING, NamedTuple

from borecode.database.figures import BOUNDARY, RATINGS
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.terms import Kind

if TYPE_CHECKING:
    from borecode.answers import Lookup
    from borecode.engineering.calculation import Check
    from borecode.parts.families import Family
    from borecode.parts.precision.tolerances import Tolerances
    from borecode.parts.searching import Match

KINDS: dict[Kind, str] = {
    "angular_contact": "angular contact ball bearing",
    "ball_screw": "ball screw",
    "carb": "CARB toroidal roller bearing",
    "cylindrical": "cylindrical roller bearing",
    "cylindrical_thrust": "cylindrical roller thrust bearing",
    "deep_groove": "deep groove ball bearing",
    "double_row_cylindrical": "double row cylindrical roller bearing",
    "flange": "flange for a ball screw nut",
    "four_point": "four-point contact ball bearing",
    "housed_unit": "housed unit with an insert bearing",
    "inch_ball": "deep groove ball bearing, inch size",
    "inch_tapered": "tapered roller bearing, inch size",
    "insert": "insert bearing",
    "linear": "linear ball bearing",
    "lock_nut": "lock nut",
    "needle": "needle roller bearing",
    "needle_thrust": "needle roller thrust bearing",
    "plain": "spherical plain bearing",
    "precision_thrust": "angular contact thrust ball bearing",
    "self_aligning": "self-aligning ball bearing",
    "special": "special bearing",
    "spherical": "spherical roller bearing",
    "spherical_thrust": "spherical roller thrust bearing",
    "support_unit": "support unit for a ball screw",
    "tapered": "tapered roller bearing",
    "thrust_ball": "thrust ball bearing",
    "track_roller": "track roller",
}
# By the ending of a name; the longer of two that fit comes first.
_UNITS = {
    "_um_per_dan_2_3": "µm/daN^(2/3)",
    "_n_per_um": "N/µm",
    "_kgmm2_per_m": "kg mm²/m",
    "_kg_per_m": "kg/m",
    "_mm3_h": "mm³/h",
    "_mm2_s": "mm²/s",
    "_mm_s2": "mm/s²",
    "_mm_s": "mm/s",
    "_per_k": "/K",
    "_kgm2": "kg m²",
    "_kgmm2": "kg mm²",
    "_mrev": "million revolutions",
    "_percent": "%",
    "_cm3": "cm³",
    "_mpa": "MPa",
    "_rpm": "rpm",
    "_deg": "°",
    "_nm": "Nm",
    "_kn": "kN",
    "_mm": "mm",
    "_um": "µm",
    "_kg": "kg",
    "_hz": "Hz",
    "_c": "°C",
    "_k": "K",
    "_h": "h",
    "_n": "N",
    "_s": "s",
    "_w": "W",
}
# In the order in which they are shown.
_MAIN_FIGURES = (
    *("inner_width_mm", "outer_width_mm", "overall_width_mm", "flange_diameter_mm"),
    *("nominal_diameter_mm", "lead_mm", "pitch_mm", "root_diameter_mm"),
    *("working_load_kn", "breaking_load_kn", "dynamic_load_kn", "static_load_kn"),
    *("fatigue_load_kn", "speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm"),
    *("speed_limiting_rpm", "preload_n", "axial_stiffness_n_per_um", "radial_stiffness_n_per_um"),
    *("mass_kg", "load_centre_mm", "shaft_abutment_min_mm", "housing_abutment_max_mm"),
    *("fillet_max_mm", "clearance_min_um", "clearance_max_um"),
    *(f"calculation_factor_{name}" for name in ("e", "y", "y0", "y1", "y2")),
    *("shaft_mass_kg_per_m", "nut_mass_kg", "nozzle_diameter_mm"),
    *("max_length_mm", "nut_diameter_mm", "nut_length_mm", "axial_play_mm", "preload_torque_nm"),
    *("nut_stiffness_n_per_um", "max_axial_load_kn", "bolt_circle_mm", "hole_spacing_mm"),
    *("bolt_hole_mm", "bolt_thread_mm", "length_mm"),
    *("centre_height_mm", "tightening_torque_nm"),
)
# Any other label is the name without its unit.
_LABELS = {
    "dynamic_load_kn": "dynamic rating",
    "static_load_kn": "static rating",
    "fatigue_load_kn": "fatigue limit",
    "radial_kn": "radial load",
    "axial_kn": "axial load",
    "fr_kn": "Fr",
    "fa_kn": "Fa",
    "speed_grease_rpm": "speed, grease",
    "speed_oil_rpm": "speed, oil",
    "speed_reference_rpm": "reference speed",
    "speed_limiting_rpm": "limiting speed",
    "shaft_abutment_min_mm": "shaft abutment, min",
    "housing_abutment_max_mm": "housing abutment, max",
    "fillet_max_mm": "fillet, max",
    "inner_width_mm": "inner ring width",
    "outer_width_mm": "outer ring width",
    "clearance_min_um": "radial clearance, min",
    "clearance_max_um": "radial clearance, max",
    "calculation_factor_e": "load factor e",
    **{f"calculation_factor_y{index}": f"load factor Y{index}" for index in ("", 0, 1, 2)},
    "nozzle_diameter_mm": "nozzle position, diameter",
    "max_length_mm": "longest screw",
    "max_axial_load_kn": "axial load, max",
}
MATCH_HEADINGS = ("maker", "designation", "d x D x B mm", "C kN", "C0 kN", "rpm", "oil rpm")
FAMILY_HEADINGS = ("bearing", "kind", "d x D x B mm", "C kN", "makers")


class FigureRow(NamedTuple):
    label: str
    one: str
    set: str
    unit: str


def number(value: float | None) -> str:
    """
    >>> number(1440.0), number(0.032), number(None)
    ('1,440', '0.032', '')
    """
    return "" if value is None else f"{value:,.10g}"


def unit_of(name: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")


def label_of(name: str) -> str:
    """
    >>> label_of("l10_mrev"), label_of("static_load_kn"), label_of("rpm")
    ('L10', 'static rating', 'rpm')
    """
    ending = next((ending for ending in _UNITS if name.endswith(ending)), "")
    return _LABELS.get(name) or name.removesuffix(ending).replace("_", " ").replace("l10", "L10")


def rounded(value: object) -> str:
    """A computed number, to four digits or as a whole number.

    >>> rounded(54.6163), rounded(202825.3), rounded(True), rounded(None)
    ('54.62', '202,825', 'yes', '')
    """
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:,.0f}" if 1000 <= abs(value) < 1e10 else f"{value:.4g}"
    return str(value or "")


def limit_of(check: "Check") -> str:
    """An open check may know nothing of its limit."""
    return "?" if check.passed is None and not check.limit else rounded(check.limit)


def headline(spec: Spec) -> str:
    """What a part is, in a line."""
    kind = " ".join(filter(None, (spec.maker, KINDS[spec.kind])))
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    if arrangement is None:
        return kind
    if arrangement.bearing_count == 1:
        return f"{kind}, universal"
    matching = "universal" if arrangement.universal else "matched"
    return f"{kind}s, {matching} set of {arrangement.bearing_count}"


def set_heading(spec: Spec) -> str:
    return "as ordered" if spec.bearing_count == 1 else "the set"


def figure_rows(answer: "Lookup") -> list[FigureRow]:
    """The main figures that are known, for one piece and for the set."""
    one = answer.figures.model_dump() if answer.figures else {}
    whole = answer.set.model_dump() if answer.set else {}
    if "breaking_load_kn" in one:
        one["static_load_kn"] = None
    is_axial = answer.figures and answer.figures.load_direction == "axial"
    rows = [FigureRow("d x D x B", _size(one), _size(one | whole) if whole else "", "mm")]
    for name in _MAIN_FIGURES:
        label = label_of(name) + (", axial" if is_axial and name in RATINGS else "")
        rows.append(FigureRow(label, number(one.get(name)), number(whole.get(name)), unit_of(name)))
    return [row for row in rows if row.one or row.set]


def _size(figures: dict[str, float | None]) -> str:
    sizes = [figures.get(name) for name in BOUNDARY]
    return " x ".join(number(size) or "?" for size in sizes) if any(sizes) else ""


def match_cells(match: "Match") -> list[str]:
    """A search result under `MATCH_HEADINGS`."""
    speed_rpm = match.speed_grease_rpm or match.speed_limiting_rpm
    figures = match.dynamic_load_kn, match.static_load_kn, speed_rpm, match.speed_oil_rpm
    return [match.maker or "any", match.designation, _size(dict(match)), *map(number, figures)]


def family_cells(family: "Family") -> list[str]:
    """A bearing of a size under `FAMILY_HEADINGS`, with the range of its variants' ratings."""
    first = family.matches[0]
    ratings_kn = sorted({each.dynamic_load_kn for each in family.matches if each.dynamic_load_kn})
    return [
        family.designation or "super-precision",
        first.kind,
        _size(dict(first)),
        " to ".join(map(number, ratings_kn[:1] + ratings_kn[1:][-1:])),
        " ".join(family.codes_by_maker),
    ]


def tolerance_rows(of: "Tolerances") -> list[tuple[str, str]]:
    """Each tolerance in micrometres, behind its label."""
    deviations = {
        "bore": (of.bore_upper_um, of.bore_lower_um),
        "outside diameter": (of.outside_diameter_upper_um, of.outside_diameter_lower_um),
        "width": (of.width_upper_um, of.width_lower_um),
    }
    runout = "{:g} radial, {:g} axial".format
    return [
        *((name, f"{up:g} / {low:g}") for name, (up, low) in deviations.items() if low is not None),
        ("run-out, inner ring", runout(of.inner_radial_runout_um, of.inner_axial_runout_um)),
        ("run-out, outer ring", runout(of.outer_radial_runout_um, of.outer_axial_runout_um)),
    ]
