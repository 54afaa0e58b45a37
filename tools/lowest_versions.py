"""Print the lowest version that pyproject.toml allows of each dependency, as pip's constraints."""

import re
import tomllib
from pathlib import Path

_EXTRAS = ("postgres", "web")


def lowest_versions(pyproject: str) -> list[str]:
    project = tomllib.loads(pyproject)["project"]
    extras = (each for extra in _EXTRAS for each in project["optional-dependencies"][extra])
    pins = []
    for requirement in (*project["dependencies"], *extras):
        if not (found := re.match(r"([\w.-]+)(?:\[.*\])?>=([\w.]+)", requirement)):
            raise SystemExit(f"{requirement} names no lowest version")
        pins.append("==".join(found.groups()))
    return pins


if __name__ == "__main__":
    path = Path(__file__).parent.parent / "pyproject.toml"
    print(*lowest_versions(path.read_text(encoding="utf-8")), sep="\n")
