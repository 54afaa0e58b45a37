"""A line of any maker's table of everyday bearings, as a row of the table `bearing`."""

from collections.abc import Mapping

from borecode.designation import Spec, read
from borecode.designation.makers import maker_named
from borecode.errors import DesignationError
from extract.common import Row

_SAME_NAMES = (
    *("bore_mm", "outside_diameter_mm", "width_mm"),
    *("outer_width_mm", "inner_width_mm", "overall_width_mm"),
    *("dynamic_load_kn", "static_load_kn", "fatigue_load_kn"),
    *("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm"),
    *("mass_kg", "contact_angle_deg", "min_load_factor_a"),
    *("shaft_abutment_min_mm", "housing_abutment_max_mm", "fillet_max_mm"),
)
_COLUMNS = {name: name for name in _SAME_NAMES} | {"rows": "row_count"}
_COLUMNS |= {
    name: f"calculation_factor_{name}" for name in ("f0", "kr", "e", "y", "y0", "y1", "y2")
}
# The tables have one kind where the codes tell two apart.
_TABLE_KINDS = {
    "inch_tapered": "tapered",
    "inch_ball": "deep_groove",
    "double_row_cylindrical": "cylindrical",
}
_BORE_ROUNDING_MM = 0.051


def bearing_row(maker: str, line: Mapping[str, str]) -> Row:
    row: Row = {"maker": maker, "designation": line["designation"], "kind": line["kind"]}
    if spec := _reading(maker, line):
        row |= {"kind": spec.kind, "series": spec.series, "design": spec.design}
        row |= {"sealed": spec.sealed or None, "hybrid": spec.hybrid or None}
    return row | {own: float(line[name]) for name, own in _COLUMNS.items() if line.get(name)}


def _reading(maker: str, line: Mapping[str, str]) -> Spec | None:
    try:
        spec = read(line["designation"], maker_named(maker))
    except DesignationError:
        return None
    is_of_kind = line["kind"] in (spec.kind, _TABLE_KINDS.get(spec.kind))
    bore_mm = float(line["bore_mm"])
    is_of_bore = abs((spec.bore_mm or bore_mm) - bore_mm) < _BORE_ROUNDING_MM
    return spec if is_of_kind and is_of_bore else None
