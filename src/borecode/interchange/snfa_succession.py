"""SNFA's range became SKF's. This is their own method: old names to new ones, and back."""

from dataclasses import dataclass, field

from borecode.database.store import Store
from borecode.designation import Spec, read, rewrite, translate
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.comparing import attributes_of, compare
from borecode.designation.makers import Maker, maker_named
from borecode.designation.spec import is_code_of, listed, reading_notes
from borecode.designation.traits import traits_of
from borecode.designation.writing import Changes, usual_readings
from borecode.interchange.alternatives import Alternative, alternatives_to
from borecode.parts.joining import find_part, open_points
from borecode.parts.part import Note, Part
from borecode.parts.precision.preloads import (
    PreloadMatch,
    beyond_classes,
    class_forces_n,
    nearest_class,
    preload_force_n,
    series_preloads,
)

_SKF, _SNFA = map(maker_named, ("SKF", "SNFA"))
PARTNERS = {"SKF": "SNFA", "SNFA": "SKF"}
# The trade's habit, which halves the preload of many sets.
_BY_LETTER = {"L": "A", "M": "B", "F": "C", "A": "L", "B": "M", "C": "F", "D": "F"}
_BY_LETTER_ON_SCREW_DRIVES = {"M": "A", "F": "B", "A": "M", "B": "F"}
# E 200 became the same D design as SEB and EX, so it takes the classes that their forces lead to.
_ON_E_200 = {"L": "A", "M": "C", "F": "D", "A": "L", "B": "M", "C": "M", "D": "F"}
_BTW_BRASS_CAGE_FROM_MM = 140
# What the other maker's code for a screw-drive bearing says and this one's leaves unsaid.
_IMPLIED: dict[tuple[str, str | None], Changes] = {
    **{("SKF", design): {"options": ("C",)} for design in ("single", "single_special")},
    **{("SNFA", design): {"contact_angle_deg": 62} for design in ("single", "single_special")},
    **{("SNFA", design): {"contact_angle_deg": 60} for design in ("double", "flanged")},
}
_CARRIED_OVER = {
    "spindle": ("contact_angle_deg", "hybrid", "sealed", "ring_steel", "cage", "lubrication"),
    "precision_thrust": ("hybrid", "seals", "housing_variant", "special_tolerances"),
}
_ABEC_7 = Changes(precision="ABEC 7", precision_class=4)
_METHOD = "The preload is matched by force. That is borecode's method: SKF says to judge each case."


@dataclass
class Successor:
    """The outcome of a conversion. `part` is None where there is no successor."""

    part: Part | None = None
    exact: bool = False
    preload: PreloadMatch | None = None
    notes: list[Note] = field(default_factory=list)
    alternatives: list[Alternative] = field(default_factory=list)


def is_former(spec: Spec) -> bool:
    return spec.maker == "SNFA" or todays_name(spec) is not None


def other_name(store: Store, part: Part) -> Successor | None:
    """The successor of a former code, or the forerunner of today's. None for other makers'."""
    if part.spec.maker not in PARTNERS or part.spec.missing:
        return None
    return successor_of(store, part, _SKF if is_former(part.spec) else _SNFA)


def twin(store: Store, part: Part) -> Part | None:
    """A spindle bearing under its other name, unless that is a former one without figures."""
    renamed = other_name(store, part) if part.spec.family == "spindle" else None
    other = renamed.part if renamed else None
    return other if other and (other.row or other.spec.maker == _SKF.name) else None


def todays_name(spec: Spec) -> Spec | None:
    """The name by which its own maker replaced this one, after SKF's overview of its old range."""
    if spec.maker == "SNFA" and spec.series == "EB":
        return rewrite(spec, series="VEB", design="E", dimension_series="19")
    if spec.maker != "SKF":
        return None
    if spec.series == "2344":
        is_large = (spec.bore_mm or 0) >= _BTW_BRASS_CAGE_FROM_MM
        return rewrite(
            spec,
            series="BTW",
            design="spindle_thrust",
            options=("C",),
            cage="brass" if is_large else "polyamide",
        )
    if spec.designation.startswith("N 10") and "TNHA" in spec.options:
        return read(spec.designation.replace("TNHA", "PHA"))
    if spec.kind == "angular_contact" and spec.designation.startswith(("C", "SC")):
        return rewrite(spec)  # Ceramic balls were the prefix C, and are now the suffix HC.
    return None


