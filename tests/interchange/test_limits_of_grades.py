"""Each limit of docs/conversion.md, with a case on either side, through the public interface."""

import shutil

import pytest
from click.testing import CliRunner

from borecode import open_catalogue
from borecode.cli import main

HEADINGS = "designation,dynamic_load_kn,static_load_kn,speed_grease_rpm,speed_oil_rpm"
# Made-up figures, in the order of the headings. A size has NSK's old ones and a rival's new ones.
OLD_EVERYDAY, OLD_SPINDLE = "40,20,,", "50,40,10000,20000"
EVERYDAY = {
    "at 75 % and 85 %": ("6208", "30,17,,", "close"),
    "dynamic rating below": ("6209", "29.99,17,,", "review"),
    "static rating below": ("6210", "30,16.99,,", "review"),
}
SPINDLE = {
    "all at 90 %": ("7012", "45,36,9000,18000", "close"),
    "dynamic rating below": ("7013", "44.99,36,9000,18000", "review"),
    "static rating below": ("7014", "45,35.99,9000,18000", "review"),
    "grease speed below": ("7015", "45,36,8999,18000", "review"),
    "oil speed below": ("7016", "45,36,9000,17999", "review"),
}
TABLES = {
    "NSK": [f"{size},{OLD_EVERYDAY}" for size, *_ in EVERYDAY.values()]
    + [f"{size}CTYNP4,{OLD_SPINDLE}" for size, *_ in SPINDLE.values()],
    "NTN": [f"{size},{new}" for size, new, _ in EVERYDAY.values()],
    "FAG": [f"B{size}-C-T-P4S,{new}" for size, new, _ in SPINDLE.values()],
    # 15° and 25°, so strong and fast that only the angle can count against them.
    "Timken": [f"{angle}MM9114WI,60,60,25000,40000" for angle in "23"],
}


@pytest.fixture(scope="module")
def imported(sqlite_template, tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    path = str(shutil.copy(sqlite_template, folder))
    for maker, rows in TABLES.items():
        (table := folder / f"{maker}.csv").write_text("\n".join([HEADINGS, *rows]))
        words = ["--db", path, "db", "import", str(table), "--maker", maker, "--source", maker]
        assert f"imported as {maker}: {len(rows)}." in CliRunner().invoke(main, words).output
    return path


@pytest.fixture(scope="module")
def catalogue(imported):
    with open_catalogue(imported) as opened:
        yield opened


@pytest.fixture
def grades(catalogue):
    """The grade of each code that one maker offers for a part."""

    def offered(code, maker):
        offers = catalogue.equivalents(code).equivalents
        return {each.designation: each.grade for each in offers if each.maker == maker}

    return offered


@pytest.fixture
def grades_in_view(imported, plain_sql):
    """The same from `cross_references`, for one of NSK's rows."""
    query = (
        "SELECT other_designation, grade FROM cross_references "
        "WHERE maker = 'NSK' AND designation = '{}' AND other_maker = '{}'"
    )
    return lambda code, maker: dict(plain_sql(imported, query.format(code, maker)))


@pytest.mark.parametrize("case", EVERYDAY)
def test_everyday_ratings(grades, grades_in_view, case):
    size, _, grade = EVERYDAY[case]
    assert grades(f"NSK {size}", "NTN")[size] == grade
    assert grades_in_view(size, "NTN")[size] == grade


@pytest.mark.parametrize("case", SPINDLE)
def test_spindle_ratings_and_speeds(grades, grades_in_view, case):
    size, _, grade = SPINDLE[case]
    assert grades(f"NSK {size}CTYNP4", "FAG")[f"B{size}-C-T-P4S-UL"] == grade
    assert grades_in_view(f"{size}CTYNP4", "FAG")[f"B{size}-C-T-P4S"] == grade


@pytest.mark.parametrize(
    ("code", "other", "grade"),
    [
        pytest.param("KH 6014 C TA P4", "2MM9114WI", "close", id="17 to 15"),
        pytest.param("70BNR10STYNP4", "2MM9114WI", "review", id="18 to 15"),
        pytest.param("70BNR10STYNP4", "3MM9114WI", "review", id="18 to 25"),
        pytest.param("KH 6014 C TA P4", "3MM9114WI", None, id="17 to 25"),
    ],
)
def test_contact_angles(grades, code, other, grade):
    assert grades(code, "Timken").get(other) == grade


@pytest.mark.parametrize(
    ("code", "maker", "other", "grade"),
    [
        # GMN prints 240 N for L and 700 N for M. The number behind G is the old force in daN.
        ("7014 CD/P4ADGG30", "GMN", "S 6014 C TA P4 DUL", "close"),  # 300 / 240 = 1.25
        ("7014 CD/P4ADGG31", "GMN", "S 6014 C TA P4 DUL", "review"),  # 1.292
        ("7014 CD/P4ADGG56", "GMN", "S 6014 C TA P4 DUM", "close"),  # 700 / 560 = 1.25
        ("7014 CD/P4ADGG55", "GMN", "S 6014 C TA P4 DUM", "review"),  # 1.273
        # NTN prints only GN's 294 N. Beyond the limit, the lightest class is offered unconfirmed.
        ("7014 CD/P4ADBG36", "NTN", "7014UCDB/GNP42", "close"),  # 360 / 294 = 1.224
        ("7014 CD/P4ADBG37", "NTN", "7014UCDB/GLP42", "review"),  # 1.259
    ],
)
def test_preload_ratios(grades, code, maker, other, grade):
    assert grades(code, maker)[other] == grade


@pytest.mark.parametrize(
    ("code", "successor", "exact"),
    [
        ("EX 140 7CE1 DDM", "7028 CD/P4ADBC", True),  # 2,280 N for 2,400 N: -5 %
        ("EX 110 7CE1 DDM", "7022 CD/P4ADBC", False),  # 1,680 N for 1,770 N: -5.08 %
        ("EX 110 7CE1 U 160daN", "7022 CDGC/P4A", True),  # 1,680 N for 1,600 N: +5 %
        ("EX 110 7CE1 U 159daN", "7022 CDGC/P4A", False),  # +5.66 %
        # A matched set can be made to order, once no class has its force.
        ("EX 110 7CE1 DD 160daN", "7022 CD/P4ADBC", True),
        ("EX 110 7CE1 DD 159daN", "7022 CD/P4ADBG159", True),
    ],
)
def test_the_same_force(catalogue, code, successor, exact):
    answer = catalogue.convert(code)
    assert (answer.designation, answer.exact) == (successor, exact)
    assert (answer.grade == "same") == exact


# An import cannot give e, so these are the nearest published pairs. The angle is atan(e / 1.5).
@pytest.mark.parametrize(
    ("code", "other", "factors_e", "offered"),
    [
        ("FAG 30238", "NSK HR30238J", [0.39, 0.44], True),  # 14.57° and 16.35°
        ("NSK HR30238J", "FAG 30238", [0.44, 0.39], True),
        ("FAG 30232", "SKF 30232", [0.37, 0.43], False),  # 13.86° and 16.00°
        ("SKF 30232", "FAG 30232", [0.43, 0.37], False),
    ],
)
def test_tapered_angles(catalogue, grades, code, other, factors_e, offered):
    figures = [catalogue.lookup(each).figures for each in (code, other)]
    assert [each.calculation_factor_e for each in figures] == factors_e
    maker, designation = other.split()
    assert (designation in grades(code, maker)) == offered
