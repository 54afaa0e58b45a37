"""Other ways to order a successor: another preload, or universal bearings."""

from borecode.database.store import Store
from borecode.designation import Spec, rewrite
from borecode.designation.arrangements import ARRANGEMENTS, UNIVERSAL_BY_COUNT
from borecode.model import Model
from borecode.parts.precision.preloads import (
    PreloadMatch,
    class_forces_n,
    nearest_class,
    newtons,
    preload_force_n,
    ratio,
)
from borecode.terms import ArrangementName

_STEP_BETWEEN_CLASSES = 2


class Alternative(Model):
    """Another way to order the part. `note` says how it differs."""

    designation: str
    quantity: int = 1
    preload_n: float | None = None
    note: str


def alternatives_to(
    store: Store, spec: Spec, chosen: Spec, match: PreloadMatch | None, letter: str | None
) -> list[Alternative]:
    """Other ways to order the chosen code. `letter` is the class in the trade's charts."""
    arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
    options: list[tuple[Spec, int, str]] = []
    if letter and letter != chosen.preload_class:
        by_letter = rewrite(chosen, preload_class=letter, preload_n=None)
        options.append((by_letter, 1, "the letter-for-letter class"))
    if match and match.wanted_n and not (arrangement.universal or arrangement.tandem):
        # Makers state all but the smallest special preloads in whole daN.
        force_n = round(match.wanted_n, -1 if match.wanted_n >= 100 else 0)
        if chosen.preload_n is None and match.force_n != match.wanted_n:
            special = rewrite(chosen, preload_class=None, preload_n=force_n)
            options.append((special, 1, "special preload, made to order"))
    alternatives = [_alternative(store, *option) for option in options]
    if arrangement.bearing_count > 1 and match and spec.design != "cartridge":
        alternatives += _from_universal_bearings(store, chosen, match)
    return alternatives


def _from_universal_bearings(store: Store, chosen: Spec, match: PreloadMatch) -> list[Alternative]:
    preload_class, forces_n = chosen.preload_class, class_forces_n(store, chosen)
    if preload_class is None and match.wanted_n and forces_n:
        preload_class = nearest_class(forces_n, match.wanted_n)
    if preload_class is None:
        return []
    mounted = rewrite(chosen, preload_class=preload_class, preload_n=None)
    force_n = preload_force_n(store, mounted)
    if chosen.preload_n and force_n and ratio(force_n, chosen.preload_n) > _STEP_BETWEEN_CLASSES:
        return []
    count = mounted.bearing_count or 1
    ways: dict[tuple[ArrangementName, int], str] = {
        ("universal", count): "universal bearings",
        (UNIVERSAL_BY_COUNT[count].name, 1): "one set of universal bearings",
    }
    return [
        _alternative(store, mounted, quantity, note).model_copy(
            update={"designation": rewrite(mounted, arrangement=arrangement).designation}
        )
        for (arrangement, quantity), note in ways.items()
        if arrangement != chosen.arrangement
    ]


def _alternative(store: Store, spec: Spec, quantity: int, note: str) -> Alternative:
    force_n = preload_force_n(store, spec)
    return Alternative(
        designation=spec.designation,
        quantity=quantity,
        preload_n=force_n,
        note=f"{note}, preload {newtons(force_n)}" if force_n else note,
    )
