"""What a code says of its bearing, under the names that seeds/codes/attributes.csv uses."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.makers import DEFAULT_MAKER
from borecode.designation.respelling import as_built, suffix_codes
from borecode.designation.spec import Spec, listed
from borecode.designation.vocabulary import Code
from borecode.designation.writing import features_of, system_of
from borecode.memo import Frozen, Memo
from borecode.terms import Cage, Kind

# A bearing lacks each trait that is not in its mapping.
Traits = Mapping[str, Hashable]

# A suffix that sets one of these features is compared by it, whatever its spelling.
_SHARED = {"seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity"}
_SHARED |= {"precision", "design", "contact_angle_deg", "arrangement", "preload_class"}
_SHARED |= {"ring_steel", "matching", "stable_to_c"}
# Any other suffix at these positions suits the bearing to its place or its temperature.
_DUTY_POSITIONS = ("duty", "stabilisation", "outer", "width", "clearance", "matching")
# Codes that differ only in these have the same traits, so that all sizes share their comparisons.
_OF_A_SIZE = {
    "designation",
    "segments",
    "bore_mm",
    "maker",
    "spelled_as",
    "respelled",
    "other_reading",
}
_FEATURES = attrgetter(
    *Spec.model_fields.keys() - _OF_A_SIZE - {"options", "unrecognised", "missing"}
)
_KNOWN: Memo[Hashable, Traits] = Memo(16_384)
# The cage that a code need not name.
_USUAL_CAGES: dict[Kind, Cage] = {"tapered": "steel"}
# Where a code names no cage, it is of some metal.
_METAL_UNLESS_SAID: tuple[Kind, ...] = ("deep_groove", "spherical")
_BRASS = ("brass", "bronze", "inner_guided_brass", "inner_guided_bronze")
_METAL = (*_BRASS, "steel", "pressed_brass", "machined_steel", "light_alloy")
_ORDINARY_CAGES = (*_BRASS, "steel", "pressed_brass", "polyamide", "none")
# SP has the dimensions of class 5 and the run-out of class 4. UP is finer than class 4.
_CLASSES_BY_NAME: dict[str | None, float] = {"SP": 4.5, "UP": 3}


@dataclass(frozen=True, slots=True)
class Labelled:
    """A value that is compared, with the words in which it is shown."""

    value: Hashable
    label: str = field(compare=False)


@lru_cache(maxsize=32_768)
def traits_of(spec: Spec) -> Traits:
    """The features of a code, with what its design includes and what follows from them.

    >>> from borecode.designation import read
    >>> traits = traits_of(read("22220 E"))
    >>> traits["lubrication"], "seals" in traits
    ('groove_and_holes', False)
    """
    is_sized = bool(spec.bore_mm or spec.size_name)
    listed_parts = *spec.options, None, *spec.unrecognised, None, *spec.missing
    key = _FEATURES(spec), listed_parts, is_sized or (spec.maker, spec.designation)
    return _KNOWN.get(key) or _KNOWN.put(key, _traits(as_built(spec)))


def _traits(built: Spec) -> Traits:
    seals, arrangement = built.seals or "", built.arrangement
    traits: dict[str, object] = {
        **features_of(built),
        **_of_suffixes(built),
        "closed_sides": seals and Labelled(seals[:3], f"closed on {seals[:3]} side(s)"),
        "has_seals": bool(seals),
        "shielded": "shield" in seals,
        "rubbing": seals in ("one_contact", "two_contact"),
        "flange": built.snap_ring == "flange",
        **_of_cage(built),
        **_of_matching(built),
        "high_speed": (built.design or "").partition(" ")[0] in system_of(built).high_speed_designs,
        "stable_to_c": built.stable_to_c and Labelled(built.stable_to_c, f"{built.stable_to_c} °C"),
        "super_precision": built.precision in _CLASSES_BY_NAME,
        "iso_series": built.family == "everyday" and built.series,
        "open_angle": "contact angle" in built.missing,
        "special_bore": built.standard_bore_mm,
        "precision": _precision(built),
        "set_size": built.bearing_count != 1 and (built.bearing_count or "not given"),
        "arrangement": _arrangement(built),
        "matched_set": arrangement not in (None, "universal") and _arrangement(built),
        "options": tuple(built.options),
        "unread": built.unrecognised
        and Labelled(tuple(built.unrecognised), listed(built.unrecognised)),
        "unknown_form": not (built.size_name or built.bore_mm)
        and (built.maker or DEFAULT_MAKER.name, built.designation.replace(" ", "")),
    }
    given = ((name, value) for name, value in traits.items() if value and name not in _OF_A_SIZE)
    return Frozen({name: value for name, value in given if isinstance(value, Hashable)})


def _arrangement(spec: Spec) -> Labelled | None:
    name = spec.arrangement
    return Labelled(name, ARRANGEMENTS[name].meaning) if name else None


def _precision(spec: Spec) -> Labelled | None:
    if precision_class := spec.precision_class or _CLASSES_BY_NAME.get(spec.precision):
        return Labelled(precision_class, spec.precision or "")
    # A code that is cut short may be of any class, so none is known to be as fine.
    return Labelled(0, "not given") if "precision" in spec.missing else None


def _of_cage(spec: Spec) -> dict[str, object]:
    """A cage, and the classes of material in which it must stay."""
    cage = spec.cage or _USUAL_CAGES.get(spec.kind)
    is_so = Labelled(True, (cage or "metal").replace("_", " ").replace("peek", "PEEK"))
    return {
        "cage": cage,
        "full_complement": cage == "none",
        "metal_cage": (cage in _METAL if cage else spec.kind in _METAL_UNLESS_SAID) and is_so,
        "brass_cage": cage in _BRASS and is_so,
        "special_cage": cage and cage not in _ORDINARY_CAGES and Labelled(cage, is_so.label),
    }


def _of_matching(spec: Spec) -> dict[str, object]:
    """Universal matching, which one maker writes as an arrangement and another as a suffix."""
    is_universal = spec.arrangement == "universal"
    name = spec.matching or ("unstated" if is_universal else "")
    # A class that is not stated equals only its own maker's.
    value = (spec.system, *spec.options) if name == "unstated" else name
    words = "of no stated class" if name == "unstated" else f"with {name.replace('_', ' ')}"
    matching = name and Labelled(value, f"universally matchable, {words}")
    return {
        "matchable": bool(name),
        "matching": matching,
        "unstated_matching": name == "unstated",
        "matching_by_suffix": not is_universal and matching,
        # 7205 BECBP is no 7205 BEP.
        "rated_as_matchable": bool(name) and system_of(spec).rates_matchable_apart,
    }


def _of_suffixes(spec: Spec) -> dict[str, object]:
    """The traits that only one maker's suffixes define, so that no other maker's equal them."""

    def own(*names: str | None) -> Labelled | None:
        given = [name.lstrip("/") for name in names if name]
        return Labelled((spec.system, *given), listed(given)) if given else None

    letters, pattern = system_of(spec).standard_letters, system_of(spec).duty_suffix
    standard = {*letters.get(spec.kind, ()), *letters.get("any", ())}
    codes = {name: code for name, code in suffix_codes(spec).items() if name not in standard}
    unshared = {name: code for name, code in codes.items() if not (code and _is_shared(code))}
    duty = [
        name
        for name in codes
        if (pattern and pattern.fullmatch(name))
        or (name in unshared and _is_for_duty(unshared[name], spec))
    ]
    # A suffix that no list has is a numbered variant or a grease.
    special = [
        name
        for name, code in codes.items()
        if (_is_special(code) if code else spec.special_design) or spec.special_size
    ]
    prefix = None if spec.ring_steel or spec.prefix in standard else spec.prefix
    is_special = special or spec.special_size or (spec.special_design and not spec.ring_steel)
    return {
        "special": is_special and (own(prefix, *special) or True),
        "own_prefix": prefix,
        "duty_suffixes": own(*duty),
        "other_suffixes": own(prefix, *(name for name in unshared if name not in duty)),
        "own_design": spec.design not in standard and spec.design,
    }


def _is_shared(code: Code) -> bool:
    return not _SHARED.isdisjoint(code.features)


def _is_special(code: Code) -> bool:
    return "special_design" in code.features and "ring_steel" not in code.features


def _is_for_duty(code: Code | None, spec: Spec) -> bool:
    if code is None:
        return spec.special_clearance
    is_duty = code.position in _DUTY_POSITIONS and code.name != "CN"
    return is_duty or "special_clearance" in code.features
