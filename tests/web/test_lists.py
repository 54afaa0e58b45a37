import base64
import html
import io
import random
import re
import urllib.request
import zlib

import openpyxl
import pytest


def send(client, **fields):
    """As the page's forms do: in several parts, and with a choice of maker."""
    parts = {name: (None, value) for name, value in ({"to": ""} | fields).items()}
    return client.post("/list", files=parts)


def packed(answer):
    return re.search(r'name="packed" value="([^"]+)"', answer.text)[1]


def rows_of(content):
    return list(openpyxl.load_workbook(io.BytesIO(content), read_only=True).active.values)


def downloaded(client, answer, **choices):
    return rows_of(send(client, packed=packed(answer), download="xlsx", **choices).content)


def words(answer, table):
    markup = re.search(f'<table class="{table}".*?</thead>(.*?)</table>', answer.text, re.DOTALL)[1]
    return " ".join(html.unescape(re.sub("<.*?>", " ", markup)).split())


@pytest.mark.parametrize(
    ("pasted", "own_cells"),
    [
        ("6205-2Z", [("6205-2Z",)]),
        ("A1\t6205-2Z\t4\r\n", [("A1", "6205-2Z", 4)]),
        ("Part\r\n6205-2Z\r\n", [("6205-2Z",)]),
        ("Lager,6205-2Z\r\nfan,6205-2Z\r\n", [("Lager,6205-2Z",), ("fan,6205-2Z",)]),
        ("\t6205-2Z\r\n007\tШарик 6205-2Z\r\n", [(None, "6205-2Z"), ("007", "Шарик 6205-2Z")]),
        (
            'Item\tText\r\n=1+1\t"Bearing ""A""\r\n6205-2Z"\r\n1/2" pump\t6205-2Z\r\n',
            [("=1+1", 'Bearing "A"\n6205-2Z'), ('1/2" pump', "6205-2Z")],
        ),
    ],
)
def test_pasted_cells_come_back_as_they_were(client, pasted, own_cells):
    headings, *rows = downloaded(client, send(client, pasted=pasted))
    assert [row[: headings.index("status")] for row in rows] == own_cells
    assert {row[headings.index("bore_mm")] for row in rows} == {25}


def test_the_choice_of_maker_gives_what_batch_gives(client, run, tmp_path):
    pasted = "Code\n6205-2Z\nEX 50 7CE1 DDM\nGloves\n"
    first = send(client, pasted=pasted)
    assert "replacement" not in downloaded(client, first)[0]
    second = send(client, packed=packed(first), to="FAG")
    assert "<option selected>FAG" in second.text
    run("batch", "-", "--to", "FAG", "-o", output := tmp_path / "out.xlsx", stdin=pasted)
    assert downloaded(client, second, to="FAG") == rows_of(output.read_bytes())


def test_duplicates_have_the_row_numbers_of_the_spreadsheet(client):
    rows = ["Stores", "Item\tCode", '"a\nb"\tSKF 6205-2RSH', "", "c\t6205-2Z", "d\tFAG 6205-2RSR"]
    answer = send(client, pasted="\n".join([*rows, "e\tSKF 6205-2RSH", "f\tRag", "g\tRag"]))
    assert words(answer, "duplicates") == "6205-2RS 3 rows SKF 6205-2RSH 3, 7 FAG 6205-2RSR 6"


def test_duplicates_name_their_sheets(client):
    book = openpyxl.Workbook()
    book.active.title = "North"
    book.active["B3"] = book.create_sheet("South")["A1"] = "6205-2Z"
    book.save(content := io.BytesIO())
    answer = client.post("/list", files={"file": ("plant.xlsx", content.getvalue())})
    assert words(answer, "duplicates").endswith("2 rows 6205-2Z North: 3; South: 1")


def test_a_wrong_option_is_mended_without_sending_the_list_again(client):
    refused = send(client, pasted="DE\tNDE\n6205\t6308\n", column="Fan")
    assert refused.status_code == 422
    fields = {"packed": packed(refused), "column": ["DE", "NDE", ""], "maker": "FAG"}
    answer = client.post("/list", data=fields | {"download": "xlsx"})
    cells = dict(zip(*rows_of(answer.content), strict=True))
    assert (cells["maker"], cells["bore_mm"], cells["NDE bore_mm"]) == ("FAG", 25, 40)


@pytest.mark.parametrize("choice", ["to", "maker"])
def test_an_unknown_maker_is_refused(client, choice):
    answer = send(client, pasted="6205", **{choice: "Acme"})
    assert (answer.status_code, "Acme" in answer.text) == (422, True)


def test_a_paste_beside_a_file_is_refused_and_not_lost(client):
    answer = client.post("/list", files={"file": ("a.csv", b"6205")}, data={"pasted": "6308"})
    assert (answer.status_code, "6308</textarea>" in answer.text) == (422, True)


def test_a_long_list_passes_the_limits_of_forms_and_addresses(client):
    noise = random.Random(1)
    pasted = "Code\tBatch\n" + "".join(f"6205\t{noise.randbytes(3000).hex()}\n" for _ in range(400))
    sent = [tuple(line.split("\t")) for line in pasted.splitlines()]
    answer = send(client, pasted=pasted)
    assert len(packed(answer)) > 2**20
    assert "The first 200 rows" in answer.text
    assert [row[:2] for row in downloaded(client, answer)] == sent
    answer = client.post("/list", files={"file": ("stock.txt", pasted)})
    link = re.search(r'href="\./(list/[^"]+)" download', answer.text)[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(f"{client.base_url.join('/')}{link}") as download:
        assert [row[:2] for row in rows_of(download.read())] == sent


def test_a_paste_past_the_limit_is_refused(client):
    assert send(client, pasted="6205\n" * 2_000_001).status_code == 413


@pytest.mark.parametrize(
    "whole",
    [b"", b"[]\n6205", b'{"file_name": null, "choices": {}}\n' + b"6205\n" * 2_100_000],
    ids=["empty", "no label", "too large"],
)
def test_only_a_packed_list_within_the_limit_is_unpacked(client, whole):
    text = base64.urlsafe_b64encode(zlib.compress(whole)).decode()
    assert "did not come back whole" in send(client, packed=text).text
    assert client.get(f"/list/{text}").status_code == 404


def test_a_packed_list_that_is_cut_short_gives_no_shorter_list(client):
    text = packed(send(client, pasted="6205\n6206\n6207\n"))
    for damaged in (text[:-4], text[:-9], "é"):
        assert "did not come back whole" in send(client, packed=damaged).text
