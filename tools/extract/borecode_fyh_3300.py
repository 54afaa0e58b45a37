"""FYH's housed units."""

from pathlib import Path

from extract.common import Row, Tables, number, read_table

NUMBERS = (
    *("bore_mm", "centre_height_mm", "bolt_spacing_mm", "bolt_hole_mm", "length_mm"),
    *("dynamic_load_kn", "static_load_kn", "mass_kg"),
)
# The source has a round flange's pitch circle, and a tapped base's thread, in the same columns.
RENAMED = {
    "round_flange": {"bolt_spacing_mm": "bolt_circle_mm"},
    "tapped_base": {"bolt_hole_mm": "bolt_thread_mm"},
}


def extract(material: Path) -> Tables:
    listed = read_table(material / "reference/sizes/housed-units.csv")
    return {"housed_unit": [_unit(each) for each in listed]}


def _unit(listed: dict[str, str]) -> Row:
    names = {"bolt_spacing_mm": "hole_spacing_mm"} | RENAMED.get(listed["housing"], {})
    return {
        "maker": listed["maker"],
        "designation": listed["designation"],
        "kind": "housed_unit",
        "insert_designation": listed["insert"],
        **{names.get(name, name): number(listed[name]) for name in NUMBERS if listed[name]},
    }
