"""Everyday NSK bearings: prefix, type, series, bore and suffixes, written without spaces."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features
from borecode.designation.vocabulary import Code


class NskGeneral(EverydaySystem):
    def recognises(self, features: Features) -> bool:
        if not super().recognises(features):
            return False
        # Other makers of miniatures write DD too, so it is read without naming NSK.
        is_miniature = "DD" in features["options"] and not features["unrecognised"]
        return bool(features["named_maker"] or is_miniature or self.evident_maker(features))

    def spell(self, position: str, features: Features) -> list[Code]:
        codes = super().spell(position, features)
        # The double row design B keeps the ISO number: 3205B, but 5205.
        if position == "series" and features["series"] in ("32", "33") and "design" in features:
            return [code.spelled(features["series"]) for code in codes]
        return codes
