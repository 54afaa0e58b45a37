"""SKF super-precision thrust bearings: BSA, BSD, BEAS, BEAM, FBSA, BTW and BTM."""

from borecode.designation.numbers import (
    bore_code,
    bore_from_code,
    diameters_code,
    iso_bore_text,
    sized_code,
)
from borecode.designation.spec import Features
from borecode.designation.spindle import ThrustSystem
from borecode.designation.system import Number
from borecode.designation.vocabulary import Code


def _series_and_bore(text: str) -> Features:
    return {"dimension_series": f"0{text[0]}", "bore_mm": bore_from_code(text[1:])}


def _diameters(text: str) -> Features:
    half = len(text) // 2
    return {"bore_mm": float(text[:half]), "outside_diameter_mm": float(text[half:])}


class SkfThrust(ThrustSystem):
    numbers = {
        "SERIES_AND_BORE": Number("the series and bore code (204)", _series_and_bore, "size"),
        "DIAMETERS": Number("both diameters (2047)", _diameters, "size"),
        "MILLIMETRES": Number("the bore in mm", lambda text: {"bore_mm": float(text)}, "size"),
        **ThrustSystem.numbers,
    }

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "bore" and features["series"] != "2344":
            return []
        return _size(features) if position == "size" else super().spell(position, features)


def _size(features: Features) -> list[Code]:
    series, bore_mm = features["series"], features["bore_mm"]
    if "outside_diameter_mm" in features:
        is_short = series == "BSD" and bore_mm >= 10
        return [diameters_code("{:g}{:g}" if is_short else "{:03.0f}{:03.0f}", features)]
    if "dimension_series" in features:
        return [sized_code(iso_bore_text(series, bore_mm), features)]
    return [bore_code(f"{bore_mm:g}", bore_mm)] if series in ("BTW", "BTM") else []
