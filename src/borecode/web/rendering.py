"""The templates, which escape everything that they are given."""

from urllib.parse import urlencode

from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined

from borecode import wording
from borecode.designation import read
from borecode.designation.makers import DEFAULT_MAKER
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.engineering.kinds import KINDS
from borecode.engineering.labels import label_of, unit_of
from borecode.errors import BorecodeError, CatalogueError, DesignationError
from borecode.web import life_form


def code_for(maker: str | None, designation: str) -> str:
    """Return the text that looks a part up: its code, with its maker if the code does not tell."""
    try:
        tells = maker in (None, read(designation).maker)
    except DesignationError:
        tells = False
    return designation if tells else f"{maker} {designation}"


def _link(designation: str, maker: str | None = None) -> str:
    return f"./?{urlencode({'code': code_for(maker, designation) if maker else designation})}"


_TEMPLATES = Environment(
    loader=PackageLoader("borecode.web"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(wording=wording, link=_link, default_maker=DEFAULT_MAKER.name)
_TEMPLATES.globals.update(makers={each.name: each.name for each in sorted(WRITTEN_MAKERS)})
_TEMPLATES.globals.update(life_form=life_form, label_of=label_of, unit_of=unit_of)
_TEMPLATES.globals.update(kinds={name: kind.description for name, kind in KINDS.items()})
_TEMPLATES.filters["format_number"] = wording.number


def page(template: str, status: int = 200, **values: object) -> HTMLResponse:
    return HTMLResponse(_TEMPLATES.get_template(f"{template}.html").render(values), status)


def error_page(code: str, error: BorecodeError) -> HTMLResponse:
    """Render the page that says why a code could not be looked up."""
    if isinstance(error, DesignationError):
        return page("unreadable", 422, code=code, error=error)
    return page("home", status_of(error), code=code, problem=str(error))


def status_of(error: BorecodeError) -> int:
    """Return an error's HTTP status. An outage of the database is no fault of the request."""
    return 503 if isinstance(error, CatalogueError) else 422
