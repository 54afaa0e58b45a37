"""SNFA codes to their SKF successors, and back."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from borecode.database.store import Store
from borecode.designation import Spec, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.completing import usual_readings
from borecode.designation.spec import EverydaySpec, listed, reading_notes
from borecode.interchange.alternatives import Alternative, alternatives_to
from borecode.interchange.matching import PreloadMatch, match_preload
from borecode.interchange.renaming import todays_name
from borecode.parts.joining import find_part
from borecode.parts.part import Part
from borecode.parts.preloads import beyond_classes, class_forces_n

_PARTNERS = {"SKF": "SNFA", "SNFA": "SKF"}
_CARRIED_OVER = {
    "angular_contact": (
        "contact_angle_deg",
        "hybrid",
        "sealed",
        "ring_steel",
        "cage",
        "lubrication",
    ),
    "precision_thrust": ("hybrid", "seals", "housing_variant", "special_tolerances"),
}
# What the other maker's code for a screw-drive bearing says and this one's leaves unsaid.
_IMPLIED: dict[tuple[str, str | None], dict[str, Hashable]] = {
    **{("SKF", design): {"options": ("C",)} for design in ("single", "single_special")},
    **{("SNFA", design): {"contact_angle_deg": 62} for design in ("single", "single_special")},
    **{("SNFA", design): {"contact_angle_deg": 60} for design in ("double", "flanged")},
}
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
    if spec.maker == maker and not (maker == "SKF" and todays_name(spec)):
        note = f"This already is an {maker} code."
        return Successor(part, _is_legible(spec), notes=[note, *reading_notes(spec)])
    if spec.maker not in _PARTNERS:
        return Successor(
            notes=[f"Only {_PARTNERS[maker]} codes convert to {maker}: see equivalents."]
        )
    if spec.missing and _translated(todays_name(spec) or spec, maker):
        return Successor(notes=part.notes, alternatives=_readings(store, spec, maker))
    successor = successor_of(store, part, maker)
    if successor.part and spec.maker == "SNFA":
        chosen = successor.part.spec
        successor.alternatives = alternatives_to(store, spec, chosen, successor.preload)
    return successor


def successor_of(store: Store, part: Part, maker: str) -> Successor:
    """The conversion of a complete code, without its alternatives."""
    spec = part.spec
    if renamed := todays_name(spec):
        return _through_new_name(store, spec, find_part(store, renamed), maker)
    target = _translated(spec, maker)
    if target is None:
        lack = "successor at SKF" if maker == "SKF" else "counterpart at SNFA"
        return Successor(notes=[f"This series has no {lack}."])
    if not part.in_range or (spec.kind == "angular_contact" and not part.figures):
        return Successor(notes=part.notes)
    successor = Successor(notes=reading_notes(spec))
    if spec.preload_class or spec.preload_n:
        target = _with_preload(store, spec, target, successor)
    if target.missing:
        return Successor(
            notes=[f"No successor: {maker} has no code for this {listed(target.missing)}."]
        )
    successor.part = find_part(store, target)
    if not successor.part.in_range:
        return Successor(notes=successor.part.notes)
    caveats = [*_losses(spec, target), *_unconfirmed(spec, target)]
    caveats += [*part.refusals, *successor.part.refusals]
    successor.notes += dict.fromkeys(caveats)
    forces_agree = successor.preload is None or successor.preload.exact
    successor.exact = forces_agree and not (caveats or spec.unrecognised)
    return successor


def _through_new_name(store: Store, old: Spec, renamed: Part, maker: str) -> Successor:
    new = renamed.spec
    if new.maker != maker:
        successor = successor_of(store, renamed, maker)
    else:
        successor = Successor(renamed, exact=renamed.offered, notes=renamed.refusals)
    # Only a new prefix or cage name leaves the bearing what it was.
    successor.exact &= new.series == old.series and _is_legible(old)
    notes = [f"{old.maker} replaced it by {new.designation}.", *reading_notes(old)]
    if new.series != old.series:
        notes.insert(1, "That is a new design, and no source gives the figures of both.")
    successor.notes = list(dict.fromkeys(notes + successor.notes))
    return successor


def _is_legible(spec: Spec) -> bool:
    return not (spec.unrecognised or spec.missing)


def _translated(spec: Spec, maker: str) -> Spec | None:
    if isinstance(spec, EverydaySpec) or spec.kind not in _CARRIED_OVER or spec.series == "BTW":
        return None
    implied = _IMPLIED.get((maker, spec.design), {})
    if "contact_angle_deg" in implied:
        special = getattr(spec, "special_tolerances", False)
        precision = (
            {"precision": "SQ"} if special else {"precision": "ABEC 7", "precision_class": 4}
        )
        implied = implied | precision | {"cage": "polyamide"}
    return translate(spec, maker, **implied)


def _losses(spec: Spec, target: Spec) -> list[str]:
    lost = [
        name for name in _CARRIED_OVER[spec.kind] if getattr(spec, name) != getattr(target, name)
    ]
    # SKF's screw-drive bearings name no class: they stand in for ABEC 7.
    if (spec.precision_class or 4) != (target.precision_class or 4):
        lost.append(f"precision {spec.precision}")
    return [f"The {name.replace('_', ' ')} does not carry over." for name in lost]


def _unconfirmed(spec: Spec, target: Spec) -> list[str]:
    """The correspondences that this conversion rests on and that no source shows."""
    rests_on = {
        "angle 2 is F (18°)": spec.contact_angle_deg == 18,
        "/G1 is L1": spec.lubrication == "optimised_groove",
        "ABEC 9 is PA9A, or P2 on 718": spec.precision_class == target.precision_class == 2
        and {spec.series, target.series}.isdisjoint({"SEB", "EX"}),
    }
    return [f"It is unconfirmed that {rule}." for rule, used in rests_on.items() if used]


def _with_preload(store: Store, spec: Spec, target: Spec, successor: Successor) -> Spec:
    arrangement = ARRANGEMENTS[spec.arrangement or ""]
    match = match_preload(store, spec, target)
    if target.maker == "SNFA" and arrangement.tandem:
        match = PreloadMatch(None, None, match.wanted_n)
        successor.notes.append("An SNFA tandem carries no preload class.")
    elif match.wanted_n and _goes_by_force(spec, target, match):
        match = PreloadMatch(None, spec.preload_n or round(match.wanted_n), match.wanted_n)
    successor.preload = match
    successor.notes.append(f"{str(match)[0].upper()}{str(match)[1:]}.")
    forces_n = class_forces_n(store, target) if spec.preload_n else {}
    if forces_n and not match.preload_class and (spec.preload_n or 0) > max(forces_n.values()):
        successor.notes.append(f"{beyond_classes(target, forces_n)} A code gives it in daN, not N.")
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
    names = {}
    for reading in usual_readings(spec):
        part = find_part(store, reading)
        successor = part if spec.maker == maker else successor_of(store, part, maker).part
        if part.offered and successor and successor.offered:
            names[successor.spec.designation] = f"if it is {reading.designation}"
    return [Alternative(designation=name, note=note) for name, note in names.items()]
