"""The application: its routes, and what holds for every request."""

from pathlib import Path
from urllib.parse import quote

from fastapi import FastAPI
from fastapi.responses import RedirectResponse
from fastapi.staticfiles import StaticFiles
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from borecode.api import Catalogue
from borecode.version import __version__
from borecode.web import json_routes, life, lists, pages

# The pages need no script, and load nothing from elsewhere.
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


def create_app(catalogue: Catalogue, prefix: str = "") -> FastAPI:
    """Create the web application. `prefix` is what a proxy leaves in front of each path."""
    app = FastAPI(
        title="borecode",
        version=__version__,
        servers=[{"url": "."}],
        # FastAPI's own documentation pages load their scripts from the internet.
        docs_url=None,
        redoc_url=None,
        # Its redirects name the host and the whole path, which only a proxy knows.
        redirect_slashes=False,
    )
    app.include_router(json_routes.router(catalogue), prefix="/api")
    app.include_router(pages.router(catalogue), include_in_schema=False)
    app.include_router(life.router(catalogue), include_in_schema=False)
    app.include_router(lists.router(catalogue), include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    app.add_middleware(_StripPrefix, prefix=f"/{prefix.strip('/')}".rstrip("/"))
    app.add_middleware(_AddHeaders)
    return app


class _StripPrefix:
    """Takes the prefix off, and redirects to the one address where a page's relative links hold."""

    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app = app
        self._prefix = prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = self._app
        if scope["type"] == "http":
            path = scope["path"]
            if f"{path}/".startswith(f"{self._prefix}/"):
                path = path.removeprefix(self._prefix)
            if not path:
                answer = _redirect(scope, f"./{self._prefix.rpartition('/')[2]}/")
            elif name := path.endswith("/") and path[:-1].rpartition("/")[2]:
                answer = _redirect(scope, f"../{name}")
            scope = {**scope, "path": path}
        await answer(scope, receive, send)


def _redirect(scope: Scope, relative_path: str) -> ASGIApp:
    query = scope["query_string"].decode("latin-1")
    return RedirectResponse(quote(relative_path) + (f"?{query}" if query else ""))


class _AddHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self._app(scope, receive, send_with_headers)
