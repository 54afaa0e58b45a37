import io
import re

import pytest

import borecode
from borecode.database.store import Store
from borecode.stock import enriching, summary
from borecode.tables.opening import Table


@pytest.fixture(scope="module")
def store():
    yield (opened := Store())
    opened.close()


def table_of(texts):
    return [Table(lambda: enumerate(([text] for text in texts), start=1))]


def test_a_caller_gets_the_summary_and_each_row(store):
    table, rows = table_of(["Code", "EX 50 7CE1", "EX 50", "", "Gloves"]), []
    result = enriching.enrich(store, table, io.BytesIO(), each_row=lambda *each: rows.append(each))
    assert [row for _, row, _ in rows] == [["EX 50 7CE1"], ["EX 50"], [""], ["Gloves"]]
    assert [identity.converted for _, _, (identity,) in rows] == [True, False, False, False]
    assert result.by_status == dict(catalogued=1, dimensions_only=1, decoded=0, unrecognised=1)
    assert (result.converted, result.obsolete) == (1, 2)


def test_forgetting_changes_no_answer_and_keeps_the_commonest_text(store, monkeypatch):
    texts = [text for n in range(200) for text in (f"Gloves {n}", "Rag", "SKF 6205")]
    enriching.enrich(store, table_of(texts), roomy := io.BytesIO())
    monkeypatch.setattr(enriching, "_CACHED_TEXTS", 3)
    monkeypatch.setattr(summary, "_COUNTED_TEXTS", 10)
    result = enriching.enrich(store, table_of(texts), tight := io.BytesIO())
    assert tight.getvalue() == roomy.getvalue()
    assert len(result.unrecognised) <= 10
    assert result.unrecognised.most_common(1) == [("Rag", 200)]


def test_the_equivalents_cell_names_every_offer_with_what_weighs():
    offers = borecode.equivalents("7014 CD/P4ADBA").equivalents
    items = borecode.identify("7014 CD/P4ADBA").equivalents.split(" | ")
    for offer, item in zip(offers, items, strict=True):
        assert re.fullmatch(rf"{offer.maker} {offer.designation} \({offer.grade}(; .+)?\)", item)
    # SNR's catalogue gives 280 N, and its speeds are higher than SKF's.
    (best,) = (item for item in items if item.startswith("SNR 7014CVDBJ74"))
    assert "preload 280 N (was 200 N)" in best
    assert "speed" not in best
    assert "SNR ML7014CVDBJ74S (review)" in items
