"""Lark parsers for the files in grammar/, cached on disk because building one is slow."""

import os
from collections.abc import Sequence
from pathlib import Path

from lark import Lark
from platformdirs import user_cache_path

from borecode.designation.vocabulary import Vocabulary
from borecode.resources import GRAMMAR


def build_parser(names: Sequence[str], vocabulary: Vocabulary) -> Lark:
    """One parser from the grammars of these names. The last is the system's own."""
    paths = (GRAMMAR / f"{name}.lark" for name in names)
    grammar = "".join(path.read_text(encoding="utf-8") for path in paths if path.exists())
    folder = _private_cache_folder()
    return Lark(
        grammar + vocabulary.terminals(grammar),
        parser="lalr",
        import_paths=[str(GRAMMAR)],
        maybe_placeholders=False,
        cache=str(folder / f"{names[-1]}.lalr") if folder else False,
    )


def _private_cache_folder() -> Path | None:
    """Lark unpickles its cache, so it must not lie in the shared temp folder."""
    folder = user_cache_path("borecode")
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None
