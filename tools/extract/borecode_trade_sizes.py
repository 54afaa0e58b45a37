"""Sizes outside the main ISO series, where makers' catalogues agree on them."""

from pathlib import Path

from extract.common import Row, Tables, number, read_table

NUMBERS = ("bore_mm", "outside_diameter_mm", "width_mm", "outer_width_mm", "flange_diameter_mm")
# The series that have an ISO basic designation, with their kind and their name in codes.
ISO_SERIES = {
    "NN30": ("double_row_cylindrical", "30"),
    "NNU49": ("double_row_cylindrical", "49"),
    "2344": ("precision_thrust", "2344"),
    "67": ("deep_groove", "617"),
}
SEALED = "-2RS"


def extract(material: Path) -> Tables:
    folder = material / "reference/sizes"
    named, standard = [], []
    for listed in read_table(folder / "trade-sizes.csv"):
        name = listed["designation"].upper()
        closure = "sealed" if name.endswith(SEALED) else listed["closure"] or "any"
        named.append({"name": name.removesuffix(SEALED), "closure": closure, **_numbers(listed)})
    for listed in read_table(folder / "more-standard-sizes.csv"):
        if listed["series"] in ISO_SERIES:
            kind, series = ISO_SERIES[listed["series"]]
            size: Row = {"kind": kind, "series": series, "bore_code": listed["bore_code"]}
            standard.append(size | _numbers(listed))
        else:
            name = listed["series"] + listed["bore_code"]
            named.append({"name": name, "closure": "any", **_numbers(listed)})
    return {"trade_size": named, "standard_size": standard}


def _numbers(listed: dict[str, str]) -> Row:
    return {
        name: number(listed[name]) for name in (*NUMBERS, "agreeing_sources") if listed.get(name)
    }
