"""The product tables: on each spread, a table of ratings faces a table of dimensions."""

import re
from dataclasses import dataclass, field

from extract.common import (
    ExtractionError,
    Row,
    at_line,
    bore_of_code_mm,
    counted,
    figure,
    lines,
    number,
)

from .text import Text

PRODUCT_LINES = lines(1752, 2507)
CONTACT_ANGLES_DEG = {"CD": 15, "ACD": 25}

RATINGS = (
    "outside_diameter_mm",
    "width_mm",
    "dynamic_load_kn",
    "static_load_kn",
    "fatigue_load_kn",
    "calculation_factor_f0",
    "speed_grease_rpm",
    "speed_oil_rpm",
    "mass_kg",
)
DIMENSIONS = (
    "inner_shoulder_mm",
    "outer_shoulder_mm",
    "chamfer_mm",
    "small_chamfer_mm",
    "load_centre_mm",
    "shaft_abutment_min_mm",
    "housing_abutment_max_mm",
    "small_face_abutment_max_mm",
    "fillet_max_mm",
    "small_fillet_max_mm",
)
IDENTITY = ("designation", "kind", "series", "design", "contact_angle_deg", "hybrid", "bore_mm")
BEARING_COLUMNS = (*IDENTITY, *RATINGS, *DIMENSIONS, "sealed_offered", "peek_offered")

_DESIGNATION = re.compile(
    r"(?P<name>(?P<series>719|70)(?P<code>\d\d?) (?P<angle>A?CD)(MA)?/(?P<hybrid>HC)?P4A)"
    r"(?P<peek> ³⁾)?"
)
_FORMER_NAME = re.compile(r"(?P<name>(SEB|EX) \d+ (/NS )?7[CL]E[13])(?P<peek> ³⁾)?")

_PAGE_TITLE = re.compile(r"Cuscinetti obliqui")
_RATINGS_HEAD = re.compile(r"d\tD\tB\t")
_DIMENSIONS_HEAD = re.compile(r"d\td ₁")
_SEALED_CAPTION = re.compile(r"per d = (\d+) a (\d+) mm$")
_PEEK_FOOTNOTE = re.compile(r"³⁾ .*PEEK")
_NO_FIGURES = re.compile(r"\s*$|d \d+ – \d+ mm$|Versione |Dimensioni|mm\t|[¹²]⁾ ")


@dataclass
class _PrintedRow:
    line: int
    bore_mm: float
    cells: list[str]
    realigned: bool


@dataclass
class _Spread:
    line: int
    ratings: list[_PrintedRow] = field(default_factory=list)
    dimensions: list[_PrintedRow] = field(default_factory=list)
    sealed_bores_mm: range = range(0)
    has_peek_footnote: bool = False


def read_parts(text: Text, product_lines: range = PRODUCT_LINES) -> list[Row]:
    """One record for each bearing, in the publication's order."""
    return [part for spread in _spreads(text, product_lines) for part in _parts(spread)]


def bearing_table(parts: list[Row]) -> list[Row]:
    return [{column: part[column] for column in BEARING_COLUMNS} for part in parts]


def former_name_table(parts: list[Row]) -> list[Row]:
    columns = ("designation", "former_maker", "former_designation")
    return [{column: part[column] for column in columns} for part in parts]


def _spreads(text: Text, product_lines: range) -> list[_Spread]:
    spreads: list[_Spread] = []
    table: list[_PrintedRow] | None = None
    for line in product_lines:
        printed = text.line(line)
        with at_line(line):
            if _PAGE_TITLE.match(printed):
                spreads.append(_Spread(line))
                table = None
            elif _NO_FIGURES.match(printed):
                continue
            elif not spreads:
                raise ExtractionError("text stands before the first page title")
            elif _RATINGS_HEAD.match(printed):
                table = spreads[-1].ratings
            elif _DIMENSIONS_HEAD.match(printed):
                table = spreads[-1].dimensions
            elif caption := _SEALED_CAPTION.match(printed):
                spreads[-1].sealed_bores_mm = range(int(caption[1]), int(caption[2]) + 1)
            elif _PEEK_FOOTNOTE.match(printed):
                spreads[-1].has_peek_footnote = True
            elif table is None or "\t" not in printed:
                raise ExtractionError("this is not a table row, a heading or a known note")
            else:
                for (bore, *cells), realigned in text.rows(line):
                    # A bore is printed on its first row only.
                    bore_mm = table[-1].bore_mm if table and not bore else number(bore)
                    table.append(_PrintedRow(line, bore_mm, cells, realigned))
    return spreads


def _parts(spread: _Spread) -> list[Row]:
    parts = []
    for ratings, dimensions in zip(spread.ratings, spread.dimensions, strict=False):
        with at_line(ratings.line):
            part = _rated_part(ratings, spread)
        with at_line(dimensions.line):
            if dimensions.bore_mm != ratings.bore_mm:
                raise ExtractionError(f"this bore is not that of {part['designation']}")
            part |= _figures(DIMENSIONS, dimensions.cells)
        realigned = ratings.realigned or dimensions.realigned
        parts.append({**part, "line": ratings.line, "realigned": realigned})
    if unpaired := spread.ratings[len(parts) :] + spread.dimensions[len(parts) :]:
        raise ExtractionError(f"line {unpaired[0].line}: no row faces this one")
    return parts


def _rated_part(row: _PrintedRow, spread: _Spread) -> Row:
    *figures, printed_name, printed_former_name = counted(row.cells, len(RATINGS) + 2)
    name, former = _DESIGNATION.fullmatch(printed_name), _FORMER_NAME.fullmatch(printed_former_name)
    if not name or not former:
        raise ExtractionError(f"cannot read {printed_name!r} and {printed_former_name!r} as names")
    if bore_of_code_mm(name["code"]) != row.bore_mm:
        raise ExtractionError(f"{name['name']} does not have a bore of {row.bore_mm:g} mm")
    if name["peek"] != former["peek"] or (name["peek"] and not spread.has_peek_footnote):
        raise ExtractionError("the footnote mark is on one name only, or has no footnote")
    return {
        "designation": name["name"],
        "kind": "angular_contact",
        "series": name["series"],
        "design": "D",
        "contact_angle_deg": CONTACT_ANGLES_DEG[name["angle"]],
        "hybrid": bool(name["hybrid"]),
        "bore_mm": row.bore_mm,
        **_figures(RATINGS, figures),
        "sealed_offered": row.bore_mm in spread.sealed_bores_mm,
        "peek_offered": bool(name["peek"]),
        "former_maker": "SNFA",
        "former_designation": former["name"],
    }


def _figures(columns: tuple[str, ...], cells: list[str]) -> Row:
    return dict(zip(columns, map(figure, counted(cells, len(columns))), strict=True))
