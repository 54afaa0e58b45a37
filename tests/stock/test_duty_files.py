"""Duty files as offices save them."""

import pytest
import xlsxwriter

from borecode import calc
from borecode.errors import InputError

HEADER = ["radial_kn", "axial_kn", "rpm", "share"]
STEPS = [(6, 1, 1700, 50), (4, 1, 3000, 50)]
NUMBERED = "step,radial_kn,axial_kn,rpm,share\n1,6,1,1700,50\n2,4,1,3000,50\n"


def figures(answer):
    return [(step["fr_kn"], step["fa_kn"], step["rpm"]) for step in answer.steps]


def notes(answer):
    return " ".join(note for note in answer.notes if note.startswith("Duty file"))


@pytest.fixture
def life(tmp_path):
    def of_text(text):
        (tmp_path / "duty.csv").write_text(text, encoding="utf-8")
        return calc.life("6012", duty=tmp_path / "duty.csv")

    return of_text


@pytest.fixture
def book(tmp_path):
    def writing(merged=None, **sheets):
        with xlsxwriter.Workbook(tmp_path / "duty.xlsx") as workbook:
            for name, rows in sheets.items():
                sheet = workbook.add_worksheet(name)
                if merged:
                    sheet.merge_range(merged, "")
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return tmp_path / "duty.xlsx"

    return writing


@pytest.mark.parametrize(
    "text",
    [
        "Fr [kN];Fa [kN];n [rpm];Time [%]\n6;1;1700;50\n4;1;3000;50",
        "Radial load (N);Axial load Fa (daN);Speed;Share\n6000;100;1700;1\n4000;100;3000;1",
        "Fr;Fa;n;t\nkN;kN;1/min;s\n6;1;1700;50\n4;1;3000;50",
        "Mill 3\nLoad [kN];;Speed;Time\nradial;axial;rpm;%\n6;1;1700;50\n4;1;3000;50",
        "Lastfall;Radialkraft in kN;Axialkraft in kN;Drehzahl;Zeitanteil %\n"
        "1;6,0;1;1.700;50\n2;4;1;3.000;50",
        "radial_kn,axial load,rpm,share\n6,1 kN,1700,1 min\n4,1000 N,3000,60 s",
        "radial_kn,axial_kn,speed,rpm,time_s\n6,1,slow,1700,9\n4,1,fast,3000,9",
        NUMBERED + "Max,6,1,3000,100",
        NUMBERED + "Total,,,,100",
        "radial_kn,axial_kn,rpm,share\n6,1,1700,50\n4,1,3000,50\nSumme,,,100",
    ],
)
def test_forms_of_one_duty(life, text):
    answer = life(text)
    assert figures(answer) == [step[:3] for step in STEPS]
    # Fa / Fr is below e, so P is Fr; C is 30.7 kN.
    assert answer.l10_mrev == pytest.approx(30.7**3 * 4700 / (6**3 * 1700 + 4**3 * 3000), rel=0.02)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (NUMBERED + "Max,6,1,3000,100", "line 4 (Max) is left out"),
        (NUMBERED + "Total,,,,100", "line 4 (Total) is left out"),
        (NUMBERED + ",10,2,4700,100", "line 4 counts as a step: delete it if"),
        (NUMBERED + "checked,,,,", "line 4 is left out"),
        (NUMBERED + "3,,1,500,10", "counts as no load (B4)"),
        ("radial_kn,rpm,share,tool\n6,1700,1,drill", "column tool is left out"),
        ("radial_kn;rpm;share\n6;1.700;1", "one of thousands (B2)"),
        ("case,radial_kn,rpm,share\nidle,1,900,3\nmax,6,1700,1", "(max) counts as a step"),
    ],
)
def test_what_is_not_read_as_it_stands_is_named(life, text, note):
    assert note in notes(life(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("radial_kn,push,rpm,share\n6,3 kN,1700,1", "column push must be one of .* cell B2"),
        ("Fr,n,t\n6,1700,1", "cell A2.*no unit"),
        ("Fr [kN],n,t\n6000 N,1700,1", "cell A2.*not the column's"),
        ("radial_kn,n,t\nN,rpm,s\n6,1700,1", "needs one unit"),
        ("radial_kn,rpm,share\n6.5,1.700,1", "cell B2.*write 1.7000 or 1700"),
        ("radial_kn,rpm,share\n6,1700,50%\n4,900,0.5", "cell C3.*all alike"),
        ("radial_kn,rpm,share\n6,1700,2 h\n4,900,30", "cell C3.*all alike"),
        (NUMBERED + "Mean,4.9,1,2350,100", "cell A4 .Mean. may head a step or a summary"),
    ],
)
def test_what_is_ambiguous_is_refused(life, text, message):
    with pytest.raises(InputError, match=message):
        life(text)


def test_a_speed_has_decimals_where_the_table_shows_them(life):
    answer = life(",".join(HEADER) + "\n6.500,1.000,8.000,0.500\n4.250,0.500,6.000,0.500")
    assert figures(answer) == [(6.5, 1, 8), (4.25, 0.5, 6)]


@pytest.mark.parametrize("other", ["4,5", 4.5])
def test_a_number_cell_is_never_parsed_for_a_mark(book, other):
    path = book(Duty=[HEADER, (1.125, 0, 1700, 50), (other, 0, 3000, 50)])
    assert figures(calc.life("6012", duty=path)) == [(1.125, 0, 1700), (4.5, 0, 3000)]


def test_a_merged_load_holds_for_each_of_its_steps(book):
    path = book("A2:A3", Duty=[HEADER, STEPS[0], (None, 1, 3000, 50)])
    assert calc.life("6012", duty=path).l10_mrev == pytest.approx((30.7 / 6) ** 3)
    path = book("A2:A3", Duty=[("F [kN]", "s [m]", "v [m/min]"), (3, 0.9, 6), (None, 0.1, 6)])
    screw = calc.screw("PND 25x5", duty=path, free_length_mm=1115, support="fixed-radial")
    assert screw.mean_load_n == pytest.approx(3000)


def test_a_formula_without_a_result_is_no_load_of_zero(book):
    path = book(Duty=[HEADER, STEPS[0], ("=A2*2", 1, 3000, 50)])
    with pytest.raises(InputError, match=r"cell A3.*open the workbook"):
        calc.life("6012", duty=path)


def test_the_sheet_with_the_duty_is_taken(book, run_json):
    path = book(Notes=[["Measured in March"], ["Bearing", 6012]], Duty=[HEADER, *STEPS])
    assert "sheet Duty is read" in notes(calc.life("6012", duty=path))
    path = book(Light=[HEADER, STEPS[1]], Heavy=[HEADER, STEPS[0]])
    with pytest.raises(InputError, match=r"Light, Heavy.*--sheet"):
        calc.life("6012", duty=path)
    assert figures(calc.life("6012", duty=path, sheet=2)) == [(6, 1, 1700)]
    (answer,) = run_json("calc", "life", "6012", "--duty", path, "--sheet", "light")
    assert answer["equivalent_load_kn"] == pytest.approx(4, rel=0.05)


def test_encoding_and_delimiter(tmp_path):
    path = tmp_path / "duty.txt"
    path.write_text("Радиальная нагрузка [кН]!n!Время\n6!1700!1", encoding="koi8-r")
    answer = calc.life("6012", duty=path, encoding="koi8-r", delimiter="!")
    assert figures(answer) == [(6, 0, 1700)]
    with pytest.raises(InputError, match="--sheet is for a --duty file"):
        calc.life("6012", radial_kn=6, sheet="Duty")
