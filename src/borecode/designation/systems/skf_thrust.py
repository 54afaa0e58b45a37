"""SKF super-precision thrust bearings: BSA, BSD, BEAS, BEAM, FBSA and BTW.

>>> from borecode.designation import read
>>> read("FBSA206A/QFCB").designation
'FBSA 206 A/QFCB'
"""

from borecode.designation.numbers import (
    bore_code,
    bore_from_code,
    diameters_code,
    force_code,
    iso_bore_text,
    sized_code,
)
from borecode.designation.spec import Features, ThrustSpec
from borecode.designation.spindle import SPECIAL_PRELOAD, PrecisionSystem, missing_parts
from borecode.designation.system import ISO_BORE, Number
from borecode.designation.vocabulary import Code


def _series_and_bore(text: str) -> Features:
    return {"dimension_series": f"0{text[0]}", "bore_mm": bore_from_code(text[1:])}


def _diameters(text: str) -> Features:
    half = len(text) // 2
    return {"bore_mm": float(text[:half]), "outside_diameter_mm": float(text[half:])}


class SkfThrust(PrecisionSystem):
    maker = "SKF"
    precedence = 21
    shares = ("skf_sets",)
    spec_model = ThrustSpec
    layout = (
        ("", ["series", "bore"]),
        (" ", ["size"]),
        (" ", ["housing", "design", "seals", "universal", "cage"]),
        ("/", ["balls", "precision", "arrangement", "preload"]),
    )
    numbers = {
        "SERIES_AND_BORE": Number("the series and bore code (204)", _series_and_bore, "size"),
        "DIAMETERS": Number("both diameters (2047)", _diameters, "size"),
        "MILLIMETRES": Number("the bore in mm", lambda text: {"bore_mm": float(text)}, "size"),
        "BORE": ISO_BORE,
        "SPECIAL_PRELOAD": SPECIAL_PRELOAD,
    }
    kind = "precision_thrust"
    preload_classes = ("A", "B")

    def claims(self, features: Features) -> bool:
        return bool(features.get("outside_diameter_mm", float("inf")) > features["bore_mm"])

    def complete(self, features: Features) -> list[str]:
        features["kind"] = "precision_thrust"
        features.setdefault("hybrid", False)
        features.setdefault("sealed", False)
        return missing_parts(features, *["arrangement"] * (features["series"] == "FBSA"))

    def spell(self, position: str, features: Features) -> list[Code]:
        series, bore_mm = features["series"], features["bore_mm"]
        if position == "bore":
            return [bore_code(iso_bore_text(series, bore_mm), bore_mm)] if series == "2344" else []
        if position == "size":
            return _size(features)
        if position == "preload" and features.get("arrangement") in (None, "universal"):
            return []  # A single bearing has its class in GA or GB.
        if position == "preload" and "preload_n" in features:
            return [force_code("G{}", features["preload_n"], ".")]
        return super().spell(position, features)


def _size(features: Features) -> list[Code]:
    series, bore_mm = features["series"], features["bore_mm"]
    if "outside_diameter_mm" in features:
        is_short = series == "BSD" and bore_mm >= 10
        return [diameters_code("{:g}{:g}" if is_short else "{:03.0f}{:03.0f}", features)]
    if "dimension_series" in features:
        return [sized_code(iso_bore_text(series, bore_mm), features)]
    return [bore_code(f"{bore_mm:g}", bore_mm)] if series == "BTW" else []


SYSTEM = SkfThrust
