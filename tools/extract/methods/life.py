"""The tables behind a bearing's life: load factors, and factors for the conditions of service."""

import re
from collections.abc import Iterator
from pathlib import Path

from extract import skf_10527, skf_12896, skf_general, snr_machline
from extract.common import DASHES, ExtractionError, Publication, Row, Tables, lines, number

# Layout, contact angle, first and last line, and the columns behind the relative load.
SKF_SPINDLE_TABLES = (
    ("single", "15", 1414, 1421, ("e", "x", "y", "y0")),
    ("single", "25", 1423, 1423, ("e", "x", "y", "y0")),
    ("pair", "15", 1478, 1485, ("e", "x", "y1", "y", "y0")),
    ("pair", "25", 1487, 1487, ("e", "x", "y1", "y", "y0")),
)
SKF_STATIC_FORMULA_LINES = {"single": 1455, "pair": 1459}
DEEP_GROOVE_LINES, DEEP_GROOVE_STATIC_FORMULA_LINE = lines(269, 277), 259
DEEP_GROOVE_CLEARANCES = ("CN", "C3", "C4")
# Contact angle, first and last line, and the line of the static factors.
SNR_TABLES = (("15", 520, 528, 563), ("25", 529, 529, 565))
# Name, first and last line, and the columns of the condition and of its value.
SNR_CURVES = (
    ("reliability_percent", 590, 595, 1, 3),
    ("filtration_um", 622, 624, 0, 1),
    ("temperature_c", 672, 677, 0, 1),
)
EXPLORER_CURVES = (("contamination", 13, 15, 1, 2), ("viscosity_ratio", 17, 20, 1, 2))

_DECORATION = re.compile(r"</?b>|\\[lg]eq|[$≤≥<%]|[µμ]m|°C")
_STATIC_FORMULA = re.compile(r"P_0 = (?:([\d,]+) )?F_r \+ (?:([\d,]+)|Y_0) F_a")


def extract(material: Path) -> dict[str, Tables]:
    spindle, explorer, snr, general = (
        Publication(material / source.PUBLICATION)
        for source in (skf_10527, skf_12896, snr_machline, skf_general)
    )
    return {
        "skf-10527": {"load_factor": list(_skf_spindle(spindle))},
        "skf-12896": {"life_curve": _curves(explorer, EXPLORER_CURVES)},
        "snr-machline": {"load_factor": list(_snr(snr)), "life_curve": _curves(snr, SNR_CURVES)},
        "skf-general": {"load_factor": list(_deep_groove(general))},
    }


def _skf_spindle(text: Publication) -> Iterator[Row]:
    for layout, angle, first, last, names in SKF_SPINDLE_TABLES:
        x0, _ = _static_factors(text, SKF_STATIC_FORMULA_LINES[layout])
        for line in lines(first, last):
            load, *factors = map(_value, text.cells(line))
            yield _row(layout, angle, load, x0=x0, **dict(zip(names, factors, strict=True)))


def _deep_groove(text: Publication) -> Iterator[Row]:
    x0, y0 = _static_factors(text, DEEP_GROOVE_STATIC_FORMULA_LINE)
    for place, clearance in enumerate(DEEP_GROOVE_CLEARANCES):
        for line in DEEP_GROOVE_LINES:
            load, *factors = map(_value, text.cells(line))
            e, x, y = factors[3 * place : 3 * place + 3]
            yield _row("single", clearance, load, e=e, x=x, y=y, x0=x0, y0=y0)


def _snr(text: Publication) -> Iterator[Row]:
    for angle, first, last, static_line in SNR_TABLES:
        x0, y0 = map(_value, text.cells(static_line)[2:])
        for line in lines(first, last):
            load, e, x1, y1, x, y = map(_value, text.cells(line)[1:])
            if x1 != 1:
                raise ExtractionError(f"line {line}: X is {x1} up to e, not 1")
            yield _row("single", angle, load, e=e, x=x, y=y, y1=y1, x0=x0, y0=y0)


def _curves(text: Publication, curves: tuple[tuple[str, int, int, int, int], ...]) -> list[Row]:
    return [
        {"name": name, "argument": _value(cells[argument]), "value": _value(cells[value])}
        for name, first, last, argument, value in curves
        for cells in map(text.cells, lines(first, last))
    ]


def _row(layout: str, variant: str, relative_load: float, **factors: float) -> Row:
    row = {"layout": layout, "variant": variant, "relative_load": relative_load}
    return row | dict.fromkeys(("e", "x", "y", "y1"), 0) | factors


def _static_factors(text: Publication, line: int) -> tuple[float, float | None]:
    formula = _STATIC_FORMULA.search(text.line(line))
    if not formula:
        raise ExtractionError(f"line {line}: expected the formula for the static load")
    return number(formula[1] or "1"), formula[2] and number(formula[2])


def _value(cell: str) -> float:
    """A dash stands for any load."""
    return 0 if cell in DASHES else number(_DECORATION.sub("", cell).strip())
