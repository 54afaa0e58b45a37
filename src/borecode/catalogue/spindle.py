"""Spindle bearings: finding the row for a code, and keeping the figures that hold for it."""

from functools import lru_cache

from borecode.catalogue import schema
from borecode.catalogue.figures import BOUNDARY, SPEEDS
from borecode.catalogue.part import Part
from borecode.catalogue.sets import add_set
from borecode.catalogue.sizes import take_standard_size
from borecode.catalogue.store import Row, Store
from borecode.designation import Spec, read, translate

# SKF's publication gives the figures of these SNFA series under their new names.
_RATED_BY_SKF = ("SEB", "EX")
# SKF's seals stand this product of speed and mean diameter (PUB BU/P9 10527/3 IT).
_SEAL_LIMIT_MM_PER_MIN = 1_400_000


def spindle_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    rated_as = (spec.series in _RATED_BY_SKF and translate(spec, "SKF")) or spec
    same_size = store.rows(schema.bearings.bearing, series=rated_as.series, bore_mm=spec.bore_mm)
    rows = sorted((row for row in same_size if _could_be(row, rated_as)), key=plainest_first)
    if not rows:
        _take_size_alone(store, part, rated_as, same_size)
    elif spec.contact_angle_deg is None or spec.hybrid is None:
        _take_shared(part, rows, BOUNDARY if spec.contact_angle_deg is None else tuple(rows[0]))
        part.candidates = list(dict.fromkeys(_name_as(spec, row) for row in rows))
    else:
        part.take(store, max(rows, key=lambda row: row["hybrid"]))
        _keep_what_holds(store, part, rated_as)
    add_set(store, part, rated_as)
    return part


@lru_cache(maxsize=4096)
def spec_of_row(maker: str, designation: str) -> Spec:
    return read(f"{maker} {designation}")


def plainest_first(row: Row) -> tuple[object, ...]:
    return row["maker"], row["design"] == "ML", row["hybrid"], row["contact_angle_deg"]


def _could_be(row: Row, spec: Spec) -> bool:
    if spec.design is None and spec.unrecognised:
        return False  # Design letters that are not recognised may mean anything.
    # Only SKF rates its hybrids. The others' are derived from the steel bearing.
    hybrid = spec.hybrid if spec.maker == "SKF" else None
    told = {
        "maker": spec.maker,
        "design": spec.design,
        "contact_angle_deg": spec.contact_angle_deg,
        "hybrid": hybrid,
    }
    return all(value is None or row[name] == value for name, value in told.items())


def _take_shared(part: Part, rows: list[Row], names: tuple[str, ...]) -> None:
    """Take the figures that every possible reading has in common."""
    first = rows[0]
    part.figures = {
        name: first[name]
        for name in names
        if first[name] is not None and all(row[name] == first[name] for row in rows)
    }
    part.drop(*SPEEDS, "mass_kg")
    for row in rows:
        part.cite(row)


def _take_size_alone(store: Store, part: Part, spec: Spec, same_size: list[Row]) -> None:
    if not take_standard_size(store, part, spec.bore_mm):
        return
    steel = spec.model_copy(update={"hybrid": False})
    if spec.hybrid and any(_could_be(row, steel) for row in same_size):
        part.refuse("size with ceramic balls")
    else:
        part.note("No source rates this bearing, so only its standard dimensions are given.")


def _name_as(spec: Spec, row: Row) -> str:
    """A row's name in the words of the spec's maker, with the variants that the spec has."""
    named = spec_of_row(row["maker"], row["designation"])
    told = ("sealed", "hybrid", "precision_class")
    variants = {name: getattr(spec, name) for name in told if getattr(spec, name)}
    if (spec.maker == row["maker"] and not variants) or spec.maker is None:
        return named.designation
    return (translate(named, spec.maker, **variants) or named).designation


def _keep_what_holds(store: Store, part: Part, spec: Spec) -> None:
    row = part.row or {}
    if spec.maker == "SNFA":
        _apply_precision(store, part)
    if spec.hybrid and not row["hybrid"]:
        _derive_hybrid(store, part)
    if spec.sealed and not row["sealed"]:
        _derive_sealed(part, spec)
    if spec.ring_steel:
        part.note("The figures are those of the hybrid with rings of standard steel.")
    for variant in _variants_not_offered(spec, row):
        part.drop(*SPEEDS, "mass_kg")
        part.refuse(f"size {variant}")


def _apply_precision(store: Store, part: Part) -> None:
    precision = part.spec.precision
    row = store.row(schema.sets.precision_factor, maker=part.spec.maker, precision=precision)
    if row:
        _scale_speeds(part, row["speed_factor"])
        part.note("The speeds are SNFA's base speed times its factors for grease, angle and class.")
    else:
        part.drop(*SPEEDS)
        part.note("The speeds depend on the precision, and no source gives them for this one.")


def _scale_speeds(part: Part, factor: float) -> None:
    for name in part.figures.keys() & SPEEDS:
        part.figures[name] = round(part.figures[name] * factor)


def _derive_hybrid(store: Store, part: Part) -> None:
    part.drop("mass_kg", "deflection_constant_um_per_dan_2_3")
    gain = store.row(schema.sets.hybrid_factor, maker=part.spec.maker)
    if gain is None:
        part.drop(*SPEEDS)
        part.note("The load ratings are the steel bearing's. No source gives the hybrid's speeds.")
        return
    _scale_speeds(part, gain["speed_factor"])
    part.note(
        f"Derived from the steel bearing: speeds x {gain['speed_factor']:g}, "
        f"stiffness x {gain['stiffness_factor']:g}, load ratings unchanged."
    )


def _derive_sealed(part: Part, spec: Spec) -> None:
    part.drop("speed_oil_rpm", "mass_kg", "oil_jet_diameter_mm", "oil_gap_mm")
    part.note("A sealed bearing has no oil speed, and the source gives no mass for it.")
    mean_diameter_mm = (part.figures["bore_mm"] + part.figures["outside_diameter_mm"]) / 2
    limit_rpm = int(_SEAL_LIMIT_MM_PER_MIN / mean_diameter_mm // 100 * 100)
    open_rpm = part.figures.get("speed_grease_rpm", 0)
    if spec.maker == "SKF" and spec.design == "D" and open_rpm > limit_rpm:
        part.figures["speed_grease_rpm"] = limit_rpm
        part.note(
            f"The seals set the speed; the open bearing reaches {open_rpm:,} rpm with grease."
        )


def _variants_not_offered(spec: Spec, row: Row) -> list[str]:
    standard_cage = spec_of_row(row["maker"], row["designation"]).cage
    cages = {None, standard_cage, "peek" if row["peek_offered"] else None}
    lacking = {
        "sealed": spec.sealed and not (row["sealed"] or row["sealed_offered"]),
        f"with a {str(spec.cage).replace('peek', 'PEEK').replace('_', ' ')} cage": spec.cage
        not in cages,
        "with both seals and oil holes": spec.sealed and spec.lubrication,
        "with oil holes H, only H1": spec.lubrication == "holes"
        and (spec.maker, spec.series, spec.design) == ("SKF", "719", "D"),
    }
    return [variant for variant, is_lacking in lacking.items() if is_lacking]
