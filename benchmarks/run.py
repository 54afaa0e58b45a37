"""Print borecode's speed as ratios: CPU time against a baseline in the same run.

python benchmarks/run.py [start | codes | lists | batch | imports] ...
"""

import gc
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from lark import LarkError

import borecode
from borecode.designation.normalise import fold, split_maker
from borecode.designation.systems import SYSTEMS
from workloads import distinct_codes, distinct_descriptions, write_stock_list, write_supplier_table

BORECODE = [sys.executable, "-m", "borecode"]
IMPORTS = [sys.executable, "-c", "import click, lark, sqlalchemy; from pydantic import BaseModel"]
COPY = """import csv, sys
with open(sys.argv[1], newline="", encoding="utf-8") as old:
    with open(sys.argv[2], "w", newline="", encoding="utf-8") as new:
        csv.writer(new).writerows(csv.reader(old))"""
# Through a small launcher, because a child's peak memory starts at its parent's size.
MEASURE = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)"""
CODE = "EX 50 /S/NS 7CE3 TDTM"
CROSS_REFERENCES = "SELECT * FROM cross_references WHERE designation = '6205'"
LIST_ROWS = 20_000
ROUNDS = 15
FIRST_ROUNDS = 5


class Ratio(NamedTuple):
    what: str
    measured: float
    baseline: float
    unit: str
    at_most: float


class Usage(NamedTuple):
    cpu_s: float
    peak_mb: float


def process(*command: object) -> Usage:
    launcher = [sys.executable, "-c", MEASURE, *map(str, command)]
    cpu_s, peak_kb = map(float, subprocess.check_output(launcher).split())
    return Usage(cpu_s, peak_kb / 1024)


def cpu_s(function: Callable[[], object]) -> float:
    start = time.process_time()
    function()
    return time.process_time() - start


def each(function: Callable[[str], object], codes: Iterable[str]) -> Callable[[], None]:
    def run() -> None:
        for code in codes:
            with suppress(borecode.DesignationError):
                function(code)

    return run


def bare_parse_us(codes: Iterable[str]) -> float:
    """The mean time of a code's parse by its own grammar, without its maker's name."""
    parses = []
    for code in codes:
        with suppress(borecode.DesignationError, LarkError):
            parse = SYSTEMS[borecode.decode(code).spec.system].parser.parse
            parse(text := split_maker(fold(code))[1].strip())
            parses.append((parse, text))
    return 1e6 * cpu_s(lambda: all(parse(text) for parse, text in parses)) / len(parses)


def start(folder: Path) -> Iterator[Ratio]:
    commands = {
        "lookup, whole process": ([*BORECODE, "lookup", CODE], 1.7),
        "lookup 6205, whole process": ([*BORECODE, "lookup", "6205"], 1.7),
        "cross_references in sql, whole process": ([*BORECODE, "sql", CROSS_REFERENCES], 2),
        "decode, whole process": ([*BORECODE, "decode", CODE], 0.9),
        "--help": ([*BORECODE, "--help"], 0.3),
    }
    for what, (command, at_most) in commands.items():
        process(*command)  # Creates the database and the grammars' caches.
        rounds = [(process(*command).cpu_s, process(*IMPORTS).cpu_s) for _ in range(ROUNDS)]
        yield Ratio(
            what, *(1000 * median(times) for times in zip(*rounds, strict=True)), "ms", at_most
        )
    rounds = [
        (process(*BORECODE, "--db", new, "lookup", "6205").cpu_s, process(*IMPORTS).cpu_s)
        for new in (folder / f"first-{turn}.sqlite" for turn in range(FIRST_ROUNDS))
    ]
    first_ms, imports_ms = (1000 * median(times) for times in zip(*rounds, strict=True))
    yield Ratio("first lookup, building the database", first_ms, imports_ms, "ms", 10)


def codes(folder: Path) -> Iterator[Ratio]:
    """No code is asked twice. Each call takes turns with its baseline, to meet the same machine."""
    texts = distinct_codes(9000)
    each(borecode.lookup, texts[:1000])()  # Loads the grammars and the models.
    for what, function, own, at_most in (
        ("decode, in process", borecode.decode, texts[1000::2], 3),
        ("lookup with equivalents, in process", borecode.lookup, texts[1001::2], 25),
    ):
        turns = [own[first : first + 200] for first in range(0, len(own), 200)]
        times = [(1e6 * cpu_s(each(function, some)) / 200, bare_parse_us(some)) for some in turns]
        yield Ratio(what, *(mean(times_us) for times_us in zip(*times, strict=True)), "µs", at_most)


def lists(folder: Path) -> Iterator[Ratio]:
    """Whole processes on lists whose every row differs, with the baseline before and after."""
    stock, output, texts = folder / "stock.csv", folder / "enriched.csv", distinct_codes(LIST_ROWS)
    for heading, cells, at_most in (
        ("Description", distinct_descriptions(LIST_ROWS), 30),
        ("Code", texts, 25),
    ):
        write_stock_list(stock, heading, cells, LIST_ROWS)
        before_us = bare_parse_us(texts)
        row_us = 1e6 * process(*BORECODE, "batch", stock, "-o", output).cpu_s / LIST_ROWS
        parse_us = mean([before_us, bare_parse_us(texts)])
        yield Ratio(f"batch, a row of distinct {heading.lower()}s", row_us, parse_us, "µs", at_most)


def batch(folder: Path) -> Iterator[Ratio]:
    stock, output = folder / "stock.csv", folder / "enriched.csv"
    usages = []
    for row_count in (100_000, 1_000_000):
        write_stock_list(stock, "Code", distinct_codes(2000), row_count)
        usages.append(process(*BORECODE, "batch", stock, "-o", output))
    copy = process(sys.executable, "-c", COPY, output, folder / "copy.csv")
    yield Ratio("batch, 1,000,000 rows", usages[1].cpu_s, copy.cpu_s, "s", 2)
    yield Ratio("its peak memory, to 100,000 rows", usages[1].peak_mb, usages[0].peak_mb, "MB", 1.3)


def imports(folder: Path) -> Iterator[Ratio]:
    """The limits here allow for noise: the aim is 1."""
    table, row_us = folder / "supplier.csv", {}
    for row_count in (20_000, 100_000):
        write_supplier_table(table, row_count)
        database = ["--db", folder / f"{row_count}.sqlite", "db"]
        process(*BORECODE, *database, "init")
        usage = process(
            *BORECODE, *database, "import", table, "--maker", "SKF", "--source", "large"
        )
        row_us[row_count] = 1e6 * usage.cpu_s / row_count
    yield Ratio("import, per row: 100,000 to 20,000", row_us[100_000], row_us[20_000], "µs", 1.2)

    texts = distinct_codes(4000)
    with (
        borecode.open_catalogue(folder / "100000.sqlite") as large,
        borecode.open_catalogue() as usual,
    ):
        totals_s = {large: 0.0, usual: 0.0}
        gc.disable()  # The two share a heap, so a collection would fall to either by chance.
        for turn, first in enumerate(range(0, len(texts), 100)):
            for catalogue in (large, usual) if turn % 2 else (usual, large):
                totals_s[catalogue] += cpu_s(each(catalogue.lookup, texts[first : first + 100]))
        gc.enable()
    large_us, usual_us = (1e6 * total / len(texts) for total in totals_s.values())
    yield Ratio("lookup: 100,000 imported to none", large_us, usual_us, "µs", 1.2)


def main() -> None:
    groups = {group.__name__: group for group in (start, codes, lists, batch, imports)}
    print(f"{'':40}{'measured':>12}{'baseline':>12}{'ratio':>8}{'at most':>9}")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["BORECODE_DB"] = str(Path(folder, "catalogue.sqlite"))
        # An installed package has its bytecode, as the baseline's packages do.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        process(*BORECODE, "db", "init")
        for name in sys.argv[1:] or groups:
            for what, measured, baseline, unit, at_most in groups[name](Path(folder)):
                ratio = measured / baseline
                figures = "".join(f"{value:9.1f} {unit:2}" for value in (measured, baseline))
                print(
                    f"{what:40}{figures}{ratio:8.2f}{at_most:9}{'  MISSED' * (ratio > at_most)}",
                    flush=True,
                )


if __name__ == "__main__":
    main()
