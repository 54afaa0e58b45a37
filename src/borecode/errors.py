"""The errors that borecode raises. Each message is written for the user."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pydantic import ValidationError


def printable(text: str) -> str:
    """Replace the characters of a user's text that would steer a terminal with spaces."""
    return "".join(character if character.isprintable() else " " for character in text)


class BorecodeError(Exception):
    """The base of every error that bad input or bad data can cause."""


class DesignationError(BorecodeError):
    """A code cannot be read. `position` is the index in `text` where reading stopped.

    >>> print(DesignationError("EX 53", 3, "expected a bore", nearest=["EX 55 7CE1"]))
    expected a bore
      EX 53
         ^
    Nearest: EX 55 7CE1
    """

    def __init__(self, text: str, position: int, reason: str, nearest: Sequence[str] = ()) -> None:
        super().__init__(text, position, reason)
        self.text = text
        self.position = position
        self.reason = reason
        self.nearest = tuple(nearest)

    def __str__(self) -> str:
        shown = printable(self.text[:200])
        lines = [self.reason, f"  {shown}", f"  {' ' * self.position}^"]
        if self.nearest:
            lines.append(f"Nearest: {', '.join(self.nearest)}")
        return "\n".join(lines)

    def as_json(self) -> dict[str, object]:
        """Return the object that stands for this failure in JSON output."""
        return {
            "input": self.text,
            "status": "unrecognised",
            "error": self.reason,
            "position": self.position,
            "nearest": list(self.nearest),
        }


class CatalogueError(BorecodeError):
    """The database cannot be opened or changed, or a query on it failed."""


class InputError(BorecodeError, ValueError):
    """An argument or a file is impossible or ambiguous."""


class OptionError(InputError):
    """An option is missing or impossible. The message names it."""


def explain(error: "ValidationError", name: Callable[[str], str] = str) -> str:
    """Describe the first fault in a model's input, beginning with the name of its field."""
    fault = error.errors()[0]
    if not fault["loc"]:
        return fault["msg"].removeprefix("Value error, ")
    field, *within = fault["loc"]
    steps = (f"step {each + 1}" if isinstance(each, int) else each for each in within)
    place = " ".join([name(str(field)), *steps])
    endings = {"missing": "is needed", "extra_forbidden": "is not known"}
    if fault["type"] in endings:
        return f"{place} {endings[fault['type']]}"
    message = fault["msg"].replace("Input should", "must")
    message = message.replace("greater than or equal to 0.000000001", "above 0")
    return f"{place} {message.removeprefix('Value error, ')}, not {str(fault['input'])[:40]}"
