"""SNFA bearings for screw drives: series, size, variants, precision, cage, angle, set, preload."""

from lark import Token

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.numbers import diameters_code, force_code, sized_code
from borecode.designation.spec import Features
from borecode.designation.spindle import FORCE, PLAY, ThrustSystem
from borecode.designation.system import Contradiction, Number
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

_CARTRIDGES = {2: "BSDU", 4: "BSQU"}


def _series_and_bore(text: str) -> Features:
    return {"dimension_series": f"0{text[0]}", "bore_mm": float(text[1:])}


def _diameters(text: str) -> Features:
    bore_mm, outside_diameter_mm = map(float, text.split("/"))
    return {"bore_mm": bore_mm, "outside_diameter_mm": outside_diameter_mm}


class SnfaThrust(ThrustSystem):
    numbers = {
        "SERIES_AND_BORE": Number("the series and bore (220)", _series_and_bore, "size"),
        "DIAMETERS": Number("both diameters (20/47)", _diameters, "size"),
        "FORCE": FORCE,
        "PLAY": PLAY,
    }

    def recognises(self, features: Features) -> bool:
        if "outside_diameter_mm" not in features:
            return features["series"] not in ("BEAS", "BEAM")
        return super().recognises(features) and features.get("design") != "cartridge"

    def complete(self, features: Features) -> list[Missing]:
        features.setdefault(
            "design", "single" if "dimension_series" in features else "single_special"
        )
        if features["design"] == "cartridge":
            count = features.get("bearing_count") or 0
            features["series"] = _CARTRIDGES.get(count, features["series"])
        return super().complete(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        if position == "size" and "outside_diameter_mm" in features:
            return [diameters_code("{:g}/{:g}", features)]
        if position == "size":
            return [sized_code(f"{features['bore_mm']:g}", features)]
        if position == "force":
            return [force_code(features["preload_n"], "{}", ",")] if "preload_n" in features else []
        return super().spell(position, features)

    def check_token(self, token: Token, position: str | None, features: Features) -> None:
        # Dealers write BSDU for every cartridge, but BSQU always means four bearings.
        if position == "arrangement" and features["series"] == "BSQU":
            count = ARRANGEMENTS[features["arrangement"]].bearing_count
            if count != 4:
                raise Contradiction(token.start_pos or 0, f"a BSQU holds 4 bearings, not {count}")
