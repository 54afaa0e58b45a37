"""One module for each designation system. Each defines one subclass of `System`."""

import importlib
import inspect
import pkgutil

from borecode.designation.system import System

_FOUND = (
    member(name)
    for _, name, _ in pkgutil.iter_modules(__path__)
    for _, member in inspect.getmembers(importlib.import_module(f"{__name__}.{name}"))
    if inspect.isclass(member) and member.__module__ == f"{__name__}.{name}"
    if issubclass(member, System)
)
SYSTEMS = {system.name: system for system in sorted(_FOUND, key=lambda each: each.precedence)}
