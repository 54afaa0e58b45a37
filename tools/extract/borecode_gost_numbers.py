"""GOST numbers with their sizes and ISO codes, where two standards or catalogues agree."""

from pathlib import Path

from extract.common import Row, Tables, number, read_table

NUMBERS = ("bore_mm", "outside_diameter_mm", "width_mm", "agreeing_sources")


def extract(material: Path) -> Tables:
    rows: list[Row] = [
        {
            "number": listed["gost"],
            "iso_designation": listed["iso"],
            "is_iso_look_alike": number(listed["iso_look_alike"]),
            **{name: number(listed[name]) for name in NUMBERS},
        }
        for listed in read_table(material / "reference/sizes/gost-numbers.csv")
    ]
    return {"gost_number": rows}
