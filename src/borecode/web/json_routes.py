"""The commands' JSON, over HTTP."""

import json
from collections.abc import Callable
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, BeforeValidator, ConfigDict, create_model

from borecode import calc
from borecode.answers import Conversion, Equivalents, Lookup
from borecode.api import Catalogue
from borecode.designation import Decoded, decode
from borecode.designation.writing import CONVERSION_TARGETS
from borecode.engineering import frequencies, life
from borecode.errors import BorecodeError, DesignationError
from borecode.parts.searching import Filters, Match
from borecode.web.rendering import status_of

Code = Annotated[str, Query(description="A part number, typed in any way.")]
Target = Annotated[Literal[CONVERSION_TARGETS], BeforeValidator(str.lower)]  # type: ignore[valid-type]


class _QueryFilters(Filters, defer_build=False):
    """The search filters, built at once: Pydantic warns when FastAPI uses a deferred model."""


def _as_query(options: type[BaseModel], code: Any) -> type[BaseModel]:
    """Make a query model of a code and a calculation's options, but not the duty, a file."""
    fields: dict[str, Any] = {
        name: (field.annotation, field)
        for name, field in options.model_fields.items()
        if name != "duty"
    }
    config = ConfigDict(extra="forbid", allow_inf_nan=False)
    return create_model("Query", __config__=config, code=code, **fields)


_LifeQuery = _as_query(life.Options, (Code, ...))
_FrequenciesQuery = _as_query(frequencies.Options, (Code | None, None))


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter(
        responses={422: {"description": "The code cannot be read, or a parameter is impossible."}}
    )

    @routes.get("/lookup", response_model=Lookup)
    def lookup(code: Code) -> Response:
        """What a part is, its figures and its equivalents."""
        return _respond(lambda: catalogue.lookup(code).model_dump())

    @routes.get("/decode", response_model=Decoded, name="decode")
    def decode_(code: Code) -> Response:
        """What each part of a code means."""
        return _respond(lambda: decode(code).model_dump())

    @routes.get("/convert", response_model=Conversion)
    def convert(code: Code, to: Target = CONVERSION_TARGETS[0]) -> Response:
        """A maker's code for a part: its successor, or a close equivalent."""
        return _respond(lambda: catalogue.convert(code, to=to).model_dump())

    @routes.get("/equivalents", response_model=Equivalents)
    def equivalents(code: Code) -> Response:
        """Other makers' parts, with the differences."""
        return _respond(lambda: catalogue.equivalents(code).model_dump())

    @routes.get("/search", response_model=list[Match])
    def search(filters: Annotated[_QueryFilters, Query()]) -> Response:
        """Parts by size, load and speed: the command's lines, as an array."""
        return _respond(lambda: [each.model_dump() for each in catalogue.search(**dict(filters))])

    @routes.get("/calc/life", response_model=life.Life, name="life")
    def life_(query: Annotated[_LifeQuery, Query()]) -> Response:  # type: ignore[valid-type]
        """Equivalent load, life and static safety of a bearing or a set."""
        return _respond(lambda: calc.life(catalogue=catalogue, **dict(query)).model_dump())

    @routes.get("/calc/frequencies", response_model=frequencies.Frequencies, name="frequencies")
    def frequencies_(
        query: Annotated[_FrequenciesQuery, Query()],  # type: ignore[valid-type]
    ) -> Response:
        """Cage, ball and raceway defect frequencies."""
        return _respond(lambda: calc.frequencies(catalogue=catalogue, **dict(query)).model_dump())

    return routes


def _respond(answer: Callable[[], object]) -> Response:
    try:
        content, status = answer(), 200
    except DesignationError as error:
        content, status = error.as_json(), 422
    except BorecodeError as error:
        content, status = {"error": str(error)}, status_of(error)
    body = json.dumps(content, ensure_ascii=False) + "\n"
    return Response(body, status, media_type="application/json")
