"""Every word of a row counts: it is applied to the code, or the row orders nothing.

descriptions.csv is model-written. `lacks` names the feature that a text has and its `code` lacks.
"""

import csv
import io
from pathlib import Path

import openpyxl
import pytest

import borecode
from borecode.errors import CatalogueError
from borecode.finding import evidence, spans
from borecode.finding.choosing import find_code
from borecode.resources import SEEDS, read_seed
from borecode.stock import identifying
from borecode.web.box import understand

ORDERED = ("same", "close")


@pytest.fixture
def order(run):
    """The rows that `batch --to skf` gives for lines of cells with a bar between them."""

    def enrich(*lines, headings="Description"):
        options = "--to", "skf", "--column", "1", "--delimiter", "|"
        result = run("batch", "-", *options, stdin="\n".join([headings, *lines]))
        assert result.exit_code == 0, result.output
        return list(csv.DictReader(io.StringIO(result.stdout)))

    return enrich


def ordered(row):
    return row["replacement"] if row["replacement_grade"] in ORDERED else None


def assert_doubted(row, word):
    assert row["replacement_grade"] == "review"
    assert word in row["replacement_differences"]
    assert word in row["notes"]
    assert not any(row[name] for name in ("interchange_key", "skf_designation", "equivalents"))


def test_descriptions_in_six_languages(order):
    cases = read_seed(Path(__file__).with_name("descriptions.csv"))
    rows = order(*(case["text"] for case in cases))
    plain_rows = order(*(case["code"] for case in cases))
    # SKF lists these only with a design, such as 1205 ETN9. A harmless one counts as blocked.
    unlisted = {row["Description"] for row in plain_rows if not ordered(row)}
    assert unlisted == {"1205", "1206", "1208", "1209"}
    wrong, blocked = [], []
    for case, row, plain in zip(cases, rows, plain_rows, strict=True):
        orders_plain = ordered(row) is not None and ordered(row) == ordered(plain)
        if orders_plain == bool(case["lacks"]):
            (wrong if case["lacks"] else blocked).append(case["text"])
    assert wrong == []
    assert len(blocked) <= 0.03 * sum(not case["lacks"] for case in cases), blocked


DOUBTED = {
    "SKF bearing 6305 sealed": "sealed",
    "Bearing 6205-2Z sealed": "sealed",
    "Bearing 6205-RS1 sealed both sides": "both sides",
    "Bearing 6205-2RS1 open": "open",
    "Stainless steel bearing SKF 6205-2RS1": "Stainless",
    "Подшипник 180205 нержавеющий": "нержавеющий",
    "不锈钢轴承 6205": "不锈钢",
    "SKF 6206 ceramic hybrid": "ceramic hybrid",
    "EX 45 7CE1 sfere ceramica": "ceramica",
    "Bearing 6204 with rubber seals": "rubber",
    "Bearing 6204 double shield": "shield",
    "Bearing 6204 with snap ring": "snap ring",
    "Bearing 6204 N with snap ring": "snap ring",
    "Bearing 6204 insulated": "insulated",
    "Bearing 6204 INSOCOAT": "INSOCOAT",
    "Bearing 6204 high temperature": "high temperature",
    "Łożysko 6204 wysokotemperaturowe": "wysokotemperaturowe",
    "Bearing 6204 food grade": "food grade",
    "Bearing 6204 flanged": "flanged",
    "Bearing 6204 tapered bore": "tapered",
    "Bearing 6204 ABEC 5": "ABEC 5",
    "Bearing 6204/P6 ABEC-7": "ABEC-7",
    "Bearing 6204 increased clearance": "increased clearance",
    "Bearing 6204/C2 increased clearance": "increased clearance",
    "Plastic bearing 6204": "Plastic",
    "Bearing 6204-2RS1 Viton": "Viton",
    # A suffix that may be a name, is denied, or contradicts the code.
    "Bearing 6205 for the long conveyor C3": "C3",
    "Bearing 6205 not 2RS": "2RS",
    "Bearing 22216 E Explorer K": "K is not read",
    "Bearing 6205/C3, clearance C4": "C4",
    # Something for or with a bearing.
    "Adapter sleeve H320 for SKF 22220 EK": "sleeve",
    "Bearing 22220 EK with adapter sleeve": "sleeve",
    "Circlip for bearing 6205": "Circlip",
    "Inner ring for NU 210 ECP": "Inner ring",
    "NU 210 ECP inner ring": "inner ring",
    "Spacer for EX 45 7CE1": "Spacer",
    "Pulley with bearing 6203-2RS1": "Pulley",
    "Mandrel for deep groove ball bearing 6205": "Mandrel",
    "Laufrad mit Kugellager 6204-2Z": "Laufrad",
    # Cut off, or longer than was read.
    "Ball bearing 6904 - 2R": "2R",
    "Kugellager 6205 SKF - 2R": "2R",
    "Ball bearing 6205-2RS1/": "cut off",
    "Bearing 6202-2RS1 for shaft 5/8": "5/8",
    # Other doubts.
    "Val 12-18 Ložisko": "two numbers",
    "Bearing 62-05 2RS": "two numbers",
    "Bearing 6207 or 6207/C3": "6207/C3",
    "Bearing 30205 25x52x15": "25 x 52 x 15",
}


