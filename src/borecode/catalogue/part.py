"""A part as ordered: its spec, and what the catalogue knows about it."""

from dataclasses import dataclass, field
from typing import Any, Literal

from borecode.catalogue import schema
from borecode.catalogue.figures import SetFigures
from borecode.catalogue.store import Row, Store
from borecode.designation import Spec

Status = Literal["catalogued", "dimensions_only", "decoded"]


@dataclass
class Part:
    spec: Spec
    figures: dict[str, Any] = field(default_factory=dict)
    set: SetFigures | None = None
    # The catalogue row behind the figures, where there is just one.
    row: Row | None = None
    # False where the source says that this variant is not made.
    offered: bool = True
    candidates: list[str] = field(default_factory=list)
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
        for erratum in store.rows(schema.erratum, part=row["designation"], source=row["source"]):
            self.note(f"Erratum: {erratum['reason']}")

    def drop(self, *names: str) -> None:
        for name in names:
            self.figures.pop(name, None)
