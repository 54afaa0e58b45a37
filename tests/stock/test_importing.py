import pytest
from sqlalchemy import update

from borecode import open_catalogue
from borecode.database.engines import write_transaction
from borecode.database.schema.provenance import CatalogueState
from borecode.database.store import Store
from borecode.stock.figure_headings import meaning_of
from borecode.tables.numbers import decimal_mark, read_number

HEADER = "Designation,d[mm],D[mm],B[mm],C[kN],Co[kN],G-Speed[r/min],O-Speed[r/min],Price\n"
ROWS = "7210 CD/P4A,50,90,20,46.1,34,16000,26000,99\n7014 CD/P4A,70,110,20,55,45.5,12000,19000,80\n"


@pytest.fixture
def catalogue(seeded_database):
    with open_catalogue(seeded_database) as opened:
        yield opened


@pytest.fixture
def db(run, seeded_database):
    return lambda *arguments: run("--db", seeded_database, *arguments)


@pytest.fixture
def load(db, tmp_path):
    def importing(text, *options, maker="SKF", source="dealer"):
        path = tmp_path / "table.csv"
        path.write_text(text, encoding="utf-8")
        return db("db", "import", path, "--maker", maker, "--source", source, *options)

    return importing


def rating(catalogue, code):
    figures = catalogue.lookup(code).figures
    return figures and figures.dynamic_load_kn


def test_imported_bearings_work_like_any_other_until_they_are_removed(catalogue, db, load):
    published = catalogue.lookup("7014 CD/P4A")
    assert rating(catalogue, "7210 CD/P4ADBA") == 44.9  # The published row.
    result = load(HEADER + ROWS)
    assert result.exit_code == 0
    assert "D[mm]            outside_diameter_mm" in result.stdout
    assert "Left out: Price" in result.stdout
    assert (
        "Line 3 disagrees with a publication, which stands: "
        "7014 CD/P4A: dynamic_load_kn 55 against 52" in result.stdout
    )

    answer = catalogue.lookup("7210 CD/P4ADBA")
    assert (answer.figures.dynamic_load_kn, answer.set.dynamic_load_kn) == (
        46.1,
        round(46.1 * 1.62, 1),
    )
    assert answer.sources[0] == "SKF, dealer, imported from table.csv"
    assert "7210 CD/P4A" in {
        match.designation for match in catalogue.search(bore_mm=50, series="72")
    }
    offers = catalogue.equivalents("7210CG1").equivalents
    assert next(each for each in offers if each.maker == "SKF").designation == "7210 CD/P4A"
    assert (
        "7210 CD/P4A"
        in db("sql", "SELECT designation FROM bearings WHERE source = 'dealer'").stdout
    )
    assert catalogue.lookup("7014 CD/P4A") == published
    assert rating(catalogue, "E 250 7CE1") == 43.7

    assert db("db", "remove", "dealer").exit_code == 0
    assert rating(catalogue, "7210 CD/P4ADBA") == 44.9  # The published row.
    assert catalogue.lookup("7014 CD/P4A") == published


def test_importing_a_source_again_replaces_it_and_no_other(catalogue, load):
    load(HEADER + ROWS)
    load("code,C [N]\n6205,14800\n", source="other")
    assert "1, in place of 1" in load("Bearing;C (kN)\n7211 CD/P4A;57,2\n").stdout
    assert [rating(catalogue, code) for code in ("7210 CD/P4A", "7211 CD/P4A", "6205")] == [
        44.9,
        57.2,
        14.8,
    ]


BAD_ROWS = {
    "7211 CD/P4A,50,100,21,55,43,14000,22000": "bore against the code",
    "7212 CD/P4A,60,110,22,57,47,20000,13000": "grease speed below oil speed",
    "7213 CD/P4A,65,120,23,lots,54,12000,20000": "lots is not a number",
    "7214 CD/P4A,70,125,24,-68,58,11000,19000": "not a possible figure",
    "7215 CD/P4A,75,130,25,,,10000,18000": "no load rating",
    "7216 CD/P4ADBA,80,140,52,85,75,9000,16000": "it is a set",
    "7210 CD/PA9A,50,90,20,46.1,34,15000,26000": "line 2 has the same bearing",
    "7217 CD/P4A,85,150,28,99,5,88,8000,14000,1": "10 cells under 9 headings",
    "nonsense,1,2,3,4,5,6,7": "expected a part number",
    "EX 50 7CE1,50,80,16,29,24,17000,28000": "a code of SNFA",
    ",50,80,16,29,24,17000,28000": "no designation",
}


