"""Two real servers that may only read one PostgreSQL database, behind a proxy, under a prefix."""

import html
import io
import re
import threading
from contextlib import ExitStack, closing
from functools import cache
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import cycle
from urllib.parse import urlsplit
from uuid import uuid4

import openpyxl
import psycopg
import pytest

PREFIX = "/tools/bearings"
STOCK = "Code\n6205-2Z\nEX 50 7CE1\n"


class Forwarder(BaseHTTPRequestHandler):
    """Hands each request to the next server, and tells it nothing of the proxy."""

    def forward(self):
        address = next(self.server.addresses)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        headers = {"Content-Type": self.headers.get("Content-Type", "")}
        with closing(HTTPConnection(urlsplit(address).netloc)) as connection:
            path = self.path.removeprefix(self.server.stripped)
            connection.request(self.command, path, body, headers)
            answer = connection.getresponse()
            self.send_response_only(answer.status)
            for name, value in (*answer.getheaders(), ("Answered-By", address)):
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(answer.read())

    do_GET = do_POST = forward  # noqa: N815


@pytest.fixture(scope="module")
def reader_url(postgres_server, postgres_template):
    name = f"reader_{uuid4().hex}"
    with postgres_server.database(postgres_template) as url:
        with psycopg.connect(url, autocommit=True) as owner:
            owner.execute(f"CREATE ROLE {name} LOGIN PASSWORD 'word'")
            owner.execute(f"GRANT SELECT ON ALL TABLES IN SCHEMA public TO {name}")
        yield url.replace("postgres@", f"{name}:word@")


@pytest.fixture(scope="module")
def behind_proxy(serving, open_client, reader_url, tmp_path_factory):
    """Gives a client whose addresses begin at the prefix. Each set of servers starts only once."""

    @cache
    def client(is_stripped):
        options = () if is_stripped else ("--prefix", PREFIX)
        addresses = [
            stack.enter_context(serving(*options, BORECODE_DB=reader_url, TMPDIR=str(folder)))
            for folder in map(tmp_path_factory.mktemp, ("first", "second"))
        ]
        proxy = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Forwarder))
        proxy.addresses, proxy.stripped = cycle(addresses), PREFIX * is_stripped
        threading.Thread(target=proxy.serve_forever).start()
        stack.callback(proxy.shutdown)
        root = f"http://127.0.0.1:{proxy.server_port}{PREFIX}/"
        return stack.enter_context(open_client(base_url=root))

    with ExitStack() as stack:
        yield client


@pytest.fixture(params=["postgresql, prefix stripped", "postgresql, prefix kept"])
def proxied(request, behind_proxy):
    return behind_proxy(request.param.endswith("stripped"))


def links(answer):
    found = re.findall(r'\b(?:href|src|action|formaction)="([^"]*)"', answer.text)
    return {str(answer.url.join(html.unescape(each))) for each in found}


def bores_mm(answer):
    headings, *rows = openpyxl.load_workbook(io.BytesIO(answer.content)).active.values
    return [row[headings.index("bore_mm")] for row in rows]


def test_a_list_sent_to_one_server_downloads_through_the_other(proxied):
    result = proxied.post("list", data={"pasted": STOCK, "to": ""})
    packed = re.search(r'name="packed" value="([^"]+)"', result.text)[1]
    download = proxied.post("list", data={"packed": packed, "to": "", "download": "xlsx"})
    assert download.headers["Answered-By"] != result.headers["Answered-By"]
    assert bores_mm(download) == [25, 50]


def test_a_program_follows_its_link_to_the_other_server(proxied):
    result = proxied.post("list", files={"file": ("stock.csv", STOCK)})
    download = proxied.get(result.url.join(re.search(r'href="([^"]+)" download', result.text)[1]))
    assert download.headers["Answered-By"] != result.headers["Answered-By"]
    assert bores_mm(download) == [25, 50]


def test_every_link_stays_under_the_prefix_and_leads_somewhere(proxied):
    paths = ["", "list", "search?bore_mm=70&width_mm=20&maker=SNR", "?code=EX 53 7CE1"]
    paths += ["?code=6205-2Z", "?code=EX 50 7CE1 DDM", "?code=6x19x6"]
    pages = [proxied.get(path) for path in paths]
    pages += [proxied.post("list", data={"pasted": text, "to": "FAG"}) for text in (STOCK, "")]
    first = set().union(*map(links, pages))
    assert {f"{proxied.base_url}static/{name}.css" for name in ("style", "list")} <= first
    for link in first:
        assert link.startswith(str(proxied.base_url))
        answer = proxied.get(link, follow_redirects=True)
        assert answer.status_code in (200, 422), link
        assert all(each.startswith(str(proxied.base_url)) for each in links(answer)), link


@pytest.mark.parametrize("path", ["list", "search?bore_mm=70", "api/lookup?code=6205%2FC3"])
def test_a_trailing_slash_is_redirected_within_the_prefix(proxied, path):
    name, mark, query = path.partition("?")
    answer = proxied.get(f"{name}/{mark}{query}", follow_redirects=True)
    assert (answer.status_code, answer.url) == (200, f"{proxied.base_url}{path}")


def test_the_described_routes_lie_under_the_prefix(proxied):
    answer = proxied.get("openapi.json")
    assert [answer.url.join(each["url"]) for each in answer.json()["servers"]] == [proxied.base_url]


@pytest.mark.parametrize("proxied", ["postgresql, prefix kept"], indirect=True)
def test_the_bare_prefix_gets_its_slash(proxied):
    answer = proxied.get(f"{str(proxied.base_url).rstrip('/')}?code=6205", follow_redirects=True)
    assert (answer.status_code, answer.url) == (200, f"{proxied.base_url}?code=6205")
