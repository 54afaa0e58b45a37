"""The loader trusts the seeds, so they are validated here."""

import pytest

from borecode import BorecodeError
from borecode.database.schema.bearings import Bearing, StandardSize
from borecode.database.seeding import seed_files, typed_rows
from borecode.parts.decoding import read_row
from borecode.parts.rows import spec_of
from borecode.resources import SEEDS, read_seed
from decode_seeds import decoded
from extract.common import as_text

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
        if key := loaded.pop("catalogue_key", None):
            assert key == "/".join(given[name] for name in ("source", "maker", "designation"))
        assert loaded == table.info["model"].model_validate(given).model_dump(exclude_none=True)


def test_every_seed_of_a_source_has_a_table():
    files = {path for path in SEEDS.glob("*/*.csv") if path.parent.name != "codes"}
    assert files <= {path for _, path, _ in FILES.values()}


@pytest.mark.parametrize("text", ["bore_mm\nwide\n", "bore\n25\n"])
def test_a_seed_that_cannot_be_loaded_is_named(tmp_path, text):
    (path := tmp_path / "sizes.csv").write_text(text)
    with pytest.raises(BorecodeError, match=r"sizes\.csv, column bore"):
        typed_rows(StandardSize.table, path, {})


@pytest.mark.parametrize("path", sorted(SEEDS.glob("*/bearing.csv")), ids=lambda at: at.parent.name)
def test_a_seeds_columns_say_what_its_codes_do(path):
    for line in read_seed(path):
        fresh = {name: as_text(value) for name, value in decoded(line).items()}
        assert fresh == line, "run tools/decode_seeds.py"
        row = Bearing.model_validate({n: text for n, text in line.items() if text} | {"source": ""})
        read = read_row(row, is_imported=False)
        assert spec_of(row) == read.model_copy(update={"segments": []})
