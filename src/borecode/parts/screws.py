"""Ball screws, flanges and support units: the row for a code, and what goes with it."""

from collections.abc import Sequence

from borecode.database.schema.screws import BallScrew, Flange, ScrewAccessory, SupportUnit
from borecode.database.store import Store
from borecode.designation.systems.skf_screw import ScrewSpec
from borecode.designation.systems.skf_screw_accessory import ScrewAccessorySpec
from borecode.parts.part import Accessory, Part
from borecode.parts.skf_screw_orders import UNIT_USES, cautions, not_offered

_Sized = BallScrew | Flange | SupportUnit


def screw_part(store: Store, screw: ScrewSpec) -> Part:
    part = Part(screw)
    same_size = store.rows(
        BallScrew, nominal_diameter_mm=screw.nominal_diameter_mm, lead_mm=screw.lead_mm
    )
    by_hand = {row.hand: row for row in same_size if row.series == screw.series}
    if not by_hand:
        part.note(
            f"No source lists {screw.series} in the size "
            f"{screw.nominal_diameter_mm:g}x{screw.lead_mm:g}."
        )
        in_series = store.rows(BallScrew, series=screw.series)
        part.candidates = _names(same_size) + _names(_nearest(in_series, screw.nominal_diameter_mm))
        return part

    row = by_hand.get(screw.hand or "") or by_hand["right"]
    part.take(store, row)
    if screw.hand is None and len(by_hand) > 1:
        part.note("The code does not give the hand. Both are made, with the same figures.")
        part.candidates = [by_hand[hand].designation for hand in ("right", "left")]
    if screw.wipers and row.nut_length_with_wipers_mm:
        part.put({"nut_length_mm": row.nut_length_with_wipers_mm})
    if screw.reduced_play and row.reduced_play_mm:
        part.put({"axial_play_mm": row.reduced_play_mm})
    for refusal in not_offered(screw, row):
        part.note(refusal, "not_offered")
    for caution in cautions(screw, row):
        part.note(caution)
    suiting = store.rows(ScrewAccessory, source=row.source, screw=row.designation)
    part.accessories = [_accessory(pair, screw) for pair in suiting]
    return part


def accessory_part(store: Store, spec: ScrewAccessorySpec) -> Part:
    part = Part(spec)
    if spec.nominal_diameter_mm is None:
        where = f"{spec.maker}'s roller screw catalogue"
        part.note(f"No source gives figures for {spec.series}: see {where}.")
        return part
    name = f"{spec.series} {spec.nominal_diameter_mm:g}"
    name += f"x{spec.lead_mm:g}" if spec.lead_mm else ""
    in_series: Sequence[_Sized] = store.rows(Flange, series=spec.series) or store.rows(
        SupportUnit, series=spec.series
    )
    if row := next((row for row in in_series if row.designation == name), None):
        part.take(store, row)
    else:
        part.note(f"No source lists {name}.")
        part.candidates = _names(_nearest(in_series, spec.nominal_diameter_mm))
    if part.figures.load_direction == "radial":
        part.note("The ratings are radial: this unit leaves the shaft free to move axially.")
    elif isinstance(row, SupportUnit) and row.axial_stiffness_n_per_um is None:
        part.note("The bearings of this size have play, so the unit has no axial stiffness.")
    return part


def _accessory(pair: ScrewAccessory, screw: ScrewSpec) -> Accessory:
    if pair.kind == "flange":
        note = f"{pair.length_with_nut_mm:g} mm long with the nut"
    else:
        note = UNIT_USES[pair.designation.split()[0]]
        note += "; not stainless" if screw.stainless else ""
    return Accessory(kind=pair.kind, designation=pair.designation, note=note)


def _nearest(rows: Sequence[_Sized], diameter_mm: float) -> list[_Sized]:
    gaps_mm = [abs(row.nominal_diameter_mm - diameter_mm) for row in rows]
    return [row for row, gap_mm in zip(rows, gaps_mm, strict=True) if gap_mm == min(gaps_mm)]


def _names(rows: Sequence[_Sized]) -> list[str]:
    # The shorter name comes first, which puts 40x5 before 40x10.
    return sorted((row.designation for row in rows), key=lambda name: (len(name), name))
