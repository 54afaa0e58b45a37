"""The pages for one code, and for finding by size."""

from fastapi import APIRouter, Request, Response

from borecode.api import Catalogue
from borecode.designation.makers import maker_named
from borecode.errors import BorecodeError, DesignationError
from borecode.interchange.equivalents import Equivalent
from borecode.parts.searching import Filters
from borecode.web.comparison import compare
from borecode.web.drawing import section, width_letter
from borecode.web.rendering import code_for, page, status_of

_SHOWN_MATCHES = 300
_TEXT_FILTERS = ("maker", "kind", "series")


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter()

    @routes.get("/")
    def home(code: str = "") -> Response:
        if not code.strip():
            return page("home")
        try:
            answer = catalogue.lookup(code)
            best: dict[str, Equivalent] = {}
            for each in answer.equivalents:
                best.setdefault(each.maker, each)
            others = [catalogue.lookup(code_for(o.maker, o.designation)) for o in best.values()]
            is_renamed = any(each.successor for each in answer.equivalents)
            is_former = is_renamed or not maker_named(answer.spec.maker).still_sold
            conversion = catalogue.convert(code) if is_former else None
        except DesignationError as error:
            return page("unreadable", 422, code=code, error=error)
        except BorecodeError as error:
            return page("home", 503, code=code, problem=str(error))
        return page(
            "part",
            code=code,
            answer=answer,
            conversion=conversion,
            offers=list(best.values()),
            comparison=compare(answer, others),
            drawing=section(answer),
            width_letter=width_letter(answer.spec.kind),
        )

    @routes.get("/search")
    def search(request: Request) -> Response:
        typed = {name: request.query_params.get(name, "").strip() for name in Filters.model_fields}
        filters = {
            name: text if name in _TEXT_FILTERS else text.replace(",", ".")
            for name, text in typed.items()
            if text
        }
        try:
            matches = catalogue.search(**filters) if filters else None
        except BorecodeError as error:
            return page("search", status_of(error), typed=typed, matches=None, problem=str(error))
        return page("search", typed=typed, matches=matches, most=_SHOWN_MATCHES)

    return routes
