"""Made-up input gives an answer or the library's own error, and the answers hold together."""

import io
import json
import random
import zipfile
from contextlib import suppress

import pytest
import xlsxwriter

from borecode import decode
from borecode.api import Catalogue
from borecode.cli import code_csv, text
from borecode.database.store import Store
from borecode.designation import read
from borecode.designation.makers import maker_named
from borecode.errors import DesignationError, InputError
from borecode.finding.choosing import find_code
from borecode.resources import SEEDS, read_seed
from borecode.stock.enriching import enrich
from borecode.stock.importing import prepare_import
from borecode.tables.opening import open_table

REAL_CODES = [
    *("EX 50 /S/NS 7CE3 TDTM", "SEB 30 /S 7CE1 DD2,5daN", "E 200/100 7CE1 UL", "BSDU 220 DDM"),
    *("BS 20/47 7P62 UM", "S7010 ACD/HCP4AQBCC", "7014 CD/P4ADBG240", "C71914 CB/P4A"),
    *("FBSA 206 A/QBCA", "234407 TN9/SP", "7014HVDBJ84", "MLE71910HVUJ84S", "6205-2RSH/C3"),
    *("NU.310.E.M.J30", "23064 CCK/HA3C084S2W33", "6202/16", "LM 48548/510/Q", "FHRF 40x10"),
    "SN 32x5 R 330/445 G7 L - HA + K WPR",
]
CHARACTERS = (
    "ABCDEFGHJKLMNPQRSTUVXZ0123456789 /-.," * 3 + 'ßİŉ²½٣７ⅫﬁЖсР\0\u200b\u202e\u0301😀=@%\n"('
)
ISO_BORES = "6 /8 00 02 05 10 14 24 32 48 60 99 /10 /7.5"
# A word names a position in the system's lists of codes, or else gives the choices itself.
PATTERNS = {
    ("snfa", "snfa_sets"): [
        *("series", "6 8 17 25 50 70 110 160 240 300", "seals?", "material?", "lubrication?"),
        *("precision", "CE CE CE KE LE XI", "angle", "arrangement?", "L M F 62daN 0,01daN?"),
    ],
    ("skf_spindle", "skf_sets"): [
        *("seals?", "material?", "series", ISO_BORES, "design", "cage?", "balls?", "precision"),
        *("lubrication?", "arrangement?", "A B C D G240 G9999.99?"),
    ],
    ("snr_machline",): [
        *("range?", "balls?", "series", ISO_BORES, "angle", "design", "arrangement", "preload"),
        *("precision", "material?"),
    ],
    ("basic", "skf_general"): ["series", ISO_BORES, "seals?", "cage?", "clearance?"],
}


@pytest.fixture(scope="module")
def store(sqlite_template):
    store = Store(sqlite_template)
    yield store
    store.close()


@pytest.fixture(scope="module")
def catalogue(store):
    return Catalogue(store)


def mutated_codes(count):
    chance = random.Random(1)
    for _ in range(count):
        code = chance.choice(REAL_CODES)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(code) + 1)
            put = chance.choice(["", chance.choice(CHARACTERS), code[at - 3 : at]])
            code = code[:at] + put + code[at + chance.randint(0, 1) :]
        yield code


def assembled_codes(count):
    chance = random.Random(2)
    for names, pattern in PATTERNS.items():
        rows = [row for name in names for row in read_seed(SEEDS / "codes" / f"{name}.csv")]
        slots = [
            [row["code"] for row in rows if row["position"] == word.strip("?")]
            or word.strip("?").split()
            for word in pattern
        ]
        for _ in range(count):
            yield "".join(
                chance.choice(codes)
                for word, codes in zip(pattern, slots, strict=True)
                if not word.endswith("?") or chance.random() < 0.4
            )


@pytest.fixture(scope="module")
def answers(catalogue):
    found = []
    for code in (*mutated_codes(600), *assembled_codes(250)):
        with suppress(DesignationError):
            found.append(catalogue.lookup(code))
    assert len(found) > 600
    return found


def test_any_text_is_read_or_refused_at_a_place_in_it():
    chance = random.Random(3)
    noise = ("".join(chance.choices(CHARACTERS, k=chance.randint(0, 30))) for _ in range(1000))
    for code in (*noise, *mutated_codes(1500)):
        found = find_code(f"Bearing {code} 2 pcs")
        assert found is None or found.spec.segments
        try:
            outcome = decode(code)
        except DesignationError as error:
            outcome = error
        if isinstance(outcome, DesignationError):
            assert 0 <= outcome.position <= len(code), code
        else:
            assert outcome.spec.designation in text.decode(outcome), code


