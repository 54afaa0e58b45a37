"""A part and its equivalents, side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from borecode.answers import Lookup
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.respelling import as_built
from borecode.terms import Seals
from borecode.web.features import clearance_class
from borecode.wording import figure_rows, number

_COMPARED = ("d x D x B", "dynamic rating", "static rating", "preload")
_ONE_BEARING = ", one bearing"
_SEALS: dict[Seals | None, str] = {
    "one_shield": "one shield",
    "one_non_contact": "one non-contact seal",
    "one_low_friction": "one low-friction seal",
    "one_contact": "one contact seal",
    "two_shields": "two shields",
    "two_non_contact": "two non-contact seals",
    "two_low_friction": "two low-friction seals",
    "two_contact": "two contact seals",
}


class Cell(NamedTuple):
    # Empty where the value is not known.
    text: str
    # How it differs from the part's own: ≠, or a change in per cent.
    difference: str = ""


@dataclass(frozen=True)
class Comparison:
    shared: dict[str, str]
    # By label, the part's own first.
    differing: dict[str, list[Cell]]


def compare(part: Lookup, others: Sequence[Lookup]) -> Comparison:
    columns = [_traits(each) for each in (part, *others)]
    labels = dict.fromkeys(label for column in columns for label, value in column.items() if value)
    shared, differing = {}, {}
    for name in labels:
        label, texts = _move_to_label(name, [column.get(name, "") for column in columns])
        if len(set(texts)) == 1:
            shared[label] = texts[0]
        else:
            differing[label] = [Cell(text, _difference(texts[0], text)) for text in texts]
    return Comparison(shared, differing)


def _move_to_label(label: str, texts: list[str]) -> tuple[str, list[str]]:
    """Move the words "one bearing" into a row's label if all of its cells end in them.

    >>> _move_to_label("speed", ["900 rpm, one bearing", "", "950 rpm, one bearing"])
    ('speed, one bearing', ['900 rpm', '', '950 rpm'])
    """
    if all(text.endswith(_ONE_BEARING) for text in texts if text):
        return label + _ONE_BEARING, [text.removesuffix(_ONE_BEARING) for text in texts]
    return label, texts


def _difference(own: str, other: str) -> str:
    """Return ≠ or a change in per cent, or nothing if the values are equal or not comparable.

    >>> [_difference("1,000 N", each) for each in ("950 N", "1,000 N", "", "500 N, one bearing")]
    ['-5%', '', '', '']
    """
    if not (own and other) or own == other:
        return ""
    (was, _, unit), (now, _, other_unit) = own.partition(" "), other.partition(" ")
    if not unit.startswith(("kN", "N", "rpm")):
        return "≠"
    if unit != other_unit:
        return ""
    return f"{float(now.replace(',', '')) / float(was.replace(',', '')) - 1:+z.0%}"


def _traits(answer: Lookup) -> dict[str, str]:
    """Return the values to compare by their label. A set gives its own, since it is ordered."""
    spec = as_built(answer.spec)
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    taper = spec.bore_taper
    of_one = _ONE_BEARING * (spec.bearing_count != 1)
    return {
        "contact angle": f"{number(spec.contact_angle_deg)}°" if spec.contact_angle_deg else "",
        "arrangement": arrangement.meaning if arrangement else "single",
        "closure": _SEALS.get(spec.seals, "sealed" if spec.sealed else "open"),
        "rolling elements": "ceramic" if spec.hybrid else "steel",
        "cage": (spec.cage or "").replace("_", " ").replace("peek", "PEEK"),
        "bore": f"tapered {taper}" if taper else "",
        "precision": f"ISO class {spec.precision_class}" if spec.precision_class else "",
        "clearance": clearance_class(answer.spec),
    } | {
        row.label: f"{row.set} {row.unit}" if row.set else f"{row.one} {row.unit}{of_one}"
        for row in figure_rows(answer)
        if row.label.startswith(_COMPARED) or row.unit == "rpm"
    }
