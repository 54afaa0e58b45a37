"""Bores and forces as codes spell them."""

import re
from functools import lru_cache

from borecode.designation.spec import Features
from borecode.designation.vocabulary import Code, number_code

N_PER_DAN = 10
# The numbers whose last digit may belong to the seals: 6032Z is 603-2Z, or 6032 Z.
TWO_READINGS = re.compile(r"(?<![0-9])(6[02389][3579]|(?!16|61)[0-9]{4})2(?=Z(?!Z)|R[SZ])")
_SMALL_BORES_MM = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}
_SMALL_BORE_CODES = {bore_mm: code for code, bore_mm in _SMALL_BORES_MM.items()}
_LARGEST_CODED_BORE_MM = 480


def bore_from_code(code: str) -> float:
    """The bore in millimetres of an ISO bore code.

    >>> [bore_from_code(code) for code in ("8", "01", "14")]
    [8.0, 12.0, 70.0]
    """
    return float(code) if len(code) != 2 else _SMALL_BORES_MM.get(code, int(code) * 5.0)


def iso_bore_text(series: str, bore_mm: float) -> str:
    """What follows the series: a bore code, or else millimetres.

    >>> [iso_bore_text(*size) for size in (("70", 70), ("70", 6), ("719", 8), ("62", 22))]
    ['14', '6', '/8', '/22']
    """
    if bore_mm in _SMALL_BORE_CODES:
        return _SMALL_BORE_CODES[bore_mm]
    if bore_mm % 5 == 0 and 20 <= bore_mm <= _LARGEST_CODED_BORE_MM:
        return f"{bore_mm / 5:02.0f}"
    one_digit = 3 <= bore_mm < 10 and bore_mm % 1 == 0 and len(series) == 2
    return f"{bore_mm:g}" if one_digit else f"/{bore_mm:g}"


@lru_cache(maxsize=1024)
def bore_code(text: str, bore_mm: float) -> Code:
    return number_code("bore", text, f"{bore_mm:g} mm bore", bore_mm=bore_mm)


@lru_cache(maxsize=4096)
def iso_bore_code(series: str, bore_mm: float) -> Code:
    return bore_code(iso_bore_text(series, bore_mm), bore_mm)


def decimal(text: str) -> float:
    return float(text.replace(",", "."))


def force_from_dan(text: str) -> float:
    return round(decimal(text) * N_PER_DAN, 1)


def force_code(preload_n: float, template: str, decimal_mark: str) -> Code:
    """A special preload, which makers write in daN."""
    dan = f"{preload_n / N_PER_DAN:g}".replace(".", decimal_mark)
    meaning = f"special preload, {preload_n:,g} N"
    return number_code("preload", template.format(dan), meaning, preload_n=preload_n)


def play_code(play_um: float) -> Code:
    text, meaning = f"{play_um:g}µm".replace(".", ","), f"{play_um:g} µm of axial play, no preload"
    return number_code("preload", text, meaning, axial_play_um=play_um)


def sized_code(bore_text: str, features: Features) -> Code:
    """A diameter series and a bore in one number."""
    series, bore_mm = features["dimension_series"], features["bore_mm"]
    text, meaning = series[1] + bore_text, f"dimension series {series}, {bore_mm:g} mm bore"
    return number_code("size", text, meaning, dimension_series=series, bore_mm=bore_mm)


def diameters_code(template: str, features: Features) -> Code:
    """A bore and an outside diameter in one number."""
    bore_mm, outer_mm = features["bore_mm"], features["outside_diameter_mm"]
    text = template.format(bore_mm, outer_mm)
    meaning = f"{bore_mm:g} mm bore, {outer_mm:g} mm outside diameter"
    return number_code("size", text, meaning, bore_mm=bore_mm, outside_diameter_mm=outer_mm)