def test_every_answer_can_be_printed(catalogue, answers):
    for answer in answers[::3]:
        for command in ("lookup", "convert", "equivalents"):
            result = getattr(catalogue, command)(answer.input)
            assert getattr(text, command)(result).strip()
            assert len(code_csv.cells(command, result.model_dump())) == len(
                code_csv.columns(command)
            )
            assert json.loads(json.dumps(result.model_dump(), allow_nan=False))["input"]


def test_a_code_that_is_read_whole_reads_back_the_same(answers):
    for answer in answers:
        if not (spec := answer.spec).unrecognised:
            again = read(spec.designation, spec.maker and maker_named(spec.maker))
            as_typed = {"maker", "respelled", "spelled_as"}
            assert [each for each in again if each[0] not in as_typed] == [
                each for each in spec if each[0] not in as_typed
            ], answer.input


def test_what_is_offered_instead_is_whole_and_fits_the_seat(catalogue, answers):
    checked = 0
    for answer in answers:
        if answer.spec.unrecognised:
            continue
        names = [f"{each.maker} {each.designation}" for each in answer.equivalents]
        # A maker's other name is given even for a variant that is not offered, but says so.
        warned = {
            f"{each.maker} {each.designation}"
            for each in answer.equivalents
            if "not offered in this variant" in each.differences
        }
        for maker in ("skf", "snfa"):
            conversion = catalogue.convert(answer.input, to=maker)
            if not conversion.exact and any("not offer" in note for note in conversion.notes):
                warned |= {
                    conversion.designation,
                    *(each.designation for each in conversion.alternatives),
                }
            names += [each.designation for each in conversion.alternatives]
            names += {conversion.designation} - {None, answer.spec.designation}
        for name in names:
            other, case = catalogue.lookup(name), f"{answer.input} -> {name}"
            assert other.spec.unrecognised + other.spec.missing == [], case
            assert name in warned or not any("not offer" in note for note in other.notes), case
            assert other.spec.bore_mm == answer.spec.bore_mm, case
            if answer.figures and other.figures:
                for size in ("outside_diameter_mm", "width_mm"):
                    assert getattr(other.figures, size) == getattr(answer.figures, size), case
            checked += 1
    assert checked > 200


def test_an_exact_conversion_converts_back(catalogue, answers):
    kept = ("series", "bore_mm", "contact_angle_deg", "hybrid", "sealed", "cage", "arrangement")
    checked = 0
    for answer in answers:
        if answer.spec.maker == "SNFA" and (there := catalogue.convert(answer.input)).exact:
            back = read(catalogue.convert(there.designation, to="snfa").designation)
            for name in kept:
                assert getattr(answer.spec, name) in (None, getattr(back, name)), answer.input
            checked += 1
    assert checked > 0


def test_a_set_is_never_faster_than_its_bearing(answers):
    speeds = [
        (getattr(answer.set, name), getattr(answer.figures, name))
        for answer in answers
        for name in ("speed_grease_rpm", "speed_oil_rpm")
        # SNFA prints the speeds of its screw supports for the set alone.
        if answer.set and getattr(answer.set, name)
        if getattr(answer.figures, name) or answer.spec.kind != "precision_thrust"
    ]
    assert speeds
    assert all(of_set <= of_one for of_set, of_one in speeds)


def damaged(chance, content):
    for _ in range(chance.randint(0, 4)):
        at = chance.randrange(len(content))
        put = chance.choice([chance.randbytes(1), b'"', b"\n", b",", b"", b"e999", b"-"])
        content = content[:at] + put + content[at + chance.choice([0, 1, 9]) :]
    return content


