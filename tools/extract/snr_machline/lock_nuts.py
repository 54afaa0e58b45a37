"""The precision lock nuts. A line holds the nut with slots and its twin with blind holes."""

import re

from extract.common import ExtractionError, Publication, Row, Tables, apply_errata, at_line, number

ERRATA = "snr-machline-nut-errata.csv"
NUT_LINES = (*range(1864, 1886), *range(1892, 1910), *range(1926, 1942), *range(1948, 1966))
SERIES_LINES = range(1852, 1856)
USABLE_SHARE_LINE = 1911
DRIVES = ("slots", "blind holes")

_NOT_MADE = ("-", "_")
_CYRILLIC_B = "В"
_LINE = re.compile(
    r"M(?P<bore_mm>\d+) x (?P<pitch_mm>[\d,]+)\t(?P<names>[^\t]+\t[^\t]+)\t(?P<mass_kg>[\d,]+)"
    r"\t(?P<outside_diameter_mm>\d+)\t(?P<width_mm>\d+)\t(?P<face_diameter_mm>\d+)"
    r"\t(?P<insert_screw>M\d+)\t(?P<insert_torque_min_nm>\d+)(?:-(?P<insert_torque_max_nm>\d+))?"
    r"\t(?P<breaking_load_kn>[\d ]+)\t(?P<tightening_torque_nm>\d+)\t(?P<loosening_torque_nm>\d+)"
)


def read(publication: Publication) -> Tables:
    series = _series(publication)
    usable = re.search(r"(\d+)%", publication.line(USABLE_SHARE_LINE))
    if not usable:
        raise ExtractionError(f"line {USABLE_SHARE_LINE}: no usable share of the breaking load")
    nuts = {}
    for line in NUT_LINES:
        with at_line(line):
            for nut in nuts_on(publication.line(line), series, number(usable[1]) / 100):
                nuts[str(nut["designation"])] = nut
    return {"lock_nut": list(nuts.values()), "errata": apply_errata(ERRATA, nuts)}


def nuts_on(text: str, series: dict[str, Row], usable_share: float) -> list[Row]:
    match = _LINE.fullmatch(text.strip())
    if not match:
        raise ExtractionError(f"cannot read a nut from {text!r}")
    printed = match.groupdict(default=match["insert_torque_min_nm"])  # One torque, not a range.
    names, screw = printed.pop("names"), printed.pop("insert_screw")
    figures = {name: number(value) for name, value in printed.items()}
    shared: Row = {
        **figures,
        "insert_screw": screw,
        "static_load_kn": figures["breaking_load_kn"],
        "working_load_kn": figures["breaking_load_kn"] * usable_share,
        "load_direction": "axial",
    }
    sizes = (printed["bore_mm"], f"{printed['bore_mm']}/{printed['pitch_mm']}")
    nuts: list[Row] = []
    for designation in names.replace(".", ",").split("\t"):
        if designation in _NOT_MADE:
            continue
        letters, _, size = designation.partition(" ")
        if letters not in series or size not in sizes:
            raise ExtractionError(f"{designation!r} is not a nut with the thread of its line")
        name: Row = {"maker": "SNR", "designation": designation, "kind": "lock_nut"}
        nuts.append(name | series[letters] | shared)
    return nuts


def _series(publication: Publication) -> dict[str, Row]:
    series: dict[str, Row] = {}
    for line in SERIES_LINES:
        _, inserts, *names = (cell.replace(_CYRILLIC_B, "B") for cell in publication.cells(line))
        for name, drive in zip(names, DRIVES, strict=True):
            series[name] = {"series": name, "drive": drive, "insert_count": number(inserts)}
    return series
