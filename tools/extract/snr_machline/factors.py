"""What an arrangement, a preload class or ceramic balls do to a bearing's figures."""

import re

from extract.common import ExtractionError, Publication, Row, Tables, number
from extract.snr_machline.grids import PRELOAD_CLASSES

ARRANGEMENTS = {
    "DB": "back_to_back",
    "DF": "face_to_face",
    "DT": "tandem",
    "Q16": "back_to_back_2_1",
    "Q21": "back_to_back_2_2",
}
# The tables of stiffness are printed for these pairs. No factor is given for larger sets.
TABULATED_PAIRS = ("DB", "DF")

SET_LINES = range(422, 425)
SPEED_LINES = range(454, 459)
HYBRID_LINES = {"speed_factor": 995, "stiffness_factor": 999}

_CODE = f"(?:{'|'.join(ARRANGEMENTS)})"
_FACTOR = r"(\d+(?:\.\d+)?)"


def read(publication: Publication) -> Tables:
    return {
        "set_factor": [row for line in SET_LINES for row in _set_factors(publication, line)],
        "speed_factor": [row for line in SPEED_LINES for row in _speed_factors(publication, line)],
        "hybrid_factor": [_hybrid_factors(publication)],
    }


def _set_factors(publication: Publication, line: int) -> list[Row]:
    pattern = rf"({_CODE}(?: - {_CODE})*)\t(?:{_FACTOR} )?Pr\t{_FACTOR} Pr"
    codes, preload, lift_off = _match(publication, line, pattern)
    return [
        {
            "maker": "SNR",
            "arrangement": ARRANGEMENTS[code],
            "preload_factor": number(preload or "1"),
            "lift_off_factor": number(lift_off),
            "stiffness_factor": 1 if code in TABULATED_PAIRS else None,
        }
        for code in codes.split(" - ")
    ]


def _speed_factors(publication: Publication, line: int) -> list[Row]:
    code, *factors = _match(publication, line, f"({_CODE})" + f"\t{_FACTOR}" * len(PRELOAD_CLASSES))
    return [
        {
            "maker": "SNR",
            "arrangement": ARRANGEMENTS[code],
            "preload_class": preload_class,
            "factor": number(factor),
        }
        for preload_class, factor in zip(PRELOAD_CLASSES, factors, strict=True)
    ]


def _hybrid_factors(publication: Publication) -> Row:
    row: Row = {"maker": "SNR"}
    for name, line in HYBRID_LINES.items():
        (gain_percent,) = _match(publication, line, r"\D*(\d+)%\D*")
        row[name] = 1 + number(gain_percent) / 100
    return row


def _match(publication: Publication, line: int, pattern: str) -> tuple[str, ...]:
    match = re.fullmatch(pattern, publication.line(line).strip())
    if not match:
        raise ExtractionError(f"line {line}: cannot read factors from {publication.line(line)!r}")
    return match.groups()
