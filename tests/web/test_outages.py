"""The application in this process, on a database that the test may take away."""

import warnings

import pytest
from fastapi.testclient import TestClient

from borecode import open_catalogue
from borecode.web.app import create_app


@pytest.mark.parametrize("path", ["/?code=6205", "/search?bore_mm=25", "/api/search", "/list"])
def test_an_outage_is_not_blamed_on_the_request(sqlite_copy, plain_sql, path):
    with open_catalogue(sqlite_copy) as catalogue:
        client = TestClient(create_app(catalogue))
        plain_sql(sqlite_copy, "DROP TABLE catalogue_state")
        if path == "/list":
            response = client.post(path, files={"file": ("stock.csv", b"Code\n6205\n")})
        else:
            response = client.get(path)
    assert (response.status_code, "no such table" in response.text) == (503, True)


def test_serving_warns_of_nothing(sqlite_copy):
    with open_catalogue(sqlite_copy) as catalogue, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        client = TestClient(create_app(catalogue))
        for path in ("/api/search?bore_mm=25", "/api/lookup?code=6205", "/openapi.json"):
            assert client.get(path).status_code == 200
    assert [str(each.message) for each in caught if "pydantic" in each.filename] == []
