"""Joining codes into a designation, with the separators that its maker writes."""

from collections.abc import Mapping, Sequence

from borecode.designation.spec import Segment
from borecode.designation.unrecognised import Stray
from borecode.designation.vocabulary import Code

# Groups of positions in written order, each with the separator that opens it.
Layout = Sequence[tuple[str, Sequence[str]]]


def lay_out(
    layout: Layout, codes: Mapping[str, list[Code]], strays: list[Stray]
) -> tuple[str, list[Segment]]:
    """The designation and its segments. Unrecognised text goes back where it stood."""
    text = "".join(stray.text for stray in strays if stray.after_position is None) if strays else ""
    segments = [Segment(text=text, meaning=None)] if text else []
    slashed = False
    for separator, positions in layout:
        for position in positions:
            for code in codes.get(position, ()):
                if (
                    separator
                    and text
                    and not _is_parted(text, code)
                    and not (slashed and separator == "/")
                ):
                    text += separator
                text += code.text
                segments.append(code.segment)
                separator = ""
            for stray in strays:
                if stray.after_position == position:
                    text += stray.separator + stray.text
                    segments.append(Segment(text=stray.text, meaning=None))
                    slashed = stray.separator == "/"
    return text, segments


def _is_parted(text: str, code: Code) -> bool:
    """Some codes bring their own separator: E2.6204-2Z."""
    return text[-1] in ".-" or code.text[0] == "-"
