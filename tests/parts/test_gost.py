"""GOST numbers. The sizes are those of ISO 15 and ISO 355 for the bearing that GOST 3189 names."""

import csv
import io

import pytest

import borecode
from borecode.finding.choosing import find_code


def size_of(answer):
    return answer.figures.bore_mm, answer.figures.outside_diameter_mm, answer.figures.width_mm


@pytest.mark.parametrize(
    ("code", "kind", "size_mm", "iso"),
    [
        ("46307 Е", "angular_contact", (35, 80, 21), "7307 AC"),
        ("36205 E 5-", "angular_contact", (25, 52, 15), "7205 C"),
        ("42308 Л", "cylindrical", (40, 90, 23), "NJ 308"),
        ("3182114 5-", "double_row_cylindrical", (70, 110, 30), "NN 3014 K"),
        ("180306", "deep_groove", (30, 72, 19), "6306-2RS"),
        ("80018", "deep_groove", (8, 22, 7), "608-2Z"),
        ("40031/1000", "spherical", (1000, 1420, 412), "240/1000"),
        ("3612", "spherical", (60, 130, 46), "22312"),
        ("6-7205", "tapered", (25, 52, 16.25), "30205"),
        ("7205А", "tapered", (25, 52, 16.25), "30205"),
        ("7208 ГОСТ 27365-87", "tapered", (40, 80, 19.75), "30208"),
        ("GOST 32210", "cylindrical", (50, 90, 20), "NU 210"),
        ("2208 ГПЗ", "cylindrical", (40, 80, 18), "N 208"),
    ],
)
def test_a_number_gives_type_size_and_iso_code_but_no_rating(code, kind, size_mm, iso):
    answer = borecode.lookup(code)
    assert (answer.spec.kind, size_of(answer), answer.status) == (kind, size_mm, "dimensions_only")
    assert any(note.endswith(f" {iso}.") for note in answer.notes)
    assert borecode.decode(answer.spec.designation).spec == answer.spec


def test_what_stands_before_the_hyphen_is_clearance_and_class():
    specs = [borecode.decode(code).spec for code in ("76-205", "70-205", "6-205", "30-3612")]
    told = [(spec.clearance, spec.precision_class) for spec in specs]
    assert told == [("C3", 6), ("C3", None), (None, 6), ("C3", None)]


@pytest.mark.parametrize(
    ("code", "kind", "other"),
    [("32210", "tapered", "NU 210"), ("2208", "self_aligning", "N 208")],
)
def test_unmarked_digits_are_iso_and_name_the_other_reading(code, kind, other):
    answer = borecode.lookup(code)
    assert answer.spec.kind == kind
    assert any("GOST" in note and other in note for note in answer.notes)


@pytest.mark.parametrize("code", ["6205", "1205", "SKF 32210", "7205 B", "7014 СD", "SKF 32210 А"])
def test_other_codes_hear_nothing_of_gost(code):
    assert not any("GOST" in note for note in borecode.lookup(code).notes)


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("46307 Е", "35x80x21"),
        ("42308 Л", "40x90x23"),
        ("3182114 5-", "70x110x30"),
        ("Подшипник 180306", "30x72x19"),
        ("Подшипник шариковый 205 ГОСТ 8338-75", "25x52x15"),
        ("Подшипник 6-7205А, 4 шт", "25x52x16.25"),
        ("Подшипник 7208 ГОСТ 27365", "40x80x19.75"),
        ("Подшипник 32210 ГОСТ 8328", "50x90x20"),
        ("Подшипник 2208 ГПЗ", "40x80x18"),
        ("Подшипник 2208", "40x80x23"),
        ("Подшипник 6205 ГОСТ 8338", "25x52x15"),
        ("LM12UU linear bearing", "12x21x30"),
        ("LME 20 UU IKO", "20x32x45"),
        ("Bearing KH 2030 PP INA", "20x28x30"),
    ],
)
def test_a_list_gets_the_size(run, text, size):
    output = run("batch", "-", "--column", "text", stdin=f'text\n"{text}"\n').stdout
    (row,) = csv.DictReader(io.StringIO(output.lstrip("\N{BYTE ORDER MARK}")))
    lengths = (row[name] for name in ("bore_mm", "outside_diameter_mm", "width_mm"))
    assert "x".join(f"{float(length):g}" for length in lengths) == size


@pytest.mark.parametrize(
    "text",
    [
        *("205", "25", "180306", "125 А", "1600 А", "Автомат 125 А", "Болт 208 ГОСТ 7798"),
        *("Подшипник NU 2320 ECP", "Подшипник NJ 208 ГОСТ 8328", "Bearing 2320 ECP", "1211 K *СХ"),
        *("Подшипник 100 шт", "Подшипник 100 ШТ", "Подшипник ГОСТ 8338", "Подшипник 25 мм"),
    ],
)
def test_a_stray_number_in_a_list_is_no_gost_bearing(text):
    found = find_code(text)
    assert found is None or found.spec.system != "gost"


@pytest.mark.parametrize(
    ("text", "kind", "bore_mm"),
    [
        ("Bearing KH 20 PP INA", "linear", 20),
        ("KMT 14", "lock_nut", None),
        ("Lock nut SKF KMTA 10", "lock_nut", None),
    ],
)
def test_what_no_source_sizes_is_only_named(text, kind, bore_mm):
    answer = borecode.lookup(find_code(text).spec.designation)
    assert (answer.spec.kind, answer.spec.bore_mm, answer.status) == (kind, bore_mm, "decoded")


def test_a_rows_standard_decides_between_bearings_but_makes_none(run):
    rows = (
        "Name,Type,Standard",
        "7206,Tapered roller bearing,GOST",
        "32208,Cylindrical roller bearing,GOST",
        "32208,Tapered roller bearing,ISO",
        "3612,Zyx,GOST",
    )
    output = run("batch", "-", "--column", "Name", stdin="\n".join(rows)).stdout
    widths_mm = [row["width_mm"] for row in csv.DictReader(io.StringIO(output))]
    assert widths_mm == ["17.25", "18", "24.75", ""]
