"""The row, the key, the grade and SQL agree on what a bearing is."""

from collections import defaultdict
from dataclasses import FrozenInstanceError

import pytest

from borecode import convert, decode, equivalents, identify, lookup, open_catalogue
from borecode.database.store import Store
from borecode.designation import read
from borecode.designation.comparing import Verdict, attributes_of
from borecode.parts.joining import find_part

SIZE = ("bore_mm", "outside_diameter_mm", "width_mm")


def test_every_row_has_a_key_of_one_size_and_its_answer_joins_it(sqlite_template, plain_sql):
    columns = f"maker, designation, catalogue_key, interchange_key, {', '.join(SIZE)}"
    rows = plain_sql(str(sqlite_template), f"SELECT {columns}, dynamic_load_kn FROM bearings")
    by_key = {key: tuple(figures) for _, _, key, _, *figures in rows}
    assert len(by_key) == len(rows) > 17_000
    sizes = defaultdict(set)
    for maker, code, _, key, *size, _ in rows:
        sizes[key].add(tuple(size))
        found = identify(f"{maker} {code}")
        if found.status == "catalogued":
            assert by_key[found.catalogue_key] == (
                *map(dict(found).get, SIZE),
                found.dynamic_load_kn,
            )
        if found.interchange_key and found.width_mm:
            sizes[found.interchange_key].add(tuple(map(dict(found).get, SIZE)))
    assert {key: each for key, each in sizes.items() if key and len(each) > 1} == {}


@pytest.mark.parametrize(
    ("code", "row"),
    [
        ("NSK 6205DDUC3", "6205 DDU"),
        ("7014 CD/P4ADBA", "7014 CD/P4A"),
        ("EX 70 7CE1 DDL", "7014 CD/P4A"),
        ("hk0810", "HK 0810"),
    ],
)
def test_a_variant_or_a_set_joins_the_row_that_rates_it(sqlite_template, plain_sql, code, row):
    query = (
        f"SELECT designation FROM bearings WHERE catalogue_key = '{identify(code).catalogue_key}'"
    )
    assert plain_sql(str(sqlite_template), query) == [(row,)]


@pytest.mark.parametrize("code", ["URB 6308", "SN 32x5", "no bearing"])
def test_what_no_row_of_bearings_rates_has_no_catalogue_key(code):
    assert identify(code).catalogue_key is None


def test_sql_finds_an_offer_by_its_printed_name_and_its_features(sqlite_template, plain_sql):
    offer = convert("6205-2RSH", to="nsk").designation
    query = f"SELECT seals, interchange_key FROM bearings WHERE printed_designation = '{offer}'"
    assert plain_sql(str(sqlite_template), query) == [("two_contact", "6205-2RS")]
    query = "SELECT bore_taper, cage, snap_ring FROM bearings WHERE printed_designation = '{}'"
    assert plain_sql(str(sqlite_template), query.format("1205 EKTN9")) == [
        ("1:12", "polyamide", None)
    ]


@pytest.mark.parametrize(
    ("one", "other"),
    [("630/8-2RS1", "6308-2RS1"), ("630/8", "6308"), ("6202/16", "6302/16"), ("62/22", "6222")],
)
def test_two_sizes_have_two_keys(one, other):
    assert identify(one).interchange_key not in (None, identify(other).interchange_key)


def test_the_best_of_many_imported_variants_is_offered(run, sqlite_copy, tmp_path):
    codes = ("6205", "6205-2RD", "6205-2RK", "6205-2RS", "6205-2RU", "6205Z", "6205ZZC3", "6205ZZ")
    lines = (f"{code},14,7.85" for code in codes)
    (table := tmp_path / "koyo.csv").write_text("\n".join(["Code,C [kN],C0 [kN]", *lines]))
    run("--db", sqlite_copy, "db", "import", table, "--maker", "Koyo", "--source", "list")
    with open_catalogue(sqlite_copy) as catalogue:
        for code, best in {"SKF 6205-2Z": "6205ZZ", "SKF 6205-2Z/C3": "6205ZZC3"}.items():
            offers = catalogue.equivalents(code).equivalents
            assert [(o.designation, o.grade) for o in offers if o.maker == "Koyo"] == [
                (best, "close")
            ]


@pytest.mark.parametrize(
    ("code", "text"), [("HK 0810 FOOBAR", "FOOBAR"), ("UC 205 XYZ", "XYZ"), ("688-2RS QQ", "QQ")]
)
def test_unknown_text_behind_a_trade_number_is_listed(code, text):
    assert decode(code).spec.unrecognised == [text]
    assert equivalents(code).equivalents == []


@pytest.mark.parametrize(
    ("text", "maker"),
    [("Bearing 6205-2RU Nachi Koyo", "Koyo"), ("Bearing 6205-2NSE Koyo Nachi", "Nachi")],
)
def test_a_makers_own_suffix_decides_between_two_names(text, maker):
    assert identify(text).maker == maker


# The plain rows of SKF's general catalogue: d1, D1 and r.
@pytest.mark.parametrize(
    ("code", "sizes_mm"), [("6011-Z", (66.3, 78.7, 1.1)), ("6310-2RS1K", (68.8, 91.1, 2))]
)
def test_a_variant_keeps_the_plain_bearings_shoulders(code, sizes_mm):
    figures = lookup(code).figures
    assert (figures.inner_shoulder_mm, figures.outer_shoulder_mm, figures.chamfer_mm) == sizes_mm


@pytest.mark.parametrize(
    ("code", "maker", "designation"),
    [("HK2016", "skf", "HK 2016"), ("NSK 697", "ntn", "697"), ("NSK T7FC050", "skf", "T7FC 050")],
)
def test_a_bearing_outside_the_iso_series_is_offered_under_its_own_name(code, maker, designation):
    answer = convert(code, to=maker)
    assert (answer.designation, answer.grade) == (designation, "close")


def test_a_figure_at_its_limit_is_within_it_whatever_the_rounding():
    rating = attributes_of(read("7014 CD/P4A"))["dynamic_load_kn"]
    assert rating.verdict(13, 11.7) < Verdict.REVIEW == rating.verdict(13, 11.69)


def test_a_cached_part_cannot_be_changed():
    part = find_part(Store(), read("6205")).frozen()
    with pytest.raises(FrozenInstanceError):
        part.drop("mass_kg")
    with pytest.raises(AttributeError):
        part.note("late")
    part.copy_as(part.spec).note("a copy can")
