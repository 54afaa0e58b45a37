"""A part as ordered: its spec, and what the catalogue knows about it."""

from dataclasses import dataclass, field
from typing import Any, Literal

from borecode.database import schema
from borecode.database.figures import BearingFigures, Figures, SetFigures
from borecode.database.store import Row, Store
from borecode.designation import Spec
from borecode.model import Model

Status = Literal["catalogued", "dimensions_only", "decoded"]


class Accessory(Model):
    """A part that goes with the one looked up."""

    kind: str
    designation: str
    note: str | None = None


@dataclass
class Part:
    spec: Spec
    figures: dict[str, Any] = field(default_factory=dict)
    figures_model: type[Figures] = BearingFigures
    set: SetFigures | None = None
    # The catalogue row behind the figures, where there is just one.
    row: Row | None = None
    # The notes which say that the source does not offer this variant.
    refusals: list[str] = field(default_factory=list)
    # False where the series does not reach this size at all.
    in_range: bool = True
    candidates: list[str] = field(default_factory=list)
    accessories: list[Accessory] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def status(self) -> Status:
        if self.figures.get("dynamic_load_kn") or self.figures.get("static_load_kn"):
            return "catalogued"
        return "dimensions_only" if self.figures else "decoded"

    def cite(self, row: Row) -> None:
        if row["source"] not in self.sources:
            self.sources.append(row["source"])

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def take(self, store: Store, row: Row) -> None:
        """Take a row's figures, with its source and its errata."""
        self.row = row
        self.figures = {name: value for name, value in row.items() if value is not None}
        self.cite(row)
        self.note_errata(store, row)

    def note_errata(self, store: Store, row: Row) -> None:
        errata = store.grouped(schema.provenance.erratum, "part", source=row["source"])
        for erratum in errata.get(row["designation"], ()):
            self.note(f"Erratum: {erratum['reason']}")

    @property
    def offered(self) -> bool:
        return not self.refusals

    def refuse(self, text: str) -> None:
        self.refusals.append(text)
        self.note(text)

    def drop(self, *names: str) -> None:
        for name in names:
            self.figures.pop(name, None)