def convert(store: Store, part: Part, maker: Maker) -> Successor:
    spec = part.spec
    if is_code_of(spec, maker) and not (maker == _SKF and todays_name(spec)):
        points = open_points(part)
        already = Note(f"This already is an {maker.name} code.")
        return Successor(part, exact=not points, notes=[already, *points])
    if spec.maker not in PARTNERS:
        return _none(f"Only {PARTNERS[maker.name]} codes convert to {maker.name}: see equivalents.")
    if spec.missing and _translated(todays_name(spec) or spec, maker):
        return Successor(notes=part.notes, alternatives=_readings(store, spec, maker))
    successor = successor_of(store, part, maker)
    if successor.part and spec.maker == "SNFA":
        chosen, letter = successor.part.spec, _class_by_letter(spec)
        successor.alternatives = alternatives_to(store, spec, chosen, successor.preload, letter)
    return successor


def successor_of(store: Store, part: Part, maker: Maker) -> Successor:
    """The conversion of a complete code, without its alternatives."""
    spec = part.spec
    if renamed := todays_name(spec):
        return _through_new_name(store, spec, find_part(store, renamed), maker)
    target = _translated(spec, maker)
    if target is None:
        lack = "successor at SKF" if maker == _SKF else "counterpart at SNFA"
        return _none(f"This series has no {lack}.")
    if not part.in_range or (spec.kind == "angular_contact" and not part.figures):
        return Successor(notes=part.notes)
    if spec.axial_play_um:
        return _none(
            f"No successor: the set has {spec.axial_play_um:g} µm of axial play and no preload, "
            f"and no source gives {maker.name}'s code for that."
        )
    successor = Successor(notes=_notes(*reading_notes(spec)))
    if spec.preload_class or spec.preload_n:
        target = _with_preload(store, spec, target, successor)
    if target.missing:
        return _none(f"No successor: {maker.name} has no code for this {listed(target.missing)}.")
    successor.part = find_part(store, target)
    if not successor.part.in_range:
        return Successor(notes=successor.part.notes)
    caveats = _notes(*_losses(spec, target), *_unconfirmed(spec, target))
    caveats += [*part.refusals, *successor.part.refusals]
    successor.notes += caveats
    forces_agree = successor.preload is None or successor.preload.exact
    successor.exact = forces_agree and not (caveats or spec.unrecognised)
    return successor


def _through_new_name(store: Store, old: Spec, renamed: Part, maker: Maker) -> Successor:
    new = renamed.spec
    if new.maker != maker.name:
        successor = successor_of(store, renamed, maker)
    else:
        successor = Successor(renamed, exact=renamed.offered, notes=renamed.refusals)
    # Only a new prefix or cage name leaves the bearing what it was.
    successor.exact &= new.series == old.series and _is_legible(old)
    notes = [f"{old.maker} replaced it by {new.designation}.", *reading_notes(old)]
    if new.series != old.series:
        notes.insert(1, "That is a new design, and no source gives the figures of both.")
    successor.notes = _notes(*notes) + successor.notes
    return successor


def _notes(*texts: str) -> list[Note]:
    return [*map(Note, texts)]


def _none(reason: str) -> Successor:
    return Successor(notes=_notes(reason))


def _is_legible(spec: Spec) -> bool:
    return not (spec.unrecognised or spec.missing)


def _translated(spec: Spec, maker: Maker) -> Spec | None:
    if spec.family not in ("spindle", "precision_thrust") or spec.series in ("BTW", "BTM"):
        return None
    implied = _IMPLIED.get((maker.name, spec.design), {})
    if "contact_angle_deg" in implied:
        precision = Changes(precision="SQ") if spec.special_tolerances else _ABEC_7
        implied = implied | precision | {"cage": "polyamide"}
    return translate(spec, maker, **implied)


