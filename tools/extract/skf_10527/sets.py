"""The factors that turn the figures of one bearing, or of a pair, into those of a set."""

from extract.common import ExtractionError, Row, at_line, counted, lines, number

from .preloads import PRELOAD_CLASSES
from .text import Text

ARRANGEMENTS = {
    "DB": "back_to_back",
    "DF": "face_to_face",
    "DT": "tandem",
    "TBT": "back_to_back_2_1",
    "TFT": "face_to_face_2_1",
    "QBC": "back_to_back_2_2",
    "QFC": "face_to_face_2_2",
    "QBT": "back_to_back_3_1",
    "QFT": "face_to_face_3_1",
}
# Tables 4 and 9 are printed for these pairs, so their factor is 1.
PAIRS = ("back_to_back", "face_to_face")

PRELOAD_FACTOR_LINES = lines(810, 812)
STIFFNESS_FACTOR_LINES = lines(1068, 1070)
HYBRID_STIFFNESS_LINE = 1072
RATING_FACTOR_LINES = lines(1374, 1376)
SPEED_CLASS_LINE = 1523
SPEED_FACTOR_LINES = lines(1524, 1529)
SPRING_TANDEM_LINE = 1531

_STATED_FACTOR = r"pari a (\d+,\d+)"


def set_factors(text: Text) -> list[Row]:
    preload = _listed_factors(text, PRELOAD_FACTOR_LINES)
    stiffness = _listed_factors(text, STIFFNESS_FACTOR_LINES)
    return [
        {
            "arrangement": name,
            "preload_factor": preload.get(name),
            "stiffness_factor": stiffness.get(name),
        }
        for name in ARRANGEMENTS.values()
    ]


def speed_factors(text: Text) -> list[Row]:
    """Table 15 and the note under it."""
    with at_line(SPEED_CLASS_LINE):
        text.find(SPEED_CLASS_LINE, "\t".join(PRELOAD_CLASSES))
    factors = []
    for line in SPEED_FACTOR_LINES:
        with at_line(line):
            _, _, suffixes, *cells = counted(text.cells(line), 3 + len(PRELOAD_CLASSES))
            name = _arrangement(suffixes.partition(" ")[0])
            for preload_class, cell in zip(PRELOAD_CLASSES, cells, strict=True):
                factors.append((name, preload_class, number(cell)))
    with at_line(SPRING_TANDEM_LINE):
        note = text.find(SPRING_TANDEM_LINE, rf"molla, suffisso (\w+) .*{_STATED_FACTOR}")
        factors.append((_arrangement(note[1]), "spring", number(note[2])))
    columns = ("arrangement", "preload_class", "factor")
    return [dict(zip(columns, factor, strict=True)) for factor in factors]


def rating_factors(text: Text) -> list[Row]:
    """Table 12."""
    columns = ("bearing_count", "dynamic_factor", "static_factor", "fatigue_factor")
    rows: list[Row] = []
    for line in RATING_FACTOR_LINES:
        with at_line(line):
            cells = counted(text.cells(line), len(columns))
            rows.append(dict(zip(columns, map(number, cells), strict=True)))
    return rows


def hybrid_factors(text: Text) -> list[Row]:
    """Hybrids need no speed factor: the product tables give them rows of their own."""
    with at_line(HYBRID_STIFFNESS_LINE):
        stated = text.find(HYBRID_STIFFNESS_LINE, f"ibridi.*{_STATED_FACTOR}")
        return [{"speed_factor": None, "stiffness_factor": number(stated[1])}]


def _listed_factors(text: Text, list_lines: range) -> dict[str, float]:
    factors = dict.fromkeys(PAIRS, 1.0)
    for line in list_lines:
        with at_line(line):
            # Each SKF suffix is followed by SNFA's in brackets, where TFT is another set.
            item = text.find(line, r"^- (\S+) per \w+ (\w+) \(\S+\) e (\w+) \(\S+\)$")
            factors |= {_arrangement(suffix): number(item[1]) for suffix in item.group(2, 3)}
    return factors


def _arrangement(suffix: str) -> str:
    if suffix not in ARRANGEMENTS:
        raise ExtractionError(f"{suffix!r} is not a known arrangement")
    return ARRANGEMENTS[suffix]
