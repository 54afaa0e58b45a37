"""SNFA General Catalogue, 6th edition (1997): ratings, speeds, preloads, sets and balls."""

from pathlib import Path

from borecode.designation import Spec, read, translate
from borecode.designation.makers import maker_named
from extract.common import ExtractionError, Row, Tables, at_line, number, read_table

FIGURES = "reference/snfa-catalogue.csv"
SETS = "reference/snfa/sets.csv"
BALLS = "reference/snfa/balls.csv"
BEARING_COUNTS = {"pair": 2, "triplex": 3}
# The force that a class letter means on these matched sets is not printed.
WITHOUT_FORCE = ("back_to_back_3_1", "face_to_face_3_1")
PRELOAD_CLASSES = ("L", "M", "F")
ANGLE_DIGITS = {"15": "1", "25": "3"}
COPIED = (
    *("contact_angle_deg", "bore_mm", "outside_diameter_mm", "width_mm"),
    *("dynamic_load_kn", "static_load_kn", "mass_kg", "ball_count", "ball_diameter_mm"),
)

# The base speed is for one spring-loaded bearing at 15°, in ABEC 7, with oil. Its factors:
GREASE_FACTOR = 0.65
ANGLE_FACTORS = {"15": 1, "25": 0.9}
PRECISION_FACTORS = {"ABEC 5": 0.9, "ABEC 7": 1, "ABEC 9": 1.1}
TANDEM_FACTOR = 0.9
PAIR_FACTORS = {"L": 0.8, "M": 0.65, "F": 0.4}
SHARE_OF_A_PAIR = {
    "back_to_back": 1,
    "face_to_face": 1,
    "back_to_back_2_1": 0.9,
    "face_to_face_2_1": 0.9,
}


def extract(material: Path) -> Tables:
    tables: Tables = {"bearing": [], "former_name": [], "preload": []}
    for line, size in enumerate(read_table(material / FIGURES), start=2):
        spec = spec_of(size)
        with at_line(line):
            if (spec.series, spec.bore_mm) != (size["series"], number(size["bore_mm"])):
                raise ExtractionError(f"{size['size']} has another series or bore")
            tables["preload"] += [_preload(spec, size, name) for name in PRELOAD_CLASSES]
            if size["dynamic_load_kn"]:
                tables["bearing"].append(bearing_row(spec, size))
                tables["former_name"].append(_former_name(spec))
    tables["printed_set"] = [_printed_set(each) for each in read_table(material / SETS)]
    tables["set_factor"] = [{"maker": "SNFA", "arrangement": name} for name in WITHOUT_FORCE]
    sizes = read_table(material / BALLS)
    tables["ball_complement"] = [_balls(size) for size in sizes if size["series"] in ("SEB", "EX")]
    return tables | _speed_factors()


def spec_of(size: dict[str, str]) -> Spec:
    return read(f"{size['size']} 7CE{ANGLE_DIGITS[size['contact_angle_deg']]}")


def _printed_set(printed: dict[str, str]) -> Row:
    copied = ("bore_mm", "contact_angle_deg", "preload_n", "axial_stiffness_n_per_um")
    return {
        **series_of(spec_of(printed)),
        "preload_class": printed["preload_class"],
        "bearing_count": BEARING_COUNTS[printed["arrangement"]],
        **{name: number(printed[name]) for name in copied if printed[name]},
        **_speeds(printed["speed_oil_rpm"], printed["contact_angle_deg"]),
        "suspect": printed["check"] == "suspect",
    }


def _balls(size: dict[str, str]) -> Row:
    copied = ("bore_mm", "contact_angle_deg", "ball_count", "ball_diameter_mm")
    return series_of(spec_of(size)) | {name: number(size[name]) for name in copied}


def _speeds(printed_rpm: str, angle_deg: str) -> Row:
    oil_rpm = number(printed_rpm) * ANGLE_FACTORS[angle_deg]
    return {"speed_grease_rpm": round(oil_rpm * GREASE_FACTOR), "speed_oil_rpm": round(oil_rpm)}


def series_of(spec: Spec) -> Row:
    return {"maker": "SNFA", "series": spec.series, "design": spec.design}


def _preload(spec: Spec, size: dict[str, str], preload_class: str) -> Row:
    return series_of(spec) | {
        "bore_mm": spec.bore_mm,
        "contact_angle_deg": spec.contact_angle_deg,
        "preload_class": preload_class,
        "preload_n": number(size[f"preload_{preload_class.lower()}_n"] or ""),
    }


def bearing_row(spec: Spec, size: dict[str, str]) -> Row:
    return {
        **series_of(spec),
        "designation": spec.designation,
        "kind": spec.kind,
        **{name: number(size[name]) for name in COPIED},
        **_speeds(size["base_speed_rpm"], size["contact_angle_deg"]),
    }


def _former_name(spec: Spec) -> Row:
    return {
        "maker": "SKF",
        "designation": translate(spec, maker_named("SKF")).designation,
        "former_maker": "SNFA",
        "former_designation": spec.designation,
    }


def _speed_factors() -> Tables:
    factors = {
        (arrangement, preload_class): factor * share
        for arrangement, share in SHARE_OF_A_PAIR.items()
        for preload_class, factor in PAIR_FACTORS.items()
    } | {("tandem", "spring"): TANDEM_FACTOR}
    return {
        "speed_factor": [
            {"maker": "SNFA", "arrangement": arrangement, "preload_class": name, "factor": factor}
            for (arrangement, name), factor in factors.items()
        ],
        "precision_factor": [
            {"maker": "SNFA", "precision": precision, "speed_factor": factor}
            for precision, factor in PRECISION_FACTORS.items()
        ],
    }
