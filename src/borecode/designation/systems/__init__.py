"""One module for each designation system. Each defines a subclass of `System` as `SYSTEM`."""

import importlib
import pkgutil

from borecode.designation.system import System

SYSTEMS: dict[str, System] = {
    system.name: system
    for system in sorted(
        (
            importlib.import_module(f"{__name__}.{module.name}").SYSTEM(module.name)
            for module in pkgutil.iter_modules(__path__)
        ),
        key=lambda system: system.precedence,
    )
}
