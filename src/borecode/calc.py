"""The publications' calculations, from a part number.

>>> from borecode import calc
>>> round(calc.frequencies("7014CV", rpm=6000).cage_hz, 1)
44.0

The keywords are the options of `borecode calc`, with underscores. `duty` is a file, or a list of
dictionaries with the file's headings as keys. `sheet`, `encoding` and `delimiter` say how the file
is read. Bad input raises a `BorecodeError` that names it.
"""

import os
from pathlib import Path
from types import ModuleType
from typing import Any

from pydantic import ValidationError

from borecode import api
from borecode.engineering import contact as _contact
from borecode.engineering import frequencies as _frequencies
from borecode.engineering import life as _life
from borecode.engineering import mounting as _mounting
from borecode.engineering import screw as _screw
from borecode.engineering.calculation import Working, option_name
from borecode.errors import OptionError, explain

__all__ = ["contact", "frequencies", "life", "mounting", "screw"]

_FILE_OPTIONS = ("sheet", "encoding", "delimiter")


def life(code: str, *, catalogue: api.Catalogue | None = None, **options: Any) -> _life.Life:
    """Equivalent load, life and static safety of a bearing or a set."""
    return _life.calculate(*_prepare(_life, code, catalogue, options))


def mounting(
    code: str, *, catalogue: api.Catalogue | None = None, **options: Any
) -> _mounting.Mounting:
    """Preload after mounting, clamping and lubrication of a spindle bearing."""
    return _mounting.calculate(*_prepare(_mounting, code, catalogue, options))


def contact(
    code: str | None = None, *, catalogue: api.Catalogue | None = None, **options: Any
) -> _contact.Contact:
    """Hertzian contact, clearance in service, and the load on each roller."""
    return _contact.calculate(*_prepare(_contact, code, catalogue, options))


def screw(code: str, *, catalogue: api.Catalogue | None = None, **options: Any) -> _screw.Screw:
    """Life, speed limits, buckling, torque, power and stiffness of a ball screw."""
    return _screw.calculate(*_prepare(_screw, code, catalogue, options))


def frequencies(
    code: str | None = None, *, catalogue: api.Catalogue | None = None, **options: Any
) -> _frequencies.Frequencies:
    """Cage, ball and raceway defect frequencies."""
    return _frequencies.calculate(*_prepare(_frequencies, code, catalogue, options))


def _prepare(
    module: ModuleType, code: str | None, catalogue: api.Catalogue | None, given: dict[str, Any]
) -> tuple[Working, Any]:
    given = {name: value for name, value in given.items() if value is not None}
    file_options = {name: str(given.pop(name)) for name in _FILE_OPTIONS if name in given}
    notes: list[str] = []
    if isinstance(given.get("duty"), str | os.PathLike) and module in (_life, _screw):
        from borecode.stock.duty import read_duty  # Only a file needs the readers.

        given["duty"], notes = read_duty(Path(given["duty"]), module.Step, **file_options)
    elif file_options:
        raise OptionError(f"{option_name(next(iter(file_options)))} is for a --duty file")
    try:
        options = module.Options(**given)
    except ValidationError as error:
        raise OptionError(explain(error, option_name)) from None
    catalogue = catalogue or api.default_catalogue()
    part = None if code is None else catalogue._part(code)
    return Working(catalogue._store, code, part, options, notes=notes), options
