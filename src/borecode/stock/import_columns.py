"""Which column of a user's table of bearings holds what."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from borecode.database.figures import RATINGS
from borecode.errors import InputError
from borecode.stock.figure_headings import Meaning, is_unit, meaning_of

Line = tuple[int, list[str]]
DESIGNATION = Meaning("designation")

_ROWS_TO_FIND_THE_HEADER_IN = 30
_SAMPLED_ROWS = 50
_MM_PER_M = 1000
# No bearing is this small in millimetres, and hardly one this large in metres.
_IN_METRES = re.compile(r"[012]?[.,][0-9]+|[012]")
# Beside a capital B, these are the sizes of a groove or a slot.
_SMALL_SYMBOL = re.compile(r"[bhtw](?![A-Za-z])")


def split_header(lines: list[Line]) -> tuple[list[str], list[Line]]:
    """The headings, joined with a row of units below them, and the rows that follow."""
    for index, (_, row) in enumerate(islice(lines, _ROWS_TO_FIND_THE_HEADER_IN)):
        meanings = [meaning for meaning in map(meaning_of, row) if meaning]
        has_rating = any(each.field in RATINGS and each.factor for each in meanings)
        if len({each.field for each in meanings}) > 1 or (has_rating and len(row) > 1):
            body = lines[index + 1 :]
            if body and all(is_unit(cell) for cell in body[0][1] if cell.strip("-– ")):
                units = [cell.strip("-– ") for cell in body.pop(0)[1]] + [""] * len(row)
                row = [f"{name} {unit}".strip() for name, unit in zip(row, units, strict=False)]
            elif body and _names_more(body[0][1], meanings):
                continue  # A row of group titles, above the headings proper.
            return row, body
    raise InputError(
        "no header was found: the table needs a column of designations, and figures under "
        "headings such as d[mm], D[mm], B[mm] and C[kN]"
    )


def _names_more(row: list[str], meanings: list[Meaning]) -> bool:
    return sum(1 for cell in row if meaning_of(cell)) > len(meanings)


def map_columns(
    headings: list[str], body: list[Line], is_code: Callable[[str], bool]
) -> dict[int, Meaning]:
    """What each usable column means. Raises `InputError` with every fault of the headings."""
    cells = [
        [cell for _, row in body if index < len(row) and (cell := row[index].strip())]
        for index in range(len(headings))
    ]
    meanings = list(map(meaning_of, headings))
    by_field: dict[str, dict[int, Meaning]] = defaultdict(dict)
    for index, meaning in enumerate(meanings):
        if meaning and meaning != DESIGNATION:
            by_field[meaning.field][index] = meaning
    columns: dict[int, Meaning] = {}
    faults = []
    if (code_index := _code_column(meanings, cells, is_code)) is None:
        faults.append("no column holds designations: head one Designation")
    else:
        columns[code_index] = DESIGNATION
    for field, rivals in by_field.items():
        usable = [index for index, meaning in rivals.items() if meaning.factor]
        usable = [at for at in usable if not _SMALL_SYMBOL.match(headings[at].strip())] or usable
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


def _code_column(
    meanings: list[Meaning | None], cells: list[list[str]], is_code: Callable[[str], bool]
) -> int | None:
    """The first that is headed so and holds codes, or else the one with the most codes."""
    headed = [index for index, meaning in enumerate(meanings) if meaning == DESIGNATION]
    for index in headed:
        if any(map(is_code, cells[index][:_SAMPLED_ROWS])):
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


def _with_metres(columns: dict[int, Meaning], cells: list[list[str]]) -> dict[int, Meaning]:
    """In a table in metres, so are the lengths that name no unit and are too small for mm."""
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
