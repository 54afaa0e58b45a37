"""SKF PUB 12896: the one bearing whose ratings it prints, in its example of a life calculation.

The publication gives no dimensions, so the row takes the standard size of its series.
"""

import re
from pathlib import Path

from extract import standard_sizes
from extract.common import ExtractionError, Publication, Row, Tables, apply_errata, number

PUBLICATION = "publications/002-skf-explorer-life.txt"
EXAMPLE_LINE = 99

_EXAMPLE = re.compile(
    r"(?P<series>\d{3})(?P<bore_code>\d\d) (?P<design>[A-Z]+):"
    r"\s+\$C = (?P<dynamic>[\d,]+) \\text\{ kN\}\$ ,"
    r"\s+\$P_u = (?P<fatigue>[\d,]+) \\text\{ kN\}"
)


def extract(material: Path) -> Tables:
    printed = _EXAMPLE.search(Publication(material / PUBLICATION).line(EXAMPLE_LINE))
    if not printed:
        raise ExtractionError(f"line {EXAMPLE_LINE}: expected a bearing and its ratings")
    series, bore_code, design = printed.group("series", "bore_code", "design")
    (size,) = (
        size
        for size in standard_sizes.extract(material)["standard_size"]
        if (size["kind"], size["series"], size["bore_code"]) == ("spherical", series, bore_code)
    )
    bearing: Row = {
        "maker": "SKF",
        "designation": f"{series}{bore_code} {design}",
        "kind": "spherical",
        "series": series,
        "design": design,
        "explorer": True,
        **{name: size[name] for name in ("bore_mm", "outside_diameter_mm", "width_mm")},
        "dynamic_load_kn": number(printed["dynamic"]),
        "fatigue_load_kn": number(printed["fatigue"]),
    }
    return {
        "bearing": [bearing],
        "errata": apply_errata("skf-12896-errata.csv", {bearing["designation"]: bearing}),
    }
