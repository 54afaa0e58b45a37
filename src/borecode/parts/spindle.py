"""Spindle bearings: finding the row for a code, and keeping the figures that hold for it."""

from borecode.database import schema
from borecode.database.figures import BOUNDARY, SPEEDS, Figures
from borecode.database.store import Row, Store
from borecode.designation import Spec, translate
from borecode.parts.part import Part
from borecode.parts.rows import (
    is_imported,
    own_row,
    plainest_first,
    rows_of_size,
    spec_of,
    variant_of,
)
from borecode.parts.sets import add_set
from borecode.parts.sizes import take_standard_size

# SKF's publication gives the figures of these SNFA series under their new names.
_RATED_BY_SKF = ("SEB", "EX")
# SKF's seals stand this product of speed and mean diameter (PUB BU/P9 10527/3 IT).
_SEAL_LIMIT_MM_PER_MIN = 1_400_000


def spindle_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    rated_as = published_as(spec)
    same_size = rows_of_size(store, rated_as)
    if rated_as is not spec:  # An imported SKF row says nothing about an SNFA bearing.
        same_size = [row for row in same_size if not is_imported(store, row)]
    rows = [row for row in same_size if _could_be(row, rated_as)]
    is_whole = spec.contact_angle_deg is not None and spec.hybrid is not None
    if row := own_row(same_size, rated_as) or (is_whole and _most_specific(rows, rated_as)):
        part.take(store, row)
        _add_published_geometry(store, part, rows)
        _keep_what_holds(store, part, rated_as)
    elif rows and not is_whole:
        _take_shared(part, rows, BOUNDARY if spec.contact_angle_deg is None else tuple(rows[0]))
        offered = (row for row in rows if row["sealed"] or row["sealed_offered"] or not spec.sealed)
        usual = sorted((row for row in offered if not spec_of(row).lubrication), key=plainest_first)
        part.candidates = list(dict.fromkeys(_name_as(spec, row) for row in usual))
    else:
        _take_size_alone(store, part, rated_as, same_size)
    add_set(store, part, rated_as)
    return part


def published_as(spec: Spec) -> Spec:
    """The bearing under the name that its figures are published for."""
    return (spec.series in _RATED_BY_SKF and translate(spec, "SKF")) or spec


def _most_specific(rows: list[Row], spec: Spec) -> Row | None:
    """Of the rows that have no variant which the spec lacks, the one that has most of its."""

    def variants(each: Spec) -> set[tuple[str, object]]:
        found = {
            name: getattr(each, name) for name in ("hybrid", "sealed", "ring_steel", "lubrication")
        }
        return {
            (name, value)
            for name, value in (found | {"variant": variant_of(each)}).items()
            if value
        }

    wanted = variants(spec)
    fitting = (row for row in rows if variants(spec_of(row)) <= wanted)
    return max(fitting, key=lambda row: len(variants(spec_of(row))), default=None)


def _add_published_geometry(store: Store, part: Part, rows: list[Row]) -> None:
    """An imported variant of a published bearing has that bearing's rings and balls."""
    if not part.row or part.row["variant"] or not is_imported(store, part.row):
        return
    if published := next((row for row in rows if not is_imported(store, row)), None):
        shared = published.keys() - Figures.model_fields.keys()
        part.figures = {name: published[name] for name in shared if published[name]} | part.figures
        part.cite(published)


def _could_be(row: Row, spec: Spec) -> bool:
    if spec.design is None and spec.unrecognised:
        return False  # Design letters that are not recognised may mean anything.
    # Only SKF rates its hybrids. The others' are derived from the steel bearing.
    hybrid = spec.hybrid if spec.maker == "SKF" else None
    return (
        spec.design in (None, row["design"])
        and spec.contact_angle_deg in (None, row["contact_angle_deg"])
        and hybrid in (None, row["hybrid"])
    )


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
        part.refuse("The source does not offer this size with ceramic balls.")
    else:
        part.note("No source rates this bearing, so only its standard dimensions are given.")


def _name_as(spec: Spec, row: Row) -> str:
    """A row's name in the words of the spec's maker, with the variants that the spec has."""
    named = spec_of(row)
    told = ("sealed", "hybrid", "precision_class")
    variants = {name: getattr(spec, name) for name in told if getattr(spec, name)}
    if (spec.maker == row["maker"] and not variants) or spec.maker is None:
        return named.designation
    return (translate(named, spec.maker, **variants) or named).designation


def _keep_what_holds(store: Store, part: Part, spec: Spec) -> None:
    row = part.row or {}
    if spec.maker == "SNFA" and not is_imported(store, row):
        _apply_precision(store, part)
    if spec.hybrid and not row["hybrid"]:
        _derive_hybrid(store, part)
    if spec.sealed and not row["sealed"]:
        _derive_sealed(part, spec)
    if spec.ring_steel and not spec_of(row).ring_steel:
        part.note("The figures are those of the hybrid with rings of standard steel.")
    for variant in _variants_not_offered(spec, row):
        part.drop(*SPEEDS, "mass_kg")
        part.refuse(f"The source does not offer this size {variant}.")


def _apply_precision(store: Store, part: Part) -> None:
    precision = part.spec.precision
    row = store.row(schema.sets.precision_factor, maker=part.spec.maker, precision=precision)
    if row:
        _scale_speeds(part, row["speed_factor"])
        if not part.spec.hybrid:
            part.note(
                "The speeds are SNFA's base speed times its factors for grease, angle and class."
            )
    else:
        part.drop(*SPEEDS)
        part.note("The speeds depend on the precision, and no source gives them for this one.")


def _scale_speeds(part: Part, factor: float) -> None:
    for name in part.figures.keys() & SPEEDS:
        part.figures[name] = round(part.figures[name] * factor)


def _derive_hybrid(store: Store, part: Part) -> None:
    part.drop("mass_kg", "deflection_constant_um_per_dan_2_3")
    gain = store.row(schema.sets.hybrid_factor, maker=part.spec.maker)
    if gain is None or gain["speed_factor"] is None:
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
    rated = spec_of(row)
    cages = {None, rated.cage, "peek" if row["peek_offered"] else None}
    lacking = {
        "sealed": spec.sealed and not (row["sealed"] or row["sealed_offered"]),
        f"with a {str(spec.cage).replace('peek', 'PEEK').replace('_', ' ')} cage": spec.cage
        not in cages,
        "with both seals and oil holes": spec.sealed and spec.lubrication and not rated.lubrication,
        "with oil holes H, only H1": spec.lubrication == "holes"
        and not rated.lubrication
        and (spec.maker, spec.series, spec.design) == ("SKF", "719", "D"),
    }
    return [variant for variant, is_lacking in lacking.items() if is_lacking]
