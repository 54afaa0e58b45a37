"""Choosing another maker's preload class. Letters do not carry over between makers; forces do."""

from dataclasses import dataclass

from borecode.database.store import Store
from borecode.designation import Spec
from borecode.parts.preloads import (
    class_forces_n,
    nearest_class,
    newtons,
    preload_force_n,
    same_force,
    series_preloads,
)

# The trade's habit, which halves the preload of many sets.
_BY_LETTER = {"L": "A", "M": "B", "F": "C", "A": "L", "B": "M", "C": "F", "D": "F"}
_BY_LETTER_ON_SCREW_DRIVES = {"M": "A", "F": "B", "A": "M", "B": "F"}
# E 200 became the same D design as SEB and EX, so it takes the classes that their forces lead to.
_ON_E_200 = {"L": "A", "M": "C", "F": "D", "A": "L", "B": "M", "C": "M", "D": "F"}


@dataclass(frozen=True)
class PreloadMatch:
    preload_class: str | None
    force_n: float | None
    wanted_n: float | None

    @property
    def exact(self) -> bool:
        return bool(self.force_n and self.wanted_n and same_force(self.force_n, self.wanted_n))

    def __str__(self) -> str:
        if not (self.force_n or self.wanted_n):
            return "preload unknown on both"
        new, old = (
            newtons(force) if force else "unknown" for force in (self.force_n, self.wanted_n)
        )
        return f"preload {new} (was {old})"


def match_preload(store: Store, spec: Spec, target: Spec) -> PreloadMatch:
    """The class of `target` that stands in for the preload of `spec`."""
    wanted_n, forces_n = preload_force_n(store, spec), class_forces_n(store, target)
    chosen: str | None
    if wanted_n and forces_n:
        chosen = nearest_class(forces_n, wanted_n)
    elif {spec.maker, target.maker} == {"SNFA", "SKF"} and spec.preload_class:
        usual = _ON_E_200[spec.preload_class] if _is_e_200(spec) else class_by_letter(spec)
        chosen = _class_on_nearest_size(store, spec, target) or usual
    else:
        chosen = None
    return PreloadMatch(chosen, forces_n.get(chosen or ""), wanted_n)


def class_by_letter(spec: Spec) -> str | None:
    """The class that stands in the same place in the other maker's list."""
    letters = _BY_LETTER_ON_SCREW_DRIVES if spec.kind == "precision_thrust" else _BY_LETTER
    return letters.get(spec.preload_class or "")


def _is_e_200(spec: Spec) -> bool:
    return (spec.kind, spec.dimension_series) == ("angular_contact", "02")


def _class_on_nearest_size(store: Store, spec: Spec, target: Spec) -> str | None:
    """The match on the nearest size for which both makers give forces; the larger on a tie."""
    bores_mm = [set(filter(None, series_preloads(store, each))) for each in (spec, target)]
    shared_mm = bores_mm[0] & bores_mm[1]
    if not shared_mm:
        return None
    size = {"bore_mm": min(shared_mm, key=lambda bore: (abs(bore - (spec.bore_mm or 0)), -bore))}
    wanted_n = preload_force_n(store, spec.model_copy(update=size))
    forces_n = class_forces_n(store, target.model_copy(update=size))
    return nearest_class(forces_n, wanted_n) if wanted_n and forces_n else None