@pytest.mark.parametrize(("text", "word"), DOUBTED.items())
def test_a_doubted_text_orders_nothing_at_any_door(order, text, word):
    assert_doubted(order(text)[0], word)
    identified = borecode.identify(text)
    assert word in identified.notes
    assert (identified.interchange_key, identified.skf_designation) == (None, None)
    with borecode.open_catalogue() as catalogue:
        assert word in " ".join(understand(catalogue, text).cautions)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("SKF 6206 Explorer 2RS1 C3", "SKF 6206-2RS1/C3"),
        ("SKF 6206/C3 Explorer 2Z", "SKF 6206-2Z/C3"),
        ("Kugellager 6206 2RS Lagerluft C3", "6206-2RS/C3"),
        ("Bearing 6205, clearance C3", "6205/C3"),
        ("6205 bearing with c3 clearance", "6205/C3"),
        ("2RS bearing 6205", "6205-2RS"),
        ("Bearing 6205-2RS1 sealed, 2RS", "6205-2RS1"),
        ("Bearing 6205 shelf C3", "6205"),
        ("Block C bearing 6205", "6205"),
        ("Tapered bearing 32210", "32210"),
        ("Bearing 22216 EK tapered bore", "22216 EK"),
        ("Bearing NU 210 ECM brass cage", "NU 210 ECM"),
        ("Stainless bearing W 6205-2RS1", "W 6205-2RS1"),
        ("Insulated bearing 6316/C3VL0241", "6316/C3VL0241"),
        ("EX 45 /NS 7CE1 sfere ceramica", "EX 45 /NS 7CE1"),
    ],
)
def test_a_suffix_is_applied_and_a_feature_of_the_code_is_no_doubt(text, code):
    found = find_code(text)
    assert (found.spec.designation, found.notes) == (borecode.decode(code).spec.designation, ())


@pytest.mark.parametrize("play", ["DD10 µm", "DD 10 micron", "DD 10µm", "DD10 um"])
def test_play_does_not_become_preload(order, play):
    (row,) = order(f"Cuscinetto EX 50 7CE1 {play}")
    assert row["designation"] == "EX 50 7CE1 DD10µm"
    assert (row["replacement"], row["skf_designation"]) == ("", "")


@pytest.mark.parametrize(
    ("headings", "line", "code"),
    [
        ("Code|Seal|Clearance", "6205|2RS|C3", "6205-2RS/C3"),
        ("Code|Lagerluft|Dichtung", "6205|C3|2Z", "6205-2Z/C3"),
        ("Code|Suffix", "22216 E|K", "22216 EK"),
        ("Code|Seal|Clearance|Stainless", "6205|open|normal|no", "6205"),
        ("Code|Seal|Cage", "6205-2RS1|2RS|steel", "6205-2RS1"),
        ("Code|Description", "6205-2RS1|Sealed ball bearing 6205-2RS", "6205-2RS1"),
        ("Code|Description", "6205-2Z|Bearing 6205 for pump", "6205-2Z"),
        ("Code|Supplier|Bin|Machine", "6205|Seals Ltd|C3|Ceramic press", "6205"),
    ],
)
def test_columns_complete_a_code_or_leave_it(order, headings, line, code):
    (row,), (whole,) = order(line, headings=headings), order(code)
    assert ordered(row) == ordered(whole) is not None
    assert row["interchange_key"] == whole["interchange_key"]


