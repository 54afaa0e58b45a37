"""Uploading a stock list, and fetching its enriched workbook. Results live in memory alone."""

import io
import re
import secrets
from pathlib import PureWindowsPath
from urllib.parse import quote

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import Message

from borecode.api import Catalogue
from borecode.errors import BorecodeError, InputError
from borecode.finding.choosing import find_code
from borecode.stock.enriching import enrich
from borecode.stock.identifying import APPENDED_HEADINGS
from borecode.stock.summary import Summary
from borecode.tables.opening import open_tables
from borecode.web.rendering import page, status_of

MAX_UPLOAD_MB = 10
_KEPT_BYTES = 100 * 10**6
_FIRST_ROWS = 20
_OPTIONS = ("column", "sheet", "encoding", "delimiter")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class _TooLarge(Exception):  # noqa: N818
    pass


def _keep(workbooks: dict[str, tuple[str, bytes]], file_name: str, content: bytes) -> str:
    """Keep a result under a name that only its uploader knows. The oldest make room for it."""
    held_bytes = len(content) + sum(len(kept) for _, kept in workbooks.values())
    while workbooks and held_bytes > _KEPT_BYTES:
        held_bytes -= len(workbooks.pop(next(iter(workbooks)))[1])
    token = secrets.token_urlsafe(16)
    workbooks[token] = file_name, content
    return token


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter()
    workbooks: dict[str, tuple[str, bytes]] = {}  # Only the event loop changes it: no lock.

    @routes.get("/list")
    def form() -> Response:
        return _list_page()

    @routes.post("/list")
    async def upload(request: Request) -> Response:
        try:
            async with _limited(request).form(max_files=1, max_fields=len(_OPTIONS)) as fields:
                file = fields.get("file")
                if not isinstance(file, UploadFile) or not file.filename:
                    raise InputError("choose a file first")
                options = {name: str(fields.get(name) or "") or None for name in _OPTIONS}
                summary, content = await run_in_threadpool(_enriched, catalogue, file, options)
        except _TooLarge:
            return _list_page(
                413, problem=f"the file is larger than {MAX_UPLOAD_MB} MB: use borecode batch"
            )
        except (HTTPException, ClientDisconnect):
            return _list_page(400, problem="the upload did not arrive whole")
        except BorecodeError as error:
            return _list_page(status_of(error), problem=str(error))
        file_name = _result_name(file.filename)
        token = _keep(workbooks, file_name, content)
        return _list_page(
            summary=summary, token=token, file_name=file_name, appended=len(APPENDED_HEADINGS)
        )

    @routes.get("/list/{token}")
    def download(token: str) -> Response:
        if (kept := workbooks.get(token)) is None:
            return _list_page(404, problem="that result is no longer kept: upload the list again")
        file_name, content = kept
        plain = file_name.encode("ascii", "replace").decode().replace("?", "_")
        disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(file_name)}"
        return Response(content, media_type=_XLSX, headers={"Content-Disposition": disposition})

    return routes


def _list_page(status: int = 200, **values: object) -> Response:
    return page("list", status, most_mb=MAX_UPLOAD_MB, **values)


def _limited(request: Request) -> Request:
    """The request, with a body that ends in `_TooLarge` as soon as it is known to be."""
    allowed_bytes = MAX_UPLOAD_MB * 10**6 + 10_000  # The form around the file takes a little.
    if int(request.headers.get("content-length", 0)) > allowed_bytes:
        raise _TooLarge

    async def receive() -> Message:
        nonlocal allowed_bytes
        message = await request.receive()
        allowed_bytes -= len(message.get("body", b""))
        if allowed_bytes < 0:
            raise _TooLarge
        return message

    return Request(request.scope, receive)


def _enriched(
    catalogue: Catalogue, file: UploadFile, options: dict[str, str | None]
) -> tuple[Summary, bytes]:
    column, output = options.pop("column"), io.BytesIO()
    with open_tables(file.file, is_listed=find_code, several=True, **options) as tables:
        summary = enrich(
            catalogue._store,
            tables,
            output,
            "xlsx",
            columns=[column] if column else [],
            first_rows=_FIRST_ROWS,
        )
    return summary, output.getvalue()


def _result_name(uploaded_name: str) -> str:
    """Of the user's name only letters, digits and dashes are kept, so it is safe in a header."""
    stem = re.sub(r"[^\w-]+", "_", PureWindowsPath(uploaded_name).stem).strip("_")[:80]
    return f"{stem or 'list'}-enriched.xlsx"
