"""The page that says whether a part will hold: its life, checks and defect frequencies."""

from contextlib import suppress
from math import hypot
from typing import NamedTuple
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from borecode import calc
from borecode.api import Catalogue
from borecode.engineering import frequencies, life
from borecode.errors import BorecodeError, InputError
from borecode.web import life_form
from borecode.web.life_form import Given
from borecode.web.plot import Plot, Point, log_plot
from borecode.web.rendering import error_page, page, status_of

_LOADS = ("radial_kn", "axial_kn")
# From a fifth of the user's loads to five times them, evenly on a logarithmic axis.
_LOAD_MULTIPLES = [5 ** (step / 14) for step in range(-14, 15)]


class NamedLife(NamedTuple):
    """One of a result's lives. It has hours only where a speed was given."""

    name: str
    mrev: float
    hours: float | None

    @property
    def plotted(self) -> float:
        return self.hours or self.mrev


class Outcome(NamedTuple):
    life: life.Life | None
    # The basic life first, and the most refined one last. Empty at standstill.
    lives: list[NamedLife]
    plot: Plot | None
    frequencies: frequencies.Frequencies | None


def router(catalogue: Catalogue) -> APIRouter:
    routes = APIRouter()

    @routes.get("/life")
    def life_page(request: Request, code: str = "") -> Response:
        if not code.strip():
            return RedirectResponse("./")
        query = request.query_params
        typed = {name: text for name in life_form.FIELDS if (text := query.get(name, "").strip())}
        if "" in query.values():
            # A form sends its blank fields too, which would make a long address to share.
            filled = [(name, text) for name, text in query.multi_items() if text]
            return RedirectResponse(f"life?{urlencode(filled)}")
        try:
            answer = catalogue.lookup(code)
        except BorecodeError as error:
            return error_page(code, error)
        shown = {"code": code, "answer": answer, "typed": typed}
        try:
            if why := life.why_not_rated(answer.spec):
                raise InputError(why)
            if unknown := query.keys() - life_form.FIELDS.keys() - {"code"}:
                raise InputError(f"the address has a field that is not known: {min(unknown)}")
            outcome = _calculate(catalogue, code, life_form.read_fields(typed))
        except BorecodeError as error:
            return page("life", status_of(error), refusal=str(error), outcome=None, **shown)
        return page("life", 200, outcome=outcome, **shown)

    return routes


def _calculate(catalogue: Catalogue, code: str, given: Given) -> Outcome:
    is_at_rest = given.get("rpm") == 0
    if is_at_rest:
        del given["rpm"]
    defects = _frequencies(catalogue, code, given)
    has_load = any(given.get(name) for name in _LOADS)
    options = {name: given[name] for name in given if name in life.Options.model_fields}
    try:
        result = calc.life(code, catalogue=catalogue, **options)
    except InputError:
        # With no load, only a preloaded set has a life, but the frequencies need none.
        if has_load or defects is None:
            raise
        return Outcome(None, [], None, defects)
    if is_at_rest:
        return Outcome(result, [], None, None)
    plot = _plot(catalogue, code, options, result) if has_load else None
    return Outcome(result, _lives(result), plot, defects)


def _frequencies(catalogue: Catalogue, code: str, given: Given) -> frequencies.Frequencies | None:
    """Return the defect frequencies, or None if an input is unknown and no geometry was given."""
    options = {name: given[name] for name in given if name in frequencies.Options.model_fields}
    try:
        return calc.frequencies(code, catalogue=catalogue, **options)
    except InputError:
        if options.keys() - {"rpm", "lubricant"}:
            raise
        return None


def _lives(result: life.Life) -> list[NamedLife]:
    lives = (
        ("basic life L10", result.l10_mrev, result.l10_h),
        ("modified life", result.modified_life_mrev, result.modified_life_h),
        ("adjusted life", result.adjusted_life_mrev, result.adjusted_life_h),
    )
    return [NamedLife(name, mrev, hours) for name, mrev, hours in lives if mrev]


def _plot(catalogue: Catalogue, code: str, options: Given, own: life.Life) -> Plot:
    """Plot life against load, calculating each point, as preload and factors bend the curve."""
    loads_kn = {name: float(options.get(name, 0)) for name in _LOADS}
    resultant_kn = hypot(*loads_kn.values())

    def point(multiple: float, result: life.Life) -> Point:
        return Point(
            multiple * resultant_kn, _lives(result)[-1].plotted, result.passed is not False
        )

    curve = []
    for multiple in _LOAD_MULTIPLES:
        scaled = {name: multiple * load_kn for name, load_kn in loads_kn.items()}
        # A load beyond what the options take is left off the curve.
        with suppress(InputError):
            curve.append(point(multiple, calc.life(code, catalogue=catalogue, **options | scaled)))
    return log_plot(curve, point(1, own))
