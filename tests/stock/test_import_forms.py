"""Tables as people keep them."""

import pytest
import xlsxwriter

from borecode import open_catalogue

pytestmark = pytest.mark.parametrize("engine_name", ["sqlite"])

SIZES = "Designation,d,D,B,C[kN],C0[kN]"
NJ_316 = "NJ 316 ECJ,80,170,39,301,291"


@pytest.fixture
def load(run, seeded_database, tmp_path):
    def importing(*lines):
        path = tmp_path / "table.csv"
        path.write_text("\n".join(lines), encoding="utf-8")
        return run("--db", seeded_database, "db", "import", path, "--maker", "SKF", "--source", "t")

    return importing


@pytest.fixture
def figures(seeded_database):
    with open_catalogue(seeded_database) as catalogue:
        yield lambda code: catalogue.lookup(code).figures


@pytest.mark.parametrize(
    ("sizes", "abutment"), [("d[m],D[m],B[m]", "0.092"), ("d,D,B", "0.092"), ("d m,D m,B m", "92")]
)
def test_metres(load, figures, sizes, abutment):
    load(f"Designation,{sizes},C[N],da_min", f"NJ 316 ECJ,0.08,0.17,0.039,301000,{abutment}")
    found = figures("NJ 316 ECJ")
    assert (found.width_mm, found.dynamic_load_kn, found.shaft_abutment_min_mm) == (39, 301, 92)


@pytest.mark.parametrize(
    "lines",
    [
        [f"{SIZES},d1,D1", f"{NJ_316},110,0"],
        [f"{SIZES},Mass[kg],Limiting speed", f"{NJ_316},0.0,0"],
        ["name,d,D,B,C[kN],C0[kN]", NJ_316],
        ["Type,Artikel,d,D,B,C[kN],C0[kN]", f"roller,{NJ_316}"],
        [",d,D,B,C[kN],C0[kN]", NJ_316],
        [f"{SIZES},b,h", f"{NJ_316},0,0"],
        [f"b[mm],C[mm],{SIZES}", f"5.5,33,{NJ_316}"],
        [SIZES, NJ_316, "BSD 55100 CGB,,,,,"],
        [SIZES, "NJ 317 ECJ,-,-,-,0,0", NJ_316],
    ],
)
def test_forms_of_one_table(load, figures, lines):
    result = load(*lines)
    assert "Bearings imported as t: 1." in result.stdout
    assert ("no figures" in result.stdout) == (len(lines) == 3)
    found = figures("NJ 316 ECJ")
    assert (found.width_mm, found.dynamic_load_kn, found.static_load_kn) == (39, 301, 291)


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("NU 31/530 ECMA,530,870,272,7401,14000", "NU 31/530 ECMA"),
        ("NUP 3996 ECMA,480,650,128,2001,4300", "NUP 3996 ECMA"),
        ("NU 31_530 ECMA,530,870,272,7401,14000", "NU 31/530 ECMA"),
        ("7210 CD_P4A,50,90,20,46.1,34", "7210 CD/P4A"),
        ("BTM 90 ATN9/P4CDB,90,140,45,45.1,130", "BTM 90 ATN9/P4CDB"),
        ("BTM 100 B/P4CDBA,100,150,45,55.1,130", "BTM 100 B/P4CDBA"),
    ],
)
def test_codes(load, figures, row, code):
    assert load(SIZES, row).exit_code == 0
    assert [figures(code).width_mm, figures(code).dynamic_load_kn] == [
        float(cell) for cell in row.split(",")[3:5]
    ]


@pytest.mark.parametrize(
    ("header", "faults"),
    [
        ("Designation,d,ID,B,C,C0", ["both d and ID", "heading C needs", "heading C0 needs"]),
        ("Price,d,D,B,T", ["designations", "both B and T", "load rating"]),
    ],
)
def test_all_faults_of_the_headings_are_told_at_once(load, header, faults):
    told = load(header, "9,80,170,39,39").stderr
    assert [fault for fault in faults if fault not in told] == []


@pytest.mark.parametrize(
    ("heading", "cell", "fault"),
    [
        ("da min", "0.092", "shaft_abutment_min_mm: 0.092 mm is not between"),
        ("Da max", "175", "housing_abutment_max_mm: 175 mm is not between"),
        ("C0[kN]", "290000", "check the unit"),
        ("C0[N]", "290", "check the unit"),
        ("C0[kN]", "0", "not a possible figure"),
    ],
)
def test_impossible_figures_are_refused(load, heading, cell, fault):
    result = load(f"Designation,d,D,B,C[kN],{heading}", f"NJ 316 ECJ,80,170,39,300,{cell}")
    assert result.exit_code
    assert fault in result.stderr


@pytest.mark.parametrize(
    "lines",
    [
        [f"Code,{SIZES}", f"6217,{NJ_316}"],
        [f"Type,ID,{SIZES}", f"6217,1,{NJ_316}"],
        ["Code,Type,C[kN],C0[kN]", "6217,NJ 316 ECJ,301,291"],
        ["Designation,ID,OD,B,C[kN],C0[kN]", NJ_316],
        ["DESIGNATION,D[MM],D[MM],B[MM],C[KN],C0[KN]", NJ_316],
        ["designation,d,d,b,c[kn],c0[kn]", NJ_316],
        ["Kurzzeichen,d,D,B,Tragzahl dyn. C [kN],Tragzahl stat. C0 [kN]", NJ_316],
        ["Oznaczenie,d,D,B,Nośność dynamiczna C [kN],Nośność statyczna C0 [kN]", NJ_316],
        [SIZES, "NJ 316 ECJ,80 mm,170 mm,39mm,301 kN,291 kN"],
        ["Designation,C,C0", "NJ 316 ECJ,301000 N,291 kN"],
        ["Designation,Dimensions [mm],,,Load ratings [kN],", ",d,D,B,C,C0", NJ_316],
        [
            "Designation,Principal dimensions,,,Basic load ratings,",
            ",,,,dynamic,static",
            ",d,D,B,C,C0",
            "–,mm,,,kN,",
            NJ_316,
        ],
    ],
)
def test_headers_as_offices_write_them(load, figures, lines):
    assert "Bearings imported as t: 1." in load(*lines).output
    found = figures("NJ 316 ECJ")
    assert (found.width_mm, found.dynamic_load_kn, found.static_load_kn) == (39, 301, 291)


def test_a_cell_in_another_unit_than_its_column_is_named(load):
    told = load(SIZES, "NJ 316 ECJ,80,170,39,301 N,291").stderr
    assert "301 N is not in the unit of its column (cell E2)" in told


def test_a_workbook_with_merged_titles_and_typed_numbers(run, seeded_database, figures, tmp_path):
    path = tmp_path / "table.xlsx"
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        for cells, title in {
            "A1:A3": "Designation",
            "B1:C1": "Load ratings",
            "B3:C3": "kN",
        }.items():
            sheet.merge_range(cells, title)
        sheet.write_row("B2", ["C", "C0"])
        sheet.write_column("D1", ["Mass", None, "kg"])
        sheet.write_row("A4", ["NJ 316 ECJ", "301,5", 291, 4.125])
    command = ["--db", seeded_database, "db", "import", path, "--maker", "SKF", "--source"]
    assert run(*command, "Dealer").exit_code == 0
    found = figures("NJ 316 ECJ")
    assert (found.dynamic_load_kn, found.static_load_kn, found.mass_kg) == (301.5, 291, 4.125)
    assert "there is a source Dealer already" in run(*command, "dealer").stderr
