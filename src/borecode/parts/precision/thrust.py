"""Super-precision thrust bearings and their cartridges. Most codes tell at least their size."""

from borecode.database.figures import BOUNDARY, SPEEDS, BearingFigures, SetFigures
from borecode.database.schema.bearings import Bearing, StandardSize
from borecode.database.schema.provenance import Rank
from borecode.database.schema.sets import PrintedSupport, SupportPreload
from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.comparing import Effect, attributes_of, compare
from borecode.designation.keys import variant_of
from borecode.designation.makers import maker_named
from borecode.designation.traits import traits_of
from borecode.parts.part import Part
from borecode.parts.precision.preloads import newtons, same_force
from borecode.parts.precision.sets import add_set
from borecode.parts.rows import own_row, rank_of, rows_of_size, spec_of, take_row
from borecode.parts.sizes import take_standard_size


def thrust_part(store: Store, spec: Spec) -> Part:
    part = Part(spec)
    same_size = [row for row in rows_of_size(store, spec) if row.variant in ("", variant_of(spec))]
    published = [
        row for row in same_size if rank_of(store, row) != Rank.IMPORTED and _holds(row, spec)
    ]
    support = _printed_support(store, spec)
    row = own_row(
        [each for each in same_size if each in published or rank_of(store, each) == Rank.IMPORTED],
        spec,
    )
    if row is None and len(published) > 1:
        part.take_shared(published, *BOUNDARY)
        part.candidates = [each.designation for each in published]
        return part
    if row := row or next(iter(published), None):
        take_row(store, part, row)
        part.figures = part.figures.model_copy(update={"load_direction": "axial"})
        if rank_of(store, row) != Rank.IMPORTED:
            _keep_what_holds(part, row)
        if spec_of(row).bearing_count != 1:
            part.note("The width, the load ratings and the speeds are those of the whole set.")
            return part
    elif support and support.dynamic_load_kn:
        unit = support.model_dump(
            include={"bore_mm", "dynamic_load_kn", "static_load_kn", "mass_kg"}
        )
        part.figures = BearingFigures(load_direction="axial", **unit)
        part.note("The load ratings and the mass are those of the whole cartridge.")
    else:
        return _unrated(store, part, spec)
    add_set(store, part, spec)
    _add_pair(store, part, spec)
    if support:
        _add_printed(part, support)
    return part


def _holds(row: Bearing, spec: Spec) -> bool:
    """Whether a row's figures hold for a code, whose unread text may name another design."""
    rated = spec_of(row)
    is_other_design = spec.unrecognised and not {*rated.options} <= {*spec.options}
    is_other_set = rated.bearing_count != 1 and spec.arrangement not in (None, rated.arrangement)
    return _is_of(rated, spec) and not (is_other_design or is_other_set)


def _keep_what_holds(part: Part, row: Bearing) -> None:
    spec, rated = part.spec, spec_of(row)
    if not {*rated.options} <= {*spec.options}:
        part.note(f"The code names no design. The figures are those of {row.designation}.")
    is_other_cage = rated.cage and spec.cage not in (None, rated.cage)
    if (row.speed_grease_rpm or row.speed_oil_rpm) and (is_other_cage or spec.unrecognised):
        part.withhold_speeds()
        part.note(f"The load ratings are those of {row.designation}; its speeds do not apply.")


def _forerunner(store: Store, spec: Spec) -> Bearing | None:
    """The bearing that this one succeeds, and whose seat it therefore has."""
    rows = store.rows(Bearing, bore_mm=spec.bore_mm, outside_diameter_mm=spec.outside_diameter_mm)
    alike = (row for row in rows if (row.kind, row.design) == (spec.kind, spec.design))
    published = (row for row in alike if rank_of(store, row) != Rank.IMPORTED)
    return next((row for row in published if maker_named(row.maker).successor == spec.maker), None)


