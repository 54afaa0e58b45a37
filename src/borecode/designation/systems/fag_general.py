"""Everyday FAG bearings: prefix, type, series, bore, and each suffix behind a hyphen."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.numbers import bore_code
from borecode.designation.spec import Features
from borecode.designation.vocabulary import Code

# Double row series that basic.csv lacks. Bare, their numbers are likelier a speed or a length.
_LIGHT_DOUBLE_ROW_SERIES = ("30", "38")


class FagGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        if "series" not in features:
            return False
        is_evident = bool(features["named_maker"] or self.evident_maker(features))
        if _is_light_double_row(features):
            is_prefixed = features["typed"].lstrip()[0].isalpha()
            is_sized = "one_digit_bore" not in features and features["bore_mm"] <= 100
            is_whole = "contact_angle_deg" in features and "seals" in features
            return (is_evident or is_whole) and is_sized and not is_prefixed
        return (is_evident or not features["unrecognised"]) and super().recognises(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        bore_mm = features.get("bore_mm")
        if position == "bore" and _is_light_double_row(features) and bore_mm and bore_mm < 10:
            return [bore_code(f"/{bore_mm:g}", bore_mm)]  # 30/5, since 305 is another bearing.
        return super().spell(position, features)


def _is_light_double_row(features: Features) -> bool:
    return features["series"] in _LIGHT_DOUBLE_ROW_SERIES and "type_code" not in features
