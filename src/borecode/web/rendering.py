"""The templates, which escape everything that they are given."""

from typing import Any
from urllib.parse import urlencode

from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from borecode import wording
from borecode.designation import read
from borecode.errors import DesignationError


def code_for(maker: str | None, designation: str) -> str:
    """The text that looks this part up: with its maker, where the code alone does not tell."""
    try:
        tells = maker in (None, read(designation).maker)
    except DesignationError:
        tells = False
    return designation if tells else f"{maker} {designation}"


def _link(designation: str, maker: str | None = None) -> str:
    return f"/?{urlencode({'code': code_for(maker, designation) if maker else designation})}"


_TEMPLATES = Environment(
    loader=PackageLoader("borecode.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(wording=wording, link=_link)


def page(template: str, status: int = 200, **values: Any) -> HTMLResponse:
    return HTMLResponse(_TEMPLATES.get_template(f"{template}.html").render(values), status)
