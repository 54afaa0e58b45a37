"""The standard and ML bearings: dimensions, ratings, and the preload and stiffness of a pair."""

from extract.common import (
    REPAIRS,
    ExtractionError,
    Publication,
    Row,
    Tables,
    apply_errata,
    read_table,
)
from extract.snr_machline import grids
from extract.snr_machline.layout import SIZE, Layout, Reading, bore_mm

ANGLES_DEG = {"standard": {"C": 15, "H": 25}, "ML": {"C": 17, "H": 25}}
STANDARD_SUFFIXES = {"719": "V", "70": "V", "72": "G1"}
FIGURES = (
    "outside_diameter_mm",
    "width_mm",
    "dynamic_load_kn",
    "static_load_kn",
    "speed_grease_rpm",
    "speed_oil_rpm",
    "mass_kg",
    "load_centre_mm",
    "outer_shoulder_mm",
    "inner_shoulder_mm",
    "inner_relief_mm",
    "outer_relief_mm",
    "fillet_max_mm",
    "small_fillet_max_mm",
    "oil_jet_diameter_mm",
    "oil_gap_mm",
    "ball_diameter_mm",
    "ball_count",
    "deflection_constant_um_per_dan_2_3",
)
PAIR_FIGURES = tuple(
    f"{name}_{preload_class}"
    for name in grids.PAIR_FIELDS
    for preload_class in grids.PRELOAD_CLASSES
)
REALIGNED_REASONS = {
    "bearing": "This bearing's dimensions or ratings were sorted out from run-together rows.",
    "preload": "This bearing's preloads and stiffnesses were sorted out from run-together rows.",
}


def read(publication: Publication) -> Tables:
    layout = Layout(
        read_table(REPAIRS / "snr-machline-lines.csv"),
        read_table(REPAIRS / "snr-machline-cells.csv"),
    )
    dimensions = layout.read(publication, grids.DIMENSIONS)
    ratings = layout.read(publication, grids.RATINGS)
    preloads = layout.read(publication, grids.PRELOADS)
    layout.check_all_used()

    bearings: dict[str, Row] = {}
    lines: dict[str, list[int]] = {}
    errata: list[Row] = []
    for size in dimensions.lines:
        for bearing in _versions(size):
            part = str(bearing["designation"])
            places = ((dimensions, size), (ratings, part), (preloads, part))
            bearings[part] = bearing | _figures(places)
            lines[part] = [table.lines[key] for table, key in places if key in table.lines]
            if size in dimensions.realigned or part in ratings.realigned:
                errata.append(_realigned(part, "bearing"))
            if part in preloads.realigned:
                errata.append(_realigned(part, "preload"))
    for part, line in (*ratings.lines.items(), *preloads.lines.items()):
        if part not in bearings:
            raise ExtractionError(f"line {line}: {part} is in no table of dimensions")

    errata += apply_errata("snr-machline-errata.csv", bearings)
    _check_gaps_are_recorded(bearings, errata, lines)
    return {
        "bearing": [
            {name: value for name, value in bearing.items() if name not in PAIR_FIGURES}
            for bearing in bearings.values()
        ],
        "preload": [row for bearing in bearings.values() for row in _preload_rows(bearing)],
        "errata": errata,
    }


def _versions(size: str) -> list[Row]:
    """The C and the H bearing of a size."""
    code = SIZE.fullmatch(size)
    if not code:
        raise ExtractionError(f"{size!r} is not a MachLine size")
    design = code["design"] or "standard"
    suffix = "" if design == "ML" else STANDARD_SUFFIXES[code["series"]]
    return [
        {
            "maker": "SNR",
            "designation": size + letter + suffix,
            "kind": "angular_contact",
            "series": code["series"],
            "design": design,
            "contact_angle_deg": angle_deg,
            "hybrid": False,
            # MLE is offered in both ML series with no limit of size, and shares ML's tables.
            "sealed_offered": design == "ML",
            "bore_mm": bore_mm(size),
        }
        for letter, angle_deg in ANGLES_DEG[design].items()
    ]


def _figures(places: tuple[tuple[Reading, str], ...]) -> Row:
    printed = {name: value for table, key in places for name, value in table.figures[key].items()}
    for load in ("dynamic_load", "static_load"):
        if f"{load}_n" in printed:
            printed[f"{load}_kn"] = printed[f"{load}_n"] / 1000
    return {name: printed.get(name) for name in (*FIGURES, *PAIR_FIGURES)}


def _realigned(part: str, table: str) -> Row:
    return {
        "part": part,
        "field": table,
        "action": "realigned",
        "printed": "",
        "stored": "",
        "reason": REALIGNED_REASONS[table],
    }


def _check_gaps_are_recorded(
    bearings: dict[str, Row], errata: list[Row], lines: dict[str, list[int]]
) -> None:
    nulled = {(row["part"], row["field"]) for row in errata if row["action"] == "nulled"}
    for part, bearing in bearings.items():
        for name, value in bearing.items():
            has_no_column = name == "inner_relief_mm" and bearing["design"] == "standard"
            if value is None and not has_no_column and (part, name) not in nulled:
                place = ", ".join(map(str, lines[part]))
                raise ExtractionError(f"lines {place}: {part} has no {name} and no erratum for it")


def _preload_rows(bearing: Row) -> list[Row]:
    key = ("maker", "series", "design", "bore_mm", "contact_angle_deg")
    return [
        {name: bearing[name] for name in key}
        | {"preload_class": preload_class}
        | {name: bearing[f"{name}_{preload_class}"] for name in grids.PAIR_FIELDS}
        for preload_class in grids.PRELOAD_CLASSES
    ]
