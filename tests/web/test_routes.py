import html
import http.client
import io
import re
import socket
import sys
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest

from borecode.resources import SEEDS, read_seed

EVERY_KIND = [
    *(
        "EX 50 /S/NS 7CE3 TDTM",
        "7014 CD/P4A",
        "7014HVDBJ84",
        "VEX 40 7CE1 UL",
        "EX 50",
        "ED 20 9CE1",
    ),
    *(
        "BS 212 7P62 UM",
        "BSDU 220 DDM",
        "234407 TN9/SP",
        "6012-2RS1",
        "6205EEJ30",
        "NU 310 ECP",
        "22220 E",
    ),
    *(
        "30205",
        "2205",
        "51105",
        "7205 BECBP",
        "HK 0810",
        "FAG 6205",
        "B7012-C-T",
        "B 50",
        "FLBU 25",
    ),
    *("FHRF 25", "SN 32x5 R 330/445 G7 L - HA + K WPR", "EX 53 7CE1", "шарик"),
]
MARKUP = '"><img src=x onerror=alert(1)>'


def upload(client, content, name="stock.csv", **options):
    return client.post("/list", files={"file": (name, content)}, data=options)


def download(client, answer):
    return client.get(re.search(r'href="\.(/list/[^"]+)"', answer.text)[1])


@pytest.mark.parametrize("command", ["lookup", "decode", "convert", "equivalents"])
def test_the_json_is_exactly_the_command_lines(client, run, command):
    for code in EVERY_KIND:
        answer, printed = (
            client.get(f"/api/{command}", params={"code": code}),
            run(command, code, "--format", "json"),
        )
        assert answer.text == printed.stdout
        assert answer.status_code == (422 if printed.exit_code else 200)


def test_search_and_the_way_back_give_the_command_lines_objects(client, run_json):
    assert client.get("/api/search?bore_mm=50&sealed=true").json() == run_json(
        "search", "--bore-mm", 50, "--sealed"
    )
    back = client.get("/api/convert", params={"code": "7014 CD/P4A", "to": "SNFA"})
    assert [back.json()] == run_json("convert", "7014 CD/P4A", "--to", "snfa")
    for query in ("bore_mm=-1", "bore_mm=nan", "bore=5"):
        assert client.get(f"/api/search?{query}").status_code == 422


def test_openapi_describes_routes_that_only_read(client):
    paths = client.get("/openapi.json").json()["paths"]
    names = ("lookup", "decode", "convert", "equivalents", "search")
    names += ("calc/life", "calc/frequencies")
    assert {path: list(methods) for path, methods in paths.items()} == {
        f"/api/{name}": ["get"] for name in names
    }


@pytest.mark.parametrize("code", EVERY_KIND)
def test_every_kind_has_a_page_whose_links_lead_to_pages(client, code):
    page = client.get("/", params={"code": code})
    assert page.status_code == (422 if code in EVERY_KIND[-2:] else 200)
    assert "<script" not in page.text
    for link in set(re.findall(r'(?:href|src)="([^"]*)"', page.text)):
        assert not link.startswith(("/", "http"))
        assert client.get(html.unescape(link)).status_code == 200


def test_what_a_user_typed_stays_text(client):
    pages = [
        client.get("/", params={"code": MARKUP}),
        client.get("/search", params={"series": MARKUP, "bore_mm": MARKUP}),
        upload(client, f"{MARKUP},code\n{MARKUP},6205 ZZ\n{MARKUP},{MARKUP}\n"),
        upload(client, "6205\n", column=MARKUP),
    ]
    for page in pages:
        assert "<img" not in page.text
        assert "&lt;img" in page.text
        assert "default-src 'none'" in page.headers["content-security-policy"]


def test_a_files_name_stays_text_in_the_download(client):
    workbook = download(client, upload(client, "6205\n", name="C:\\lists\\склад; x=<b>.csv"))
    assert workbook.headers["content-disposition"] == (
        'attachment; filename="______x_b-enriched.xlsx"; '
        "filename*=UTF-8''%D1%81%D0%BA%D0%BB%D0%B0%D0%B4_x_b-enriched.xlsx"
    )


