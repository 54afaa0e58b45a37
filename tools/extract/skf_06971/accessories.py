"""Flanges and support units, and the screws that they suit."""

import re

from extract.common import ExtractionError, Publication, Row, lines

from .cells import read_row

_FLANGED_SERIES = ("SX", "BX")
_FLANGE = "nominal_diameter_mm lead_mm length_with_nut_mm width_mm"
_FLANGE_TABLES = (
    (lines(929, 938), f"{_FLANGE} bolt_thread outside_diameter_mm bolt_circle_mm label"),
    (lines(943, 952), f"{_FLANGE} side_mm hole_spacing_mm bolt_circle_mm bolt_hole_mm label"),
    (
        lines(957, 966),
        f"{_FLANGE} side_mm trunnion_shoulders_mm trunnion_span_mm trunnion_diameter_mm label bush",
    ),
)

_UNIT_SIZES = 7
_RATINGS = "nominal_diameter_mm dynamic_load_kn static_load_kn"
_FIXED = f"""{_RATINGS} axial_stiffness_n_per_um bearing lock_nut _
    precision_lock_nut _ precision_lock_nut_torque_nm _ _ label"""
_FREE = f"{_RATINGS} bearing bore_mm _ _ retaining_ring label"
_BASE = "nominal_diameter_mm base_length_mm _ _ hole_spacing_mm _ width_mm"
_FLBU = """nominal_diameter_mm width_mm _ _ _ _ _ _ _
    outside_diameter_mm _ spigot_diameter_mm bolt_circle_mm bolt_hole_mm _ bolts"""
_PLBU = f"{_BASE} _ _ _ _ _ centre_height_mm _ _ _ bolt_hole_mm _ _ bolts _"
_BUF = f"{_BASE} height_mm centre_height_mm _ _ _ bolt_hole_mm bolts"
# A fixed unit's bore is the seat of the standard shaft end.
_SEAT = (1531, "nominal_diameter_mm _ bore_mm _ _ _ _ _ _ _ _ _ _")
_UNIT_TABLES = (
    ("axial", ((1659, _FIXED), (1679, _FLBU), _SEAT)),
    ("axial", ((1716, _FIXED), (1734, _PLBU), _SEAT)),
    ("radial", ((1769, _FREE), (1783, _BUF))),
)
_UNIT_NAME = re.compile(r"([A-Z]+) ?(\d+)")


def read_flanges(text: Publication) -> tuple[list[Row], list[Row]]:
    """The flanges, and a row for each size of nut that one fits."""
    flanges: dict[object, Row] = {}
    fits = []
    for table_lines, columns in _FLANGE_TABLES:
        diameter_mm = None
        for line in table_lines:
            row = read_row(text, line, columns)
            row["nominal_diameter_mm"] = diameter_mm = row["nominal_diameter_mm"] or diameter_mm
            if "bush" in row:
                row["bush"] = f"GLY PG {row['bush']}"
            fit = {name: row.pop(name) for name in ("lead_mm", "length_with_nut_mm")}
            flange = _named(row, "flange")
            if flanges.setdefault(flange["designation"], flange) != flange:
                raise ExtractionError(f"line {line}: {flange['designation']} differs from above")
            fits.append(flange | fit)
    return list(flanges.values()), fits


def read_support_units(text: Publication) -> list[Row]:
    units = []
    for load_direction, tables in _UNIT_TABLES:
        for place in range(_UNIT_SIZES):
            unit: Row = {"load_direction": load_direction, "height_mm": None}
            for first_line, columns in tables:
                row = read_row(text, first_line + place, columns)
                size_mm = row["nominal_diameter_mm"]
                if unit.get("nominal_diameter_mm", size_mm) != size_mm:
                    raise ExtractionError(f"line {first_line + place}: not {unit['label']}")
                unit |= row
            units.append(_named(unit, "support_unit"))
    return units


def pair_up(screws: list[Row], flange_fits: list[Row]) -> list[Row]:
    pairs: list[Row] = []
    for screw in screws:
        suiting: list[Row] = [
            {name: fit[name] for name in ("kind", "designation", "length_with_nut_mm")}
            for fit in flange_fits
            if screw["series"] in _FLANGED_SERIES
            and all(fit[name] == screw[name] for name in ("nominal_diameter_mm", "lead_mm"))
        ]
        units = f"{screw.get('fixed_units')} {screw.get('free_unit')}"
        suiting += [
            {"kind": "support_unit", "designation": f"{series} {size}"}
            for series, size in _UNIT_NAME.findall(units)
        ]
        pairs += [
            {"maker": screw["maker"], "screw": screw["designation"], **accessory}
            for accessory in suiting
        ]
    return pairs


def _named(row: Row, kind: str) -> Row:
    label = str(row.pop("label"))
    return {"maker": "SKF", "designation": label, "kind": kind, "series": label.split()[0], **row}
