"""Lock nuts."""

from borecode.database.figures import LockNutFigures
from borecode.database.schema.rows import PartRow, table


@table(
    "lock_nut",
    key="source maker designation",
    positive="bore_mm width_mm pitch_mm working_load_kn mass_kg",
    indexes=("series bore_mm",),
    diameters="outside_diameter_mm > bore_mm",
    loads="breaking_load_kn > working_load_kn",
)
class LockNut(PartRow, LockNutFigures):
    figures_model = LockNutFigures
    series: str
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    pitch_mm: float
    breaking_load_kn: float
    working_load_kn: float
