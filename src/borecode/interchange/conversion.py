"""SNFA codes to their SKF successors, and back."""

import itertools
from dataclasses import dataclass, field

from borecode.catalogue.joining import find_part
from borecode.catalogue.part import Part
from borecode.catalogue.store import Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import reading_notes
from borecode.designation.systems.skf_spindle import BRASS_CAGE_FROM_MM
from borecode.designation.writing import spindle_system
from borecode.interchange.alternatives import Alternative, alternatives_to
from borecode.interchange.matching import PreloadMatch, match_preload

_PARTNERS = {"SKF": "SNFA", "SNFA": "SKF"}
_CARRIED_OVER = ("contact_angle_deg", "hybrid", "sealed", "ring_steel", "cage", "lubrication")
_METHOD = "The preload is matched by force. That is borecode's method: SKF says to judge each case."


@dataclass
class Successor:
    """The outcome of a conversion. `part` is None where there is no successor."""

    part: Part | None = None
    exact: bool = False
    preload: PreloadMatch | None = None
    notes: list[str] = field(default_factory=list)
    alternatives: list[Alternative] = field(default_factory=list)


def convert(store: Store, part: Part, maker: str) -> Successor:
    spec = part.spec
    if spec.maker == maker:
        return Successor(
            part, True, notes=[f"This already is an {maker} code.", *reading_notes(spec)]
        )
    if spec.maker != _PARTNERS[maker]:
        return Successor(
            notes=[f"Only {_PARTNERS[maker]} codes convert to {maker}: see equivalents."]
        )
    if not part.figures:
        return Successor(notes=part.notes)
    if spec.missing:
        return Successor(notes=reading_notes(spec), alternatives=_readings(store, spec, maker))
    successor = successor_of(store, part, maker)
    if successor.part and maker == "SKF":
        successor.alternatives = alternatives_to(
            store, spec, successor.part.spec, successor.preload
        )
    return successor


def successor_of(store: Store, part: Part, maker: str) -> Successor:
    """The conversion of a complete code, without its alternatives."""
    spec = part.spec
    target = translate(spec, maker)
    if target is None:
        return Successor(notes=[f"The series has no successor at {maker}."])
    successor = Successor(notes=reading_notes(spec))
    if spec.preload_class or spec.preload_n:
        target = _with_preload(store, spec, target, successor)
    successor.part = find_part(store, target)
    lost = [name for name in _CARRIED_OVER if getattr(spec, name) != getattr(target, name)]
    successor.notes += [f"The {name.replace('_', ' ')} does not carry over." for name in lost]
    if not successor.part.offered:
        successor.notes += [note for note in successor.part.notes if "not offer" in note]
    successor.exact = (
        not (lost or spec.unrecognised or target.missing)
        and successor.part.offered
        and (successor.preload is None or successor.preload.exact)
    )
    return successor


def _with_preload(store: Store, spec: Spec, target: Spec, successor: Successor) -> Spec:
    arrangement = ARRANGEMENTS[spec.arrangement or ""]
    match = match_preload(store, spec, target)
    if target.maker == "SNFA" and arrangement.tandem:
        match = PreloadMatch(None, None, match.wanted_n)
        successor.notes.append("An SNFA tandem carries no preload class.")
    elif match.wanted_n and _goes_by_force(spec, target, match):
        match = PreloadMatch(None, round(match.wanted_n), match.wanted_n)
    successor.preload = match
    successor.notes.append(f"{str(match)[0].upper()}{str(match)[1:]}.")
    if match.preload_class is None:
        return rewrite(target, preload_n=match.force_n)
    known = match.force_n and match.wanted_n
    successor.notes.append(_METHOD if known else f"Class {match.preload_class} is unconfirmed.")
    return rewrite(target, preload_class=match.preload_class)


def _goes_by_force(spec: Spec, target: Spec, match: PreloadMatch) -> bool:
    """Whether the new code gives the preload in daN rather than as a class."""
    universal = ARRANGEMENTS[spec.arrangement or ""].universal
    if target.maker == "SNFA":
        return not universal or spec.preload_n is not None
    # SKF makes no special preload on universal bearings, except on a set of two.
    special_is_made = not universal or spec.bearing_count == 2
    return spec.preload_n is not None and not match.exact and special_is_made


def _readings(store: Store, spec: Spec, maker: str) -> list[Alternative]:
    """The conversion of each code that a half-legible one could be."""
    if "arrangement" in spec.missing:
        return []
    codes = spindle_system(spec.maker or "").vocabulary.by_position
    positions = {"contact angle": ("angle", "design"), "precision": ("precision",)}
    choices = [
        [
            code.features
            for position in positions.get(missing, (missing,))
            for code in codes.get(position, ())
            if code.applies(vars(spec))
        ]
        for missing in spec.missing
        if missing != "cage"
    ]
    choices.append([{"hybrid": False}, {"hybrid": True}] if spec.hybrid is None else [{}])
    if "cage" in spec.missing:
        choices.append(
            [{"cage": "brass" if (spec.bore_mm or 0) >= BRASS_CAGE_FROM_MM else "phenolic"}]
        )
    readings = {}
    for choice in itertools.product(*choices):
        changes = {name: value for features in choice for name, value in features.items()}
        part = find_part(store, rewrite(spec, **changes))
        if part.offered and (successor := successor_of(store, part, maker).part):
            readings[successor.spec.designation] = f"if it is {part.spec.designation}"
    return [Alternative(designation=name, note=note) for name, note in readings.items()]
