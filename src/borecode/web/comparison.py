"""A part and its equivalents, side by side."""

from collections.abc import Sequence

from borecode.answers import Lookup
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.spec import EverydaySpec, ThrustSpec
from borecode.wording import figure_rows, number

_COMPARED = ("d x D x B", "dynamic rating", "static rating", "preload")


def compare(part: Lookup, others: Sequence[Lookup]) -> dict[str, list[str]]:
    """The values by label, the part's own first. A value that is not known is empty."""
    columns = [_traits(each) for each in (part, *others)]
    labels = dict.fromkeys(label for column in columns for label, value in column.items() if value)
    return {label: [column.get(label, "") for column in columns] for label in labels}


def _traits(answer: Lookup) -> dict[str, str]:
    """Those of the set where there is one, since that is what gets ordered."""
    spec = answer.spec
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    is_matched = bool(answer.set and arrangement and not arrangement.universal)
    seals = spec.seals if isinstance(spec, EverydaySpec | ThrustSpec) else None
    return {
        "contact angle": f"{number(spec.contact_angle_deg)}°" if spec.contact_angle_deg else "",
        "arrangement": arrangement.meaning if arrangement else "single",
        "seals": seals.replace("_", " ") if seals else "sealed" if spec.sealed else "open",
        "rolling elements": "ceramic" if spec.hybrid else "steel",
        "precision": f"ISO class {spec.precision_class}" if spec.precision_class else "",
        "clearance": (spec.clearance or "") if isinstance(spec, EverydaySpec) else "",
    } | {
        row.label: f"{value} {row.unit}"
        for row in figure_rows(answer)
        if (row.label in _COMPARED or row.unit == "rpm")
        and (value := row.set if is_matched else row.set or row.one)
    }
