"""The inputs of the benchmark. Each is the same on every run."""

import csv
import itertools
import random
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from borecode.resources import SEEDS, read_seed
from other_goods import other_goods

# How each maker writes a deep groove ball bearing's closure, and then its clearance and grease.
_DEEP_GROOVE_SUFFIXES = {
    "SKF": ("|-2Z|-2RS1|-2RSH|-Z|-RS1|-2RZ| M| NR", "|/C3|/C4|/C3GJN|/C3VL0241"),
    "FAG": ("|-2Z|-2RSR|-C-2HRS|-Z|-RSR|-M", "|-C3|-C4|-L038-C3"),
    "NSK": ("|ZZ|DDU|VV|Z|DU|ZZNR", "|C3|CM|C4|CM NS7S"),
    "NTN": ("|ZZ|LLU|LLB|Z|LU|NR", "|C3|CM|C3/2AS|/5K"),
    "SNR": ("|ZZ|EE|Z|E|NR", "|C3|J30|C4"),
}
_EVERYDAY_SOURCES = [
    "borecode-skf-17000",
    "borecode-schaeffler-hr1-2006",
    "borecode-nsk-e1102e-2007",
    "borecode-ntn-2203e-2020",
    "borecode-snr-premier-2005",
]
# A table of spindle bearings, and what makes a whole order of one of its rows.
_SPINDLE_ORDERS = [
    ("skf-10527", "DB|DF|DG|TBT|QBC", "A|B|C|D"),
    ("snfa-1997", " U| DU| DD| FF| TDT", "L|M|F"),
    ("snr-machline", "U|DU|DB|DF|Q21", "J74|J84|J94"),
    ("borecode-schaeffler-hr1-2006", "-U|-DU|-DB|-TU", "L|M|H"),
    ("borecode-nsk-spb-2009", "TYNSU|TYNDU|TYNDB", "ELP4|LP4|MP4|LP3"),
    ("borecode-ntn-2202", "DB|DF|DT", "/GLP4|/GNP4|/GMP4"),
    ("borecode-gmn-4000-2013", " P4 | A7 | P2 ", "UL|UM|DUL|DBM"),
]
_NOUNS = (
    "Bearing;Ball bearing;BRG;Bearing, radial;Lager;Kugellager;Wälzlager;Roulement;Cuscinetto;"
    "Rodamiento;Rolamento;Łożysko;Ložisko;Подшипник;Rulman;Kogellager;轴承;;"
)
_REMARKS = (
    "for pump P-###;motor ## kW drive end;NDE;Pos. ##;für Lüfter ###;lato comando;réf. ######;"
    "(spare);# pcs;conveyor line #;Art.-Nr. #####;para bomba ##;шт;DIN 625;old no. ##-####"
)
_LAYOUTS = [
    *["{noun} {code} {maker}", "{noun} {maker} {code}", "{noun} {code}"] * 2,
    "{maker} {code} {noun}",
    "{code} {noun} ({maker})",
    "{noun}: {code}, {maker}",
]


class Bearing(NamedTuple):
    maker: str
    code: str


def _rows(source: str) -> list[dict[str, str]]:
    return list(read_seed(SEEDS / source / "bearing.csv"))


def _is_spindle(row: dict[str, str]) -> bool:
    return row["kind"] == "angular_contact" and "P4" in row["designation"]


def _suffixed(maker: str, numbers: Iterable[str], *suffixes: str) -> list[Bearing]:
    pieces = itertools.product(numbers, *(choices.split("|") for choices in suffixes))
    return [Bearing(maker, "".join(each)) for each in pieces]