def _losses(spec: Spec, target: Spec) -> list[str]:
    found = compare(traits_of(spec), traits_of(target), attributes_of(spec))
    names = (each.attribute.name for each in found)
    lost = [name.replace("_", " ") for name in names if name in _CARRIED_OVER[spec.family]]
    # SKF's screw-drive bearings name no class: they stand in for ABEC 7.
    if (spec.precision_class or 4) != (target.precision_class or 4):
        lost.append(f"precision {spec.precision}")
    return [f"The {name} does not carry over." for name in lost]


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
    arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
    match = _match_preload(store, spec, target)
    if target.maker == "SNFA" and arrangement.tandem:
        match = PreloadMatch(None, None, match.wanted_n)
        successor.notes.append(Note("An SNFA tandem carries no preload class."))
    elif match.wanted_n and _goes_by_force(spec, target, match):
        match = PreloadMatch(None, spec.preload_n or round(match.wanted_n), match.wanted_n)
    successor.preload = match
    successor.notes.append(Note(f"P{str(match)[1:]}.", "forces"))
    forces_n = class_forces_n(store, target) if spec.preload_n else {}
    if forces_n and not match.preload_class and (spec.preload_n or 0) > max(forces_n.values()):
        successor.notes += _notes(
            f"{beyond_classes(target, forces_n)} A code gives it in daN, not N."
        )
    if match.preload_class is None:
        return rewrite(target, preload_n=match.force_n)
    known = match.force_n and match.wanted_n
    successor.notes += _notes(_METHOD if known else f"Class {match.preload_class} is unconfirmed.")
    return rewrite(target, preload_class=match.preload_class)


def _match_preload(store: Store, spec: Spec, target: Spec) -> PreloadMatch:
    wanted_n, forces_n = preload_force_n(store, spec), class_forces_n(store, target)
    chosen = nearest_class(forces_n, wanted_n) if wanted_n and forces_n else None
    if chosen is None and spec.preload_class:
        is_e_200 = (spec.kind, spec.dimension_series) == ("angular_contact", "02")
        usual = _ON_E_200[spec.preload_class] if is_e_200 else _class_by_letter(spec)
        chosen = _class_on_nearest_size(store, spec, target) or usual
    return PreloadMatch(chosen, forces_n.get(chosen or ""), wanted_n)


def _class_by_letter(spec: Spec) -> str | None:
    letters = _BY_LETTER_ON_SCREW_DRIVES if spec.kind == "precision_thrust" else _BY_LETTER
    return letters.get(spec.preload_class or "")


def _class_on_nearest_size(store: Store, spec: Spec, target: Spec) -> str | None:
    """The match on the nearest size for which both makers give forces; the larger on a tie."""
    shared_mm = series_preloads(store, spec).keys() & series_preloads(store, target).keys()
    if not shared_mm:
        return None
    size = {"bore_mm": min(shared_mm, key=lambda bore: (abs(bore - spec.bore_mm), -bore))}
    old, new = spec.model_copy(update=size), target.model_copy(update=size)
    if not (class_forces_n(store, old) and class_forces_n(store, new)):
        # No force is printed for this arrangement, so the classes are compared on a pair.
        old, new = (each.model_copy(update={"arrangement": "back_to_back"}) for each in (old, new))
    wanted_n, forces_n = preload_force_n(store, old), class_forces_n(store, new)
    return nearest_class(forces_n, wanted_n) if wanted_n and forces_n else None


def _goes_by_force(spec: Spec, target: Spec, match: PreloadMatch) -> bool:
    """Whether the new code gives the preload in daN rather than as a class."""
    universal = ARRANGEMENTS[spec.arrangement or "universal"].universal
    if target.maker == "SNFA":
        return not universal or spec.preload_n is not None
    # SKF makes no special preload on universal bearings, except on a set of two.
    special_is_made = not universal or spec.bearing_count == 2
    return spec.preload_n is not None and not match.exact and special_is_made


def _readings(store: Store, spec: Spec, maker: Maker) -> list[Alternative]:
    """The conversion of each code that a half-legible one could be."""
    names = {}
    for reading in usual_readings(spec):
        part = find_part(store, reading)
        successor = part if spec.maker == maker.name else successor_of(store, part, maker).part
        if part.offered and successor and successor.offered:
            names[successor.spec.designation] = f"if it is {reading.designation}"
    return [Alternative(designation=name, note=note) for name, note in names.items()]
