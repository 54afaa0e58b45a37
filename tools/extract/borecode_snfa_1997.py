"""SNFA General Catalogue, 6th edition (1997): the ED series and the screw supports."""

from pathlib import Path

from borecode.designation import read
from borecode.designation.makers import maker_named
from extract.common import Row, Tables, number, read_table
from extract.snfa_1997 import BALLS, COPIED, GREASE_FACTOR, bearing_row, series_of, spec_of

SUPPORTS = "reference/snfa/screw-supports.csv"
MARKING = "7P62"
ARRANGEMENTS = {
    "pair": ("back_to_back", "face_to_face"),
    "quad": ("back_to_back_2_2", "face_to_face_2_2"),
}
OF_A_SET = ("bore_mm", "preload_n", "axial_stiffness_n_per_um")
OF_A_UNIT = ("dynamic_load_kn", "static_load_kn", "mass_kg", "speed_grease_rpm")


def extract(material: Path) -> Tables:
    sizes = read_table(material / BALLS)
    bearings = [bearing_row(spec_of(size), size) for size in sizes if size["series"] == "ED"]
    bearings += [_thrust_bearing(size) for size in sizes if size["series"].startswith("BS")]
    supports = [row for each in read_table(material / SUPPORTS) for row in _supports(each)]
    return {"bearing": bearings, "printed_support": supports}


def _thrust_bearing(size: dict[str, str]) -> Row:
    spec = read(f"{size['size']} {MARKING}", maker_named("SNFA"))
    named: Row = {"designation": spec.designation, "kind": spec.kind, "load_direction": "axial"}
    return series_of(spec) | named | {name: number(size[name]) for name in COPIED}


def _supports(printed: dict[str, str]) -> list[Row]:
    row: Row = {"maker": "SNFA"} | {name: number(printed[name]) for name in OF_A_SET}
    if printed["ratings_and_mass_per"] == "unit":
        spec = read(printed["designation"], maker_named("SNFA"))
        row |= {"designation": spec.designation, "arrangement": spec.arrangement}
        return [row | {name: number(printed[name]) for name in OF_A_UNIT}]
    oil_rpm = number(printed["speed_oil_rpm"])
    row |= {
        "designation": f"{printed['designation']} {MARKING}",
        "max_axial_load_kn": number(printed["max_axial_load_kn"]),
        "speed_oil_rpm": oil_rpm,
        "speed_grease_rpm": round(oil_rpm * GREASE_FACTOR),
    }
    return [row | {"arrangement": name} for name in ARRANGEMENTS[printed["arrangement"]]]
