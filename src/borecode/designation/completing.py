"""The complete codes that a half-legible one could be."""

import itertools

from borecode.designation.spec import Features, Spec
from borecode.designation.writing import features_of, precision_system, rewrite
from borecode.terms import Missing

_USUAL_ANGLES_DEG = (15, 25)
_USUAL_PRECISION_CLASSES = (4, 2)
_BRASS_CAGE_FROM_MM = 300


def usual_readings(spec: Spec) -> list[Spec]:
    """Each usual way to fill in what a super-precision code lacks. Rare variants are left out."""
    codes = precision_system(spec.maker or "", spec.kind).vocabulary.by_position
    large = (spec.bore_mm or 0) >= _BRASS_CAGE_FROM_MM
    fillings: dict[Missing, list[Features]] = {
        "contact angle": [{"contact_angle_deg": angle} for angle in _USUAL_ANGLES_DEG],
        "precision": [
            code.features
            for code in codes["precision"]
            if code.is_usual(features_of(spec))
            and code.features.get("precision_class") in _USUAL_PRECISION_CLASSES
        ],
        "cage": [{"cage": "brass" if large else "phenolic"}],
        "preload": [code.features for code in codes["preload"]],
    }
    choices = [fillings.get(missing, []) for missing in spec.missing]
    if spec.hybrid is None:
        choices.append([{"hybrid": False}, {"hybrid": True}])
    readings = (
        rewrite(spec, **{name: value for features in choice for name, value in features.items()})
        for choice in itertools.product(*choices)
    )
    return [reading for reading in readings if not reading.missing]
