"""Write docs/commands.md from the commands' own help.

python tools/command_reference.py
"""

import inspect
from collections.abc import Iterator
from pathlib import Path

import click

from borecode.cli import main

PAGE = Path(__file__).parent.parent / "docs" / "commands.md"
OPENING = """# Commands

<!-- Written by tools/command_reference.py -->

The words of CODE are joined, so no quotes are needed, and `-` reads one code a line from standard
input. A number may have a decimal comma. JSON is one object a line. The exit status is 0 when done,
1 when a code was not recognised or the data is at fault, and 2 for wrong usage.

## Shell completion

Put the line for your shell into its start-up file.

| Shell | Line |
|---|---|
| bash | `eval "$(_BORECODE_COMPLETE=bash_source borecode)"` |
| zsh | `eval "$(_BORECODE_COMPLETE=zsh_source borecode)"` |
| fish | `_BORECODE_COMPLETE=fish_source borecode \\| source` |
"""


def commands(
    command: click.Command = main, path: str = "borecode"
) -> Iterator[tuple[str, click.Command]]:
    yield path, command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from commands(command.get_command(context, name), f"{path} {name}")


def section(path: str, command: click.Command) -> str:
    arguments = [each.name.upper() for each in command.params if isinstance(each, click.Argument)]
    description = inspect.cleandoc(command.help.partition("\b")[0]).strip()
    rows = [row(each) for each in command.params if isinstance(each, click.Option)]
    table = "\n".join(["| Option | Meaning |", "|---|---|", *rows]) if rows else ""
    return "\n\n".join(filter(None, [f"## {' '.join([path, *arguments])}", description, table]))


def row(option: click.Option) -> str:
    names = ", ".join(f"`{name}`" for name in (*option.opts, *option.secondary_opts))
    choices = (
        f" One of {', '.join(option.type.choices)}."
        if isinstance(option.type, click.Choice)
        else ""
    )
    return f"| {names} | {option.help}{choices}{' Required.' * option.required} |"


def reference() -> str:
    return "\n".join([OPENING, *(f"{section(*each)}\n" for each in commands())])


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