def _shelves() -> tuple[list[list[Bearing]], list[float]]:
    """Each maker's deep groove, other everyday and spindle bearings, and the share of each."""
    sizes = read_seed(SEEDS / "standard-sizes" / "standard_size.csv")
    numbers = [row["series"] + row["bore_code"] for row in sizes if row["kind"] == "deep_groove"]
    deep_groove = [_suffixed(maker, numbers, *its) for maker, its in _DEEP_GROOVE_SUFFIXES.items()]
    everyday = [
        [
            Bearing(row["maker"], row["designation"] + clearance)
            for row in _rows(source)
            if row["kind"] != "deep_groove" and not _is_spindle(row)
            for clearance in ["", " C3"][: 2 if row["kind"] in ("spherical", "cylindrical") else 1]
        ]
        for source in _EVERYDAY_SOURCES
    ]
    spindle = []
    for source, *suffixes in _SPINDLE_ORDERS:
        rows = [row for row in _rows(source) if _is_spindle(row) or source not in _EVERYDAY_SOURCES]
        names = [row["designation"].removesuffix("P5") for row in rows]
        spindle.append(_suffixed(rows[0]["maker"], names, *suffixes))
    shares = [(deep_groove, 0.5), (everyday, 0.35), (spindle, 0.15)]
    shelves = [(shelf, share / len(kind)) for kind, share in shares for shelf in kind]
    return [shelf for shelf, _ in shelves], [share for _, share in shelves]


def _bearings(chance: random.Random) -> Iterator[Bearing]:
    shelves, shares = _shelves()
    while True:
        yield chance.choice(chance.choices(shelves, shares)[0])


def _distinct(count: int, make: Callable[[], str]) -> list[str]:
    made: dict[str, None] = {}
    while len(made) < count:
        made[make()] = None
    return list(made)


def distinct_codes(count: int) -> list[str]:
    """Different codes of seven makers, as these write them. Half have the maker's name in front."""
    chance = random.Random(0)
    makers: dict[str, str] = {}
    bearings = _bearings(chance)
    while len(makers) < count:
        maker, code = next(bearings)
        makers.setdefault(code, maker)
    return [chance.choice([code, f"{maker} {code}"]) for code, maker in makers.items()]


def distinct_descriptions(count: int) -> list[str]:
    """Different lines of a storeroom's list, of which a third are about other goods."""
    chance = random.Random(0)
    goods, bearings = iter(other_goods(count, seed=0)), _bearings(chance)
    lines = _distinct(count // 3, lambda: next(goods))
    lines += _distinct(count - len(lines), lambda: _description(chance, *next(bearings)))
    return chance.sample(lines, count)


def _description(chance: random.Random, maker: str, code: str) -> str:
    typings = [
        code,
        code,
        re.sub("[-/.]", " ", code),
        re.sub("[ -]", "", code),
        re.sub("[ /]", "-", code),
        re.sub("(?<=[0-9]{3})(?=[A-Z])", " ", code),
    ]
    noun = chance.choice(_NOUNS.split(";"))
    line = chance.choice(_LAYOUTS).format(noun=noun, code=chance.choice(typings), maker=maker)
    if chance.random() < 0.4:
        remark = chance.choice(_REMARKS.split(";"))
        line += " " + re.sub("#", lambda _: chance.choice("0123456789"), remark)
    return chance.choice([str, str, str.upper, str.upper, str.lower])(line.strip(" :"))


def write_stock_list(path: Path, heading: str, texts: list[str], row_count: int) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Item", heading, "Quantity"])
        writer.writerows(
            [f"A{row:07}", texts[row % len(texts)], row % 9] for row in range(row_count)
        )


def write_supplier_table(path: Path, row_count: int) -> None:
    """Variants of the standard deep groove sizes, rated in proportion to their section."""
    sizes = [
        row
        for row in read_seed(SEEDS / "standard-sizes" / "standard_size.csv")
        if row["kind"] == "deep_groove"
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Designation", "C[kN]"])
        for variant, size in itertools.islice(
            itertools.product(range(1000, 9999), sizes), row_count
        ):
            bore_mm, outside_mm = float(size["bore_mm"]), float(size["outside_diameter_mm"])
            rating_kn = 0.02 * (outside_mm - bore_mm) ** 1.2 * (outside_mm + bore_mm) ** 0.6
            writer.writerow(
                [f"{size['series']}{size['bore_code']}/VQ{variant}", f"{rating_kn:.4g}"]
            )
