"""The routes for a stock list, pasted or uploaded. Each request brings all that it needs."""

from dataclasses import replace
from urllib.parse import quote

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import Message

from borecode.api import Catalogue
from borecode.designation.makers import MAKERS
from borecode.errors import BorecodeError, InputError
from borecode.web.list_result import ListResult
from borecode.web.rendering import page, status_of
from borecode.web.sent_list import (
    MAX_LIST_BYTES,
    MAX_LIST_MB,
    MAX_PACKED_BYTES,
    Choices,
    SentList,
    unpack,
)

_MAX_FIELDS = 30
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_KNOWN_MAKERS = sorted({maker.name for maker in MAKERS.values()})


class _TooLargeError(Exception):
    pass


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter()

    @routes.get("/list")
    def form() -> Response:
        return _list_page()

    @routes.post("/list")
    async def send(request: Request) -> Response:
        try:
            async with _size_limited(request).form(
                max_files=1, max_fields=_MAX_FIELDS, max_part_size=MAX_PACKED_BYTES
            ) as fields:
                return await run_in_threadpool(_answer, catalogue, fields)
        except _TooLargeError:
            problem = f"the list is larger than {MAX_LIST_MB} MB: use borecode batch"
            return _list_page(413, problem=problem)
        except (HTTPException, ClientDisconnect):
            return _list_page(400, problem="the list did not arrive whole")

    @routes.get("/list/{packed}")
    def download(packed: str) -> Response:
        """Send the workbook. Errors are plain text: a page's relative links break at this depth."""
        try:
            sent = unpack(packed)
        except InputError as error:
            return PlainTextResponse(str(error), 404)
        try:
            return _workbook(sent, ListResult(catalogue._store, sent))
        except BorecodeError as error:
            return PlainTextResponse(str(error), status_of(error))

    return routes


def _answer(catalogue: Catalogue, fields: FormData) -> Response:
    try:
        sent = _sent_list(fields)
    except InputError as error:
        return _list_page(422, problem=str(error), pasted=_text(fields, "pasted"))
    try:
        result = ListResult(catalogue._store, sent)
    except BorecodeError as error:
        return _list_page(status_of(error), problem=str(error), sent=sent)
    if "download" in fields:
        return _workbook(sent, result)
    # The page's forms all have a choice of maker, so a request without one is a program's.
    return _list_page(sent=sent, result=result, with_link="to" not in fields)


def _sent_list(fields: FormData) -> SentList:
    choices = _choices(fields)
    if packed := _text(fields, "packed"):
        return replace(unpack(packed), choices=choices)
    file, pasted = fields.get("file"), _text(fields, "pasted")
    if isinstance(file, UploadFile) and file.filename:
        if pasted.strip():
            raise InputError("paste a list or choose a file, not both")
        sent = SentList(file.file.read(), file.filename, choices)
    elif pasted.strip():
        # A browser sends every line break as CR LF, those within a cell too.
        sent = SentList(pasted.replace("\r\n", "\n").encode(errors="replace"), None, choices)
    else:
        raise InputError("choose a file or paste a list first")
    if len(sent.content) > MAX_LIST_BYTES:
        raise _TooLargeError
    return sent


def _choices(fields: FormData) -> Choices:
    single = {name: _text(fields, name) for name in Choices.model_fields if name != "columns"}
    columns = [each for each in fields.getlist("column") if isinstance(each, str) and each.strip()]
    return Choices(columns=columns, **single)


def _text(fields: FormData, name: str) -> str:
    value = fields.get(name)
    return value if isinstance(value, str) else ""


def _workbook(sent: SentList, result: ListResult) -> Response:
    name = sent.result_name
    plain = name.encode("ascii", "replace").decode().replace("?", "_")
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    return Response(result.workbook, media_type=_XLSX, headers={"Content-Disposition": disposition})


def _list_page(status: int = 200, **values: object) -> Response:
    return page("list", status, most_mb=MAX_LIST_MB, known_makers=_KNOWN_MAKERS, **values)


def _size_limited(request: Request) -> Request:
    """Wrap a request so that a body above the limit raises `_TooLargeError` at once."""
    allowed_bytes = MAX_PACKED_BYTES
    if int(request.headers.get("content-length", 0)) > allowed_bytes:
        raise _TooLargeError

    async def receive() -> Message:
        nonlocal allowed_bytes
        message = await request.receive()
        allowed_bytes -= len(message.get("body", b""))
        if allowed_bytes < 0:
            raise _TooLargeError
        return message

    return Request(request.scope, receive)
