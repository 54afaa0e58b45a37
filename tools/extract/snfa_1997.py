"""SNFA General Catalogue, 6th edition (1997): the preload of a pair, by size and class."""

from pathlib import Path

from extract.common import ExtractionError, Row, Tables, number, read_table

FIGURES = "reference/snfa-catalogue.csv"
DESIGNS = {"SEB": "D", "EX": "D"}
PRELOAD_CLASSES = ("L", "M", "F")


def extract(material: Path) -> Tables:
    preloads: list[Row] = []
    for line, size in enumerate(read_table(material / FIGURES), start=2):
        if size["series"] in DESIGNS:
            try:
                preloads += [_preload(size, preload_class) for preload_class in PRELOAD_CLASSES]
            except ExtractionError as error:
                raise ExtractionError(f"line {line}: {error}") from None
    return {"preload": preloads}


def _preload(size: dict[str, str], preload_class: str) -> Row:
    return {
        "maker": "SNFA",
        "series": size["series"],
        "design": DESIGNS[size["series"]],
        "bore_mm": number(size["bore_mm"]),
        "contact_angle_deg": number(size["contact_angle_deg"]),
        "preload_class": preload_class,
        "preload_n": number(size[f"preload_{preload_class.lower()}_n"] or ""),
    }
