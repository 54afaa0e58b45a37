"""Which column of a user's table of bearings holds what."""

import re
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from math import isclose

from borecode.database.figures import RATINGS
from borecode.errors import InputError
from borecode.finding.choosing import find_code
from borecode.stock.figure_headings import Meaning, factor_of, meaning_of, meaning_under
from borecode.tables.headers import Heading, find_header
from borecode.tables.numbers import read_number
from borecode.tables.units import split_amount

Line = tuple[int, list[str]]
DESIGNATION = Meaning("designation")

# A heading such as Code or Type, under which an item number may stand as well.
_CODE = Meaning("code")
_BORE, _OUTSIDE = "bore_mm", "outside_diameter_mm"
_SAMPLED_ROWS = 50
_MM_PER_M = 1000
# No bearing is this small in millimetres, and hardly one this large in metres.
_IN_METRES = re.compile(r"[012]?[.,][0-9]+|[012]")
# Beside a capital B, these are the sizes of a groove or a slot.
_SMALL_SYMBOL = re.compile(r"[bhtw](?![A-Za-z])")


def split_header(lines: list[Line]) -> tuple[list[Heading], list[Line]]:
    """Split a table's lines into its headings and the rows below them."""
    rows = [row for _, row in lines]
    header = find_header(rows, _field_of)
    if header is None:
        raise InputError(
            "no header was found: the table needs a column of designations, and figures under "
            "headings such as d[mm], D[mm], B[mm] and C[kN]"
        )
    # A table of several pages repeats its header.
    repeated = rows[header.rows.start : header.rows.stop]
    return header.headings, [each for each in lines[header.rows.stop :] if each[1] not in repeated]


def _field_of(heading: str) -> str | None:
    meaning = meaning_of(heading)
    return (DESIGNATION if meaning == _CODE else meaning).field if meaning else None


def map_columns(
    header: list[Heading], body: list[Line], bore_of: Callable[[str], float | None]
) -> dict[int, Meaning]:
    """What each usable column means. Raises `InputError` with every fault of the headings."""
    headings = [each.text for each in header]
    cells = [
        [cell for _, row in body if index < len(row) and (cell := row[index].strip())]
        for index in range(len(headings))
    ]
    meanings = list(map(_with_unit_of_cells, map(meaning_under, header), cells))
    code_index = _code_column(meanings, cells, lambda cell: bore_of(cell) is not None)
    if code_index is not None:
        coded = [row for _, row in body[:_SAMPLED_ROWS] if code_index < len(row)]
        bores = [(bore_mm, row) for row in coded if (bore_mm := bore_of(row[code_index]))]
        meanings = _with_bore_confirmed(meanings, header, bores) if bores else meanings
    by_field: dict[str, dict[int, Meaning]] = defaultdict(dict)
    for index, meaning in enumerate(meanings):
        if meaning and meaning not in (DESIGNATION, _CODE):
            by_field[meaning.field][index] = meaning
    columns: dict[int, Meaning] = {}
    faults = []
    if code_index is None:
        faults.append("no column holds designations: head one Designation")
    else:
        columns[code_index] = DESIGNATION
    for field, rivals in by_field.items():
        usable = [index for index, meaning in rivals.items() if meaning.factor]
        usable = [at for at in usable if not _SMALL_SYMBOL.match(header[at].names[-1])] or usable
        if usable:
            first, *others = usable
            columns[first] = rivals[first]
            faults += (
                f"both {headings[first]} and {headings[at]} would be {field}: rename one"
                for at in others
                if rivals[at].factor == rivals[first].factor
            )
        elif field in RATINGS:
            faults += (
                f"the heading {headings[at]} needs a known unit, as in C[kN] or C[N]"
                for at in rivals
            )
    if by_field.keys().isdisjoint(RATINGS):
        faults.append("no column holds a load rating: name one C[kN] or C0[kN]")
    if faults:
        raise InputError("; ".join(faults))
    return _with_metres(dict(sorted(columns.items())), cells)