@pytest.mark.parametrize(
    ("headings", "line", "word"),
    [
        ("Code|Description", "6205|Ball bearing 6205-2Z/C3", "6205-2Z/C3"),
        ("Bearing|Description", "6205|6205-2RS1", "6205-2RS1"),
        ("Code|Description", "6205|stainless", "stainless"),
        ("Code|Description", "6205-2Z|Mandrel for bearing", "Mandrel"),
        ("Code|Maker|Description", "6205-2RS1|SKF|Housing", "Housing"),
        ("Code|Remarks", "6205|must be insulated", "insulated"),
        ("Code|Material", "6205|Edelstahl", "Edelstahl"),
        ("Code|Sealed", "6205|yes", "Sealed"),
        ("Code|Seal", "6205-2Z|2RS", "2RS"),
        ("Code|Seal", "6205|felt", "felt"),
        ("Code|Cage", "6205|brass", "brass"),
    ],
)
def test_columns_that_say_more_than_the_code(order, headings, line, word):
    assert_doubted(order(line, headings=headings)[0], word)


@pytest.mark.parametrize("label", ["Order no", "Auftrag Nr.:"])
def test_a_labelled_number_on_a_cover_sheet_is_no_bearing(run, tmp_path, label):
    book = openpyxl.Workbook()
    for row in (["Stock report"], ["Customer", "Mill"], [label, 6204], ["Pages", 2]):
        book.active.append(row)
    parts = book.create_sheet("List")
    for row in (["Item", "Bearing"], [1, "6205-2RSH"]):
        parts.append(row)
    book.save(path := tmp_path / "list.xlsx")
    rows = csv.DictReader(io.StringIO(run("batch", path, "--to", "skf").stdout))
    assert list(filter(None, map(ordered, rows))) == ["6205-2RSH"]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("884213", "item number"),
        ("Relay 6000 C3", "among other goods"),
        ("Cable 7014 grey", "behind a label, other goods"),
        ("Blue 6205 widget", "among words"),
    ],
)
def test_a_refusal_names_its_rule(order, text, rule):
    (row,) = order(text)
    (name,) = [each.name for each in evidence._RULES if rule in each.name]
    assert (row["status"], row["notes"].split(": ")[1]) == ("unrecognised", f"{name}.")


def test_every_listed_feature_has_words_and_a_way_to_show():
    files = (read_seed(SEEDS / "codes" / name) for name in ("features.csv", "feature_words.csv"))
    shown, worded = ({row["feature"] for row in rows} for rows in files)
    assert shown == worded


def plant(monkeypatch, module, name, error):
    """Make a function fail for the bearing 6318."""
    real = getattr(module, name)

    def failing(*arguments):
        if "6318" in repr(arguments):
            raise error
        return real(*arguments)

    monkeypatch.setattr(module, name, failing)


@pytest.mark.parametrize("place", [(identifying, "find_part"), (spans, "try_read")])
def test_a_fault_in_one_row_becomes_its_note(order, monkeypatch, place):
    plant(monkeypatch, *place, KeyError("planted"))
    before, faulty, after = order("6205-2Z", "Bearing 6318", "6309")
    assert (ordered(before), ordered(after)) == ("6205-2Z", "6309")
    assert (faulty["status"], faulty["replacement"]) == ("unrecognised", "")
    assert "planted" in faulty["notes"]
    assert "planted" in borecode.identify("Bearing 6318").notes


@pytest.mark.parametrize("error", [CatalogueError("gone"), KeyboardInterrupt()])
def test_a_database_error_or_an_interrupt_ends_the_list(run, monkeypatch, error):
    plant(monkeypatch, identifying, "find_part", error)
    assert run("batch", "-", stdin="6205\n6318\n6309").exit_code != 0
