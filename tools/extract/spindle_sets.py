"""The reference tables of spindle bearings' preloads, and of the factors for their sets."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from borecode.designation.arrangements import ARRANGEMENTS
from extract.common import ExtractionError, Row, Tables, number, read_table
from extract.spindle_table import lines_of

PRELOADS = "reference/ratings/spindle-preloads.csv"
FACTORS = "reference/ratings/spindle-factors.csv"
_Line = Mapping[str, str]
# The tables draw back-to-back sets, some of them from the other end.
_ARRANGEMENTS = {
    "<>": "back_to_back",
    "<<>": "back_to_back_2_1",
    "<<>>": "back_to_back_2_2",
    "<<<>": "back_to_back_3_1",
}
_ONE_BEARING = "<"
# The preload class for which the speeds of screw support bearings are printed.
_CLASS_OF_SPEEDS = "C10"


def tables(material: Path, source: str, bearings: list[Row]) -> Tables:
    """`bearings` are the source's rows, whose codes say what a series and a design are called."""
    printed = list(zip(lines_of(material, source), bearings, strict=True))
    preloads, factors = (
        [line for line in read_table(material / table) if line["source"] == source]
        for table in (PRELOADS, FACTORS)
    )
    radial = [line for line in preloads if not line["outside_diameter_mm"]]
    axial = [line for line in preloads if line["outside_diameter_mm"]]
    return {
        "preload": _preloads([line for line in radial if line["hybrid"] == "0"], printed),
        "hybrid_preload": _preloads([line for line in radial if line["hybrid"] == "1"], printed),
        "support_preload": [_support_preload(line) for line in axial],
        "set_factor": _set_factors(factors, preloads[0]["maker"]) if preloads else [],
        "speed_factor": list(_speed_factors(factors)),
        "rating_factor": _rating_factors(factors),
        "hybrid_factor": [_hybrid_factor(factors, printed)] if preloads else [],
    }


def _preloads(lines: list[dict[str, str]], printed: list[tuple[dict[str, str], Row]]) -> list[Row]:
    names = {(line["series"], line["design"]): row for line, row in printed}
    rows: dict[object, Row] = {}
    for line in lines:
        named = names[line["series"], line["design"]]
        row: Row = {name: named.get(name) or "standard" for name in ("maker", "series", "design")}
        row |= {name: number(line[name]) for name in ("contact_angle_deg", "bore_mm")}
        row["preload_class"] = line["preload_class"]
        key = tuple(row.values())
        row |= _forces(line)
        if rows.setdefault(key, row) != row:
            raise ExtractionError(f"two different preloads for {key}")
    return list(rows.values())


def _hybrid_factor(lines: list[dict[str, str]], printed: list[tuple[dict[str, str], Row]]) -> Row:
    row: Row = {"maker": printed[0][0]["maker"], "preloads_differ": True}
    designs = {f"{line['design']} hybrid": named.get("design") for line, named in printed}
    for line in lines:
        if line["arrangement"] == _ONE_BEARING:
            row |= {"speed_factor": number(line["factor"]), "design": designs.get(line["design"])}
    return row


def _support_preload(line: _Line) -> Row:
    row: Row = {name: line[name] for name in ("maker", "series", "preload_class")}
    row |= {name: number(line[name]) for name in ("bore_mm", "outside_diameter_mm")}
    return row | _forces(line) | {"has_table_speeds": line["preload_class"] == _CLASS_OF_SPEEDS}


def _forces(line: _Line) -> Row:
    names = "preload_n", "axial_stiffness_n_per_um"
    return {name: number(line[name]) for name in names if line[name]}


def _set_factors(lines: list[dict[str, str]], maker: str) -> list[Row]:
    pair: Row = {"preload_factor": 1, "stiffness_factor": 1}
    factors = defaultdict[str, Row](dict, back_to_back=pair, face_to_face=pair)
    for line in lines:
        if line["what"] in ("preload", "stiffness"):
            name = _ARRANGEMENTS[line["arrangement"]]
            # Along its axis, a set is as stiff face-to-face as back-to-back.
            for each in (name, name.replace("back_to_back", "face_to_face")):
                factors[each][f"{line['what']}_factor"] = number(line["factor"])
    return [{"maker": maker, "arrangement": name} | row for name, row in factors.items()]


def _speed_factors(lines: list[dict[str, str]]) -> Iterator[Row]:
    for line in lines:
        if line["what"] == "speed" and line["arrangement"] != _ONE_BEARING:
            yield {
                "maker": line["maker"],
                "arrangement": _ARRANGEMENTS[line["arrangement"]],
                "preload_class": line["preload_class"],
                "factor": number(line["factor"]),
            }


def _rating_factors(lines: list[dict[str, str]]) -> list[Row]:
    rows: dict[int, Row] = {}
    for line in lines:
        if line["what"].endswith("_rating"):
            count = ARRANGEMENTS[_ARRANGEMENTS[line["arrangement"]]].bearing_count
            # The fatigue load limit goes with the static rating: by the number of bearings.
            start: Row = {"maker": line["maker"], "bearing_count": count, "fatigue_factor": count}
            column = line["what"].replace("rating", "factor")
            rows.setdefault(count, start)[column] = number(line["factor"])
    return list(rows.values())
