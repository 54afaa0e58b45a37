"""The loader trusts the seeds, so they are validated here."""

import pytest

from borecode import BorecodeError
from borecode.database.schema.bearings import StandardSize
from borecode.database.seeding import seed_files, typed_rows
from borecode.resources import SEEDS, read_seed

FILES = {str(path.relative_to(SEEDS)): (table, path, both) for table, path, both in seed_files()}


@pytest.mark.parametrize("name", FILES)
def test_a_seed_is_valid_and_loads_as_its_model_reads_it(name):
    table, path, shared = FILES[name]
    names, rows = typed_rows(table, path, shared)
    for number, (cells, row) in enumerate(zip(read_seed(path), rows, strict=True), 1):
        given = {name: text for name, text in cells.items() if text} | shared
        if "number" in table.c:
            given.setdefault("number", number)
        loaded = {name: value for name, value in zip(names, row, strict=True) if value is not None}
        assert loaded == table.info["model"].model_validate(given).model_dump(exclude_none=True)


def test_every_seed_of_a_source_has_a_table():
    files = {path for path in SEEDS.glob("*/*.csv") if path.parent.name != "codes"}
    assert files <= {path for _, path, _ in FILES.values()}


@pytest.mark.parametrize("text", ["bore_mm\nwide\n", "bore\n25\n"])
def test_a_seed_that_cannot_be_loaded_is_named(tmp_path, text):
    (path := tmp_path / "sizes.csv").write_text(text)
    with pytest.raises(BorecodeError, match=r"sizes\.csv, column bore"):
        typed_rows(StandardSize.table, path, {})
