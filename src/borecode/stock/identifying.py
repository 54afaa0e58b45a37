"""What is appended to a row, given the text of its code cell."""

from dataclasses import dataclass, replace
from functools import lru_cache

from borecode.database.store import Store
from borecode.designation import Spec, read
from borecode.designation.makers import DEFAULT_MAKER, MAKERS
from borecode.designation.normalise import fold
from borecode.designation.spec import EverydaySpec
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.errors import DesignationError
from borecode.finding.choosing import find_code
from borecode.finding.sizes import size_note
from borecode.interchange.equivalents import find_offers
from borecode.interchange.snfa_succession import convert, is_former
from borecode.parts.imported import reread_spec
from borecode.parts.joining import find_part
from borecode.parts.part import Note, Part, texts
from borecode.tables.cells import list_cell

Appended = tuple[str | float | None, ...]

_FIGURES = (
    *("bore_mm", "outside_diameter_mm", "width_mm", "nominal_diameter_mm", "lead_mm"),
    *("dynamic_load_kn", "static_load_kn", "load_direction"),
    *("speed_grease_rpm", "speed_oil_rpm", "speed_reference_rpm", "speed_limiting_rpm", "mass_kg"),
)
APPENDED_HEADINGS = (
    *("status", "maker", "designation", "skf_designation"),
    *_FIGURES,
    *("equivalents", "notes", "sources"),
)
UNRECOGNISED = "unrecognised"
_REMEMBERED_PARTS = 5_000


@dataclass(frozen=True)
class Identity:
    status: str | None
    # The cells from `maker` to `equivalents`.
    facts: Appended = (None,) * (len(APPENDED_HEADINGS) - 3)
    notes: tuple[str, ...] = ()
    sources: str | None = None
    obsolete: bool = False
    converted: bool = False

    @property
    def cells(self) -> Appended:
        return (self.status, *self.facts, list_cell(self.notes) or None, self.sources)


# For a title or an empty row.
NOTHING = Identity(None)


def _of_brand(spec: Spec, brand: str) -> Spec:
    """The spec under the maker that the row's own column names, if the code leaves that open."""
    maker = MAKERS.get(fold(brand).strip())
    if maker is None or not isinstance(spec, EverydaySpec):
        return spec
    if spec.maker and maker.name in WRITTEN_MAKERS:
        return spec  # Its suffixes tell these makers apart better than a column does.
    try:
        return read(spec.designation, maker.name)
    except DesignationError:
        return spec


class Identifier:
    """Many descriptions name one part, so each part is worked out once."""

    def __init__(self, store: Store) -> None:
        store.refresh()
        self._store = store
        self._of_spec = lru_cache(_REMEMBERED_PARTS)(self._identity)

    def identify(self, text: str, brand: str = "") -> Identity:
        if imported := reread_spec(self._store, f"{brand} {text}"):
            return self._of_spec(imported)[0]
        if (found := find_code(text)) is None:
            return Identity(UNRECOGNISED)
        spec = _of_brand(found.spec, brand)
        identity, figures = self._of_spec(spec)
        notes = filter(None, (size_note(text, figures), *found.notes, *identity.notes))
        return replace(identity, notes=tuple(dict.fromkeys(notes)))

    def _identity(self, spec: Spec) -> tuple[Identity, dict[str, float | None]]:
        part = find_part(self._store, spec)
        offers = find_offers(self._store, part)
        others = list_cell(each.model_dump() for each in offers.equivalents)
        part.sources += offers.sources
        if obsolete := is_former(spec):
            skf_designation = self._successor(part)
            part.notes += offers.notes
        else:
            skf_designation = spec.designation if spec.is_code_of(DEFAULT_MAKER.name) else None
        if part.figures and (spec.bearing_count or 1) > 1:
            part.note(f"The figures are for one bearing of the {spec.bearing_count}.")
        if part.candidates:
            part.note(f"It could be {', '.join(part.candidates)}.")
        known = dict(part.figures)
        figures = map(known.get, _FIGURES)
        identity = Identity(
            part.status,
            (spec.maker, spec.designation, skf_designation, *figures, others or None),
            tuple(texts(part.notes)),
            list_cell(map(self._store.citation, dict.fromkeys(part.sources))) or None,
            obsolete=obsolete,
            converted=obsolete and skf_designation is not None,
        )
        return identity, known

    def _successor(self, part: Part) -> str | None:
        """Today's SKF code. What a buyer must know of it goes before the part's other notes."""
        successor = convert(self._store, part, DEFAULT_MAKER.name)
        if successor.part is None:
            part.notes[:0] = successor.notes
            return None
        if not successor.exact:
            part.notes[:0] = [Note("The SKF code is not an exact match."), *successor.notes]
        part.sources += successor.part.sources
        return successor.part.spec.designation
