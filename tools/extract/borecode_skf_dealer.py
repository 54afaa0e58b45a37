"""SKF's super-precision product tables, as a dealer copied them in 2020."""

from pathlib import Path

from extract.common import Tables
from extract.spindle_table import bearings


def extract(material: Path) -> Tables:
    return {"bearing": bearings(material, "skf-dealer")}