def _with_unit_of_cells(meaning: Meaning | None, cells: list[str]) -> Meaning | None:
    """Give a heading without a unit the one that all its column's numbers are written with."""
    if meaning is None or meaning.names_unit:
        return meaning
    units = {split_amount(cell)[1] for cell in cells if any(map(str.isdigit, cell))}
    factor = factor_of(units.pop(), meaning.field) if len(units) == 1 else None
    return Meaning(meaning.field, factor, names_unit=True) if factor else meaning


def _with_bore_confirmed(
    meanings: list[Meaning | None], header: list[Heading], bores: list[tuple[float, list[str]]]
) -> list[Meaning | None]:
    """Correct the diameter columns by the codes' bores, which tell d from D and from a row's ID."""

    def holds_bores(index: int, factor: float | None) -> bool:
        count = 0
        for bore_mm, row in bores:
            with suppress(ValueError, IndexError):
                size = read_number(split_amount(row[index])[0], ".") or 0
                factors = (factor or 1, _MM_PER_M) if size < 1 else (factor or 1,)
                count += any(isclose(size * each, bore_mm, rel_tol=0.01) for each in factors)
        return 2 * count > len(bores)

    corrected = list(meanings)
    diameters = {at: m for at, m in enumerate(meanings) if m and m.field in (_BORE, _OUTSIDE)}
    confirmed = [at for at, each in diameters.items() if holds_bores(at, each.factor)]
    for index, meaning in diameters.items():
        name = header[index].names[-1]
        is_twin = any(at != index and header[at].names[-1] == name for at in confirmed)
        if index in confirmed:
            corrected[index] = replace(meaning, field=_BORE) if len(diameters) > 1 else meaning
        elif name.lower() == "id" and not meaning.names_unit:
            corrected[index] = None
        elif is_twin:
            corrected[index] = replace(meaning, field=_OUTSIDE)
    return corrected


def _code_column(
    meanings: list[Meaning | None], cells: list[list[str]], is_code: Callable[[str], bool]
) -> int | None:
    """The column that is headed as codes and holds some, or else the one with the most codes.

    Designation comes before Code or Type, and among those, bare numbers come last.
    """
    named = [index for index, meaning in enumerate(meanings) if meaning == DESIGNATION]
    vague = [index for index, meaning in enumerate(meanings) if meaning == _CODE]
    headed = named + sorted(vague, key=lambda at: all(map(str.isdigit, cells[at])))
    for index in headed:
        sample = cells[index][:_SAMPLED_ROWS]
        if any(map(is_code, sample)):
            return index
        # Codes among words are bad rows, and no reason to take item numbers for bearings.
        if index in named and any(map(find_code, sample)):
            others = (cell for at in vague for cell in cells[at] if is_code(cell))
            if vague and all(_is_unrelated(cell, cells[index]) for cell in islice(others, 5)):
                return index
    counts = {
        index: sum(map(is_code, cells[index][:_SAMPLED_ROWS]))
        for index, meaning in enumerate(meanings)
        if meaning is None
    }
    best = max(counts, key=counts.__getitem__, default=None)
    if best is not None and 2 * counts[best] > len(cells[best][:_SAMPLED_ROWS]):
        return best
    return next(iter(headed), None)


def _is_unrelated(code: str, descriptions: list[str]) -> bool:
    return code.isdigit() and not any(code in each for each in descriptions)


def _with_metres(columns: dict[int, Meaning], cells: list[list[str]]) -> dict[int, Meaning]:
    """In a table in metres, take as metres the lengths that have no unit and are too small."""
    small = {
        index: meaning
        for index, meaning in columns.items()
        if meaning.field.endswith("_mm") and not meaning.names_unit
        if cells[index] and all(map(_IN_METRES.fullmatch, cells[index]))
    }
    is_in_metres = any(each.factor == _MM_PER_M for each in columns.values()) or any(
        each.field == "outside_diameter_mm" for each in small.values()
    )
    in_metres = {index: replace(each, factor=_MM_PER_M) for index, each in small.items()}
    return columns | in_metres if is_in_metres else columns
