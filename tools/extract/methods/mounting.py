"""The tables for mounting and lubricating spindle bearings, from SKF and SNR."""

import re
from collections.abc import Iterator
from pathlib import Path

from extract import skf_10527, snr_machline
from extract.common import (
    DASHES,
    ExtractionError,
    Publication,
    Row,
    Tables,
    apply_errata,
    bore_of_code_mm,
    number,
)
from extract.skf_10527.products import CONTACT_ANGLES_DEG

_SKF_SERIES = ("719", "70")
_SKF_SIZE_COUNT = 43
# By a table's first line, its figures. Each has a column for each series.
_SKF_SIZE_TABLES = {
    561: ("reference_grease_cm3",),
    683: ("nozzle_diameter_mm",),
    992: ("bearing_factor",),
    1235: ("least_clamping_force_n", "fitting_force_n"),
}
_SKF_SPACERS = 1118
_SKF_PRELOAD_FACTORS = range(1081, 1089)
_SKF_THREADS = range(1287, 1332)

# By design: the line of the headings, and the last line.
_SNR_GREASE = {"ML": (781, 806), "standard": (819, 853)}
_SNR_OIL_BEARING, _SNR_OIL_FLOW = 740, 742


def extract(material: Path) -> dict[str, Tables]:
    return {"skf-10527": _skf(material), "snr-machline": _snr(material)}


def _skf(material: Path) -> Tables:
    text = Publication(material / skf_10527.PUBLICATION)
    sizes: dict[str, Row] = {}
    for first_line, names in _SKF_SIZE_TABLES.items():
        columns = [(name, series) for name in names for series in _SKF_SERIES]
        for code, (name, series), value in _skf_cells(text, first_line, columns):
            sizes.setdefault(series + code, _size("SKF", series, "D", code))[name] = value
    columns = [
        (series, angle_deg, preload_class)
        for series in _SKF_SERIES
        for angle_deg in CONTACT_ANGLES_DEG.values()
        for preload_class in "BCD"
    ]
    steps = [
        _size("SKF", series, "D", code)
        | {"contact_angle_deg": angle_deg, "preload_class": preload_class, "step_um": step_um}
        for code, (series, angle_deg, preload_class), step_um in _skf_cells(
            text, _SKF_SPACERS, columns
        )
    ]
    bearings = skf_10527.extract(material)["bearing"]
    return {
        "errata": _errata("skf-10527-mounting-errata.csv", sizes, bearings),
        "mounting_size": list(sizes.values()),
        "spacer_step": steps,
        "mounted_preload_factor": list(_preload_factors(text)),
        "thread_factor": list(_thread_factors(text)),
    }


def _skf_cells(text: Publication, first_line: int, columns: list[tuple]) -> Iterator[tuple]:
    """The size code, the column and the value of each filled cell."""
    for line in range(first_line, first_line + _SKF_SIZE_COUNT):
        bore, code, *cells = text.cells(line)
        if number(bore) != bore_of_code_mm(code):
            raise ExtractionError(f"line {line}: size {code} has no {bore} mm bore")
        for column, value in _filled(line, columns, cells):
            yield code, column, value


def _preload_factors(text: Publication) -> Iterator[Row]:
    for line in _SKF_PRELOAD_FACTORS:
        label, angle_factor, *class_factors, hybrid_factor = text.cells(line)
        series, angle, hybrid = _found(r"^(\d+) (A?CD)(/HC)? ", label)
        for preload_class, class_factor in _filled(line, list("ABCD"), class_factors):
            yield {
                "maker": "SKF",
                "series": series,
                "design": "D",
                "contact_angle_deg": CONTACT_ANGLES_DEG[angle],
                "hybrid": bool(hybrid),
                "preload_class": preload_class,
                "angle_factor": number(angle_factor),
                "class_factor": class_factor,
                "hybrid_factor": number(hybrid_factor),
            }


def _thread_factors(text: Publication) -> Iterator[Row]:
    for line in _SKF_THREADS:
        thread, *cells = text.cells(line)
        thread_mm = number(thread.removeprefix("M "))
        for fastener, factor_mm in _filled(line, ["lock_nut", "cover_bolt"], cells):
            yield {"fastener": fastener, "thread_mm": thread_mm, "factor_mm": factor_mm}


def _snr(material: Path) -> Tables:
    text = Publication(material / snr_machline.PUBLICATION)
    sizes: dict[str, Row] = {}
    for design, (heading, last_line) in _SNR_GREASE.items():
        columns = [cell.removeprefix("Serie ") for cell in text.cells(heading)[1:]]
        for line in range(heading + 1, last_line + 1):
            code, *cells = text.cells(line)
            for series, volume_cm3 in _filled(line, columns, cells):
                size = _size("SNR", series, design, code) | {"reference_grease_cm3": volume_cm3}
                sizes[design.removeprefix("standard") + series + code] = size
    (name,) = _found(r"\b(\d{4})\b", text.line(_SNR_OIL_BEARING))
    (flow,) = _found(r"(\d+) mm³/h", text.line(_SNR_OIL_FLOW))
    sizes[name]["oil_flow_mm3_h"] = number(flow)
    bearings = snr_machline.extract(material)["bearing"]
    return {
        "errata": _errata("snr-machline-mounting-errata.csv", sizes, bearings),
        "mounting_size": list(sizes.values()),
    }


def _errata(errata_file: str, sizes: dict[str, Row], bearings: list[Row]) -> list[Row]:
    """The file names a size. Its erratum is recorded for each bearing of that size."""

    def designations(size: Row) -> list[str]:
        names = ("series", "design", "bore_mm")
        return [row["designation"] for row in bearings if all(row[n] == size[n] for n in names)]

    return [
        erratum | {"part": part}
        for erratum in apply_errata(errata_file, sizes)
        for part in (designations(sizes[erratum["part"]]) if erratum["part"] else [""])
    ]


def _size(maker: str, series: str, design: str, code: str) -> Row:
    return {"maker": maker, "series": series, "design": design, "bore_mm": bore_of_code_mm(code)}


def _filled(line: int, columns: list, cells: list[str]) -> list[tuple]:
    if len(cells) != len(columns):
        raise ExtractionError(f"line {line}: {len(cells)} cells for {len(columns)} columns")
    pairs = zip(columns, cells, strict=True)
    return [(column, number(cell)) for column, cell in pairs if cell not in DASHES]


def _found(pattern: str, printed: str) -> tuple[str, ...]:
    match = re.search(pattern, printed)
    if match is None:
        raise ExtractionError(f"{printed!r} is not the expected label")
    return match.groups()
