"""Which row of the table of bearings answers for a code, and which of its figures hold."""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import atan, degrees, isclose
from operator import attrgetter, itemgetter
from typing import Any

from sqlalchemy import bindparam, func, select, union_all

from borecode.database.figures import BOUNDARY, RATINGS, Figures
from borecode.database.schema.bearings import CODED_COLUMNS, Bearing
from borecode.database.schema.provenance import Rank, Source
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.designation.comparing import (
    Attribute,
    Effect,
    Mismatch,
    attributes_of,
    compare,
    distance,
)
from borecode.designation.keys import identity, variant_of
from borecode.designation.makers import DEFAULT_MAKER
from borecode.designation.systems import SYSTEMS
from borecode.designation.traits import Traits, traits_of
from borecode.memo import group_by
from borecode.parts.part import Part
from borecode.terms import Kind, Seals

_ROUNDING_SHARE = 0.005
_IS_PUBLISHED = Bearing.table.c.source.in_(select(Source.table.c.name).filter_by(imported=False))
_ALL_OF_BORE = select(Bearing.table).filter_by(kind=bindparam("kind"), bore_mm=bindparam("bore_mm"))
# Both halves pass over the imported variants within an index. With `variant = ''`, or with an
# ORDER BY, SQLite would choose a worse one.
_OF_BORE = union_all(
    _ALL_OF_BORE.where(_IS_PUBLISHED),
    _ALL_OF_BORE.where(~_IS_PUBLISHED, func.length(Bearing.table.c.variant) == 0),
)
_AN_IMPORTED = (
    select(Bearing.table.c.source)
    .filter_by(variant=bindparam("variant"))
    .where(~_IS_PUBLISHED)
    .limit(1)
)


@lru_cache(maxsize=32_768)
def spec_of(row: Bearing) -> Spec:
    """What a row's code says, from its columns. It has no segments."""
    fields: dict[str, Any] = {"segments": [], "options": [], "unrecognised": [], "missing": []}
    fields |= {name: vars(row)[name] for name in CODED_COLUMNS}
    fields |= {"designation": row.printed_designation, **json.loads(row.other_features or "{}")}
    return SYSTEMS[fields["system"]].spec_model.model_validate(fields)


def rank_of(store: Store, row: Bearing) -> Rank:
    """Of two rows for one bearing, that of the lower rank answers."""
    return store.source(row.source).rank


def rows_of_size(store: Store, spec: Spec) -> Sequence[Bearing]:
    """The rows that may answer for a code: its maker's of its size, the lowest rank first."""
    bore_mm = None if spec.size_name else spec.bore_mm
    size = spec.maker, spec.kind, spec.series, bore_mm
    return store.cached(_rows_of_size, *size, variant_of(spec))


def _rows_of_size(
    store: Store,
    maker: str | None,
    kind: Kind,
    series: str | None,
    bore_mm: float | None,
    variant: str,
) -> Sequence[Bearing]:
    if bore_mm is None:
        found = {*store.rows(Bearing, variant=variant)} if variant else set()
    else:
        found = {*store.cached(_by_series, kind, bore_mm).get(series, ())}
        if variant and store.cached(_is_in_an_import, variant):
            found.update(store.rows(Bearing, variant=variant, series=series, bore_mm=bore_mm))

    def is_source(row: Bearing) -> bool:
        """Of the later publications, only the default maker's answer for a code of no maker."""
        is_anyones = not maker and rank_of(store, row) < Rank.LATER
        return row.kind == kind and (row.maker == (maker or DEFAULT_MAKER.name) or is_anyones)

    def precedence(row: Bearing) -> tuple[object, ...]:
        is_others = row.maker != DEFAULT_MAKER.name
        return rank_of(store, row), is_others, bool(row.variant), row.source, row.designation

    return tuple(sorted(filter(is_source, found), key=precedence))


def _is_in_an_import(store: Store, variant: str) -> bool:
    return bool(store.rows(Source, imported=True) and store.fetch(_AN_IMPORTED, variant=variant))


def rows_of_bore(store: Store, kind: Kind, bore_mm: float | None) -> Sequence[Bearing]:
    """The rows of a kind and bore, but for imported variants. They serve a part and its rivals."""
    rows = store.load(Bearing, _OF_BORE, kind=kind, bore_mm=bore_mm)
    return tuple(sorted(rows, key=attrgetter("source", "maker", "designation")))


def _by_series(store: Store, kind: Kind, bore_mm: float) -> Mapping[str | None, Sequence[Bearing]]:
    return group_by(store.cached(rows_of_bore, kind, bore_mm), lambda row: row.series)


def own_row(rows: Sequence[Bearing], spec: Spec) -> Bearing | None:
    """The first of the rows that is this very bearing's."""
    wanted = identity(spec) if rows else None
    return next((row for row in rows if row.identity == wanted), None)


