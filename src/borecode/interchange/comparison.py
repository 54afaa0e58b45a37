"""Step 3: how two parts differ, and whether one can stand in for the other without review."""

from collections.abc import Iterator
from typing import NamedTuple

from borecode.database.figures import RATINGS, Figure
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.respelling import as_built, own_options
from borecode.designation.spec import EverydaySpec, listed
from borecode.designation.writing import system_of
from borecode.parts.part import Part
from borecode.parts.preloads import PreloadMatch, ratio

MAX_ANGLE_DIFFERENCE_DEG = 2
LEAST_SHARE_OF_RATING = 0.9
MAX_PRELOAD_RATIO = 1.25
# From 15° to 25° is another bearing; from 18° to 15° is a matter for review.
_OTHER_ANGLE_FROM_DEG = 8

_LABELS: dict[Figure, tuple[str, str]] = {
    "dynamic_load_kn": ("dynamic rating", "kN"),
    "static_load_kn": ("static rating", "kN"),
    "speed_grease_rpm": ("grease speed", "rpm"),
    "speed_oil_rpm": ("oil speed", "rpm"),
    "speed_limiting_rpm": ("limiting speed", "rpm"),
}
# What a code means by saying nothing, where that is not "none".
_UNSAID = {
    "cage": "the maker's standard",
    "ring steel": "standard",
    "lubrication": "no groove or holes",
    "clearance": "Normal",
}


class Difference(NamedTuple):
    text: str
    needs_review: bool
    is_preload: bool = False


def lost(old: Spec, new: Spec) -> list[str]:
    """What defines the old part and the new one lacks. Such a code is not offered at all."""
    was_deg, now_deg = old.contact_angle_deg, new.contact_angle_deg or 0
    is_lost = {
        "seals": old.sealed and not new.sealed,
        "ring steel": old.ring_steel and old.ring_steel != new.ring_steel,
        "contact angle": was_deg and abs(was_deg - now_deg) >= _OTHER_ANGLE_FROM_DEG,
        "set": old.bearing_count != 1 and old.bearing_count != new.bearing_count,
    }
    names = [name for name, is_so in is_lost.items() if is_so]
    if isinstance(old, EverydaySpec) and isinstance(new, EverydaySpec):
        names += _lost_by_everyday(old, new)
    return list(dict.fromkeys(names))


def _lost_by_everyday(old: EverydaySpec, new: EverydaySpec) -> list[str]:
    is_special = old.special_design or old.special_size
    is_lost = {
        "seals": old.seals and not new.seals,
        "bore form": old.bore_taper != new.bore_taper,
        "special bore": old.bore_mm != new.bore_mm,
        "flange": old.snap_ring == "flange" and new.snap_ring != "flange",
        # A tapered bearing's design letter may set its angle, and each maker has its own letters.
        "design": old.kind == "tapered" and old.design,
        "special variant": is_special and not old.ring_steel,
    }
    return [name for name, is_so in is_lost.items() if is_so]


def differences(old: Part, new: Part) -> list[Difference]:
    """The differences, those that need review first."""
    was, now = as_built(old.spec), as_built(new.spec)
    found = [
        # Some makers' codes for screw-drive bearings leave their build unsaid.
        *(() if old.spec.kind == "precision_thrust" else _in_build(was, now)),
        *_in_arrangement(old.spec, new.spec),
        *_in_preload(old, new),
    ]
    if isinstance(new.spec, EverydaySpec) and new.row is None:
        found.append(Difference("ask the supplier whether it is made, and for its ratings", True))
    elif not (old.row and old.row == new.row):  # One bearing under two names has the same figures.
        found += _in_figures(old, new)
    if not new.offered:
        found.append(Difference("not offered in this variant", True))
    return sorted(found, key=lambda difference: not difference.needs_review)


def side_by_side(old: Part, new: Part) -> list[str]:
    """A successor's figures beside the old part's, also where they agree, and its preload."""
    if old.spec.designation == new.spec.designation:
        return []
    is_one_row = old.row and old.row == new.row
    figures = () if is_one_row else _in_figures(old, new, with_equal=True)
    return [each.text for each in (*figures, *_in_preload(old, new))]


