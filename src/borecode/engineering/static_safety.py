"""The least static safety of a bearing: the first row of seeds/codes/static_safety.csv to fit."""

from typing import NamedTuple

from borecode.designation.spec import Spec
from borecode.resources import SEEDS, read_seed

_ROWS = tuple(read_seed(SEEDS / "codes" / "static_safety.csv"))


class LeastSafety(NamedTuple):
    value: float
    # For a bearing that falls short.
    warning: str
    # Empty where the value is the maker's.
    open_because: str


def least_static_safety(spec: Spec) -> LeastSafety:
    traits = {
        "maker": spec.maker,
        "kind": spec.kind,
        "series": spec.series,
        "spindle": "yes" if spec.family == "spindle" else "no",
    }
    row = next(r for r in _ROWS if all(r[name] in ("", own) for name, own in traits.items()))
    if row["least"]:
        return LeastSafety(float(row["least"]), row["advice"], "")
    return LeastSafety(1, row["advice"], "no source gives the safety that its maker asks for")