def mismatches_with(row: Bearing, spec: Spec) -> list[Mismatch]:
    """How a row differs from a code, as far as that bears on its figures."""
    found = compare(traits_of(spec), traits_of(spec_of(row)), attributes_of(spec))
    return [each for each in found if each.effect]


def effect_of(mismatches: Iterable[Mismatch]) -> Effect:
    return max((each.effect for each in mismatches), default=Effect.NONE)


def nearest_row(rows: Sequence[Bearing], spec: Spec) -> Bearing | None:
    """The code's own row, or else the most similar one whose load ratings hold for it."""
    if own := own_row(rows, spec):
        return own
    wanted, attributes, ranked = traits_of(spec), attributes_of(spec), []
    for row in rows:
        place = _place(wanted, traits_of(spec_of(row)), attributes)
        ranked += [(place, row)] if place and not row.overridden else []
    return min(ranked, key=itemgetter(0))[1] if ranked else None


@lru_cache(maxsize=65_536)
def _place(wanted: Traits, listed: Traits, attributes: Mapping[str, Attribute]) -> Any:
    """A row's place in the order of nearness, or false if its load ratings do not hold."""
    found = [each for each in compare(wanted, listed, attributes) if each.effect]
    options = next(
        ({*(m.was or ())} ^ {*(m.now or ())} for m in found if m.attribute.name == "options"), ()
    )
    effect = effect_of(found)
    return effect < Effect.RATINGS and (effect >= Effect.SPEEDS, distance(found), len(options))


def take_row(store: Store, part: Part, row: Bearing) -> None:
    """Take a row's figures, and note where a later publication rates its bearing otherwise."""
    part.take(store, row)
    if row.overridden or rank_of(store, row) == Rank.LATER:
        return
    later = [each for each in rows_of_size(store, spec_of(row)) if each.overridden]
    if not (overridden := own_row(later, spec_of(row))):
        return
    for name, words in zip(RATINGS, ("dynamic", "static"), strict=True):
        own_kn, other_kn = row.get(name), overridden.get(name)
        if own_kn and other_kn and not isclose(own_kn, other_kn, rel_tol=_ROUNDING_SHARE):
            source = store.citation(overridden.source)
            part.note(f"The {words} rating is {other_kn:g} kN in {source}.")


def fill_from(part: Part, row: Bearing, *, geometry_alone: bool = False) -> None:
    """Add the figures that the part lacks from another row of its size, which is then cited."""
    given = row.model_copy(update=dict.fromkeys(Figures.model_fields)) if geometry_alone else row
    filled = part.figures.filled_from(given)
    if filled != part.figures and all(row.get(name) == filled.get(name) for name in BOUNDARY):
        part.figures = filled
        part.cite(row)


def keep_what_holds(part: Part, row: Bearing, effect: Effect) -> None:
    """Drop those of a row's figures that do not hold for a part that differs from it."""
    if effect >= Effect.MASS:
        part.drop("mass_kg")
    if effect >= Effect.SPEEDS:
        part.withhold_speeds()
        part.note(f"The load ratings are those of {row.designation}; its speeds do not apply.")


def listed_part(store: Store, spec: Spec) -> Part:
    """The part with the figures of its nearest row. Most families need no more than this."""
    part = Part(spec)
    if row := nearest_row(rows_of_size(store, spec), spec):
        take_row(store, part, row)
        keep_what_holds(part, row, effect_of(mismatches_with(row, spec)))
        part.note_whose_figures(row.maker)
    else:
        part.note("No source gives figures for this type of bearing.")
    return part


def plainest_first(row: Bearing) -> tuple[object, ...]:
    design = row.design not in ("D", "standard"), row.design or ""
    return row.maker, design, row.sealed, row.hybrid, row.contact_angle_deg or 0


def angles_deg(spec: Spec, row: Bearing | None) -> dict[str, float]:
    """The angles of a bearing that its code or else its row tells, by their attributes' names."""
    angles = {
        "contact_angle_deg": spec.contact_angle_deg or (row.contact_angle_deg if row else None)
    }
    if row and row.kind == "tapered" and row.calculation_factor_e:
        # ISO 281: a tapered bearing's load factor e is 1.5 times the tangent of its angle.
        angles["taper_angle_deg"] = round(degrees(atan(row.calculation_factor_e / 1.5)), 3)
    return {name: angle_deg for name, angle_deg in angles.items() if angle_deg}


def never_lists(store: Store, row: Bearing, seals: Seals) -> bool:
    """Whether a table has no column for these seals, so that their absence says nothing."""
    is_deep_groove = row.kind == "deep_groove"
    return is_deep_groove and seals not in store.cached(_listed_seals, row.maker, row.source)


def _listed_seals(store: Store, maker: str, source: str) -> frozenset[Seals | None]:
    rows = store.rows(Bearing, variant="", source=source, maker=maker, kind="deep_groove")
    # Miniature bearings have tables of their own, with other columns.
    published = (row for row in rows if not store.source(row.source).imported)
    return frozenset(row.seals for row in published if row.bore_mm >= 10)