def test_one_bad_row_stops_the_import_and_every_one_is_listed(catalogue, load):
    load("code,C[kN]\n6205,14.8\n")
    table = HEADER + ROWS + "\n".join(BAD_ROWS)
    result = load(table)
    assert result.exit_code == 1
    for line, (reason, printed) in enumerate(
        zip(BAD_ROWS.values(), result.stderr.splitlines(), strict=False), 4
    ):
        assert printed.startswith(f"Line {line}: ")
        assert reason in printed
    assert (rating(catalogue, "6205"), rating(catalogue, "7210 CD/P4A")) == (14.8, 44.9)
    assert "Bad rows skipped: 11." in load(table, "--skip-bad-rows").stdout
    assert (rating(catalogue, "7211 CD/P4A"), rating(catalogue, "7210 CD/P4A")) == (55.3, 46.1)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("7210 CD/P4A,46.1\n", "no header"),
        ("code,C\n6205,14.8\n", "needs a known unit"),
        ("code,d[mm]\n6205,25\n", "no column holds a load rating"),
        ("code,C[kN],Cr[kN]\n6205,14.8,14\n", "rename one"),
        ("code,C[kN]\n", "no good row"),
    ],
)
def test_a_table_that_cannot_be_understood_says_why(load, table, cause):
    result = load(table)
    assert result.exit_code == 1
    assert cause in result.stderr


def test_a_title_a_row_of_units_and_thousands_marks(catalogue, load):
    load(
        "Prices 2026\n\nDesignation;d;D;B;C;Limiting speed\n;mm;mm;mm;N;r/min\n"
        "6205;25,0;52;15;14.800;18.000\n"
    )
    figures = catalogue.lookup("6205/C3").figures
    assert (figures.dynamic_load_kn, figures.speed_limiting_rpm) == (14.8, 18_000)


def test_a_variant_keeps_its_own_figures_and_lends_them_to_no_other(catalogue, load):
    load(HEADER + "S7006 CDTP/P4B,30,55,13,14.3,8,29000,\nS7014 CD/P4A,70,110,20,52,45.5,11500,\n")
    assert catalogue.lookup("S7006 CDTP/P4BDBA").figures.speed_grease_rpm == 29_000
    assert catalogue.lookup("S7006 CD/P4A").figures.speed_grease_rpm != 29_000
    figures = catalogue.lookup("S7014 CD/P4A").figures
    assert (figures.speed_grease_rpm, figures.load_centre_mm) == (11_500, 22)
    assert catalogue.lookup("EX 70 /S 7CE1").figures.speed_grease_rpm == 12_000


def test_other_makers_and_types(catalogue, load):
    load("code,d,D,B,C[kN]\nHK 0810,8,12,10,3.69\nBSA 201 C,12,32,10,11.8\n")
    load("code,C[kN]\n6012,31\n", maker="Acme", source="acme")
    codes = ("hk0810", "BSA 201 CGA", "ACME 6012", "6012", "ZKL 6012")
    assert [rating(catalogue, code) for code in codes] == [3.69, 11.8, 31, 30.7, None]
    assert "Acme" in {each.maker for each in catalogue.lookup("6012").equivalents}


def test_a_publication_cannot_be_replaced_or_removed(db, load):
    assert "is a publication" in load(HEADER + ROWS, source="skf-10527").stderr
    assert "is a publication" in db("db", "remove", "skf-10527").stderr
    assert "no source nope" in db("db", "remove", "nope").stderr
    assert db("db", "remove", " ").exit_code == 2
    assert "kept for publications" in load(HEADER + ROWS, source="borecode-skf").stderr


@pytest.mark.usefixtures("few_seeds")
def test_imported_rows_survive_reseeding(seeded_database, load):
    load(HEADER + ROWS)
    store = Store(seeded_database)
    with write_transaction(store.engine) as connection:
        connection.execute(update(CatalogueState.table).values(release="0.2.9"))
    store.close()
    with open_catalogue(seeded_database) as upgraded:
        assert rating(upgraded, "7210 CD/P4A") == 46.1


@pytest.mark.parametrize(
    ("heading", "field", "factor"),
    [
        ("d", "bore_mm", 1),
        ("D (mm)", "outside_diameter_mm", 1),
        ("bore_mm", "bore_mm", 1),
        ("Width B [in]", "width_mm", 25.4),
        ("C₀ daN", "static_load_kn", 0.01),
        ("dynamic_load_kn", "dynamic_load_kn", 1),
        ("Weight, g", "mass_kg", 0.001),
        ("Weight", "mass_kg", None),
        ("Da max", "housing_abutment_max_mm", 1),
    ],
)
def test_headings(heading, field, factor):
    assert (meaning_of(heading).field, meaning_of(heading).factor) == (field, factor)


def test_an_ambiguous_number_is_settled_by_the_table_or_refused():
    assert read_number("1,234", decimal_mark(["7", "44,9"])) == 1.234
    assert read_number("1,234", decimal_mark(["0.125"])) == 1234
    with pytest.raises(ValueError, match="decimal or a thousands mark"):
        read_number("1,234", decimal_mark(["7", "1,234"]))
