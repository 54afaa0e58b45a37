"""The bearing to be mounted, under the name that the makers' tables know it by."""

from collections.abc import Sequence
from typing import ClassVar, TypeVar

from borecode.database.schema.mounting import MountingSize
from borecode.database.schema.rows import SourcedRow
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.engineering.calculation import Working
from borecode.engineering.mounting.options import Options
from borecode.parts.part import Part
from borecode.parts.precision.spindle import published_as

Results = dict[str, float | str | None]
AnySourced = TypeVar("AnySourced", bound=SourcedRow)


class SpindleBearing:
    """A spindle bearing to be mounted. A subclass adds the methods that its maker publishes."""

    maker: ClassVar[str]
    greased_suffix: ClassVar[str | None] = None

    def __init__(self, work: Working, part: Part) -> None:
        self.work, self.part, self.note = work, part, work.notes.append
        self.listed_as = published_as(part.spec)
        self.arrangement = ARRANGEMENTS[part.spec.arrangement or "universal"]
        # Loose bearings are worked out as a pair.
        self.count = 2 if self.arrangement.universal else self.arrangement.bearing_count
        self.size = next(iter(self.rows(MountingSize, bore_mm=part.spec.bore_mm)), None)

    def rows(self, model: type[AnySourced], **equal_to: float | None) -> Sequence[AnySourced]:
        """Return a table's rows for this bearing's series, and record their sources."""
        # The design is the part's own: a successor's code may not state one without an angle.
        spec, design = self.listed_as, self.part.spec.design
        rows = self.work.store.rows(
            model, maker=spec.maker, series=spec.series, design=design, **equal_to
        )
        self.work.sources += [row.source for row in rows]
        return rows

    def spacer_change(self, from_n: float, to_n: float) -> Results:
        self.note("No source gives the deflection constant that the spacer change needs.")
        return {}

    def grease_factor(self, rpm: float | None) -> float | None:
        self.note("No source gives the speed limit that sets the fill: give --grease-factor.")
        return None

    def oil_flow_mm3_h(self, size: MountingSize, rpm: float | None) -> float | None:
        return size.oil_flow_mm3_h

    def relubrication(self, options: Options) -> Results:
        if options.environment:
            self.note("No source gives relubrication factors for this bearing.")
        return {}
