"""The reference table of super-precision bearings, which holds several makers' rows."""

from pathlib import Path

from borecode.database.schema.bearings import Bearing
from borecode.designation import Spec, read
from borecode.parts.rows import variant_of
from extract.common import ExtractionError, Row, number, read_table

TABLE = "reference/ratings/spindle.csv"
FIGURES = (
    *("bore_mm", "outside_diameter_mm", "width_mm", "contact_angle_deg"),
    *("dynamic_load_kn", "static_load_kn", "fatigue_load_kn", "speed_grease_rpm", "speed_oil_rpm"),
    *("mass_kg", "calculation_factor_f0", "ball_count", "ball_diameter_mm"),
)
CODED = Bearing.model_fields.keys() & Spec.model_fields.keys()


def bearings(material: Path, source: str) -> list[Row]:
    """The rows that the table lists under this name of a source."""
    return [_bearing(row) for row in read_table(material / TABLE) if row["source"] == source]


def _bearing(printed: dict[str, str]) -> Row:
    spec = read(printed["designation"], printed["maker"])
    figures = {name: number(printed[name]) for name in FIGURES if printed[name]}
    agreements = {
        "maker": spec.maker == printed["maker"],
        "suffixes": not spec.unrecognised,
        "bore": spec.bore_mm == figures["bore_mm"],
        "balls": bool(spec.hybrid) == (printed["hybrid"] == "1"),
        "seals": bool(spec.sealed) == (printed["sealed"] == "1"),
    }
    if faults := [name for name, agrees in agreements.items() if not agrees]:
        raise ExtractionError(f"{printed['designation']}: code and row differ in {faults}")
    row: Row = spec.model_dump(include=CODED, exclude_none=True) | figures
    direction = "axial" if spec.kind == "precision_thrust" else None
    return row | {"variant": variant_of(spec), "load_direction": direction}
