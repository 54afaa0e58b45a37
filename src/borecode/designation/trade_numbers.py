"""The numbers of bearings outside the ISO series: where each ends, and what bore it gives.

A size's name is its code without suffixes or spaces, and with a tapered bearing's cup in full.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from borecode.designation.numbers import bore_from_code

_SIXTEENTH_MM = 25.4 / 16


def _millimetres(found: re.Match[str]) -> float:
    return float(found["bore"])


def _coded(found: re.Match[str]) -> float:
    return bore_from_code(found["bore"])


def _sixteenths(found: re.Match[str]) -> float:
    return round(int(found["bore"]) * _SIXTEENTH_MM, 3)


def _inches(found: re.Match[str]) -> float:
    return round((16 * int(found["inches"]) + int(found["bore"])) * _SIXTEENTH_MM, 3)


def _miniature(found: re.Match[str]) -> float:
    """An X adds half a millimetre."""
    return int(found["bore"]) + (0.5 if found["design"] == "X" else 0)


class _Form(NamedTuple):
    series: str
    number: str
    bore_mm: Callable[[re.Match[str]], float] | None = None


_SIZE_CODE = r" ?(?P<bore>[0-9]{2})"
_DESIGN = r"(?P<design>[ABX](?![A-Y]))?"
_INSERTS, _Y_INSERTS = "UC[A-Z]*|S[AB]|UK", "Y[A-Z]+"
# The first that fits a series and its number is taken.
_FORMS = (
    _Form("HK|BK|HN|KH", r"(?P<bore>[0-9]{2})[0-9]{2}", _millimetres),  # HK 0810
    _Form("KH", r"(?P<bore>[0-9]{2})", _millimetres),  # KH 20
    _Form("K", r"(?P<bore>[0-9.]+)X[0-9.]+X[0-9]+(\.[0-9](?![A-Z]))?", _millimetres),  # K 20x24x10
    _Form("NKI?", r"(?P<bore>[0-9]+) ?/ ?[0-9]+", _millimetres),  # NK 19/16
    _Form("NKI?S|AXW|BA", r"(?P<bore>[0-9]+)", _millimetres),  # NKS 55
    _Form("NA", r"[456][89]/(?P<bore>[0-9]{2})", _millimetres),  # NA 69/28
    _Form("NA", rf"[456][89]{_SIZE_CODE}", _coded),  # NA 4905
    _Form("RNA", r"[456][89]/?[0-9]{2}"),  # Its code is that of the missing inner ring.
    _Form("AXK", r"(?P<bore>[0-9]{2}(?=[0-9]{2,3}\b)|[0-9]{3})[0-9]{2,3}", _millimetres),
    _Form("[FS]YJ|FYTB|G?RAE", r"(?P<bore>[0-9]{2})", _millimetres),  # FYJ 45 TF
    _Form("LME?", r"(?P<bore>[0-9]{1,2})S?", _millimetres),  # LM 8
    _Form(_Y_INSERTS, r"2[0-9]{2}[ -](?P<inches>[0-3])(?P<bore>[01][0-9])", _inches),  # 205-100
    _Form(_Y_INSERTS, r"2[0-9]{2}/(?P<bore>[0-9]{2})", _millimetres),  # YAR 203/12
    _Form(_INSERTS, r"[23X][0-9]{2} ?[ /-] ?(?P<bore>[89]|[1-6][0-9])", _sixteenths),  # UC 205-16
    _Form(f"{_INSERTS}|{_Y_INSERTS}", rf"[23X]{_SIZE_CODE}", _coded),  # UC 205
    _Form("", rf"1726[23]{_SIZE_CODE}", _coded),
    _Form("F?R", r"[12]-[456]"),  # R 2-5
    _Form("F?R", r"(?P<bore>[23468]|1[02468]|2[024])(A(?![A-Y]))?", _sixteenths),  # R 8
    _Form("F?R", r"([01]|1[0-9]{2,3})(B(?![A-Y]))?"),  # R 188
    _Form("R[LM]S", r"[0-9]{1,2}"),
    _Form("M[RF]", r"[0-9]{2,3} ?X(?![A-Y])"),  # MR 41 X has 1.2 mm, and MR 82 X 2.5.
    _Form("M[RF]", rf"[0-9]{{1,2}}(?P<bore>[1-9]){_DESIGN}", _miniature),  # MR 105
    _Form("W|", r"6[0-9](?P<bore>[1-9])AX50", _millimetres),  # 684AX50
    _Form("F|", rf"6[0-9](?P<bore>[1-9]){_DESIGN}", _miniature),  # F 688
    _Form("WA?", r"6[0-9]/?(?P<bore>[1-9](\.5)?)A?", _millimetres),  # W688AZZ
    _Form("W?BC", r"(?P<bore>[2-8](\.5)?)-[0-9]{1,2}A?", _millimetres),  # BC4-8
    _Form("", r"16[0-9]{2}|T[2-7][A-G]{2} ?[0-9]{3}"),
)
# A 2 before Z or RS belongs to the seals: R82RS is R 8-2RS.
_END = r"(?:(?=2(?:Z(?!Z)|RS))|(?![0-9])(?!(?<=2)(?:Z(?!Z)|RS)))"
_LONE_END = r"(?![0-9])"
_RING = r"(?P<{0}_duty>[A-Z]*)[ -]?(?P<{0}>[0-9]{{2,6}}) ?(?P<{0}_design>[A-PR-Z]{{1,2}}\b)?"
_CONE_AND_CUP = re.compile(_RING.format("cone") + " ?[/-] ?" + _RING.format("cup") + _LONE_END)

# Drawing numbers whose marks have fixed places, each with how it is written: BS2-2212-2RS/VT143.
_PUNCTUATED = {"BS2": (r"^([0-9]{4})[ .-]*(2[CR]S[25]?) ?(K?)[ ./-]*(?=V)", r"\1-\2\3/")}


class TradeNumber(NamedTuple):
    size_name: str
    # The number as typed, up to its suffixes.
    text: str
    bore_mm: float | None = None


def punctuated(series: str, typed: str) -> str:
    return re.sub(*_PUNCTUATED[series], typed) if series in _PUNCTUATED else typed


def trade_number(series: str, typed: str) -> TradeNumber | None:
    """The number at the start of what was typed behind a series, or None.

    >>> trade_number("UC", "205-16 C3")
    TradeNumber(size_name='UC205-16', text='205-16', bore_mm=25.4)
    """
    for end in (_END, _LONE_END):
        for form in _forms_of(series):
            if found := re.match(f"(?:{form.number}){end}", typed):
                gap = "-" if form.bore_mm in (_sixteenths, _inches) else ""
                name = re.sub("[ /-]+" if gap else " ", gap, found[0])
                return TradeNumber(series + name, found[0], form.bore_mm and form.bore_mm(found))
    return None


@cache
def _forms_of(series: str) -> list[_Form]:
    return [form for form in _FORMS if re.fullmatch(form.series, series)]


def cone_and_cup(series: str, typed: str) -> TradeNumber | None:
    """A short cup takes the digits and letters that it lacks from its cone.

    >>> cone_and_cup("LM", "48548/10").size_name
    'LM48548/LM48510'
    """
    found = _CONE_AND_CUP.match(series + typed)
    if not found:
        return None
    duty, cone, cup = found["cone_duty"], found["cone"], found["cup"]
    if len(cup) <= 3 and not found["cup_duty"]:
        cup = cone[: -len(cup)] + cup
    cup_duty = found["cup_duty"] or (duty if cup[:2] == cone[:2] or duty == "A" else "")
    name = f"{duty}{cone}{found['cone_design'] or ''}/{cup_duty}{cup}{found['cup_design'] or ''}"
    return TradeNumber(name, found[0][len(series) :].rstrip())
