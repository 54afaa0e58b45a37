"""An export meets its limit before the memory or the time runs out."""

import pytest

SHEET = '<?xml version="1.0"?><Workbook><Worksheet><Table>'
ARCHIVE = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n'
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
HUGE = "9" * 5_000

# Each file is an opening, and a piece with the number of its repeats.
FILES = {
    "wide span": ("<table>", f"<td colspan={HUGE}>a", 1, "more than 2,000 cells"),
    "spans": ("<table><td colspan=2000 rowspan=0>", "<tr>", 6_000, "10,000,000 cells"),
    "repeated text": (f"<table><td rowspan=0>{'x' * 99_000}", "<tr>", 4_000, "than 300 MB"),
    "long row": ("<table><td colspan=2000>", "x", 99_000, "row is longer than 1,000,000"),
    "long cell": ("<table><td>", "x", 3_000_000, "more than 100,000 characters"),
    "nested tables": ("", "<table><td>", 100_000, "nested more than 50"),
    "open tags": ("<table>", "<a ", 1_000_000, "tag or comment is longer"),
    "open comment": ("<table><!--", "\n", 2_000_000, "tag or comment is longer"),
    "entities": (
        f'<!DOCTYPE Workbook [<!ENTITY e0 "x">{ENTITIES}]><Workbook>',
        "&e12;",
        1,
        "DOCTYPE",
    ),
    "far row": (SHEET, f'<Row Index="{HUGE}">', 1, "1,048,576 rows"),
    "far cell": (SHEET, f'<Row><Cell Index="{HUGE}"><Data>a</Data></Cell>', 1, "2,000 cells"),
    "merged": (
        f'{SHEET}<Row><Cell MergeAcross="1999" MergeDown="999999"/></Row>',
        '<Row Index="999999">',
        1,
        "10,000,000 cells",
    ),
    "long data": (f"{SHEET}<Row><Cell><Data>", "x", 3_000_000, "more than 100,000 characters"),
    "long attribute": (f'{SHEET}<Row a="', "x", 5_000_000, "tag or comment is longer"),
    "nested tags": (SHEET, "<a>", 1_000_000, "nested more than 50"),
    "sheets": (ARCHIVE, "--b\nContent-Type: text/html\n\n<table>\n", 1_002, "1,000 sheets"),
    "fixed width": ("Item  Text\n" + "1     6205\n" * 600, "x", 3_000_000, "line 602 is longer"),
}


@pytest.mark.parametrize("name", FILES)
def test_an_export_is_refused_at_its_limit(program, sqlite_template, tmp_path, name):
    opening, piece, repeats, message = FILES[name]
    (path := tmp_path / "list.xls").write_text(opening + piece * repeats)
    status, _, errors = program("--db", sqlite_template, "batch", path)
    assert (status, errors[:7]) == (1, "Error: ")
    assert message in errors
