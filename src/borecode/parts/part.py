"""A part as ordered: its spec, and what the catalogue knows about it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import FrozenInstanceError, dataclass, field
from functools import cache
from operator import attrgetter
from typing import Any, Literal, NamedTuple, cast

from borecode.database.figures import SPEEDS, BearingFigures, Figure, Figures, SetFigures
from borecode.database.schema.bearings import Bearing
from borecode.database.schema.provenance import Erratum
from borecode.database.schema.rows import PartRow, SourcedRow
from borecode.database.store import Store
from borecode.designation import Spec
from borecode.model import Model
from borecode.terms import Kind, Speed, Status

# A source does not offer the variant; the series does not reach the size; two forces side by side;
# a preload class whose force is not known; a set whose speed is not.
NoteKind = Literal["remark", "not_offered", "out_of_range", "forces", "no_force", "no_speed"]


class Note(NamedTuple):
    text: str
    kind: NoteKind = "remark"


def texts(notes: Iterable[Note]) -> list[str]:
    """Notes as users get them, each once."""
    return list(dict.fromkeys(note.text for note in notes))


class Accessory(Model):
    """A part that goes with the one looked up."""

    kind: Kind
    designation: str
    note: str | None = None


@dataclass(slots=True)
class Part:
    spec: Spec
    # False while no figure is known.
    figures: Figures = field(default_factory=cache(BearingFigures))
    set: SetFigures | None = None
    # A second source's speeds for the set, where lower or the only ones. A check takes the lower.
    speed_ceilings_rpm: dict[Speed, float] = field(default_factory=dict)
    # The speeds of a plainer bearing, where this variant has none. They can only fail a check.
    speed_bounds_rpm: dict[Speed, float] = field(default_factory=dict)
    # Whether the set's speeds and those ceilings only bound its speed from above.
    speeds_are_bounds: bool = False
    # The share of its speeds that is certain, where the code does not show its cage.
    least_speed_share: float = 1
    # The maker's static axial limit, where that is below the static rating.
    max_axial_load_kn: float | None = None
    # The bearing's row behind the figures, where there is just one.
    row: Bearing | None = None
    candidates: Sequence[str] = ()
    accessories: Sequence[Accessory] = ()
    # The key of a row of `bearings` that has its ratings.
    catalogue_key: str | None = None
    # Why an offer of this part needs review, whatever it replaces.
    doubts: Sequence[str] = ()
    sources: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    @property
    def status(self) -> Status:
        if self.figures.dynamic_load_kn or self.figures.static_load_kn:
            return "catalogued"
        return "dimensions_only" if self.figures else "decoded"

    @property
    def refusals(self) -> list[Note]:
        return [note for note in self.notes if note.kind in ("not_offered", "out_of_range")]

    @property
    def offered(self) -> bool:
        return not self.refusals

    @property
    def in_range(self) -> bool:
        return all(note.kind != "out_of_range" for note in self.notes)

    def copy_as(self, spec: Spec) -> "Part":
        """A part that starts with all that is known of this one, and can be added to."""
        part = Part(*_FIELDS(self))
        part.spec, part.sources, part.notes = spec, [*self.sources], [*self.notes]
        return part

    def frozen(self) -> "Part":
        """This part, which from now on refuses any change, so that a cache may hand it out."""
        self.sources, self.notes = cast(Any, (tuple(self.sources), tuple(self.notes)))
        self.__class__ = _FrozenPart
        return self

    def cite(self, row: SourcedRow) -> None:
        if row.source not in self.sources:
            self.sources.append(row.source)

    def note(self, text: str, kind: NoteKind = "remark") -> None:
        self.notes.append(Note(text, kind))

    def note_whose_figures(self, maker: str) -> None:
        if self.spec.maker is None:
            self.note(f"The code names no maker. The figures are {maker}'s.")

    def take(self, store: Store, row: PartRow) -> None:
        """Take a row's figures, with its source and its errata."""
        self.row = row if isinstance(row, Bearing) else None
        self.catalogue_key = self.row.catalogue_key if self.row else None
        self.figures = row.figures()
        self.cite(row)
        self.note_errata(store, row.source, row.designation)

    def note_errata(self, store: Store, source: str, designation: str) -> None:
        for erratum in store.grouped(Erratum, "part", source=source).get(designation, ()):
            self.note(f"Erratum: {erratum.reason}")

    def take_shared(self, rows: Sequence[PartRow], *only: Figure) -> None:
        """Take the figures that all these rows have in common, or only those named."""
        first, *others = (dict(row.figures()) for row in rows)
        shared = {n: first[n] for n in only or first if all(o[n] == first[n] for o in others)}
        self.figures = rows[0].figures_model.model_validate(shared)
        for row in rows:
            self.cite(row)
        if self.status == "catalogued" and isinstance(rows[0], Bearing):
            self.catalogue_key = rows[0].catalogue_key

    def put(self, figures: Mapping[Figure, float | None]) -> None:
        self.figures = self.figures.model_validate({**self.figures.__dict__, **figures})

    def drop(self, *names: Figure) -> None:
        self.put(dict.fromkeys(names))

    def scale_speeds(self, factor: float) -> None:
        self.put({name: round(rpm * factor) for name, rpm in self.figures.speeds_rpm.items()})

    def withhold_speeds(self) -> None:
        """The speeds do not hold for this variant, and are kept only as upper bounds."""
        self.speed_bounds_rpm = self.speed_bounds_rpm | self.figures.speeds_rpm
        self.drop(*SPEEDS)


_FIELDS = attrgetter(*Part.__dataclass_fields__)


class _FrozenPart(Part):
    __slots__ = ()

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(name)
