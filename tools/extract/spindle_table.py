"""The reference table of super-precision bearings, which holds several makers' rows."""

import sys
from pathlib import Path

from borecode.database.schema.bearings import CODED_COLUMNS
from borecode.designation import Spec, read
from borecode.designation.makers import maker_named
from borecode.designation.spindle import COARSEST_SPINDLE_CLASS
from borecode.errors import DesignationError
from extract.common import Row, number, read_table

TABLE = "reference/ratings/spindle.csv"
FIGURES = (
    *("bore_mm", "outside_diameter_mm", "width_mm", "contact_angle_deg"),
    *("dynamic_load_kn", "static_load_kn", "fatigue_load_kn", "speed_grease_rpm", "speed_oil_rpm"),
    *("mass_kg", "calculation_factor_f0", "ball_count", "ball_diameter_mm"),
)
# The bores that come with seals though they have no sealed row, from the makers' keys.
_SEALED_BORES_MM = {("NSK", "79"): (30, 100), ("NSK", "70"): (30, 100)}
_KINDS = {"screw_support": "precision_thrust"}


def lines_of(material: Path, source: str) -> list[dict[str, str]]:
    """The lines that the table lists under this name of a source."""
    return [line for line in read_table(material / TABLE) if line["source"] == source]


def bearings(material: Path, source: str) -> list[Row]:
    return [_bearing(line) for line in lines_of(material, source)]


def _bearing(printed: dict[str, str]) -> Row:
    figures = {name: number(printed[name]) for name in FIGURES if printed[name]}
    row: Row
    if spec := _reading(printed):
        row = spec.model_dump(include={"designation", *CODED_COLUMNS}, exclude_none=True) | figures
        row |= {"maker": printed["maker"]}
    else:
        row = {name: printed[name] for name in ("maker", "designation", "series", "design")}
        row |= {"kind": _KINDS.get(printed["kind"], printed["kind"])} | figures
    row |= {name: True for name in ("hybrid", "sealed") if printed[name] == "1"}
    least_mm, most_mm = _SEALED_BORES_MM.get((printed["maker"], printed["series"]), (0, 0))
    if least_mm <= float(printed["bore_mm"]) <= most_mm:
        row["sealed_offered"] = True
    return row | {"load_direction": "axial" if row["kind"] == "precision_thrust" else None}


def _reading(printed: dict[str, str]) -> Spec | None:
    try:
        spec = read(printed["designation"], maker_named(printed["maker"]))
        if spec.family == "everyday" and spec.kind == "angular_contact":
            spec = read(
                printed["designation"] + COARSEST_SPINDLE_CLASS, maker_named(printed["maker"])
            )
    except DesignationError:
        faults = ["form"]
    else:
        agreements = {
            "maker": spec.maker == printed["maker"],
            "suffixes": not spec.unrecognised,
            "bore": spec.bore_mm == number(printed["bore_mm"]),
            "balls": bool(spec.hybrid) == (printed["hybrid"] == "1"),
            "seals": bool(spec.sealed) == (printed["sealed"] == "1"),
        }
        if not (faults := [name for name, agrees in agreements.items() if not agrees]):
            return spec
    print(f"{printed['designation']}: code and row differ in {faults}", file=sys.stderr)
    return None
