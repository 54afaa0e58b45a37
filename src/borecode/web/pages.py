"""The pages that answer the search box, and the search by filters."""

from fastapi import APIRouter, Request, Response

from borecode.api import Catalogue
from borecode.database.schema.trade import GostNumber
from borecode.designation.makers import maker_named
from borecode.engineering.kinds import KINDS
from borecode.errors import BorecodeError, DesignationError
from borecode.finding.context import allows
from borecode.interchange.equivalents import Equivalent
from borecode.parts.searching import Filters
from borecode.parts.size_groups import SizeGroup, size_groups
from borecode.web.box import Code, Refusal, Size, understand
from borecode.web.comparison import compare
from borecode.web.drawing import section
from borecode.web.features import clearance_class
from borecode.web.rendering import code_for, error_page, page, status_of

_SHOWN_MATCHES = 300
_TEXT_FILTERS = ("maker", "kind", "series")


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter()

    @routes.get("/")
    def home(code: str = "") -> Response:
        if not code.strip():
            return page("home")
        try:
            match understand(catalogue, code):
                case Code() as meant:
                    return _part_page(catalogue, code, meant)
                case Size() as size:
                    return _size_page(catalogue, code, size)
                case Refusal() as refusal:
                    return page("refusal", 422, code=code, refusal=refusal)
        except BorecodeError as error:
            return error_page(code, error)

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


def _part_page(catalogue: Catalogue, text: str, meant: Code) -> Response:
    answer, spec = meant.answer, meant.answer.spec
    best: dict[str, Equivalent] = {}
    for each in answer.equivalents:
        best.setdefault(each.maker, each)
    others = []
    for maker, offer in list(best.items()):
        try:
            others.append(catalogue.lookup(code_for(maker, offer.designation)))
        except DesignationError:  # An offer that cannot be read does not end the part's page.
            del best[maker]
    is_renamed = any(each.successor for each in answer.equivalents)
    is_former = is_renamed or not maker_named(spec.maker).still_sold
    gost = spec.family == "gost" and catalogue._store.row(GostNumber, number=spec.gost_number)
    return page(
        "part",
        code=text,
        meant=meant,
        answer=answer,
        conversion=catalogue.convert(answer.input) if is_former else None,
        iso_code=gost and gost.iso_designation,
        clearance=clearance_class(spec),
        offers=list(best.values()),
        orderable=[
            each
            for each in best.values()
            if each.grade != "review" and maker_named(each.maker).still_sold
        ],
        comparison=compare(answer, others),
        drawing=section(answer),
        width_letter=KINDS[spec.kind].width_letter,
    )


def _size_page(catalogue: Catalogue, text: str, size: Size) -> Response:
    exact = groups_of(catalogue, size)
    return page(
        "size",
        code=text,
        size=size.filters,
        groups=exact or _other_widths(catalogue, size),
        is_other_width=not exact,
        is_from_description=size.context is not None,
    )


def groups_of(catalogue: Catalogue, size: Size) -> list[SizeGroup]:
    """Return the bearings of this size, and of the kind that a description names."""
    builds = size.context.builds if size.context else ()
    matches = [
        match
        for match in catalogue.search(unrated=True, **size.filters.model_dump(exclude={"unrated"}))
        if not builds or any(allows(build, match.kind) for build, _ in builds)
    ]
    return size_groups(catalogue._store, matches)


def _other_widths(catalogue: Catalogue, size: Size) -> list[SizeGroup]:
    """Return the bearings with this size's diameters, the nearest in width first."""
    width_mm = size.filters.width_mm or 0
    any_width = Size(size.filters.model_copy(update={"width_mm": None}), size.context)
    found = groups_of(catalogue, any_width)
    return sorted(found, key=lambda each: abs((each.matches[0].width_mm or 0) - width_mm))