def damaged_tables(count):
    chance = random.Random(4)
    rows = [
        ["Designation", "d[mm]", "D[mm]", "B[mm]", "C[kN]", "C0[kN]"],
        ["6205-2Z", 25, 52, 15, 14.8, 7.8],
        ["7014 CE/P4A", 70, 110, 20, 26, 23.6],
    ]
    with xlsxwriter.Workbook(saved := io.BytesIO(), {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    lines = "\n".join(",".join(map(str, row)) for row in rows)
    for _ in range(count):
        yield damaged(chance, lines.encode(chance.choice(["utf-8", "utf-16"])))
        with zipfile.ZipFile(saved) as whole, zipfile.ZipFile(copy := io.BytesIO(), "w") as broken:
            for name in whole.namelist():
                content = whole.read(name)
                broken.writestr(name, damaged(chance, content) if "sheet1" in name else content)
        yield copy.getvalue()


def test_a_damaged_table_is_read_or_refused(store):
    imported = 0
    for content in damaged_tables(60):
        with suppress(InputError), open_table(io.BytesIO(content)) as table:
            enrich(store, [table], output := io.BytesIO())
            assert b"skf_designation" in output.getvalue()
            table.rewind()
            for row in prepare_import(store, table, maker_named("SKF")).rows:
                assert 0 < row.bore_mm < row.outside_diameter_mm
                imported += 1
    assert imported > 20


@pytest.mark.parametrize(
    "code",
    [
        *("ML7022 ZZ", "127SP254H", "108SP170H", "SD 12x18x3"),
        *("B7012CTA P4UL", "RHP 7005 CTRSULP3", "E2.6204-2Z", "6204HVZZ", "NSK 7014 CD/P4A"),
        *("7204CVUJ74", "71910CG1UJ74"),  # V goes with 719 and 70, and G1 with 72.
    ],
)
def test_a_look_alike_gets_no_ratings(catalogue, code):
    with suppress(DesignationError):
        assert catalogue.lookup(code).status != "catalogued"


@pytest.mark.parametrize(
    "code",
    [
        *("7099 CD/P4A", "719/10 CD/P4A", "70/7.5 CD/P4A", "CH7099CVUJ74"),  # No such bore code.
        *("23/8", "NU 22/8"),  # They would be written 238 and NU 228.
        "BSQU 230 DDM",  # A BSQU holds four bearings.
    ],
)
def test_a_code_that_would_be_taken_for_another_is_refused(code):
    with pytest.raises(DesignationError):
        read(code)


@pytest.mark.parametrize(
    "code",
    [
        *("EX 50 7CE1 DD1.200daN", "EX 50 7CE1 DD 1,410 N", "EX 50 7CE1 DD 400 N"),
        *("BSDU 220 DD 400 N", "BSDU 220 DD 2,4", "7014 CD/P4ADBG12345", "BSA 204 C/DBG2.5"),
    ],
)
def test_no_preload_is_made_of_half_a_number_or_of_newtons(code):
    with suppress(DesignationError):
        assert read(code).preload_n is None


@pytest.mark.parametrize(
    ("code", "written", "unrecognised"),
    [
        ("6202/16ZZ", "6202/16-2Z", []),
        ("6205/2RS", "6205-2RS", []),
        ("60/2", "60/2", []),
        ("BSD 008032", "BSD 008032", []),
        ("ML7014HVN", "ML7014HVN", []),
        ("7204CVUJ74", "7204CVUJ74", ["V"]),
        ("EX 50 7CE1 TT", "EX 50 7CE1 TT", ["TT"]),
        ("SKF 6205 FAG", "6205 FAG", ["FAG"]),
    ],
)
def test_nothing_typed_is_lost_and_nothing_is_added(code, written, unrecognised):
    spec = read(code)
    assert (spec.designation, spec.unrecognised) == (written, unrecognised)


@pytest.mark.parametrize(
    ("code", "maker"), [("7014 CD/P4A XYZ", "skf"), ("C7014 CD/P4A XYZ", "snfa")]
)
def test_unknown_text_makes_a_conversion_inexact(catalogue, code, maker):
    conversion = catalogue.convert(code, to=maker)
    assert conversion.designation
    assert not conversion.exact
    assert any("XYZ" in note for note in conversion.notes)


def test_a_successor_that_is_not_offered_comes_with_one_that_is(catalogue):
    conversion = catalogue.convert("SEB 300 7CE1")  # SKF makes this size with a brass cage only.
    assert (conversion.designation, conversion.exact) == ("71960 CD/P4A", False)
    assert "71960 CDMA/P4A" in [each.designation for each in conversion.alternatives]


def test_a_half_legible_former_name_converts_to_whole_codes_only(catalogue):
    conversion = catalogue.convert("C7014 CD")
    assert conversion.designation is None
    assert "7014 CD/HCP4A" in [each.designation for each in conversion.alternatives]


def test_no_sealed_candidate_is_of_a_size_without_seals(catalogue):
    assert catalogue.lookup("S708").candidates == []
    assert "S7010 CD/P4A" in catalogue.lookup("S7010").candidates


def test_the_finder_does_not_take_a_special_cage_for_a_count():
    assert find_code("Bearing SEB 20 7XE1 DUL").spec.designation == "SEB 20 7XE1 DUL"
