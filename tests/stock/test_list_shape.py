import pytest

from borecode.errors import InputError
from borecode.stock.list_shape import find_layouts
from borecode.tables.opening import Table


def layout_of(text, column=None):
    rows = [line.split(",") for line in text.split("|")]
    return find_layouts([Table(lambda: enumerate(rows, start=1))], [column] if column else [])[0]


@pytest.mark.parametrize(
    ("text", "header_index", "code_index"),
    [
        ("6205|6206", None, 0),
        ("Gloves|6206", None, 0),
        ("Bearing stock||Code|6205", 2, 0),
        ("Gloves,4|SKF 6205,2", None, 0),
        ("Stock of SKF 6205|Site:,North||Code,Qty|6205,1", 3, 0),
        ("Tuote,Määrä|Hanskat,2|6205-2Z,1", 0, 0),
        ("Code,Qty,2024|6205,608,1|6206,6000,2", 0, 0),
        ("Code,Qty", 0, 0),
        ("Item,Description|6201,Gloves|6202,Cable 7014 grey|6203,Bearing 6309", 0, 1),
        ("6201,Gloves|6202,Cable|6203,Bearing 6309", None, 1),
        ("Item,Description|6201,Gloves|6202,Cable", 0, 1),
        ("Bearing,Remark|6205,|6309,|22220,was SKF 6205", 0, 0),
        ("Code,Description|6205,Motor|6309,Pump|22220,Fan", 0, 0),
    ],
)
def test_header_and_code_column(text, header_index, code_index):
    layout = layout_of(text)
    assert (layout.header_index, *layout.code_indexes) == (header_index, code_index)


def test_bearings_that_come_only_at_the_end_are_seen():
    texts = ["Gloves"] * 5_000 + ["Bearing 6309"] * 50
    assert (
        layout_of("|".join(f"{6201 + n},{text}" for n, text in enumerate(texts))).code_indexes[0]
        == 1
    )


@pytest.mark.parametrize("column", ["Part", " part", "2", "b", "B"])
def test_a_column_by_heading_number_or_letter(column):
    assert layout_of("Text,Part|SKF 6205,6309", column).code_indexes[0] == 1


def test_a_heading_comes_before_a_letter():
    assert layout_of("B,d,D|1,2,3", "B").code_indexes[0] == 0
    assert layout_of("B,d,D|1,2,3", "D").code_indexes[0] == 2


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("6201,Gloves|6202,Cable", None),
        ("Item,Qty|6201,1|6202,1", None),
        ("x,y|1,2", None),
        ("x,y|1,2", "3"),
        ("x,y|1,2", "Code"),
    ],
)
def test_doubt_names_the_option(text, column):
    with pytest.raises(InputError, match="--column"):
        layout_of(text, column)
