"""NSK spindle bearings: the standard series, and ROBUST, which begins with the bore in mm."""

from borecode.designation.spec import Features, Segment, Spec
from borecode.designation.spindle import PrecisionSystem
from borecode.designation.system import BORE_IN_MM, ISO_BORE, Number
from borecode.designation.vocabulary import Code
from borecode.terms import Missing

# Other makers write 7014C, its pairs and their preload letters too, but none of these.
_OWN_SPELLINGS = {"A5", "SN24", "TYN", "TY", "TR", "V1V", "SU", "DUD", "DBD", "DFD", "DTD", "DBB"}
_OWN_SPELLINGS |= {"DFF", "DTT", "EL"}
# Bearings with Spinshot oil feed are wider, and have figures of their own.
_SPINSHOT = " XE"
# By the letters before its number: where a suffix stands, and what it means.
_NUMBERED = {
    "CP": ("preload", "special preload, number {}"),
    "CA": ("preload", "special axial clearance, number {}"),
    "+KL": ("spacer", "spacers {} mm wide"),
}


def _spacer(text: str) -> Features:
    return {"options": [f"+{text.lstrip('+ ')}"]}


class NskSpindle(PrecisionSystem):
    numbers = {
        "BORE": ISO_BORE,
        "MILLIMETRES": BORE_IN_MM,
        "AGREED": Number("a special preload (CP10)", lambda text: {"options": [text]}, "preload"),
        "SPACER": Number("spacers (+KL12)", _spacer),
    }

    def recognises(self, features: Features) -> bool:
        if features["design"] != "standard":
            return True
        spellings = set(features["spellings"])
        if not features["named_maker"]:
            is_told_by_order = "arrangement" in features and "T" in spellings
            is_told_by_order |= "DU" in spellings and "preload_class" in features
            is_told_by_order &= not features["unrecognised"] and _has_precision_last(features)
            if not (is_told_by_order or spellings & _OWN_SPELLINGS):
                return False
        # Below class 5 the same numbers are everyday bearings, in the sizes that NSK makes so.
        is_only_precise = features["bore_mm"] < 10
        is_only_precise |= "A5" in spellings and features["series"] != "79"
        hints = features.keys() & {"precision", "cage", "hybrid", "sealed", "preload_class"}
        return is_only_precise or bool(hints)

    def complete(self, features: Features) -> list[Missing]:
        if "lubrication" in features:
            features["design"] = features["design"].removesuffix(_SPINSHOT) + _SPINSHOT
        is_material_open = features.get("design") != "standard" and "hybrid" not in features
        missing = super().complete(features)
        if is_material_open:
            del features["hybrid"]
        return missing

    def write(self, features: Features) -> Spec:
        if features.get("cage") != "polyamide":  # A code to order by names its cage.
            features = features | {"cage": "phenolic"}
        if not features.get("design", "").endswith(_SPINSHOT):
            features = features.copy()
            features.pop("lubrication", None)
        return super().write(features)

    def spell(self, position: str, features: Features) -> list[Code]:
        design = features.get("design", "")
        if position == ("millimetres" if design == "standard" else "bore"):
            return []
        if design.endswith(_SPINSHOT):
            features = features | {"design": design.removesuffix(_SPINSHOT), "hybrid": True}
            features |= {"ring_steel": "heat_resistant", "lubrication": "holes"}
        return super().spell(position, features) + _numbered(position, features)


def _has_precision_last(features: Features) -> bool:
    """Whether no code follows the precision. FAG writes the set after it: 7014CTP4DB."""
    return not any(spelling.startswith("P") for spelling in features["spellings"][:-1])


def _numbered(position: str, features: Features) -> list[Code]:
    return [
        Code(at, Segment(text=name, meaning=meaning.format(name[len(start) :])), is_option=True)
        for name in features.get("options", ())
        for start, (at, meaning) in _NUMBERED.items()
        if at == position and name.startswith(start)
    ]
