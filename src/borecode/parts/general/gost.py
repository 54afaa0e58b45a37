"""GOST numbers: the size and the ISO code. Ratings belong to a maker, so they get none."""

from borecode.database.figures import BearingFigures
from borecode.database.schema.trade import GostNumber
from borecode.database.store import Store
from borecode.designation.spec import Spec
from borecode.parts.part import Part


def gost_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    row = store.row(GostNumber, number=spec.gost_number)
    if row is None:
        part.note("A GOST number. No source gives the dimensions of this size.")
        return part
    part.figures = BearingFigures.model_validate(dict(row))
    part.cite(row)
    part.note(f"A GOST number. The ISO code of this type and size is {row.iso_designation}.")
    if spec.contact_angle_deg:
        part.note("GOST's contact angles only approach ISO's.")
    if row.is_iso_look_alike:
        part.note(f"Read as an ISO code, {row.number} is another bearing.")
    part.note("No source rates this bearing, so only its dimensions are given.")
    return part


def note_gost_reading(store: Store, part: Part) -> None:
    """Name the GOST bearing whose number this is too, unless a maker or a suffix rules it out."""
    if not (number := _bare_number(part.spec)):
        return
    for each in store.grouped(GostNumber, "number", is_iso_look_alike=True).get(number, ()):
        size = f"{each.bore_mm:g}x{each.outside_diameter_mm:g}x{each.width_mm:g}"
        part.note(
            f"As a GOST number, {number} is another bearing: {each.iso_designation}, {size} mm. "
            f"For that one, write {number} GOST."
        )


def _bare_number(spec: Spec) -> str | None:
    # These letters are GOST suffixes too.
    number = spec.designation.rstrip(" AEKM")
    return number if spec.maker is None and number.isdigit() else None
