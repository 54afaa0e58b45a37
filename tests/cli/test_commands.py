import csv
import io

import pytest

import borecode

CODES = [
    "EX 50 /S/NS 7CE3 TDTM",
    "MLECH7014CVUJ74S",
    "EX 50",
    "7014 CD/P4AXY12",
    "EX 110 /GH 9KE1 UL",
]
COMMANDS = ["lookup", "decode", "convert", "equivalents"]


@pytest.mark.parametrize("command", COMMANDS)
def test_json_is_the_python_model(run_json, command):
    answers = run_json(command, "-", stdin="\r\n".join(CODES) + "\n\n")
    assert answers == [getattr(borecode, command)(code).model_dump() for code in CODES]


@pytest.mark.parametrize("command", COMMANDS)
def test_text_fits_80_columns_and_is_plain_when_piped(run, command):
    result = run(command, "-", stdin="\n".join(CODES))
    assert result.exit_code == 0
    assert max(map(len, result.stdout.splitlines())) <= 80
    assert "\x1b" not in result.stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_a_failure_has_its_line_and_the_rest_are_answered(run, run_json, command):
    codes = "=cmd()\n7014 CD/P4A\n"
    failure, answer = run_json(command, "-", stdin=codes)
    assert (failure["input"], failure["status"]) == ("=cmd()", "unrecognised")
    assert answer["input"] == "7014 CD/P4A"
    result = run(command, "-", "--format", "csv", stdin=codes)
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [(row["input"], bool(row["error"])) for row in rows] == [
        ("'=cmd()", True),
        ("7014 CD/P4A", False),
    ]
    assert result.exit_code == 1


def test_csv_has_the_figures_of_the_bearing_and_the_set(run):
    (row,) = csv.DictReader(io.StringIO(run("lookup", "7014HVDBJ84", "--format", "csv").stdout))
    assert (row["width_mm"], row["set_width_mm"], row["set_preload_n"]) == ("20", "40", "1100")
    assert "SKF 7014 ACD/P4ADBC (review; " in row["equivalents"]


def test_the_words_of_a_code_are_joined_even_with_dashes(run):
    assert run("decode", "EX", "50", "-7CE1", "-", "DUL").stdout.startswith("EX 50 7CE1 DUL ")


def test_a_size_in_place_of_a_code_is_sent_to_search(run):
    assert run("lookup", "25", "x", "52", "x", "15").stderr.endswith("borecode search 25x52x15\n")
    assert "search" not in run("lookup", "EX 53 7CE1").stderr


def test_a_number_may_have_a_decimal_comma_unless_it_could_part_thousands(run, run_json):
    life = ("calc", "life", "6205", "--radial-kn")
    assert run_json(*life, "2,5") == run_json(*life, "2.500")
    assert run_json("search", "--bore-mm", "12,7")[0]["bore_mm"] == 12.7
    for typed, said in (("2,500", "write 2,5000 or 2500"), ("-", "a number"), ("x", "a number")):
        result = run(*life, typed)
        assert (result.exit_code, said in result.stderr) == (2, True)


def test_a_failure_in_text_goes_to_standard_error(run):
    result = run("lookup", "EX 53 7CE1")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "  EX 53 7CE1\n     ^\nNearest: EX 50 7CE1" in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [["lookup"], ["lookup", "7014", "--bogus"], ["search", "--bore-mm", "-1"], ["nope"]],
)
def test_wrong_usage_exits_2(run, arguments):
    assert run(*arguments).exit_code == 2


def test_decode_needs_no_database(run, tmp_path):
    assert run("--db", tmp_path / "unused.sqlite", "decode", "7014CV").exit_code == 0
    assert not list(tmp_path.iterdir())


def test_search_gives_the_same_rows_in_each_format(run, run_json):
    filters = ["--bore-mm", "70", "--maker", "SNR", "--series", "72"]
    assert [row["designation"] for row in run_json("search", *filters)] == ["7214CG1", "7214HG1"]
    assert run("search", *filters, "--format", "csv").stdout.count("7214") == 2
    assert "7214HG1      70 x 125 x 24" in run("search", *filters).stdout
    assert "No part" in run("search", "--bore-mm", "71").stderr


def test_sql_keeps_columns_of_one_name_apart(run_json):
    assert run_json("sql", "SELECT 1 AS a, 2 AS a, x'ff' AS b") == [{"a": 1, "a_2": 2, "b": "ff"}]


def test_schema_lists_the_views(run, run_json):
    assert {"view": "cross_references", "column": "grade"} in run_json("db", "schema")
    assert "\nerrata\n  source, part," in run("db", "schema").stdout
