"""Tables as people keep them."""

import pytest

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
