"""How an offer differs from the part that it is to replace, and that in words."""

from collections.abc import Iterator
from math import nan
from typing import Any

from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.comparing import (
    BY_WEIGHT,
    Mismatch,
    Verdict,
    attributes_of,
    compare,
    measured,
)
from borecode.designation.makers import maker_named
from borecode.designation.spec import listed
from borecode.designation.traits import Labelled, traits_of
from borecode.parts.part import Part
from borecode.parts.precision.preloads import PreloadMatch, newtons
from borecode.parts.rows import angles_deg

_OF_ONE = " of one bearing"
# The old value, the new one, and a remark on what they are of.
_Values = tuple[float | None, float | None, str]


def mismatches(old: Part, new: Part) -> list[Mismatch]:
    """The differences of two parts that bear on an order, by the new part's family."""
    attributes = attributes_of(new.spec)
    # Unread text may mean another thing in another code, so it never carries over.
    offered = (
        new.spec.model_copy(update={"unrecognised": []}) if old.spec.unrecognised else new.spec
    )
    of_codes = compare(traits_of(old.spec), traits_of(offered), attributes)
    found = [each for each in of_codes if each.verdict and each.attribute.measure in ("", "class")]
    for attribute in measured(attributes):
        if values := _MEASURES[attribute.measure](attribute.name, old, new):
            was, now, remark = values
            verdict = attribute.verdict(was, now)
            if verdict and (was != now or was is None or attribute.measure == "ratio"):
                found.append(Mismatch(attribute, was, now, verdict, remark))
    return sorted(found, key=BY_WEIGHT, reverse=True)


def _angles(name: str, old: Part, new: Part) -> _Values | None:
    """An angle of two bearings, from their codes or else from their rows."""
    was, now = (angles_deg(part.spec, part.row).get(name) for part in (old, new))
    if name != "taper_angle_deg" or (was and now):
        return was, now, ""
    # Without both angles, a design letter may set one, and each maker has its own letters.
    is_plain = old.spec.series == new.spec.series and not any(
        "own_design" in traits_of(part.spec) for part in (old, new)
    )
    return None if is_plain else (was or nan, None, "")


def _figures(name: Any, old: Part, new: Part) -> _Values | None:
    """A figure of both sets, or else of one bearing of each, where it is to be compared."""
    # One bearing under two names has the same figures, and an unlisted one has none.
    if (old.row is new.row) if new.row else new.doubts:
        return None
    if old.set and new.set and (was := old.set.get(name)) and (now := new.set.get(name)):
        return was, now, ""
    was, now = old.figures.get(name), new.figures.get(name)
    if name == "speed_oil_rpm" and old.spec.sealed and not (was and now):
        return None
    return was, now, _OF_ONE * (old.spec.bearing_count != 1)


def _preloads(name: str, old: Part, new: Part) -> _Values | None:
    """The forces of two sets with a remark on them, where a preload is to be compared."""
    was, now = old.spec.arrangement, new.spec.arrangement
    if not (was and now) or ARRANGEMENTS[was].tandem:
        return None
    was_n, now_n = (part.set.preload_n if part.set else None for part in (old, new))
    is_renamed = maker_named(old.spec.maker).seller == maker_named(new.spec.maker).seller
    if is_renamed and not (old.set and new.set and was == now and (was_n != now_n or not was_n)):
        return None
    # Universal bearings state a pair's preload, which a larger set multiplies.
    is_of_pair = was != now and (old.spec.bearing_count or 1) > 2
    return was_n, now_n, ", the first of a pair and the second of the set" * is_of_pair


_MEASURES = {"angle": _angles, "share": _figures, "ratio": _preloads}


def in_words(found: list[Mismatch], doubts: list[str]) -> tuple[list[str], ...]:
    """The texts of the differences to review, of the other major ones, and of the minor ones."""
    texts: dict[Verdict, list[str]] = {Verdict.REVIEW: [], Verdict.SHOW: [], Verdict.MINOR: []}
    unknown, figures = [], []
    for each in found:
        measure = each.attribute.measure
        if measure in ("share", "angle") and not (each.was and each.now):
            unknown.append(each.attribute.label)
        elif measure == "share" and each.verdict >= Verdict.REVIEW:
            figures.append(describe(each))
        else:
            texts[min(each.verdict, Verdict.REVIEW)].append(describe(each))
    if unknown:
        figures.append(f"{listed(unknown)} could not be compared")
    texts[Verdict.REVIEW] += doubts + figures
    return tuple(list(dict.fromkeys(each)) for each in texts.values())


def describe(mismatch: Mismatch) -> str:
    """A difference as users read it: "clearance: Normal (was C3)"."""
    attribute, was, now, _, remark = mismatch
    if attribute.measure == "share":
        unit, change = attribute.words, f"{now / was - 1:+z.0%}"
        return f"{attribute.label}{remark} {now:,g} {unit} (was {was:,g} {unit}, {change})"
    if attribute.measure == "ratio":
        if now:
            return f"{'' if was else 'unconfirmed '}{PreloadMatch(None, now, was)}{remark}"
        known = f"force unknown (was {newtons(was)})" if was else "neither force is known"
        return f"unconfirmed preload: {known}"
    if attribute.name == "unread" and not was:
        return f"its suffix {now.label} was not read"
    unsaid, _, affirmed = attribute.words.partition("|")
    was, now = (affirmed if each is True else _word(each or unsaid) for each in (was, now))
    return (attribute.text or "{label}: {now} (was {was})").format(
        label=attribute.label, was=was, now=now
    )


def _word(value: object) -> str:
    if isinstance(value, Labelled):
        return value.label
    text = f"{value:g}" if isinstance(value, float) else str(value)
    return text.replace("_", " ").replace("peek", "PEEK")


def unlike_speeds(old: Part, new: Part) -> Iterator[str]:
    """The speeds of two parts side by side, if their makers define them differently."""
    was, now = old.figures.speeds_rpm, new.figures.speeds_rpm
    attributes = attributes_of(new.spec)
    is_judged = any(name not in attributes or attributes[name].limit for name in {*was, *now})
    if was and now and was.keys().isdisjoint(now) and not is_judged:
        old_text, new_text = (
            ", ".join(f"{attributes[name].label} {rpm:,g} rpm" for name, rpm in each.items())
            for each in (was, now)
        )
        yield f"{new_text} (was {old_text}; not comparable)"


def side_by_side(old: Part, new: Part) -> list[str]:
    """A successor's figures beside the old part's, also where they agree, and its preload."""
    if old.spec.designation == new.spec.designation:
        return []
    figures = [
        Mismatch(each, was, now, Verdict.MINOR, remark)
        for each in attributes_of(new.spec).values()
        if each.measure == "share" and (values := _figures(each.name, old, new))
        for was, now, remark in [values]
        if (was and now) or each.if_unknown
    ]
    unknown, _, known = in_words(figures, [])
    was_n, now_n, remark = _preloads("preload_n", old, new) or (None, None, "none")
    return [*known, *unknown, *([] if remark else [str(PreloadMatch(None, now_n, was_n))])]
