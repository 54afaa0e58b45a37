"""Lark parsers for the files in grammar/, cached on disk because building one is slow.

Lark's own cache has no checksum, so a damaged file could load as a parser that misreads.
"""

import hashlib
import io
import os
import stat
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

import lark
from lark import Lark
from platformdirs import user_cache_path

from borecode.designation.vocabulary import Vocabulary
from borecode.resources import GRAMMAR, SEEDS
from borecode.version import __version__

_OPTIONS = {"parser": "lalr", "maybe_placeholders": False}


def build_parser(names: Sequence[str], vocabulary: Vocabulary) -> Lark:
    """One parser from the grammars of these names. The last is the system's own."""
    grammar = "".join(_grammars().get(name, "") for name in names)
    grammar += vocabulary.terminals(grammar)
    folder = _private_cache_folder()
    path = folder and folder / f"{names[-1]}.lalr"
    if path and (saved := _read_cache(path, grammar)):
        return Lark.load(io.BytesIO(saved))
    parser = Lark(grammar, import_paths=[str(GRAMMAR)], **_OPTIONS)
    if path:
        parser.save(buffer := io.BytesIO())
        _write_cache(path, grammar, buffer.getvalue())
    return parser


def derived_pattern(
    derive: Callable[[Lark], str], names: Sequence[str], load_parser: Callable[[], Lark]
) -> str:
    """A pattern made from a grammar. It is cached by itself, so that its use loads no parser."""
    lists = (SEEDS / "codes" / f"{name}.csv" for name in names)
    source = repr([__version__, names, *(path.read_bytes() for path in lists if path.exists())])
    folder = _private_cache_folder()
    path = folder and folder / f"{names[-1]}.{derive.__name__}"
    if path and (saved := _read_cache(path, source)):
        return saved.decode()
    pattern = derive(load_parser())
    if path:
        _write_cache(path, source, pattern.encode())
    return pattern


def first_terminals(parser: Lark) -> str:
    """Matches any terminal that the grammar can begin with."""
    first = parser.parse_interactive("").accepts()  # type: ignore[no-untyped-call]
    return "|".join(parser.get_terminal(name).pattern.to_regexp() for name in sorted(first))


def known_suffix(parser: Lark) -> str:
    """Matches what the lexer would take next in the rule `_suffix`, unless that has no meaning."""
    names = {rule.expansion[0].name for rule in parser.rules if rule.origin.name == "_suffix"}
    terminals = map(parser.get_terminal, sorted({*names, "SEPARATOR"} - {"UNKNOWN"}))
    pattern = "(?!)"
    for terminal in sorted(terminals, key=lambda each: (each.priority, each.pattern.max_width)):
        own = terminal.pattern.to_regexp()
        pattern = f"(?!{own})(?:{pattern})" if terminal.name == "FOREIGN" else f"{own}|{pattern}"
    return f"(?>{pattern})"


def _write_cache(path: Path, grammar: str, saved: bytes) -> None:
    with suppress(OSError):
        path.unlink(missing_ok=True)
        path.touch(mode=0o600)
        path.write_bytes(_checksum(grammar, saved) + b"\n" + saved)


@cache
def _grammars() -> dict[str, str]:
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted(GRAMMAR.glob("*.lark"))}


def _read_cache(path: Path, grammar: str) -> bytes | None:
    """The saved parser, unless it is missing, stale, half written, damaged or not private."""
    try:
        with path.open("rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                return None
            checksum, _, saved = file.read().partition(b"\n")
    except OSError:
        return None
    return saved if checksum == _checksum(grammar, saved) else None


def _checksum(grammar: str, saved: bytes) -> bytes:
    # A grammar may import any of the others.
    origin = (grammar, _grammars(), _OPTIONS, lark.__version__, sys.version_info[:2])
    return hashlib.sha256(repr(origin).encode() + saved).hexdigest().encode()


def _private_cache_folder() -> Path | None:
    """A folder for saved parsers that nobody else can write, since a pickle can run code."""
    try:
        folder = user_cache_path("borecode")
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder if _is_private(folder.stat()) else None
    except (OSError, RuntimeError):  # The second if the user has no home.
        return None


def _is_private(status: os.stat_result) -> bool:
    if sys.platform == "win32":  # It reports no owner, and keeps a user's profile private.
        return True
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
