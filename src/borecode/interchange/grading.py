"""How two parts differ, and whether one can stand in for the other without review."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.respelling import own_options
from borecode.designation.spec import EverydaySpec
from borecode.interchange.matching import PreloadMatch
from borecode.parts.part import Part
from borecode.parts.preloads import ratio

Grade = Literal["same", "close", "review"]

MAX_ANGLE_DIFFERENCE_DEG = 2
LEAST_SHARE_OF_RATING = 0.9
MAX_PRELOAD_RATIO = 1.25

_RATINGS = {"dynamic_load_kn": "dynamic rating", "static_load_kn": "static rating"}
_SPEEDS = {"speed_grease_rpm": "grease speed", "speed_oil_rpm": "oil speed"}
_EVERYDAY_SPEEDS = {"speed_limiting_rpm": "limiting speed"}
_UNITS = {"kn": "kN", "rpm": "rpm"}
_VARIANTS = ("cage", "ring_steel", "lubrication", "seals", "clearance", "bore_taper", "snap_ring")
_TWO_WAYS = {"sealed": ("open", "sealed"), "hybrid": ("steel balls", "ceramic balls")}


class Difference(NamedTuple):
    text: str
    needs_review: bool


def differences(old: Part, new: Part) -> list[Difference]:
    """The differences, those that need review first."""
    found = [
        # SKF's codes for screw-drive bearings leave their build unsaid.
        *(() if old.spec.kind == "precision_thrust" else _in_build(old.spec, new.spec)),
        *_in_arrangement(old.spec, new.spec),
        *_in_preload(old, new),
        # One bearing under two names has one set of figures.
        *(() if old.row and old.row == new.row else _in_figures(old, new)),
    ]
    if isinstance(new.spec, EverydaySpec) and new.row is None:
        found.append(Difference(f"no source shows that {new.spec.maker} makes it", True))
    if not new.offered:
        found.append(Difference("not offered in this variant", True))
    return sorted(found, key=lambda difference: not difference.needs_review)


def _in_build(old: Spec, new: Spec) -> Iterator[Difference]:
    old_angle, new_angle = old.contact_angle_deg, new.contact_angle_deg
    if old_angle and new_angle and old_angle != new_angle:
        too_far = abs(old_angle - new_angle) > MAX_ANGLE_DIFFERENCE_DEG
        yield Difference(f"contact angle {new_angle:g}° (was {old_angle:g}°)", too_far)
    olds, news = vars(old), vars(new)
    for name, words in _TWO_WAYS.items():
        was, now = words[bool(olds[name])], words[bool(news[name])]
        if was != now:
            yield Difference(f"{now} (was {was})", True)
    if old.precision_class != new.precision_class:
        lower = not old.precision_class or (new.precision_class or 9) > old.precision_class
        was, now = (spec.precision or "not given" for spec in (old, new))
        yield Difference(f"precision {now} (was {was})", lower)
    for name in _VARIANTS:
        was, now = olds.get(name) or "standard", news.get(name) or "standard"
        if was != now:
            text = f"{name}: {now} (was {was})".replace("_", " ").replace("peek", "PEEK")
            yield Difference(text, name != "cage")
    options = own_options(old) if isinstance(old, EverydaySpec) else old.options
    if new.unrecognised:
        yield Difference(f"the meaning of {', '.join(new.unrecognised)} is not known", True)
    if olds.get("type_code") != news.get("type_code"):
        yield Difference("its flanges are arranged otherwise", True)
    if dropped := [*old.unrecognised, *options]:
        yield Difference(f"nothing stands for {', '.join(dropped)}", bool(old.unrecognised))


def _in_arrangement(old: Spec, new: Spec) -> Iterator[Difference]:
    if old.arrangement != new.arrangement:
        was, now = (
            ARRANGEMENTS[spec.arrangement].meaning if spec.arrangement else "a plain bearing"
            for spec in (old, new)
        )
        # A universal bearing serves wherever a plain one does.
        yield Difference(f"{now} (was {was})", old.arrangement is not None)


def _in_preload(old: Part, new: Part) -> Iterator[Difference]:
    if not (old.set and new.set) or ARRANGEMENTS[old.spec.arrangement or ""].tandem:
        return
    was_n, now_n = old.set.preload_n, new.set.preload_n
    # Universal bearings state a pair's preload, which a larger set multiplies.
    if old.spec.arrangement == new.spec.arrangement and (was_n != now_n or not was_n):
        too_far = not (was_n and now_n) or ratio(was_n, now_n) > MAX_PRELOAD_RATIO
        yield Difference(str(PreloadMatch(None, now_n, was_n)), too_far)


def _in_figures(old: Part, new: Part) -> Iterator[Difference]:
    unknown = []
    speeds = _EVERYDAY_SPEEDS if isinstance(old.spec, EverydaySpec) else _SPEEDS
    for name, label in (_RATINGS | speeds).items():
        was, now = old.figures.get(name), new.figures.get(name)
        if old.set and new.set and getattr(old.set, name) and getattr(new.set, name):
            was, now = getattr(old.set, name), getattr(new.set, name)
        elif was and now and old.spec.bearing_count != 1:
            label += " of one bearing"
        if was and now and was != now:
            unit = _UNITS[name.rpartition("_")[2]]
            text = f"{label} {now:,g} {unit} (was {was:,g} {unit}, {now / was - 1:+.0%})"
            yield Difference(text, now < LEAST_SHARE_OF_RATING * was)
        elif not (was and now) and not (name == "speed_oil_rpm" and old.spec.sealed):
            unknown.append(label)
    if unknown:
        yield Difference(f"not known for both: {', '.join(unknown)}", True)
