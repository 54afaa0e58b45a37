"""Ball screws, flanges and support units: the row for a code, and what goes with it."""

from typing import cast

from sqlalchemy import Table

from borecode.database.schema.screws import ball_screw, flange, screw_accessory, support_unit
from borecode.database.screw_figures import FlangeFigures, ScrewFigures, SupportUnitFigures
from borecode.database.store import Row, Store
from borecode.designation import Spec
from borecode.designation.systems.skf_screw import ScrewSpec
from borecode.designation.systems.skf_screw_accessory import ScrewAccessorySpec
from borecode.parts.part import Accessory, Part
from borecode.parts.screw_orders import cautions, not_offered

_UNIT_USES = {
    "FLBU": "fixed end, machined as 2A or 3A",
    "PLBU": "fixed end, machined as 2A or 3A",
    "BUF": "free end, machined as 4A or 5A",
    "FLRBU": "for high loads; it and its shaft end are in SKF's roller screw catalogue",
}


def screw_part(store: Store, spec: Spec) -> Part:
    screw = cast(ScrewSpec, spec)
    part = Part(screw, figures_model=ScrewFigures)
    size = {"nominal_diameter_mm": screw.nominal_diameter_mm, "lead_mm": screw.lead_mm}
    same_size = store.rows(ball_screw, **size)
    by_hand = {row["hand"]: row for row in same_size if row["series"] == screw.series}
    if not by_hand:
        part.note(
            f"No source lists {screw.series} in the size "
            f"{screw.nominal_diameter_mm:g}x{screw.lead_mm:g}."
        )
        in_series = store.rows(ball_screw, series=screw.series)
        part.candidates = _names(same_size) + _names(_nearest(in_series, screw.nominal_diameter_mm))
        return part

    row = by_hand.get(screw.hand) or by_hand["right"]
    _take(store, part, row)
    if screw.hand is None and len(by_hand) > 1:
        part.note("The code does not give the hand. Both are made, with the same figures.")
        part.candidates = [by_hand[hand]["designation"] for hand in ("right", "left")]
    _apply_options(part, screw, row)
    for refusal in not_offered(screw, row):
        part.refuse(refusal)
    for caution in cautions(screw, row):
        part.note(caution)
    suiting = store.rows(screw_accessory, source=row["source"], screw=row["designation"])
    part.accessories = [_accessory(pair, screw) for pair in suiting]
    return part


def flange_part(store: Store, spec: Spec) -> Part:
    return _find(store, flange, Part(spec, figures_model=FlangeFigures))


def support_unit_part(store: Store, spec: Spec) -> Part:
    part = _find(store, support_unit, Part(spec, figures_model=SupportUnitFigures))
    if part.figures.get("load_direction") == "radial":
        part.note("The ratings are radial: this unit leaves the shaft free to move axially.")
    elif part.figures and "axial_stiffness_n_per_um" not in part.figures:
        part.note("The bearings of this size have play, so the unit has no axial stiffness.")
    return part


def _find(store: Store, table: Table, part: Part) -> Part:
    spec = cast(ScrewAccessorySpec, part.spec)
    if spec.nominal_diameter_mm is None:
        part.note(f"No source gives figures for {spec.series}: see SKF's roller screw catalogue.")
        return part
    name = f"{spec.series} {spec.nominal_diameter_mm:g}"
    name += f"x{spec.lead_mm:g}" if spec.lead_mm else ""
    if row := store.row(table, designation=name):
        _take(store, part, row)
    else:
        part.note(f"No source lists {name}.")
        in_series = store.rows(table, series=spec.series)
        part.candidates = _names(_nearest(in_series, spec.nominal_diameter_mm))
    return part


def _take(store: Store, part: Part, row: Row) -> None:
    part.take(store, row)
    part.row = None  # Equivalents are sought for a part with a row, and these have none.


def _apply_options(part: Part, screw: ScrewSpec, row: Row) -> None:
    if screw.wipers and row["nut_length_with_wipers_mm"]:
        part.figures["nut_length_mm"] = row["nut_length_with_wipers_mm"]
    if screw.reduced_play and row["reduced_play_mm"]:
        part.figures["axial_play_mm"] = row["reduced_play_mm"]


def _accessory(pair: Row, screw: ScrewSpec) -> Accessory:
    if pair["kind"] == "flange":
        note = f"{pair['length_with_nut_mm']:g} mm long with the nut"
    else:
        note = _UNIT_USES[pair["designation"].split()[0]]
        note += "; not stainless" if screw.stainless else ""
    return Accessory(kind=pair["kind"], designation=pair["designation"], note=note)


def _nearest(rows: list[Row], diameter_mm: float) -> list[Row]:
    gaps_mm = [abs(row["nominal_diameter_mm"] - diameter_mm) for row in rows]
    return [row for row, gap_mm in zip(rows, gaps_mm, strict=True) if gap_mm == min(gaps_mm)]


def _names(rows: list[Row]) -> list[str]:
    # The shorter name comes first, which puts 40x5 before 40x10.
    return sorted((row["designation"] for row in rows), key=lambda name: (len(name), name))
