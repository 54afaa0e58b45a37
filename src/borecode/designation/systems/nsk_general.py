"""Everyday NSK bearings: prefix, type, series, bore and suffixes, written without spaces."""

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spec import Features, Spec
from borecode.designation.vocabulary import Code
from borecode.terms import Cage

_SPHERICAL_CAGES: dict[str | None, Cage] = {
    **dict.fromkeys(("EA", "C", "CD"), "steel"),
    **dict.fromkeys(("CA", "BCA"), "brass"),
}
# On these the contact seals are DD. NSK's table tells which thin bearings have them too.
_MINIATURE_UP_TO_MM = 9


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

    def included(self, spec: Spec) -> Features:
        cage = _SPHERICAL_CAGES.get(spec.design) if spec.kind == "spherical" else None
        return {"cage": cage} if cage else {}

    def suffixes_for_size(self, suffixes: list[str], series: str, bore_mm: float) -> list[str]:
        if bore_mm > _MINIATURE_UP_TO_MM:
            return suffixes
        return [{"DU": "D", "DDU": "DD"}.get(suffix, suffix) for suffix in suffixes]