def _unrated(store: Store, part: Part, spec: Spec) -> Part:
    has_standard_size = spec.design == "single" or store.rows(
        StandardSize, kind=spec.kind, series=spec.series
    )
    if has_standard_size and take_standard_size(store, part, spec.bore_mm):
        add_set(store, part, spec)
    elif spec.outside_diameter_mm and (former := _forerunner(store, spec)):
        part.take_shared([former], *BOUNDARY)
        part.note(f"The dimensions are those of its forerunner, {former.designation}.")
        add_set(store, part, spec)
    elif spec.outside_diameter_mm:
        part.figures = BearingFigures(
            bore_mm=spec.bore_mm, outside_diameter_mm=spec.outside_diameter_mm
        )
        part.note("The diameters are those in the code.")
    part.note("No source rates this bearing.")
    return part


def _is_of(rated: Spec, spec: Spec) -> bool:
    """Whether two codes are of one bearing or cartridge, whatever their sets."""
    found = compare(traits_of(spec), traits_of(rated), attributes_of(spec))
    angles_deg = {rated.contact_angle_deg, spec.contact_angle_deg} - {None}
    return all(each.effect < Effect.RATINGS for each in found) and len(angles_deg) < 2


def _printed_support(store: Store, spec: Spec) -> PrintedSupport | None:
    if "arrangement" in spec.missing:
        return None
    is_loose = ARRANGEMENTS[spec.arrangement or "universal"].universal
    name = "back_to_back" if is_loose else spec.arrangement
    rows = store.rows(PrintedSupport, maker=spec.maker, bore_mm=spec.bore_mm, arrangement=name)
    return next(
        (row for row in rows if _is_of(read(row.designation, maker_named(row.maker)), spec)), None
    )


def _add_pair(store: Store, part: Part, spec: Spec) -> None:
    """An opposed pair's figures, where the maker prints them by preload class."""
    arrangement, one = ARRANGEMENTS.get(spec.arrangement or ""), part.figures
    size = {"bore_mm": one.bore_mm, "outside_diameter_mm": one.outside_diameter_mm}
    row = store.row(
        SupportPreload,
        maker=spec.maker,
        series=spec.series,
        preload_class=spec.preload_class,
        **size,
    )
    if not (row and arrangement and part.set) or arrangement.tandem:
        return
    if not arrangement.universal and arrangement.bearing_count != 2:
        return
    pair = SetFigures(
        preload_n=row.preload_n, axial_stiffness_n_per_um=row.axial_stiffness_n_per_um
    )
    part.cite(row)
    answered = "no_force", "no_speed" if row.has_table_speeds else None
    part.notes = [note for note in part.notes if note.kind not in answered]
    if arrangement.universal:
        part.note("Preload and stiffness are those of a pair, back-to-back or face-to-face.")
    else:
        part.note("An opposed pair has one bearing's rating, since one carries each direction.")
        held = {"dynamic_load_kn", *(SPEEDS if row.has_table_speeds else ())}
        pair = pair.filled_from(SetFigures.model_validate(one.model_dump(include=held)))
    part.set = pair.filled_from(part.set)


def _add_printed(part: Part, row: PrintedSupport) -> None:
    """Add a set's printed figures. Their preload has no class, so it is not taken for one's."""
    spec = part.spec
    part.cite(row)
    printed = SetFigures.model_validate(
        row.model_dump(exclude={"dynamic_load_kn", "static_load_kn"})
    )
    is_matched = spec.arrangement == row.arrangement
    is_standard = not (spec.preload_class or spec.axial_play_um) and same_force(
        spec.preload_n or row.preload_n, row.preload_n
    )
    whose = "this set" if is_matched else "a pair"
    if is_matched and is_standard:
        part.set = (part.set or SetFigures()).filled_from(printed)
        if not spec.preload_n:
            part.note(f"The set's figures are for {spec.maker}'s standard preload.")
    else:
        part.note(
            f"{spec.maker} prints one preload for {whose}, without a class: "
            f"{newtons(row.preload_n)}, with a stiffness of {row.axial_stiffness_n_per_um:,g} N/µm "
            f"and {row.speed_grease_rpm:,} rpm with grease."
        )
        part.speed_ceilings_rpm = printed.speeds_rpm
        part.speeds_are_bounds = True
    # More universal bearings than a pair may be mounted to carry more.
    if row.max_axial_load_kn and (is_matched or (spec.bearing_count or 1) <= 2):
        part.max_axial_load_kn = row.max_axial_load_kn
        part.note(f"The static axial load on {whose} must not exceed {row.max_axial_load_kn:g} kN.")
