"""Everyday bearings of another maker: its rows of the size, each ordered as the part was."""

from borecode.database.schema.bearings import Bearing
from borecode.database.store import Store
from borecode.designation.comparing import Verdict, attributes_of, compare
from borecode.designation.everyday import EverydaySystem
from borecode.designation.makers import Maker
from borecode.designation.respelling import EVERYDAY_SYSTEMS, respell, with_variants
from borecode.designation.spec import Spec
from borecode.designation.traits import Traits, traits_of
from borecode.designation.writing import features_of
from borecode.parts.ordering import Seat, nearest_by_design, rows_of_seat
from borecode.parts.precision.orders import spindle_codes
from borecode.parts.rows import never_lists, spec_of

# What is ordered by a suffix, though a table does not list it.
_ADDED: tuple[str, ...] = (
    "bore_taper",
    "snap_ring",
    "clearance",
    "precision_class",
    "cage",
    "stable_to_c",
)
_ADDED += ("ring_beside_seal",)
# Spindle bearings have at most this angle, and at least this class.
_SPINDLE_ANGLE_DEG = 30
_SPINDLE_CLASS = 5


def everyday_codes(store: Store, spec: Spec, seat: Seat, maker: Maker) -> list[Spec]:
    """Of each of the maker's designs, the code that is most like the part.

    One maker's everyday angular contact bearing may be another's spindle bearing.
    """
    angle_deg = spec.contact_angle_deg
    could_be_spindle = 0 < (angle_deg or 0) <= _SPINDLE_ANGLE_DEG
    is_spindle = could_be_spindle and (spec.precision_class or 9) <= _SPINDLE_CLASS
    codes = [] if is_spindle else _codes(store, spec, seat, maker)
    if could_be_spindle and all(code.contact_angle_deg != angle_deg for code in codes):
        codes += spindle_codes(store, spec, seat, maker)
    return codes


def _codes(store: Store, spec: Spec, seat: Seat, maker: Maker) -> list[Spec]:
    if not (system := EVERYDAY_SYSTEMS.get(maker)):
        return []
    rows = [
        row
        for row in rows_of_seat(store, seat, maker, spec.family)
        if not (spec_of(row).unrecognised or spec_of(row).missing)
    ]
    if not rows:
        return _unlisted_codes(spec, maker, system)
    comes_sealed = any(row.sealed for row in rows)

    def with_seals(row: Bearing) -> Spec:
        if spec.seals and comes_sealed and not row.seals and never_lists(store, row, spec.seals):
            return with_variants(spec_of(row), (("seals", spec.seals),))
        return spec_of(row)

    def traits_as_ordered(row: Bearing) -> Traits:
        return traits_of(with_seals(row))

    features = features_of(spec)
    added = [
        (name, features.get(name))
        for name in _ADDED
        if features.get(name) not in (None, False, "flange")
    ]
    # The precision class that is next finer, or else any class of matching, is better than none.
    if spec.precision and not spec.precision_class:
        added.append(("precision_class", 4))
    if "matchable" in traits_of(spec):
        added += (("matching", name) for name in ("unstated", "standard_clearance", spec.matching))
    nearest = nearest_by_design(traits_of(spec), rows, traits_as_ordered)
    return [
        with_variants(
            with_seals(row),
            tuple(each for each in added if not _has_finer_class(row, *each)),
            row.other_cages or "",
        )
        for row in nearest
    ]


def _has_finer_class(row: Bearing, name: str, value: object) -> bool:
    """Whether a precision class is asked of a super-precision row, which comes in its own."""
    return name == "precision_class" and "super_precision" in traits_of(spec_of(row))


def _unlisted_codes(spec: Spec, maker: Maker, system: EverydaySystem) -> list[Spec]:
    """The code in the maker's ordinary range, if its key can say all that the part's code does."""
    number = f"{spec.type_code or ''} {spec.series}".strip()
    for each in system.unlisted_ranges:
        least_mm, most_mm = each["bores_mm"]
        if each["number"] == number and least_mm <= (spec.bore_mm or 0) <= most_mm:
            code = respell(spec.model_copy(update=each.get("features")), maker)
            found = compare(traits_of(spec), traits_of(code), attributes_of(code))
            verdicts = (m.verdict for m in found if not (m.attribute.name == "seals" and m.now))
            # A refused code goes on, so that the answer can say why there is no offer.
            return [] if max(verdicts, default=Verdict.NONE) == Verdict.REVIEW else [code]
    return []
