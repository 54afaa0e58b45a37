"""Columns and paragraphs for 80-column text. Click strips the styles when output is piped."""

import textwrap
from collections.abc import Iterable, Sequence

from click import style, unstyle

WIDTH = 80


def bold(text: str) -> str:
    return text and style(text, bold=True)


def dim(text: str) -> str:
    return text and style(text, dim=True)


def shown_length(text: str) -> int:
    return len(unstyle(text))


def columns(rows: Sequence[Sequence[str]], indent: int = 2, gap: int = 3) -> list[str]:
    """Lay out rows in left-aligned columns. A column with nothing in it takes no room."""
    widths = [max(map(shown_length, column)) for column in zip(*rows, strict=True)]
    lines = (
        "".join(
            cell + " " * (width - shown_length(cell) + gap)
            for cell, width in zip(row, widths, strict=True)
            if width
        )
        for row in rows
    )
    return [(" " * indent + line).rstrip() for line in lines]


def wrapped(text: str, first: str = "  ", rest: str | None = None) -> list[str]:
    following = " " * len(first) if rest is None else rest
    return textwrap.wrap(
        text, WIDTH, initial_indent=first, subsequent_indent=following, break_on_hyphens=False
    )


def titled(title: str, lines: Sequence[str]) -> list[str]:
    """Put a bold title above the lines. Without lines, the title is left out too."""
    return [bold(title), *lines] if lines else []


def bullets(title: str, items: Iterable[str]) -> list[str]:
    return titled(title, [line for item in items for line in wrapped(item, "  - ")])


def blocks(*parts: Sequence[str]) -> str:
    """Join blocks of lines with an empty line between them, leaving out the empty blocks."""
    return "\n\n".join("\n".join(part) for part in parts if part)
