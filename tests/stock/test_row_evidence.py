"""Lists in which the cells beside a code decide what it is. Sizes are those of ISO 15."""

import csv
import io

import pytest

FIGURES = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_load_kn", "static_load_kn")


@pytest.fixture
def batch(run, tmp_path):
    def enrich(text, *options):
        lines = text.split("|")
        (path := tmp_path / "list.csv").write_text("\n".join(lines), encoding="utf-8")
        result = run("batch", path, *options)
        assert result.exit_code == 0, result.output
        return list(csv.DictReader(io.StringIO(result.stdout))), result.stderr

    return enrich


def column(rows, name):
    return [row[name] for row in rows]


def has_figures(row):
    return any(row[name] for name in FIGURES)


@pytest.mark.parametrize(
    "text",
    [
        "code;name|TBR40;Tornillo cabeza redonda 40mm|TBR60;Tornillo cabeza redonda 60mm",
        "Code;Bezeichnung|TBR 50;Sechskantschraube 50 mm",
        "Description;Code|SAFETY RELAY, 24VDC;750104|SENSOR CABLE M12;7000-40021-6340500",
        "Description;Code|AIR HOSE 6X8, BLUE;608|Oil seal;6205",
        "Keilriemen;6205|Dichtung;6309",
        "Qty;Belt|2;6205",
    ],
)
def test_other_goods_beside_a_code(batch, text):
    rows, summary = batch(text, "--column", "1" if text.lower().startswith("code") else "2")
    assert set(column(rows, "status")) == {"unrecognised"}
    assert "No bearing code was found" in summary


@pytest.mark.parametrize(
    ("code", "description", "reason"),
    [
        ("NU213 40", "FYH NU213 40 insert with concentric collar", "insert"),
        ("NUP213 65MM", "FYH NUP213 65MM pillow block unit", "pillow"),
        ("6205-2Z", "Tapered roller bearing", "tapered"),
        ("6205-2Z", "Ball bearing 25x62x17", "25 x 52 x 15"),
        ("6205-2Z", "Bearing 6305-2Z", "6305-2z"),
    ],
)
def test_a_row_that_contradicts_itself(batch, code, description, reason):
    (row,), _ = batch(f"catalog_number;description|{code};{description}", "--column", "1")
    assert not has_figures(row)
    assert not any(row[name] for name in ("equivalents", "skf_designation", "interchange_key"))
    assert reason in row["notes"].lower()


@pytest.mark.parametrize(
    "text",
    [
        "Code;Description|6205;Spare for line 2",
        "Code;Description;Size|6205;Ball bearing;25x52x15",
        "Code;Description|6205;Bearing 6205-2Z",
        "Bearing;Description|6205;Belt conveyor 400x20x1200",
        "Code;Supplier|6205;Seals and Belts Ltd",
    ],
)
def test_a_row_that_agrees_or_is_silent(batch, text):
    (row,), _ = batch(text, "--column", "1")
    assert [row[name] for name in FIGURES[:3]] == ["25", "52", "15"]


def test_a_tapered_bearing_may_be_listed_by_its_ring_width(batch):
    (row,), _ = batch("Code;Size|30205;25x52x15", "--column", "1")
    assert row["width_mm"] == "16.25"
    assert "25 x 52 x 15" in row["notes"]


@pytest.mark.parametrize(
    ("text", "makers"),
    [
        ("OEM,OEM P/N|NSK,6003DDU|NTN,6904-ZZ|FESTO,530030", ["NSK", "NTN", ""]),
        ("OEM,Bearing brand,Code|ABB,NTN,6205ZZ|NSK,,6206ZZ", ["NTN", "NSK"]),
        ("Code,Name|6205ZZ,Bearing NTN|6206ZZ,Bearing NTN or NSK", ["NTN", ""]),
        ("Qty,NSK no.|1,6205ZZ", ["NSK"]),
        ("Part no,Manufacturer|2202-2RS-TVH#E,FAG|6205.2ZR.C3,FAG", ["FAG", "FAG"]),
    ],
)
def test_the_maker_of_a_column(batch, text, makers):
    assert column(batch(text)[0], "maker") == makers


@pytest.mark.parametrize("line", ["6005D,KBC", "6205E,ACME"])
def test_one_letter_does_not_name_a_maker_against_the_column(batch, line):
    (row,), _ = batch(f"Part no,Manufacturer|{line}")
    assert row["maker"] != "SKF"
    assert (row["bore_mm"], row["skf_designation"]) == ("25", "")


SEALS = "ART|5212|5212Vit|6011|6011Sil|6207|7733Pol|8840|9120Vit|9415|1309"
SHOP = "Code|4471|6204|4980|9935|8752|6305|9163|5590|9907"


@pytest.mark.parametrize("text", [SEALS, SHOP])
def test_a_column_of_article_numbers(batch, text):
    rows, summary = batch(text)
    assert not any(map(has_figures, rows))
    assert "Warning: most of column 1" in summary
    assert any("article numbers" in row["notes"] for row in rows)


def test_a_bearing_among_article_numbers_needs_its_row(batch):
    text = SHOP.replace("|", ";|").replace("Code;", "Code;Name").replace("6204;", "6204;Bearing")
    rows, _ = batch(text, "--column", "Code")
    assert [row["Code"] for row in rows if has_figures(row)] == ["6204"]


@pytest.mark.parametrize(
    "text",
    ["Code|6204|6205|6206|9935|8752", SHOP + "|6206-2RS|NU 210", "Code|a|b|c|d|e|f|6204"],
)
def test_a_mixed_column_keeps_its_bare_numbers(batch, text):
    rows, summary = batch(text)
    assert next(row for row in rows if row["Code"] == "6204")["bore_mm"] == "20"
    assert "Warning" not in summary


@pytest.mark.parametrize(
    "text",
    [
        "Name,Can be replaced by|202,6202; 6202-2RS|306,6306 TVH C3|12206,NF206; NJ206|6308M,-",
        "Typ,Ersatz|6202,SKF 6202-2RSH|6306,FAG 6306-2Z|6308,SKF 6308-2Z",
    ],
)
def test_the_own_column_wins_over_substitutes(batch, text):
    rows, summary = batch(text, "--delimiter", ",")
    assert "Codes read from column 1" in summary
    assert "too: column 2" in summary
    assert "2RS" not in rows[0]["designation"]


def test_substitutes_are_read_where_no_other_column_has_codes(batch):
    rows, _ = batch("Item,Replacement|6201,NU 210 ECP|6202,6309-2Z|6203,6310-2Z")
    assert column(rows, "bore_mm") == ["50", "45", "50"]


@pytest.mark.parametrize(
    "text",
    [
        "Size,Count,,Name,Count|M4 12mm screw,20,,Cover,1|Ball bearing 25x37x7,4,,Plate,1",
        "Part,Name|Washer,Lid|Kugellager 25x37x7,Arm",
    ],
)
def test_bearings_by_size_alone_choose_the_column(batch, text):
    rows, summary = batch(text)
    assert "Codes read from column 1" in summary
    assert [rows[1][name] for name in ("designation", *FIGURES[:3])] == ["", "25", "37", "7"]
