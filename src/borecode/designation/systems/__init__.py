"""The designation systems of seeds/codes/systems.toml. One that has hooks has a module here."""

import importlib
import pkgutil
import tomllib
from typing import Any, cast

from borecode.designation.everyday import EverydaySystem
from borecode.designation.spindle import PrecisionSystem, ThrustSystem
from borecode.designation.system import System
from borecode.resources import SEEDS

_MODULES = {each.name for each in pkgutil.iter_modules(__path__)}
_BY_FAMILY = {each.family: each for each in (EverydaySystem, PrecisionSystem, ThrustSystem)}


def _system(name: str, settings: dict[str, Any]) -> System:
    """An instance of the class in the module of this name, or else of its family's class."""
    if name in _MODULES:
        module = importlib.import_module(f"{__name__}.{name}")
        return cast(System, getattr(module, name.title().replace("_", ""))(name, settings))
    return _BY_FAMILY.get(settings["family"], System)(name, settings)


_SETTINGS = tomllib.loads((SEEDS / "codes" / "systems.toml").read_text(encoding="utf-8"))
_FOUND = (_system(name, settings) for name, settings in _SETTINGS.items())
SYSTEMS = {system.name: system for system in sorted(_FOUND, key=lambda each: each.precedence)}
