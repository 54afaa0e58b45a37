"""Step 3: how two parts differ, and whether one can stand in for the other without review."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from borecode.database.figures import RATINGS, Figure
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.makers import maker_named
from borecode.designation.respelling import as_built, has_duty_suffix, is_matchable, own_options
from borecode.designation.spec import listed
from borecode.designation.writing import features_of, system_of
from borecode.parts.general.variants import rings
from borecode.parts.part import Part
from borecode.parts.precision.preloads import PreloadMatch, newtons, ratio
from borecode.parts.rows import spec_of

MAX_ANGLE_DIFFERENCE_DEG = 2
LEAST_SHARE_OF_RATING = 0.9
MAX_PRELOAD_RATIO = 1.25
# Editions differ this much on one everyday bearing.
LEAST_EVERYDAY_SHARES: dict[Figure, float] = {"dynamic_load_kn": 0.75, "static_load_kn": 0.85}
# ISO 281: a tapered bearing's load factor e is 1.5 times the tangent of its angle.
_E_PER_TANGENT = 1.5
# From 15° to 25° is another bearing; from 18° to 15° is a matter for review.
_OTHER_ANGLE_FROM_DEG = 8

_LABELS: dict[Figure, tuple[str, str]] = {
    "dynamic_load_kn": ("dynamic rating", "kN"),
    "static_load_kn": ("static rating", "kN"),
    "speed_grease_rpm": ("grease speed", "rpm"),
    "speed_oil_rpm": ("oil speed", "rpm"),
    "speed_reference_rpm": ("reference speed", "rpm"),
    "speed_limiting_rpm": ("limiting speed", "rpm"),
}
# The variants that are compared by name, each with what a code means by saying nothing of it.
_VARIANTS = {
    "cage": "the maker's standard",
    "ring_steel": "standard",
    "lubrication": "no groove or holes",
    "seals": "none",
    "clearance": "Normal",
    "bore_taper": "none",
    "snap_ring": "none",
}


class _Preloads(NamedTuple):
    was_n: float | None
    now_n: float | None
    of_what: str


class Difference(NamedTuple):
    text: str
    needs_review: bool
    is_preload: bool = False
    # A rating, a speed or a spindle bearing's cage: of little weight unless it needs review.
    is_minor: bool = False


def lost(old_part: Part, new_part: Part) -> list[str]:
    """What defines the old part and the new one lacks. Such a code is not offered at all."""
    old, new = old_part.spec, new_part.spec
    was_deg, now_deg = old.contact_angle_deg, new.contact_angle_deg or 0
    is_lost = {
        "seals": old.sealed and not new.sealed,
        "ring steel": old.ring_steel and old.ring_steel != new.ring_steel,
        "contact angle": was_deg and abs(was_deg - now_deg) >= _OTHER_ANGLE_FROM_DEG,
        "design": old.kind == "tapered" and not _is_as_steep(old_part, new_part),
        "set": old.bearing_count != 1 and old.bearing_count != new.bearing_count,
    }
    if old.family == "everyday" and new.family == "everyday":
        is_lost |= {
            "seals": is_lost["seals"] or (old.seals and not new.seals),
            "bore form": old.bore_taper != new.bore_taper,
            "special bore": old.bore_mm != new.bore_mm,
            "flange": old.snap_ring == "flange" and new.snap_ring != "flange",
            "special variant": (old.special_design or old.special_size) and not old.ring_steel,
        }
    return [name for name, is_so in is_lost.items() if is_so]


def _is_as_steep(old: Part, new: Part) -> bool:
    was, now = (part.row and part.row.calculation_factor_e for part in (old, new))
    if not (was and now):
        # A design letter may set the angle, and each maker has its own letters.
        return old.spec.series == new.spec.series and not (old.spec.design or new.spec.design)
    was_deg, now_deg = (math.degrees(math.atan(e / _E_PER_TANGENT)) for e in (was, now))
    return abs(was_deg - now_deg) <= MAX_ANGLE_DIFFERENCE_DEG


def differences(old: Part, new: Part) -> list[Difference]:
    """The differences, those that need review first."""
    was, now = as_built(old.spec), as_built(new.spec)
    found = [
        # Some makers' codes for screw-drive bearings leave their build unsaid.
        *(() if old.spec.kind == "precision_thrust" else _in_build(was, now)),
        *_in_listing(old, new),
        *_in_arrangement(old.spec, new.spec),
        *map(_confirmed_or_not, _in_preload(old, new)),
    ]
    if new.spec.family == "everyday" and new.row is None:
        found.append(Difference("ask the supplier whether it is made, and for its ratings", True))
    elif not (old.row and old.row == new.row):  # One bearing under two names has the same figures.
        found += _in_figures(old, new)
    if new.spec.family != "everyday":
        cautions = system_of(new.spec).cautions(new.spec)
        found += (Difference(text.rstrip("."), True) for text in cautions)
    if not new.offered:
        found.append(Difference("not offered in this variant", True))
    return sorted(found, key=lambda each: (not each.needs_review, each.is_minor))


def _confirmed_or_not(preload: _Preloads) -> Difference:
    was_n, now_n, of_what = preload
    text = f"{PreloadMatch(None, now_n, was_n)}{of_what}"
    if was_n and now_n:
        return Difference(text, ratio(was_n, now_n) > MAX_PRELOAD_RATIO, is_preload=True)
    if now_n:
        return Difference(f"unconfirmed {text}", True, is_preload=True)
    known = f"force unknown (was {newtons(was_n)})" if was_n else "neither force is known"
    text = f"unconfirmed preload: {known}"
    return Difference(text, True, is_preload=True)


def side_by_side(old: Part, new: Part) -> list[str]:
    """A successor's figures beside the old part's, also where they agree, and its preload."""
    if old.spec.designation == new.spec.designation:
        return []
    is_one_row = old.row and old.row == new.row
    figures = () if is_one_row else _in_figures(old, new, with_equal=True)
    preloads = (each for each in _in_preload(old, new) if not each.of_what)
    forces = (str(PreloadMatch(None, each.now_n, each.was_n)) for each in preloads)
    return [*(each.text for each in figures), *forces]


def _in_listing(old: Part, new: Part) -> Iterator[Difference]:
    """What only the rows of two everyday bearings tell."""
    if not (old.spec.family == "everyday" and new.spec.family == "everyday" and new.row):
        return
    if is_matchable(old.spec) and is_matchable(new.spec):
        yield Difference("clearance or preload in a pair could not be compared", True)
    elif is_matchable(old.spec):
        yield Difference("not ground for mounting in pairs (was universally matchable)", True)
    if old.spec.kind == "angular_contact" and not old.spec.contact_angle_deg:
        was, now = (part.row and part.row.contact_angle_deg for part in (old, new))
        if not (was and now):
            yield Difference("contact angle could not be compared", True)
        elif was != now:
            yield Difference(f"contact angle {now:g}° (was {was:g}°)", True)
    listed_as = spec_of(new.row)
    if listed_as.family == "everyday" and rings(listed_as) != rings(new.spec):
        yield Difference("ask the supplier whether it is made with this bore or snap ring", True)


def _in_build(old: Spec, new: Spec) -> Iterator[Difference]:
    old_angle, new_angle = old.contact_angle_deg, new.contact_angle_deg
    if old_angle and new_angle and old_angle != new_angle:
        too_far = abs(old_angle - new_angle) > MAX_ANGLE_DIFFERENCE_DEG
        yield Difference(f"contact angle {new_angle:g}° (was {old_angle:g}°)", too_far)
    # An everyday code tells the kind of its seals, which is compared among the variants.
    if bool(old.sealed) != bool(new.sealed) and new.family != "everyday":
        yield Difference("sealed (was open)" if new.sealed else "open (was sealed)", True)
    if bool(old.hybrid) != bool(new.hybrid):
        was, now = ("ceramic balls" if spec.hybrid else "steel balls" for spec in (old, new))
        yield Difference(f"{now} (was {was})", True)
    if old.precision_class != new.precision_class:
        # An everyday code without a class has the normal one; a spindle code is cut short.
        is_cut_short = not (old.precision_class or old.family == "everyday")
        lower = is_cut_short or (new.precision_class or 9) > (old.precision_class or 9)
        was, now = (spec.precision or "not given" for spec in (old, new))
        yield Difference(f"precision {now} (was {was})", lower)
    olds, news = features_of(old), features_of(new)
    for name, unsaid in _VARIANTS.items():
        had, has = olds.get(name, unsaid), news.get(name, unsaid)
        if had != has and (old.cage or name != "cage"):
            text = f"{name}: {has} (was {had})".replace("_", " ").replace("peek", "PEEK")
            is_minor = name == "cage" and new.family != "everyday"
            yield Difference(text, name != "cage", is_minor=is_minor)
    options = own_options(old) if old.family == "everyday" else old.options
    if new.unrecognised:
        yield Difference(f"its suffix {listed(new.unrecognised)} was not read", True)
    if _type_code(old) != _type_code(new):
        yield Difference("its flanges are arranged otherwise", True)
    if dropped := [*old.unrecognised, *options]:
        text = f"has no counterpart for the {listed(dropped)} in your code"
        has_duty = old.family == "everyday" and has_duty_suffix(old)
        yield Difference(text, bool(old.unrecognised) or has_duty)


def _type_code(spec: Spec) -> str | None:
    return spec.type_code


def _in_arrangement(old: Spec, new: Spec) -> Iterator[Difference]:
    if old.arrangement != new.arrangement:
        was, now = (
            ARRANGEMENTS[spec.arrangement].meaning if spec.arrangement else "a plain bearing"
            for spec in (old, new)
        )
        # A universal bearing serves wherever a plain one does.
        yield Difference(f"{now} (was {was})", old.arrangement is not None)


def _in_preload(old: Part, new: Part) -> Iterator[_Preloads]:
    was, now = old.spec.arrangement, new.spec.arrangement
    if not (was and now) or ARRANGEMENTS[was].tandem:
        return
    was_n, now_n = (part.set.preload_n if part.set else None for part in (old, new))
    is_renamed = maker_named(old.spec.maker).seller == maker_named(new.spec.maker).seller
    if is_renamed and not (old.set and new.set and was == now and (was_n != now_n or not was_n)):
        return
    # Universal bearings state a pair's preload, which a larger set multiplies.
    is_of_pair = was != now and (old.spec.bearing_count or 1) > 2
    yield _Preloads(was_n, now_n, ", the first of a pair and the second of the set" * is_of_pair)


def _in_figures(old: Part, new: Part, *, with_equal: bool = False) -> Iterator[Difference]:
    unknown, is_everyday = [], new.spec.family == "everyday"
    speeds = () if is_everyday else system_of(new.spec).speeds
    for name in (*RATINGS, *speeds):
        label, unit = _LABELS[name]
        was, now = old.figures.get(name), new.figures.get(name)
        if old.set and new.set and old.set.get(name) and new.set.get(name):
            was, now = old.set.get(name), new.set.get(name)
        elif was and now and old.spec.bearing_count != 1:
            label += " of one bearing"
        if was and now and (was != now or with_equal):
            text = f"{label} {now:,g} {unit} (was {was:,g} {unit}, {now / was - 1:+z.0%})"
            least = LEAST_EVERYDAY_SHARES[name] if is_everyday else LEAST_SHARE_OF_RATING
            yield Difference(text, now < least * was, is_minor=True)
        elif not (was and now) and not (name == "speed_oil_rpm" and old.spec.sealed):
            unknown.append(label)
    if unknown:
        yield Difference(f"{listed(unknown)} could not be compared", True, is_minor=True)
    if is_everyday:
        yield from _in_everyday_speeds(old, new)


def _in_everyday_speeds(old: Part, new: Part) -> Iterator[Difference]:
    """Makers define their speeds differently, so each keeps its name and none decides."""
    was, now = old.figures.speeds_rpm, new.figures.speeds_rpm
    for name in (each for each in now if each in was and now[each] != was[each]):
        change = f"was {was[name]:,g} rpm, {now[name] / was[name] - 1:+z.0%}"
        yield Difference(f"{_LABELS[name][0]} {now[name]:,g} rpm ({change})", False, is_minor=True)
    if was and now and was.keys().isdisjoint(now):
        old_text, new_text = (
            ", ".join(f"{_LABELS[name][0]} {rpm:,g} rpm" for name, rpm in each.items())
            for each in (was, now)
        )
        yield Difference(f"{new_text} (was {old_text}; not comparable)", False, is_minor=True)