def test_an_upload_with_several_sheets(client):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, code in (("North", "6205-2Z"), ("South", "6308-2Z")):
        book.create_sheet(name).append([code])
    book.save(content := io.BytesIO())
    answer = upload(client, content.getvalue(), "plant.xlsx")
    assert "of sheet South" in answer.text
    enriched = openpyxl.load_workbook(io.BytesIO(download(client, answer).content))
    assert [(each.title, each["F2"].value) for each in enriched] == [("North", 25), ("South", 40)]


def test_a_bad_upload_says_why(client):
    assert "it is empty" in upload(client, "\n").text
    assert "Choose a file" in client.post("/list", data={"column": "1"}).text
    assert client.post("/list", headers={"content-type": "multipart/form-data"}).status_code == 400
    assert client.get("/list/unknown").status_code == 404


def test_an_upload_past_the_limit_is_refused_before_it_is_sent(server, ceiling_s):
    connection = http.client.HTTPConnection(server.removeprefix("http://"), timeout=ceiling_s)
    connection.putrequest("POST", "/list")
    connection.putheader("Content-Length", 10**10)
    connection.endheaders()
    answer = connection.getresponse()
    assert (answer.status, b"larger than 10 MB" in answer.read()) == (413, True)
    connection.close()


def test_an_upload_of_no_stated_length_is_cut_off_and_leaves_nothing(
    client, server_temp, wait_until
):
    start = b'--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
    body = iter([start, *[b"6205\n" * 20_000] * 140])
    answer = client.post(
        "/list", content=body, headers={"content-type": "multipart/form-data; boundary=x"}
    )
    assert answer.status_code == 413
    assert upload(client, "6205\n").status_code == 200
    wait_until(lambda: not list(server_temp.iterdir()))


def test_sixteen_clients_and_an_upload_all_get_right_answers(connect):
    rows = read_seed(SEEDS / "skf-10527" / "bearing.csv") + read_seed(
        SEEDS / "snr-machline" / "bearing.csv"
    )
    stock = "Code\n" + "\n".join(row["designation"] for row in rows * 10)

    def look_up(first):
        with connect() as client:
            asked = [rows[index % len(rows)] for index in range(first, 2000, 16)]
            answers = (
                client.get("/api/lookup", params={"code": row["designation"]}) for row in asked
            )
            return sum(
                answer.json()["figures"]["dynamic_load_kn"] == float(row["dynamic_load_kn"])
                for row, answer in zip(asked, answers, strict=True)
            )

    def enrich():
        with connect() as client:
            return download(client, upload(client, stock)).content

    with ThreadPoolExecutor(17) as pool:
        workbook = pool.submit(enrich)
        assert sum(pool.map(look_up, range(16))) == 2000
    enriched = list(
        openpyxl.load_workbook(io.BytesIO(workbook.result()), read_only=True).active.values
    )
    rating = enriched[0].index("dynamic_load_kn")
    assert [row[rating] for row in enriched[1:]] == [
        float(row["dynamic_load_kn"]) for row in rows * 10
    ]


def test_a_busy_port_says_what_to_do(run):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        result = run("serve", "--port", busy.getsockname()[1])
    assert (result.exit_code, "choose another with --port" in result.stderr) == (1, True)


def test_without_the_extra_it_says_what_to_install(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert 'pip install ".[web]"' in run("serve").stderr


@pytest.mark.parametrize(("host", "warns"), [("127.0.0.1", False), ("0.0.0.0", True)])
def test_opening_it_wider_warns_that_there_is_no_log_in(run, monkeypatch, host, warns):
    monkeypatch.setattr("uvicorn.Server.run", lambda self, sockets: None)
    assert ("no log-in" in run("serve", "--host", host, "--port", 0).stderr) == warns


@pytest.mark.parametrize("code", ["NSK 6208C3P4", "SKF 32912-Z", "SKF 6032-Z"])
def test_a_parts_page_stands_whatever_its_offers_are(client, code):
    assert client.get("/", params={"code": code}).status_code == 200