def _in_build(old: Spec, new: Spec) -> Iterator[Difference]:
    old_angle, new_angle = old.contact_angle_deg, new.contact_angle_deg
    if old_angle and new_angle and old_angle != new_angle:
        too_far = abs(old_angle - new_angle) > MAX_ANGLE_DIFFERENCE_DEG
        yield Difference(f"contact angle {new_angle:g}° (was {old_angle:g}°)", too_far)
    # An everyday code tells the kind of its seals, which is compared among the variants.
    if bool(old.sealed) != bool(new.sealed) and not isinstance(old, EverydaySpec):
        yield Difference("sealed (was open)" if new.sealed else "open (was sealed)", True)
    if bool(old.hybrid) != bool(new.hybrid):
        was, now = ("ceramic balls" if spec.hybrid else "steel balls" for spec in (old, new))
        yield Difference(f"{now} (was {was})", True)
    if old.precision_class != new.precision_class:
        lower = not old.precision_class or (new.precision_class or 9) > old.precision_class
        was, now = (spec.precision or "not given" for spec in (old, new))
        yield Difference(f"precision {now} (was {was})", lower)
    news = _variants(new)
    for name, value in _variants(old).items():
        unsaid = _UNSAID.get(name, "none")
        was, now = value or unsaid, news[name] or unsaid
        if was != now:
            text = f"{name}: {now} (was {was})".replace("_", " ").replace("peek", "PEEK")
            yield Difference(text, name != "cage")
    options = own_options(old) if isinstance(old, EverydaySpec) else old.options
    if new.unrecognised:
        yield Difference(f"its suffix {listed(new.unrecognised)} was not read", True)
    if _type_code(old) != _type_code(new):
        yield Difference("its flanges are arranged otherwise", True)
    if dropped := [*old.unrecognised, *options]:
        text = f"has no counterpart for the {listed(dropped)} in your code"
        yield Difference(text, bool(old.unrecognised))


def _variants(spec: Spec) -> dict[str, str | None]:
    everyday = spec if isinstance(spec, EverydaySpec) else None
    return {
        "cage": spec.cage,
        "ring steel": spec.ring_steel,
        "lubrication": spec.lubrication,
        "seals": everyday.seals if everyday else None,
        "clearance": everyday.clearance if everyday else None,
        "bore taper": everyday.bore_taper if everyday else None,
        "snap ring": everyday.snap_ring if everyday else None,
    }


def _type_code(spec: Spec) -> str | None:
    return spec.type_code if isinstance(spec, EverydaySpec) else None


def _in_arrangement(old: Spec, new: Spec) -> Iterator[Difference]:
    if old.arrangement != new.arrangement:
        was, now = (
            ARRANGEMENTS[spec.arrangement].meaning if spec.arrangement else "a plain bearing"
            for spec in (old, new)
        )
        # A universal bearing serves wherever a plain one does.
        yield Difference(f"{now} (was {was})", old.arrangement is not None)


def _in_preload(old: Part, new: Part) -> Iterator[Difference]:
    if (
        old.set is None
        or new.set is None
        or ARRANGEMENTS[old.spec.arrangement or "universal"].tandem
    ):
        return
    was_n, now_n = old.set.preload_n, new.set.preload_n
    # Universal bearings state a pair's preload, which a larger set multiplies.
    if old.spec.arrangement == new.spec.arrangement and (was_n != now_n or not was_n):
        too_far = not (was_n and now_n) or ratio(was_n, now_n) > MAX_PRELOAD_RATIO
        yield Difference(str(PreloadMatch(None, now_n, was_n)), too_far, is_preload=True)


def _in_figures(old: Part, new: Part, *, with_equal: bool = False) -> Iterator[Difference]:
    unknown = []
    for name in (*RATINGS, *system_of(old.spec).speeds):
        label, unit = _LABELS[name]
        was, now = old.figures.get(name), new.figures.get(name)
        if old.set and new.set and old.set.get(name) and new.set.get(name):
            was, now = old.set.get(name), new.set.get(name)
        elif was and now and old.spec.bearing_count != 1:
            label += " of one bearing"
        if was and now and (was != now or with_equal):
            text = f"{label} {now:,g} {unit} (was {was:,g} {unit}, {now / was - 1:+z.0%})"
            yield Difference(text, now < LEAST_SHARE_OF_RATING * was)
        elif not (was and now) and not (name == "speed_oil_rpm" and old.spec.sealed):
            unknown.append(label)
    if unknown:
        yield Difference(f"{listed(unknown)} could not be compared", True)
