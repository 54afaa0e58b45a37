"""SKF's own methods for spacers and lubricant, from PUB BU/P9 10527/3 IT."""

from borecode.database.schema.mounting import MountingSize, SpacerStep
from borecode.engineering.mounting.bearing import Results, SpindleBearing
from borecode.engineering.mounting.spacers import listed_classes
from borecode.parts.precision.preloads import class_forces_n, newtons, same_force


class SkfBearing(SpindleBearing):
    maker = "SKF"

    def spacer_change(self, from_n: float, to_n: float) -> Results:
        spec = self.listed_as
        rows = self.rows(SpacerStep, contact_angle_deg=spec.contact_angle_deg, bore_mm=spec.bore_mm)
        if not rows:
            self.note("No source gives the spacer change for this bearing.")
            return {}
        forces_n = class_forces_n(self.work.store, spec)
        old, new = (
            next((name for name in forces_n if same_force(forces_n[name], force_n)), None)
            for force_n in (from_n, to_n)
        )
        if old is None or new is None:
            self.note(
                f"SKF gives the spacer change only between its classes {listed_classes(forces_n)}, "
                f"not from {newtons(from_n)} to {newtons(to_n)}."
            )
            return {}
        lighter, heavier = sorted((old, new))
        change_um = sum(row.step_um for row in rows if lighter < row.preload_class <= heavier)
        spacer = self._spacer_to_shorten(rising=new > old) if change_um else None
        return {"spacer_change_um": change_um, "spacer_to_shorten": spacer}

    def _spacer_to_shorten(self, *, rising: bool) -> str | None:
        if_backs, if_faces = ("inner", "outer") if rising else ("outer", "inner")
        if not self.arrangement.universal:
            return if_backs if self.arrangement.name.startswith("back_to_back") else if_faces
        self.note(
            f"Shorten the {if_backs} spacer if the bearings stand back-to-back, "
            f"the {if_faces} one if face-to-face."
        )
        return None

    def grease_factor(self, rpm: float | None) -> None:
        self.note(
            "The reference grease fills 30 % of the free space; at high speed use less. SKF's "
            "diagram of the factor K against n dm is not available: give --grease-factor."
        )

    def oil_flow_mm3_h(self, size: MountingSize, rpm: float | None) -> float | None:
        """The oil-air flow for one bearing at very high speed is Q = 1.3 dm."""
        if not (outside_mm := self.part.figures.outside_diameter_mm):
            return None
        mean_mm = self.work.intermediate["mean_diameter_mm"] = (size.bore_mm + outside_mm) / 2
        if rpm:
            self.work.intermediate["n_dm"] = rpm * mean_mm
        return 1.3 * mean_mm
