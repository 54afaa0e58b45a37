"""Where the grammars, seeds and migrations are: inside an installed package, or atop a checkout."""

import csv
from pathlib import Path

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE if (_PACKAGE / "grammar").is_dir() else _PACKAGE.parent.parent

GRAMMAR = _ROOT / "grammar"
MIGRATIONS = _ROOT / "migrations"
SEEDS = _ROOT / "seeds"


def read_seed(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
