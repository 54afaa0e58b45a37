"""The publication's text, with its damaged table rows put back in order."""

import re
from pathlib import Path

from extract.common import ExtractionError, Publication, lines


class Text(Publication):
    """A publication with its layout repairs.

    A repair has first_line, last_line, edit, column (counted from 1) and cell. The edits are:

    - `drop_blank`: remove the blank cell in `column`
    - `move_right`: move the cell in `column` into the blank one after it
    - `append`: add the lost last `cell`, which must land in `column`
    - `repeat`: the line stands for two rows
    """

    def __init__(self, path: Path, layout_repairs: list[dict[str, str]]) -> None:
        super().__init__(path)
        self._repairs: dict[int, list[dict[str, str]]] = {}
        for repair in layout_repairs:
            for line in lines(int(repair["first_line"]), int(repair["last_line"])):
                self._repairs.setdefault(line, []).append(repair)

    def rows(self, line: int) -> list[tuple[list[str], bool]]:
        """The rows that a line stands for, each with whether a repair changed or made it."""
        cells, repeats = self.cells(line), 0
        for repair in self._repairs.get(line, []):
            if repair["edit"] == "repeat":
                repeats += 1
            else:
                cells = _edited(cells, repair)
        return [(cells, cells != self.cells(line))] + [(cells, True)] * repeats

    def find(self, line: int, pattern: str) -> re.Match[str]:
        if match := re.search(pattern, self.line(line)):
            return match
        raise ExtractionError(f"expected to find {pattern!r}")


def _edited(cells: list[str], repair: dict[str, str]) -> list[str]:
    index = int(repair["column"]) - 1
    before, rest = cells[:index], cells[index:]
    match repair["edit"], rest:
        case "drop_blank", ["", *after]:
            return [*before, *after]
        case "move_right", [cell, "", *after] if cell:
            return [*before, "", cell, *after]
        case "append", [] if len(before) == index:
            return [*before, repair["cell"]]
    raise ExtractionError(f"the repair {repair['edit']} does not fit column {repair['column']}")
