"""The bearing to be mounted, under the name that the makers' tables know it by."""

from dataclasses import dataclass

from sqlalchemy import Table

from borecode.database import schema
from borecode.database.store import Row
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS, Arrangement
from borecode.engineering.calculation import Working
from borecode.parts.part import Part
from borecode.parts.spindle import published_as


@dataclass
class Bearing:
    work: Working
    part: Part

    def __post_init__(self) -> None:
        spec = self.part.spec
        self.listed_as: Spec = published_as(spec)
        self.arrangement: Arrangement = ARRANGEMENTS[spec.arrangement or "universal"]
        self.size: Row = next(
            iter(self.rows(schema.mounting.mounting_size, bore_mm=spec.bore_mm)), {}
        )

    @property
    def count(self) -> int:
        """Loose bearings are worked out as a pair."""
        return 2 if self.arrangement.universal else self.arrangement.bearing_count

    def rows(self, table: Table, **equal_to: object) -> list[Row]:
        """The rows for this series, with their source put on record."""
        # The design is the part's own: SKF's code cannot state one without a contact angle.
        spec, design = self.listed_as, self.part.spec.design
        rows = self.work.store.rows(
            table, maker=spec.maker, series=spec.series, design=design, **equal_to
        )
        self.work.sources += [row["source"] for row in rows]
        return rows

    def tabulated(self, name: str) -> float | None:
        """A figure of this size, recorded as an input."""
        value: float | None = self.size.get(name)
        if value is not None:
            self.work.inputs[name] = value
        return value

    def note(self, text: str) -> None:
        self.work.notes.append(text)
