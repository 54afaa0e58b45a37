"""How an offer differs from the part that it is to replace, and that in words."""

from collections.abc import Hashable, Iterator
from typing import Any

from borecode.database.figures import RATINGS, SPEEDS
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.comparing import Mismatch, Verdict, attributes_of, compare
from borecode.designation.makers import maker_named
from borecode.designation.spec import listed
from borecode.designation.traits import Labelled, traits_of
from borecode.parts.part import Part
from borecode.parts.precision.preloads import PreloadMatch, newtons
from borecode.parts.rows import row_traits

_OF_ONE = " of one bearing"


def mismatches(old: Part, new: Part) -> list[Mismatch]:
    """The differences of two parts that bear on an order, by the new part's family."""
    was, now = ({**traits_of(part.spec), **row_traits(part.spec, part.row)} for part in (old, new))
    if "unread" in was:  # Unread text may mean another thing in another code.
        now.pop("unread", None)
    if old.spec.kind == "tapered" and not ("taper_angle_deg" in was and "taper_angle_deg" in now):
        # A design letter may set the angle, and each maker has its own letters.
        is_plain = not (old.spec.design or new.spec.design)
        was["taper_angle_deg"] = None if is_plain and old.spec.series == new.spec.series else True
        now.pop("taper_angle_deg", None)
    attributes = dict(attributes_of(new.spec))
    remarks: dict[str, str] = {}
    for name in (*RATINGS, *SPEEDS):
        if name in attributes and _is_compared(name, old, new):
            was[name], now[name], remarks[name] = _figures(name, old, new)
        else:
            attributes.pop(name, None)
    preload = attributes.pop("preload_n", None)
    found = [
        each._replace(remark=remarks[each.attribute.name])
        if remarks.get(each.attribute.name)
        else each
        for each in compare(was, now, attributes.values())
        if each.verdict
    ]
    if preload and (forces := _preloads(old, new)):
        was_n, now_n, remark = forces
        verdict = preload.verdict(was_n, now_n) or Verdict.REVIEW
        place = sum(each.attribute.weight > preload.weight for each in found)
        found.insert(place, Mismatch(preload, was_n, now_n, verdict, remark))
    return found


def _is_compared(name: str, old: Part, new: Part) -> bool:
    """Whether a figure has two values to compare, or should have."""
    if old.row is new.row is not None or (new.doubts and not new.row):
        return False  # One bearing under two names has the same figures.
    if name == "speed_oil_rpm" and old.spec.sealed:
        return bool(old.figures.speed_oil_rpm and new.figures.speed_oil_rpm)
    return True


def _figures(name: Any, old: Part, new: Part) -> tuple[Hashable, Hashable, str]:
    """A figure of both sets, or else of one bearing of each, with a remark if that is not plain."""
    if old.set and new.set and old.set.get(name) and new.set.get(name):
        return old.set.get(name), new.set.get(name), ""
    return old.figures.get(name), new.figures.get(name), _OF_ONE * (old.spec.bearing_count != 1)


def _preloads(old: Part, new: Part) -> tuple[float | None, float | None, str] | None:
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
    return tuple(texts.values())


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
        if each.measure == "share" and _is_compared(each.name, old, new)
        for was, now, remark in [_figures(each.name, old, new)]
        if (was and now) or each.if_unknown
    ]
    unknown, _, known = in_words(figures, [])
    was_n, now_n, remark = _preloads(old, new) or (None, None, "none")
    return [*known, *unknown, *([] if remark else [str(PreloadMatch(None, now_n, was_n))])]
