"""One table gives one result, however it is saved."""

import csv
import io
import json
from functools import partial
from itertools import cycle, islice, product
from random import Random

import pytest

import sample_exports
import sample_workbooks
from borecode.tables.numbers import read_number
from borecode.tables.opening import open_table

# Each with a word that is written in it.
ENCODINGS = {
    "utf-8": "Łożysko",
    "utf-8-sig": "轴承",
    "utf-16": "Подшипник",
    "utf-16-be": "Ρουλεμάν",
    "utf-32": "Wälzlager",
    "cp1252": "Wälzlager für Lüfter",
    "cp1250": "Łożysko kulkowe",
    "cp1251": "Подшипник шариковый",
    "cp850": "Kugellager für Lüfter",
}
# The sizes are those of ISO 15.
SIZES_MM = {"6205": (25, 52, 15), "6309": (45, 100, 25), "6012": (60, 95, 18)}


FORMATS = [*sample_exports.WRITERS, *sample_workbooks.WRITERS]


def written(name, rows, encoding, mark):
    if name in sample_workbooks.WRITERS:
        return sample_workbooks.WRITERS[name](rows)
    return sample_exports.WRITERS[name](rows, encoding, mark)


@pytest.mark.parametrize("name", FORMATS)
def test_every_encoding_and_mark_gives_the_same_cells(name):
    random = Random(name)
    for (encoding, word), mark in product(ENCODINGS.items(), ".,"):
        rows = [[f"{word} {code}", random.randrange(1, 9999) / 100] for code in SIZES_MM]
        content = written(name, [["Text", "Price"], *rows], encoding, mark)
        with open_table(io.BytesIO(content)) as table:
            headings, *found = table.rows
        assert headings == ["Text", "Price"], (encoding, mark)
        assert [[text, read_number(price, mark)] for text, price in found] == rows, (encoding, mark)


@pytest.fixture(params=FORMATS)
def saved(request, tmp_path):
    """For each decimal mark: a seeded generator, a word and a way to save a table.

    The commands are slow, so the encodings take turns among the formats.
    """
    name, path = request.param, tmp_path / "table.xls"

    def save(encoding, mark, rows):
        path.write_bytes(written(name, rows, encoding, mark))
        return path

    encodings = islice(cycle(ENCODINGS), 2 * FORMATS.index(name), None)
    return [
        (Random(mark), ENCODINGS[encoding], partial(save, encoding, mark))
        for mark, encoding in zip(".,", encodings, strict=False)
    ]


def test_batch(saved, run, sqlite_template):
    for random, word, save in saved:
        codes = random.choices(list(SIZES_MM), k=3)
        rows = [[f"SKF {code} {word}", random.randrange(1, 9999) / 100] for code in codes]
        result = run("--db", sqlite_template, "batch", save([["Description", "Price"], *rows]))
        found = list(csv.DictReader(io.StringIO(result.stdout)))
        assert [[r["Description"], float(r["Price"].replace(",", "."))] for r in found] == rows
        assert [(r["status"], r["designation"], int(r["bore_mm"])) for r in found] == [
            ("catalogued", code, SIZES_MM[code][0]) for code in codes
        ]


def test_import(saved, run, sqlite_copy, plain_sql):
    headings = ["Designation", "Remark", "d [mm]", "D [mm]", "B [mm]", "C [kN]", "C0 [kN]"]
    for random, word, save in saved:
        ratings_kn = random.randrange(1400, 1500) / 100, random.randrange(760, 800) / 100
        path = save([headings, ["6205", word, *SIZES_MM["6205"], *ratings_kn]])
        result = run("--db", sqlite_copy, "db", "import", path, "--maker", "SKF", "--source", "a")
        assert result.exit_code == 0, result.output
        figures = "bore_mm, outside_diameter_mm, width_mm, dynamic_load_kn, static_load_kn"
        query = f"SELECT {figures} FROM bearings WHERE source = 'a'"
        assert plain_sql(sqlite_copy, query) == [(*SIZES_MM["6205"], *ratings_kn)]


def test_duty(saved, run, sqlite_template):
    def life_mrev(*options):
        arguments = ("--db", sqlite_template, "calc", "life", "6012", "--format", "json")
        result = run(*arguments, *options)
        assert result.exit_code == 0, result.output
        return json.loads(result.stdout)["l10_mrev"]

    life_at_1_kn_mrev = life_mrev("--radial-kn", 1, "--rpm", 1000)
    for random, word, save in saved:
        steps = [
            (
                random.randrange(100, 600) / 100,
                random.randrange(5, 30) * 100,
                random.randrange(1, 9),
            )
            for _ in range(3)
        ]
        path = save([["Remark", "radial_kn", "rpm", "share"], *([word, *step] for step in steps)])
        # ISO 281: each step's cubed load counts by its revolutions.
        revolutions = sum(rpm * share for _, rpm, share in steps)
        cubed = sum(load**3 * rpm * share for load, rpm, share in steps) / revolutions
        assert life_mrev("--duty", path) == pytest.approx(life_at_1_kn_mrev / cubed, rel=1e-3)
