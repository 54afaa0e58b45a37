"""Answers about codes as text for people. There is one function for each command."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import zip_longest
from typing import TYPE_CHECKING

from click import style

from borecode.cli.columns import WIDTH, blocks, bold, bullets, columns, dim, shown_length, wrapped
from borecode.designation import Decoded, Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.designation.makers import maker_named
from borecode.designation.spec import reading_notes
from borecode.terms import Grade
from borecode.wording import figure_rows, headline, set_heading, tolerance_rows

if TYPE_CHECKING:
    from borecode.answers import Conversion, Equivalents, Lookup
    from borecode.interchange.equivalents import Equivalent

_GRADE_COLOURS: dict[Grade, str] = {"same": "green", "close": "cyan", "review": "yellow"}
_MEANINGS_IN_ONE_COLUMN = 4


def decode(answer: Decoded) -> str:
    spec = answer.spec
    return blocks(_title(spec), _segments(spec), bullets("Notes", reading_notes(spec)))


def lookup(answer: Lookup) -> str:
    others = [each for each in answer.equivalents if not each.successor]
    left_out = answer.offer_sources if others == answer.equivalents else []
    return blocks(
        _title(answer.spec),
        _segments(answer.spec),
        _figures(answer),
        *(_successor_lines(each) for each in answer.equivalents if each.successor),
        _tolerances(answer),
        bullets(
            "Goes with",
            [": ".join(filter(None, (each.designation, each.note))) for each in answer.accessories],
        ),
        bullets("It could be", answer.candidates),
        _best_offers(others),
        bullets("Notes", answer.notes),
        bullets("Sources", [each for each in answer.sources if each not in left_out]),
    )


def convert(answer: Conversion) -> str:
    verdict = style("exact", fg="green") if answer.exact else style("not exact", fg="yellow")
    if answer.grade == "close":
        verdict += f", {style('close', fg=_GRADE_COLOURS['close'])}"
    outcome = f"{bold(answer.designation)}   {verdict}" if answer.designation else "no conversion"
    alternatives = [
        f"{each.quantity} x {each.designation}: {each.note}" for each in answer.alternatives
    ]
    given = " ".join(answer.input.split())
    return blocks(
        _side_by_side([given, f"->   {outcome}"]),
        bullets("New and old", answer.differences),
        bullets("Alternatives", alternatives),
        *_notes_and_sources(answer),
    )


def equivalents(answer: Equivalents) -> str:
    found = answer.equivalents
    lines: list[str] = []
    for index, (name, each) in enumerate(zip(_offer_lines(found), found, strict=True)):
        repeated = index and each.differences and each.differences == found[index - 1].differences
        lines += [name, *([dim("      as above")] if repeated else _differences(each))]
    title = bold(f"Equivalents of {answer.designation}")
    listing = [title, *lines] if lines else [f"No equivalent of {answer.designation} is known."]
    return blocks(listing, *_notes_and_sources(answer))


def _side_by_side(pieces: list[str]) -> list[str]:
    """Put the pieces on one line if they fit, or else the first on a line of its own."""
    line = "   ".join(filter(None, pieces))
    return [line] if shown_length(line) <= WIDTH else [pieces[0], "   ".join(pieces[1:]).rstrip()]


def _title(spec: Spec) -> list[str]:
    layout = ARRANGEMENTS[spec.arrangement].layout if spec.arrangement else ""
    return _side_by_side([bold(spec.designation), headline(spec), layout])


def _segments(spec: Spec) -> list[str]:
    unknown = style("not recognised", fg="yellow")
    pairs = [(style(each.text, fg="cyan"), each.meaning or unknown) for each in spec.segments]
    half = (len(pairs) + 1) // 2
    halves = zip_longest(pairs[:half], pairs[half:], fillvalue=("", ""))
    two_columns = columns([(*left, *right) for left, right in halves])
    if len(pairs) > _MEANINGS_IN_ONE_COLUMN and max(map(shown_length, two_columns)) <= WIDTH:
        return two_columns
    width = max(len(each.text) for each in spec.segments) + 3
    return [
        line
        for each in spec.segments
        for line in wrapped(each.meaning or "not recognised", f"  {each.text:{width}}")
    ]


def _figures(answer: Lookup) -> list[str]:
    rows = [(row.label, row.one, row.set, dim(row.unit)) for row in figure_rows(answer)]
    if answer.set:
        rows.insert(0, ("", bold("one bearing"), bold(set_heading(answer.spec)), ""))
    return columns(rows)


def _tolerances(answer: Lookup) -> list[str]:
    if answer.tolerances is None:
        return []
    title = bold(f"Tolerances of class {answer.tolerances.precision}, in µm")
    return [title, *columns(tolerance_rows(answer.tolerances))]


def _successor_lines(successor: Equivalent) -> list[str]:
    line = f"{bold('Order today')}   {style(successor.designation, fg='green', bold=True)}"
    if successor.grade == "same":
        return _side_by_side([line, "; ".join(successor.differences)])
    return [f"{line}   {_grade(successor)}", *_differences(successor)]


def _best_offers(found: list[Equivalent]) -> list[str]:
    """List the best equivalent of each maker in business, with the differences that fit a line."""
    best: dict[str, Equivalent] = {}
    for each in found:
        if each.grade == "same" or maker_named(each.maker).still_sold:
            best.setdefault(each.maker, each)
    lines: list[str] = []
    for name, each in zip(_offer_lines(best.values()), best.values(), strict=True):
        opening = name + " " * (len("review") - len(each.grade) + 2)
        beside = _first_differences(each, WIDTH - shown_length(opening))
        if shown_length(opening + beside) <= WIDTH:
            lines.append((opening + beside).rstrip())
        else:
            lines += [name, *wrapped(_first_differences(each, WIDTH - 6), " " * 6, " " * 8)]
    title = f"{bold('Equivalents')}   {dim('borecode equivalents has the rest, and the sources')}"
    return [title, *lines] if lines else []


def _first_differences(equivalent: Equivalent, width: int) -> str:
    """Join as many major differences as fit, and at least one. Dots show that more follow."""
    texts = equivalent.differences[: equivalent.major_count]
    lines = [
        "; ".join(texts[:count]) + " ..." * (count < len(texts))
        for count in range(1, len(texts) + 1)
    ]
    return max((line for line in lines if len(line) <= width), key=len, default="".join(lines[:1]))


def _offer_lines(offers: Iterable[Equivalent]) -> list[str]:
    return columns([(each.maker, bold(each.designation), _grade(each)) for each in offers])


def _grade(equivalent: Equivalent) -> str:
    return style(equivalent.grade, fg=_GRADE_COLOURS[equivalent.grade])


def _differences(equivalent: Equivalent) -> list[str]:
    return [line for text in equivalent.differences for line in wrapped(text, " " * 6, " " * 8)]


def _notes_and_sources(answer: Conversion | Equivalents) -> list[list[str]]:
    return [bullets("Notes", answer.notes), bullets("Sources", answer.sources)]
