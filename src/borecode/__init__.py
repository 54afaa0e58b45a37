"""Reads a bearing's part number and says what it is, what it can take, and what to order instead.

>>> import borecode
>>> borecode.convert("EX 70 7CE1 DDM").designation
'7014 CD/P4ADBC'

Only the names in `__all__` are public. They load on first use, so that the command starts fast.
"""

import importlib
from typing import TYPE_CHECKING

from borecode.errors import BorecodeError, DesignationError
from borecode.version import __version__ as __version__

if TYPE_CHECKING:
    from borecode import calc
    from borecode.api import convert, equivalents, identify, lookup, open_catalogue, search
    from borecode.designation import decode

__all__ = [
    "BorecodeError",
    "DesignationError",
    "calc",
    "convert",
    "decode",
    "equivalents",
    "identify",
    "lookup",
    "open_catalogue",
    "search",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'borecode' has no attribute {name!r}")
    if name == "calc":
        return importlib.import_module("borecode.calc")
    module = "borecode.designation" if name == "decode" else "borecode.api"
    globals()[name] = getattr(importlib.import_module(module), name)
    return globals()[name]
